package theme

import (
	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
)

// Pen is what a clue is drawn with. It has colours for backgrounds only if the theme is tinted.
type Pen struct {
	Stroke    canvas.Style // for its lines and caps
	Crossing  canvas.Style // where they cross the lines of the grid
	Sign      canvas.Style // for a dot, a letter, or a number in the margin
	Chip      canvas.Style // for digits that stand on the lines of the grid
	Band      canvas.Color // for a broad line that digits can be read on
	OtherBand canvas.Color // for one that meets another of its hue
	Tint      canvas.Color // for a whole cell
}

// hue is one of the setters' colours, at each strength that it is used in.
type hue struct{ ink, tint, band, other, glow canvas.Color }

type hues [puzzles.Pink + 1]hue

// Pen returns the pen for a rule's hue. A lit clue keeps its hue, and gains
// weight and a ground: without tints, its crossings are in reverse.
func (t *Theme) Pen(name puzzles.Hue, lit bool) Pen {
	h := t.hues[name]
	stroke := canvas.Style{Fg: h.ink}
	pen := Pen{stroke, stroke, t.Strong, t.SameDigit, h.band, h.other, h.tint}
	if !t.Tinted {
		pen.Chip = canvas.Style{Attr: canvas.Reverse}
	}
	if !lit {
		return pen
	}
	return t.lit(pen, canvas.Style{Fg: h.ink, Attr: canvas.Bold}, h.band, h.glow)
}

func (t *Theme) lit(pen Pen, stroke canvas.Style, ground, band canvas.Color) Pen {
	pen.Stroke = stroke
	pen.Crossing = stroke
	pen.Band = band
	pen.Tint = ground
	if t.Tinted {
		pen.Stroke.Bg, pen.Crossing.Bg = ground, ground
		pen.Sign = t.Strong.Over(t.Chosen)
		pen.Chip = t.Tab
		return pen
	}
	pen.Crossing.Attr |= canvas.Reverse
	pen.Sign.Attr |= canvas.Underline // in reverse, a white dot would look black
	pen.Chip.Attr |= canvas.Bold | canvas.Underline
	return pen
}

// DraftPen is for a clue that is being made.
func (t *Theme) DraftPen() Pen {
	pen := t.lit(t.Pen(puzzles.Grey, false), t.Hint, t.Selected.Bg, t.Selected.Bg)
	pen.Sign = t.Hint.Over(pen.Sign)
	return pen
}

// BrokenPen is for a clue that cannot hold.
func (t *Theme) BrokenPen() Pen {
	return Pen{t.Bad, t.Bad, t.Bad.Over(t.Clash), t.BadCursor, t.Clash.Bg, t.Clash.Bg, t.Clash.Bg}
}

// Painted is the ground of a cell that the player has coloured, in a tinted theme.
func (t *Theme) Painted(colour puzzles.Colour) canvas.Style {
	h := &t.hues
	grounds := [puzzles.MaxColour]canvas.Color{
		h[puzzles.Red].other, h[puzzles.Yellow].other, h[puzzles.Green].other, h[puzzles.Blue].other, h[puzzles.Pink].other,
		h[puzzles.Grey].tint, // any stronger, it would pass for a lit digit
	}
	return canvas.Style{Fg: t.Chosen.Fg, Bg: grounds[colour-1]}
}
