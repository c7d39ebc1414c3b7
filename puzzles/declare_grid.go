package puzzles

import (
	"fmt"
	"slices"
)

// Rules is a set of the rules that are for the whole grid. Combine them with |.
type Rules uint16

// The rules of the whole grid.
const (
	Diagonal       Rules = 1 << iota // Sudoku X: both long diagonals are houses
	Position                         // cells at the same place in their boxes are a house
	FourSquare                       // Windoku: four more 3×3 squares are houses
	FourPyramids                     // four triangles of nine cells are houses
	ThreeMagic                       // the boxes on the rising diagonal are magic squares
	AntiKnight                       // cells a knight's move apart differ
	AntiKing                         // cells that touch at a corner differ
	DisjointGroups                   // Position, over a jigsaw's own regions
	NonConsecutive                   // cells side by side with no dot do not differ by 1
	NegativeRatio                    // nor are they in a black dot's ratio
	NegativeXV                       // with no X or V, they add up to neither 5 nor 10

	// AllRules is every rule of the whole grid. It grows from release to release.
	AllRules Rules = 1<<iota - 1
)

// FullKropki is the two rules that a setter states as one: all dots are given.
const FullKropki = NonConsecutive | NegativeRatio

var gridRules = []declaration{{
	name: "diagonal", title: "Sudoku X", bit: Diagonal,
	says:  "Both long diagonals hold each digit once.",
	shape: OnGrid, look: Look{Ink: Thin}, house: DiagonalHouse,
	means: func(_ Clue, say *speaker) { say.different(diagonals(Cell{}, say.Size())...) },
	holds: func(_ Clue, g filled) bool {
		return g.everyTwo(func(a, b Cell) bool {
			falling := a.Row == a.Col && b.Row == b.Col
			rising := a.Row+a.Col == g.Size()-1 && b.Row+b.Col == g.Size()-1
			return !falling && !rising || g.at(a) != g.at(b)
		})
	},
}, {
	name: "position", bit: Position,
	says:  "Cells at the same place in their boxes hold each digit once.",
	shape: OnGrid, look: Look{Ink: Lettered}, house: PositionHouse, needs: boxes,
	means: func(_ Clue, say *speaker) {
		box := say.Boxes
		say.different(say.groupBy(func(c Cell) int { return c.Row%box.Rows*box.Cols + c.Col%box.Cols })...)
	},
	holds: func(_ Clue, g filled) bool {
		return g.everyTwo(func(a, b Cell) bool {
			return (a.Row-b.Row)%g.Boxes.Rows != 0 || (a.Col-b.Col)%g.Boxes.Cols != 0 || g.at(a) != g.at(b)
		})
	},
}, {
	name: "four-square", title: "Four Square", bit: FourSquare,
	says:  "Windoku: four more 3×3 squares hold each digit once.",
	shape: OnGrid, look: Look{Ink: Outlined}, house: WindowHouse, needs: nineRows,
	means: func(_ Clue, say *speaker) { say.different(windows()...) },
	holds: func(_ Clue, g filled) bool { return g.differ(windows()...) },
}, {
	name: "four-pyramids", title: "Four Pyramids", bit: FourPyramids,
	says:  "Four pyramids of nine cells hold each digit once.",
	shape: OnGrid, look: Look{Ink: Outlined}, house: PyramidHouse, needs: nineRows,
	means: func(_ Clue, say *speaker) { say.different(pyramids()...) },
	holds: func(_ Clue, g filled) bool { return g.differ(pyramids()...) },
}, {
	name: "three-magic", title: "Three Magic", bit: ThreeMagic,
	says:  "In three boxes, each row and column adds up to 15.",
	shape: OnGrid, needs: nineRows,
	means: func(Clue, *speaker) {}, // it stands for three magic squares, which speak for it
	holds: func(_ Clue, g filled) bool {
		return !slices.ContainsFunc(Puzzle{Rules: ThreeMagic}.MagicSquares(), func(m MagicSquare) bool { return !g.isMagic(m) })
	},
}, {
	name: "anti-knight", bit: AntiKnight,
	says:  "Cells a chess knight's move apart hold different digits.",
	shape: OnGrid,
	means: func(_ Clue, say *speaker) {
		say.pairs(say.movesApart(Cell{1, -2}, Cell{1, 2}, Cell{2, -1}, Cell{2, 1}), say.differing("a knight's move from"))
	},
	holds: func(_ Clue, g filled) bool {
		return g.everyTwo(func(a, b Cell) bool { return a.distanceSquared(b) != 5 || g.at(a) != g.at(b) })
	},
}, {
	name: "anti-king", bit: AntiKing,
	says:  "Cells that touch at a corner hold different digits.",
	shape: OnGrid,
	means: func(_ Clue, say *speaker) {
		say.pairs(say.movesApart(Cell{1, -1}, Cell{1, 1}), say.differing("a king's move from"))
	},
	holds: func(_ Clue, g filled) bool {
		return g.everyTwo(func(a, b Cell) bool { return !a.Touches(b) || g.at(a) != g.at(b) })
	},
}, {
	name: "disjoint-groups", title: "Disjoint groups", bit: DisjointGroups,
	says:  "Cells at the same place in their regions, counted in reading order, hold each digit once.",
	shape: OnGrid, look: Look{Ink: Lettered}, house: PositionHouse,
	means: func(_ Clue, say *speaker) { say.different(say.groupBy(say.placeInRegion)...) },
	holds: func(_ Clue, g filled) bool {
		return g.everyTwo(func(a, b Cell) bool { return g.at(a) != g.at(b) || g.placeInRegion(a) != g.placeInRegion(b) })
	},
}}

