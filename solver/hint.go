package solver

import (
	"context"
	"fmt"
	"time"

	"oddoku/puzzles"
	"oddoku/solver/internal/hints"
	"oddoku/solver/internal/oracle"
	"oddoku/solver/internal/search"
)

// reasoningTime is how long one hint looks for a reason before it reveals.
const reasoningTime = 10 * time.Second

// Hint returns the steps that lead to the next digit, the easiest there are, or
// one that takes back a mistake. Steps that the player's pencil marks show to be
// made are left out. Marks that are incomplete are no mistake, and are passed over.
// If no reason is found within ten seconds, the step is a [Reveal].
func (s *Solver) Hint(ctx context.Context, g puzzles.Game) (Hint, error) {
	return s.teach(ctx, g, func(l *lesson) error { return l.oneDigit(ctx, nil) })
}

// HintAt is [Solver.Hint] for the digit of one cell, which may take other digits
// on the way. A cell that is rightly filled gets no steps.
func (s *Solver) HintAt(ctx context.Context, g puzzles.Game, c puzzles.Cell) (Hint, error) {
	if n := g.Puzzle.Size(); !c.Within(n) {
		return Hint{}, fmt.Errorf("%s is outside the %d×%[2]d grid", c, n)
	}
	return s.teach(ctx, g, func(l *lesson) error { return l.oneDigit(ctx, &c) })
}

// Path returns every step from here to the end. It has no deadline but the
// context's, so it is the same on every machine.
func (s *Solver) Path(ctx context.Context, g puzzles.Game) (Hint, error) {
	return s.teach(ctx, g, func(l *lesson) error { return l.wholePath(ctx) })
}

// Outline is [Solver.Path] from the clues alone. It is meant for the screen.
func (s *Solver) Outline(ctx context.Context, p puzzles.Puzzle) (Hint, error) {
	if err := p.Validate(); err != nil {
		return Hint{}, err
	}
	return s.Path(ctx, puzzles.NewGame(p))
}

// lesson builds a hint. It first takes back the player's mistakes, since the coach can
// only reason from a position that has a solution, and then has the coach lead on.
type lesson struct {
	Hint
	oracle   *oracle.Oracle
	game     puzzles.Game                // a copy, less the mistakes that have been taken back
	solution puzzles.Grid[puzzles.Digit] // the zero Grid if there are several

	coach  *hints.Coach
	pencil *pencilReader
}

// teach starts a lesson on a game, and lets give add the steps.
func (s *Solver) teach(ctx context.Context, g puzzles.Game, give func(*lesson) error) (Hint, error) {
	if err := g.Validate(); err != nil {
		return Hint{}, err
	}
	w := s.borrow()
	defer s.giveBack(w)
	l := &lesson{Hint: Hint{Outcome: Advanced}, oracle: w.oracle, game: g.Clone()}
	solutions, err := s.firstTwo(ctx, l.oracle, g.Puzzle)
	if err != nil {
		return Hint{}, err
	}
	switch statusOf(len(solutions)) {
	case None:
		return Hint{Outcome: Unsolvable}, nil
	case Unique:
		l.solution = solutions[0]
	}
	if err := give(l); err != nil {
		return Hint{}, err
	}
	return l.Hint, nil
}

// oneDigit takes back one mistake, or else leads to one digit: that of the target, if there is one.
func (l *lesson) oneDigit(ctx context.Context, target *puzzles.Cell) error {
	tookBack, err := l.takeBackMistake(ctx, target)
	if tookBack || err != nil {
		return err
	}
	if err := l.startCoach(ctx); err != nil {
		return err
	}
	targetIsFilled := target != nil && l.coach.Candidates(*target) == 0
	if l.Outcome == Solved || targetIsFilled {
		return nil
	}
	reasoning, cancel := context.WithTimeout(ctx, reasoningTime)
	defer cancel()
	l.advance(reasoning, target)
	return ctx.Err()
}

// wholePath takes back every mistake, and leads on as far as logic goes.
func (l *lesson) wholePath(ctx context.Context) error {
	for {
		tookBack, err := l.takeBackMistake(ctx, nil)
		if err != nil {
			return err
		}
		if !tookBack {
			break
		}
	}
	if err := l.startCoach(ctx); err != nil {
		return err
	}
	for l.Outcome == Advanced {
		l.advance(ctx, nil)
		if err := ctx.Err(); err != nil {
			return err
		}
	}
	return nil
}

// takeBackMistake adds a step for one wrong digit or parity mark, in the given
// cell by preference, and reports whether there was any.
func (l *lesson) takeBackMistake(ctx context.Context, prefer *puzzles.Cell) (bool, error) {
	r := review{oracle: l.oracle, game: l.game, solution: l.solution}
	step, found, err := r.findMistake(ctx, prefer)
	if !found {
		return false, err
	}
	step.takeBack(l.game)
	l.Steps = append(l.Steps, step)
	return true, nil
}

// startCoach takes the game as it stands, which must have no mistakes. With
// several solutions, pencil marks may have ruled out some of them by a guess, so
// they are left aside.
func (l *lesson) startCoach(ctx context.Context) error {
	p := l.game.WithEntries()
	isUnique := l.solution.Size() != 0
	if !isUnique {
		solutions, err := l.oracle.Solutions(ctx, p, search.Query{Limit: 2})
		if err != nil {
			return err
		}
		if len(solutions) == 1 { // The player's entries have chosen one.
			l.solution = solutions[0]
		}
	}
	l.coach = hints.NewCoach(l.oracle.Rules(), p, l.solution)
	l.pencil = newPencilReader(l.coach, l.oracle.Rules())
	if isUnique {
		l.pencil.read(l.game, l.solution)
	}
	l.Pencil = l.pencil.believed // The two share their cells, so the hint sees later changes.
	l.noteIfSolved()
	return nil
}

func (l *lesson) noteIfSolved() {
	if _, hasEmptyCell := l.coach.Narrowest(); !hasEmptyCell {
		l.Outcome = Solved
	}
}

// advance adds the steps to one more digit. If logic finds none, it reveals a digit of
// the only solution, or else ends the lesson.
func (l *lesson) advance(ctx context.Context, target *puzzles.Cell) {
	plan := l.pencil.plan(ctx, target)
	if plan == nil {
		if l.solution.Size() == 0 {
			l.Outcome = Ambiguous
			return
		}
		cell, _ := l.coach.Narrowest()
		if target != nil {
			cell = *target
		}
		plan = []hints.Inference{l.coach.Reveal(cell, l.solution.At(cell))}
	}
	for _, inference := range plan {
		l.Steps = append(l.Steps, tellStep(l.oracle.Rules(), l.game.Puzzle, inference))
		l.coach.Make(inference)
	}
	l.noteIfSolved()
}
