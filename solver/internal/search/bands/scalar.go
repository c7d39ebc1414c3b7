package bands

import (
	"math/bits"
	"math/rand/v2"
	"slices"

	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/search/kernel"
)

// scalarKernel is the twin in plain Go. Its state is small, so each decision copies it
// and nothing is ever undone.
type scalarKernel struct {
	*scalarTables
	extras []extraConstraint
	stack  []grid
	ones   bilp.Point // the memory for Point
}

// grid is one partial assignment.
type grid [bandCount]band

// band holds sets of a band's cells. The arrays are indexed by digit. The candidates
// are the assignment itself, and propagation derives the rest from them.
type band struct {
	candidates  [digitCount]uint32 // the cells that can still hold the digit
	lastMatched [digitCount]uint32 // the candidates as the last matching left them
	placed      [digitCount]uint32 // the cells that are solved with the digit
	unsolved    uint32
	bivalue     uint32 // the cells with two candidates
}

func (k *scalarKernel) prepare(extras []extraConstraint) {
	k.extras = extras
	if k.scalarTables == nil {
		k.scalarTables = newScalarTables()
	}
}

func (k *scalarKernel) top() *grid { return &k.stack[len(k.stack)-1] }

// Reset implements [kernel.Kernel]. It leaves any contradiction for Propagate to find.
func (k *scalarKernel) Reset(assume []bilp.Literal) bool {
	empty := band{unsolved: wholeBand}
	for digit := range digitCount {
		empty.candidates[digit] = wholeBand
		empty.lastMatched[digit] = wholeBand
	}
	k.stack = append(k.stack[:0], grid{empty, empty, empty})
	for _, literal := range assume {
		if literal.IsOne() {
			k.setOne(literal.Var())
		} else {
			k.setZero(literal.Var())
		}
	}
	return true
}

// Try implements [kernel.Kernel].
func (k *scalarKernel) Try(v bilp.Var) {
	// Appending the top grid would copy it twice.
	depth := len(k.stack)
	k.stack = slices.Grow(k.stack, 1)[:depth+1]
	k.stack[depth] = k.stack[depth-1]
	k.setOne(v)
}

// Refute implements [kernel.Kernel].
func (k *scalarKernel) Refute(v bilp.Var) {
	k.stack = k.stack[:len(k.stack)-1]
	k.setZero(v)
}

func (k *scalarKernel) setZero(v bilp.Var) {
	digit, band, bit := locate(v)
	k.top()[band].candidates[digit] &^= 1 << bit
}

// setOne takes v's digit from the rest of its row and box. That makes v a hidden
// single, and propagation does the rest.
func (k *scalarKernel) setOne(v bilp.Var) {
	digit, band, bit := locate(v)
	k.top()[band].candidates[digit] &^= k.peers[bit]
}

// Point implements [kernel.Kernel]. It lists the variables in the order of their cells.
func (k *scalarKernel) Point() bilp.Point {
	k.ones = k.ones[:0]
	for i := range bandCount {
		b := &k.top()[i]
		digits := b.soleDigits()
		for solved := wholeBand &^ b.unsolved; solved != 0; solved &= solved - 1 {
			bit := lowestBit(solved)
			k.ones = append(k.ones, variableOf(i*bandCells+bit, int(digits.at(bit))))
		}
	}
	return k.ones
}

// Choose implements [kernel.Kernel]. It branches on a cell with the fewest candidates.
// Among those it takes the first with the most unsolved peers, where a digit has most effect.
func (k *scalarKernel) Choose(shuffle *rand.Rand) (bilp.Var, bool) {
	const candidateWeight = 1 << 8 // One candidate fewer outweighs any number of peers.
	g := k.top()
	anyBivalue := g[0].bivalue|g[1].bivalue|g[2].bivalue != 0
	bestCell, bestScore := 0, 0
	for i := range bandCount {
		b, second, third := &g[i], &g[(i+1)%bandCount], &g[(i+2)%bandCount]
		cells := b.bivalue
		if !anyBivalue {
			cells = b.unsolved
		}
		for ; cells != 0; cells &= cells - 1 {
			bit := bits.TrailingZeros32(cells)

			// The peers in all three bands are packed into one word, and counted at once.
			column := uint32(firstColumn) << (bit % side)
			inBand := b.unsolved & k.peers[bit]
			elsewhere := second.unsolved&column | (third.unsolved&column)<<1
			score := 1 + bits.OnesCount64(uint64(inBand)<<32|uint64(elsewhere))
			if !anyBivalue {
				score += candidateWeight * (digitCount - bits.OnesCount(b.digitsAt(bit)))
			}
			if score > bestScore {
				bestCell = i*bandCells + bit
				bestScore = score
			}
		}
	}
	if bestScore == 0 {
		return 0, false
	}
	digits := g[bestCell/bandCells].digitsAt(bestCell % bandCells)
	return variableOf(bestCell, kernel.PickBit(digits, shuffle)), true
}

// digitsAt returns a bit for each candidate of a cell.
func (b *band) digitsAt(bit int) uint { return kernel.GatherNine(&b.candidates, bit) }

// digitPlanes holds a digit for each cell of a band, in binary, with a word for each
// of its four bits.
type digitPlanes struct{ ones, twos, fours, eights uint32 }

// soleDigits returns the digit of each cell that has one candidate. For the other
// cells the result means nothing.
func (b *band) soleDigits() digitPlanes {
	c := &b.candidates
	return digitPlanes{
		ones:   c[1] | c[3] | c[5] | c[7],
		twos:   c[2] | c[3] | c[6] | c[7],
		fours:  c[4] | c[5] | c[6] | c[7],
		eights: c[8],
	}
}

func (p digitPlanes) at(bit int) uint32 {
	return p.ones>>bit&1 | p.twos>>bit&1<<1 | p.fours>>bit&1<<2 | p.eights>>bit&1<<3
}

// lowestBit returns the first of some cells. The mask changes nothing, but tells the
// compiler that a shift by the result needs no range check.
func lowestBit(cells uint32) int {
	const inWord = 31
	return bits.TrailingZeros32(cells) & inWord
}
