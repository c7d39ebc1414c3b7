package technique

import (
	"context"
	"iter"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/deduce"
	"oddoku/solver/internal/hints/position"
)

// Finder yields each use of a technique in a position, always in the same order. It
// only reads the position. A finder that can take long stops when the context ends.
type Finder func(context.Context, *position.Position) iter.Seq[Finding]

// Finding is one use of a technique. It has no name and usually no score, because
// the coach takes those from the table.
type Finding struct {
	// Deduction is what follows, and from which constraints. It must place a digit or
	// remove a candidate.
	deduce.Deduction
	// Tell puts the finding into words. Most findings are never told, so the words
	// wait for this call. It comes just before the step is made, and the position may
	// by then have more candidates than the finder saw, or fewer. So Tell speaks only
	// of the position as it stands and of what the premises guarantee.
	Tell func() Story

	// The other fields are for the few finders that need them.

	Variant Variant      // which of the technique's variants this is, if any
	Rule    puzzles.Rule // the rule of the clue, for a technique that is named after it
	Score   Score        // set only if it depends on the finding, as on a chain's length
	Subtle  bool         // whether it is harder to see than the finder's others; see [Plain]
}

// Plain returns a finder that leaves out the subtle findings of another. The table
// can then try the plain ones at a lower score.
func Plain(find Finder) Finder {
	return func(ctx context.Context, p *position.Position) iter.Seq[Finding] {
		return func(yield func(Finding) bool) {
			for finding := range find(ctx, p) {
				if !finding.Subtle && !yield(finding) {
					return
				}
			}
		}
	}
}

// Story is a finding in words, with what the screen lights up while it is read.
type Story struct {
	Look    string          // a sentence that says where to look, without the answer
	Text    string          // the reasoning, in full sentences
	Cells   []puzzles.Cell  // the cells that the text speaks of
	Houses  []puzzles.House // the houses that it speaks of
	Clues   []puzzles.Clue  // the clues that it speaks of
	Pattern []bilp.Var      // the candidates that the reasoning rests on
	Links   []ToldLink      // the links of a chain or a proof by cases
	Marks   []puzzles.Cell  // the cells whose parity marks count among the cited constraints
}

// ToldLink is one link of a chain or a proof by cases, in words. It becomes a
// solver.Link, which documents the fields.
type ToldLink struct {
	Cell          puzzles.Cell
	Digit         puzzles.Digit
	Holds         bool
	Supposed      bool
	Contradiction bool
	Depth         int
	Text          string
	Gone          []bilp.Var
	Cells         []puzzles.Cell
	Houses        []puzzles.House
	Clues         []puzzles.Clue
}