// placeInRegion counts from 0. It is −1 where unfinished regions give no place.
func (p Puzzle) placeInRegion(c Cell) (place int) {
	for other := range p.Cells() {
		if other.Compare(c) < 0 && p.RegionOf(other) == p.RegionOf(c) {
			place++
		}
	}
	if place >= p.Size() || p.RegionOf(c) == 0 {
		return -1
	}
	return place
}

func (s *speaker) differing(where string) link {
	l := s.link("must differ from", func(x, y int) bool { return x != y })
	l.Where = where
	return l
}

func nineRows(p Puzzle) error {
	if p.Size() != 9 {
		return fmt.Errorf("needs a 9×9 grid, not %d×%[1]d", p.Size())
	}
	return nil
}

func boxes(p Puzzle) error {
	if min(p.Boxes.Rows, p.Boxes.Cols) == 1 {
		return fmt.Errorf("needs boxes, and this %d×%[1]d grid has none", p.Size())
	}
	return nil
}

// diagonals returns the falling and the rising diagonal of a square.
func diagonals(corner Cell, side int) [][]Cell {
	var falling, rising []Cell
	for i := range side {
		falling = append(falling, Cell{corner.Row + i, corner.Col + i})
		rising = append(rising, Cell{corner.Row + i, corner.Col + side - 1 - i})
	}
	return [][]Cell{falling, rising}
}

func windows() [][]Cell {
	return [][]Cell{block(Cell{1, 1}, 3), block(Cell{1, 5}, 3), block(Cell{5, 1}, 3), block(Cell{5, 5}, 3)}
}

// pyramids returns r1c4–8, r2c5–7 and r3c6, and its three quarter-turns.
func pyramids() [][]Cell {
	all := [][]Cell{{{0, 3}, {0, 4}, {0, 5}, {0, 6}, {0, 7}, {1, 4}, {1, 5}, {1, 6}, {2, 5}}}
	for i := range 3 {
		var turned []Cell
		for _, c := range all[i] {
			turned = append(turned, Cell{c.Col, 8 - c.Row})
		}
		slices.SortFunc(turned, Cell.Compare)
		all = append(all, turned)
	}
	return all
}
