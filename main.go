// Oddoku is a terminal workbench for even-odd Sudoku and its relatives.
package main

import (
	"os"
	"runtime/debug"

	"oddoku/cli"
)

// version is stamped into release builds by the linker.
var version string

func main() {
	// The live heap is a megabyte or two, so by default a batch would spend a
	// twentieth of its time collecting it.
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(200)
	}
	os.Exit(cli.Main(version))
}
