package solver

import (
	"oddoku/puzzles"
	"oddoku/solver/internal/hints"
)

// Technique is the name that players use for a kind of step, such as
// "Hidden single" or "X-wing". docs/hints.md lists them.
type Technique string

// The two kinds of step that are not deductions.
const (
	Mistake Technique = "Mistake" // takes back a digit or a parity mark
	Reveal  Technique = "Reveal"  // takes a digit from the solution, when the search for a reason runs out of time
)

// ProofByCases is the technique that has suppositions within suppositions.
const ProofByCases Technique = hints.Cases

// Candidate is a digit in a cell.
type Candidate struct {
	Cell  puzzles.Cell
	Digit puzzles.Digit
}

// Step is a few constraints that, given the candidates left by the clues, the
// player and the steps before it, force a digit in or out.
type Step struct {
	Technique   Technique
	Score       float64 // how hard it is, on the scale of [Grade]; 0 for a Mistake
	Look        string  // where to look, without the answer
	Text        string  // the reasoning
	Place       []Candidate
	Eliminate   []Candidate
	Cells       []puzzles.Cell  // that the reasoning speaks of
	Houses      []puzzles.House // likewise
	Clues       []puzzles.Clue  // likewise
	Pattern     []Candidate     // that it rests on, such as the corners of an X-wing
	Links       []Link          // if it supposes something, in the order told
	Constraints []string        // their names, as in the LP file

	takeBack func(puzzles.Game) // of a Mistake
}

// TooLong reports whether the step has more links than a person can follow. Its
// Text then says only how many.
func (s Step) TooLong() bool { return len(s.Links) > hints.MostWalked }

// Link is one sentence of a chain or a proof by cases. The first supposes the
// candidate that the step eliminates, and the last is a contradiction. After a
// deeper contradiction comes a link that rules out what was supposed there, and
// the links in between hold no longer.
type Link struct {
	Candidate
	Holds         bool // the cell takes the digit; else it does not
	Supposed      bool
	Contradiction bool // the candidate is then one of those whose loss makes it
	Depth         int  // the suppositions that it stands under, from 1
	Text          string
	Gone          []Candidate    // that it rules out, or needs earlier links to have ruled out
	Cells         []puzzles.Cell // of the sum or the part of a clue that it passes through
	Houses        []puzzles.House
	Clues         []puzzles.Clue
}

// Outcome says where a hint's steps lead.
type Outcome string

// The outcomes.
const (
	Advanced   Outcome = "advanced"   // to a digit, or they take back a mistake
	Solved     Outcome = "solved"     // to a full grid
	Ambiguous  Outcome = "ambiguous"  // no further: the puzzle has several solutions
	Unsolvable Outcome = "unsolvable" // nowhere: the clues have no solution
)

// Hint is some steps, in order.
type Hint struct {
	Steps   []Step
	Outcome Outcome
	// Pencil holds the player's marks as the steps read them, for drawing the steps.
	// It is 0 in a cell whose marks they pass over, and the zero Grid for a Mistake.
	Pencil puzzles.Grid[puzzles.Digits]
}

// Apply returns a copy of the game with the steps made: mistakes taken back,
// digits entered, and what they rule out removed from the pencil marks.
func (h Hint) Apply(g puzzles.Game) puzzles.Game {
	g = g.Clone()
	for _, step := range h.Steps {
		if step.takeBack != nil {
			step.takeBack(g)
		}
		for _, out := range step.Eliminate {
			g.Pencil.Set(out.Cell, g.Pencil.At(out.Cell)&^puzzles.DigitsOf(out.Digit))
		}
		for _, in := range step.Place {
			g.Enter(in.Cell, in.Digit)
		}
	}
	return g
}
