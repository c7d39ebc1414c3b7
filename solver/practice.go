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
// It is meant for the screen.
func (s *Solver) Practice(ctx context.Context, r Request) (puzzles.Game, error) {
	if r.Technique == "" {
		return puzzles.Game{}, errors.New("the request names no technique to practise")
	}
	_, moment, err := s.generate(ctx, r)
	return moment, err
}

// usesTechnique reports whether the path of hints of a puzzle with one solution has a
// technique, and whether it stays within a level.
func usesTechnique(
	ctx context.Context, o *oracle.Oracle, p puzzles.Puzzle, solution puzzles.Grid[puzzles.Digit],
	t Technique, limit Level,
) (used, within bool) {
	o.Load(p)
	within = hints.NewCoach(o.Rules(), p, solution).Walk(ctx, limit.ceiling(), func(step hints.Inference) {
		if Technique(step.Technique) == t {
			used = true
		}
	})
	return used, within
}

// firstMoment returns the first game on the path of hints whose own hint starts with
// a technique. A hint is planned afresh from the game's digits and pencil marks, so it
// may differ from the path, and each moment has to be tried.
func firstMoment(
	ctx context.Context, o *oracle.Oracle, p puzzles.Puzzle, solution puzzles.Grid[puzzles.Digit], t Technique,
) (game puzzles.Game, found bool) {
	o.Load(p)
	hintStartsWithIt := func(g puzzles.Game) bool {
		fresh := hints.NewCoach(o.Rules(), g.WithEntries(), solution)
		for c, marks := range g.Pencil.All() {
			if marks != 0 {
				fresh.Restrict(c, marks)
			}
		}
		plan := fresh.Plan(ctx, nil, hints.NoCeiling)
		return plan != nil && Technique(plan[0].Technique) == t
	}
	coach := hints.NewCoach(o.Rules(), p, solution)
	coach.Walk(ctx, hints.NoCeiling, func(step hints.Inference) {
		if found || Technique(step.Technique) != t {
			return
		}
		game = puzzles.NewGame(p)
		for c, given := range p.Givens.All() {
			if given == 0 && coach.Candidates(c) == 0 {
				game.Entries.Set(c, solution.At(c))
			}
		}
		if len(step.Ones) > 0 && hintStartsWithIt(game) {
			found = true // Pencil marks would only give the digit away.
			return
		}
		for c := range p.Cells() {
			game.Pencil.Set(c, coach.Candidates(c))
		}
		found = hintStartsWithIt(game)
	})
	return game, found
}
