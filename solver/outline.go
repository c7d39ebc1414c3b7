package solver

import (
	"context"

	"oddoku/puzzles"
	"oddoku/solver/internal/hints"
)

// Outline is the path of hints from the clues alone, with how hard each step is.
type Outline struct {
	Hint
	Scores []float64 // of each step, on the scale of [Grade]
}

// Hardest returns the place of the first step with the highest score.
func (o Outline) Hardest() (at int) {
	for i, score := range o.Scores {
		if score > o.Scores[at] {
			at = i
		}
	}
	return at
}

// Outline is [Solver.Path] for a game not yet begun, with the scores.
func (s *Solver) Outline(ctx context.Context, p puzzles.Puzzle) (o Outline, err error) {
	if err := p.Validate(); err != nil {
		return o, err
	}
	o.Hint, err = s.teach(ctx, puzzles.NewGame(p), func(l *lesson) error {
		err := l.startCoach(ctx)
		for ; err == nil && l.Outcome == Advanced; err = ctx.Err() {
			steps := l.coach.Plan(ctx, nil, hints.NoCeiling)
			if steps == nil && l.solution.Size() == 0 {
				l.Outcome = Ambiguous
			} else if steps == nil {
				cell, _ := l.coach.Narrowest()
				steps = []hints.Step{l.coach.Reveal(cell, l.solution.At(cell))}
			}
			for _, step := range steps {
				l.Steps, o.Scores = append(l.Steps, l.told(step)), append(o.Scores, float64(step.Score))
				l.coach.Make(step)
			}
			l.noteIfSolved()
		}
		return err
	})
	return o, err
}
