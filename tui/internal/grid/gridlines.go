package grid

import (
	"image"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/grid/glyph"
)

// edge is the piece of grid line between two cells.
type edge struct {
	border glyph.Border
	style  canvas.Style
	rank   rank
}

// rank says what an edge is the outline of. A junction takes the style of its edge of the highest rank.
type rank int

const (
	offGrid rank = iota
	ofCell
	ofCage
	ofRegion
	ofHouse // or of a lit clue
	ofHint  // or of the selection, or of a finished grid's region
)

// gridLines draws the edges and their junctions.
type gridLines struct{ *drawing }

// drawGridLines visits the top left corner of each cell in view, and those just past the last row and
// column. At each it draws the junction, the edge that goes right from it and the edge that goes down:
//
//	upperLeft │ upper
//	──────────┼━━━━━━
//	     left ┃ cell
func drawGridLines(d *drawing) {
	g := gridLines{d}
	cs := d.theme.Charset
	rows, cols := &d.layout.Rows, &d.layout.Cols
	for row := rows.First(); row <= rows.End(); row++ {
		y, hasLineAbove := rows.LineBefore(row)
		for col := cols.First(); col <= cols.End(); col++ {
			x, hasLineLeft := cols.LineBefore(col)
			cell := puzzles.Cell{Row: row, Col: col}
			left := puzzles.Cell{Row: row, Col: col - 1}
			upper := puzzles.Cell{Row: row - 1, Col: col}
			upperLeft := puzzles.Cell{Row: row - 1, Col: col - 1}

			right, down := g.edge(upper, cell), g.edge(left, cell)
			if hasLineAbove && col < cols.End() {
				text := right.border.Horizontal(cs)
				for i := range d.scale.Width {
					d.canvas.Set(x+1+i, y, text, right.style)
				}
			}
			if hasLineLeft && row < rows.End() {
				text := down.border.Vertical(cs)
				for i := range d.scale.Height {
					d.canvas.Set(x, y+1+i, text, down.style)
				}
			}
			if hasLineAbove && hasLineLeft {
				g.drawJunction(image.Pt(x, y), g.edge(upperLeft, upper), right, down, g.edge(upperLeft, left))
			}
		}
	}
	g.drawCornerSlants()
}

// edge returns the edge between two cells, either of which may be off the grid. Its border comes from the
// regions, cages and houses that it parts. Its style may then be overruled, by each reason in rising rank.
func (g gridLines) edge(a, b puzzles.Cell) edge {
	t := g.theme
	hasA, hasB := a.Within(g.layout.Size()), b.Within(g.layout.Size())
	if !hasA && !hasB {
		return edge{}
	}
	isRim := !hasA || !hasB
	partsRegions := isRim || g.partsRegions(a, b)
	cagedA, cagedB := g.plan.cages.cover(a), g.plan.cages.cover(b)
	insideCage := cagedA && !g.plan.cages.separate(a, b)
	partsHouses := !insideCage && g.plan.outlined.separate(a, b)

	e := edge{border: glyph.Thin, style: t.ThinLine, rank: ofCell}
	switch {
	case partsRegions && insideCage:
		e.border = glyph.Broken
	case partsRegions:
		e = edge{border: glyph.Heavy, style: t.HeavyLine, rank: ofRegion}
	case g.scale.Compact: // A compact grid has a line inside a box only where scrolling cuts the box.
		e.border = glyph.None
	case insideCage:
		e.border = glyph.None
	case partsHouses:
		e.border = glyph.Double
	case cagedA || cagedB:
		e = edge{border: glyph.Thin, style: t.CageLine, rank: ofCage}
	}

	// A cage that has no neighbour here keeps its colour even on a region's border, so that it stands out.
	if !isRim && cagedA != cagedB {
		e.style = t.CageLine
	}
	// A compact grid lacks most of the lines of an outline, so it shows none.
	if !g.scale.Compact {
		if partsHouses {
			e.restyle(t.HouseLine, ofHouse)
		}
		if g.plan.lit.separate(a, b) {
			e.restyle(t.Accent, ofHouse)
		}
		if differing := at(g.scene.Lights, a) ^ at(g.scene.Lights, b); differing.has(Hinted | Selected) {
			e.restyle(canvas.Style{Fg: t.Hint.Fg}, ofHint)
		}
	}
	if g.scene.Finished && partsRegions {
		e.restyle(canvas.Style{Fg: t.Good.Fg}, ofHint)
	}
	return e
}

func (e *edge) restyle(style canvas.Style, r rank) {
	e.style = style
	e.rank = r
}

// partsRegions reports whether two cells of the grid are in different boxes, or regions of a jigsaw.
func (g gridLines) partsRegions(a, b puzzles.Cell) bool {
	p := &g.scene.Game.Puzzle
	return (hasBoxes(p.Boxes) || p.IsJigsaw()) && p.RegionOf(a) != p.RegionOf(b)
}

func (g gridLines) drawJunction(point image.Point, up, right, down, left edge) {
	faint := g.theme.ThinLine
	strongest := edge{style: faint, rank: offGrid}
	for _, e := range [...]edge{up, right, down, left} {
		if e.border != glyph.None && e.rank > strongest.rank {
			strongest = e
		}
	}
	// A character has one colour, so in a bright junction a faint edge would show as a bright stub.
	isBright := g.theme.Tinted && strongest.style != faint
	shown := func(e edge) glyph.Border {
		if isBright && e.border == glyph.Thin && e.style == faint {
			return glyph.None
		}
		return e.border
	}
	text := glyph.Junction(g.theme.Charset, shown(up), shown(right), shown(down), shown(left))
	g.canvas.Set(point.X, point.Y, text, strongest.style)
}

// drawCornerSlants replaces each inner junction that a diagonal house or sum runs through.
func (g gridLines) drawCornerSlants() {
	rows, cols := &g.layout.Rows, &g.layout.Cols
	for row := rows.First() + 1; row < rows.End(); row++ {
		for col := cols.First() + 1; col < cols.End(); col++ {
			slant := g.plan.cornerSlants.At(puzzles.Cell{Row: row, Col: col})
			if slant == 0 {
				continue
			}
			y, hasLineAbove := rows.LineBefore(row)
			x, hasLineLeft := cols.LineBefore(col)
			if hasLineAbove && hasLineLeft {
				g.canvas.Set(x, y, glyph.Line(g.theme.Charset, slant, puzzles.Thin), g.slantStyle())
			}
		}
	}
}
