// Package hints turns deductions into steps that a player can follow: it tries
// them from easy to hard, names them from the kinds of constraint that they
// use, and tells them in sentences.
//
//	coach.go   the way to the next digit, less the steps that it does not need
//	ladder.go  the order of the techniques
//	single.go, cover*.go, pattern*.go, sum*.go, clue.go, chain*.go  each finds and tells one pattern
//	reasons.go why a candidate is gone
//	words.go   lists and names
package hints

import (
	"context"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/deduce"
	"oddoku/solver/internal/formulation"
	"oddoku/solver/internal/proof"
)

// Score is how hard a step is, on the scale of Sudoku Explainer.
type Score float64

// Step is a deduction with its name.
type Step struct {
	deduce.Deduction
	Technique string
	Score     Score

	tell func() Story // speaks of the grid as it stands, so is called just before the step is made
}

// Story is a step in words.
type Story struct {
	Look    string
	Text    string
	Cells   []puzzles.Cell
	Houses  []puzzles.House
	Clues   []puzzles.Clue
	Pattern []bilp.Var     // the candidates that the reasoning rests on
	Links   []Link         // if it supposes something
	Marks   []puzzles.Cell // whose parity marks the proof cites
}

// Coach leads through one game.
type Coach struct {
	// Solution, if it is the only one, spares the search for chains against true candidates.
	Solution puzzles.Grid[puzzles.Digit]

	f      *formulation.Formulation
	puzzle puzzles.Puzzle // with the player's entries among its clues
	pencil puzzles.Grid[puzzles.Digits]
	known  *deduce.Assignment
	ladder []rung

	prover   *proof.Prover            // built when first needed
	passages []passage                // for each of its relations
	tablesOf [fish + 1][]deduce.Table // by shape, built when first needed
	sums     []*sum                   // of cages and magic lines
}

// NewCoach starts from the candidates that the clues leave. They must be true of some solution.
func NewCoach(f *formulation.Formulation, p puzzles.Puzzle) *Coach {
	c := &Coach{f: f, puzzle: p, known: deduce.NewAssignment(f.InX())}
	clues := f.Assume(nil, p)
	for _, meaning := range f.Meanings {
		for _, relation := range meaning.Relations {
			if allowed, ok := relation.(puzzles.Allowed); ok && meaning.Rule.Shape() == puzzles.OnCell {
				clues = f.Restrict(clues, allowed.Cell, allowed.Digits)
			}
		}
	}
	for _, l := range clues {
		if l.IsOne() {
			c.known.SetOne(l.Var())
		} else {
			c.known.SetZero(l.Var())
		}
	}
	c.ladder = c.newLadder()
	return c
}

// Restrict keeps an empty cell to some digits, on the word of the player's pencil
// marks. They must include that of a solution.
func (c *Coach) Restrict(cell puzzles.Cell, digits puzzles.Digits) {
	if c.pencil.Size() == 0 {
		c.pencil = puzzles.NewGrid[puzzles.Digits](c.f.Size)
	}
	if earlier := c.pencil.At(cell); earlier != 0 {
		digits &= earlier
	}
	c.pencil.Set(cell, digits)
	for _, l := range c.f.Restrict(nil, cell, digits) {
		c.known.SetZero(l.Var())
	}
}

// Candidates returns the digits that a cell can still take, or none if it is filled.
func (c *Coach) Candidates(cell puzzles.Cell) puzzles.Digits {
	if c.known.Left(c.f.CellRow(cell)) == 0 {
		return 0
	}
	return puzzles.Digits(c.known.Offer(c.f.CellRow(cell)))
}

// Narrowest returns an empty cell with the fewest candidates, or false if the grid is full.
func (c *Coach) Narrowest() (best puzzles.Cell, found bool) {
	fewest := c.f.Size + 1
	for cell := range c.puzzle.Givens.All() {
		if left := c.known.Left(c.f.CellRow(cell)); 0 < left && left < fewest {
			best, fewest, found = cell, left, true
		}
	}
	return best, found
}

