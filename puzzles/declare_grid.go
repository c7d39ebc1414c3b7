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
	DisjointGroups                   // as Position, but a jigsaw's own regions count as its boxes
	NonConsecutive                   // cells side by side with no dot do not differ by 1
	NegativeRatio                    // cells side by side with no dot are not in a black dot's ratio
	NegativeXV                       // cells side by side with no X or V add up to neither 5 nor 10

	// AllRules is every rule of the whole grid. It grows from release to release.
	AllRules Rules = 1<<iota - 1
)

// FullKropki is the two rules that a setter states as one: all dots are given.
const FullKropki = NonConsecutive | NegativeRatio

// gridRules are for the whole grid, so each needs a bit of its own at the end of
// the list above. Each field is explained in declaration.go.
var gridRules = []declaration{
	{
		name:      "diagonal",
		title:     "Sudoku X",
		sentence:  "Both long diagonals hold each digit once.",
		shape:     OnGrid,
		look:      Look{Ink: Thin},
		bit:       Diagonal,
		houseKind: DiagonalHouse,
		relations: func(_ Clue, b *relationBuilder) {
			b.allDifferent(diagonals(Cell{}, b.size)...)
		},
		holds: func(_ Clue, g fullGrid) bool {
			return g.differWhere(func(a, b Cell) bool {
				bothFalling := a.Row == a.Col && b.Row == b.Col
				bothRising := a.Row+a.Col == g.size-1 && b.Row+b.Col == g.size-1
				return bothFalling || bothRising
			})
		},
	},
	{
		name:      "position",
		sentence:  "Cells at the same place in their boxes hold each digit once.",
		shape:     OnGrid,
		look:      Look{Ink: Lettered},
		bit:       Position,
		houseKind: PositionHouse,
		checkGrid: needsBoxes,
		relations: func(_ Clue, b *relationBuilder) {
			box := b.puzzle.Boxes
			placeInBox := func(c Cell) int { return (c.Row%box.Rows)*box.Cols + c.Col%box.Cols }
			b.allDifferent(groupCells(b.puzzle, placeInBox)...)
		},
		holds: func(_ Clue, g fullGrid) bool {
			box := g.puzzle.Boxes
			return g.differWhere(func(a, b Cell) bool {
				return (a.Row-b.Row)%box.Rows == 0 && (a.Col-b.Col)%box.Cols == 0
			})
		},
	},
	{
		name:      "four-square",
		title:     "Four Square",
		sentence:  "Windoku: four more 3×3 squares hold each digit once.",
		shape:     OnGrid,
		look:      Look{Ink: Outlined},
		bit:       FourSquare,
		houseKind: WindowHouse,
		checkGrid: needsNineRows,
		relations: func(_ Clue, b *relationBuilder) {
			b.allDifferent(windows()...)
		},
		holds: func(_ Clue, g fullGrid) bool {
			return g.allDifferent(windows()...)
		},
	},
	{
		name:      "four-pyramids",
		title:     "Four Pyramids",
		sentence:  "Four pyramids of nine cells hold each digit once.",
		shape:     OnGrid,
		look:      Look{Ink: Outlined},
		bit:       FourPyramids,
		houseKind: PyramidHouse,
		checkGrid: needsNineRows,
		relations: func(_ Clue, b *relationBuilder) {
			b.allDifferent(pyramids()...)
		},
		holds: func(_ Clue, g fullGrid) bool {
			return g.allDifferent(pyramids()...)
		},
	},
	{
		name:      "three-magic",
		title:     "Three Magic",
		sentence:  "In three boxes, each row and column adds up to 15.",
		shape:     OnGrid,
		bit:       ThreeMagic,
		checkGrid: needsNineRows,
		// The rule stands for three clues of the rule "magic", and those bring the
		// relations. See magicStorage.
		relations: func(Clue, *relationBuilder) {},
		holds: func(_ Clue, g fullGrid) bool {
			for _, square := range threeMagicSquares() {
				if !isMagic(g, square) {
					return false
				}
			}
			return true
		},
	},
	{
		name:     "anti-knight",
		sentence: "Cells a chess knight's move apart hold different digits.",
		shape:    OnGrid,
		bit:      AntiKnight,
		// The four moves upwards would give the same pairs from their other cell.
		relations: func(_ Clue, b *relationBuilder) {
			downwards := []Cell{{Row: 1, Col: -2}, {Row: 1, Col: 2}, {Row: 2, Col: -1}, {Row: 2, Col: 1}}
			b.pairs(cellsApart(b.puzzle, downwards...), b.differTable("a knight's move from"))
		},
		holds: func(_ Clue, g fullGrid) bool {
			const knightsMoveSquared = 1*1 + 2*2
			return g.differWhere(func(a, b Cell) bool { return a.distanceSquared(b) == knightsMoveSquared })
		},
	},
	{
		name:     "anti-king",
		sentence: "Cells that touch at a corner hold different digits.",
		shape:    OnGrid,
		bit:      AntiKing,
		// A king's straight moves stay in a row or a column, and need no pair.
		relations: func(_ Clue, b *relationBuilder) {
			downwards := []Cell{{Row: 1, Col: -1}, {Row: 1, Col: 1}}
			b.pairs(cellsApart(b.puzzle, downwards...), b.differTable("a king's move from"))
		},
		holds: func(_ Clue, g fullGrid) bool {
			return g.differWhere(Cell.Touches)
		},
	},
	{
		name:      "disjoint-groups",
		title:     "Disjoint groups",
		sentence:  "Cells at the same place in their regions, counted in reading order, hold each digit once.",
		shape:     OnGrid,
		look:      Look{Ink: Lettered},
		bit:       DisjointGroups,
		houseKind: PositionHouse,
		relations: func(_ Clue, b *relationBuilder) {
			place := func(c Cell) int { return placeInRegion(b.puzzle, c) }
			b.allDifferent(groupCells(b.puzzle, place)...)
		},
		holds: func(_ Clue, g fullGrid) bool {
			return g.differWhere(func(a, b Cell) bool {
				return placeInRegion(g.puzzle, a) == placeInRegion(g.puzzle, b)
			})
		},
	},
}

