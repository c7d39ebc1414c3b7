package sheet

import (
	"cmp"
	"math"
	"slices"

	"oddoku/puzzles"
)

const (
	thickLine, thinLine = 0.26, 0.06
	capRadius           = 0.4
	diamondRadius       = 0.46
)

func isLine(r puzzles.Rule) bool { return r.Shape() == puzzles.OnLine || r.Shape() == puzzles.OnArrow }

func isHollow(figure puzzles.Cap) bool { return figure == puzzles.Ring || figure == puzzles.Diamond }

// course lists the cells that a line is drawn through. An arrow leaves its bulb
// from the nearest cell.
func course(line puzzles.Clue) []puzzles.Cell {
	if line.Head < 2 {
		return line.Cells
	}
	bulb, rest := line.Cells[:line.Head], line.Cells[line.Head:]
	distance := func(c puzzles.Cell) float64 {
		return math.Hypot(float64(c.Row-rest[0].Row), float64(c.Col-rest[0].Col))
	}
	from := slices.MinFunc(bulb, func(a, b puzzles.Cell) int { return cmp.Compare(distance(a), distance(b)) })
	return append([]puzzles.Cell{from}, rest...)
}

// step joins two cells that touch, in reading order.
type step [2]puzzles.Cell

func stepsOf(line puzzles.Clue) (steps []step) {
	cells := course(line)
	for i, to := range cells[1:] {
		s := step{cells[i], to}
		slices.SortFunc(s[:], puzzles.Cell.Compare)
		steps = append(steps, s)
	}
	return steps
}

// families gathers the branches that leave one bulb, which are drawn as one
// figure.
func families(lines []puzzles.Clue) [][]puzzles.Clue {
	type key struct {
		rule  puzzles.Rule
		bulb  puzzles.Cell
		alone int
	}
	count := 0
	return groupBy(lines, func(c puzzles.Clue) key {
		if look := c.Rule.Look(); look.First != look.Last {
			return key{rule: c.Rule, bulb: c.First()}
		}
		count++
		return key{alone: count}
	})
}

func isThin(line puzzles.Clue) bool { return line.Rule.Look().Ink == puzzles.Thin }

func lineInk(line puzzles.Clue) colour {
	look := line.Rule.Look()
	if look.Ink == puzzles.Thin {
		return hues[look.Hue].ink.mixed(black, 0.3)
	}
	return hues[look.Hue].ink
}

// visitsOf counts the lines in each cell.
func visitsOf(lines []puzzles.Clue) map[puzzles.Cell]int {
	visits := map[puzzles.Cell]int{}
	for _, line := range lines {
		for _, c := range course(line) {
			visits[c]++
		}
	}
	return visits
}

// drawThickLines keeps lines that meet apart: each has a white edge, and is
// narrower than any that it runs along, and another shade than any that it
// shares a cell with. A bulb fits inside the figures already in its cell.
func (b board) drawThickLines(lines []puzzles.Clue, figures map[puzzles.Cell][]puzzles.Rule) {
	below := map[step]float64{}
	visits := visitsOf(lines)
	inks := map[puzzles.Cell][]colour{}
	for _, family := range families(slices.DeleteFunc(slices.Clone(lines), isThin)) {
		first, width := family[0], thickLine
		var steps []step
		for _, line := range family {
			steps = append(steps, stepsOf(line)...)
		}
		for _, s := range steps {
			if under, shared := below[s]; shared {
				width = min(width, max(under/2.4, 0.04))
			}
		}
		ink := lineInk(first)
		for _, shade := range []colour{ink, ink.mixed(black, 0.2), ink.mixed(white, 0.4)} {
			ink = shade
			if !slices.ContainsFunc(steps, func(s step) bool { return slices.Contains(slices.Concat(inks[s[0]], inks[s[1]]), shade) }) {
				break
			}
		}
		for _, s := range steps {
			below[s], inks[s[0]], inks[s[1]] = width, append(inks[s[0]], ink), append(inks[s[1]], ink)
		}
		for _, p := range []pen{{width: 1.25*width + 0.02, ink: white}, {width: width, ink: ink}} {
			p.width = b.weight(p.width)
			p.round = true
			for _, line := range family {
				b.stroke(line, 0, p, visits)
			}
		}
		if bulb, figure := first.First(), first.Rule.Look().First; figure != puzzles.NoCap {
			b.drawCap(bulb, figure, 1.08*nested(len(figures[bulb])), ink)
			figures[bulb] = append(figures[bulb], first.Rule)
		}
	}
}

