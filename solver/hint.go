package solver

import (
	"context"
	"fmt"
	"slices"
	"time"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/formulation"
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
	return s.teach(ctx, g, func(l *lesson) error {
		for wrong := true; wrong; {
			var err error
			wrong, err = l.takeBackMistake(ctx, nil)
			if err != nil {
				return err
			}
		}
		err := l.startCoach(ctx)
		for err == nil && l.Outcome == Advanced {
			l.advance(ctx, nil)
			err = ctx.Err()
		}
		return err
	})
}

// lesson builds a hint.
type lesson struct {
	Hint
	oracle   *oracle.Oracle
	game     puzzles.Game
	coach    *hints.Coach
	solution puzzles.Grid[puzzles.Digit]  // the zero Grid if there are several
	unread   puzzles.Grid[puzzles.Digits] // sound pencil marks that are not taken as full lists
}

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

func (l *lesson) oneDigit(ctx context.Context, target *puzzles.Cell) error {
	if wrong, err := l.takeBackMistake(ctx, target); wrong || err != nil {
		return err
	}
	if err := l.startCoach(ctx); err != nil || l.Outcome == Solved || target != nil && l.coach.Candidates(*target) == 0 {
		return err
	}
	reasoning, cancel := context.WithTimeout(ctx, reasoningTime)
	defer cancel()
	l.advance(reasoning, target)
	return ctx.Err()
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
		if len(solutions) == 1 { // the player's entries have chosen one
			l.solution = solutions[0]
		}
	}
	l.coach = hints.NewCoach(l.oracle.Rules(), p)
	l.coach.Solution = l.solution
	l.Pencil = puzzles.NewGrid[puzzles.Digits](p.Size())
	l.unread = puzzles.NewGrid[puzzles.Digits](p.Size())
	if isUnique {
		l.readMarks()
	}
	l.noteIfSolved()
	return nil
}

func (l *lesson) noteIfSolved() {
	if _, empty := l.coach.Narrowest(); !empty {
		l.Outcome = Solved
	}
}

// advance adds the steps to one more digit.
func (l *lesson) advance(ctx context.Context, target *puzzles.Cell) {
	steps := l.plan(ctx, target)
	if steps == nil {
		if l.solution.Size() == 0 {
			l.Outcome = Ambiguous
			return
		}
		cell, _ := l.coach.Narrowest()
		if target != nil {
			cell = *target
		}
		steps = []hints.Step{l.coach.Reveal(cell, l.solution.At(cell))}
	}
	for _, step := range steps {
		l.Steps = append(l.Steps, l.told(step))
		l.coach.Make(step)
	}
	l.noteIfSolved()
}

func (l *lesson) told(s hints.Step) Step {
	story := l.coach.Tell(s)
	step := Step{
		Technique: Technique(s.Technique), Score: float64(s.Score), Look: story.Look, Text: story.Text,
		Place: l.candidates(s.Ones), Eliminate: l.candidates(s.Zeros),
		Cells: slices.Clone(story.Cells), Pattern: l.candidates(story.Pattern),
		Houses: cloneHouses(story.Houses), Clues: cloneClues(story.Clues),
	}
	for _, link := range story.Links {
		step.Links = append(step.Links, Link{
			Candidate: Candidate{link.Cell, link.Digit}, Holds: link.Holds, Supposed: link.Supposed, Contradiction: link.Contradiction,
			Depth: link.Depth, Text: link.Text, Gone: l.candidates(link.Gone),
			Cells: slices.Clone(link.Cells), Houses: cloneHouses(link.Houses), Clues: cloneClues(link.Clues),
		})
	}
	for _, row := range s.Rows {
		step.Constraints = append(step.Constraints, l.oracle.Rules().RowName(row))
	}
	for _, c := range story.Marks {
		if mark := l.game.Puzzle.Marks.At(c); mark != puzzles.Unmarked { // a player's own is not in the model
			step.Constraints = append(step.Constraints, formulation.MarkName(c, mark))
		}
	}
	return step
}

func (l *lesson) candidates(vars []bilp.Var) []Candidate {
	var all []Candidate
	for _, v := range vars {
		cell, digit := l.oracle.Rules().Meaning(v)
		all = append(all, Candidate{cell, digit})
	}
	return all
}

// The oracle keeps its own houses and clues.

func cloneHouses(houses []puzzles.House) (clones []puzzles.House) {
	for _, house := range houses {
		house.Cells = slices.Clone(house.Cells)
		clones = append(clones, house)
	}
	return clones
}

func cloneClues(clues []puzzles.Clue) (clones []puzzles.Clue) {
	for _, clue := range clues {
		clones = append(clones, clue.Clone())
	}
	return clones
}
