package puzzles

import (
	"cmp"
	"fmt"
	"iter"
	"slices"
)

// ClueShape says where a clue stands, and so what [Clue.Cells] holds.
type ClueShape uint8

// The shapes.
const (
	OnGrid   ClueShape = iota + 1 // no cells: the rule is for all of them
	OnCell                        // one cell
	OnSquare                      // a 3×3 square, in reading order
	OnGroup                       // any cells, in any order
	OnLine                        // two cells or more, each touching the one before at a side or a corner
)

// At returns a clue of the rule with its usual number, if it has one. A square
// is given by its top left cell.
func (r Rule) At(size int, cells ...Cell) Clue {
	c := Clue{Rule: r, Cells: slices.Clone(cells)}
	if r.Shape() == OnSquare && len(cells) == 1 {
		c.Cells = block(cells[0], 3)
	}
	if number := r.declaration().number; number != nil && number.usual != nil {
		c.Value = number.usual(size)
	}
	return c
}

// CheckClue says why a clue cannot stand on p's grid, or returns nil.
func (p Puzzle) CheckClue(c Clue) error {
	if err := c.Rule.Fits(p); err != nil {
		return err
	}
	d := c.Rule.declaration()
	if d.shape == OnGrid {
		return nil
	}
	if err := d.checkCells(c, p.Size()); err != nil {
		return err
	}
	return cmp.Or(d.checkShape(c), d.checkNumber(c))
}

func (d *declaration) checkCells(c Clue, size int) error {
	switch {
	case len(c.Cells) == 0:
		return fmt.Errorf("%s has no cells", d.subject())
	case d.house != 0 && len(c.Cells) > size:
		return fmt.Errorf("the %s at %s has %d cells, but there are only %d different digits", c.Rule.Noun(), c.Cells[0], len(c.Cells), size)
	case len(c.Cells) > 2*size*size:
		return fmt.Errorf("the %s at %s has %d cells, far more than the grid", c.Rule.Noun(), c.Cells[0], len(c.Cells))
	}
	for i, cell := range c.Cells {
		switch {
		case !cell.Within(size) && d.shape == OnSquare:
			return fmt.Errorf("%s at %s does not fit in the %d×%[3]d grid", d.subject(), c.Cells[0], size)
		case !cell.Within(size):
			return fmt.Errorf("%s has the cell %s, which is outside the %d×%[3]d grid", d.subject(), cell, size)
		case slices.Contains(c.Cells[:i], cell) && (d.shape != OnLine || cell == c.Cells[i-1]): // a line may cross itself
			return fmt.Errorf("%s lists %s twice", d.subject(), cell)
		}
	}
	return nil
}

func (d *declaration) checkShape(c Clue) error {
	switch first := c.Cells[0]; {
	case d.shape == OnCell && len(c.Cells) != 1:
		return fmt.Errorf("%s is on one cell, not %d", d.subject(), len(c.Cells))
	case d.shape == OnSquare && !slices.Equal(c.Cells, block(first, 3)):
		return fmt.Errorf("the %s at %s is not a 3×3 square: give its top left cell", c.Rule.Noun(), first)
	case d.shape == OnLine && len(c.Cells) < 2:
		return fmt.Errorf("%s needs two cells or more", d.subject())
	case d.shape == OnLine:
		for a, b := range apart(c.Cells, 1) {
			if !a.Touches(b) {
				return fmt.Errorf("the %s at %s has a gap between %s and %s", c.Rule.Noun(), first, a, b)
			}
		}
	}
	return nil
}

// apart yields the cells of a line that are so many steps from each other.
func apart(line []Cell, steps int) iter.Seq2[Cell, Cell] {
	return func(yield func(Cell, Cell) bool) {
		for i := range len(line) - steps {
			if !yield(line[i], line[i+steps]) {
				return
			}
		}
	}
}

// block returns a square of cells in reading order.
func block(corner Cell, side int) []Cell {
	cells := make([]Cell, side*side)
	for i := range cells {
		cells[i] = Cell{corner.Row + i/side, corner.Col + i%side}
	}
	return cells
}

// movesApart yields each two cells that one of the moves leads between. The
// moves should all go forwards in reading order.
func (p Puzzle) movesApart(moves ...Cell) iter.Seq2[Cell, Cell] {
	return func(yield func(Cell, Cell) bool) {
		for a := range p.Cells() {
			for _, move := range moves {
				if b := a.plus(move); b.Within(p.Size()) && !yield(a, b) {
					return
				}
			}
		}
	}
}