func (b board) drawThinLines(lines []puzzles.Clue) {
	visits := visitsOf(lines)
	thin := slices.DeleteFunc(slices.Clone(lines), func(line puzzles.Clue) bool { return !isThin(line) })
	lanes := lanesOf(thin)
	for i, line := range thin {
		b.stroke(line, lanes[i], pen{width: b.weight(1.7 * thinLine), ink: white, round: true}, visits)
	}
	for i, line := range thin {
		b.stroke(line, lanes[i], pen{width: b.weight(thinLine), ink: lineInk(line), round: true}, visits)
	}
}

// lanesOf sets lines that share a step side by side, in lanes 0, 1 and −1.
// Arrows that fork from one bulb, or join for one tip, stay in one lane.
func lanesOf(lines []puzzles.Clue) []float64 {
	lanes := make([]float64, len(lines))
	for i, line := range lines {
		free := []float64{0, 1, -1}
		steps := stepsOf(line)
		for j, other := range lines[:i] {
			shares := slices.ContainsFunc(stepsOf(other), func(s step) bool { return slices.Contains(steps, s) })
			branches := line.Head > 0 && other.Head > 0 &&
				(line.First() == other.First() || line.Cells[len(line.Cells)-1] == other.Cells[len(other.Cells)-1])
			if shares && !branches && len(free) > 1 {
				free = slices.DeleteFunc(free, func(lane float64) bool { return lane == lanes[j] })
			}
		}
		lanes[i] = free[0]
	}
	return lanes
}

// nested is the scale of a figure that lies inside so many others.
func nested(depth int) float64 { return math.Pow(0.8, float64(depth)) }

// stroke draws a line between its caps.
func (b board) stroke(line puzzles.Clue, lane float64, p pen, visits map[puzzles.Cell]int) {
	look := line.Rule.Look()
	cells := course(line)
	last := len(cells) - 1
	points := make([]point, len(cells))
	for i, c := range cells {
		points[i] = b.at(c, 0.2*lane, 0.1*lane) // which is parallel to no step
	}
	short := func(figure puzzles.Cap, c, next puzzles.Cell) float64 {
		switch {
		case figure == puzzles.Ring:
			return capRadius
		case figure == puzzles.Diamond && c.Beside(next):
			return diamondRadius
		case figure == puzzles.Diamond:
			return diamondRadius / math.Sqrt2
		case figure == puzzles.Disc || visits[c] < 2 || cells[0] == cells[last]:
			return 0
		default: // tips that met would read as one line
			return 0.22
		}
	}
	endAt := func(figure puzzles.Cap, i, next int) point {
		from := points[i]
		way := b.cell * short(figure, cells[i], cells[next])
		if isHollow(figure) {
			from = b.at(cells[i], 0, 0)
			if p.ink == white { // the edge must not nick the figure
				way += p.width
			}
		}
		return from.towards(points[next], way)
	}
	first, tip := endAt(look.First, 0, 1), endAt(look.Last, last, last-1)
	behind := points[last-1]
	points[0], points[last] = first, tip
	for i, to := range points[1:] {
		b.line(points[i], to, p)
	}
	if look.Ink == puzzles.Dashed && p.ink != white {
		for i, to := range points[1:] {
			b.line(points[i], to, pen{width: p.width * 0.45, ink: white, dash: 0.1 * b.cell})
		}
	}
	if look.Last == puzzles.Arrowhead {
		b.drawArrowhead(behind, tip, 0.16, p)
	}
}
