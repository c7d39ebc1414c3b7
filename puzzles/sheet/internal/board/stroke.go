package board

import (
	"math"

	"oddoku/puzzles"
	"oddoku/puzzles/sheet/internal/canvas"
)

// stroker draws single lines, and knows where the puzzle's lines meet.
type stroker struct {
	painter
	visits map[puzzles.Cell]int // how often a line passes through each cell
}

func newStroker(p painter, lines []puzzles.Clue) stroker {
	s := stroker{painter: p, visits: map[puzzles.Cell]int{}}
	for _, line := range lines {
		for _, c := range course(line) {
			s.visits[c]++
		}
	}
	return s
}

// stroke draws a line between its caps, with any dashes and arrowhead. A white pen draws
// the edge that the line is later drawn on.
func (s stroker) stroke(line puzzles.Clue, l lane, pen canvas.Pen) {
	// This offset is parallel to no segment, so lanes stay apart whichever way they run.
	const laneRight, laneDown = 0.2, 0.1
	look := line.Rule.Look()
	cells := course(line)
	last := len(cells) - 1
	points := make([]canvas.Point, len(cells))
	for i, c := range cells {
		points[i] = s.at(c, laneRight*float64(l), laneDown*float64(l))
	}

	// endAt returns where the line stops in an end cell, given the index of the cell next to it.
	endAt := func(figure puzzles.Cap, end, next int) canvas.Point {
		meetsAnother := s.visits[cells[end]] > 1 && cells[0] != cells[last]
		from := points[end]
		distance := s.cell * clearance(figure, cells[end].Beside(cells[next]), meetsAnother)
		if isHollow(figure) {
			from = s.centre(cells[end])
			if pen.Ink == canvas.White {
				distance += pen.Width // The edge must not nick the figure.
			}
		}
		return from.Towards(points[next], distance)
	}
	start := endAt(look.First, 0, 1)
	tip := endAt(look.Last, last, last-1)
	behindTip := points[last-1]
	points[0] = start
	points[last] = tip

	s.polyline(points, pen)
	if look.Ink == puzzles.Dashed && pen.Ink != canvas.White {
		s.polyline(points, canvas.Pen{Width: pen.Width * 0.45, Ink: canvas.White, Dash: 0.1 * s.cell})
	}
	if look.Last == puzzles.Arrowhead {
		const barb = 0.16
		drawArrowhead(s.painter, behindTip, tip, barb, pen)
	}
}

func (s stroker) polyline(points []canvas.Point, pen canvas.Pen) {
	for i := 1; i < len(points); i++ {
		s.Line(points[i-1], points[i], pen)
	}
}

// clearance is how far short of the centre of its end cell a line stops. It stops at the
// rim of a hollow figure, and a diamond's rim is nearer along a diagonal than straight on.
func clearance(figure puzzles.Cap, leavesStraight, meetsAnother bool) float64 {
	switch {
	case figure == puzzles.Ring:
		return ringRadius
	case figure == puzzles.Diamond && leavesStraight:
		return diamondRadius
	case figure == puzzles.Diamond:
		return diamondRadius / math.Sqrt2
	case figure != puzzles.Disc && meetsAnother:
		return 0.22 // Two tips that met would read as one line.
	default:
		return 0
	}
}
