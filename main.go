// Oddoku is a terminal workbench for even-odd Sudoku and its relatives.
//
// The commands are in package [oddoku/cli], and 'oddoku --help' lists them.
package main

import (
	"os"
	"runtime/debug"

	"oddoku/cli"
)

// version is stamped into release builds by the linker.
var version string

// gcPercent is twice Go's default. The live heap is only a megabyte or two, so at the
// default a batch would spend a twentieth of its time collecting garbage.
const gcPercent = 200

func main() {
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(gcPercent)
	}
	os.Exit(cli.Main(version))
}
