package practice

import (
	"oddoku/puzzles"
	"oddoku/solver"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/prose"
	"oddoku/tui/internal/theme"
)

// exercise is one step that the player is to find on a board that was made for it.
type exercise struct {
	drill solver.Drill
	start puzzles.Puzzle // the clues, and as further givens the entries that the board came with
	step  solver.Step
	made  bool // the board shows the step
}

// isAtStart reports whether the digits are those that the board came with. Pencil marks may differ.
func (e *exercise) isAtStart(g puzzles.Game) bool { return part.SameClues(g.WithEntries(), e.start) }

// isLeftBehind reports whether the player had made the step, and has gone on to a game
// with other digits than at the start.
func (e *exercise) isLeftBehind(g puzzles.Game) bool { return e.made && !e.isAtStart(g) }

func (e *exercise) story(t *theme.Theme) prose.Section {
	title := canvas.Line{t.Hint.Span("Practice"), t.Faint.Span(" · "), t.Strong.Span(string(e.drill.Technique))}
	if e.made {
		return prose.Section{
			title,
			t.Good.Line("✓ The step is made."),
			prose.Advice(t, "Play on, or press `:` and type practise for another."),
		}
	}
	advice := "Find it here. `H` says where to look."
	if len(e.step.Place) == 0 {
		advice = "Strike marks with `p`. `H` says where."
	}
	return prose.Section{title, t.Text.Line(e.drill.About), prose.Advice(t, advice)}
}

// isMade reports whether a step's digits are entered or, if it has none, its candidates are struck.
func isMade(step solver.Step, g puzzles.Game) bool {
	if len(step.Place) > 0 {
		for _, placed := range step.Place {
			if g.Entries.At(placed.Cell) != placed.Digit {
				return false
			}
		}
		return true
	}
	for _, eliminated := range step.Eliminate {
		if !isStruck(eliminated, g) {
			return false
		}
	}
	return true
}

// isStruck reports whether a cell has another digit, or pencil marks without the candidate.
func isStruck(c solver.Candidate, g puzzles.Game) bool {
	if entry := g.Entries.At(c.Cell); entry != 0 {
		return entry != c.Digit
	}
	marks := g.Pencil.At(c.Cell)
	return marks != 0 && !marks.Has(c.Digit)
}
