package puzzles

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"
)

// Cell is a place in the grid. Row and Col count from 0.
type Cell struct{ Row, Col int }

// ParseCell reads a name such as "r4c3", in either case.
func ParseCell(name string) (Cell, error) {
	rest, hasR := strings.CutPrefix(strings.ToLower(name), "r")
	rowText, colText, _ := strings.Cut(rest, "c")
	row, rowErr := strconv.ParseUint(rowText, 10, 16)
	col, colErr := strconv.ParseUint(colText, 10, 16)
	if !hasR || rowErr != nil || colErr != nil || row == 0 || col == 0 {
		return Cell{}, fmt.Errorf("%.20q is not a cell: write it like r4c3", name)
	}
	return Cell{Row: int(row) - 1, Col: int(col) - 1}, nil
}

// String names the cell as players do, counting from 1: "r4c3".
func (c Cell) String() string {
	return "r" + strconv.Itoa(c.Row+1) + "c" + strconv.Itoa(c.Col+1)
}

// Compare orders cells in reading order.
func (c Cell) Compare(other Cell) int {
	return cmp.Or(cmp.Compare(c.Row, other.Row), cmp.Compare(c.Col, other.Col))
}

// Within reports whether a size×size grid has this cell.
func (c Cell) Within(size int) bool {
	return 0 <= c.Row && c.Row < size && 0 <= c.Col && c.Col < size
}

// Touches reports whether two cells share a side or a corner.
func (c Cell) Touches(other Cell) bool { return c.Beside(other) || c.sharesOnlyCorner(other) }

// Beside reports whether two cells share a side.
func (c Cell) Beside(other Cell) bool { return c.distanceSquared(other) == 1 }

func (c Cell) sharesOnlyCorner(other Cell) bool { return c.distanceSquared(other) == 2 }

func (c Cell) distanceSquared(other Cell) int {
	rows, cols := c.Row-other.Row, c.Col-other.Col
	return rows*rows + cols*cols
}

// plus returns the cell that a step of some rows and columns leads to.
func (c Cell) plus(step Cell) Cell { return Cell{Row: c.Row + step.Row, Col: c.Col + step.Col} }

// minus is the inverse of plus. The difference of two cells is the step between them.
func (c Cell) minus(other Cell) Cell { return Cell{Row: c.Row - other.Row, Col: c.Col - other.Col} }

// cellAt returns the cell with an index in reading order.
func cellAt(index, size int) Cell { return Cell{Row: index / size, Col: index % size} }