// placeInRegion counts the cells of a region that come before c in reading order. It
// is −1 if the regions are unfinished, and c is in none or too late in an overfull one.
func placeInRegion(p Puzzle, c Cell) int {
	place := 0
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

// classicSize is the size of an ordinary Sudoku.
const classicSize = 9

func needsNineRows(p Puzzle) error {
	if p.Size() != classicSize {
		return fmt.Errorf("needs a 9×9 grid, not %d×%[1]d", p.Size())
	}
	return nil
}

func needsBoxes(p Puzzle) error {
	if p.Boxes.isLine() {
		return fmt.Errorf("needs boxes, and this %d×%[1]d grid has none", p.Size())
	}
	return nil
}

// windows returns the 3×3 squares at r2c2, r2c6, r6c2 and r6c6.
func windows() [][]Cell {
	const side = 3
	return [][]Cell{
		block(Cell{Row: 1, Col: 1}, side),
		block(Cell{Row: 1, Col: 5}, side),
		block(Cell{Row: 5, Col: 1}, side),
		block(Cell{Row: 5, Col: 5}, side),
	}
}

// pyramids returns r1c4–8, r2c5–7 and r3c6, and its three quarter-turns clockwise.
func pyramids() [][]Cell {
	top := []Cell{
		{0, 3}, {0, 4}, {0, 5}, {0, 6}, {0, 7},
		{1, 4}, {1, 5}, {1, 6},
		{2, 5},
	}
	right := quarterTurn(top)
	bottom := quarterTurn(right)
	left := quarterTurn(bottom)
	return [][]Cell{top, right, bottom, left}
}

// quarterTurn turns some cells of a 9×9 grid clockwise, and returns them in reading order.
func quarterTurn(cells []Cell) []Cell {
	turned := make([]Cell, len(cells))
	for i, c := range cells {
		turned[i] = Cell{Row: c.Col, Col: classicSize - 1 - c.Row}
	}
	slices.SortFunc(turned, Cell.Compare)
	return turned
}

// threeMagicSquares returns the boxes on the rising diagonal of a 9×9 grid.
func threeMagicSquares() []MagicSquare {
	return []MagicSquare{
		{Corner: Cell{Row: 0, Col: 6}},
		{Corner: Cell{Row: 3, Col: 3}},
		{Corner: Cell{Row: 6, Col: 0}},
	}
}
