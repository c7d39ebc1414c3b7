package verdict

import (
	"cmp"
	"context"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver"
	"oddoku/tui/internal/part"
)

// clueEdit is a change to the clues. It is kept so that taking it back can be offered
// as a repair. The solver may not know that repair: it never switches off a rule, say,
// or repaints a region.
type clueEdit struct {
	before puzzles.Puzzle
	label  string
}

// clueEditOf returns nil if the clues changed because another board was opened.
func clueEditOf(change part.Changed) *clueEdit {
	if change.Cause == part.Opened {
		return nil
	}
	return &clueEdit{before: change.Before, label: cmp.Or(change.Label, "the last change")}
}

// asRepair returns the repair that stands for taking the edit back. That helps
// only if there is an edit, and the puzzle had a solution before it.
func (e *clueEdit) asRepair(ctx context.Context, s Solver) (takeBack solver.Repair, helps bool) {
	if e == nil {
		return solver.Repair{}, false
	}
	ctx, cancel := context.WithTimeout(ctx, detailDeadline)
	defer cancel()
	earlier, err := s.Count(ctx, e.before, 2, solver.Options{})
	if err != nil || earlier.Count == 0 {
		return solver.Repair{}, false
	}
	return solver.Repair{Slip: "taking back " + e.label, Unique: earlier.Count == 1}, true
}

// putFirst leads the repairs of p with the one that takes the edit back, since people doubt
// the last thing that they did. If the solver found the same repair, its wording is kept.
func (e *clueEdit) putFirst(takeBack solver.Repair, p puzzles.Puzzle, repairs []solver.Repair) []solver.Repair {
	undoesEdit := func(r solver.Repair) bool { return sameCluesInAnyOrder(r.Apply(p), e.before) }
	if at := slices.IndexFunc(repairs, undoesEdit); at >= 0 {
		takeBack = repairs[at]
		repairs = slices.Delete(repairs, at, at+1)
	}
	return slices.Insert(repairs, 0, takeBack)
}

// takeBack returns the clues as they were before the edit, with the text that p has.
func (e *clueEdit) takeBack(p puzzles.Puzzle) puzzles.Puzzle {
	restored := e.before.Clone()
	restored.Title = p.Title
	restored.Author = p.Author
	restored.Notes = p.Notes
	return restored
}

func sameCluesInAnyOrder(p, q puzzles.Puzzle) bool {
	ours, theirs := p.AllClues(), q.AllClues()
	isOursAlone := func(c puzzles.Clue) bool { return !slices.ContainsFunc(theirs, c.Equal) }
	if len(ours) != len(theirs) || slices.ContainsFunc(ours, isOursAlone) {
		return false
	}
	// SameClues compares the givens, marks and regions too, but needs the clues in one order.
	p.SetClues(theirs)
	return part.SameClues(p, q)
}
