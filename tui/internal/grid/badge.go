package grid

import (
	"cmp"
	"image"
	"slices"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
)

// twinLetters tell pairs of twins apart. Those that mean something else are left out.
const twinLetters = "ADEFGJKLNPQSTUWYZ"

// A badge is a character that says what a cell is: a bulb, an arrow's head, an
// indexer. It has no place of its own, and takes the best that the cell's digits leave.
type badge struct {
	cell   puzzles.Cell
	glyph  string
	style  canvas.Style
	pair   [2]string    // to stand around the digit instead, if there is room
	from   arms         // the way that a line goes as it ends here
	aside  bool         // it leaves the middle of the cell to others
	beside *image.Point // the dot whose number it is, in place of a cell
}

func cellBadge(cs canvas.Charset, f figure, c puzzles.Cell) badge {
	b := badge{cell: c, glyph: cmp.Or(f.Letter, capGlyph(cs, f.Look.First, 0)), style: f.pen.Stroke, aside: true}
	switch left, right := cs.Pick("‹", "<"), cs.Pick("›", ">"); f.Look.First {
	case puzzles.Inward:
		b.pair = [2]string{right, left}
	case puzzles.Outward:
		b.pair = [2]string{left, right}
	}
	return b
}

// stamper draws what must find room after the cells are written.
type stamper struct{ *plan }

func (s stamper) drawBadges() {
	for _, b := range s.badges {
		switch {
		case b.beside != nil:
			s.drawNumber(b)
		case !s.rows.shows(b.cell.Row) || !s.cols.shows(b.cell.Col) || s.drawPair(b):
		default:
			if point, found := s.roomFor(b); found {
				s.stamp(point, b.glyph, b.style)
			}
		}
	}
}

// drawNumber writes a dot's number beside it or, between two full cells, in its place.
func (s stamper) drawNumber(b badge) {
	width := len([]rune(b.glyph))
	for _, shift := range [...]int{1, -width, 0} {
		point := b.beside.Add(image.Pt(shift, 0))
		if shift == 0 || s.isFree(point) && s.isFree(point.Add(image.Pt(width-1, 0))) {
			s.stamp(point, b.glyph, b.style)
			return
		}
	}
}

func (s stamper) drawPair(b badge) bool {
	for reach := s.scale.Width / 2; reach > 0 && b.pair[0] != ""; reach-- {
		left := s.centre(b.cell).Sub(image.Pt(reach, 0))
		right := s.centre(b.cell).Add(image.Pt(reach-1+s.scale.Width%2, 0))
		if left.X < right.X-1 && s.isFree(left) && s.isFree(right) {
			s.stamp(left, b.pair[0], b.style)
			s.stamp(right, b.pair[1], b.style)
			return true
		}
	}
	return false
}

// roomFor looks in the cell, then on the line above, which belongs to it, and last on its sides.
func (s stamper) roomFor(b badge) (image.Point, bool) {
	r := s.Rect(b.cell)
	centre := s.centre(b.cell)
	side := -1 // a head stays on its shaft
	if b.from&(west|northWest|southWest) != 0 {
		side = 1
	}
	var inside, around []image.Point
	switch {
	case !b.aside && s.isFree(centre):
		return centre, true
	case b.aside && s.scale.Height > 1:
		inside = append(inside, r.Min)
	case b.from&(north|south) != 0 && s.scale.Height >= 3:
		inside = append(inside, image.Pt(centre.X, map[arms]int{south: r.Min.Y, north: r.Max.Y - 1}[b.from]))
	}
	for reach := 1; reach <= s.scale.Width/2; reach++ {
		inside = append(inside, centre.Add(image.Pt(side*reach, 0)), centre.Sub(image.Pt(side*reach, 0)))
	}
	inside = slices.DeleteFunc(append(inside, centre), func(point image.Point) bool { return !point.In(r) || !s.isFree(point) })
	for x := r.Min.X; x < r.Max.X && !s.scale.Compact; x++ {
		around = append(around, image.Pt(x, r.Min.Y-1))
	}
	around = append(around, image.Pt(r.Min.X-1, r.Min.Y-1), image.Pt(r.Min.X-1, centre.Y))
	isBare := func(point image.Point) bool {
		under := s.overlay.at(point)
		return s.isFree(point) && under.arms == 0 && under.glyph == ""
	}
	if i := slices.IndexFunc(inside, isBare); i >= 0 && b.from == 0 {
		return inside[i], true
	}
	if len(inside) > 0 {
		return inside[0], true
	}
	if i := slices.IndexFunc(around, isBare); i >= 0 && !s.scale.Compact {
		return around[i], true
	}
	return image.Point{}, false
}

func (s stamper) isFree(point image.Point) bool {
	under := s.overlay.at(point)
	return point.In(s.overlay.bounds) && !under.written && !under.sign
}

// stamp writes on whatever ground is there. On a highlight it takes that ink, to stay legible.
func (s stamper) stamp(point image.Point, text string, style canvas.Style) {
	if !point.In(s.overlay.bounds) {
		return
	}
	if c, ok := s.CellAt(point); ok && point.In(s.Rect(c)) {
		if top := s.highlight(s.Lights.At(c)); top != (canvas.Style{}) {
			style = top
		} else if halves := s.overlay.at(point).halves; style.Bg == 0 {
			style.Bg = cmp.Or(halves[0], halves[1])
		}
	}
	s.overlay.reserve(point.X, s.canvas.Print(point.X, point.Y, style.Span(text)), point.Y)
}
