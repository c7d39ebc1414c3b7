package search

import "math/bits"

// bandTables work on nine bits: a row's places, a band's columns, or its
// pattern, in which bit 3r+t says that row r still has a place in tile t.
type bandTables struct {
	tilesOf   [512]uint8  // row → the tiles that it reaches
	matchable [512]uint32 // pattern → the places in some matching of rows with tiles
	matched   [512]uint32 // pattern → the places in every matching
	alone     [512]uint32 // columns → those that are the only one left in their tile, in all three rows
	beside    [512]uint32 // columns → the places that share a tile with one of them, but not its column

	rivals [bandPlaces]uint32 // place → the rest of its row and tile
}

func newBandTables() *bandTables {
	t := new(bandTables)
	for nine := range 512 {
		for tile := range 3 {
			part := uint32(nine) & (0o7 << (3 * tile))
			if part != 0 {
				t.tilesOf[nine] |= 1 << tile
			}
			if bits.OnesCount32(part) == 1 {
				t.alone[nine] |= part * firstCol
			}
		}
		for col := range 9 {
			if nine>>col&1 != 0 {
				t.beside[nine] |= firstTile << (col / 3 * 3) &^ (firstCol << col)
			}
		}
		t.matched[nine] = wholeBand
		for _, tileOfRow := range [...][3]int{{0, 1, 2}, {0, 2, 1}, {1, 0, 2}, {1, 2, 0}, {2, 0, 1}, {2, 1, 0}} {
			pattern := 0
			places := uint32(0)
			for row, tile := range tileOfRow {
				pattern |= 1 << (3*row + tile)
				places |= 0o7 << (9*row + 3*tile)
			}
			if nine&pattern == pattern {
				t.matchable[nine] |= places
				t.matched[nine] &= places
			}
		}
	}
	for place := range t.rivals {
		t.rivals[place] = (firstRow<<(place/9*9) | firstTile<<(place%9/3*3)) &^ (1 << place)
	}
	return t
}
