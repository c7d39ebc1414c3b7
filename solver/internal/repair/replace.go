package repair

import (
	"context"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/edit"
	"oddoku/solver/internal/oracle"
	"oddoku/solver/internal/search"
)

// solutionsReadOff is how many solutions give values to a correction of several clues.
const solutionsReadOff = 10

// replacements returns the repairs that change or drop just the clues of a correction.
func replacements(
	ctx context.Context, o *oracle.Oracle, p puzzles.Puzzle, correction []edit.Clue,
) ([]Repair, error) {
	proposals, err := propose(ctx, o, p, correction)
	if err != nil {
		return nil, err
	}
	var repairs []Repair
	for _, changes := range proposals {
		isSame := func(r Repair) bool { return slices.EqualFunc(r.Changes, changes, edit.Change.Equal) }
		if slices.ContainsFunc(repairs, isSame) {
			continue
		}
		status, err := o.Status(ctx, edit.Apply(p, changes...))
		if err != nil {
			return repairs, err
		}
		if status != oracle.None {
			repairs = append(repairs, Repair{Changes: changes, Unique: status == oracle.Unique})
		}
	}
	return repairs, nil
}

// propose lists the sets of changes to a correction's clues that are worth testing.
// One clue is tried with each of its alternatives. Several have too many
// combinations for that, so the puzzle is solved without them, and their values are
// read off a few solutions. The last proposal is to drop the clues.
func propose(
	ctx context.Context, o *oracle.Oracle, p puzzles.Puzzle, correction []edit.Clue,
) ([][]edit.Change, error) {
	var proposals [][]edit.Change
	if len(correction) == 1 {
		for _, other := range edit.Alternatives(p, correction[0]) {
			proposals = append(proposals, []edit.Change{edit.Replacing(correction[0], other)})
		}
	} else {
		solutions, err := o.Solutions(ctx, edit.Lifted(p, correction...), search.Query{Limit: solutionsReadOff})
		if err != nil {
			return nil, err
		}
		for _, solution := range solutions {
			proposals = append(proposals, fitTo(solution, p, correction))
		}
	}

	var drops []edit.Change
	for _, clue := range correction {
		if clue.Kind() == edit.BareEdge {
			return proposals, nil // It cannot be dropped: only a new clue exempts the edge.
		}
		drops = append(drops, edit.Dropping(clue))
	}
	return append(proposals, drops), nil
}

// fitTo returns the changes that make some clues of p agree with a grid, in reading order.
func fitTo(grid puzzles.Grid[puzzles.Digit], p puzzles.Puzzle, clues []edit.Clue) []edit.Change {
	var changes []edit.Change
	for _, clue := range clues {
		change := edit.Replacing(clue, readOff(grid, p, clue))
		if !change.From.Equal(change.To) {
			changes = append(changes, change)
		}
	}
	slices.SortStableFunc(changes, func(a, b edit.Change) int { return edit.ByCell(a.From, b.From) })
	return changes
}

// readOff returns the clue if a grid meets it, else the first likely alternative
// that the grid meets, or else no clue.
func readOff(grid puzzles.Grid[puzzles.Digit], p puzzles.Puzzle, clue edit.Clue) edit.Clue {
	if clue.Kind() != edit.BareEdge && clue.HoldsIn(p, grid) {
		return clue
	}
	for _, other := range edit.Alternatives(p, clue) {
		if other.HoldsIn(p, grid) && !isFarFetched(p, other) {
			return other
		}
	}
	return edit.Clue{Cell: clue.Cell}
}
