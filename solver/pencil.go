package solver

import (
	"context"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/formulation"
	"oddoku/solver/internal/hints"
	"oddoku/solver/internal/hints/technique"
)

// pencilReader decides what a hint makes of the player's pencil marks.
//
// A cell's marks may be all that it can hold, or just two digits that came to
// mind. To build on the second kind would give a step with no reason behind it,
// and to ignore the first would repeat what the player has done. So:
//
//   - Marks that lack the cell's true digit are passed over in silence.
//   - If every empty cell has marks, the others are taken as full lists.
//   - Otherwise the hint reasons from the digits, and skips each step that the marks
//     show to be made. Only where that would take a hard step does it believe
//     the lists that look full.
type pencilReader struct {
	coach *hints.Coach
	rules *formulation.Formulation

	believed puzzles.Grid[puzzles.Digits] // the marks that the coach takes as candidates
	doubted  puzzles.Grid[puzzles.Digits] // the marks that have their true digit, but may be only a start
}

// newPencilReader returns a reader that has seen no marks.
func newPencilReader(coach *hints.Coach, rules *formulation.Formulation) *pencilReader {
	return &pencilReader{
		coach:    coach,
		rules:    rules,
		believed: puzzles.NewGrid[puzzles.Digits](rules.Size),
		doubted:  puzzles.NewGrid[puzzles.Digits](rules.Size),
	}
}

// read takes in the marks of a game whose puzzle has one solution.
func (r *pencilReader) read(g puzzles.Game, solution puzzles.Grid[puzzles.Digit]) {
	everyCellHasMarks := true
	for c, marks := range g.Pencil.All() {
		switch {
		case !isEmpty(g, c):
		case marks == 0:
			everyCellHasMarks = false
		case marks.Has(solution.At(c)):
			r.doubted.Set(c, marks)
		}
	}
	if everyCellHasMarks {
		r.believe(func(puzzles.Cell) bool { return true })
	}
}

func isEmpty(g puzzles.Game, c puzzles.Cell) bool {
	return g.Puzzle.Givens.At(c) == 0 && g.Entries.At(c) == 0
}

// believe gives the coach the doubted marks of some cells as full lists.
func (r *pencilReader) believe(isFull func(puzzles.Cell) bool) {
	for c, marks := range r.doubted.All() {
		if marks != 0 && isFull(c) {
			r.coach.Restrict(c, marks)
			r.believed.Set(c, marks)
			r.doubted.Set(c, 0)
		}
	}
}

// looksFull reports whether a cell's marks keep more than half of its candidates.
func (r *pencilReader) looksFull(c puzzles.Cell) bool {
	candidates := r.coach.Candidates(c)
	kept := r.doubted.At(c) & candidates
	return 2*kept.Len() > candidates.Len()
}

// plan returns the steps to the next digit that the player has yet to make.
func (r *pencilReader) plan(ctx context.Context, target *puzzles.Cell) []hints.Inference {
	if r.doubted.Filled() > 0 {
		if plan := r.planPastMarks(ctx, target, hints.EasyCeiling); plan != nil {
			return plan
		}
		r.believe(r.looksFull)
	}
	return r.planPastMarks(ctx, target, hints.NoCeiling)
}

// planPastMarks credits the player with each step whose result the marks show, and
// plans again. That ends, because each round takes a candidate away.
func (r *pencilReader) planPastMarks(
	ctx context.Context, target *puzzles.Cell, ceiling technique.Score,
) []hints.Inference {
	for {
		plan := r.coach.Plan(ctx, target, ceiling)
		if !slices.ContainsFunc(plan, r.isMade) {
			return plan
		}
		for _, step := range plan {
			if r.isMade(step) {
				r.credit(step)
			}
		}
	}
}

// isMade reports whether a step only eliminates candidates that the marks lack already.
func (r *pencilReader) isMade(step hints.Inference) bool {
	for _, v := range step.Zeros {
		c, digit := r.rules.Meaning(v)
		if marks := r.doubted.At(c); marks == 0 || marks.Has(digit) {
			return false
		}
	}
	return len(step.Ones) == 0
}

// credit makes the eliminations of a step without telling it.
func (r *pencilReader) credit(step hints.Inference) {
	for _, v := range step.Zeros {
		c, digit := r.rules.Meaning(v)
		r.coach.Restrict(c, puzzles.AllDigits(r.rules.Size)&^puzzles.DigitsOf(digit))
		r.believed.Set(c, r.coach.Candidates(c))
	}
}
