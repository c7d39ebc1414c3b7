package search

import "math/bits"

// The loops over layers in this file are written out and kept free of branches,
// since this is where the time goes.

func (k *scalarBands) propagate() bool {
	s := k.top()
	a, b, c := &s[0], &s[1], &s[2]
	for {
		for quiet := 0; quiet < bandCount; {
			if changed := a.changed(); changed == 0 {
				quiet++
			} else if quiet = 0; !k.match(a, b, c, changed) {
				return false
			}
			a, b, c = b, c, a
		}
		var singles uint32
		for i := range s {
			found, alive := k.lastLayers(&s[i])
			singles |= found
			if !alive {
				return false
			}
		}
		if singles != 0 {
			continue
		}
		changed, alive := k.claimColumns(s)
		if alive && !changed {
			changed, alive = k.followOthers(s)
		}
		if !changed || !alive {
			return alive
		}
	}
}

// changed has a bit for each layer that has lost places since it was settled.
func (b *band) changed() uint32 {
	f, s := &b.free, &b.settled
	// A word that has lost bits is smaller, so the difference wraps round.
	return (f[0]-s[0])>>31 | (f[1]-s[1])>>31<<1 | (f[2]-s[2])>>31<<2 | (f[3]-s[3])>>31<<3 | (f[4]-s[4])>>31<<4 |
		(f[5]-s[5])>>31<<5 | (f[6]-s[6])>>31<<6 | (f[7]-s[7])>>31<<7 | (f[8]-s[8])>>31<<8
}

// match settles some layers of a band. It returns false if, in one of them, the
// rows cannot be matched with the tiles.
func (t *bandTables) match(b, second, third *band, changed uint32) bool {
	var decided uint32
	for ; changed != 0; changed &= changed - 1 {
		layer := bits.TrailingZeros32(changed)
		free := b.free[layer] &^ decided
		pattern := (uint32(t.tilesOf[free&firstRow]) | uint32(t.tilesOf[free>>9&firstRow])<<3 | uint32(t.tilesOf[free>>18&firstRow])<<6) & 511
		free &= t.matchable[pattern]
		if free == 0 {
			return false
		}
		b.free[layer], b.settled[layer] = free, free

		// A tile that is down to one column takes it from the other bands. If it
		// is down to one row as well, that place is decided.
		alone := t.alone[columnsOf(free)]
		second.free[layer] &^= alone
		third.free[layer] &^= alone
		own := free & alone & t.matched[pattern]
		b.own[layer] = own
		decided |= own & b.open
	}
	b.open &^= decided
	f, o, open := &b.free, &b.own, b.open
	f[0] &= open | o[0]
	f[1] &= open | o[1]
	f[2] &= open | o[2]
	f[3] &= open | o[3]
	f[4] &= open | o[4]
	f[5] &= open | o[5]
	f[6] &= open | o[6]
	f[7] &= open | o[7]
	f[8] &= open | o[8]
	return true
}

// lastLayers sets the variable of each open place that has one layer left, and
// returns those places. It returns false if some place has none.
func (t *bandTables) lastLayers(b *band) (singles uint32, alive bool) {
	f := &b.free
	some, several, many := countNine(f)
	b.pairs, singles = several&^many, b.open&^several
	if some != wholeBand {
		return 0, false
	}
	bit0, bit1, bit2, bit3 := layerBits(f)
	for rest := singles; rest != 0; rest &= rest - 1 {
		p := bits.TrailingZeros32(rest) & 31
		f[bit0>>p&1|bit1>>p&1<<1|bit2>>p&1<<2|bit3>>p&1<<3] &^= t.rivals[p]
	}
	return singles, true
}

// layerBits returns the bits of the layer's number, for each place that has just one.
func layerBits(f *[layers]uint32) (bit0, bit1, bit2, bit3 uint32) {
	return f[1] | f[3] | f[5] | f[7], f[2] | f[3] | f[6] | f[7], f[4] | f[5] | f[6] | f[7], f[8]
}

func columnsOf(places uint32) uint32 { return (places | places>>9 | places>>18) & firstRow }

// claimColumns keeps a tile to any column that no other band has. With what
// match does, that matches the columns with the tiles.
func (t *bandTables) claimColumns(s *bandState) (changed, alive bool) {
	var lost uint32
	reached := uint32(firstRow)
	for layer := range layers {
		a, b, c := s[0].free[layer], s[1].free[layer], s[2].free[layer]
		inA, inB, inC := columnsOf(a), columnsOf(b), columnsOf(c)
		outA := a & t.beside[inA&^(inB|inC)]
		outB := b & t.beside[inB&^(inA|inC)]
		outC := c & t.beside[inC&^(inA|inB)]
		s[0].free[layer], s[1].free[layer], s[2].free[layer] = a^outA, b^outB, c^outC
		lost |= outA | outB | outC
		reached &= inA | inB | inC
	}
	return lost != 0, reached == firstRow
}

// followOthers propagates the constraints that are not part of the pattern.
func (k *scalarBands) followOthers(s *bandState) (changed, alive bool) {
	for i := range k.others {
		c := &k.others[i]
		var left, decided placeSet
		for j := range s {
			left[j] = s[j].free[c.layer] & c.places[j]
			decided[j] = left[j] &^ s[j].open
		}
		switch ones, count := decided.count(), left.count(); {
		case ones > 1 || count == 0 && c.exactly:
			return false, false
		case ones == 1 && count > 1:
			for j := range s {
				s[j].free[c.layer] &^= left[j] &^ decided[j]
			}
			changed = true
		case ones == 0 && count == 1 && c.exactly:
			for j, place := range left {
				if place != 0 {
					k.setOne(variableAt(c.layer, j, bits.TrailingZeros32(place)))
				}
			}
			changed = true
		}
	}
	return changed, true
}
