package keyboard

import (
	"cmp"
	"slices"
	"unicode"

	tea "charm.land/bubbletea/v2"
)

// HasAlt reports whether a key came with Alt, no other modifier but Shift, and no
// text. Most terminals send the same bytes for Esc quickly followed by the key.
func HasAlt(press tea.KeyPressMsg) bool {
	return onlyWith(press, tea.ModAlt) && press.Text == ""
}

// WithoutAlt returns the key as it would have come without Alt, with the text that it types.
func WithoutAlt(press tea.KeyPressMsg) tea.KeyPressMsg {
	press.Mod &^= tea.ModAlt
	if unicode.IsPrint(press.Code) {
		press.Text = string(cmp.Or(press.ShiftedCode, press.Code))
	}
	return press
}

// EditsWords reports whether a key, with Alt, moves or deletes by words in a text field.
func EditsWords(press tea.KeyPressMsg) bool {
	return slices.Contains([]rune{tea.KeyLeft, tea.KeyRight, tea.KeyBackspace, 'b', 'f'}, press.Code)
}
