package solver

import (
	"cmp"
	"context"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/oracle"
)

// findConflict returns an irreducible infeasible subset of the clues and bare edges,
// in reading order. The puzzle must have no solution even without the ignored ones.
//
// Extra houses and magic squares count as part of the grid, and are blamed only
// if they leave no solution by themselves. The conflict is empty if the regions
// and the rules of the whole grid leave none.
func findConflict(ctx context.Context, o *oracle.Oracle, p puzzles.Puzzle, ignored ...Clue) ([]Clue, error) {
	// Two clues that clash are the conflict that a person would point to, and
	// starting from them saves most of the searches.
	rest := without(p, ignored...)
	clash := findClash(o, rest)
	if clash == nil {
		clash = brokenPair(o, rest)
	}
	clues := slices.Concat(bareEdgesOf(p), cluesOf(p))
	var suspects, cleared []Clue
	for _, clue := range clues {
		if clash == nil || mayTakePart(clue, clash) {
			suspects = append(suspects, clue)
		} else {
			cleared = append(cleared, clue)
		}
	}
	needed, err := irreducible(ctx, o, p, except(suspects, ignored), slices.Concat(cleared, ignored))
	if err == nil && needed == nil {
		needed, err = irreducible(ctx, o, p, except(layoutOf(p), ignored), slices.Concat(clues, ignored))
	}
	slices.SortStableFunc(needed, func(a, b Clue) int { return cmp.Or(a.Cell.Compare(b.Cell), cmp.Compare(b.Digit, a.Digit)) })
	return needed, err
}

// mayTakePart reports whether a clue is one of two that clash, or may be what sets
// them against each other.
func mayTakePart(clue Clue, clash []Clue) bool {
	if !clue.changesModel() {
		return slices.Contains(clash, clue)
	}
	cells := clue.Cells()
	return slices.Contains(cells, clash[0].Cell) || slices.Contains(cells, clash[1].Cell)
}

func except(clues, unwanted []Clue) []Clue {
	return slices.DeleteFunc(slices.Clone(clues), func(c Clue) bool { return slices.Contains(unwanted, c) })
}

// irreducible is the deletion filter. It drops one suspect after another for as
// long as the puzzle stays unsolvable, and returns those that it had to keep.
// Dropping later ones only adds solutions, so each that was kept is still needed
// at the end. Where there is a choice, the first suspects are the ones to go.
//
// Most have no part in the conflict, so it tries a run of them at once, which
// grows after each success.
func irreducible(ctx context.Context, o *oracle.Oracle, p puzzles.Puzzle, suspects, dropped []Clue) ([]Clue, error) {
	var needed []Clue
	for run := 1; len(suspects) > 0; {
		run = min(run, len(suspects))
		trial := slices.Concat(dropped, suspects[:run])
		solvable, err := o.Solvable(ctx, without(p, trial...))
		switch {
		case err != nil:
			return nil, err
		case !solvable:
			dropped = trial
			suspects = suspects[run:]
			run *= 2
		case run > 1:
			run /= 2
		default:
			needed = append(needed, suspects[0])
			suspects = suspects[1:]
		}
	}
	return needed, nil
}

// findClash returns two clues that break one constraint between them, or nil.
func findClash(o *oracle.Oracle, p puzzles.Puzzle) []Clue {
	for c, digit := range p.Givens.All() {
		if mark := p.Marks.At(c); digit != 0 && !mark.Digits(p.Size()).Has(digit) {
			return []Clue{{Cell: c, Digit: digit}, {Cell: c, Mark: mark}}
		}
	}
	o.Load(p)
	for _, house := range o.Rules().Houses {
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

// brokenPair returns two givens that a rule does not allow together, or nil.
func brokenPair(o *oracle.Oracle, p puzzles.Puzzle) []Clue {
	o.Load(p)
	for _, meaning := range o.Rules().Meanings {
		for _, relation := range meaning.Relations {
			pair, isPair := relation.(puzzles.Pair)
			if !isPair {
				continue
			}
			a, b := p.Givens.At(pair.A), p.Givens.At(pair.B)
			if a != 0 && b != 0 && !pair.With[a].Has(b) {
				return []Clue{{Cell: pair.A, Digit: a}, {Cell: pair.B, Digit: b}}
			}
		}
	}
	return nil
}
