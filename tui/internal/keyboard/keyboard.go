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
	if press.BaseCode != 0 {
		press.ShiftedCode = 0 // the decoder has overwritten it with BaseCode
	}
	if press.Mod&(tea.ModCtrl|tea.ModAlt) != 0 && press.Code > unicode.MaxASCII && press.BaseCode != 0 {
		press.Code = press.BaseCode
	}
	press.BaseCode = 0 // else Ctrl+Z on AZERTY would be named after its place, Ctrl+W
	press = offKeypad(press)
	if press.Mod&^tea.ModShift == tea.ModCtrl {
		press = withControl(press)
	}
	// Shift is held for every digit on AZERTY, and not let go in between.
	if slices.Contains([]rune{tea.KeySpace, tea.KeyBackspace, tea.KeyDelete, tea.KeyEnter, tea.KeyEscape}, press.Code) {
		press.Mod &^= tea.ModShift
	}
	return press
}

func withControl(press tea.KeyPressMsg) tea.KeyPressMsg {
	press.Code = latin(unicode.ToLower(press.Code)) // xterm reports Caps Lock as a capital
	aliases := map[rune]rune{'h': tea.KeyBackspace, 'i': tea.KeyTab, 'j': tea.KeyEnter, 'm': tea.KeyEnter, '[': tea.KeyEscape}
	if code, isAlias := aliases[press.Code]; isAlias {
		return tea.KeyPressMsg{Code: code}
	}
	if unicode.IsLetter(press.Code) && press.Code != 'z' { // Ctrl+Shift+Z is redo
		press.Mod = tea.ModCtrl
	}
	return press
}

func offKeypad(press tea.KeyPressMsg) tea.KeyPressMsg {
	if press.Code < tea.KeyKpEnter || press.Code > tea.KeyKpBegin {
		return press
	}
	code, known := map[rune]rune{
		tea.KeyKpEnter: tea.KeyEnter, tea.KeyKpInsert: tea.KeyInsert, tea.KeyKpDelete: tea.KeyDelete,
		tea.KeyKpUp: tea.KeyUp, tea.KeyKpDown: tea.KeyDown, tea.KeyKpLeft: tea.KeyLeft, tea.KeyKpRight: tea.KeyRight,
		tea.KeyKpPgUp: tea.KeyPgUp, tea.KeyKpPgDown: tea.KeyPgDown, tea.KeyKpHome: tea.KeyHome, tea.KeyKpEnd: tea.KeyEnd,
		tea.KeyKpComma: ',', tea.KeyKpSep: ',', tea.KeyKpDecimal: '.', tea.KeyKpEqual: '=',
		tea.KeyKpPlus: '+', tea.KeyKpMinus: '-', tea.KeyKpMultiply: '*', tea.KeyKpDivide: '/',
	}[press.Code]
	if tea.KeyKp0 <= press.Code && press.Code <= tea.KeyKp9 {
		code = '0' + press.Code - tea.KeyKp0
		known = true
	}
	if known {
		press.Code = code
	}
	if known && unicode.IsPrint(code) && press.Mod&^tea.ModShift == 0 {
		press.Text = string(code)
	}
	return press
}

// Name is what a plain key is called in a binding, or "" for any other message.
// A letter of another alphabet stands for the Latin one on the same key.
func Name(msg tea.Msg) string {
	press, isKey := msg.(tea.KeyPressMsg)
	if !isKey {
		return ""
	}
	name := strings.Map(latin, width.Narrow.String(press.String()))
	if name == " " { // a full-width one
		return "space"
	}
	return name
}

// latin needs tables, because terminals say where a key lies only if it types no text.
func latin(r rune) rune {
	for _, zero := range "٠۰०" { // Arabic, Persian and Devanagari figures
		if zero <= r && r <= zero+9 {
			return '0' + r - zero
		}
	}
	for _, layout := range [...]struct{ letters, places string }{
		{"йцукенгшщзхъфывапролджэячсмитьбюіїє", "qwertyuiop[]asdfghjkl;'zxcvbnm,.s]'"},
		{"ςερτυθιοπασδφγηξκλζχψωβνμ", "wertyuiopasdfghjklzxcvbnm"},
		{"קראטוןםפשדגכעיחלךףזסבהנמצתץ", "ertyuiopasdfghjkl;zxcvbnm,."},
	} {
		if i := slices.Index([]rune(layout.letters), unicode.ToLower(r)); i >= 0 && unicode.IsUpper(r) {
			return unicode.ToUpper(rune(layout.places[i]))
		} else if i >= 0 {
			return rune(layout.places[i])
		}
	}
	return r
}
