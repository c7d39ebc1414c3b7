package solver

import (
	"cmp"
	"context"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/search"
)

const (
	// maxExactRepair is the most clues for which a repair is proved smallest.
	// Each one more multiplies the searches by the size of a conflict.
	maxExactRepair = 3
	// maxConflicts bounds that search too, in conflicts worked out.
	maxConflicts = 60
	// maxJointRepairs bounds the repairs of several clues, of which there can be thousands.
	maxJointRepairs = 40
)

// repairs returns the slips and the smallest repairs of a puzzle with the given
// conflict, best first. Beside an error it returns the slips found until then.
func (w *workspace) repairs(ctx context.Context, p puzzles.Puzzle, conflict []Clue) ([]Repair, error) {
	if len(conflict) == 0 {
		return nil, nil
	}
	var plain []Repair
	slips, err := w.slips(ctx, p, conflict)
	if err == nil {
		// Beside one slip, a repair of many unrelated clues is only noise.
		plain, err = w.plainRepairs(ctx, p, conflict, len(slips) == 0)
	}
	repairs := withSlips(p, plain, slips)
	tellApart(repairs)
	return repairs, err
}

// plainRepairs change or drop the fewest clues, each where it stands.
func (w *workspace) plainRepairs(ctx context.Context, p puzzles.Puzzle, conflict []Clue, anySize bool) ([]Repair, error) {
	suspects, err := w.suspects(ctx, p, conflict, anySize)
	if len(suspects) == 0 {
		return nil, err
	}
	var repairs []Repair
	for _, clues := range suspects {
		more, err := w.replacements(ctx, p, clues)
		if err != nil {
			return nil, err
		}
		repairs = append(repairs, more...)
	}
	slices.SortStableFunc(repairs, func(a, b Repair) int { return cmp.Compare(a.rank(), b.rank()) })
	if len(suspects[0]) > 1 {
		repairs = repairs[:min(len(repairs), maxJointRepairs)]
	}
	return repairs, nil
}

// rank puts repairs that give one solution first and, among equals, those that
// keep their clues, since a mistyped clue is commoner than a stray one.
func (r Repair) rank() int {
	rank := 0
	for _, change := range r.Changes {
		if change.To.isEmpty() {
			rank++
		}
	}
	if !r.Unique {
		rank += len(r.Changes) + 1
	}
	return rank
}

// suspects returns the smallest sets of clues without which p can be solved.
// Such a set takes a clue from every conflict, so each round tries one more
// clue, from a conflict that the set so far leaves standing. Unless any size
// will do, there are none where the search cannot stay exact.
func (w *workspace) suspects(ctx context.Context, p puzzles.Puzzle, conflict []Clue, anySize bool) ([][]Clue, error) {
	known := [][]Clue{conflict}
	sets := [][]Clue{nil}
	for size := 1; ; size++ {
		if size > maxExactRepair || len(known) > maxConflicts {
			if !anySize {
				return nil, nil
			}
			sets = sets[:1] // go on greedily
		}
		var larger, enough [][]Clue
		for _, set := range sets {
			standing, err := w.standingConflict(ctx, p, set, &known)
			if err != nil {
				return nil, err
			}
			for _, clue := range standing {
				next := append(slices.Clone(set), clue)
				if !slices.ContainsFunc(larger, func(other []Clue) bool { return containsAll(other, next) }) {
					larger = append(larger, next)
				}
			}
		}
		for _, set := range larger {
			if slices.ContainsFunc(known, func(c []Clue) bool { return disjoint(c, set) }) {
				continue
			}
			solvable, err := w.solvable(ctx, without(p, set...))
			if err != nil {
				return nil, err
			}
			if solvable {
				enough = append(enough, set)
			}
		}
		if enough != nil {
			return enough, nil
		}
		sets = larger
	}
}

