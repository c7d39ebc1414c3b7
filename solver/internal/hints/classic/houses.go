package classic

import (
	"oddoku/puzzles"
)

// Houses chooses the houses that a finder starts from. A pattern is easier to spot in
// a box than along a line, so the two have different scores.
type Houses uint8

// The choices.
const (
	Regions     Houses = iota // boxes, or the regions of a jigsaw
	OtherHouses               // rows, columns, diagonals, windows and so on
)

func (h Houses) include(house puzzles.House) bool { return isRegion(house) == (h == Regions) }

func isRegion(house puzzles.House) bool {
	return house.Kind == puzzles.BoxHouse || house.Kind == puzzles.RegionHouse
}

func isLine(house puzzles.House) bool {
	return house.Kind == puzzles.RowHouse || house.Kind == puzzles.ColumnHouse
}

// isUnusual reports whether a story must name a house through which two cells see each
// other. The eye follows lines, boxes and regions without being told.
func isUnusual(house puzzles.House) bool { return !isLine(house) && !isRegion(house) }
