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

	"oddoku/puzzles/collection"
	"oddoku/puzzles/format"
)

const puzzleHelp = `
PUZZLE is a file, - for standard input, the name of a built-in puzzle, a
one-line puzzle, or an f-puzzles or SudokuPad link.`

// input is a puzzle and where it came from, or the error in its place.
type input struct {
	*format.Item // never nil
	source       string
	err          error
}

func (in input) String() string {
	if in.Line == 0 {
		return in.source
	}
	return fmt.Sprintf("%s:%d", in.source, in.Line)
}

// inputs yields the puzzles that the arguments name, or those on standard input.
func inputs(args []string) iter.Seq[input] { return inputsBy(format.Read, args) }

// reader is [format.Read] or [format.ReadRuns].
type reader = func(io.Reader, string) iter.Seq2[format.Item, error]

func inputsBy(read reader, args []string) iter.Seq[input] {
	if len(args) == 0 {
		args = []string{"-"}
	}
	return func(yield func(input) bool) {
		for i, arg := range args {
			if !readArgument(read, arg, i+1, yield) {
				return
			}
		}
	}
}

func readArgument(read reader, arg string, number int, yield func(input) bool) bool {
	if arg == "-" {
		if isTerminal(os.Stdin) {
			fmt.Fprintln(os.Stderr, "Type or paste puzzles, then Ctrl+D on a line of its own.")
		}
		return yieldAll(read(os.Stdin, "stdin"), "stdin", yield)
	}
	source, err := collection.Resolve(arg)
	switch {
	case err == nil:
		name := format.Clean(arg)
		if source.Text != "" {
			name = fmt.Sprint("argument ", number)
		}
		return yieldAll(source.ItemsBy(read, name), name, yield)
	case errors.Is(err, collection.ErrFolder):
		err = fmt.Errorf("%s is a folder: name the files in it", arg)
	case errors.Is(err, fs.ErrNotExist):
		err = guessPuzzle(arg, fmt.Errorf("%s: no such file or built-in puzzle ('oddoku list' names those)", arg))
	}
	return yield(input{Item: new(format.Item), err: err})
}

func yieldAll(items iter.Seq2[format.Item, error], source string, yield func(input) bool) bool {
	for item, err := range items {
		if !yield(input{&item, source, err}) {
			return false
		}
	}
	return true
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
