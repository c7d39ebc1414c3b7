package solver

import (
	"context"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/hints"
)

// This file decides what a hint makes of the player's pencil marks.
//
// A cell's marks may be all that it can hold, or just two digits that came to
// mind. To build on the second kind would give a step with no reason behind it,
// and to ignore the first would repeat what the player has done. So:
//
//   - Marks that lack the cell's true digit are passed over in silence.
//   - If every empty cell has marks, the others are taken as full lists.
//   - Else the hint reasons from the digits, and skips each step that the marks
//     show to be made. Only where that would take a hard step does it believe
//     the lists that look full.

// soundMarks returns the marks of the empty cells that include the digit of the solution.
func soundMarks(g puzzles.Game, solution puzzles.Grid[puzzles.Digit]) puzzles.Grid[puzzles.Digits] {
	sound := puzzles.NewGrid[puzzles.Digits](solution.Size())
	for c, digit := range solution.All() {
		if marks := g.Pencil.At(c); isEmpty(g, c) && marks.Has(digit) {
			sound.Set(c, marks)
		}
	}
	return sound
}

func isEmpty(g puzzles.Game, c puzzles.Cell) bool {
	return g.Puzzle.Givens.At(c) == 0 && g.Entries.At(c) == 0
}

func isFullyPencilled(g puzzles.Game) bool {
	for c, marks := range g.Pencil.All() {
		if marks == 0 && isEmpty(g, c) {
			return false
		}
	}
	return true
}

// readMarks sorts the marks of a puzzle with one solution into full lists, which
// the coach is given, and those that it has yet to believe.
func (l *lesson) readMarks() {
	l.unread = soundMarks(l.game, l.solution)
	if isFullyPencilled(l.game) {
		l.believe(func(puzzles.Cell) bool { return true })
	}
}

// believe gives the coach the unread marks of some cells as full lists.
func (l *lesson) believe(isFull func(puzzles.Cell) bool) {
	for c, marks := range l.unread.All() {
		if marks != 0 && isFull(c) {
			l.coach.Restrict(c, marks)
			l.Pencil.Set(c, marks)
			l.unread.Set(c, 0)
		}
	}
}

// looksFull reports whether a cell's marks keep most of its candidates.
func (l *lesson) looksFull(c puzzles.Cell) bool {
	open := l.coach.Candidates(c)
	return 2*(l.unread.At(c)&open).Len() > open.Len()
}

// plan returns the steps to the next digit that the player has yet to make.
func (l *lesson) plan(ctx context.Context, target *puzzles.Cell) []hints.Step {
	if l.unread.Filled() > 0 {
		if steps := l.planPastMarks(ctx, target, hints.EasyCeiling); steps != nil {
			return steps
		}
		l.believe(l.looksFull)
	}
	return l.planPastMarks(ctx, target, hints.NoCeiling)
}

// planPastMarks credits the player with each step whose result the marks show, and
// plans again. That ends, because each round takes a candidate away.
func (l *lesson) planPastMarks(ctx context.Context, target *puzzles.Cell, ceiling hints.Score) []hints.Step {
	for {
		steps := l.coach.Plan(ctx, target, ceiling)
		if !slices.ContainsFunc(steps, l.isMade) {
			return steps
		}
		for _, step := range steps {
			if l.isMade(step) {
				l.credit(step)
			}
		}
	}
}

// isMade reports whether a step only eliminates candidates that the marks lack already.
func (l *lesson) isMade(step hints.Step) bool {
	stillThere := func(out Candidate) bool {
		marks := l.unread.At(out.Cell)
		return marks == 0 || marks.Has(out.Digit)
	}
	return len(step.Ones) == 0 && !slices.ContainsFunc(l.candidates(step.Zeros), stillThere)
}

// credit makes the eliminations of a step without telling it.
func (l *lesson) credit(step hints.Step) {
	for _, out := range l.candidates(step.Zeros) {
		l.coach.Restrict(out.Cell, puzzles.AllDigits(l.solution.Size())&^puzzles.DigitsOf(out.Digit))
		l.Pencil.Set(out.Cell, l.coach.Candidates(out.Cell))
	}
}
