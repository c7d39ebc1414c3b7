// Package collection holds the built-in puzzles: Mip Wise's even-odd Sudoku,
// and puzzles that oddoku generated.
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

// source is an .odk collection. Comments above each puzzle give its name, its
// level and the command that made it.
//
//go:embed collection.odk
var source string

// Entry is a built-in puzzle.
type Entry struct {
	Name    string
	Puzzle  puzzles.Puzzle
	Level   string // as `oddoku grade` gives it
	Command string // that made it, though its seed may give another puzzle now; empty for [Default]
}

// All returns the built-in puzzles, [Default] first.
func All() []Entry {
	var entries []Entry
	for text := range strings.SplitSeq(source, separator) {
		entries = append(entries, parse(text))
	}
	return entries
}

// Find returns the built-in puzzle with a name.
func Find(name string) (Entry, bool) {
	for text := range strings.SplitSeq(source, separator) {
		if comment(text, "name") == name {
			return parse(text), true
		}
	}
	return Entry{}, false
}

const separator = "===\n"

func parse(text string) Entry {
	game, err := format.Parse(text)
	if err != nil {
		panic(fmt.Sprintf("the built-in collection is damaged: %v", err))
	}
	return Entry{comment(text, "name"), game.Puzzle, comment(text, "level"), comment(text, "command")}
}

func comment(text, key string) string {
	_, rest, _ := strings.Cut(text, "# "+key+": ")
	value, _, _ := strings.Cut(rest, "\n")
	return value
}
