package solver

import (
	"context"

	"oddoku/puzzles"
)

// Status says how many solutions a puzzle has.
type Status string

// The statuses.
const (
	Unique   Status = "unique"
	Multiple Status = "multiple"
	None     Status = "none"
)

func statusOf(solutions int) Status { return [...]Status{None, Unique, Multiple}[min(solutions, 2)] }

// Report is a verdict and its explanation.
type Report struct {
	Status   Status
	Solution puzzles.Grid[puzzles.Digit] // unless the status is None

	// Conflict is, for None, clues that cannot all hold, though they can without
	// any one of them. Under a negative rule, a bare edge counts as a clue. It is
	// empty if the regions and the rules of the whole grid leave no solution.
	Conflict []Clue
	// Repairs are, for None, the slips in typing whose undoing gives one solution
	// and the smallest changes that make the puzzle solvable, best first.
	// For Multiple there is one clue to add: a parity mark if one
	// makes the solution unique, else a digit that does, else the digit that
	// helps most.
	Repairs []Repair

	// For Multiple, the digits that each cell takes in some solution, and the
	// cells that take more than one.
	Candidates   puzzles.Grid[puzzles.Digits]
	Undetermined []puzzles.Cell
}

// Check says whether a puzzle has one solution, several or none, and why. If
// the context ends once the status is known, the report beside the error holds
// the parts that were finished.
func (s *Solver) Check(ctx context.Context, p puzzles.Puzzle) (Report, error) {
	if err := p.Validate(); err != nil {
		return Report{}, err
	}
	w := s.borrow()
	defer s.giveBack(w)
	o := w.oracle
	solutions, err := s.firstTwo(ctx, o, p)
	if err != nil {
		return Report{}, err
	}
	report := Report{Status: statusOf(len(solutions))}
	if report.Status == None {
		report.Conflict, err = findConflict(ctx, o, p)
		if err == nil {
			report.Repairs, err = findRepairs(ctx, o, p, report.Conflict)
		}
		return report, err
	}
	report.Solution = solutions[0].Clone()
	if report.Status == Multiple {
		err = explainAmbiguity(ctx, o, p, &report)
	}
	return report, err
}
