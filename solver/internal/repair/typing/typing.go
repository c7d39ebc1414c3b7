// Package typing sees a grid as the keys that a person typed to copy it, one for
// each cell in reading order, and lists the slips that they may have made.
//
// A slip is a mistake of the fingers, and one is enough to misplace many clues.
// Here a row of 53..7.... is typed in three wrong ways:
//
//	transposition   35..7....   two neighbouring keys are exchanged
//	omission        53.7.....   a key is skipped, and the rest come a cell early
//	insertion       533..7...   a key is one too many, and the rest come a cell late
//
// With the substitution of one key for another, which is a plain change of one
// clue, these are the edits of the Damerau–Levenshtein distance.
package typing

import (
	"slices"
	"strings"

	"oddoku/puzzles"
	"oddoku/solver/internal/edit"
)

// Key is what was typed for one cell. The zero Key is a blank.
type Key struct {
	Digit puzzles.Digit
	Mark  puzzles.Parity
}

// IsBlank reports whether the key leaves its cell empty.
func (k Key) IsBlank() bool { return k == Key{} }

func (k Key) hasDigit() bool { return k.Digit != 0 }
func (k Key) hasMark() bool  { return k.Mark != puzzles.Unmarked }

// String is "blank", "4", "even mark" or "even 4".
func (k Key) String() string {
	switch {
	case k.IsBlank():
		return "blank"
	case !k.hasMark():
		return k.Digit.String()
	case !k.hasDigit():
		return k.Mark.String() + " mark"
	default:
		return k.Mark.String() + " " + k.Digit.String()
	}
}

// Typing is the keys of a whole grid, in reading order.
type Typing struct {
	Keys []Key
	Size int // of the grid
}

// Of returns the keys for the givens and marks of p.
func Of(p puzzles.Puzzle) Typing {
	digits, marks := p.Givens.Values(), p.Marks.Values()
	keys := make([]Key, len(digits))
	for i := range keys {
		keys[i] = Key{Digit: digits[i], Mark: marks[i]}
	}
	return Typing{Keys: keys, Size: p.Size()}
}

// Into replaces the givens and marks of p, in place.
func (t Typing) Into(p puzzles.Puzzle) {
	digits, marks := p.Givens.Values(), p.Marks.Values()
	for i, k := range t.Keys {
		digits[i] = k.Digit
		marks[i] = k.Mark
	}
}

// ID is a string that is equal for equal typings, to use as the key of a map.
func (t Typing) ID() string {
	const markBits = 2
	var id strings.Builder
	id.Grow(len(t.Keys))
	for _, k := range t.Keys {
		id.WriteByte(byte(k.Digit)<<markBits | byte(k.Mark))
	}
	return id.String()
}

func (t Typing) clone() Typing {
	t.Keys = slices.Clone(t.Keys)
	return t
}

func (t Typing) cell(index int) puzzles.Cell {
	return puzzles.Cell{Row: index / t.Size, Col: index % t.Size}
}

// Symmetric reports whether the givens, and the marks too, stand in a pattern
// that a half turn or a mirror keeps, as in most published puzzles.
func (t Typing) Symmetric() bool {
	last := t.Size - 1
	halfTurn := func(row, col int) (int, int) { return last - row, last - col }
	leftToRight := func(row, col int) (int, int) { return row, last - col }
	topToBottom := func(row, col int) (int, int) { return last - row, col }
	diagonal := func(row, col int) (int, int) { return col, row }
	antidiagonal := func(row, col int) (int, int) { return last - col, last - row }
	return t.keptBy(halfTurn) || t.keptBy(leftToRight) || t.keptBy(topToBottom) ||
		t.keptBy(diagonal) || t.keptBy(antidiagonal)
}

// keptBy reports whether each cell has the same kinds of clue as its image.
func (t Typing) keptBy(image func(row, col int) (int, int)) bool {
	for i, k := range t.Keys {
		row, col := image(i/t.Size, i%t.Size)
		other := t.Keys[row*t.Size+col]
		if k.hasDigit() != other.hasDigit() || k.hasMark() != other.hasMark() {
			return false
		}
	}
	return true
}

// ChangesTo lists the clues in which another typing differs, in reading order.
func (t Typing) ChangesTo(other Typing) []edit.Change {
	var changes []edit.Change
	for i, from := range t.Keys {
		c := t.cell(i)
		to := other.Keys[i]
		if from.Digit != to.Digit {
			changes = append(changes, edit.Change{
				From: edit.Clue{Cell: c, Digit: from.Digit},
				To:   edit.Clue{Cell: c, Digit: to.Digit},
			})
		}
		if from.Mark != to.Mark {
			changes = append(changes, edit.Change{
				From: edit.Clue{Cell: c, Mark: from.Mark},
				To:   edit.Clue{Cell: c, Mark: to.Mark},
			})
		}
	}
	return changes
}

// LikelyKeys lists what a lost key can have been, other than a blank: any clue of a
// kind that the typing has elsewhere.
func (t Typing) LikelyKeys() []Key {
	var plainDigits, plainMarks, markedDigits bool
	for _, k := range t.Keys {
		switch {
		case k.hasDigit() && k.hasMark():
			markedDigits = true
		case k.hasDigit():
			plainDigits = true
		case k.hasMark():
			plainMarks = true
		}
	}
	var keys []Key
	if plainMarks {
		keys = []Key{{Mark: puzzles.Even}, {Mark: puzzles.Odd}}
	}
	for digit := range puzzles.AllDigits(t.Size).All() {
		if plainDigits || !markedDigits {
			keys = append(keys, Key{Digit: digit})
		}
		if markedDigits {
			keys = append(keys, Key{Digit: digit, Mark: digit.Parity()})
		}
	}
	return keys
}
