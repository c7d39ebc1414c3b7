package board

import (
	"slices"

	"oddoku/puzzles"
	"oddoku/puzzles/sheet/internal/canvas"
)

// marginLayer is the depth of margin that one clue takes.
const marginLayer = 0.85

// marginClue is a clue with its place outside the grid.
type marginClue struct {
	puzzles.Clue
	out    direction // away from the grid; diagonal at a corner
	depth  int       // the number of layers between it and the grid
	paired bool      // whether its place also has a clue that points along the other diagonal
}

func isSlant(c puzzles.Clue) bool { return c.Rule.Shape() == puzzles.OnSlant }

// arrangeMargins stacks the clues of one place outwards. Those with arrows come
// nearest, and two that point different ways stand side by side.
func arrangeMargins(clues []puzzles.Clue, size int) []marginClue {
	var arranged []marginClue
	for _, together := range groupBy(clues, puzzles.Clue.Margin) {
		place := together[0].Margin()
		out := direction{down: outwards(place.Row, size), right: outwards(place.Col, size)}
		layersUsed := 0
		pointing := map[puzzles.Cell]int{} // the arrows so far, by the way that they point
		for _, c := range together {
			if !isSlant(c) {
				continue
			}
			pointsElsewhere := func(other puzzles.Clue) bool { return isSlant(other) && other.Step() != c.Step() }
			arranged = append(arranged, marginClue{
				Clue:   c,
				out:    out,
				depth:  pointing[c.Step()],
				paired: slices.ContainsFunc(together, pointsElsewhere),
			})
			pointing[c.Step()]++
			layersUsed = max(layersUsed, pointing[c.Step()])
		}
		for _, c := range together {
			if !isSlant(c) {
				arranged = append(arranged, marginClue{Clue: c, out: out, depth: layersUsed})
				layersUsed++
			}
		}
	}
	return arranged
}

// outwards is −1 for a row or column before the grid, 1 for one after it, and else 0.
func outwards(line, size int) int {
	switch {
	case line < 0:
		return -1
	case line >= size:
		return 1
	default:
		return 0
	}
}

// fit places the largest grid that fits in a square together with the clues in its margins.
func fit(on canvas.Canvas, corner canvas.Point, side float64, size int, margins []puzzles.Clue) painter {
	var left, right, top, bottom float64 // the depth of each margin
	for _, m := range arrangeMargins(margins, size) {
		depth := marginLayer * float64(m.depth+1)
		x, y := depth*float64(m.out.right), depth*float64(m.out.down)
		left, right = max(left, -x), max(right, x)
		top, bottom = max(top, -y), max(bottom, y)
	}
	// The direction with more margin fills the square, and the other is centred in it.
	room := max(left+right, top+bottom)
	cell := side / (float64(size) + room)
	return painter{
		Canvas: on,
		size:   size,
		corner: corner.Plus((room+left-right)/2*cell, (room+top-bottom)/2*cell),
		cell:   cell,
	}
}

// drawMarginClues writes each number, alone or with its circle, square or arrow.
func drawMarginClues(p painter, clues []puzzles.Clue) {
	const (
		nearer   = 0.03 // than the middle of a cell in the margin would be
		radius   = 0.33
		halfSide = 0.9 * radius
	)
	pen := canvas.Pen{Width: p.lineWidth(0.025)}
	for _, m := range arrangeMargins(clues, p.size) {
		depth := marginLayer*float64(m.depth) - nearer
		at := p.at(m.Margin(), depth*float64(m.out.right), depth*float64(m.out.down))
		style := labelStyle{size: 0.42, room: 0.5}
		switch m.Rule.Look().First {
		case puzzles.Ring:
			p.ring(at, radius, pen)
		case puzzles.Square:
			corner := func(d direction) canvas.Point {
				half := halfSide * p.cell
				return at.Plus(half*float64(d.right-d.down), half*float64(d.down+d.right))
			}
			p.quadrilateral(corner, pen)
		case puzzles.Arrowhead:
			drawMarginArrow(p, m, at, pen)
			at, style = besideArrow(p, m, at)
		default:
			style.room = 0.75
		}
		p.label(at, m.Label(p.size), style)
	}
}

// drawMarginArrow draws a short arrow from a clue's place along its diagonal.
func drawMarginArrow(p painter, m marginClue, at canvas.Point, pen canvas.Pen) {
	const tailAt, tipAt, barb = 0.2, 0.42, 0.12
	right, down := float64(m.Step().Col)*p.cell, float64(m.Step().Row)*p.cell
	tail := at.Plus(tailAt*right, tailAt*down)
	tip := at.Plus(tipAt*right, tipAt*down)
	pen.Round = true
	p.Line(tail, tip, pen)
	drawArrowhead(p, tail, tip, barb, pen)
}

// besideArrow returns where and how to write the number of a clue with an arrow. It backs
// away from the arrow. If it is paired, it also moves along the margin the way that it points.
func besideArrow(p painter, m marginClue, at canvas.Point) (canvas.Point, labelStyle) {
	const back, along = 0.04, 0.24
	outRight, outDown := float64(m.out.right)*p.cell, float64(m.out.down)*p.cell
	at = at.Plus(back*outRight, back*outDown)
	if !m.paired {
		return at, labelStyle{size: 0.38, room: 0.5}
	}
	// Adding the way out to the arrow's step leaves the part of it that is along the margin.
	right := float64(m.Step().Col)*p.cell + outRight
	down := float64(m.Step().Row)*p.cell + outDown
	return at.Plus(along*right, along*down), labelStyle{size: 0.32, room: 0.38}
}
