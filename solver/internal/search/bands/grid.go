package bands

import (
	"math/bits"

	"oddoku/solver/internal/bilp"
)

// Cells are numbered in reading order, and so are the bits of a band's word.
const (
	side       = 9 // of the grid
	boxSide    = 3
	digitCount = side
	bandCount  = 3
	bandCells  = boxSide * side
	cellCount  = bandCount * bandCells
	houseCount = 3 * side // the rows, columns and boxes

	allDigits = 1<<digitCount - 1
)

// These are sets of cells in a band's word. In octal, each figure is one minirow.
const (
	wholeBand    = 0o777_777_777
	firstRow     = 0o000_000_777
	firstBox     = 0o007_007_007
	firstColumn  = 0o001_001_001
	firstMinirow = 0o000_000_007
)

// locate returns a variable's digit, the band of its cell, and the cell's bit there.
func locate(v bilp.Var) (digit, band, bit uint32) {
	cell := uint32(v) / digitCount
	return uint32(v) % digitCount, cell / bandCells, cell % bandCells
}

// variableOf returns the variable that puts a digit in a cell.
func variableOf(cell, digit int) bilp.Var { return bilp.Var(cell*digitCount + digit) }

// cellSet is a set of cells, with a word for each band.
type cellSet [bandCount]uint32

func (s cellSet) count() int {
	return bits.OnesCount32(s[0]) + bits.OnesCount32(s[1]) + bits.OnesCount32(s[2])
}

func (s cellSet) union(t cellSet) cellSet { return cellSet{s[0] | t[0], s[1] | t[1], s[2] | t[2]} }

// houseBit returns a different bit for each of the 27 houses, or 0 for any other set.
//
// Only the three houses through the set's first cell can be the set. Each is built in
// full, and must equal the set in all three words.
func (s cellSet) houseBit() uint32 {
	const firstColumnBit, firstRowBit, firstBoxBit = 0, side, 2 * side
	band := 0
	for band < bandCount-1 && s[band] == 0 {
		band++
	}
	if s[band] == 0 {
		return 0
	}
	first := bits.TrailingZeros32(s[band])
	row, column := first/side, first%side
	box := column / boxSide

	var wholeRow, wholeBox cellSet
	wholeRow[band] = firstRow << (side * row)
	wholeBox[band] = firstBox << (boxSide * box)
	inEachBand := uint32(firstColumn) << column
	switch s {
	case cellSet{inEachBand, inEachBand, inEachBand}:
		return 1 << (firstColumnBit + column)
	case wholeRow:
		return 1 << (firstRowBit + boxSide*band + row)
	case wholeBox:
		return 1 << (firstBoxBit + boxSide*band + box)
	default:
		return 0
	}
}
