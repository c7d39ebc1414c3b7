package grid

import (
	"cmp"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/theme"
)

// sheet is what one call of Draw works from. Each stage has a type of its own:
// a plan reads the clues, a tracer lays their figures on the overlay, a ruler
// draws the lines, a painter the cells, and a stamper the badges in what room is left.
type sheet struct {
	Scene
	Layout
	canvas  canvas.Canvas
	theme   *theme.Theme
	puzzle  puzzles.Puzzle
	listed  puzzles.Grid[puzzles.Digits] // the given candidates
	overlay overlay
}

// Draw draws a scene in the top left corner of c.
func Draw(c canvas.Canvas, t *theme.Theme, l Layout, s Scene) { newPlan(c, t, l, s).draw() }

func (p *plan) draw() {
	tracer{p}.trace()
	ruler{p}.draw()
	for row := p.rows.first; row < p.rows.end(); row++ {
		for col := p.cols.first; col < p.cols.end(); col++ {
			painter{p}.drawCell(puzzles.Cell{Row: row, Col: col})
		}
	}
	stamper{p}.drawCrossings()
	stamper{p}.drawBadges()
	stamper{p}.drawLinkNumbers()
	p.drawMargins()
}

// inMargin reports whether the cursor has left the grid.
func (s Scene) inMargin() bool { return s.Spot != nil && !s.Spot.Within(s.Lights.Size()) }

// marksOf returns the small digits that a cell shows while it is empty.
func (s *sheet) marksOf(c puzzles.Cell) puzzles.Digits {
	marks := s.Game.Pencil.At(c)
	if s.Candidates.Size() > 0 {
		marks = s.Candidates.At(c)
	}
	if struck := at(s.Struck, c); marks != 0 || struck.Len() == 1 || s.scale.Height >= 3 || s.spills() {
		marks |= struck
	}
	return cmp.Or(marks, s.listed.At(c))
}

func (s *sheet) drawsLarge() bool { return s.scale.Height >= 5 && s.theme.Charset == canvas.Unicode }

func (s *sheet) digit(c puzzles.Cell) (puzzles.Digit, canvas.Style) {
	switch given, entry := s.puzzle.Givens.At(c), s.Game.Entries.At(c); {
	case given != 0:
		return given, s.theme.Given
	case entry != 0 && at(s.Solved, c):
		return entry, s.theme.Solved
	case entry != 0:
		return entry, s.theme.Entry
	default:
		return at(s.Proved, c), s.theme.Faint
	}
}

func (s *sheet) highlight(light Light) canvas.Style {
	switch t := s.theme; {
	case light&Cursor != 0 && light&Clash != 0:
		return t.BadCursor
	case light&Cursor != 0 && light&(Target|Selected) != 0:
		return t.Target.Over(t.Cursor)
	case light&Cursor != 0:
		return t.Cursor
	case light&Selected != 0:
		return t.Selected
	case light&Target != 0:
		return t.Target
	case light&Clash != 0:
		return t.Clash
	case light&Cause != 0:
		return t.Cause
	case light&Same != 0 && t.Tinted:
		return t.SameDigit
	default:
		return canvas.Style{}
	}
}
