package solver

import (
	"context"

	"oddoku/puzzles"
)

// Outline is [Solver.Path] from the clues alone.
func (s *Solver) Outline(ctx context.Context, p puzzles.Puzzle) (Hint, error) {
	if err := p.Validate(); err != nil {
		return Hint{}, err
	}
	return s.Path(ctx, puzzles.NewGame(p))
}

// Hardest returns the place of the first step with the highest score.
func (h Hint) Hardest() (at int) {
	for i, step := range h.Steps {
		if step.Score > h.Steps[at].Score {
			at = i
		}
	}
	return at
}