// standingConflict returns a conflict that has none of the dropped clues.
func (w *workspace) standingConflict(ctx context.Context, p puzzles.Puzzle, dropped []Clue, known *[][]Clue) ([]Clue, error) {
	if i := slices.IndexFunc(*known, func(c []Clue) bool { return disjoint(c, dropped) }); i >= 0 {
		return (*known)[i], nil
	}
	conflict, err := w.conflict(ctx, p, dropped...)
	*known = append(*known, conflict)
	return conflict, err
}

func disjoint(a, b []Clue) bool {
	return !slices.ContainsFunc(a, func(c Clue) bool { return slices.Contains(b, c) })
}

func containsAll(set, part []Clue) bool {
	return !slices.ContainsFunc(part, func(c Clue) bool { return !slices.Contains(set, c) })
}

// replacements returns the repairs that change or drop just these clues. For one
// clue that is every value that works. For several it is the values in a few
// solutions of the puzzle without them.
func (w *workspace) replacements(ctx context.Context, p puzzles.Puzzle, clues []Clue) ([]Repair, error) {
	drop := dropping(clues)
	var tries []Repair
	if len(clues) == 1 {
		for _, other := range alternatives(p, clues[0]) {
			tries = append(tries, Repair{Changes: []Change{{clues[0], other}}})
		}
	} else {
		solutions, err := w.solutions(ctx, without(p, clues...), search.Query{Limit: maxJointRepairs / 4})
		if err != nil {
			return nil, err
		}
		for _, solution := range solutions {
			try := fitted(p, clues, solution)
			if !slices.ContainsFunc(tries, func(r Repair) bool { return slices.Equal(r.Changes, try.Changes) }) {
				tries = append(tries, try)
			}
		}
	}

	var repairs []Repair
	for _, try := range append(tries, drop) {
		status, err := w.status(ctx, try.Apply(p))
		if err != nil {
			return nil, err
		}
		if status != None {
			try.Unique = status == Unique
			repairs = append(repairs, try)
		}
	}
	return repairs, nil
}

// alternatives lists the other clues of the same kind in the same place.
func alternatives(p puzzles.Puzzle, clue Clue) []Clue {
	var all []Clue
	switch {
	case clue.Digit != 0:
		for digit := range puzzles.AllDigits(p.Size()).All() {
			all = append(all, Clue{Cell: clue.Cell, Digit: digit})
		}
	case clue.changesModel():
		placed := clue.unpack()
		for _, variant := range placed.Variants(p.Size()) {
			all = append(all, pack(variant, clue.index))
		}
		for _, rule := range puzzles.Declared() {
			// One dot is easily taken for the other.
			if other := rule.At(p.Size(), placed.Cells...); rule.Shape() == puzzles.OnEdge && placed.Rule.Shape() == puzzles.OnEdge &&
				rule != placed.Rule && other.Value != 0 && placed.Label(p.Size()) == "" {
				all = append(all, pack(other, clue.index))
			}
		}
		if look := placed.Rule.Look(); placed.Rule.Shape() == puzzles.OnLine && look.First != look.Last {
			slices.Reverse(placed.Cells) // it may have been traced from the wrong end
			all = append(all, pack(placed, clue.index))
		}
	default:
		all = []Clue{{Cell: clue.Cell, Mark: puzzles.Even}, {Cell: clue.Cell, Mark: puzzles.Odd}}
	}
	return slices.DeleteFunc(all, func(other Clue) bool { return other == clue })
}

// fitted changes each clue to what a grid has in its place.
func fitted(p puzzles.Puzzle, clues []Clue, grid puzzles.Grid[puzzles.Digit]) Repair {
	var repair Repair
	for _, clue := range clues {
		to := clue
		switch {
		case clue.Digit != 0:
			to.Digit = grid.At(clue.Cell)
		case clue.changesModel():
			others := append([]Clue{clue}, alternatives(p, clue)...)
			to = Clue{Cell: clue.Cell}
			if i := slices.IndexFunc(others, func(c Clue) bool { return p.Holds(c.unpack(), grid) }); i >= 0 {
				to = others[i]
			}
		default:
			to.Mark = grid.At(clue.Cell).Parity()
		}
		if to != clue {
			repair.Changes = append(repair.Changes, Change{clue, to})
		}
	}
	return repair
}
