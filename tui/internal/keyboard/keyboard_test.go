package keyboard

import (
	"testing"

	tea "charm.land/bubbletea/v2"
	uv "github.com/charmbracelet/ultraviolet"
)

func TestAKeyHasOneNameWhateverTheTerminalSends(t *testing.T) {
	for _, key := range []struct{ what, sent, name string }{
		{"Shift+Space in kitty", "\x1b[32;2u", "space"},
		{"Shift+Space in xterm", "\x1b[27;2;32~", "space"},
		{"Shift+Backspace in kitty", "\x1b[127;2u", "backspace"},
		{"Shift+Backspace in xterm", "\x1b[27;2;127~", "backspace"},
		{"Shift+Enter with Num Lock", "\x1b[13;130u", "enter"},
		{"Backspace as ^H", "\b", "backspace"},
		{"the pad's comma in kitty", "\x1b[57416;129u", ","},
		{"the pad's comma in application mode", "\x1bOl", ","},
		{"the pad's point in application mode", "\x1bOn", "."},
		{"the pad's 7", "\x1b[57406;129u", "7"},
		{"the pad's left arrow", "\x1b[57417u", "left"},
		{"an AZERTY digit in xterm", "\x1b[27;2;53~", "5"},
		{"Ctrl+Z on AZERTY in kitty", "\x1b[122::119;5u", "ctrl+z"},
		{"Ctrl+C in Russian in kitty", "\x1b[1089::99;5u", "ctrl+c"},
		{"the same with no alternate key", "\x1b[1089;5u", "ctrl+c"},
		{"Ctrl+C in Thai in kitty", "\x1b[3649::99;5u", "ctrl+c"},
		{"Ctrl+C with Caps Lock in xterm", "\x1b[27;5;67~", "ctrl+c"},
		{"Ctrl+C with Caps Lock in kitty", "\x1b[99;69u", "ctrl+c"},
		{"Ctrl+Shift+Z", "\x1b[122;6u", "ctrl+shift+z"},
		{"q in Russian", "й", "q"},
		{"H in Russian", "Р", "H"},
		{"a full-width 5", "５", "5"},
		{"a Persian 5", "۵", "5"},
		{"Shift and an arrow", "\x1b[1;2C", "shift+right"},
	} {
		var decoder uv.EventDecoder
		_, event := decoder.Decode([]byte(key.sent))
		press, isKey := event.(uv.KeyPressEvent)
		if got := Name(Plain(tea.KeyPressMsg(press))); !isKey || got != key.name {
			t.Errorf("%s is named %q, want %q", key.what, got, key.name)
		}
	}
}

func TestTypedTextIsKept(t *testing.T) {
	if got := Plain(tea.KeyPressMsg{Code: 'й', Text: "й"}).Text; got != "й" {
		t.Errorf("the text is %q, want it as it was typed", got)
	}
}
