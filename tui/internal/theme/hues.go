package theme

import (
	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
)

// Pen is what a clue is drawn with.
type Pen struct {
	Stroke canvas.Style // for its characters
	Band   canvas.Color // a tint that digits can be read on; none unless the theme is tinted
}

// Pen returns the pen for a rule's hue. A hue with no case here is grey.
func (t *Theme) Pen(hue puzzles.Hue) Pen {
	pens := map[puzzles.Hue]Pen{
		puzzles.Grey: {canvas.Style{Fg: t.Pencil.Fg}, t.Regions[len(t.Regions)-1].Bg},
	}
	if pen, known := pens[hue]; known {
		return pen
	}
	return pens[puzzles.Grey]
}

// LitPen is for a clue that is pointed at.
func (t *Theme) LitPen() Pen { return Pen{t.Accent, t.Chosen.Bg} }

// DraftPen is for a clue that is being traced.
func (t *Theme) DraftPen() Pen { return Pen{t.Hint, t.Selected.Bg} }

// BrokenPen is for a clue that cannot hold.
func (t *Theme) BrokenPen() Pen { return Pen{t.Bad, t.Clash.Bg} }
