package solver

import (
	"cmp"
	"context"
	"slices"

	"oddoku/puzzles"
)

// conflict returns an irreducible infeasible subset of the clues, in reading
// order. The puzzle must have no solution even without the ignored clues.
func (w *workspace) conflict(ctx context.Context, p puzzles.Puzzle, ignored ...Clue) ([]Clue, error) {
	// A plain repeat is the conflict that a person would point to, and starting
	// from it saves most of the searches.
	clash := w.clash(without(p, ignored...))
	var untried, dropped, needed []Clue
	for _, clue := range cluesOf(p) {
		if slices.Contains(ignored, clue) || clash != nil && !clue.changesModel() && !slices.Contains(clash, clue) {
			dropped = append(dropped, clue)
		} else {
			untried = append(untried, clue)
		}
	}

	// Drop clues for as long as the puzzle stays unsolvable. Most have no part in
	// the conflict, so try a run of them at once, longer after each success.
	for run := 1; len(untried) > 0; {
		run = min(run, len(untried))
		solvable, err := w.solvable(ctx, without(p, slices.Concat(dropped, untried[:run])...))
		switch {
		case err != nil:
			return nil, err
		case !solvable:
			dropped, untried = append(dropped, untried[:run]...), untried[run:]
			run *= 2
		case run > 1:
			run /= 2
		default:
			needed, untried = append(needed, untried[0]), untried[1:]
		}
	}
	slices.SortStableFunc(needed, func(a, b Clue) int { return cmp.Or(a.Cell.Compare(b.Cell), cmp.Compare(b.Digit, a.Digit)) })
	return needed, nil
}

// clash returns two clues that break one constraint between them, or nil.
func (w *workspace) clash(p puzzles.Puzzle) []Clue {
	for c, digit := range p.Givens.All() {
		if mark := p.Marks.At(c); digit != 0 && !mark.Digits(p.Size()).Has(digit) {
			return []Clue{{Cell: c, Digit: digit}, {Cell: c, Mark: mark}}
		}
	}
	w.load(p)
	for _, house := range w.rules.Houses {
		var seen puzzles.Digits
		for _, c := range house.Cells {
			digit := p.Givens.At(c)
			if seen.Has(digit) {
				earlier := slices.IndexFunc(house.Cells, func(other puzzles.Cell) bool { return p.Givens.At(other) == digit })
				return []Clue{{Cell: house.Cells[earlier], Digit: digit}, {Cell: c, Digit: digit}}
			}
			seen |= puzzles.DigitsOf(digit)
		}
	}
	return nil
}
