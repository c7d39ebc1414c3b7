package edit

import (
	"slices"

	"oddoku/puzzles"
)

// Alternatives lists what a person may have meant in the place of a clue of p: the
// other clues of its kind there or, on a bare edge, the clues that may have been forgotten.
func Alternatives(p puzzles.Puzzle, clue Clue) []Clue {
	var all []Clue
	switch clue.Kind() {
	case Given:
		for digit := range puzzles.AllDigits(p.Size()).All() {
			all = append(all, Clue{Cell: clue.Cell, Digit: digit})
		}
	case BareEdge:
		for _, missing := range missingAt(p, clue) {
			all = append(all, FromRule(missing, 0))
		}
	case RuleClue:
		for _, other := range lookalikes(clue.Of, p.Size()) {
			all = append(all, FromRule(other, clue.Index))
		}
	default:
		all = []Clue{{Cell: clue.Cell, Mark: puzzles.Even}, {Cell: clue.Cell, Mark: puzzles.Odd}}
	}
	return slices.DeleteFunc(all, clue.Equal)
}

// missingAt lists the clues that would exempt a bare edge from its rule.
func missingAt(p puzzles.Puzzle, bare Clue) []puzzles.Clue {
	for _, edge := range p.BareEdges() {
		if edge.Rule == bare.Negative && slices.Equal(edge.Missing[0].Cells, bare.Of.Cells) {
			return edge.Missing
		}
	}
	return nil
}

// lookalikes lists the clue with each number that it can have. For a plain dot it
// adds one of the other colour, and for a line with two different ends, its reverse.
func lookalikes(c puzzles.Clue, size int) []puzzles.Clue {
	all := c.Variants(size)
	if c.Rule.Shape() == puzzles.OnEdge && c.Label(size) == "" {
		for _, rule := range puzzles.Declared() {
			if rule == c.Rule || rule.Shape() != puzzles.OnEdge {
				continue
			}
			// Only a rule with a usual number, as a dot has, can be drawn plain.
			if other := rule.At(size, c.Cells...); other.Value != 0 {
				all = append(all, other)
			}
		}
	}
	if look := c.Rule.Look(); c.Rule.Shape() == puzzles.OnLine && look.First != look.Last {
		reversed := c.Clone()
		slices.Reverse(reversed.Cells)
		all = append(all, reversed)
	}
	return all
}
