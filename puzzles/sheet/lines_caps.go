package sheet

import (
	"slices"
	"strconv"

	"oddoku/puzzles"
)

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
			scale := nested(len(figures[c]))
			p := pen{width: rim, ink: lineInk(line), round: true}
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
	n := b.puzzle.Size()
	crowd := map[spot]int{}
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
		look := line.Rule.Look()
		number := line.Label(n)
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
