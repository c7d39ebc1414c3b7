package bands

import (
	"math/bits"
	"math/rand/v2"

	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/search/kernel"
)

// vectorKernel is the twin for processors with AVX-512. All its work is done by one
// function in vector_amd64.s, and the methods here only prepare that function's arguments.
//
// Where [scalarKernel] has a word of cells for each digit, this has a 16-bit word of
// digits for each cell, and keeps all 81 in three registers. A register has 32 such
// words, which are called lanes. Lane 9b + c is the minicolumn where band b meets column
// c, and its three cells are dealt to the registers on a slant:
//
//	lane     0 1 2   3 4 5   6 7 8
//	row 0    0 2 1 │ 0 2 1 │ 0 2 1
//	row 1    1 0 2 │ 1 0 2 │ 1 0 2     the register that holds each cell of band 0
//	row 2    2 1 0 │ 2 1 0 │ 2 1 0
//
// So the OR of the three registers has the digits of each minicolumn. And if registers 1
// and 2 are first rotated within each box, so that they line up with register 0, the OR
// has those of each minirow: lane 3x + r then has row r of box x.
type vectorKernel struct {
	*vectorTables

	// A decision solves a cell, so there is a grid for each cell and one more. The array
	// is large enough that the allocator aligns it with the cache's lines.
	stack *[cellCount + 1]vectorGrid
	depth int

	// The next propagation starts from this grid with these literals. Changing the grid in
	// Go would be slower, since a register cannot be loaded at once from memory of which
	// a word has just been written.
	from     *vectorGrid
	literals []bilp.Literal
	decision [1]bilp.Literal // the memory for literals, when there is only one

	verdict uint16              // what the last propagation returned
	ones    [cellCount]bilp.Var // the memory for Point
}

// These are the verdicts of propagateAndChoose. Any other has the cell to branch on in its low bits.
const (
	allSolved = 0xffff
	deadEnd   = 0xfffe
	cellBits  = 0x7f
)

const (
	laneCount     = 32
	usedLanes     = bandCount * side
	gridRegisters = boxSide
)

// vector is the contents of a register. Its last five lanes are spare. They keep all
// digits and are their own neighbours, so they never change and never fail.
type vector [laneCount]uint16

// vectorGrid is three registers, end to end.
type vectorGrid [gridRegisters * laneCount]uint16

// vectorTables holds the constants of the assembly, which finds its fields by name.
type vectorTables struct {
	// These are permutations, which give each lane the word of another. Every step
	// wraps round: columns within a box, boxes within a band, and bands within the grid.
	inBox   [2]vector          // one and two columns on
	inBand  [2][boxSide]vector // one and two boxes on, and then none to two columns on
	inStack [2][boxSide]vector // one and two bands on, and then none to two columns on

	cells     vectorGrid             // the number of each cell, and allSolved in the spare lanes
	bitCounts vector                 // for each lane, how many bits its own number has
	empty     vectorGrid             // the grid with every digit in every cell
	losses    [2 * digitCount]uint16 // for each literal of the first cell, the digits that it removes
	digitOf   [allDigits + 1]uint8   // for a word with one digit, that digit
	indexOf   [cellCount]uint8       // for each cell, where it is in a vectorGrid
}

func newVectorTables() *vectorTables {
	t := new(vectorTables)
	for digit := range digitCount {
		v := variableOf(0, digit)
		t.losses[v.Is(true)] = allDigits &^ (1 << digit)
		t.losses[v.Is(false)] = 1 << digit
		t.digitOf[1<<digit] = uint8(digit)
	}
	for lane := range laneCount {
		t.bitCounts[lane] = uint16(bits.OnesCount(uint(lane)))
		t.fillPermutations(lane)
		t.fillCells(lane)
	}
	return t
}

func (t *vectorTables) fillPermutations(lane int) {
	for i := range t.inBox {
		steps := i + 1
		t.inBox[i][lane] = neighbour(lane, 0, 0, steps)
		for columns := range boxSide {
			t.inBand[i][columns][lane] = neighbour(lane, 0, steps, columns)
			t.inStack[i][columns][lane] = neighbour(lane, steps, 0, columns)
		}
	}
}

// neighbour returns the lane that is so many bands, boxes and columns on from another.
func neighbour(lane, bands, boxes, columns int) uint16 {
	if lane >= usedLanes {
		return uint16(lane)
	}
	band := (lane/side + bands) % bandCount
	box := (lane/boxSide + boxes) % boxSide
	column := (lane + columns) % boxSide
	return uint16(band*side + box*boxSide + column)
}

func (t *vectorTables) fillCells(lane int) {
	for register := range gridRegisters {
		index := register*laneCount + lane
		t.empty[index] = allDigits
		if lane >= usedLanes {
			t.cells[index] = allSolved
			continue
		}
		band, column := lane/side, lane%side
		row := (column + register) % boxSide
		cell := band*bandCells + row*side + column
		t.cells[index] = uint16(cell)
		t.indexOf[cell] = uint8(index)
	}
}

func (k *vectorKernel) prepare() {
	if k.stack == nil {
		k.vectorTables = newVectorTables()
		k.stack = new([cellCount + 1]vectorGrid)
	}
}

// Reset implements [kernel.Kernel]. It leaves any contradiction for Propagate to find.
func (k *vectorKernel) Reset(assume []bilp.Literal) bool {
	k.depth = 0
	k.from = &k.empty
	k.literals = assume
	return true
}

// Try implements [kernel.Kernel].
func (k *vectorKernel) Try(v bilp.Var) {
	k.startFromTop(v.Is(true))
	k.depth++
}

// Refute implements [kernel.Kernel].
func (k *vectorKernel) Refute(v bilp.Var) {
	k.depth--
	k.startFromTop(v.Is(false))
}

// startFromTop has the next propagation add one literal to the grid that is now at the top.
func (k *vectorKernel) startFromTop(literal bilp.Literal) {
	k.from = &k.stack[k.depth]
	k.decision[0] = literal
	k.literals = k.decision[:]
}

// Propagate implements [kernel.Kernel].
func (k *vectorKernel) Propagate() bool {
	k.verdict = propagateAndChoose(k.vectorTables, &k.stack[k.depth], k.from, k.literals)
	return k.verdict != deadEnd
}

// Choose implements [kernel.Kernel]. Propagation has already chosen the cell.
func (k *vectorKernel) Choose(shuffle *rand.Rand) (bilp.Var, bool) {
	if k.verdict == allSolved {
		return 0, false
	}
	cell := int(k.verdict & cellBits)
	digits := k.stack[k.depth][k.indexOf[cell]]
	return variableOf(cell, kernel.PickBit(uint(digits), shuffle)), true
}

// Point implements [kernel.Kernel]. It lists the variables in the order of their cells.
func (k *vectorKernel) Point() bilp.Point {
	t := k.vectorTables
	g := &k.stack[k.depth]
	ones := &k.ones

	// The grid is nearly always solved, so every cell is first read as if it were.
	for cell, index := range &t.indexOf {
		ones[cell] = variableOf(cell, int(t.digitOf[g[index]&allDigits]))
	}
	if k.verdict == allSolved {
		return ones[:]
	}
	solved := ones[:0]
	for cell, index := range &t.indexOf {
		if digits := g[index]; digits&(digits-1) == 0 {
			solved = append(solved, ones[cell])
		}
	}
	return solved
}
