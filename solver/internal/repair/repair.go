// Package repair explains a puzzle that has no solution, and finds what its
// typist most likely meant.
//
// It rests on two ideas from the study of infeasible constraint systems:
//
//   - A conflict is an irreducible infeasible subset (IIS), which SAT solving calls
//     a minimal unsatisfiable subset: clues that cannot all hold, though they can
//     without any one of them. It shows why the puzzle is broken.
//   - A correction is a minimal correction set (MCS): clues without which all the
//     others can hold, and of which none is spare. It shows where to mend it.
//
// The two are linked by hitting set duality: a correction must take a clue from
// every conflict, or that conflict would still stand. For example, if a row has
// three 5s, each two of them are a conflict, and each two are also a correction.
//
// A [Repair] goes one step further than a correction, and says what to put in the
// place of its clues. One skipped key can move dozens of clues, though, and no small
// correction undoes that. So slips in typing are searched for separately.
//
// The searches that could run long are bounded by work and never by time, so that
// the answer is the same on every machine.
//
//	conflict.go     a conflict, by the deletion filter
//	correction.go   the smallest corrections, by group testing
//	replace.go      from a correction to repairs
//	slip_search.go  the slips whose undoing gives one solution; package typing lists them
//	rank.go         which repairs are likeliest
package repair

import (
	"context"

	"oddoku/puzzles"
	"oddoku/solver/internal/edit"
	"oddoku/solver/internal/oracle"
)

// Repair is a set of changes after which a puzzle can be solved.
type Repair struct {
	Changes []edit.Change
	Unique  bool   // whether the repaired puzzle has exactly one solution
	Slip    string // if the changes undo one slip in typing, a phrase that says how
}

func (r Repair) apply(p puzzles.Puzzle) puzzles.Puzzle { return edit.Apply(p, r.Changes...) }

// mostJointRepairs bounds the repairs of several clues, of which there can be thousands.
const mostJointRepairs = 40

// Repairs returns the undone slips and the smallest repairs of a puzzle with the given
// [Conflict], likeliest first. Beside an error it returns those found until then.
func Repairs(ctx context.Context, o *oracle.Oracle, p puzzles.Puzzle, conflict []edit.Clue) ([]Repair, error) {
	if len(conflict) == 0 {
		return nil, nil
	}
	slips, err := findSlips(ctx, o, p, conflict)
	if err != nil {
		return mergeSlips(p, nil, slips), err
	}
	corrections, err := smallestCorrections(ctx, o, p, conflict)
	// A repair of many unrelated clues is a last resort. Beside a slip it is only noise.
	if err == nil && len(corrections) == 0 && len(slips) == 0 {
		corrections, err = greedyCorrections(ctx, o, p, conflict)
	}
	var plain []Repair
	if len(corrections) > 0 {
		plain, err = plainRepairs(ctx, o, p, corrections)
	}
	return mergeSlips(p, plain, slips), err
}

// plainRepairs returns the repairs that add, change or drop the clues of some
// corrections, each where it stands. The corrections all have one size.
func plainRepairs(
	ctx context.Context, o *oracle.Oracle, p puzzles.Puzzle, corrections [][]edit.Clue,
) (repairs []Repair, err error) {
	for _, correction := range corrections {
		var more []Repair
		more, err = replacements(ctx, o, p, correction)
		repairs = append(repairs, more...)
		if err != nil {
			break
		}
	}
	sortByRank(p, repairs)
	if len(corrections[0]) > 1 {
		repairs = repairs[:min(len(repairs), mostJointRepairs)]
	}
	return repairs, err
}
