package board

import (
	"math"
	"slices"

	"oddoku/puzzles"
	"oddoku/puzzles/sheet/internal/canvas"
)

const (
	ringRadius    = 0.4
	diamondRadius = 0.46
	capRim        = 0.05 // the line of a ring, a diamond or a pill
)

func isHollow(figure puzzles.Cap) bool { return figure == puzzles.Ring || figure == puzzles.Diamond }

// hasPill reports whether a line is an arrow whose bulb has several cells.
func hasPill(line puzzles.Clue) bool { return line.Head > 1 }

// capsByCell lists the rules whose caps are drawn in each cell, from the outermost in.
type capsByCell map[puzzles.Cell][]puzzles.Rule

// pillCap stands for a pill in capsByCell. It is no rule, so an arrow's ring still gets drawn.
const pillCap puzzles.Rule = ""

// nextScale is the scale at which another cap fits inside those of a cell.
func (caps capsByCell) nextScale(c puzzles.Cell) float64 {
	const shrink = 0.8
	return math.Pow(shrink, float64(len(caps[c])))
}

// drawHollowCaps draws pills, rings and diamonds, one inside another where rules share a
// cell. Lines of one rule share one cap.
func drawHollowCaps(p painter, lines []puzzles.Clue) capsByCell {
	caps := capsByCell{}
	for _, line := range lines {
		if hasPill(line) {
			drawPill(p, line, caps)
		}
	}
	for _, line := range lines {
		if !hasPill(line) {
			look := line.Rule.Look()
			drawHollowCap(p, line, line.First(), look.First, caps)
			drawHollowCap(p, line, lastCell(line), look.Last, caps)
		}
	}
	return caps
}

// drawPill draws a very wide line through the bulb, and a slightly narrower white one on it.
func drawPill(p painter, arrow puzzles.Clue, caps capsByCell) {
	bulb := arrow.Cells[:arrow.Head]
	width := 2 * ringRadius * p.cell
	rim := p.lineWidth(capRim)
	outer := canvas.Pen{Width: width + rim, Ink: lineInk(arrow), Round: true}
	inner := canvas.Pen{Width: width - rim, Ink: canvas.White, Round: true}
	for _, pen := range []canvas.Pen{outer, inner} {
		for i := 1; i < len(bulb); i++ {
			p.Line(p.centre(bulb[i-1]), p.centre(bulb[i]), pen)
		}
	}
	for _, c := range bulb {
		caps[c] = []puzzles.Rule{pillCap}
	}
}

func drawHollowCap(p painter, line puzzles.Clue, c puzzles.Cell, figure puzzles.Cap, caps capsByCell) {
	if !isHollow(figure) || slices.Contains(caps[c], line.Rule) {
		return
	}
	scale := caps.nextScale(c)
	caps[c] = append(caps[c], line.Rule)
	pen := canvas.Pen{Width: p.lineWidth(capRim), Ink: lineInk(line), Round: true}
	if figure == puzzles.Ring {
		p.ring(p.centre(c), ringRadius*scale, pen)
		return
	}
	corner := func(d direction) canvas.Point {
		return p.at(c, diamondRadius*scale*float64(d.right), diamondRadius*scale*float64(d.down))
	}
	p.quadrilateral(corner, pen)
}

// drawBulb draws the solid cap at the start of a thick line, if it has one, inside the
// caps that its cell has already.
func drawBulb(p painter, line puzzles.Clue, ink canvas.Colour, caps capsByCell) {
	const scale = 1.08 // A bulb is a little larger than an odd mark.
	figure := line.Rule.Look().First
	if figure == puzzles.NoCap {
		return
	}
	c := line.First()
	drawSolidFigure(p, c, figure, scale*caps.nextScale(c), ink)
	caps[c] = append(caps[c], line.Rule)
}

// drawArrowhead draws two barbs, which reach so far back from the tip towards a point behind it.
func drawArrowhead(p painter, behind, tip canvas.Point, length float64, pen canvas.Pen) {
	const spread = 0.8 // how far a barb reaches aside, for each unit that it reaches back
	back := tip.Towards(behind, length*p.cell)
	x, y := back.X-tip.X, back.Y-tip.Y
	p.Line(tip, back.Plus(-spread*y, spread*x), pen)
	p.Line(tip, back.Plus(spread*y, -spread*x), pen)
}
