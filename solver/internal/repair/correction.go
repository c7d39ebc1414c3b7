package repair

import (
	"context"
	"errors"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/edit"
	"oddoku/solver/internal/oracle"
	"oddoku/solver/internal/search"
)

const (
	largestExactCorrection = 3     // the most clues in a correction that is searched for exactly
	mostGroupTests         = 2_000 // the searches allowed for that
	groupTestBudget        = 200   // the engine's conflicts after which a group is split without an answer
)

// smallestCorrections returns the corrections with the fewest clues, for a puzzle
// with the given conflict. It returns none if they are too large or too hard to find.
func smallestCorrections(
	ctx context.Context, o *oracle.Oracle, p puzzles.Puzzle, conflict []edit.Clue,
) ([][]edit.Clue, error) {
	others := edit.Except(blamable(p), conflict)
	// In reading order neighbours fall into one group, so one slip spoils few groups.
	slices.SortStableFunc(others, edit.ByCell)

	tester := newGroupTester(o, p)
	for size := 1; size <= largestExactCorrection && len(tester.found) == 0; size++ {
		// A correction takes at least one clue from the conflict.
		for blamed := 1; blamed <= size; blamed++ {
			picks := []pick{{count: blamed, from: conflict}, {count: size - blamed, from: others}}
			if err := tester.test(ctx, picks); err != nil {
				return nil, err
			}
		}
	}
	return tester.found, nil
}

// greedyCorrections lifts the first clue of one conflict after another, until one
// more clue is enough. What it returns mends the puzzle, but may not be minimal.
func greedyCorrections(
	ctx context.Context, o *oracle.Oracle, p puzzles.Puzzle, conflict []edit.Clue,
) ([][]edit.Clue, error) {
	var lifted []edit.Clue
	for len(conflict) > 0 {
		tester := newGroupTester(o, p)
		err := tester.test(ctx, []pick{{count: len(lifted), from: lifted}, {count: 1, from: conflict}})
		if err != nil || len(tester.found) > 0 {
			return tester.found, err
		}
		lifted = append(lifted, conflict[0])
		conflict, err = conflictWithout(ctx, o, p, lifted)
		if err != nil {
			return nil, err
		}
	}
	return nil, nil
}

// A groupTester finds corrections by group testing, in which one test can clear
// many suspects. If the puzzle has no solution even with a whole group of clues
// lifted, then no part of that group is a correction. Otherwise the group is
// halved, and each way to pick from the halves is tested:
//
//	2 of abcdefgh              solvable without all eight, so split
//	├─ 2 of abcd               unsolvable without abcd: six pairs are cleared at once
//	├─ 1 of abcd, 1 of efgh    solvable, so split
//	│  ├─ 1 of ab, 1 of efgh   unsolvable without abefgh: eight more are cleared
//	│  └─ 1 of cd, 1 of efgh   solvable, so split …
//	└─ 2 of efgh               unsolvable without efgh: six more are cleared
//
// So two wrong clues among 150 take some dozens of searches, and not one for each
// of the 11,000 pairs.
type groupTester struct {
	oracle    *oracle.Oracle
	puzzle    puzzles.Puzzle
	testsLeft int
	found     [][]edit.Clue
}

func newGroupTester(o *oracle.Oracle, p puzzles.Puzzle) *groupTester {
	return &groupTester{oracle: o, puzzle: p, testsLeft: mostGroupTests}
}

// A pick stands for every way to choose so many clues from a group.
type pick struct {
	count int
	from  []edit.Clue
}

// spare is how many clues of the group are not chosen. With 0 there is just one way to choose.
func (p pick) spare() int { return len(p.from) - p.count }

// test finds the corrections that are made of one choice for each pick.
func (t *groupTester) test(ctx context.Context, picks []pick) error {
	picks = slices.DeleteFunc(picks, func(p pick) bool { return p.count == 0 })
	var group []edit.Clue
	widest := 0
	for i, p := range picks {
		if p.spare() < 0 {
			return nil
		}
		if p.spare() > picks[widest].spare() {
			widest = i
		}
		group = append(group, p.from...)
	}

	if picks[widest].spare() == 0 { // No choice is left, so the answer must be exact.
		const noBudget = 0
		isCorrection, err := t.maySolveWithout(ctx, group, noBudget)
		if err == nil && isCorrection {
			t.found = append(t.found, group)
		}
		return err
	}
	possible, err := t.maySolveWithout(ctx, group, groupTestBudget)
	if err != nil || !possible {
		return err
	}
	return t.split(ctx, picks, widest)
}

// split halves the group of one pick, and tests each way to share its count between the halves.
func (t *groupTester) split(ctx context.Context, picks []pick, at int) error {
	whole := picks[at]
	middle := (len(whole.from) + 1) / 2
	for inFirst := whole.count; inFirst >= 0; inFirst-- {
		halves := []pick{
			{count: inFirst, from: whole.from[:middle]},
			{count: whole.count - inFirst, from: whole.from[middle:]},
		}
		if err := t.test(ctx, slices.Concat(picks[:at], halves, picks[at+1:])); err != nil {
			return err
		}
	}
	return nil
}

// maySolveWithout reports whether the puzzle has a solution with some clues lifted.
// If the search uses up its budget, the answer is yes: a puzzle that lacks many
// clues can be very hard, and a wrong yes only costs more tests. Once the tests are
// used up, the answer is no, which ends the splitting.
func (t *groupTester) maySolveWithout(ctx context.Context, lifted []edit.Clue, budget int) (bool, error) {
	if t.testsLeft == 0 {
		return false, nil
	}
	t.testsLeft--
	outcome, err := t.oracle.Search(ctx, edit.Lifted(t.puzzle, lifted...), search.Query{Limit: 1, Budget: budget})
	if errors.Is(err, search.ErrBudget) {
		return true, nil
	}
	return outcome.Count > 0, err
}
