package solver

import (
	"oddoku/puzzles"
	"oddoku/solver/internal/hints"
	"oddoku/solver/internal/hints/chains"
)

// Technique is the name that players use for a kind of step, such as
// "Hidden single" or "X-wing". [Drills] lists and defines them.
type Technique string

// The two kinds of step that are not deductions.
const (
	Mistake Technique = hints.Mistake // takes back a digit or a parity mark
	Reveal  Technique = hints.Reveal  // takes a digit from the solution, when no reason is found in time
)

// ProofByCases is the technique that has suppositions within suppositions.
const ProofByCases Technique = hints.ProofByCases

// Candidate is a digit in a cell.
type Candidate struct {
	Cell  puzzles.Cell
	Digit puzzles.Digit
}

// Step is a few constraints that, given the candidates left by the clues, the
// player and the steps before it, force a digit in or out. Most callers need only
// Technique, Text, Place and Eliminate. Look, Cells, Houses, Clues and Pattern are
// meant for the screen, which lights them up.
type Step struct {
	Technique   Technique
	Score       float64         // how hard it is, on the scale of [Grade]; 0 for a Mistake
	Look        string          // a sentence that says where to look, without the answer
	Text        string          // the reasoning, in full sentences
	Place       []Candidate     // the digits that it enters
	Eliminate   []Candidate     // the candidates that it rules out
	Cells       []puzzles.Cell  // the cells that the reasoning speaks of
	Houses      []puzzles.House // the houses that it speaks of
	Clues       []puzzles.Clue  // the clues that it speaks of
	Pattern     []Candidate     // the candidates that it rests on, such as the corners of an X-wing
	Links       []Link          // the links in the order told, if it supposes something
	Constraints []string        // the names of the constraints that prove it, as in the LP file

	takeBack func(puzzles.Game) // erases what a Mistake is about; nil for any other step
}

// TooLong reports whether the step has more links than a person can follow. Its
// Text then says only how many.
func (s Step) TooLong() bool { return len(s.Links) > chains.MostWalked }

// Link is one sentence of a chain or a proof by cases. The first supposes the
// candidate that the step eliminates, and the last is a contradiction. After a
// deeper contradiction comes a link that rules out what was supposed there, and
// the links in between hold no longer. Gone, Cells, Houses and Clues are meant for
// the screen.
type Link struct {
	Candidate
	Holds         bool // whether the cell takes the digit, or loses it
	Supposed      bool // whether it is supposed, and does not follow from earlier links
	Contradiction bool // whether it ends a case; the candidate is then one whose loss leads to that
	Depth         int  // how many suppositions it stands under, from 1
	Text          string
	Gone          []Candidate     // the candidates that it rules out, or needs earlier links to have ruled out
	Cells         []puzzles.Cell  // the cells of the sum or the part of a clue that it passes through
	Houses        []puzzles.House // the houses that it speaks of
	Clues         []puzzles.Clue  // the clue that it passes through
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
	// Pencil holds the player's marks as the steps read them. It is 0 in a cell whose
	// marks they pass over, and the zero Grid for a Mistake. It is meant for the screen.
	Pencil puzzles.Grid[puzzles.Digits]
}

// Hardest returns the index of the first step with the highest score. It is meant
// for the screen.
func (h Hint) Hardest() (at int) {
	for i, step := range h.Steps {
		if step.Score > h.Steps[at].Score {
			at = i
		}
	}
	return at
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
