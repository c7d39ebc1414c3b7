package grid

import (
	"cmp"
	"image"
	"slices"

	"oddoku/puzzles"
	"oddoku/tui/internal/grid/glyph"
	"oddoku/tui/internal/grid/overlay"
	"oddoku/tui/internal/theme"
)

// traceClues lays the lines and labels on the overlay. Inside a cell they will give way to digits, marks and
// brackets. On a grid line they show, so that a line can be followed through a full grid:
//
//	┼───┼───┼───┼
//	│◉2═══╗ ○   │    a bulb, a bend and a dot,
//	┼───┼17║┼───┼    a crossing that has made room for a caption,
//	│   │[6]│   │
//	┼───┼───╲───┼    and a diagonal step
//
// Each pass is made for all clues before the next starts, so that it can see what is in its way: caps cover
// lines, a dot keeps clear of lines and of labels on corners, and a line's letter goes where there is no dot.
func traceClues(d *drawing) {
	// Symbols and the numbers of a chain's links are not traced, but need the overlay to find free room.
	isNeeded := len(d.plan.traced) > 0 || len(d.scene.BareEdges) > 0 ||
		len(d.plan.symbols) > 0 || d.scene.Links.Size() > 0
	if !isNeeded {
		return
	}
	d.overlay = overlay.New(d.layout.Frame())

	pass := func(wanted func(puzzles.ClueShape) bool, trace func(*styledClue)) {
		for i := range d.plan.traced {
			if c := &d.plan.traced[i]; wanted(c.shape) {
				trace(c)
			}
		}
	}
	isOnCorner := func(shape puzzles.ClueShape) bool { return shape == puzzles.OnCorner }
	isOnEdge := func(shape puzzles.ClueShape) bool { return shape == puzzles.OnEdge }
	lines, labels := lineTracer{d}, labeller{d}
	pass(isLine, lines.traceLine)
	pass(isLine, lines.traceCaps)
	pass(isOnCorner, labels.labelCorner)
	pass(isOnEdge, labels.labelEdge)
	labels.labelBareEdges()
	pass(isLine, labels.labelLine)
}

// The sizes of broad lines, in the overlay's pixels, of which a cell's height has two to a row.
const (
	halfWidthPerRow = 0.42 // so a line is about two fifths as broad as its cell is high
	bulbOverhang    = 0.2  // how far a bulb's radius goes beyond half the cell's height
)

// lineTracer traces the clues that run from cell to cell.
type lineTracer struct{ *drawing }

// traceLine traces a line without its caps. Where lines are broad, thick ink is only paint, dashes run down
// the middle of their paint, and thin ink is only strokes. Elsewhere all three are strokes.
func (t lineTracer) traceLine(c *styledClue) {
	bulb, path := c.bulbAndPath()
	pen := c.pen
	isPainted := t.hasBroadLines() && c.look.Ink != puzzles.Thin
	if isPainted {
		t.paintPath(path, pen)
		pen.Stroke.Bg, pen.Crossing.Bg = 0, 0 // The paint is their background.
	}
	if !isPainted || c.look.Ink != puzzles.Thick {
		t.strokePath(path, c.look.Ink, pen)
	}
	// A draft of one cell with no cap would not show at all.
	if len(c.Cells) == 1 && c.look.First == puzzles.NoCap {
		start := symbol{cell: bulb[0], glyph: glyph.Point(t.theme.Charset), style: pen.Stroke}
		t.plan.symbols = append(t.plan.symbols, start)
	}
}

// paintPath paints a broad line: a bar for each step, and a disc in each cell to round the bends and ends.
func (t lineTracer) paintPath(path []puzzles.Cell, pen theme.Pen) {
	halfWidth := float64(t.scale.Height) * halfWidthPerRow
	for i, c := range path {
		centre := t.layout.Centre(c)
		t.overlay.PaintDisc(t.layout.Rect(c), centre, halfWidth, pen.Band)
		if i > 0 {
			t.overlay.PaintBar(t.layout.Centre(path[i-1]), centre, halfWidth, pen.Band)
		}
	}
}

