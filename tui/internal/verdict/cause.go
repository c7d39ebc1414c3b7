package verdict

import (
	"cmp"
	"context"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver"
	"oddoku/tui/internal/part"
)

// edit is a change to the clues.
type edit struct {
	before puzzles.Puzzle
	label  string
}

func editOf(change part.Changed) *edit {
	if change.Cause == part.Opened {
		return nil
	}
	return &edit{change.Before, cmp.Or(change.Label, "the last change")}
}

// blame reports whether an edit left p without a solution. If so, it puts the repair
// that takes the edit back first, since a person doubts the last thing that they did.
func (e *edit) blame(ctx context.Context, s Solver, p puzzles.Puzzle, report *solver.Report) bool {
	if e == nil {
		return false
	}
	earlier, err := within(ctx, explainDeadline, func(ctx context.Context) (solver.Result, error) {
		return s.Count(ctx, e.before, 2, solver.Options{})
	})
	if err != nil || earlier.Count == 0 {
		return false
	}
	// The solver knows no repair that switches off a rule, say, or repaints a region.
	takeBack := solver.Repair{Slip: "taking back " + e.label, Unique: earlier.Count == 1}
	if at := slices.IndexFunc(report.Repairs, func(r solver.Repair) bool { return alike(r.Apply(p), e.before) }); at >= 0 {
		takeBack = report.Repairs[at]
		report.Repairs = slices.Delete(report.Repairs, at, at+1)
	}
	report.Repairs = slices.Insert(report.Repairs, 0, takeBack)
	return true
}

// alike reports whether two puzzles have the same clues, in any order.
func alike(p, q puzzles.Puzzle) bool {
	ours, theirs := p.AllClues(), q.AllClues()
	isOursAlone := func(c puzzles.Clue) bool { return !slices.ContainsFunc(theirs, c.Equal) }
	if len(ours) != len(theirs) || slices.ContainsFunc(ours, isOursAlone) {
		return false
	}
	p.SetClues(theirs)
	return part.SameClues(p, q)
}

// takenBack returns the clues as they were before the edit, with the text that p has now.
func (e *edit) takenBack(p puzzles.Puzzle) puzzles.Puzzle {
	q := e.before.Clone()
	q.Title, q.Author, q.Notes = p.Title, p.Author, p.Notes
	return q
}
