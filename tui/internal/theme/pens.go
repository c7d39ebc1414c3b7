package theme

import (
	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
)

// Pen is what a clue is drawn with. It has colours for backgrounds only if the theme is tinted.
type Pen struct {
	Stroke    canvas.Style // for its lines and caps
	Crossing  canvas.Style // for where they cross the lines of the grid
	Sign      canvas.Style // for a dot, a letter, or a number in the margin
	Chip      canvas.Style // for digits that stand on the lines of the grid
	Band      canvas.Color // for a broad line that digits can be read on
	OtherBand canvas.Color // for a band that meets another of its hue
	Tint      canvas.Color // for a whole cell
}

// hue is one of the setters' colours, as an ink and as ever stronger backgrounds.
type hue struct {
	ink                            canvas.Color
	tint, band, otherBand, litBand canvas.Color
}

// hues is indexed by [puzzles.Hue].
type hues [puzzles.Pink + 1]hue

// Pen returns the pen for a rule's hue. A lit clue keeps its hue, and gains
// weight and a background.
func (t *Theme) Pen(name puzzles.Hue, lit bool) Pen {
	h := t.hues[name]
	stroke := canvas.Style{Fg: h.ink}
	pen := Pen{
		Stroke:    stroke,
		Crossing:  stroke,
		Sign:      t.Strong,
		Chip:      t.SameDigit,
		Band:      h.band,
		OtherBand: h.otherBand,
		Tint:      h.tint,
	}
	if !t.Tinted {
		pen.Chip = canvas.Style{Attr: canvas.Reverse}
	}
	if !lit {
		return pen
	}
	stroke.Attr = canvas.Bold
	return t.lit(pen, stroke, h.band, h.litBand)
}

// lit returns a pen that stands out. Without tints, attributes take the place of the backgrounds.
func (t *Theme) lit(pen Pen, stroke canvas.Style, background, band canvas.Color) Pen {
	pen.Stroke = stroke
	pen.Crossing = stroke
	pen.Band = band
	pen.Tint = background
	if t.Tinted {
		pen.Stroke.Bg = background
		pen.Crossing.Bg = background
		pen.Sign = t.Strong.Over(t.Chosen)
		pen.Chip = t.Tab
		return pen
	}
	pen.Crossing.Attr |= canvas.Reverse
	pen.Sign.Attr |= canvas.Underline // In reverse, a white dot would look black.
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
	return Pen{
		Stroke:    t.Bad,
		Crossing:  t.Bad,
		Sign:      t.Bad.Over(t.Clash),
		Chip:      t.BadCursor,
		Band:      t.Clash.Bg,
		OtherBand: t.Clash.Bg,
		Tint:      t.Clash.Bg,
	}
}

// Painted is the style of a cell that the player has coloured, in a tinted theme.
func (t *Theme) Painted(colour puzzles.Colour) canvas.Style {
	backgrounds := [puzzles.MaxColour]canvas.Color{
		t.hues[puzzles.Red].otherBand,
		t.hues[puzzles.Yellow].otherBand,
		t.hues[puzzles.Green].otherBand,
		t.hues[puzzles.Blue].otherBand,
		t.hues[puzzles.Pink].otherBand,
		t.hues[puzzles.Grey].tint, // A stronger grey would pass for a highlighted digit.
	}
	return canvas.Style{Fg: t.Chosen.Fg, Bg: backgrounds[colour-1]}
}
