package solver

import (
	"context"
	"errors"

	"oddoku/puzzles"
	"oddoku/solver/internal/hints"
	"oddoku/solver/internal/hints/technique"
	"oddoku/solver/internal/oracle"
)

// Level is a band of scores.
type Level string

// The levels, with the hardest steps that each allows.
const (
	Easy    Level = "easy"    // below 2.5: singles, and sums with one way to make them
	Medium  Level = "medium"  // below 3.5: locked candidates, pairs, even-odd counts, most sums
	Hard    Level = "hard"    // below 6: triples, quads, larger fish and wings
	Expert  Level = "expert"  // below 9: chains
	Extreme Level = "extreme" // very long chains, or a proof by cases
)

// ceiling is a score that no step of the level exceeds.
func (l Level) ceiling() technique.Score { return technique.Level(l).Ceiling() }

// exceeds reports whether a level is set, and is harder than another.
func (l Level) exceeds(other Level) bool { return l != "" && l.ceiling() > other.ceiling() }

// Grade is how hard a puzzle is: as hard as the hardest step on its path of hints.
type Grade struct {
	Level   Level
	Score   float64   // from 1 to 10, near Sudoku Explainer's; 0 for a full grid
	Hardest Technique // empty for a full grid
}

// The errors for a puzzle that has no grade.
var (
	ErrNoSolution       = errors.New("the puzzle has no solution")
	ErrSeveralSolutions = errors.New("the puzzle has several solutions")
)

// Grade rates a puzzle that has exactly one solution.
func (s *Solver) Grade(ctx context.Context, p puzzles.Puzzle) (Grade, error) {
	if err := p.Validate(); err != nil {
		return Grade{}, err
	}
	w := s.borrow()
	defer s.giveBack(w)
	solution, err := s.onlySolution(ctx, w.oracle, p)
	if err != nil {
		return Grade{}, err
	}
	grade, err := gradeKnowing(ctx, w.oracle, p, Extreme, solution)
	if grade.Hardest == Reveal {
		// No chain was enough. A proof by cases is sure to exist, so it need not be found.
		grade.Hardest = ProofByCases
	}
	return grade, err
}

// gradeUpTo follows the path of hints of a solvable puzzle. It stops as soon as the
// path needs more than the limit allows, and then reports a Reveal.
func gradeUpTo(ctx context.Context, o *oracle.Oracle, p puzzles.Puzzle, limit Level) (Grade, error) {
	return gradeKnowing(ctx, o, p, limit, puzzles.Grid[puzzles.Digit]{})
}

// gradeKnowing is [gradeUpTo] for a caller that has the only solution, which makes it quicker.
func gradeKnowing(
	ctx context.Context, o *oracle.Oracle, p puzzles.Puzzle, limit Level, solution puzzles.Grid[puzzles.Digit],
) (Grade, error) {
	o.Load(p)
	var hardest hints.Inference
	solved := hints.NewCoach(o.Rules(), p, solution).Walk(ctx, limit.ceiling(), func(step hints.Inference) {
		if step.Score > hardest.Score {
			hardest = step
		}
	})
	if !solved {
		return Grade{Level: Extreme, Score: float64(hints.NoCeiling), Hardest: Reveal}, ctx.Err()
	}
	return Grade{
		Level:   Level(hardest.Score.Level()),
		Score:   float64(hardest.Score),
		Hardest: Technique(hardest.Technique),
	}, nil
}
