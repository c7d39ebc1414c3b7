package solver

import (
	"slices"

	"oddoku/puzzles"
)

// This file says what a person may have meant in the place of a clue.

// alternatives lists the other clues of the same kind in the same place or, for
// a bare edge, the clues that may have been forgotten there.
func alternatives(p puzzles.Puzzle, clue Clue) []Clue {
	var all []Clue
	switch {
	case clue.Digit != 0:
		for digit := range puzzles.AllDigits(p.Size()).All() {
			all = append(all, Clue{Cell: clue.Cell, Digit: digit})
		}
	case clue.IsBareEdge():
		for _, missing := range missingAt(p, clue) {
			all = append(all, pack(missing, 0))
		}
	case clue.changesModel():
		for _, other := range lookalikes(clue.unpack(), p.Size()) {
			all = append(all, pack(other, clue.index))
		}
	default:
		all = []Clue{{Cell: clue.Cell, Mark: puzzles.Even}, {Cell: clue.Cell, Mark: puzzles.Odd}}
	}
	return slices.DeleteFunc(all, func(other Clue) bool { return other == clue })
}

func missingAt(p puzzles.Puzzle, bare Clue) []puzzles.Clue {
	cells := bare.Cells()
	for _, edge := range p.BareEdges() {
		if edge.Rule == bare.Rule && slices.Equal(edge.Missing[0].Cells, cells) {
			return edge.Missing
		}
	}
	return nil
}

// lookalikes lists the clue with each other number, a plain dot of the other
// colour, and a line traced from its other end.
func lookalikes(c puzzles.Clue, size int) []puzzles.Clue {
	all := c.Variants(size)
	if c.Rule.Shape() == puzzles.OnEdge && c.Label(size) == "" {
		for _, rule := range puzzles.Declared() {
			other := rule.At(size, c.Cells...)
			if rule.Shape() == puzzles.OnEdge && rule != c.Rule && other.Value != 0 {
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

// isForeign reports whether a clue is a dot with a figure in it, in a puzzle whose
// dots of that colour have none. Some such dot fits any two digits, so it mends
// much and explains nothing.
func isForeign(p puzzles.Puzzle, clue Clue) bool {
	if clue.Rule.Shape() != puzzles.OnEdge {
		return false
	}
	plain := clue.Rule.At(p.Size()).Value
	numbered := func(c puzzles.Clue) bool { return c.Rule == clue.Rule && plain != 0 && c.Value != plain }
	return numbered(clue.unpack()) && !slices.ContainsFunc(p.Clues, numbered)
}

// changing returns the change of a clue into another, which on a bare edge adds it.
func changing(from, to Clue) Change {
	if from.IsBareEdge() {
		from = Clue{Cell: from.Cell}
	}
	return Change{from, to}
}

// fitted changes each clue to what a grid has in its place.
func fitted(p puzzles.Puzzle, clues []Clue, grid puzzles.Grid[puzzles.Digit]) Repair {
	var repair Repair
	for _, clue := range clues {
		change := changing(clue, readOff(p, clue, grid))
		if change.From != change.To {
			repair.Changes = append(repair.Changes, change)
		}
	}
	slices.SortStableFunc(repair.Changes, func(a, b Change) int { return a.From.Cell.Compare(b.From.Cell) })
	return repair
}

// readOff returns the clue if a grid meets it, else the likeliest alternative
// that the grid meets, or else no clue.
func readOff(p puzzles.Puzzle, clue Clue, grid puzzles.Grid[puzzles.Digit]) Clue {
	digit := grid.At(clue.Cell)
	switch {
	case clue.Digit != 0:
		return Clue{Cell: clue.Cell, Digit: digit}
	case !clue.changesModel():
		return Clue{Cell: clue.Cell, Mark: digit.Parity()}
	case !clue.IsBareEdge() && p.Holds(clue.unpack(), grid):
		return clue
	}
	for _, other := range alternatives(p, clue) {
		if p.Holds(other.unpack(), grid) && !isForeign(p, other) {
			return other
		}
	}
	return Clue{Cell: clue.Cell}
}
