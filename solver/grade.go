package solver

import (
	"context"
	"errors"

	"oddoku/puzzles"
	"oddoku/solver/internal/hints"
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

// ceiling is the highest score of a level. Scores have one decimal.
func (l Level) ceiling() hints.Score {
	switch l {
	case Easy:
		return 2.45
	case Medium:
		return 3.45
	case Hard:
		return 5.95
	case Expert:
		return 8.95
	default:
		return hints.ChainCeiling
	}
}

func levelOf(score hints.Score) Level {
	for _, level := range [...]Level{Easy, Medium, Hard, Expert} {
		if score <= level.ceiling() {
			return level
		}
	}
	return Extreme
}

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
		grade.Hardest = ProofByCases // which is sure to exist, and need not be found
	}
	return grade, err
}

// gradeUpTo follows the path of hints of a solvable puzzle. It stops as soon as the
// path needs more than the limit allows, and then reports a Reveal.
func gradeUpTo(ctx context.Context, o *oracle.Oracle, p puzzles.Puzzle, limit Level) (Grade, error) {
	return gradeKnowing(ctx, o, p, limit, puzzles.Grid[puzzles.Digit]{})
}

// gradeKnowing is quicker for having the only solution.
func gradeKnowing(ctx context.Context, o *oracle.Oracle, p puzzles.Puzzle, limit Level, solution puzzles.Grid[puzzles.Digit]) (Grade, error) {
	o.Load(p)
	coach := hints.NewCoach(o.Rules(), p)
	coach.Solution = solution
	var hardest hints.Step
	for range p.Size()*p.Size() - p.Givens.Filled() {
		steps := coach.Plan(ctx, nil, limit.ceiling())
		if steps == nil {
			return Grade{Extreme, float64(hints.NoCeiling), Reveal}, ctx.Err()
		}
		for _, step := range steps {
			coach.Make(step)
			if step.Score > hardest.Score {
				hardest = step
			}
		}
	}
	return Grade{levelOf(hardest.Score), float64(hardest.Score), Technique(hardest.Technique)}, nil
}
