// Oddoku is a terminal workbench for even-odd Sudoku and its relatives.
package main

import (
	"os"

	"oddoku/cli"
)

// version is stamped into release builds by the linker.
var version string

func main() { os.Exit(cli.Main(version)) }
