package bands

import (
	"math/bits"

	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/search/kernel"
)

// Kernel is the band kernel. Once [Kernel.Load] has taken a model, it is a
// [kernel.Kernel]. It keeps its memory from one model to the next.
type Kernel struct {
	twin   // whichever of the two below suits the model and the processor
	scalar scalarKernel
	vector vectorKernel
}

// twin lets Kernel take on the methods of the chosen twin, without an exported field.
type twin = kernel.Kernel

// extraConstraint is a constraint beyond those of the Sudoku. It says that a digit
// stands in at most one of some cells, or in exactly one.
type extraConstraint struct {
	cells      cellSet
	digit      int
	exactlyOne bool
}

// Load compiles a model, or returns false if it does not have the form that the
// package's page describes.
func (k *Kernel) Load(m *bilp.Model) bool {
	extras, isSudoku := recognise(m, k.scalar.extras[:0])
	if !isSudoku {
		return false
	}
	k.scalar.prepare(extras)
	k.twin = &k.scalar
	if len(extras) == 0 && hasVectors() {
		k.vector.prepare()
		k.twin = &k.vector
	}
	return true
}

// recognise reports whether a model has every constraint of a Sudoku, and appends its
// other constraints to extras. The kernel enforces the whole Sudoku, so a model that
// lacks one of those constraints must be refused.
func recognise(m *bilp.Model, extras []extraConstraint) (_ []extraConstraint, isSudoku bool) {
	const sudokuConstraints = cellCount + digitCount*houseCount
	if m.Vars != cellCount*digitCount {
		return nil, false
	}
	var cellsFound cellSet
	var housesFound [digitCount]uint32

	// Models tend to put what is special to them last, so going backwards refuses them sooner.
	for i := len(m.Constraints) - 1; i >= 0; i-- {
		c := &m.Constraints[i]
		tooFewLeft := len(m.Constraints)-len(extras) < sudokuConstraints
		if tooFewLeft || !c.Exclusive() {
			return nil, false
		}
		var cells cellSet
		var digits uint32
		for _, v := range c.Vars {
			digit, band, bit := locate(v)
			cells[band] |= 1 << bit
			digits |= 1 << digit
		}
		digit := bits.TrailingZeros32(digits)
		house := cells.houseBit()
		switch {
		case c.IsExactlyOne() && digits == allDigits && cells.count() == 1:
			cellsFound = cellsFound.union(cells)
		case bits.OnesCount32(digits) != 1:
			return nil, false
		case c.IsExactlyOne() && house != 0:
			housesFound[digit] |= house
		default:
			extras = append(extras, extraConstraint{cells: cells, digit: digit, exactlyOne: c.IsExactlyOne()})
		}
	}

	for _, houses := range housesFound {
		if bits.OnesCount32(houses) != houseCount {
			return nil, false
		}
	}
	return extras, cellsFound.count() == cellCount
}
