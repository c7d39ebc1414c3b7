package puzzles

import (
	"cmp"
	"fmt"
	"slices"
)

// CheckClue says why a clue cannot stand on p's grid, or returns nil. It checks the
// clue's shape and number, and not whether any digits can meet it.
func (p Puzzle) CheckClue(c Clue) error {
	if err := c.Rule.Fits(p); err != nil {
		return err
	}
	d := c.Rule.declaration()
	if d.shape == OnGrid {
		return nil
	}
	// Each check counts on those before it.
	if err := checkCellCount(d, c, p.Size()); err != nil {
		return err
	}
	if err := checkEachCell(d, c, p.Size()); err != nil {
		return err
	}
	if err := checkHead(d, c); err != nil {
		return err
	}
	return cmp.Or(checkShape(d, c, p.Size()), checkNumber(d, c, p.Size()))
}

// faultIn returns an error about a clue that has cells: "the cage at r1c1 " and the fault.
func faultIn(c Clue, format string, args ...any) error {
	return fmt.Errorf("the %s at %s %s", c.Rule.Noun(), c.Cells[0], fmt.Sprintf(format, args...))
}

func checkCellCount(d *declaration, c Clue, size int) error {
	if len(c.Cells) == 0 {
		return fmt.Errorf("%s has no cells", d.subject())
	}
	if d.makesHouses() && len(c.Cells) > size {
		count := len(c.Cells)
		if d.shape == OnLine {
			count = len(distinct(c.Cells)) // A line may pass through a cell again.
		}
		if count > size {
			return faultIn(c, "has %d cells, but there are only %d different digits", count, size)
		}
	}
	if len(c.Cells) > 2*size*size {
		return faultIn(c, "has %d cells, far more than the grid", len(c.Cells))
	}
	return nil
}

func checkEachCell(d *declaration, c Clue, size int) error {
	for i, cell := range c.Cells {
		switch {
		case !cell.Within(size) && d.shape.isBlock():
			return fmt.Errorf("%s at %s does not fit in the %d×%[3]d grid", d.subject(), c.Cells[0], size)
		case !cell.Within(size):
			return fmt.Errorf("%s has the cell %s, which is outside the %d×%[3]d grid", d.subject(), cell, size)
		case slices.Contains(c.Cells[:i], cell) && !mayRepeat(d.shape, c, i):
			return fmt.Errorf("%s lists %s twice", d.subject(), cell)
		}
	}
	return nil
}

// mayRepeat reports whether the cell at index i of a clue may be one that came earlier.
// A line may cross itself but not stand still, and twins may overlap each other.
func mayRepeat(shape ClueShape, c Clue, i int) bool {
	hasMoved := c.Cells[i] != c.Cells[i-1]
	switch shape {
	case OnLine:
		return hasMoved
	case OnArrow:
		return hasMoved && i > c.Head
	case OnTwins:
		inSecondTwin := 0 < c.Head && c.Head <= i
		return inSecondTwin && !slices.Contains(c.Cells[c.Head:i], c.Cells[i])
	default:
		return false
	}
}

func checkHead(d *declaration, c Clue) error {
	switch d.shape {
	case OnTwins:
		if 2*c.Head != len(c.Cells) {
			return fmt.Errorf("%s needs as many cells in one half as in the other", d.subject())
		}
	case OnArrow:
		if c.Head < 1 || c.Head > maxPill {
			return fmt.Errorf("the bulb of %s has from 1 to %d cells, not %d", d.subject(), maxPill, c.Head)
		}
		if c.Head >= len(c.Cells) {
			return fmt.Errorf("%s needs a line after its bulb", d.subject())
		}
	default:
		if c.Head != 0 {
			return fmt.Errorf("%s is not in two parts", d.subject())
		}
	}
	return nil
}

// checkShape checks that the cells lie as the rule's [ClueShape] says.
func checkShape(d *declaration, c Clue, size int) error {
	first := c.Cells[0]
	switch d.shape {
	case OnCell:
		if len(c.Cells) != 1 {
			return fmt.Errorf("%s is on one cell, not %d", d.subject(), len(c.Cells))
		}
	case OnEdge:
		if len(c.Cells) != 2 {
			return fmt.Errorf("%s is between two cells, not %d", d.subject(), len(c.Cells))
		}
		if second := c.Cells[1]; !first.Beside(second) {
			return fmt.Errorf("%s cannot be between %s and %s, which share no side", d.subject(), first, second)
		}
	case OnCorner, OnSquare:
		if side := d.shape.blockSide(); !slices.Equal(c.Cells, block(first, side)) {
			return faultIn(c, "is not a %d×%[1]d square: give its top left cell", side)
		}
	case OnSide:
		if !crossesGrid(c, size) || !c.Margin().Beside(first) {
			return faultIn(c, "does not look along a whole row or column from the margin")
		}
	case OnSlant:
		if !crossesGrid(c, size) || !c.Margin().sharesOnlyCorner(first) {
			return faultIn(c, "does not look along a whole diagonal from the margin")
		}
	case OnLine, OnArrow:
		if len(c.Cells) < 2 {
			return fmt.Errorf("%s needs two cells or more", d.subject())
		}
		return checkUnbroken(c)
	}
	return nil
}

// crossesGrid reports whether a clue's cells run straight from one edge of the grid to another.
func crossesGrid(c Clue, size int) bool {
	return !c.Margin().Within(size) && slices.Equal(c.Cells, ray(c.Cells[0], c.Step(), size))
}

// checkUnbroken checks that each cell of a line touches the one before. An arrow may leave
// its bulb from any cell.
func checkUnbroken(c Clue) error {
	for i := 1; i < len(c.Cells); i++ {
		previous, cell := c.Cells[i-1], c.Cells[i]
		leavesBulb := i == c.Head && slices.ContainsFunc(c.Cells[:c.Head], cell.Touches)
		if !previous.Touches(cell) && !leavesBulb {
			return faultIn(c, "has a gap between %s and %s", previous, cell)
		}
	}
	return nil
}

// maxValue bounds the number of a clue, far above any real sum. A number that is merely
// out of a clue's reach is no error: it is a clue to be repaired.
const maxValue = MaxSize * MaxSize

// checkNumber checks that a clue has a Value or Digits just as its rule takes them.
func checkNumber(d *declaration, c Clue, size int) error {
	number := d.number
	notation := number.notation()
	takesValue := notation == asFigures || notation == asWord
	if !takesValue && c.Value != 0 {
		return fmt.Errorf("%s has the number %d, but takes none", c.Name(), c.Value)
	}
	if notation != asDigitList && len(c.Digits) > 0 {
		return fmt.Errorf("%s lists digits, but takes none", c.Name())
	}
	switch notation {
	case asDigitList:
		if count := len(c.Digits); count == 0 || count > number.mostDigits {
			return fmt.Errorf("%s lists %d digits: it takes from 1 to %d", c.Name(), count, number.mostDigits)
		}
		if slices.Min(c.Digits) < 1 || int(slices.Max(c.Digits)) > size {
			return fmt.Errorf("%s lists %s, but the digits run from 1 to %d", c.Name(), c.numberText(), size)
		}
	case asWord:
		if _, known := number.words[c.Value]; !known {
			return fmt.Errorf("the %s at %s cannot have the number %d", c.Rule.Noun(), c.First(), c.Value)
		}
	case asFigures:
		if c.Value < number.least || c.Value > maxValue {
			return fmt.Errorf("the %s at %s has the %s %d: a %[3]s runs from %[5]d to %d",
				c.Rule.Noun(), c.First(), number.noun, c.Value, number.least, maxValue)
		}
	}
	return nil
}
