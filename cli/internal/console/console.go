// Package console is for the person who runs a command, as opposed to the program that
// reads its results: it writes messages and a progress bar on standard error.
package console

import (
	"fmt"
	"os"

	"github.com/charmbracelet/x/term"

	"oddoku/puzzles/format"
)

// Line returns a message as it is printed, with the program's name before it. A message
// may quote a file, so whatever could control the terminal is taken out.
func Line(message string) string { return "oddoku: " + format.Clean(message) + "\n" }

// Say prints a message on standard error.
func Say(message string) { fmt.Fprint(os.Stderr, Line(message)) }

// IsTerminal reports whether a file is a terminal.
func IsTerminal(f *os.File) bool { return term.IsTerminal(f.Fd()) }

// IsPiped reports whether a file is a pipe or a plain file, and so neither a terminal
// nor the null device.
func IsPiped(f *os.File) bool {
	info, err := f.Stat()
	return err == nil && info.Mode()&os.ModeCharDevice == 0
}
