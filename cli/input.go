package cli

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"iter"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"oddoku/puzzles"
	"oddoku/puzzles/collection"
	"oddoku/puzzles/format"
)

const puzzleHelp = `
PUZZLE is a file, - for standard input, the name of a built-in puzzle, a
one-line puzzle, or an f-puzzles or SudokuPad link.`

// input is a puzzle and where it came from, or the error in its place.
type input struct {
	format.Item
	source string
	err    error
}

func (in input) String() string {
	if in.Line == 0 {
		return in.source
	}
	return fmt.Sprintf("%s:%d", in.source, in.Line)
}

// inputs yields the puzzles that the arguments name, or those on standard input.
func inputs(args []string) iter.Seq[input] {
	if len(args) == 0 {
		args = []string{"-"}
	}
	return func(yield func(input) bool) {
		for i, arg := range args {
			if !readArgument(arg, i+1, yield) {
				return
			}
		}
	}
}

func readArgument(arg string, number int, yield func(input) bool) bool {
	if arg == "-" {
		if isTerminal(os.Stdin) {
			fmt.Fprintln(os.Stderr, "Type or paste puzzles, then Ctrl+D on a line of its own.")
		}
		return read(os.Stdin, "stdin", yield)
	}
	info, err := os.Stat(arg)
	if err == nil && !info.IsDir() {
		var file *os.File
		if file, err = os.Open(arg); err == nil {
			defer file.Close() //nolint:errcheck // only read from
			return read(file, format.Clean(arg), yield)
		}
	}
	if entry, ok := collection.Find(arg); ok {
		return yield(input{Item: format.Item{Game: puzzles.NewGame(entry.Puzzle)}, source: arg})
	}
	switch {
	case err == nil:
		err = fmt.Errorf("%s is a folder: name the files in it", arg)
	case looksLikePuzzle(arg):
		return read(strings.NewReader(arg), fmt.Sprint("argument ", number), yield)
	case errors.Is(err, fs.ErrNotExist):
		err = guessPuzzle(arg, fmt.Errorf("%s: no such file or built-in puzzle ('oddoku list' names those)", arg))
	}
	return yield(input{err: err})
}

func read(r io.Reader, source string, yield func(input) bool) bool {
	for item, err := range format.Read(r, source) {
		if !yield(input{item, source, err}) {
			return false
		}
	}
	return true
}

// looksLikePuzzle tells a puzzle or a link from the name of a missing file, so
// that each gets the error that fits.
func looksLikePuzzle(arg string) bool {
	for _, sign := range []string{"\n", "{", "[[", "://", "?load=", "?s=", "/fpuz"} {
		if strings.Contains(arg, sign) {
			return true
		}
	}
	cells := 0
	for _, r := range arg {
		if strings.ContainsRune("0123456789.eoEO_-*xX? ,|", r) {
			cells++
		}
	}
	const fewestCells = puzzles.MinSize*puzzles.MinSize - 1 // a line that is one short is still a puzzle
	return strings.HasPrefix(arg, "fpuz") && len(arg) > 40 || cells >= fewestCells && 4*cells >= 3*len(arg)
}

// completePuzzle offers the built-in names, or else files.
func completePuzzle(_ *cobra.Command, _ []string, typed string) ([]cobra.Completion, cobra.ShellCompDirective) {
	var names []cobra.Completion
	for _, entry := range collection.All() {
		if typed != "" && strings.HasPrefix(entry.Name, typed) {
			names = append(names, entry.Name)
		}
	}
	return names, cobra.ShellCompDirectiveDefault
}
