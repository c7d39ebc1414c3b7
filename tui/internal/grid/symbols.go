package grid

import (
	"cmp"
	"image"
	"slices"
	"unicode/utf8"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/grid/glyph"
)

// A symbol is a character that says what a cell is to a clue: a bulb, an arrowhead, the letter of an indexer.
// It has no place of its own, and takes the best one that the cell's digits leave.
type symbol struct {
	cell    puzzles.Cell
	glyph   string
	style   canvas.Style
	heading glyph.Directions // the way that a line is going as it ends here, if it does
	aside   bool             // it would rather leave the middle of the cell to a digit or a cap

	left, right string // chevrons that stand around the digit in place of the glyph, if there is room
}

// tintSymbol returns the symbol that tells which rule has tinted a cell.
func tintSymbol(cs canvas.Charset, look puzzles.Look, cell puzzles.Cell, style canvas.Style) symbol {
	s := symbol{
		cell:  cell,
		glyph: cmp.Or(look.Letter, glyph.Cap(cs, look.First, 0)),
		style: style,
		aside: true,
	}
	s.left, s.right = glyph.Chevrons(cs, look.First)
	return s
}

// A dotNumber is the number of a dot on a vertical edge, which has to go in one of the dot's two cells.
type dotNumber struct {
	dot   image.Point
	text  string
	style canvas.Style
}

// drawSymbols draws the numbers of dots, the latest first, and then the symbols.
func drawSymbols(d *drawing) {
	p := placer{d}
	for _, number := range slices.Backward(d.plan.dotNumbers) {
		p.write(p.roomBesideDot(number), number.text, number.style)
	}
	for _, s := range d.plan.symbols {
		if !d.layout.Shows(s.cell) {
			continue
		}
		if left, right, found := p.roomForChevrons(s); found {
			p.write(left, s.left, s.style)
			p.write(right, s.right, s.style)
		} else if point, found := p.roomForSymbol(s); found {
			p.write(point, s.glyph, s.style)
		}
	}
}

// placer finds room for small texts after the cells are drawn, and writes them there.
type placer struct{ *drawing }

// write writes on whatever background is there, and reserves the characters. In a highlighted cell the text
// takes the highlight's style, to stay legible.
func (p placer) write(point image.Point, text string, style canvas.Style) {
	if !point.In(p.overlay.Bounds()) {
		return
	}
	if c, ok := p.layout.CellAt(point); ok && point.In(p.layout.Rect(c)) {
		style.Bg = cmp.Or(style.Bg, p.overlay.At(point).Paint())
		style = cmp.Or(p.highlight(c), style)
	}
	end := p.canvas.Print(point.X, point.Y, style.Span(text))
	p.overlay.Reserve(point, end)
}

// roomBesideDot returns a place to the right of a dot or to its left. Between two full cells the number takes
// the dot's own place.
func (p placer) roomBesideDot(number dotNumber) image.Point {
	width := utf8.RuneCountInString(number.text)
	for _, shift := range [...]int{1, -width} {
		first := number.dot.Add(image.Pt(shift, 0))
		last := first.Add(image.Pt(width-1, 0))
		if p.overlay.IsFree(first) && p.overlay.IsFree(last) {
			return first
		}
	}
	return number.dot
}

// roomForChevrons finds two free characters on either side of a cell's digit, as far apart as they can be.
func (p placer) roomForChevrons(s symbol) (left, right image.Point, found bool) {
	if s.left == "" {
		return left, right, false
	}
	r := p.layout.Rect(s.cell)
	y := p.layout.Centre(s.cell).Y
	for inset := range p.scale.Width / 2 {
		left, right = image.Pt(r.Min.X+inset, y), image.Pt(r.Max.X-1-inset, y)
		hasGap := right.X-left.X > 1
		if hasGap && p.overlay.IsFree(left) && p.overlay.IsFree(right) {
			return left, right, true
		}
	}
	return left, right, false
}

// roomForSymbol looks for a place in the middle of the cell, then elsewhere in it, and last on the grid
// lines that belong to it. It keeps off lines where it can, except that the end of a line should be on one.
func (p placer) roomForSymbol(s symbol) (image.Point, bool) {
	if centre := p.layout.Centre(s.cell); !s.aside && p.overlay.IsFree(centre) {
		return centre, true
	}
	inside := p.freePlacesInside(s)
	if i := slices.IndexFunc(inside, p.isBlank); i >= 0 && s.heading == 0 {
		return inside[i], true
	}
	if len(inside) > 0 {
		return inside[0], true
	}
	if p.scale.Compact {
		return image.Point{}, false
	}
	around := p.placesAround(s.cell)
	if i := slices.IndexFunc(around, p.isBlank); i >= 0 {
		return around[i], true
	}
	return image.Point{}, false
}

// freePlacesInside lists the free places for a symbol in its cell, best first. The end of a line prefers the
// side from which the line comes, so that an arrowhead stays on its shaft.
func (p placer) freePlacesInside(s symbol) []image.Point {
	r := p.layout.Rect(s.cell)
	centre := p.layout.Centre(s.cell)
	var places []image.Point
	offer := func(point image.Point) {
		if point.In(r) && p.overlay.IsFree(point) {
			places = append(places, point)
		}
	}
	switch {
	case s.aside && p.scale.Height > 1:
		offer(r.Min)
	case s.heading == glyph.South && p.scale.IsTall():
		offer(image.Pt(centre.X, r.Min.Y))
	case s.heading == glyph.North && p.scale.IsTall():
		offer(image.Pt(centre.X, r.Max.Y-1))
	}
	side := image.Pt(-1, 0)
	if s.heading&(glyph.West|glyph.NorthWest|glyph.SouthWest) != 0 {
		side = image.Pt(1, 0)
	}
	for distance := 1; distance <= p.scale.Width/2; distance++ {
		offer(centre.Add(side.Mul(distance)))
		offer(centre.Sub(side.Mul(distance)))
	}
	offer(centre)
	return places
}

// placesAround lists the line above a cell, the junction before that, and the middle of the line on its left.
func (p placer) placesAround(c puzzles.Cell) []image.Point {
	r := p.layout.Rect(c)
	left, top := r.Min.X+lineLeft, r.Min.Y+lineAbove
	var places []image.Point
	for x := r.Min.X; x < r.Max.X; x++ {
		places = append(places, image.Pt(x, top))
	}
	return append(places, image.Pt(left, top), image.Pt(left, p.layout.Centre(c).Y))
}

// isBlank reports whether a character is free and has no line through it.
func (p placer) isBlank(point image.Point) bool {
	return p.overlay.IsFree(point) && !p.overlay.At(point).HasStroke()
}
