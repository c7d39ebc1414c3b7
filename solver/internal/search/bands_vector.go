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

	// The next propagation starts from a state and some literals. Changing the
	// state here would be slower, since a register cannot be loaded at once from
	// memory of which a word has just been written.
	from     *vectorState
	literals []bilp.Literal
	decision [1]bilp.Literal // the memory for a single one
	choice   uint16          // what the last propagation returned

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

// vectorState is three registers, end to end.
type vectorState [3 * len(vector{})]uint16

// vectorTables are mostly permutations, which give each lane another lane's word.
// Steps wrap round, within a tile, a band or the three bands.
type vectorTables struct {
	inTile  [2]vector    // one and two lanes on
	inBand  [2][3]vector // one and two tiles on, and then none to two lanes on
	inStack [2][3]vector // one and two bands on, likewise

	places    vectorState          // the number of each place, and all ones in the spare lanes
	bitCounts vector               // of the lane's number
	whole     vectorState          // every layer at every place
	losses    [2 * layers]uint16   // the layers that each literal of the first place takes from it
	layerOf   [allLayers + 1]uint8 // a word with one layer
	slots     [placeCount]uint8    // where each place is in a state
}

func newVectorTables() *vectorTables {
	t := new(vectorTables)
	for v := range bilp.Var(layers) {
		t.losses[v.Is(true)], t.losses[v.Is(false)] = allLayers&^(1<<v), 1<<v
		t.layerOf[1<<v] = uint8(v)
	}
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
		for register := range 3 {
			slot := register*len(vector{}) + lane
			t.whole[slot], t.places[slot] = allLayers, allDecided
			if lane < bandPlaces {
				place := lane/9*bandPlaces + (lane+register)%3*9 + lane%9
				t.places[slot] = uint16(place)
				t.slots[place] = uint8(slot)
			}
		}
	}
	return t
}

func (k *vectorBands) prepare() {
	if k.stack == nil {
		k.vectorTables = newVectorTables()
		k.stack = new([placeCount + 1]vectorState)
	}
}

func (k *vectorBands) reset(assume []bilp.Literal) bool {
	k.depth, k.from, k.literals = 0, &k.whole, assume
	return true
}

func (k *vectorBands) try(v bilp.Var) {
	k.from, k.literals, k.decision[0] = &k.stack[k.depth], k.decision[:], v.Is(true)
	k.depth++
}

func (k *vectorBands) refute(v bilp.Var) {
	k.depth--
	k.from, k.literals, k.decision[0] = &k.stack[k.depth], k.decision[:], v.Is(false)
}

func (k *vectorBands) propagate() bool {
	k.choice = settle(k.vectorTables, &k.stack[k.depth], k.from, k.literals)
	return k.choice != deadEnd
}

func (k *vectorBands) choose(shuffle *rand.Rand) (bilp.Var, bool) {
	if k.choice == allDecided {
		return 0, false
	}
	place := int(k.choice & placeBits)
	left := k.stack[k.depth][k.slots[place]]
	return variableAt(pickBit(uint(left), shuffle), 0, place), true
}

func (k *vectorBands) point() bilp.Point {
	t, s, ones := k.vectorTables, &k.stack[k.depth], &k.ones
	for place, slot := range &t.slots {
		ones[place] = variableAt(int(t.layerOf[s[slot]&allLayers]), 0, place)
	}
	if k.choice == allDecided {
		return ones[:]
	}
	decided := ones[:0]
	for place, slot := range &t.slots {
		if left := s[slot]; left&(left-1) == 0 {
			decided = append(decided, ones[place])
		}
	}
	return decided
}
