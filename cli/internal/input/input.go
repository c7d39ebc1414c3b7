// Package input turns a command's arguments into a stream of puzzles.
//
// An argument is a file, - for standard input, the name of a built-in puzzle, or the text
// of a puzzle. What cannot be read does not end the stream: it keeps its place as a
// [Puzzle] with an error, so that the nth answer is always about the nth puzzle.
package input

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"iter"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"oddoku/cli/internal/console"
	"oddoku/cli/internal/suggest"
	"oddoku/puzzles/collection"
	"oddoku/puzzles/format"
)

// Help ends the help of every command that reads puzzles.
const Help = `
PUZZLE is a file, - for standard input, the name of a built-in puzzle, a
one-line puzzle, or an f-puzzles or SudokuPad link.`

// Puzzle is one puzzle and where it came from, or the error in its place.
type Puzzle struct {
	*format.Item // never nil
	source       string
	Err          error
}

// String says where the puzzle came from, such as "hard.txt:12" or "argument 2".
func (p Puzzle) String() string {
	if p.Line == 0 {
		return p.source
	}
	return fmt.Sprintf("%s:%d", p.source, p.Line)
}

// Warning returns a message that warns of something about the puzzle.
func (p Puzzle) Warning(text string) string { return p.String() + ": warning: " + text }

// All yields the puzzles that the arguments name. With none, it reads standard input.
func All(args []string) iter.Seq[Puzzle] { return readAll(format.Read, args) }

// Runs is [All] for long inputs. Each Puzzle may stand for a run of them, which
// [format.Item.Advance] steps through in place.
func Runs(args []string) iter.Seq[Puzzle] { return readAll(format.ReadRuns, args) }

// reader is [format.Read] or [format.ReadRuns].
type reader = func(io.Reader, string) iter.Seq2[format.Item, error]

func readAll(read reader, args []string) iter.Seq[Puzzle] {
	if len(args) == 0 {
		args = []string{"-"}
	}
	return func(yield func(Puzzle) bool) {
		for i, arg := range args {
			items, source := open(read, arg, i+1)
			for item, err := range items {
				if !yield(Puzzle{Item: &item, source: source, Err: err}) {
					return
				}
			}
		}
	}
}

// open returns the items of one argument, and the name by which messages call it.
func open(read reader, arg string, position int) (items iter.Seq2[format.Item, error], name string) {
	if arg == "-" {
		if console.IsTerminal(os.Stdin) {
			fmt.Fprintln(os.Stderr, "Type or paste puzzles, then Ctrl+D on a line of its own.")
		}
		return read(os.Stdin, "stdin"), "stdin"
	}
	source, err := collection.Resolve(arg)
	if err != nil {
		onlyTheError := func(yield func(format.Item, error) bool) { yield(format.Item{}, explain(arg, err)) }
		return onlyTheError, ""
	}
	name = format.Clean(arg)
	if source.Text != "" { // the puzzle itself would be too long a name
		name = fmt.Sprint("argument ", position)
	}
	return source.ItemsBy(read, name), name
}

// explain words the error of an argument that names no puzzle.
func explain(arg string, err error) error {
	switch {
	case errors.Is(err, collection.ErrFolder):
		return fmt.Errorf("%s is a folder: name the files in it", arg)
	case errors.Is(err, fs.ErrNotExist):
		err = fmt.Errorf("%s: no such file or built-in puzzle ('oddoku list' names those)", arg)
		if name, ok := suggest.Nearest(arg, builtInNames()); ok {
			return suggest.DidYouMean(err, name)
		}
	}
	return err
}

func builtInNames() (names []string) {
	for _, entry := range collection.All() {
		names = append(names, entry.Name)
	}
	return names
}

// Complete is the shell completion of a PUZZLE. It offers the built-in names that start
// with what was typed. If there are none, the shell offers files.
func Complete(_ *cobra.Command, _ []string, typed string) ([]cobra.Completion, cobra.ShellCompDirective) {
	var names []cobra.Completion
	for _, name := range builtInNames() {
		if typed != "" && strings.HasPrefix(name, typed) {
			names = append(names, name)
		}
	}
	return names, cobra.ShellCompDirectiveDefault
}
