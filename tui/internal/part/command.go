package part

import (
	"cmp"
	"slices"
	"strings"

	"charm.land/bubbles/v2/key"

	"oddoku/tui/internal/dialog"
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

// String returns the heading.
func (t Topic) String() string {
	return [...]string{
		TheBoard:        "The board",
		Questions:       "Asking",
		InPlay:          "In play",
		InSetUp:         "In set-up",
		PaintingRegions: "Painting regions",
		DrawingClues:    "Drawing clues",
		Files:           "Puzzles and files",
		TheWindow:       "The window",
	}[t]
}

// Command is a key, its help and what it does. It is declared once, and the help
// page, the help line and the list of commands are all made from it:
//
//	TheBoard.Key(AnyMode, "u", "undo", undo, "ctrl+z").  // its keys, and its row in the help
//		Briefly("undo").                                 // its word on the help line
//		Named("undo").FoundBy("back oops")               // its row in the list of commands
//
// A command may have no key. In its help, `keys` stand in backquotes.
type Command struct {
	key.Binding
	Topic Topic
	Modes Mode   // where it applies
	Brief string // its word on the help line
	// Run is given the key that was pressed, or "" if the command was chosen from the list.
	Run func(key string)
	// Waits, if set, holds the key and all after it back while it is true, so
	// that keys typed in a burst do what they would have done typed slowly.
	Waits func() bool

	// Name is its row in the list of commands. A key that only moves or types has
	// none, and is not in that list.
	Name string
	// Aliases are the everyday words that also find it there.
	Aliases string
	Rank    Rank
	// Timely, if set, says when it is the thing to do, and so comes first of all.
	Timely func() bool
}

// Rank says how many people want a command.
type Rank int8

// The ranks, in the order of the list of commands.
const (
	Everyday Rank = iota - 1
	Ordinary
	Specialist
)

// otherKeysLead starts the end of a command's help, where its other keys are named.
const otherKeysLead = " (also "

// Key returns a command on the key that is named, and on any others.
func (t Topic) Key(modes Mode, name, help string, run func(), others ...string) Command {
	if len(others) > 0 {
		help += otherKeysLead + "`" + strings.Join(others, "` or `") + "`)"
	}
	return t.Keys(modes, name, help, func(string) { run() }, append(others, name)...)
}

// Keyless returns a command that has no key, and is run from the list of commands.
func (t Topic) Keyless(modes Mode, name string, run func()) Command {
	return t.Keys(modes, "", "", func(string) { run() }).Named(name)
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

// Named puts the command in the list of commands.
func (c Command) Named(name string) Command {
	c.Name = name
	return c
}

// Explained gives a command with no key a sentence for the list of commands.
func (c Command) Explained(help string) Command {
	c.SetHelp("", help)
	return c
}

// FoundBy sets [Command.Aliases].
func (c Command) FoundBy(words string) Command {
	c.Aliases = words
	return c
}

// Ranked sets [Command.Rank].
func (c Command) Ranked(rank Rank) Command {
	c.Rank = rank
	return c
}

// When sets [Command.Timely].
func (c Command) When(timely func() bool) Command {
	c.Timely = timely
	return c
}

// AppliesIn reports whether the command can be run in a mode, or in any of a set of modes.
func (c Command) AppliesIn(mode Mode) bool { return c.Modes&mode != 0 }

// MustWait reports whether the command is held back for now; see [Command.Waits].
func (c Command) MustWait() bool { return c.Waits != nil && c.Waits() }

// Summary is the command's help without the list of its other keys, or else its name.
func (c Command) Summary() string {
	summary, _, _ := strings.Cut(cmp.Or(c.Help().Desc, c.Name), otherKeysLead)
	return summary
}

// Find returns the command that a key runs in a mode.
func Find(commands []Command, mode Mode, name string) (Command, bool) {
	for _, c := range commands {
		if c.AppliesIn(mode) && slices.Contains(c.Keys(), name) {
			return c, true
		}
	}
	return Command{}, false
}