// strokePath traces a line in characters, which join up where lines meet. A step has three kinds of point:
//
//	│   ╺━━━━━━━╸   │    the centres of its two cells (c), which it leaves in one direction each,
//	    c...x...c        the crossing of the grid line between them (x), and the points on the way (.)
func (t lineTracer) strokePath(path []puzzles.Cell, ink puzzles.Ink, pen theme.Pen) {
	stroke := func(point image.Point, directions glyph.Directions) {
		char := t.overlay.At(point)
		char.Line |= directions
		char.Ink = ink
		char.Style = pen.Stroke
	}
	for i := 1; i < len(path); i++ {
		a, b := path[i-1], path[i]
		if !a.Touches(b) {
			continue
		}
		from, to := t.layout.Centre(a), t.layout.Centre(b)
		crossing := t.layout.Between(a, b)
		through := glyph.Joining(a, b)
		stroke(from, glyph.Towards(a, b))
		stroke(to, glyph.Towards(b, a))
		if !t.scale.Compact {
			stroke(crossing, through)
			t.overlay.At(crossing).Style = pen.Crossing
		}
		for _, centre := range [...]image.Point{from, to} {
			// There is one point to a row, or one to a column if the step is horizontal.
			way := centre.Sub(crossing)
			points := cmp.Or(abs(way.Y), abs(way.X))
			for k := 1; k < points; k++ {
				stroke(crossing.Add(way.Mul(k).Div(points)), through)
			}
		}
	}
}

func abs(n int) int { return max(n, -n) }

// traceCaps marks the two ends of a line.
func (t lineTracer) traceCaps(c *styledClue) {
	bulb, path := c.bulbAndPath()
	t.traceCap(c.look.First, bulb, 0, c.pen)
	last := len(path) - 1
	if last > 0 && path[last-1].Touches(path[last]) {
		t.traceCap(c.look.Last, path[last:], glyph.Towards(path[last-1], path[last]), c.pen)
	}
}

// traceCap marks one end of a line. A hollow cap is drawn around the digits where cells are tall. Any other
// becomes a symbol in each of its cells.
func (t lineTracer) traceCap(kind puzzles.Cap, cells []puzzles.Cell, heading glyph.Directions, pen theme.Pen) {
	if kind == puzzles.NoCap {
		return
	}
	if box, ok := t.roomForOutline(kind, cells); ok {
		t.traceOutline(kind, box, pen)
		return
	}
	if kind == puzzles.Disc && t.hasBroadLines() {
		radius := float64(t.scale.Height) + bulbOverhang
		t.overlay.PaintDisc(t.layout.Rect(cells[0]), t.layout.Centre(cells[0]), radius, pen.Band)
	}
	t.strokePath(cells, puzzles.Thick, pen) // This joins the cells of a pill.

	text := glyph.Cap(t.theme.Charset, kind, heading)
	for _, cell := range cells {
		// Branches of one line share their bulb.
		isSame := func(other symbol) bool { return other.cell == cell && other.glyph == text }
		if !slices.ContainsFunc(t.plan.symbols, isSame) {
			end := symbol{cell: cell, glyph: text, style: pen.Stroke, heading: heading}
			t.plan.symbols = append(t.plan.symbols, end)
		}
		if kind != puzzles.Arrowhead && !t.hasBroadLines() {
			t.plan.tints.Set(cell, pen.Tint)
		}
	}
}

// roomForOutline returns the box in which a cap can be drawn around its digits. The cap must be hollow, and
// its cells must be tall, lie in a straight row, and have no outline of another kind.
func (t lineTracer) roomForOutline(kind puzzles.Cap, cells []puzzles.Cell) (box image.Rectangle, ok bool) {
	isHollow := kind == puzzles.Ring || kind == puzzles.Diamond
	if !isHollow || !t.scale.IsTall() {
		return box, false
	}
	for _, c := range cells {
		box = box.Union(t.layout.Rect(c))
	}
	isStraight := box.Dx() <= t.scale.Width || box.Dy() <= t.scale.Height
	corner := t.overlay.At(box.Min).Glyph
	isTaken := corner != "" && corner != glyph.Outline(t.theme.Charset, kind)[0][0]
	return box, isStraight && !isTaken
}

// traceOutline draws a ring, a pill or a diamond just inside a box, and wipes out the lines within it.
func (t lineTracer) traceOutline(kind puzzles.Cap, box image.Rectangle, pen theme.Pen) {
	pieces := glyph.Outline(t.theme.Charset, kind)
	for y := box.Min.Y; y < box.Max.Y; y++ {
		row := pieces[firstMiddleOrLast(y, box.Min.Y, box.Max.Y)]
		for x := box.Min.X; x < box.Max.X; x++ {
			char := t.overlay.At(image.Pt(x, y))
			char.Line = 0
			char.Glyph = row[firstMiddleOrLast(x, box.Min.X, box.Max.X)]
			char.Style = pen.Stroke
		}
	}
}

// firstMiddleOrLast returns 0, 1 or 2, for where i lies in a range.
func firstMiddleOrLast(i, from, to int) int {
	switch i {
	case from:
		return 0
	case to - 1:
		return 2
	default:
		return 1
	}
}
