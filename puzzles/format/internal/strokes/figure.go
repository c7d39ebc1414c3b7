// Package strokes joins the strokes of a setter's pen into figures, which may
// fork and loop, and retells a figure in lines, which are lists of cells.
//
// figure.go has the graph and the walk along it. regions.go cuts a figure at the
// borders of regions.
package strokes

import (
	"slices"

	"oddoku/puzzles"
)

// Figure is a graph of cells. Its cells and edges are kept in the order in
// which they were drawn, so a figure of one plain stroke is retold as that stroke.
type Figure struct {
	cells      []puzzles.Cell
	neighbours map[puzzles.Cell][]puzzles.Cell
}

// edge is two successive cells of a stroke, in reading order.
type edge [2]puzzles.Cell

func edgeOf(a, b puzzles.Cell) edge {
	if a.Compare(b) > 0 {
		return edge{b, a}
	}
	return edge{a, b}
}

// Merge returns a figure for each set of cells that the strokes connect, in
// whichever direction. A stroke of one cell has no edge, and adds nothing.
func Merge(strokes [][]puzzles.Cell) []Figure {
	var all Figure
	for _, stroke := range strokes {
		for i := 1; i < len(stroke); i++ {
			all.addEdge(stroke[i-1], stroke[i])
		}
	}
	return all.split(func(_, _ puzzles.Cell) bool { return true })
}

func (f *Figure) addCell(c puzzles.Cell) {
	if f.neighbours == nil {
		f.neighbours = map[puzzles.Cell][]puzzles.Cell{}
	}
	if _, has := f.neighbours[c]; !has {
		f.cells = append(f.cells, c)
		f.neighbours[c] = nil
	}
}

func (f *Figure) addEdge(a, b puzzles.Cell) {
	if a == b || slices.Contains(f.neighbours[a], b) {
		return
	}
	f.addCell(a)
	f.addCell(b)
	f.neighbours[a] = append(f.neighbours[a], b)
	f.neighbours[b] = append(f.neighbours[b], a)
}

// split returns the parts that stay connected when only some edges are kept.
// A cell that loses all its edges is a part too.
func (f Figure) split(keeps func(a, b puzzles.Cell) bool) []Figure {
	var parts []Figure
	partOf := map[puzzles.Cell]int{}
	var claim func(c puzzles.Cell, part int)
	claim = func(c puzzles.Cell, part int) {
		partOf[c] = part
		for _, next := range f.neighbours[c] {
			if _, claimed := partOf[next]; !claimed && keeps(c, next) {
				claim(next, part)
			}
		}
	}
	for _, c := range f.cells {
		if _, claimed := partOf[c]; !claimed {
			claim(c, len(parts))
			parts = append(parts, Figure{})
		}
		part := &parts[partOf[c]]
		part.addCell(c)
		for _, next := range f.neighbours[c] {
			if keeps(c, next) {
				part.neighbours[c] = append(part.neighbours[c], next)
			}
		}
	}
	return parts
}

// Walk returns a line that goes along every edge of a connected figure and
// along nothing else, so that it looks just like the figure.
//
// It starts at a cell with an odd number of edges, such as a loose end, if there
// is one. It always makes for the nearest
// edge that it has not drawn. So it retraces only to get out of a dead end:
// the strokes a-b-c and b-d give a b c b d.
func (f Figure) Walk() []puzzles.Cell {
	isOdd := func(c puzzles.Cell) bool { return len(f.neighbours[c])%2 == 1 }
	start := slices.IndexFunc(f.cells, isOdd)
	walk := []puzzles.Cell{f.cells[max(start, 0)]}
	drawn := map[edge]bool{}
	for {
		way := f.wayOverNewEdge(walk[len(walk)-1], drawn)
		if way == nil {
			return walk
		}
		walk = append(walk, way...)
		drawn[edgeOf(walk[len(walk)-2], walk[len(walk)-1])] = true
	}
}

// wayOverNewEdge returns the fewest steps from a cell of which the last is not
// drawn yet, or nil if all is drawn. It is a breadth-first search.
func (f Figure) wayOverNewEdge(from puzzles.Cell, drawn map[edge]bool) []puzzles.Cell {
	cameFrom := map[puzzles.Cell]puzzles.Cell{from: from}
	for queue := []puzzles.Cell{from}; len(queue) > 0; queue = queue[1:] {
		c := queue[0]
		for _, next := range f.neighbours[c] {
			if !drawn[edgeOf(c, next)] {
				way := []puzzles.Cell{next}
				for ; c != from; c = cameFrom[c] {
					way = append(way, c)
				}
				slices.Reverse(way)
				return way
			}
			if _, reached := cameFrom[next]; !reached {
				cameFrom[next] = c
				queue = append(queue, next)
			}
		}
	}
	return nil
}
