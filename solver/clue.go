package solver

import (
	"cmp"
	"encoding/json"

	"oddoku/puzzles"
	"oddoku/solver/internal/edit"
)

// Clue is one given, one parity mark, or one clue of another rule: one of Digit,
// Mark and Rule is set. With none set it stands for no clue. In a conflict it may
// also be a [puzzles.BareEdge], and Rule is then the negative rule.
//
// Clues can be compared with ==.
type Clue struct {
	Cell  puzzles.Cell // its first cell
	Digit puzzles.Digit
	Mark  puzzles.Parity
	Rule  puzzles.Rule
	Sum   int // of a cage

	// These hold the rest of an edit.Clue. Its puzzles.Clue has slices, which would
	// keep this type from being compared, so that is packed into a string.
	packed string
	index  int
	words  string
}

// publicClue converts a clue for the caller. [Clue.internal] converts it back.
func publicClue(c edit.Clue) Clue {
	clue := Clue{Cell: c.Cell, Digit: c.Digit, Mark: c.Mark, index: c.Index, words: c.Words}
	if !c.FromARule() {
		return clue
	}
	packed, _ := json.Marshal(c.Of) // It holds only numbers and a name, so this cannot fail.
	clue.packed = string(packed)
	clue.Rule = cmp.Or(c.Negative, c.Of.Rule)
	if clue.Rule == cage {
		clue.Sum = c.Of.Value
	}
	return clue
}

func publicClues(clues []edit.Clue) []Clue {
	var all []Clue
	for _, c := range clues {
		all = append(all, publicClue(c))
	}
	return all
}

func (c Clue) internal() edit.Clue {
	clue := edit.Clue{Cell: c.Cell, Digit: c.Digit, Mark: c.Mark, Index: c.index, Words: c.words}
	if c.fromARule() {
		clue.Of = c.unpack()
	}
	if c.IsBareEdge() {
		clue.Negative = c.Rule
	}
	return clue
}

// unpack returns the clue of a rule in the puzzle's own form. One that the caller
// wrote has nothing packed, and is taken to stand on its one cell.
func (c Clue) unpack() puzzles.Clue {
	var clue puzzles.Clue
	if err := json.Unmarshal([]byte(c.packed), &clue); err != nil {
		clue = puzzles.Clue{Rule: cmp.Or(c.Rule, cage), Cells: []puzzles.Cell{c.Cell}}
	}
	clue.Value = cmp.Or(c.Sum, clue.Value)
	return clue
}

func (c Clue) fromARule() bool { return c.Rule != "" || c.Sum != 0 }

func (c Clue) isEmpty() bool { return c.Digit == 0 && c.Mark == puzzles.Unmarked && !c.fromARule() }

// IsBareEdge reports whether the clue is the lack of a dot, an X or a V between its two cells.
func (c Clue) IsBareEdge() bool { return c.words != "" }

// Cells lists the cells that the clue stands on.
func (c Clue) Cells() []puzzles.Cell { return c.unpack().Cells }

// String is "5", "even", "cage 15", "thermometer", "no dot", or empty for no clue.
func (c Clue) String() string {
	switch {
	case c.Digit != 0:
		return c.Digit.String()
	case c.IsBareEdge():
		return c.words
	case c.fromARule():
		return c.unpack().String()
	default:
		return c.Mark.String()
	}
}

// Dropped returns a copy of the puzzle that the clue was found in, without the clue.
// It is meant for the screen.
func (c Clue) Dropped(p puzzles.Puzzle) puzzles.Puzzle {
	return edit.Apply(p, edit.Dropping(c.internal()))
}
