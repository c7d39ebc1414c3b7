package library

import (
	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/grid"
	"oddoku/tui/internal/prose"
	"oddoku/tui/internal/theme"
)

// newPuzzleList returns a list of games, each with a picture of its board.
func newPuzzleList(title string, length int, entry func(i int) (puzzles.Game, dialog.Row), choose func(i int)) dialog.Dialog {
	row := func(i int) dialog.Row {
		g, row := entry(i)
		row.Detail = g.Puzzle.Kind() + prose.Byline(g.Puzzle)
		return row
	}
	preview := func(c canvas.Canvas, t *theme.Theme, i int) {
		g, _ := entry(i)
		c.Print(2, 0, t.Shorten(c.Width()-2, t.Faint.Span(row(i).Detail))...)
		drawPreview(c.Sub(canvas.Rect(0, 1, c.Width(), c.Height()-1)), t, g)
	}
	return dialog.NewList(title, length, row, preview, choose)
}

func drawPreview(c canvas.Canvas, t *theme.Theme, g puzzles.Game) {
	var layout grid.Layout
	for _, scale := range grid.Scales(g.Puzzle) {
		layout = grid.NewLayout(g.Puzzle, scale)
		if !scale.ForMarks && layout.Fits(c.Width(), c.Height()) {
			break
		}
	}
	grid.Draw(c, t, layout.Within(c.Width(), c.Height(), puzzles.Cell{}, puzzles.Cell{}), grid.NewScene(g))
}
