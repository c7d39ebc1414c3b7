package solver

import (
	"context"

	"oddoku/puzzles"
	"oddoku/solver/internal/ambiguity"
	"oddoku/solver/internal/oracle"
	"oddoku/solver/internal/repair"
)

// Status says how many solutions a puzzle has.
type Status string

// The statuses.
const (
	Unique   Status = "unique"
	Multiple Status = "multiple"
	None     Status = "none"
)

// statusOf returns the status of a puzzle with so many solutions.
func statusOf(solutions int) Status {
	statuses := [...]Status{oracle.None: None, oracle.Unique: Unique, oracle.Multiple: Multiple}
	return statuses[oracle.StatusOf(solutions)]
}

// Report is a verdict and its explanation.
type Report struct {
	Status   Status
	Solution puzzles.Grid[puzzles.Digit] // one solution, unless the status is None

	// Conflict is set for None. It lists clues that cannot all hold, though they can
	// without any one of them: an irreducible infeasible subset. Under a negative
	// rule, a bare edge counts as a clue. It is empty if the regions and the rules
	// of the whole grid leave no solution by themselves.
	Conflict []Clue

	// Repairs lists ways to mend the puzzle, best first.
	//
	// For None they are the slips in typing whose undoing gives one solution, and
	// the smallest changes that make the puzzle solvable. For Multiple there is one
	// clue to add: a parity mark if one makes the solution unique, else a digit that
	// does, else the digit that helps most.
	Repairs []Repair

	// Candidates is set for Multiple, to the digits that each cell takes in some solution.
	Candidates puzzles.Grid[puzzles.Digits]
	// Undetermined lists the cells that have more than one of those.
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
	solutions, err := s.firstTwo(ctx, w.oracle, p)
	if err != nil {
		return Report{}, err
	}
	switch statusOf(len(solutions)) {
	case None:
		return explainNone(ctx, w.oracle, p)
	case Multiple:
		return explainMultiple(ctx, w.oracle, p, solutions[0])
	default:
		return Report{Status: Unique, Solution: solutions[0]}, nil
	}
}

func explainNone(ctx context.Context, o *oracle.Oracle, p puzzles.Puzzle) (Report, error) {
	conflict, err := repair.Conflict(ctx, o, p)
	if err != nil {
		return Report{Status: None}, err
	}
	repairs, err := repair.Repairs(ctx, o, p, conflict)
	return Report{Status: None, Conflict: publicClues(conflict), Repairs: publicRepairs(repairs)}, err
}

func explainMultiple(
	ctx context.Context, o *oracle.Oracle, p puzzles.Puzzle, solution puzzles.Grid[puzzles.Digit],
) (Report, error) {
	explanation, err := ambiguity.Explain(ctx, o, p)
	report := Report{
		Status:       Multiple,
		Solution:     solution,
		Candidates:   explanation.Candidates,
		Undetermined: explanation.Undetermined,
	}
	if err == nil {
		report.Repairs = []Repair{publicSuggestion(explanation.Suggestion)}
	}
	return report, err
}
