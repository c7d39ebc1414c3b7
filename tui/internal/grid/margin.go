package grid

import (
	"maps"
	"slices"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/grid/geometry"
	"oddoku/tui/internal/grid/glyph"
)

// drawMargins writes the clues that stand outside the grid, and the cursor if it is there.
func drawMargins(d *drawing) {
	if len(d.plan.inMargin) == 0 && !d.scene.cursorInMargin() {
		return
	}
	texts := marginTexts(d)
	// A long text can run over its neighbour, so the order must not be that of a map.
	for _, place := range slices.SortedFunc(maps.Keys(texts), puzzles.Cell.Compare) {
		if !d.layout.Shows(place) {
			continue
		}
		text := texts[place]
		left := puzzles.Cell{Row: place.Row, Col: place.Col - 1}
		right := puzzles.Cell{Row: place.Row, Col: place.Col + 1}
		hasNeighbour := texts[left] != nil || texts[right] != nil
		cornerToCorner := d.layout.Rect(place).Dx() + 1
		// Where there is room for only one of several clues, a plus stands for the rest.
		if len(text) > 1 && hasNeighbour && d.theme.Measure(text...) > cornerToCorner {
			text = canvas.Line{text[0], d.theme.Faint.Span("+")}
		}
		drawInMargin(d, place, text)
	}
}

// marginTexts returns the text for each place in the margin that has clues or the cursor. Clues that share
// a place stand side by side, each on the side to which it points: ↙12 7↘. A draft hides the others.
func marginTexts(d *drawing) map[puzzles.Cell]canvas.Line {
	texts := map[puzzles.Cell]canvas.Line{}
	space := canvas.Span{Text: " "}
	for _, c := range d.plan.inMargin {
		place := c.Margin()
		text := c.pen.Sign.Span(glyph.MarginText(d.theme.Charset, c.Clue, c.label))
		switch others := texts[place]; {
		case others == nil, c.Equal(d.scene.Draft):
			texts[place] = canvas.Line{text}
		case c.Step().Col < 0:
			texts[place] = append(canvas.Line{text, space}, others...)
		default:
			texts[place] = append(others, space, text)
		}
	}
	if d.scene.cursorInMargin() && texts[*d.scene.Spot] == nil {
		texts[*d.scene.Spot] = canvas.Line{{Text: ""}}
	}
	return texts
}

// drawInMargin writes a text at one place. It is centred above or below the grid. Beside the grid it keeps
// close to the border, with a blank between the two if there is room.
func drawInMargin(d *drawing, place puzzles.Cell, text canvas.Line) {
	r := d.layout.Rect(place)
	if d.scene.cursorInMargin() && *d.scene.Spot == place {
		d.canvas.Sub(r).Fill(d.theme.Cursor)
		for i := range text {
			text[i].Style = d.theme.Cursor
		}
	}
	width := d.theme.Measure(text...)
	var x int
	switch place.Col {
	case geometry.BeforeGrid:
		x = max(r.Min.X, r.Max.X-len(" ")-width)
	case d.layout.Size():
		x = min(r.Min.X+len(" "), r.Max.X-width)
	default:
		x = r.Min.X + r.Dx()/2 - width/2
	}
	d.canvas.Print(x, r.Min.Y+(r.Dy()-1)/2, text...)
}
