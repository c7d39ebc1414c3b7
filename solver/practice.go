package solver

import (
	"context"
	"errors"

	"oddoku/puzzles"
	"oddoku/solver/internal/hints"
	"oddoku/solver/internal/oracle"
)

// Practice makes a puzzle for a request that names a technique, and plays it up
// to where [Solver.Hint] starts with that technique. The game has the pencil
// marks of that moment, unless the step places a digit without them.
func (s *Solver) Practice(ctx context.Context, r Request) (puzzles.Game, error) {
	if r.Technique == "" {
		return puzzles.Game{}, errors.New("the request names no technique to practise")
	}
	_, moment, err := s.generate(ctx, r)
	return moment, err
}

// walk follows the path of hints of a puzzle with one solution, and shows visit
// each step before it is made. It reports whether steps within the ceiling fill the grid.
func walk(ctx context.Context, o *oracle.Oracle, p puzzles.Puzzle, solution puzzles.Grid[puzzles.Digit], ceiling hints.Score, visit func(*hints.Coach, hints.Step)) bool {
	o.Load(p)
	coach := hints.NewCoach(o.Rules(), p)
	coach.Solution = solution
	for range p.Size()*p.Size() - p.Givens.Filled() {
		steps := coach.Plan(ctx, nil, ceiling)
		if steps == nil {
			return false
		}
		for _, step := range steps {
			visit(coach, step)
			coach.Make(step)
		}
	}
	return true
}

// usesTechnique reports whether the path of hints has a technique, and stays within a level.
func usesTechnique(ctx context.Context, o *oracle.Oracle, p puzzles.Puzzle, solution puzzles.Grid[puzzles.Digit], t Technique, limit Level) (used, within bool) {
	within = walk(ctx, o, p, solution, limit.ceiling(), func(_ *hints.Coach, step hints.Step) {
		used = used || Technique(step.Technique) == t
	})
	return used, within
}

// firstMoment returns the first game on the path of hints whose own hint starts with
// a technique. A hint is planned afresh from the marks, so it may differ from the path.
func firstMoment(ctx context.Context, o *oracle.Oracle, p puzzles.Puzzle, solution puzzles.Grid[puzzles.Digit], t Technique) (game puzzles.Game, found bool) {
	startsWith := func(g puzzles.Game) bool {
		coach := hints.NewCoach(o.Rules(), g.WithEntries())
		for c, marks := range g.Pencil.All() {
			if marks != 0 {
				coach.Restrict(c, marks)
			}
		}
		coach.Solution = solution
		steps := coach.Plan(ctx, nil, hints.NoCeiling)
		return steps != nil && Technique(steps[0].Technique) == t
	}
	walk(ctx, o, p, solution, hints.NoCeiling, func(coach *hints.Coach, step hints.Step) {
		if found || Technique(step.Technique) != t {
			return
		}
		game = puzzles.NewGame(p)
		for c, given := range p.Givens.All() {
			if given == 0 && coach.Candidates(c) == 0 {
				game.Entries.Set(c, solution.At(c))
			}
		}
		found = len(step.Ones) > 0 && startsWith(game)
		if found {
			return
		}
		for c := range p.Cells() {
			game.Pencil.Set(c, coach.Candidates(c))
		}
		found = startsWith(game)
	})
	return game, found
}
