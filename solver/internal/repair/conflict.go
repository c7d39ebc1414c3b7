package repair

import (
	"cmp"
	"context"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/edit"
	"oddoku/solver/internal/formulation"
	"oddoku/solver/internal/oracle"
)

// Conflict returns an irreducible infeasible subset of the clues and bare edges of
// a puzzle that has no solution, in reading order.
//
// Extra houses and magic squares count as part of the grid, and are blamed only
// if they leave no solution by themselves. The conflict is empty if the regions
// and the rules of the whole grid leave none.
func Conflict(ctx context.Context, o *oracle.Oracle, p puzzles.Puzzle) ([]edit.Clue, error) {
	return conflictWithout(ctx, o, p, nil)
}

// conflictWithout is [Conflict] for a puzzle that has no solution even with some clues lifted.
func conflictWithout(
	ctx context.Context, o *oracle.Oracle, p puzzles.Puzzle, lifted []edit.Clue,
) ([]edit.Clue, error) {
	// Two clues that plainly clash are the conflict that a person would point to.
	// Clearing all that have nothing to do with them also saves most of the searches.
	rest := edit.Lifted(p, lifted...)
	rules := o.Load(rest)
	clash := clashOfDigits(rules, rest)
	if clash == nil {
		clash = clashAcrossAClue(rules, rest)
	}
	clues := blamable(p)
	var suspects, cleared []edit.Clue
	for _, clue := range clues {
		if clash == nil || mayTakePart(clue, clash) {
			suspects = append(suspects, clue)
		} else {
			cleared = append(cleared, clue)
		}
	}

	conflict, err := deletionFilter(ctx, o, p, edit.Except(suspects, lifted), slices.Concat(cleared, lifted))
	if err == nil && len(conflict) == 0 {
		layout := edit.Except(edit.LayoutOf(p), lifted)
		conflict, err = deletionFilter(ctx, o, p, layout, slices.Concat(clues, lifted))
	}
	slices.SortStableFunc(conflict, func(a, b edit.Clue) int {
		givenFirst := cmp.Compare(b.Digit, a.Digit)
		return cmp.Or(edit.ByCell(a, b), givenFirst)
	})
	return conflict, err
}

// blamable lists the bare edges and the clues of p, with the givens last.
func blamable(p puzzles.Puzzle) []edit.Clue {
	return slices.Concat(edit.BareEdgesOf(p), edit.CluesOf(p))
}

// deletionFilter is the algorithm of that name, by Chinneck and Dravnieks. It shrinks
// the suspects to a conflict, given that p has no solution with the other clues lifted.
//
// It lifts each suspect in turn. If there is still no solution, the suspect stays
// lifted. If there is one, the suspect is needed, and is put back. Lifting later
// suspects only adds solutions, so each one that was needed at its turn is still
// needed at the end, and the result is irreducible. Where there is a choice, the
// earlier suspects are the ones to go.
//
// Most suspects have no part in the conflict, so it lifts a batch of them at once.
// The batch doubles after it has been cleared, and halves if it held a needed clue.
func deletionFilter(
	ctx context.Context, o *oracle.Oracle, p puzzles.Puzzle, suspects, lifted []edit.Clue,
) ([]edit.Clue, error) {
	var needed []edit.Clue
	batch := 1
	for len(suspects) > 0 {
		batch = min(batch, len(suspects))
		trial := slices.Concat(lifted, suspects[:batch])
		solvable, err := o.Solvable(ctx, edit.Lifted(p, trial...))
		switch {
		case err != nil:
			return nil, err
		case !solvable:
			lifted = trial
			suspects = suspects[batch:]
			batch *= 2
		case batch > 1:
			batch /= 2
		default:
			needed = append(needed, suspects[0])
			suspects = suspects[1:]
		}
	}
	return needed, nil
}

// mayTakePart reports whether a clue is one of two that clash, or stands on one of
// their cells, and so may be what sets them against each other.
func mayTakePart(clue edit.Clue, clash []edit.Clue) bool {
	if !clue.FromARule() {
		return slices.ContainsFunc(clash, clue.Equal)
	}
	cells := clue.Of.Cells
	return slices.Contains(cells, clash[0].Cell) || slices.Contains(cells, clash[1].Cell)
}

// clashOfDigits returns a given and the mark that it contradicts, or two equal givens in one house, or nil.
func clashOfDigits(rules *formulation.Formulation, p puzzles.Puzzle) []edit.Clue {
	for c, digit := range p.Givens.All() {
		if mark := p.Marks.At(c); digit != 0 && !mark.Digits(p.Size()).Has(digit) {
			return []edit.Clue{{Cell: c, Digit: digit}, {Cell: c, Mark: mark}}
		}
	}
	for _, house := range rules.Houses {
		var seen puzzles.Digits
		for _, c := range house.Cells {
			digit := p.Givens.At(c)
			if seen.Has(digit) {
				hasDigit := func(other puzzles.Cell) bool { return p.Givens.At(other) == digit }
				earlier := house.Cells[slices.IndexFunc(house.Cells, hasDigit)]
				return []edit.Clue{{Cell: earlier, Digit: digit}, {Cell: c, Digit: digit}}
			}
			seen |= puzzles.DigitsOf(digit)
		}
	}
	return nil
}

// clashAcrossAClue returns two givens that a dot, a line or another rule does not allow together, or nil.
func clashAcrossAClue(rules *formulation.Formulation, p puzzles.Puzzle) []edit.Clue {
	for _, meaning := range rules.Meanings {
		for _, relation := range meaning.Relations {
			pair, isPair := relation.(puzzles.Pair)
			if !isPair {
				continue
			}
			a, b := p.Givens.At(pair.A), p.Givens.At(pair.B)
			if a != 0 && b != 0 && !pair.With[a].Has(b) {
				return []edit.Clue{{Cell: pair.A, Digit: a}, {Cell: pair.B, Digit: b}}
			}
		}
	}
	return nil
}
