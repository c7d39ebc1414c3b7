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
	OnEdge                        // two cells that share a side
	OnCorner                      // the four cells around it, in reading order
	OnSquare                      // a 3×3 square, in reading order
	OnGroup                       // any cells, in any order
	OnTwins                       // Head cells, then the twin of each
	OnLine                        // two cells or more, each touching the one before at a side or a corner
	OnArrow                       // a bulb of Head cells in the order read, then a line that touches it
	OnSide                        // in the margin: a whole row or column, from there
	OnSlant                       // in the margin: a whole diagonal, from there
)

// maxPill is the most cells in an arrow's bulb.
const maxPill = 3

// At returns a clue of the rule with its usual number, if it has one. A corner
// or a square may be given by its top left cell, and a clue in the margin by
// its place there and its first cell. An arrow gets a bulb of one cell.
func (r Rule) At(size int, cells ...Cell) Clue {
	c := Clue{Rule: r, Cells: slices.Clone(cells)}
	switch shape := r.Shape(); {
	case shape.side() > 0 && len(cells) == 1:
		c.Cells = block(cells[0], shape.side())
	case (shape == OnSide || shape == OnSlant) && len(cells) == 2 && !cells[0].Within(size):
		c.Cells = ray(cells[1], Clue{Cells: cells}.Step(), size)
	case shape == OnTwins:
		c.Head = len(cells) / 2
	case shape == OnArrow:
		c.Head = 1
	}
	if number := r.declaration().number; number != nil && number.usual != nil {
		c.Value = number.usual(size)
	}
	return c
}

func (s ClueShape) side() int { return map[ClueShape]int{OnCorner: 2, OnSquare: 3}[s] }

// Step is the way from one cell of a clue in the margin to the next.
func (c Clue) Step() Cell {
	if len(c.Cells) > 1 {
		return Cell{c.Cells[1].Row - c.Cells[0].Row, c.Cells[1].Col - c.Cells[0].Col}
	}
	// A diagonal of one cell cuts off a corner, and is entered from above or below.
	corner := c.First()
	return Cell{1 - 2*min(corner.Row, 1), 2*min(corner.Col, 1) - 1}
}

// Margin is where a clue outside the grid stands: in row or column −1, or just past the last.
func (c Clue) Margin() Cell { return c.First().plus(Cell{-c.Step().Row, -c.Step().Col}) }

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
	if err := d.checkHead(c); err != nil {
		return err
	}
	return cmp.Or(d.checkShape(c, p.Size()), d.checkNumber(c, p.Size()))
}

func (d *declaration) checkCells(c Clue, size int) error {
	count := len(c.Cells)
	if d.house != 0 && d.shape == OnLine && count > size {
		count = len(distinct(c.Cells)) // a line may pass a cell again
	}
	switch {
	case count == 0:
		return fmt.Errorf("%s has no cells", d.subject())
	case d.house != 0 && count > size:
		return fmt.Errorf("the %s at %s has %d cells, but there are only %d different digits", c.Rule.Noun(), c.Cells[0], count, size)
	case len(c.Cells) > 2*size*size:
		return fmt.Errorf("the %s at %s has %d cells, far more than the grid", c.Rule.Noun(), c.Cells[0], len(c.Cells))
	}
	for i, cell := range c.Cells {
		switch {
		case !cell.Within(size) && d.shape.side() > 0:
			return fmt.Errorf("%s at %s does not fit in the %d×%[3]d grid", d.subject(), c.Cells[0], size)
		case !cell.Within(size):
			return fmt.Errorf("%s has the cell %s, which is outside the %d×%[3]d grid", d.subject(), cell, size)
		case slices.Contains(c.Cells[:i], cell) && !d.mayReturn(c, i):
			return fmt.Errorf("%s lists %s twice", d.subject(), cell)
		}
	}
	return nil
}

// mayReturn reports whether a clue's i-th cell may be one that it had before: a
// line may cross itself, and twins may overlap.
func (d *declaration) mayReturn(c Clue, i int) bool {
	if d.shape == OnTwins {
		return 0 < c.Head && c.Head <= i && !slices.Contains(c.Cells[c.Head:i], c.Cells[i])
	}
	return (d.shape == OnLine || d.shape == OnArrow && i > c.Head) && c.Cells[i] != c.Cells[i-1]
}

func (d *declaration) checkHead(c Clue) error {
	switch {
	case d.shape == OnTwins && 2*c.Head != len(c.Cells):
		return fmt.Errorf("%s needs as many cells in one half as in the other", d.subject())
	case d.shape == OnArrow && (c.Head < 1 || c.Head > maxPill):
		return fmt.Errorf("the bulb of %s has from 1 to %d cells, not %d", d.subject(), maxPill, c.Head)
	case d.shape == OnArrow && c.Head >= len(c.Cells):
		return fmt.Errorf("%s needs a line after its bulb", d.subject())
	case d.shape != OnTwins && d.shape != OnArrow && c.Head != 0:
		return fmt.Errorf("%s is not in two parts", d.subject())
	}
	return nil
}

func (d *declaration) checkShape(c Clue, size int) error {
	switch first, side := c.Cells[0], d.shape.side(); {
	case d.shape == OnCell && len(c.Cells) != 1:
		return fmt.Errorf("%s is on one cell, not %d", d.subject(), len(c.Cells))
	case d.shape == OnEdge && len(c.Cells) != 2:
		return fmt.Errorf("%s is between two cells, not %d", d.subject(), len(c.Cells))
	case d.shape == OnEdge && !first.Beside(c.Cells[1]):
		return fmt.Errorf("%s cannot be between %s and %s, which share no side", d.subject(), first, c.Cells[1])
	case side > 0 && !slices.Equal(c.Cells, block(first, side)):
		return fmt.Errorf("the %s at %s is not a %d×%[3]d square: give its top left cell", c.Rule.Noun(), first, side)
	case d.shape == OnSide && !c.isRay(size, Cell.Beside):
		return fmt.Errorf("the %s at %s does not look along a whole row or column from the margin", c.Rule.Noun(), first)
	case d.shape == OnSlant && !c.isRay(size, func(a, b Cell) bool { return a.distanceSquared(b) == 2 }):
		return fmt.Errorf("the %s at %s does not look along a whole diagonal from the margin", c.Rule.Noun(), first)
	case d.shape == OnLine && len(c.Cells) < 2:
		return fmt.Errorf("%s needs two cells or more", d.subject())
	case d.shape == OnLine || d.shape == OnArrow:
		for i := 1; i < len(c.Cells); i++ {
			a, b := c.Cells[i-1], c.Cells[i]
			if !a.Touches(b) && (i != c.Head || !slices.ContainsFunc(c.Cells[:i], b.Touches)) {
				return fmt.Errorf("the %s at %s has a gap between %s and %s", c.Rule.Noun(), first, a, b)
			}
		}
	}
	return nil
}

func (c Clue) isRay(size int, goesOn func(a, b Cell) bool) bool {
	return !c.Margin().Within(size) && goesOn(c.Margin(), c.Cells[0]) && slices.Equal(c.Cells, ray(c.Cells[0], c.Step(), size))
}

// ray returns the cells from one to the edge of the grid.
func ray(from, step Cell, size int) (cells []Cell) {
	for c := from; c.Within(size) && len(cells) < size; c = c.plus(step) {
		cells = append(cells, c)
	}
	return cells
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
