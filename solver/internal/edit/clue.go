// Package edit treats everything that a puzzle says as a list of clues, each of
// which can be dropped, changed or added.
//
// A [puzzles.Puzzle] keeps givens, parity marks and the clues of other rules in
// different fields, and a negative rule says something even where nothing is
// drawn. A search for the clue that is wrong, spare or missing wants them all
// alike. This package gives it one [Clue] type, and makes the edited copies of
// the puzzle that the search asks about.
package edit

import (
	"slices"

	"oddoku/puzzles"
)

// Kind says what a [Clue] is.
type Kind int

// The kinds.
const (
	NoClue   Kind = iota // only a place, as on the empty side of a [Change]
	Given                // a digit in a cell
	Mark                 // even or odd in a cell
	RuleClue             // a cage, a dot, a line and so on
	BareEdge             // an edge without a dot or letter, under a negative rule
)

// Clue is one thing that a puzzle says. Which fields are set depends on its kind.
type Clue struct {
	Cell  puzzles.Cell   // of every kind: its first cell
	Digit puzzles.Digit  // of a Given
	Mark  puzzles.Parity // of a Mark

	// Of is the puzzle's own form of a RuleClue. For a BareEdge it is one of the
	// clues that would exempt the edge.
	Of puzzles.Clue
	// Index is the place of a RuleClue in [RuleClues]. It tells apart two that are alike.
	Index int

	Negative puzzles.Rule // of a BareEdge: the rule that applies there
	Words    string       // of a BareEdge: what it lacks, such as "no dot"
}

// FromRule wraps a clue of a rule, which has some index among the puzzle's [RuleClues].
func FromRule(c puzzles.Clue, index int) Clue { return Clue{Cell: c.First(), Of: c, Index: index} }

// Kind says what the clue is.
func (c Clue) Kind() Kind {
	switch {
	case c.Digit != 0:
		return Given
	case c.Words != "":
		return BareEdge
	case c.Of.Rule != "":
		return RuleClue
	case c.Mark != puzzles.Unmarked:
		return Mark
	default:
		return NoClue
	}
}

// FromARule reports whether the clue is a RuleClue or a BareEdge. Those are part
// of the model, whereas givens and marks are only assumed.
func (c Clue) FromARule() bool { return c.Of.Rule != "" }

// Equal reports whether two clues are the same in every field.
func (c Clue) Equal(other Clue) bool {
	return c.Cell == other.Cell && c.Digit == other.Digit && c.Mark == other.Mark &&
		c.Index == other.Index && c.Negative == other.Negative && c.Words == other.Words &&
		c.Of.Equal(other.Of)
}

// HoldsIn reports whether a full grid meets a Given, a Mark or a RuleClue of p.
func (c Clue) HoldsIn(p puzzles.Puzzle, grid puzzles.Grid[puzzles.Digit]) bool {
	switch c.Kind() {
	case Given:
		return grid.At(c.Cell) == c.Digit
	case Mark:
		return grid.At(c.Cell).Parity() == c.Mark
	default:
		return p.Holds(c.Of, grid)
	}
}

// ByCell orders clues by their first cells, in reading order.
func ByCell(a, b Clue) int { return a.Cell.Compare(b.Cell) }

// Except returns a new list of the clues that are not unwanted.
func Except(clues, unwanted []Clue) []Clue {
	isUnwanted := func(c Clue) bool { return slices.ContainsFunc(unwanted, c.Equal) }
	return slices.DeleteFunc(slices.Clone(clues), isUnwanted)
}

// RuleClues lists the clues of p other than its givens and parity marks.
func RuleClues(p puzzles.Puzzle) []puzzles.Clue {
	p.Marks = puzzles.Grid[puzzles.Parity]{}
	return p.AllClues()
}

// CluesOf lists the clues of p's rules, then its parity marks, then its givens.
// It leaves out those of [LayoutOf].
func CluesOf(p puzzles.Puzzle) []Clue {
	var clues []Clue
	for i, clue := range RuleClues(p) {
		if !clue.Rule.IsLayout() {
			clues = append(clues, FromRule(clue, i))
		}
	}
	for c, mark := range p.Marks.All() {
		if mark != puzzles.Unmarked {
			clues = append(clues, Clue{Cell: c, Mark: mark})
		}
	}
	for c, digit := range p.Givens.All() {
		if digit != 0 {
			clues = append(clues, Clue{Cell: c, Digit: digit})
		}
	}
	return clues
}

// LayoutOf lists the extra houses and magic squares, which count as part of the grid.
func LayoutOf(p puzzles.Puzzle) []Clue {
	var clues []Clue
	for i, clue := range RuleClues(p) {
		if clue.Rule.IsLayout() {
			clues = append(clues, FromRule(clue, i))
		}
	}
	return clues
}

// BareEdgesOf lists the edges on which a dot or letter may have been forgotten.
func BareEdgesOf(p puzzles.Puzzle) []Clue {
	var clues []Clue
	for _, edge := range p.BareEdges() {
		clue := FromRule(edge.Missing[0], 0)
		clue.Negative = edge.Rule
		clue.Words = edge.Words
		clues = append(clues, clue)
	}
	return clues
}
