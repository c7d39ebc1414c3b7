package sheet

import (
	"cmp"
	"math"
	"slices"
	"strconv"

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
// figure. Thin lines come last, so that they lie on top.
func families(lines []puzzles.Clue) [][]puzzles.Clue {
	type key struct {
		rule  puzzles.Rule
		bulb  puzzles.Cell
		alone int
	}
	count := 0
	all := groupBy(lines, func(c puzzles.Clue) key {
		if look := c.Rule.Look(); look.First != look.Last {
			return key{rule: c.Rule, bulb: c.First()}
		}
		count++
		return key{alone: count}
	})
	slices.SortStableFunc(all, func(a, b []puzzles.Clue) int { return cmp.Compare(lineWidth(b[0]), lineWidth(a[0])) })
	return all
}

func lineWidth(line puzzles.Clue) float64 {
	if line.Rule.Look().Ink == puzzles.Thin {
		return thinLine
	}
	return thickLine
}

func lineInk(line puzzles.Clue) colour {
	look := line.Rule.Look()
	if look.Ink == puzzles.Thin {
		return hues[look.Hue].ink.mixed(black, 0.3)
	}
	return hues[look.Hue].ink
}

// drawClueLines keeps lines that meet apart: each has a white edge, and is
// narrower than any that it runs along.
func (b board) drawClueLines(lines []puzzles.Clue) {
	figures := b.drawHollowCaps(lines)
	all, below, visits := families(lines), map[step]float64{}, map[puzzles.Cell]int{}
	for _, line := range lines {
		for _, c := range course(line) {
			visits[c]++
		}
	}
	for i, family := range all {
		width, edge := lineWidth(family[0]), 0.0
		var steps []step
		for _, line := range family {
			steps = append(steps, stepsOf(line)...)
		}
		for _, s := range steps {
			if under, shared := below[s]; shared {
				width = min(width, max(under/2.6, 0.03))
			}
		}
		for _, s := range steps {
			below[s] = width
		}
		if i > 0 {
			edge = min(0.07, 0.02+width/5)
		}
		for _, p := range []pen{{width: width + edge, ink: white}, {width: width, ink: lineInk(family[0])}} {
			p.width, p.round = b.weight(p.width), true
			for _, line := range family {
				b.stroke(line, p, visits)
			}
		}
		if bulb := family[0].First(); !isHollow(family[0].Rule.Look().First) {
			b.drawCap(bulb, family[0].Rule.Look().First, 1.08*nested(len(figures[bulb])), lineInk(family[0]))
			figures[bulb] = append(figures[bulb], family[0].Rule)
		}
	}
}

// nested is the scale of a figure that lies inside so many others.
func nested(depth int) float64 { return math.Pow(0.8, float64(depth)) }

// stroke draws a line between its caps.
func (b board) stroke(line puzzles.Clue, p pen, visits map[puzzles.Cell]int) {
	look, cells := line.Rule.Look(), course(line)
	last := len(cells) - 1
	points := make([]point, len(cells))
	for i, c := range cells {
		points[i] = b.at(c, 0, 0)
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
	first := points[0].towards(points[1], b.cell*short(look.First, cells[0], cells[1]))
	tip := points[last].towards(points[last-1], b.cell*short(look.Last, cells[last], cells[last-1]))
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

// drawArrowhead draws two barbs, each so far back from the tip and so far aside.
func (b board) drawArrowhead(behind, tip point, barb float64, p pen) {
	back := tip.towards(behind, barb*b.cell)
	x, y := back.x-tip.x, back.y-tip.y
	b.line(tip, back.plus(-0.8*y, 0.8*x), p)
	b.line(tip, back.plus(0.8*y, -0.8*x), p)
}

// drawHollowCaps draws pills, rings and diamonds, one inside another where
// rules share a cell. It returns the rules that have one in each cell.
func (b board) drawHollowCaps(lines []puzzles.Clue) map[puzzles.Cell][]puzzles.Rule {
	figures := map[puzzles.Cell][]puzzles.Rule{}
	rim := b.weight(0.05)
	for _, line := range lines {
		for _, p := range []pen{{width: 2*capRadius*b.cell + rim, ink: lineInk(line)}, {width: 2*capRadius*b.cell - rim, ink: white}} {
			p.round = true
			for i := 1; i < line.Head; i++ {
				b.line(b.at(line.Cells[i-1], 0, 0), b.at(line.Cells[i], 0, 0), p)
				figures[line.Cells[i-1]], figures[line.Cells[i]] = []puzzles.Rule{""}, []puzzles.Rule{""}
			}
		}
	}
	for _, line := range lines {
		look := line.Rule.Look()
		for i, c := range []puzzles.Cell{line.First(), line.Cells[len(line.Cells)-1]} {
			figure := []puzzles.Cap{look.First, look.Last}[i]
			if !isHollow(figure) || line.Head > 1 || slices.Contains(figures[c], line.Rule) {
				continue
			}
			scale, p := nested(len(figures[c])), pen{width: rim, ink: lineInk(line), round: true}
			figures[c] = append(figures[c], line.Rule)
			if figure == puzzles.Ring {
				b.ring(b.at(c, 0, 0), capRadius*scale, p)
				continue
			}
			corner := func(d direction) point {
				return b.at(c, diamondRadius*scale*float64(d.right), diamondRadius*scale*float64(d.down))
			}
			for _, d := range directions() {
				b.line(corner(d), corner(d.clockwise()), p)
			}
		}
	}
	return figures
}

// ring draws a circle that is white inside.
func (b board) ring(centre point, radius float64, p pen) {
	b.circle(centre, radius*b.cell+p.width/2, p.ink)
	b.circle(centre, radius*b.cell-p.width/2, white)
}

func readsBackwards(line puzzles.Clue) bool {
	return !slices.IsSortedFunc(line.Cells[:line.Head], puzzles.Cell.Compare)
}

// drawLineTags writes each line's letter and number on it, at the least crowded step.
func (b board) drawLineTags(extra extras) {
	n, crowd := b.puzzle.Size(), map[spot]int{}
	for _, line := range extra.lines {
		for _, s := range stepsOf(line) {
			crowd[spotOf(s[:])]++
		}
	}
	const taken = 100
	for _, c := range extra.borders {
		crowd[spotOf(c.Cells)] += taken
	}
	for _, line := range extra.lines {
		for i := 0; i < line.Head && readsBackwards(line); i++ {
			b.write(b.at(line.Cells[i], -0.26, 0), strconv.Itoa(i+1), 0.2, 1, softInk)
		}
		look, number := line.Rule.Look(), line.Label(n)
		if n != 9 && line.Value != 0 { // a rule's sentence gives the usual number for 9×9 only
			number = strconv.Itoa(line.Value)
		}
		tag := look.Letter + number
		if tag == "" {
			continue
		}
		steps := stepsOf(line)
		steps = slices.Concat(steps[len(steps)/2:], steps[:len(steps)/2])
		s := slices.MinFunc(steps, func(a, b step) int { return crowd[spotOf(a[:])] - crowd[spotOf(b[:])] })
		where := spotOf(s[:])
		at := b.atSpot(where)
		if others := crowd[where] / taken; others > 0 {
			at = at.towards(b.at(s[others%2], 0, 0), 0.27*b.cell)
		}
		crowd[where] += taken
		const size = 0.25
		half := max(0.001, size*(widthOf(tag)-digitWidth)/2) * b.cell
		b.line(at.plus(-half, 0), at.plus(half, 0), pen{width: 0.29 * b.cell, ink: hues[look.Hue].ink.mixed(white, 0.25), round: true})
		b.write(at.plus(0, -0.015*b.cell), tag, size, 1, black)
	}
}
