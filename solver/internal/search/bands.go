package search

import (
	"math/bits"

	"oddoku/solver/internal/bilp"
)

// The band kernel takes a model of 729 variables that, read as 81 places in 9
// layers, has these exactly-one constraints among its own: one through the
// layers at each place, and in each layer one for each line and tile of
//
//	band 0   a a a b b b c c c   bits 0–8 of the band's word
//	         a a a b b b c c c   bits 9–17
//	         a a a b b b c c c   bits 18–26
//	band 1   d d d e e e f f f
//	           …
//
// In one band of one layer, three rows must then be matched with three tiles. A
// table of all the 3×3 patterns does that matching in one look-up, which is the
// work of many steps of the lane kernel. The model's other constraints must be
// exclusive, each within a layer, and are kept as masks.
//
// It comes as twins, which draw the same consequences and make the same choices,
// so that no answer depends on the processor.
type bandKernel struct {
	kernel // the faster of these for the model and the processor:
	scalar scalarBands
	vector vectorBands
}

const (
	layers     = 9
	bandCount  = 3
	bandPlaces = 27
	placeCount = bandCount * bandPlaces
	wholeBand  = 1<<bandPlaces - 1
	firstRow   = 0o777
	firstTile  = 0o007_007_007
	firstCol   = 0o001_001_001
)

// placeSet has a word for each band.
type placeSet [bandCount]uint32

type layerConstraint struct {
	places  placeSet
	layer   int
	exactly bool // else at most one
}

func locate(v bilp.Var) (layer, band, place uint32) {
	at := uint32(v) / layers
	return uint32(v) % layers, at / bandPlaces, at % bandPlaces
}

func variableAt(layer, band, place int) bilp.Var {
	return bilp.Var((band*bandPlaces+place)*layers + layer)
}

// load compiles a model if it has the pattern.
func (k *bandKernel) load(m *bilp.Model) bool {
	if !k.scalar.load(m) {
		return false
	}
	k.kernel = &k.scalar
	if len(k.scalar.others) == 0 && hasVectors() {
		k.vector.prepare()
		k.kernel = &k.vector
	}
	return true
}

func (k *scalarBands) load(m *bilp.Model) bool {
	const linesAndTiles = 27
	if m.Vars != placeCount*layers {
		return false
	}
	var through placeSet
	var within [layers]uint32
	k.others = k.others[:0]
	// Backwards, since models tend to put what is special to them last.
	for i := len(m.Constraints) - 1; i >= 0; i-- {
		c := &m.Constraints[i]
		if !c.Exclusive() || len(m.Constraints)-len(k.others) < placeCount+layers*linesAndTiles {
			return false
		}
		var set placeSet
		var inLayers uint32
		for _, v := range c.Vars {
			layer, band, place := locate(v)
			set[band] |= 1 << place
			inLayers |= 1 << layer
		}
		layer := bits.TrailingZeros32(inLayers)
		patternBit := set.lineOrTile()
		switch {
		case c.IsExactlyOne() && inLayers == 1<<layers-1 && set.count() == 1:
			through = placeSet{through[0] | set[0], through[1] | set[1], through[2] | set[2]}
		case bits.OnesCount32(inLayers) != 1:
			return false
		case c.IsExactlyOne() && patternBit != 0:
			within[layer] |= patternBit
		default:
			k.others = append(k.others, layerConstraint{set, layer, c.IsExactlyOne()})
		}
	}
	for _, found := range within {
		if bits.OnesCount32(found) != linesAndTiles {
			return false
		}
	}
	if k.bandTables == nil {
		k.bandTables = newBandTables()
	}
	return through.count() == placeCount
}

func (s placeSet) count() int {
	return bits.OnesCount32(s[0]) + bits.OnesCount32(s[1]) + bits.OnesCount32(s[2])
}

// lineOrTile returns a different bit for each of the 27, or 0 for any other set.
//
// A line or tile holds its own first place, so only the three through that place
// can be the set. Each is built in full, from where it starts in the band, and
// must equal the set in all three words.
func (s placeSet) lineOrTile() uint32 {
	const firstColBit, firstRowBit, firstTileBit = 0, 9, 18
	band := 0
	for band < bandCount-1 && s[band] == 0 {
		band++
	}
	if s[band] == 0 {
		return 0
	}
	place := bits.TrailingZeros32(s[band])
	row, col := place/9, place%9
	tile := col / 3

	var wholeRow, wholeTile placeSet
	wholeRow[band] = firstRow << (9 * row)
	wholeTile[band] = firstTile << (3 * tile)
	inEachBand := uint32(firstCol) << col
	switch s {
	case placeSet{inEachBand, inEachBand, inEachBand}:
		return 1 << (firstColBit + col)
	case wholeRow:
		return 1 << (firstRowBit + 3*band + row)
	case wholeTile:
		return 1 << (firstTileBit + 3*band + tile)
	default:
		return 0
	}
}
