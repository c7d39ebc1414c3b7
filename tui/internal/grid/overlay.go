package grid

import (
	"cmp"
	"image"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
)

// spot is what the figures put on one character.
type spot struct {
	arms    arms
	ink     puzzles.Ink
	glyph   string // in place of the arms
	style   canvas.Style
	halves  [2]canvas.Color // the bands on its upper and lower half
	sign    bool            // the glyph keeps its place, and others make way
	written bool            // a sum or a mark is on it
}

// overlay is the spots of the part of the grid in view, with its frame.
type overlay struct {
	bounds  image.Rectangle
	spots   []spot
	outside spot
}

// at returns a spot. One that is out of view can be drawn on to no effect.
func (o *overlay) at(point image.Point) *spot {
	if !point.In(o.bounds) {
		o.outside = spot{}
		return &o.outside
	}
	return &o.spots[(point.Y-o.bounds.Min.Y)*o.bounds.Dx()+point.X-o.bounds.Min.X]
}

// reserve keeps crossings off the text that runs from one column up to another.
func (o *overlay) reserve(from, to, y int) {
	for x := from; x < to && o.spots != nil; x++ {
		o.at(image.Pt(x, y)).written = true
	}
}

// drawSpot draws what the figures have at a point, if anything, on a ground.
func (p *plan) drawSpot(point image.Point, s *spot, ground canvas.Style) {
	if s.arms == 0 && s.glyph == "" && s.halves == [2]canvas.Color{} {
		return
	}
	glyph := cmp.Or(s.glyph, s.arms.glyph(p.theme.Charset, s.ink))
	style := s.style
	switch upper, lower := s.halves[0], s.halves[1]; {
	case glyph != "" || upper == lower && upper != 0:
		glyph, style.Bg = cmp.Or(glyph, " "), cmp.Or(style.Bg, upper, lower)
	case upper != 0:
		glyph = "▀"
		style = canvas.Style{Fg: upper, Bg: lower}
	default:
		glyph = "▄"
		style = canvas.Style{Fg: lower}
	}
	p.canvas.Set(point.X, point.Y, glyph, style.Over(ground))
}

// drawFiguresIn draws the figures in a cell, before anything is written in it.
// A highlight covers bands, and marks are left clear of strokes.
func (p painter) drawFiguresIn(f face, hasMarks bool) {
	lit := f.top != canvas.Style{}
	r := p.Rect(f.cell).Intersect(p.overlay.bounds)
	for y := r.Min.Y; y < r.Max.Y; y++ {
		for x := r.Min.X; x < r.Max.X; x++ {
			s := *p.overlay.at(image.Pt(x, y))
			if hasMarks {
				s.arms = 0
			}
			if lit {
				s.halves = [2]canvas.Color{}
				s.style = f.top
			}
			p.drawSpot(image.Pt(x, y), &s, f.top.Over(f.base))
		}
	}
}

// drawCrossings draws the figures on the lines of the grid, after the cells.
// One that finds a sum or a mark in its place moves along the edge.
func (s stamper) drawCrossings() {
	inside := s.overlay.bounds.Inset(1)
	for c := range s.puzzle.Cells() {
		cell := s.Rect(c)
		if !cell.In(inside) {
			continue
		}
		_, ruledLeft := s.cols.line(c.Col)
		top, ruledAbove := s.rows.line(c.Row)
		for y := cell.Min.Y; y < cell.Max.Y && ruledLeft; y++ {
			s.drawCrossing(image.Pt(cell.Min.X-1, y), cell)
		}
		for x := cell.Min.X - 1; x < cell.Max.X && ruledAbove; x++ {
			s.drawCrossing(image.Pt(x, top), cell)
		}
	}
}

func (s stamper) drawCrossing(point image.Point, cell image.Rectangle) {
	here := s.overlay.at(point)
	if !here.written {
		s.drawSpot(point, here, canvas.Style{})
		return
	}
	if here.arms == 0 && here.glyph == "" || point.Y >= cell.Min.Y {
		return
	}
	for _, shift := range [...]int{1, -1, 2, -2} {
		if free := point.Add(image.Pt(shift, 0)); free.X >= cell.Min.X && free.X < cell.Max.X && s.isFree(free) {
			s.drawSpot(free, here, canvas.Style{})
			s.overlay.at(free).written = true
			return
		}
	}
}
