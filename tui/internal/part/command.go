package part

import (
	"slices"
	"strings"

	"charm.land/bubbles/v2/key"

	"oddoku/tui/internal/dialog"
)

// Mode says what the keys mean. As a set, it says where a command applies.
type Mode uint16

// The modes. Each tool of set-up has one of its own.
const (
	Play Mode = 1 << iota
	SetUp
	Regions
	Spots // cells, corners and squares
	Edges
	Margins
	Groups
	Lines
	Tracing // with a line under way

	Clues    = Spots | Edges | Margins | Groups | Lines | Tracing
	Tools    = Regions | Clues
	NoTool   = Play | SetUp
	Building = SetUp | Tools
	AnyMode  = Play | Building
)

// Topic is a heading of the help.
type Topic uint8

// The topics, in the order of the help.
const (
	TheBoard Topic = iota
	Questions
	InPlay
	InSetUp
	PaintingRegions
	DrawingClues
	Files
	TheWindow
)

func (t Topic) String() string {
	return [...]string{
		TheBoard: "The board", Questions: "Asking", InPlay: "In play", InSetUp: "In set-up",
		PaintingRegions: "Painting regions", DrawingClues: "Drawing clues",
		Files: "Puzzles and files", TheWindow: "The window",
	}[t]
}

// Command is a key, its help and what it does. It may have no key; with no help
// it is not listed.
type Command struct {
	key.Binding
	Topic Topic
	Modes Mode
	Brief string           // its word on the help line
	Run   func(key string) // is given the key that was pressed, if any
	// Waits, if set, holds the key and all after it back while it is true, so
	// that keys typed in a burst do what they would have done typed slowly.
	Waits func() bool
	// ByName says that Run has no use for the key, so the list of commands can run it.
	ByName bool
	// Aliases are further words that find it in that list.
	Aliases string
	// Guarded says that the parts are offered its key even when it is run by name,
	// since one may have a question to put first.
	Guarded bool
}

// Key returns a command on the key that is named, and on any others.
func (t Topic) Key(modes Mode, name, help string, run func(), others ...string) Command {
	if len(others) > 0 {
		help += " (also " + strings.Join(others, " or ") + ")"
	}
	c := t.Keyless(modes, help, run)
	c.Binding = dialog.Bind(name, help, append(others, name)...)
	return c
}

// Keyless returns a command that has no key, and is run from the list of commands.
func (t Topic) Keyless(modes Mode, help string, run func()) Command {
	c := t.Keys(modes, "", help, func(string) { run() })
	c.ByName = true
	return c
}

// Keys returns a command on several keys, which the help calls by one name.
func (t Topic) Keys(modes Mode, name, help string, run func(key string), keys ...string) Command {
	return Command{Binding: dialog.Bind(name, help, keys...), Topic: t, Modes: modes, Run: run}
}

// Briefly gives the command its word on the help line.
func (c Command) Briefly(word string) Command {
	c.Brief = word
	return c
}

// Unless sets [Command.Waits].
func (c Command) Unless(busy func() bool) Command {
	c.Waits = busy
	return c
}

// Guard sets [Command.Guarded].
func (c Command) Guard() Command {
	c.Guarded = true
	return c
}

// Find returns the command that a key runs in a mode.
func Find(commands []Command, mode Mode, name string) (Command, bool) {
	for _, c := range commands {
		if c.Modes&mode != 0 && slices.Contains(c.Keys(), name) {
			return c, true
		}
	}
	return Command{}, false
}
