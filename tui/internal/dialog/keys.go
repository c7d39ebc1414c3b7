package dialog

import (
	"slices"

	"charm.land/bubbles/v2/key"
	tea "charm.land/bubbletea/v2"

	"oddoku/tui/internal/keyboard"
)

// Bind returns a binding with its help. One with no keys still shows on a help line.
func Bind(name, does string, keys ...string) key.Binding {
	notNil := append([]string{}, keys...) // Bubbles takes a nil list for a disabled binding.
	return key.NewBinding(key.WithKeys(notNil...), key.WithHelp(name, does))
}

// closeBinding ends the help line of every dialog.
func closeBinding() key.Binding { return Bind("esc", "close", "esc") }

// Action is a further key that a dialog answers to.
type Action struct {
	key.Binding
	Run    func()
	Closes bool // whether the dialog is finished after Run
}

// actionFor returns the action on the key that a message presses, or nil.
func actionFor(msg tea.Msg, actions []Action) *Action {
	for i, action := range actions {
		if pressed(msg, action.Keys()...) {
			return &actions[i]
		}
	}
	return nil
}

// pressed reports whether a message is one of the named keys.
//
// key.Matches takes a key as it was typed, and so would miss q on a Russian keyboard.
func pressed(msg tea.Msg, keys ...string) bool {
	return slices.Contains(keys, keyboard.Name(msg))
}

// movement returns how many rows down a key or the wheel moves, or 0 if the
// message is no movement. Page is the number of rows that Page Down moves by.
func movement(msg tea.Msg, page int) int {
	const allTheWay = 1 << 30
	name := keyboard.Name(msg)
	if wheel, isWheel := msg.(tea.MouseWheelMsg); isWheel {
		name = wheel.Button.String()
	}
	switch name {
	case "up", "wheelup":
		return -1
	case "down", "wheeldown":
		return 1
	case "pgup":
		return -max(page, 1)
	case "pgdown":
		return max(page, 1)
	case "home":
		return -allTheWay
	case "end":
		return allTheWay
	default:
		return 0
	}
}
