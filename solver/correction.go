package solver

import (
	"context"
	"errors"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/oracle"
	"oddoku/solver/internal/search"
)

// A correction is a set of clues without which a puzzle can be solved. The search
// for the smallest is bounded by work and never by time, so that a report is the
// same on every machine.
const (
	maxExactCorrection = 3     // clues, up to which one is proved smallest
	maxGroupTests      = 2_000 // in that proof
	groupTestConflicts = 200   // after which a group is split without an answer
)

// corrections returns the smallest corrections of a puzzle with the given
// conflict. If it cannot prove any smallest, it returns none or, if any size will
// do, some that it finds greedily.
func corrections(ctx context.Context, o *oracle.Oracle, p puzzles.Puzzle, conflict []Clue, anySize bool) ([][]Clue, error) {
	others := except(slices.Concat(bareEdgesOf(p), cluesOf(p)), conflict)
	// Neighbours then fall into one group, and one slip spoils few groups.
	slices.SortStableFunc(others, func(a, b Clue) int { return a.Cell.Compare(b.Cell) })

	s := correctionSearch{oracle: o, puzzle: p, testsLeft: maxGroupTests}
	for size := 1; size <= maxExactCorrection; size++ {
		// A correction takes at least one clue from the conflict.
		for blamed := 1; blamed <= size; blamed++ {
			if err := s.test(ctx, []pick{{blamed, conflict}, {size - blamed, others}}); err != nil {
				return nil, err
			}
		}
		if s.found != nil {
			return s.found, nil
		}
	}
	if !anySize {
		return nil, nil
	}
	return greedyCorrections(ctx, o, p, conflict)
}

// greedyCorrections drops the first clue of one conflict after another, until one
// more clue is enough.
func greedyCorrections(ctx context.Context, o *oracle.Oracle, p puzzles.Puzzle, conflict []Clue) ([][]Clue, error) {
	var dropped []Clue
	for len(conflict) > 0 {
		s := correctionSearch{oracle: o, puzzle: p, testsLeft: maxGroupTests}
		err := s.test(ctx, []pick{{len(dropped), dropped}, {1, conflict}})
		if err != nil || s.found != nil {
			return s.found, err
		}
		dropped = append(dropped, conflict[0])
		conflict, err = findConflict(ctx, o, p, dropped...)
		if err != nil {
			return nil, err
		}
	}
	return nil, nil
}

// correctionSearch finds corrections by group testing. If the puzzle has no
// solution even without a whole group of clues, then no part of the group is a
// correction. Else the group is halved, and each way to pick from the halves is
// tested. So two slips among 150 clues take some dozens of searches, and not one
// for each of the 11,000 pairs.
type correctionSearch struct {
	oracle    *oracle.Oracle
	puzzle    puzzles.Puzzle
	testsLeft int
	found     [][]Clue
}

// pick stands for every way to choose so many clues from a group.
type pick struct {
	count int
	from  []Clue
}

func (p pick) spare() int { return len(p.from) - p.count }

// test finds the corrections that are made of one choice for each pick.
func (s *correctionSearch) test(ctx context.Context, picks []pick) error {
	picks = slices.DeleteFunc(picks, func(p pick) bool { return p.count == 0 })
	var group []Clue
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
	isOneSet := picks[widest].spare() == 0
	possible, err := s.mayBeSolvable(ctx, group, isOneSet)
	switch {
	case err != nil || !possible:
		return err
	case isOneSet:
		s.found = append(s.found, group)
		return nil
	default:
		return s.split(ctx, picks, widest)
	}
}

// split halves the group of one pick, and tests each way to share its count between the halves.
func (s *correctionSearch) split(ctx context.Context, picks []pick, at int) error {
	whole := picks[at]
	middle := (len(whole.from) + 1) / 2
	for inFirst := whole.count; inFirst >= 0; inFirst-- {
		halves := []pick{{inFirst, whole.from[:middle]}, {whole.count - inFirst, whole.from[middle:]}}
		if err := s.test(ctx, slices.Concat(picks[:at], halves, picks[at+1:])); err != nil {
			return err
		}
	}
	return nil
}

// mayBeSolvable searches the puzzle without some clues. Unless the answer must be
// exact, it says yes rather than search for long: a puzzle that lacks many clues can
// be very hard, and a wrong yes only costs more tests.
func (s *correctionSearch) mayBeSolvable(ctx context.Context, dropped []Clue, exact bool) (bool, error) {
	if s.testsLeft == 0 {
		return false, nil
	}
	s.testsLeft--
	query := search.Query{Limit: 1}
	if !exact {
		query.Budget = groupTestConflicts
	}
	outcome, err := s.oracle.Search(ctx, without(s.puzzle, dropped...), query)
	if errors.Is(err, search.ErrBudget) {
		return true, nil
	}
	return outcome.Count > 0, err
}
