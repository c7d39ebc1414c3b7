// Package keyboard gives a key one name, whatever terminal, layout and lock it
// was pressed on. The kitty protocol and xterm's modifyOtherKeys tell apart keys
// that a person means alike, such as Space and Shift+Space.
package keyboard

import (
	"slices"
	"strings"
	"unicode"

	tea "charm.land/bubbletea/v2"
	"golang.org/x/text/width"
)

// Plain returns the key as the simplest terminal would report it. The text
// that it types stays as it is.
func Plain(press tea.KeyPressMsg) tea.KeyPressMsg {
	press.Mod &^= tea.ModCapsLock | tea.ModNumLock | tea.ModScrollLock
	press = withoutBaseCode(press)
	press = offKeypad(press)
	if onlyWith(press, tea.ModCtrl) {
		press = withControl(press)
	}
	// On AZERTY, Shift is held for every digit, and is not let go for the keys in between.
	switch press.Code {
	case tea.KeySpace, tea.KeyBackspace, tea.KeyDelete, tea.KeyEnter, tea.KeyEscape:
		press.Mod &^= tea.ModShift
	}
	return press
}

// onlyWith reports whether a key has these modifiers and no others, Shift aside.
func onlyWith(press tea.KeyPressMsg, mod tea.KeyMod) bool { return press.Mod&^tea.ModShift == mod }

// withoutBaseCode drops the base code, which is the key in the same place on a US
// keyboard. Bubble Tea would name the key after it, so that Ctrl+Z on AZERTY would
// be Ctrl+W. It is of use only for a shortcut on a letter that is not Latin.
func withoutBaseCode(press tea.KeyPressMsg) tea.KeyPressMsg {
	if press.BaseCode == 0 {
		return press
	}
	isShortcut := press.Mod&(tea.ModCtrl|tea.ModAlt) != 0
	if isShortcut && press.Code > unicode.MaxASCII {
		press.Code = press.BaseCode
	}
	press.BaseCode = 0
	press.ShiftedCode = 0 // The decoder has overwritten it with the base code.
	return press
}

// withControl returns a key with Ctrl as an old terminal sends it: with no Shift,
// and in a few cases as the same byte as another key.
func withControl(press tea.KeyPressMsg) tea.KeyPressMsg {
	press.Code = latin(unicode.ToLower(press.Code)) // xterm reports Caps Lock as a capital.
	switch press.Code {
	case 'h':
		return tea.KeyPressMsg{Code: tea.KeyBackspace}
	case 'i':
		return tea.KeyPressMsg{Code: tea.KeyTab}
	case 'j', 'm':
		return tea.KeyPressMsg{Code: tea.KeyEnter}
	case '[':
		return tea.KeyPressMsg{Code: tea.KeyEscape}
	}
	if unicode.IsLetter(press.Code) && press.Code != 'z' { // Ctrl+Shift+Z is redo.
		press.Mod = tea.ModCtrl
	}
	return press
}

// offKeypad turns a key of the numeric keypad into its twin on the main keyboard.
func offKeypad(press tea.KeyPressMsg) tea.KeyPressMsg {
	twin, found := keypadTwin(press.Code)
	if !found {
		return press
	}
	press.Code = twin
	if unicode.IsPrint(twin) && onlyWith(press, 0) {
		press.Text = string(twin)
	}
	return press
}

func keypadTwin(code rune) (twin rune, found bool) {
	if code < tea.KeyKpEnter || code > tea.KeyKpBegin {
		return 0, false
	}
	if tea.KeyKp0 <= code && code <= tea.KeyKp9 {
		return '0' + code - tea.KeyKp0, true
	}
	twins := map[rune]rune{
		tea.KeyKpEnter: tea.KeyEnter, tea.KeyKpInsert: tea.KeyInsert, tea.KeyKpDelete: tea.KeyDelete,
		tea.KeyKpUp: tea.KeyUp, tea.KeyKpDown: tea.KeyDown,
		tea.KeyKpLeft: tea.KeyLeft, tea.KeyKpRight: tea.KeyRight,
		tea.KeyKpPgUp: tea.KeyPgUp, tea.KeyKpPgDown: tea.KeyPgDown,
		tea.KeyKpHome: tea.KeyHome, tea.KeyKpEnd: tea.KeyEnd,
		tea.KeyKpComma: ',', tea.KeyKpSep: ',', tea.KeyKpDecimal: '.', tea.KeyKpEqual: '=',
		tea.KeyKpPlus: '+', tea.KeyKpMinus: '-', tea.KeyKpMultiply: '*', tea.KeyKpDivide: '/',
	}
	twin, found = twins[code]
	return twin, found
}

// Name is what a plain key is called in a binding, or "" for any other message.
// A letter of another alphabet stands for the Latin one on the same key.
func Name(msg tea.Msg) string {
	press, isKey := msg.(tea.KeyPressMsg)
	if !isKey {
		return ""
	}
	narrow := width.Narrow.String(press.String()) // East Asian input methods type full-width forms.
	if narrow == " " {
		return "space"
	}
	return strings.Map(latin, narrow)
}

// latin returns the digit or the Latin letter that a character shares a key with.
// It needs tables, because terminals say where a key lies only if it types no text.
func latin(r rune) rune {
	if r <= unicode.MaxASCII {
		return r
	}
	const zeros = "٠۰०" // Arabic, Persian and Devanagari
	for _, zero := range zeros {
		if zero <= r && r <= zero+9 {
			return '0' + r - zero
		}
	}
	// Each letter stands above the key that it lies on: Russian and Ukrainian, Greek, and Hebrew.
	layouts := [...]struct{ letters, places string }{
		{
			letters: "йцукенгшщзхъфывапролджэячсмитьбюіїє",
			places:  "qwertyuiop[]asdfghjkl;'zxcvbnm,.s]'",
		},
		{
			letters: "ςερτυθιοπασδφγηξκλζχψωβνμ",
			places:  "wertyuiopasdfghjklzxcvbnm",
		},
		{
			letters: "קראטוןםפשדגכעיחלךףזסבהנמצתץ",
			places:  "ertyuiopasdfghjkl;zxcvbnm,.",
		},
	}
	for _, layout := range layouts {
		i := slices.Index([]rune(layout.letters), unicode.ToLower(r))
		if i < 0 {
			continue
		}
		place := rune(layout.places[i])
		if unicode.IsUpper(r) {
			return unicode.ToUpper(place)
		}
		return place
	}
	return r
}
