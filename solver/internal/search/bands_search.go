package search

import (
	"math/bits"
	"math/rand/v2"
	"slices"

	"oddoku/solver/internal/bilp"
)

// scalarBands is the band kernel in plain Go.
type scalarBands struct {
	*bandTables
	others []layerConstraint
	stack  []bandState
	ones   bilp.Point
}

type bandState [bandCount]band

type band struct {
	free    [layers]uint32 // by layer: the places whose variable can still be 1
	settled [layers]uint32 // free, as it was when last followed through
	own     [layers]uint32 // by layer: the places decided for it
	open    uint32         // the places whose layer is not decided
	pairs   uint32         // those of them with two layers left
}

func (k *scalarBands) top() *bandState { return &k.stack[len(k.stack)-1] }

func (k *scalarBands) reset(assume []bilp.Literal) bool {
	whole := band{open: wholeBand}
	for layer := range whole.free {
		whole.free[layer], whole.settled[layer] = wholeBand, wholeBand
	}
	k.stack = append(k.stack[:0], bandState{whole, whole, whole})
	for _, l := range assume {
		if l.IsOne() {
			k.setOne(l.Var())
		} else {
			k.setZero(l.Var())
		}
	}
	return true
}

func (k *scalarBands) try(v bilp.Var) {
	k.stack = slices.Grow(k.stack, 1)[:len(k.stack)+1]
	*k.top() = k.stack[len(k.stack)-2]
	k.setOne(v)
}

func (k *scalarBands) refute(v bilp.Var) {
	k.stack = k.stack[:len(k.stack)-1]
	k.setZero(v)
}

func (k *scalarBands) setZero(v bilp.Var) {
	layer, i, place := locate(v)
	k.top()[i].free[layer] &^= 1 << place
}

// setOne leaves v alone in its row and tile, from which the rest follows.
func (k *scalarBands) setOne(v bilp.Var) {
	layer, i, place := locate(v)
	k.top()[i].free[layer] &^= k.rivals[place]
}

// point lists the variables in the order of their places.
func (k *scalarBands) point() bilp.Point {
	k.ones = k.ones[:0]
	for i := range bandCount {
		b := &k.top()[i]
		decided := wholeBand &^ b.open
		bit0, bit1, bit2, bit3 := layerBits(&b.free)
		for ; decided != 0; decided &= decided - 1 {
			p := bits.TrailingZeros32(decided) & 31
			k.ones = append(k.ones, variableAt(int(bit0>>p&1|bit1>>p&1<<1|bit2>>p&1<<2|bit3>>p&1<<3), i, p))
		}
	}
	return k.ones
}

// choose branches on a place with fewest layers left, and among those on the
// first with most open places around it.
func (k *scalarBands) choose(shuffle *rand.Rand) (bilp.Var, bool) {
	s := k.top()
	anyPairs := s[0].pairs|s[1].pairs|s[2].pairs != 0
	best, bestScore := 0, 0
	for i := range bandCount {
		b, second, third := &s[i], &s[(i+1)%bandCount], &s[(i+2)%bandCount]
		places := b.pairs
		if !anyPairs {
			places = b.open
		}
		for ; places != 0; places &= places - 1 {
			place := bits.TrailingZeros32(places)
			column := uint32(firstCol) << (place % 9)
			elsewhere := second.open&column | third.open&column<<1 // side by side, to be counted at once
			score := 1 + bits.OnesCount64(uint64(b.open&k.rivals[place])<<32|uint64(elsewhere))
			if !anyPairs {
				score += (layers - bits.OnesCount(gatherNine(&b.free, place))) << 8
			}
			if score > bestScore {
				best = i*bandPlaces + place
				bestScore = score
			}
		}
	}
	if bestScore == 0 {
		return 0, false
	}
	left := gatherNine(&s[best/bandPlaces].free, best%bandPlaces)
	return variableAt(pickBit(left, shuffle), 0, best), true
}
