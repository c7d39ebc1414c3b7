package typing

import "fmt"

// Slip is one mistake that may have been made in a typing.
//
// An omission loses the key that was skipped. An insertion loses the last key, which
// found no cell left. So to undo either, that key has to be guessed.
type Slip struct {
	typed Typing
	kind  kind
	at    int // the index of the key where it happened

	other int // of a transposition: the index of the second key
	end   int // of an omission or insertion: the index after the last key that is out of place
}

type kind int

const (
	transposition kind = iota
	// In a digitTransposition the marks stay, since they may have been put in
	// apart from the digits, and rightly.
	digitTransposition
	omission
	insertion
)

// Slips lists every slip that could have led to the typing. Of those that come to
// the same, the simplest to say is first.
func (t Typing) Slips() []Slip {
	var slips []Slip
	for at, key := range t.Keys {
		right, below := at+1, at+t.Size
		for _, other := range [...]int{right, below} {
			if other >= len(t.Keys) || key == t.Keys[other] {
				continue
			}
			slips = append(slips, Slip{typed: t, kind: transposition, at: at, other: other})
			if key.Mark != t.Keys[other].Mark {
				slips = append(slips, Slip{typed: t, kind: digitTransposition, at: at, other: other})
			}
		}
	}
	// Keys stay out of place to the end of the grid, or of the row if the typist noticed there.
	for _, span := range [...]int{len(t.Keys), t.Size} {
		for at := range t.Keys {
			end := (at/span + 1) * span
			if t.Keys[end-1].IsBlank() { // An omission leaves the last cell untyped.
				slips = append(slips, Slip{typed: t, kind: omission, at: at, end: end})
			}
			slips = append(slips, Slip{typed: t, kind: insertion, at: at, end: end})
		}
	}
	return slips
}

// LosesAKey reports whether undoing the slip takes a guess at one key.
func (s Slip) LosesAKey() bool { return s.kind == omission || s.kind == insertion }

// Undone returns the typing that was meant, given the key that was lost, if any.
func (s Slip) Undone(lost Key) Typing {
	meant := s.typed.clone()
	keys := meant.Keys
	switch s.kind {
	case transposition:
		keys[s.at], keys[s.other] = keys[s.other], keys[s.at]
	case digitTransposition:
		keys[s.at].Digit, keys[s.other].Digit = keys[s.other].Digit, keys[s.at].Digit
	case omission:
		copy(keys[s.at+1:s.end], keys[s.at:])
		keys[s.at] = lost
	case insertion:
		copy(keys[s.at:], keys[s.at+1:s.end])
		keys[s.end-1] = lost
	}
	return meant
}

// Words says how to undo the slip, in a phrase such as "inserting a skipped blank at r5c4".
func (s Slip) Words(lost Key) string {
	switch s.kind {
	case omission:
		return fmt.Sprintf("inserting a skipped %s at %s%s", lost, s.typed.cell(s.at), s.reach())
	case insertion:
		return s.insertionWords(lost)
	default:
		return s.transpositionWords()
	}
}

func (s Slip) transpositionWords() string {
	a, b := s.typed.Keys[s.at], s.typed.Keys[s.other]
	if s.kind == digitTransposition {
		a = Key{Digit: a.Digit}
		b = Key{Digit: b.Digit}
	}
	here, there := s.typed.cell(s.at), s.typed.cell(s.other)
	switch {
	case a.IsBlank():
		return fmt.Sprintf("moving the %s from %s to %s", b, there, here)
	case b.IsBlank():
		return fmt.Sprintf("moving the %s from %s to %s", a, here, there)
	default:
		return fmt.Sprintf("swapping the %s in %s and the %s in %s", a, here, b, there)
	}
}

func (s Slip) insertionWords(lost Key) string {
	keys := s.typed.Keys
	extra := keys[s.at]
	likeNext := s.at+1 < s.end && keys[s.at+1] == extra
	likePrevious := s.at > 0 && keys[s.at-1] == extra
	adjective := "an extra"
	if likeNext || likePrevious {
		adjective = "a doubled"
	}
	words := fmt.Sprintf("deleting %s %s at %s%s", adjective, extra, s.typed.cell(s.at), s.reach())
	if !lost.IsBlank() {
		words += fmt.Sprintf(" and ending on %s in %s", lost, s.typed.cell(s.end-1))
	}
	return words
}

// reach says how far the keys move, unless that is to the end of the grid.
func (s Slip) reach() string {
	if s.end == len(s.typed.Keys) {
		return ""
	}
	return " (this row only)"
}
