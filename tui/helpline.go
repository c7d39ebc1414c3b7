package tui

import (
	"slices"

	"charm.land/bubbles/v2/key"

	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/part"
)

// helpLine is the bottom row of the page, which lists the keys that are most useful now.
type helpLine struct{ *hub }

// digitKey stands for all the digits, whose command it shares.
const digitKey = "1"

// fitting returns as much of the line as fits a width. The keys that lead to all
// the others, for the list of commands and for the help, are kept at its end.
func (h helpLine) fitting(width int) canvas.Line {
	const narrow = 36 // Below this, the list's key would crowd out the most useful one.
	pinned := []string{":", "?"}
	if width < narrow {
		pinned = []string{"?"}
	}
	return h.helpCache.Line(h.theme, width, h.bindings(h.usefulKeys()), h.bindings(pinned))
}

// usefulKeys names the keys to list, the most useful first. That digits enter
// digits is the least news, but that they paint colours is the most.
func (h helpLine) usefulKeys() []string {
	names := h.editor.UsefulKeys()
	if !h.editor.Colouring() {
		return names
	}
	others := slices.DeleteFunc(names, func(name string) bool { return name == digitKey })
	return append([]string{digitKey}, others...)
}

// bindings returns the bindings of those keys that work in this mode, each with a help of one word.
func (h helpLine) bindings(names []string) []key.Binding {
	bindings := make([]key.Binding, 0, len(names))
	for _, name := range names {
		command, found := h.commandFor(name)
		if found {
			command.SetHelp(h.wording(name, command))
			bindings = append(bindings, command.Binding)
		}
	}
	return bindings
}

// wording returns a key's keycap and its word. They are those of its command, unless that would mislead now.
func (h helpLine) wording(name string, command part.Command) (keycap, word string) {
	switch {
	case name == "esc" && h.editor.Unfinished():
		return name, "drop" // "Done" would promise to keep the unfinished clue.
	case name == digitKey && h.editor.Colouring():
		return "1-6", "colour"
	case name == "." && h.mode() == part.SetUp:
		return name, command.Brief // The command has other keys, for which there is no room.
	default:
		return command.Help().Key, command.Brief
	}
}
