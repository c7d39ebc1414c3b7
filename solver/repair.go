package solver

import (
	"cmp"
	"context"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/oracle"
	"oddoku/solver/internal/search"
)

// maxJointRepairs bounds the repairs of several clues, of which there can be thousands.
const maxJointRepairs = 40

// findRepairs returns the slips and the smallest repairs of a puzzle with the given
// conflict, best first. Beside an error it returns those found until then.
func findRepairs(ctx context.Context, o *oracle.Oracle, p puzzles.Puzzle, conflict []Clue) ([]Repair, error) {
	if len(conflict) == 0 {
		return nil, nil
	}
	var plain []Repair
	slips, err := findSlips(ctx, o, p, conflict)
	if err == nil {
		// Beside one slip, a repair of many unrelated clues is only noise.
		plain, err = plainRepairs(ctx, o, p, conflict, len(slips) == 0)
	}
	repairs := withSlips(p, plain, slips)
	tellApart(repairs)
	return repairs, err
}

// plainRepairs add, change or drop the fewest clues, each where it stands.
func plainRepairs(ctx context.Context, o *oracle.Oracle, p puzzles.Puzzle, conflict []Clue, anySize bool) ([]Repair, error) {
	sets, err := corrections(ctx, o, p, conflict, anySize)
	if len(sets) == 0 {
		return nil, err
	}
	var repairs []Repair
	for _, clues := range sets {
		var more []Repair
		more, err = replacements(ctx, o, p, clues)
		repairs = append(repairs, more...)
		if err != nil {
			break
		}
	}
	slices.SortStableFunc(repairs, func(a, b Repair) int { return cmp.Compare(a.rank(p), b.rank(p)) })
	if len(sets[0]) > 1 {
		repairs = repairs[:min(len(repairs), maxJointRepairs)]
	}
	return repairs, err
}

// rank is least for the best repair. Those that give one solution come first, and
// among equals those that undo the commoner slips.
func (r Repair) rank(p puzzles.Puzzle) int {
	rank := 0
	for _, change := range r.Changes {
		rank += int(change.rarity(p))
	}
	if !r.Unique {
		rank += int(farFetched)*len(r.Changes) + 1
	}
	return rank
}

// rarity orders the slips in copying a clue, from the commonest.
type rarity int

const (
	forgotten rarity = iota
	mistyped
	stray
	farFetched // the clue meant is unlike any that the puzzle has
)

func (c Change) rarity(p puzzles.Puzzle) rarity {
	switch {
	case c.To.isEmpty():
		return stray
	case isForeign(p, c.To):
		return farFetched
	case c.From.isEmpty():
		return forgotten
	default:
		return mistyped
	}
}

// replacements returns the repairs that change or drop just these clues. For one
// clue that is every value that works. For several it is the values in a few
// solutions of the puzzle without them.
func replacements(ctx context.Context, o *oracle.Oracle, p puzzles.Puzzle, clues []Clue) ([]Repair, error) {
	var tries []Repair
	if len(clues) == 1 {
		for _, other := range alternatives(p, clues[0]) {
			tries = append(tries, Repair{Changes: []Change{changing(clues[0], other)}})
		}
	} else {
		solutions, err := o.Solutions(ctx, without(p, clues...), search.Query{Limit: maxJointRepairs / 4})
		if err != nil {
			return nil, err
		}
		for _, solution := range solutions {
			tries = append(tries, fitted(p, clues, solution))
		}
	}

	// The rule of a bare edge is lifted only by a clue that is added there.
	if !slices.ContainsFunc(clues, Clue.IsBareEdge) {
		tries = append(tries, dropping(clues))
	}

	var repairs []Repair
	for _, try := range tries {
		if slices.ContainsFunc(repairs, func(r Repair) bool { return slices.Equal(r.Changes, try.Changes) }) {
			continue
		}
		status, err := o.Status(ctx, try.Apply(p))
		if err != nil {
			return repairs, err
		}
		if status != oracle.None {
			try.Unique = status == oracle.Unique
			repairs = append(repairs, try)
		}
	}
	return repairs, nil
}
