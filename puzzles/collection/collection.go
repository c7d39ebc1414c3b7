// Package collection holds the built-in puzzles: Mip Wise's even-odd Sudoku, and puzzles
// that oddoku generated. It also works out whether something that a person typed means
// one of those, a file, or a puzzle written out.
//
// Most callers need only these names:
//
//   - [Find] returns the built-in puzzle with a name, such as [Default].
//   - [All] lists them, each as an [Entry].
//   - [Resolve] turns an argument or a paste into a [Source] of puzzles.
package collection

import (
	_ "embed"
	"fmt"
	"strings"

	"oddoku/puzzles"
	"oddoku/puzzles/format"
)

// Default names the puzzle that oddoku opens first, by Mip Wise.
const Default = "even-odd"

// builtIn is an .odk collection. Comments above each puzzle give its name, its
// level and the command that made it.
//
//go:embed collection.odk
var builtIn string

// separator is the line between two puzzles.
const separator = "===\n"

// Entry is a built-in puzzle.
type Entry struct {
	Name   string
	Puzzle puzzles.Puzzle
	Level  string // as `oddoku grade` gives it
	// Command is the one that made the puzzle, and is empty for [Default]. Its seed may
	// give another puzzle in another version of oddoku.
	Command string
}

// All returns the built-in puzzles, [Default] first.
func All() []Entry {
	var entries []Entry
	for text := range strings.SplitSeq(builtIn, separator) {
		entries = append(entries, parse(text))
	}
	return entries
}

// Find returns the built-in puzzle with a name.
func Find(name string) (Entry, bool) {
	for text := range strings.SplitSeq(builtIn, separator) {
		if comment(text, "name") == name {
			return parse(text), true
		}
	}
	return Entry{}, false
}

// parse reads one puzzle of the collection. The tests read them all, so it cannot fail.
func parse(text string) Entry {
	game, err := format.Parse(text)
	if err != nil {
		panic(fmt.Sprintf("the built-in collection is damaged: %v", err))
	}
	return Entry{
		Name:    comment(text, "name"),
		Puzzle:  game.Puzzle,
		Level:   comment(text, "level"),
		Command: comment(text, "command"),
	}
}

// comment returns the value of a line "# key: value", or "" if there is none.
func comment(text, key string) string {
	_, rest, _ := strings.Cut(text, "# "+key+": ")
	value, _, _ := strings.Cut(rest, "\n")
	return value
}
