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

// undoing returns the repair that takes an edit back, or false if the puzzle had no
// solution before the edit either. The solver may not know that repair: it never
// switches off a rule, say, or repaints a region.
func (e *edit) undoing(ctx context.Context, s Solver) (solver.Repair, bool) {
	if e == nil {
		return solver.Repair{}, false
	}
	earlier, err := within(ctx, explainDeadline, func(ctx context.Context) (solver.Result, error) {
		return s.Count(ctx, e.before, 2, solver.Options{})
	})
	return solver.Repair{Slip: "taking back " + e.label, Unique: earlier.Count == 1}, err == nil && earlier.Count > 0
}

// putFirst leads the repairs of p with the one that takes the edit back, since a person
// doubts the last thing that they did. The solver's own wording is kept if it has one.
func (e *edit) putFirst(takeBack solver.Repair, p puzzles.Puzzle, repairs []solver.Repair) []solver.Repair {
	if at := slices.IndexFunc(repairs, func(r solver.Repair) bool { return alike(r.Apply(p), e.before) }); at >= 0 {
		takeBack = repairs[at]
		repairs = slices.Delete(repairs, at, at+1)
	}
	return slices.Insert(repairs, 0, takeBack)
}

// alike reports whether two puzzles have the same clues, in any order.
func alike(p, q puzzles.Puzzle) bool {
	ours, theirs := p.AllClues(), q.AllClues()
	isOursAlone := func(c puzzles.Clue) bool { return !slices.ContainsFunc(theirs, c.Equal) }
	if len(ours) != len(theirs) || slices.ContainsFunc(ours, isOursAlone) {
		return false
	}
	p.SetClues(theirs) // in their order, which SameClues minds
	return part.SameClues(p, q)
}

// takenBack returns the clues as they were before the edit, with the text that p has now.
func (e *edit) takenBack(p puzzles.Puzzle) puzzles.Puzzle {
	q := e.before.Clone()
	q.Title, q.Author, q.Notes = p.Title, p.Author, p.Notes
	return q
}
