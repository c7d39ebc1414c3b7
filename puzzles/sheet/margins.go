package sheet

import (
	"cmp"
	"slices"

	"oddoku/puzzles"
)

// layer is the depth of margin that one clue takes.
const layer = 0.85

func inMargin(c puzzles.Clue) bool { return c.Rule.Shape() == puzzles.OnSide || isSlant(c) }

func isSlant(c puzzles.Clue) bool { return c.Rule.Shape() == puzzles.OnSlant }

// marginClue is a clue with its place outside the grid.
type marginClue struct {
	puzzles.Clue
	out    direction // away from the grid; both ways at a corner
	depth  int       // the clues between it and the grid
	paired bool      // with one that points along the other diagonal
}

// arrangeMargins stacks the clues of one place outwards. Those with arrows come
// nearest, and two that point different ways stand side by side.
func arrangeMargins(clues []puzzles.Clue, size int) (all []marginClue) {
	beyond := func(i int) int { return cmp.Compare(i, min(max(i, 0), size-1)) }
	for _, together := range groupBy(clues, puzzles.Clue.Margin) {
		place := together[0].Margin()
		depth := 0
		stacked := map[puzzles.Cell]int{}
		out := direction{beyond(place.Row), beyond(place.Col)}
		for _, c := range together {
			if isSlant(c) {
				paired := slices.ContainsFunc(together, func(other puzzles.Clue) bool { return isSlant(other) && other.Step() != c.Step() })
				all = append(all, marginClue{c, out, stacked[c.Step()], paired})
				stacked[c.Step()]++
				depth = max(depth, stacked[c.Step()])
			}
		}
		for _, c := range together {
			if !isSlant(c) {
				all = append(all, marginClue{c, out, depth, false})
				depth++
			}
		}
	}
	return all
}

// fitBoard makes a grid as large as will fit in a square, with its margins.
func fitBoard(c canvas, p puzzles.Puzzle, corner point, side float64) board {
	var before, after point // in cells
	clues := slices.DeleteFunc(p.AllClues(), func(c puzzles.Clue) bool { return !inMargin(c) })
	for _, m := range arrangeMargins(clues, p.Size()) {
		depth := layer * float64(m.depth+1)
		right, down := depth*float64(m.out.right), depth*float64(m.out.down)
		before = point{max(before.x, -right), max(before.y, -down)}
		after = point{max(after.x, right), max(after.y, down)}
	}
	room := max(before.x+after.x, before.y+after.y)
	cell := side / (float64(p.Size()) + room)
	return board{c, p, corner.plus((room+before.x-after.x)/2*cell, (room+before.y-after.y)/2*cell), cell}
}

func (b board) drawMarginClues(clues []puzzles.Clue) {
	const radius = 0.33
	for _, m := range arrangeMargins(clues, b.puzzle.Size()) {
		depth := layer*float64(m.depth) - 0.03
		at := b.at(m.Margin(), depth*float64(m.out.right), depth*float64(m.out.down))
		size := 0.42
		room := 0.5
		p := pen{width: b.weight(0.025)}
		switch m.Rule.Look().First {
		case puzzles.Ring:
			b.ring(at, radius, p)
		case puzzles.Square:
			corner := func(d direction) point {
				return at.plus(0.9*radius*b.cell*float64(d.right-d.down), 0.9*radius*b.cell*float64(d.down+d.right))
			}
			for _, d := range directions() {
				b.line(corner(d), corner(d.clockwise()), p)
			}
		case puzzles.Arrowhead:
			right, down := float64(m.Step().Col)*b.cell, float64(m.Step().Row)*b.cell
			tail, tip := at.plus(0.2*right, 0.2*down), at.plus(0.42*right, 0.42*down)
			p.round = true
			b.line(tail, tip, p)
			b.drawArrowhead(tail, tip, 0.12, p)
			at = at.plus(0.04*float64(m.out.right)*b.cell, 0.04*float64(m.out.down)*b.cell)
			size = 0.38
			if m.paired { // each moves along the margin, the way that it points
				size, room = 0.32, 0.38
				at = at.plus(0.24*(right+float64(m.out.right)*b.cell), 0.24*(down+float64(m.out.down)*b.cell))
			}
		default:
			room = 0.75
		}
		b.write(at, m.Label(b.puzzle.Size()), size, room, black)
	}
}
