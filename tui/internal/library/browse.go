package library

import (
	"cmp"
	"context"
	"fmt"

	"oddoku/puzzles"
	"oddoku/puzzles/collection"
	"oddoku/puzzles/format"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/files"
	"oddoku/tui/internal/grid"
	"oddoku/tui/internal/jobs"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/prose"
	"oddoku/tui/internal/theme"
)

// showPicker opens the file picker. It touches no disk itself, so its folders are read in jobs.
func (l *Library) showPicker() {
	var picker *dialog.Picker
	readFolder := func(browse dialog.Browse) {
		l.screen.Start(jobs.DiskWork, "Reading the folder", func(context.Context, func(jobs.Update)) jobs.Update {
			folder := browse()
			return func() {
				isChosen := picker.Show(folder)
				if isChosen {
					l.screen.Send(part.Close{Dialog: picker})
				}
			}
		})
	}
	showAgain := func(problem string) {
		picker.Refuse(problem)
		l.screen.Show(picker)
	}
	picker = dialog.NewPicker(readFolder, func(text string) { l.load(text, showAgain) })
	picker.Start()
	l.screen.Show(picker)
}

func (l *Library) showCollection() {
	entries := collection.All()
	entry := func(i int) (puzzles.Game, dialog.Row) {
		return puzzles.NewGame(entries[i].Puzzle), dialog.Row{Name: entries[i].Name, Tag: entries[i].Level}
	}
	choose := func(i int) {
		l.openOrResume(format.Item{Game: puzzles.NewGame(entries[i].Puzzle)}, files.Origin{}, nil)
	}
	l.screen.Show(newPuzzleList("Built-in puzzles", len(entries), entry, choose))
}

func (l *Library) showFileList() {
	if l.fileList == nil {
		l.screen.Say(part.Neutral, "No file of several puzzles is open.", "`ctrl+o` opens one.")
		return
	}
	l.screen.Show(l.fileList)
}

// newBatchList returns the list of the puzzles in a file or a paste.
func newBatchList(batch files.Batch, choose func(i int)) dialog.Dialog {
	title := "Puzzles"
	if len(batch.Problems) > 0 {
		title = fmt.Sprintf("Puzzles (%d more unreadable)", len(batch.Problems))
	}
	entry := func(i int) (puzzles.Game, dialog.Row) {
		item := batch.Items[i]
		name := cmp.Or(item.Game.Puzzle.Title, fmt.Sprintf("Puzzle %d", i+1))
		return item.Game, dialog.Row{Name: name, Tag: fmt.Sprintf("line %d", item.Line)}
	}
	return newPuzzleList(title, len(batch.Items), entry, choose)
}

// puzzleEntry returns the game and the row at an index of a list.
type puzzleEntry func(i int) (puzzles.Game, dialog.Row)

// newPuzzleList returns a list of games, each with a picture of its grid.
func newPuzzleList(title string, length int, entry puzzleEntry, choose func(i int)) dialog.Dialog {
	row := func(i int) dialog.Row {
		g, row := entry(i)
		row.Detail = g.Puzzle.Kind() + prose.Byline(g.Puzzle)
		return row
	}
	preview := func(c canvas.Canvas, t *theme.Theme, i int) {
		const indent = 2
		c.Print(indent, 0, t.Shorten(c.Width()-indent, t.Faint.Span(row(i).Detail))...)
		belowDetail := c.Sub(canvas.Rect(0, 1, c.Width(), c.Height()-1))
		g, _ := entry(i)
		drawPreview(belowDetail, t, g)
	}
	return dialog.NewList(title, length, row, preview, choose)
}

// drawPreview draws a game at the largest scale that fits, leaving out the scales that are
// made for pencil marks. If none fits, it draws the top left corner at the smallest.
func drawPreview(c canvas.Canvas, t *theme.Theme, g puzzles.Game) {
	var layout grid.Layout
	for _, scale := range grid.Scales(g.Puzzle) {
		layout = grid.NewLayout(g.Puzzle, scale)
		if !scale.ForMarks && layout.Fits(c.Width(), c.Height()) {
			break
		}
	}
	var topLeft puzzles.Cell
	grid.Draw(c, t, layout.Within(c.Width(), c.Height(), topLeft, topLeft), grid.NewScene(g))
}
