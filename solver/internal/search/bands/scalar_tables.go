package bands

import "math/bits"

// nineBits is how many values nine bits can have. Most tables are indexed by nine bits,
// which stand for one of these:
//
//	a row       bit c is its cell in column c
//	columns     bit c is column c
//	minirows    bit 3r + b is the minirow where row r meets box b
const nineBits = 1 << side

// scalarTables holds the scalar twin's look-up tables. All but the first give a set of
// a band's cells.
type scalarTables struct {
	boxesOf [nineBits]uint8 // for a row, a bit for each box that it has a cell in

	inSomeMatching  [nineBits]uint32 // for minirows, those that some matching of rows with boxes uses
	inEveryMatching [nineBits]uint32 // for minirows, those that every matching uses

	aloneInBox  [nineBits]uint32 // for columns, those that share their box with none of the others
	restOfBoxes [nineBits]uint32 // for columns, what is left of each one's box without it

	peers [bandCells]uint32 // for a cell's bit, the rest of its row and box
}

func newScalarTables() *scalarTables {
	t := new(scalarTables)
	for nine := range uint32(nineBits) {
		t.fillBoxes(nine)
		t.fillMatchings(nine)
	}
	for bit := range t.peers {
		row := uint32(firstRow) << (bit / side * side)
		t.peers[bit] = (row | boxOf(bit%side)) &^ (1 << bit)
	}
	return t
}

// boxOf returns the cells of the box that a column passes through.
func boxOf(column int) uint32 { return firstBox << (column / boxSide * boxSide) }

// fillBoxes fills the entries for a set of columns, which is also a row with cells in them.
func (t *scalarTables) fillBoxes(columns uint32) {
	for box := range boxSide {
		inBox := columns & (firstMinirow << (boxSide * box))
		if inBox != 0 {
			t.boxesOf[columns] |= 1 << box
		}
		if bits.OnesCount32(inBox) == 1 {
			t.aloneInBox[columns] |= inBox * firstColumn // This copies the bit into all three rows.
		}
	}
	for column := range side {
		if columns&(1<<column) != 0 {
			t.restOfBoxes[columns] |= boxOf(column) &^ (firstColumn << column)
		}
	}
}

// fillMatchings fills the entries for a set of minirows, by trying all six matchings.
func (t *scalarTables) fillMatchings(minirows uint32) {
	matchings := [...][boxSide]int{{0, 1, 2}, {0, 2, 1}, {1, 0, 2}, {1, 2, 0}, {2, 0, 1}, {2, 1, 0}}
	t.inEveryMatching[minirows] = wholeBand
	for _, boxOfRow := range matchings {
		var needed, cells uint32
		for row, box := range boxOfRow {
			needed |= 1 << (boxSide*row + box)
			cells |= firstMinirow << (side*row + boxSide*box)
		}
		if minirows&needed == needed {
			t.inSomeMatching[minirows] |= cells
			t.inEveryMatching[minirows] &= cells
		}
	}
}

// minirowsOf returns the minirows that hold any of some cells.
func (t *scalarTables) minirowsOf(cells uint32) uint32 {
	row0 := uint32(t.boxesOf[cells&firstRow])
	row1 := uint32(t.boxesOf[cells>>side&firstRow])
	row2 := uint32(t.boxesOf[cells>>(2*side)&firstRow])
	return (row0 | row1<<boxSide | row2<<(2*boxSide)) % nineBits // The remainder saves a bounds check.
}

// columnsOf returns the columns that hold any of some cells.
func columnsOf(cells uint32) uint32 { return (cells | cells>>side | cells>>(2*side)) & firstRow }
