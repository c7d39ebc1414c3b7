package pen

import (
	"slices"

	"oddoku/puzzles"
)

// longestPill is the most cells that an arrow's bulb can have.
const longestPill = 3

// path is a line as it is being traced. An arrow is a line whose first cells are its bulb, and a bulb of
// several cells is a pill. This branch of an arrow has 5 cells, a bulb of 2, and 3 that are shared:
//
//	(0═1)━2━━━━▶   the arrow that was there
//	      ┃
//	      3━4      the branch
type path struct {
	cells  []puzzles.Cell
	bulb   int // how many of the cells are the bulb; 0 unless it is an arrow
	shared int // how many of the cells came from the arrow that it branches off
}

// hasLine reports whether the path goes on from its first cell or its bulb, as a clue must.
func (p *path) hasLine() bool { return len(p.cells) > max(1, p.bulb) }

// hasOwnSteps reports whether anything has been traced since the path was started.
func (p *path) hasOwnSteps() bool { return len(p.cells) > max(1, p.shared) }

// isBareBranch reports whether a started path is only the way to where it will branch off an arrow.
func (p *path) isBareBranch() bool { return len(p.cells) == p.shared }

// tip is the cell that the line goes on from. While there is only a pill, that is whichever of its cells
// has the cursor.
func (p *path) tip(cursor puzzles.Cell) puzzles.Cell {
	if len(p.cells) == p.bulb && slices.Contains(p.cells, cursor) {
		return cursor
	}
	return p.cells[len(p.cells)-1]
}

// extend goes on to a cell that touches the tip. Going back the way it came takes that step back, and so
// does going from the first cell after the bulb to any cell of it.
func (p *path) extend(to puzzles.Cell) {
	last := len(p.cells) - 1
	switch {
	case last <= p.bulb && slices.Contains(p.cells[:p.bulb], to):
		p.truncate(p.bulb)
	case last > 0 && p.cells[last-1] == to:
		p.truncate(last)
	default:
		p.cells = append(p.cells, to)
	}
}

func (p *path) truncate(length int) {
	p.cells = p.cells[:length]
	p.bulb = min(p.bulb, length)
	p.shared = min(p.shared, length)
}

// makePill turns all the cells into the bulb. Its digits are read as a number, so it is turned to run in
// reading order.
func (p *path) makePill() {
	p.cells = slices.Clone(p.cells)
	if first, last := p.cells[0], p.cells[len(p.cells)-1]; first.Compare(last) > 0 {
		slices.Reverse(p.cells)
	}
	p.bulb = len(p.cells)
}
