package hints

import (
	"context"
	"fmt"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/deduce"
	"oddoku/solver/internal/formulation"
	"oddoku/solver/internal/hints/position"
	"oddoku/solver/internal/hints/technique"
)

// Ceilings for [Coach.Plan], besides those of the levels.
const (
	// EasyCeiling allows no chain, nor any pattern that is as hard as one.
	EasyCeiling technique.Score = 3.9
	// NoCeiling allows every technique. It is the score of a Reveal.
	NoCeiling technique.Score = 10
)

// Inference is a finding that the coach has chosen, with the name and the score of its
// technique. Once told, it becomes a solver.Step.
type Inference struct {
	deduce.Deduction
	Technique string
	Score     technique.Score
	// Tell puts it into words. It speaks of the position as it stands, so it must be
	// called when this is the next inference to be made.
	Tell func() technique.Story
}

// Coach leads through one game. It is not safe for concurrent use.
type Coach struct{ position position.Editor }

// NewCoach starts from the candidates that the clues leave. The formulation is that of
// the puzzle's rules, and the puzzle, with the player's entries among its givens, must
// have a solution.
//
// Pass that solution if it is known to be the only one, and the zero Grid otherwise. It
// spares the search for chains against true candidates, and a proof by cases needs it.
func NewCoach(f *formulation.Formulation, p puzzles.Puzzle, solution puzzles.Grid[puzzles.Digit]) *Coach {
	return &Coach{position: position.New(f, p, solution)}
}

// Candidates returns the digits that a cell can still take, or none if it is filled.
func (c *Coach) Candidates(cell puzzles.Cell) puzzles.Digits { return c.position.Candidates(cell) }

// Narrowest returns the first empty cell with the fewest candidates, or false if the grid is full.
func (c *Coach) Narrowest() (narrowest puzzles.Cell, found bool) {
	p := c.position
	fewest := p.Size + 1
	for cell := range p.Puzzle.Cells() {
		if count := p.Known.Left(p.CellRow(cell)); 0 < count && count < fewest {
			narrowest, found = cell, true
			fewest = count
		}
	}
	return narrowest, found
}

// Restrict keeps an empty cell to some digits, on the word of the player's pencil
// marks. They must include the digit of a solution.
func (c *Coach) Restrict(cell puzzles.Cell, digits puzzles.Digits) { c.position.Restrict(cell, digits) }

// Make places the digit of an inference, or removes its candidates.
func (c *Coach) Make(inference Inference) { c.position.Apply(inference.Deduction) }

// Walk plans and makes one step after another, using none harder than the ceiling, and
// shows each to visit just before it is made. It reports whether that fills the grid.
func (c *Coach) Walk(ctx context.Context, ceiling technique.Score, visit func(Inference)) bool {
	cells := slices.Collect(c.position.Puzzle.Cells())
	for range c.position.CountEmpty(cells) { // Each plan places one digit.
		plan := c.Plan(ctx, nil, ceiling)
		if plan == nil {
			return false
		}
		for _, inference := range plan {
			visit(inference)
			c.Make(inference)
		}
	}
	return true
}

// Reveal is the step for when no reason has been found. It takes a digit from the solution.
func (c *Coach) Reveal(cell puzzles.Cell, digit puzzles.Digit) Inference {
	const apology = "The search for a reason ran out of time"
	story := technique.Story{
		Look:  fmt.Sprintf("%s. The solution can give you %s.", apology, cell),
		Text:  fmt.Sprintf("%s, so this digit is taken from the solution: %s is %s.", apology, cell, digit),
		Cells: []puzzles.Cell{cell},
	}
	return Inference{
		Deduction: deduce.Deduction{Ones: []bilp.Var{c.position.X(cell, digit)}},
		Technique: Reveal,
		Score:     NoCeiling,
		Tell:      func() technique.Story { return story },
	}
}
