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

// Figure is cells and the links between them. Both are kept in the order in
// which they were drawn, so a figure of one plain stroke is retold as that stroke.
type Figure struct {
	cells  []puzzles.Cell
	linked map[puzzles.Cell][]puzzles.Cell
}

// link is two successive cells of a stroke, in reading order.
type link [2]puzzles.Cell

func linkOf(a, b puzzles.Cell) link {
	if a.Compare(b) > 0 {
		return link{b, a}
	}
	return link{a, b}
}

// Merge returns a figure for each set of cells that the strokes connect, in
// whichever direction. A stroke of one cell has no link, and adds nothing.
func Merge(strokes [][]puzzles.Cell) []Figure {
	var all Figure
	for _, stroke := range strokes {
		for i := 1; i < len(stroke); i++ {
			all.addLink(stroke[i-1], stroke[i])
		}
	}
	return all.split(func(_, _ puzzles.Cell) bool { return true })
}

func (f *Figure) addCell(c puzzles.Cell) {
	if f.linked == nil {
		f.linked = map[puzzles.Cell][]puzzles.Cell{}
	}
	if _, has := f.linked[c]; !has {
		f.cells = append(f.cells, c)
		f.linked[c] = nil
	}
}

func (f *Figure) addLink(a, b puzzles.Cell) {
	if a == b || slices.Contains(f.linked[a], b) {
		return
	}
	f.addCell(a)
	f.addCell(b)
	f.linked[a] = append(f.linked[a], b)
	f.linked[b] = append(f.linked[b], a)
}

// split returns the parts that stay connected when only some links are kept.
// A cell that loses all its links is a part too.
func (f Figure) split(keeps func(a, b puzzles.Cell) bool) []Figure {
	var parts []Figure
	partOf := map[puzzles.Cell]int{}
	var claim func(c puzzles.Cell, part int)
	claim = func(c puzzles.Cell, part int) {
		partOf[c] = part
		for _, next := range f.linked[c] {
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
		part.linked[c] = slices.DeleteFunc(slices.Clone(f.linked[c]), func(next puzzles.Cell) bool { return !keeps(c, next) })
	}
	return parts
}

// Walk returns a line that goes along every link of a connected figure and
// along nothing else, so that it looks just like the figure.
//
// It starts at a loose end if there is one, and always makes for the nearest
// link that it has not drawn. So it retraces only to get out of a dead end:
// the strokes a-b-c and b-d give a b c b d.
func (f Figure) Walk() []puzzles.Cell {
	start := slices.IndexFunc(f.cells, func(c puzzles.Cell) bool { return len(f.linked[c])%2 == 1 })
	walk := []puzzles.Cell{f.cells[max(start, 0)]}
	drawn := map[link]bool{}
	for {
		way := f.wayOverNewLink(walk[len(walk)-1], drawn)
		if way == nil {
			return walk
		}
		walk = append(walk, way...)
		drawn[linkOf(walk[len(walk)-2], walk[len(walk)-1])] = true
	}
}

// wayOverNewLink returns the fewest steps from a cell of which the last is not
// drawn yet, or nil if all is drawn. It is a breadth-first search.
func (f Figure) wayOverNewLink(from puzzles.Cell, drawn map[link]bool) []puzzles.Cell {
	cameFrom := map[puzzles.Cell]puzzles.Cell{from: from}
	for queue := []puzzles.Cell{from}; len(queue) > 0; queue = queue[1:] {
		c := queue[0]
		for _, next := range f.linked[c] {
			if !drawn[linkOf(c, next)] {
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