// Plan returns the steps to the next digit, or to that of the target cell if
// there is one, using none harder than the ceiling. It returns nil if logic
// does not get there, or the context ends. What is known stays as it is.
func (c *Coach) Plan(ctx context.Context, target *puzzles.Cell, ceiling Score) []Step {
	reaches := func(s Step) bool {
		return len(s.Ones) > 0 && (target == nil || c.cellOf(s.Ones[0]) == *target)
	}
	step, found := c.easiest(ctx, target, ceiling)
	if found && reaches(step) {
		return []Step{step}
	}

	start := c.known
	c.known = start.Clone()
	defer func() { c.known = start }()
	var steps []Step
	for ; found; step, found = c.easiest(ctx, target, ceiling) {
		steps = append(steps, step)
		if reaches(step) {
			return c.retake(ctx, needed(steps, start), start)
		}
		c.known.Apply(step.Deduction)
	}
	return nil
}

// needed keeps the last step, the steps that fixed its premises, and so on back.
func needed(steps []Step, start *deduce.Assignment) []Step {
	fixedBy := map[bilp.Var]int{}
	note := func(v bilp.Var, step int) {
		if _, noted := fixedBy[v]; !noted && start.Value(v) == deduce.Open {
			fixedBy[v] = step
		}
	}
	for i, step := range steps {
		for _, v := range step.Zeros {
			note(v, i)
		}
		for _, v := range step.Ones {
			for _, row := range start.Columns.Of(v) {
				for _, rival := range start.Vars(row) {
					note(rival, i)
				}
			}
		}
	}

	keep := make([]bool, len(steps))
	keep[len(steps)-1] = true
	var kept []Step
	for i, step := range slices.Backward(steps) {
		if !keep[i] {
			continue
		}
		kept = append(kept, step)
		for _, v := range step.Premises {
			if j, ok := fixedBy[v]; ok && j < i {
				keep[j] = true
			}
		}
	}
	slices.Reverse(kept)
	return kept
}

// retake finds each step again on the grid that the kept steps leave. There its
// reasoning may also reach candidates that a dropped step had removed.
func (c *Coach) retake(ctx context.Context, steps []Step, start *deduce.Assignment) []Step {
	c.known = start.Clone()
	patterns := slices.Concat(c.ladder[:len(c.ladder)-1], c.expertRungs()) // a chain rules out just what it supposes
	for i, step := range steps {
		for _, r := range patterns {
			if r.score != step.Score || len(step.Ones) > 0 {
				continue
			}
			for again := range r.steps(ctx, r.score) {
				same := again.Technique == step.Technique && slices.Equal(again.Rows, step.Rows)
				if same && widens(again.Zeros, steps[i].Zeros) && !forestalls(again, steps[i+1:]) {
					steps[i] = again
					break
				}
			}
		}
		c.known.Apply(steps[i].Deduction)
	}
	return steps
}

// forestalls reports whether a step rules out something that later ones are to.
func forestalls(step Step, later []Step) bool {
	return slices.ContainsFunc(later, func(next Step) bool {
		return slices.ContainsFunc(next.Zeros, func(v bilp.Var) bool { return slices.Contains(step.Zeros, v) })
	})
}

// widens reports whether wide has all of narrow, and more.
func widens(wide, narrow []bilp.Var) bool {
	return len(wide) > len(narrow) && !slices.ContainsFunc(narrow, func(v bilp.Var) bool { return !slices.Contains(wide, v) })
}

// Tell puts a step into words. It must be the next step to be made.
func (c *Coach) Tell(s Step) Story { return s.tell() }

// Make applies a step to what is known.
func (c *Coach) Make(s Step) { c.known.Apply(s.Deduction) }

// Reveal is the step of last resort, which takes a digit from the solution.
func (c *Coach) Reveal(cell puzzles.Cell, digit puzzles.Digit) Step {
	return Step{
		Deduction: deduce.Deduction{Ones: []bilp.Var{c.f.X(cell, digit)}},
		Technique: "Reveal",
		Score:     revealScore,
		tell: func() Story {
			return Story{
				Look:  "The search for a reason ran out of time. The solution can give you " + cell.String() + ".",
				Text:  "The search for a reason ran out of time, so this digit is taken from the solution: " + cell.String() + " is " + digit.String() + ".",
				Cells: []puzzles.Cell{cell},
			}
		},
	}
}
