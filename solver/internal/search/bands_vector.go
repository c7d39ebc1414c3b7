package search

import (
	"math/bits"
	"math/rand/v2"

	"oddoku/solver/internal/bilp"
)

// vectorBands is the band kernel for processors with AVX-512, and for models
// that are the pattern and nothing more. Its work is in bands_vector_amd64.s.
//
// Where [scalarBands] has a word of places for each layer, this has a word of
// layers for each place, and all 81 in three registers. A lane is a column of a
// band. The three places of that column are dealt to the registers on a slant:
//
//	0 1 2  0 1 2  0 1 2
//	2 0 1  2 0 1  2 0 1     register of each place in a band
//	1 2 0  1 2 0  1 2 0
//
// So ORing the registers gives a tile's columns, and doing so after turning two
// of them by one lane gives its rows.
type vectorBands struct {
	*vectorTables
	stack *[placeCount + 1]vectorState // large enough to be aligned with the cache's lines
	depth int

	// The next propagation starts from stack[from], with a place kept to some layers.
	from        int
	place, keep uint16
	choice      uint16 // what the last one returned

	ones [placeCount]bilp.Var
}

const (
	allLayers = 1<<layers - 1

	// The results of settle. Any other has the place to branch on in its low bits.
	allDecided = 0xffff
	deadEnd    = 0xfffe
	placeBits  = 0x7f
)

// vector is a register. Its last five lanes are spare: they keep all layers,
// and are their own neighbours.
type vector [32]uint16

type vectorState [3]vector

// vectorTables are mostly permutations, which give each lane another lane's word.
// Steps wrap round, within a tile, a band or the three bands.
type vectorTables struct {
	inTile  [2]vector    // one and two lanes on
	inBand  [2][3]vector // one and two tiles on, and then none to two lanes on
	inStack [2][3]vector // one and two bands on, likewise

	places    vectorState // the number of each place, and all ones in the spare lanes
	bitCounts vector      // of the lane's number
	whole     vectorState // every layer at every place
	slots     [placeCount]struct{ register, lane uint8 }
}

func newVectorTables() *vectorTables {
	t := new(vectorTables)
	for lane := range len(vector{}) {
		on := func(bands, tiles, lanes int) uint16 {
			if lane >= bandPlaces {
				return uint16(lane)
			}
			return uint16((lane/9+bands)%3*9 + (lane/3+tiles)%3*3 + (lane+lanes)%3)
		}
		for step := range 2 {
			t.inTile[step][lane] = on(0, 0, step+1)
			for lanes := range 3 {
				t.inBand[step][lanes][lane], t.inStack[step][lanes][lane] = on(0, step+1, lanes), on(step+1, 0, lanes)
			}
		}
		t.bitCounts[lane] = uint16(bits.OnesCount(uint(lane)))
		for register := range t.places {
			t.whole[register][lane], t.places[register][lane] = allLayers, allDecided
			if lane < bandPlaces {
				place := lane/9*bandPlaces + (lane+register)%3*9 + lane%9
				t.places[register][lane] = uint16(place)
				t.slots[place].register, t.slots[place].lane = uint8(register), uint8(lane)
			}
		}
	}
	return t
}

func (k *vectorBands) prepare() {
	if k.stack == nil {
		k.vectorTables, k.stack = newVectorTables(), new([placeCount + 1]vectorState)
	}
}

// layersAt points to the layers that are left at a place.
func (t *vectorTables) layersAt(s *vectorState, place uint32) *uint16 {
	slot := t.slots[place]
	return &s[slot.register][slot.lane]
}

// restriction says what a literal does: it keeps a place to some layers.
func restriction(l bilp.Literal) (place uint32, keep uint16) {
	v := uint32(l.Var())
	if keep = 1 << (v % layers); !l.IsOne() {
		keep = ^keep
	}
	return v / layers, keep
}

func (k *vectorBands) reset(assume []bilp.Literal) bool {
	t, s := k.vectorTables, &k.stack[0]
	*s = t.whole
	for _, l := range assume {
		place, keep := restriction(l)
		*t.layersAt(s, place) &= keep
	}
	k.depth, k.from, k.keep = 0, 0, allLayers
	return true
}

func (k *vectorBands) try(v bilp.Var) {
	k.restrict(k.depth, v.Is(true))
	k.depth++
}

func (k *vectorBands) refute(v bilp.Var) {
	k.depth--
	k.restrict(k.depth, v.Is(false))
}

// restrict leaves the change to settle, since a processor is slow to load a
// register from memory of which one word has just been written.
func (k *vectorBands) restrict(from int, l bilp.Literal) {
	place, keep := restriction(l)
	k.from, k.place, k.keep = from, uint16(place), keep
}

func (k *vectorBands) propagate() bool {
	k.choice = settle(k.vectorTables, &k.stack[k.depth], &k.stack[k.from], k.place, k.keep)
	return k.choice != deadEnd
}

func (k *vectorBands) choose(shuffle *rand.Rand) (bilp.Var, bool) {
	if k.choice == allDecided {
		return 0, false
	}
	place := uint32(k.choice & placeBits)
	left := *k.layersAt(&k.stack[k.depth], place)
	return variableAt(pickBit(uint(left), shuffle), 0, int(place)), true
}

func (k *vectorBands) point() bilp.Point {
	t, s, count := k.vectorTables, &k.stack[k.depth], 0
	for place := range uint32(placeCount) {
		left := uint32(*t.layersAt(s, place))
		k.ones[count] = variableAt(bits.TrailingZeros32(left), 0, int(place))
		if left&(left-1) == 0 {
			count++
		}
	}
	return k.ones[:count]
}
