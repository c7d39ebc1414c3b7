package grid

import (
	"slices"
	"strconv"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
)

// ruler draws the lines of the grid, and what is written around it.
type ruler struct{ *plan }

func (r ruler) draw() {
	r.drawLines()
	r.drawDiagonals()
	r.drawNumbers()
	r.drawScrollArrows()
}

// edge is the line between two cells. Where edges meet, the junction takes the
// style of the one with the highest rank.
type edge struct {
	stroke stroke
	style  canvas.Style
	rank   int
}

func (r ruler) edge(a, b puzzles.Cell) edge {
	hasA, hasB := a.Within(r.size), b.Within(r.size)
	if !hasA && !hasB {
		return edge{}
	}
	border := !hasA || !hasB || (r.puzzle.IsJigsaw() || hasBoxes(r.puzzle)) && r.puzzle.RegionOf(a) != r.puzzle.RegionOf(b)
	cagesA, cagesB := r.groupsOf(r.cages, a), r.groupsOf(r.cages, b)
	inCage := len(cagesA) > 0 && slices.Equal(cagesA, cagesB)
	outline := !slices.Equal(r.groupsOf(r.outlined, a), r.groupsOf(r.outlined, b))

	e := edge{thin, r.theme.ThinLine, 1}
	switch {
	case border && inCage:
		e = edge{broken, r.theme.ThinLine, 1}
	case border:
		e = edge{heavy, r.theme.HeavyLine, 3}
	case r.scale.Compact: // only where scrolling cuts a box
		e.stroke = none
	case inCage:
		e.stroke = none
	case outline:
		e.stroke = double
	case len(cagesA)+len(cagesB) > 0:
		e = edge{thin, r.theme.CageLine, 2}
	}
	if hasA && hasB && (len(cagesA) == 0) != (len(cagesB) == 0) {
		e.style = r.theme.CageLine // even on a region's border, so that a lone cage stands out
	}
	if outline && !inCage && !r.scale.Compact {
		e.style, e.rank = r.theme.HouseLine, 4
	}
	if !slices.Equal(r.groupsOf(r.lit, a), r.groupsOf(r.lit, b)) && !r.scale.Compact {
		e.style, e.rank = r.theme.Accent, 4
	}
	if (at(r.Lights, a)^at(r.Lights, b))&(Hinted|Selected) != 0 && !r.scale.Compact {
		e.style = canvas.Style{Fg: r.theme.Hint.Fg}
		e.rank = 5
	}
	if r.Finished && border {
		e.style = canvas.Style{Fg: r.theme.Good.Fg}
		e.rank = 5
	}
	return e
}

func (r ruler) drawLines() {
	cs := r.theme.Charset
	for row := r.rows.first; row <= r.rows.end(); row++ {
		y, ruledAbove := r.rows.line(row)
		for col := r.cols.first; col <= r.cols.end(); col++ {
			x, ruledLeft := r.cols.line(col)
			// The four cells around the top left corner of this one.
			nw := puzzles.Cell{Row: row - 1, Col: col - 1}
			ne := puzzles.Cell{Row: row - 1, Col: col}
			sw, se := puzzles.Cell{Row: row, Col: col - 1}, puzzles.Cell{Row: row, Col: col}
			right, down := r.edge(ne, se), r.edge(sw, se)
			if ruledAbove && col < r.cols.end() {
				for i := range r.scale.Width {
					r.canvas.Set(r.cols.start(col)+i, y, right.stroke.across(cs), right.style)
				}
			}
			if ruledLeft && row < r.rows.end() {
				for i := range r.scale.Height {
					r.canvas.Set(x, r.rows.start(row)+i, down.stroke.down(cs), down.style)
				}
			}
			if ruledAbove && ruledLeft {
				r.drawJunction(x, y, [4]edge{r.edge(nw, ne), right, down, r.edge(nw, sw)})
			}
		}
	}
}

func (r ruler) drawJunction(x, y int, arms [4]edge) {
	strongest := edge{style: r.theme.ThinLine}
	for _, arm := range arms {
		if arm.stroke != none && arm.rank > strongest.rank {
			strongest = arm
		}
	}
	var strokes [4]stroke
	for i, arm := range arms {
		// A character has one colour, so a faint arm would show as a bright stub.
		if faint := arm.stroke == thin && arm.style == r.theme.ThinLine; !faint || strongest.style == r.theme.ThinLine || !r.theme.Tinted {
			strokes[i] = arm.stroke
		}
	}
	r.canvas.Set(x, y, junction(r.theme.Charset, strokes), strongest.style)
}

// drawDiagonals runs the houses and sums that lie aslant through the corners of their cells.
func (r ruler) drawDiagonals() {
	for c, slant := range r.cornerSlants.All() {
		if slant != 0 {
			r.drawOnCorner(c.Row, c.Col, slant.glyph(r.theme.Charset, puzzles.Thin))
		}
	}
}

func (r ruler) drawOnCorner(row, col int, glyph string) {
	y, ruledAbove := r.rows.line(row)
	x, ruledLeft := r.cols.line(col)
	if ruledAbove && ruledLeft && row > r.rows.first && row < r.rows.end() && col > r.cols.first && col < r.cols.end() {
		r.canvas.Set(x, y, glyph, r.slantStyle())
	}
}

// drawNumbers labels the rows and columns, with the cursor's picked out.
func (r ruler) drawNumbers() {
	cursor := puzzles.Cell{Row: -1, Col: -1}
	for c, light := range r.Lights.All() {
		if light&Cursor != 0 {
			cursor = c
		}
	}
	label := func(i, current int) canvas.Span {
		if i == current {
			return r.theme.Accent.Span(strconv.Itoa(i + 1))
		}
		return r.theme.Faint.Span(strconv.Itoa(i + 1))
	}
	for row := r.rows.first; row < r.rows.end(); row++ {
		number := label(row, cursor.Row)
		x := r.cols.origin - 1 - len(number.Text)
		if r.cols.before > 0 {
			x, number.Style.Attr = x+2, number.Style.Attr|canvas.Italic
		}
		y := r.rows.start(row) + (r.scale.Height-1)/2
		r.overlay.reserve(x, r.canvas.Print(x, y, number), y)
	}
	y := r.rows.before
	if inBorder := r.rows.origin == y; inBorder && (len(r.sums) > 0 || r.spills() || r.rows.before > r.rows.after) {
		y = r.frame().Max.Y - 1 // in the top border they would be taken for sums, marks or clues
	}
	for col := r.cols.first; col < r.cols.end(); col++ {
		number := label(col, cursor.Col)
		r.canvas.Print(r.cols.start(col)+r.scale.Width/2+1-len(number.Text), y, number)
	}
}

// drawScrollArrows marks each side on which the grid goes on.
func (r ruler) drawScrollArrows() {
	left := r.cols.origin
	top := r.rows.origin
	right := r.frame().Max.X - 1
	bottom := r.frame().Max.Y - 1
	x := r.cols.start(r.cols.first+r.cols.count/2) + r.scale.Width - 1
	y := r.rows.start(r.rows.first + r.rows.count/2)
	if r.spills() {
		x++ // on the junction, clear of the marks
	}
	arrow := func(hidden bool, x, y int, fancy, plain string) {
		if hidden {
			r.canvas.Set(x, y, r.theme.Pick(fancy, plain), r.theme.Accent)
		}
	}
	arrow(r.rows.first > 0, x, top, "▲", "^")
	arrow(r.rows.end() < r.size, x, bottom, "▼", "v")
	arrow(r.cols.first > 0, left, y, "◂", "<")
	arrow(r.cols.end() < r.size, right, y, "▸", ">")
}
