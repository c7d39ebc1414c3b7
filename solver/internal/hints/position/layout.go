package position

import (
	"slices"

	"oddoku/internal/combination"
	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/formulation"
	"oddoku/solver/internal/hints/sets"
)

// Layout is the part of a position that never changes. It translates between the
// grid and the model, adding to what the formulation has for that: X is the variable
// of a digit in a cell, and CellRow and HouseRow are the constraints of a cell and of
// a digit in a house.
type Layout struct{ *formulation.Formulation }

// Digits returns all the digits of the grid.
func (l Layout) Digits() puzzles.Digits { return puzzles.AllDigits(l.Size) }

// IsFull reports whether a house has a cell for every digit, and so needs them all.
// A cage is a house too, but seldom a full one.
func (l Layout) IsFull(house puzzles.House) bool { return len(house.Cells) == l.Size }

// TotalOf returns what the digits of so many full houses add up to.
func (l Layout) TotalOf(houses int) int { return houses * combination.HouseTotal(l.Size) }

// CellOf returns the cell of a variable.
func (l Layout) CellOf(v bilp.Var) puzzles.Cell {
	cell, _ := l.Meaning(v)
	return cell
}

// DigitOf returns the digit of a variable.
func (l Layout) DigitOf(v bilp.Var) puzzles.Digit {
	_, digit := l.Meaning(v)
	return digit
}

// CellsOf returns the cells of some variables, each once, in reading order.
func (l Layout) CellsOf(vars []bilp.Var) []puzzles.Cell {
	var cells []puzzles.Cell
	for _, v := range vars {
		cells = sets.Add(cells, l.CellOf(v))
	}
	slices.SortFunc(cells, puzzles.Cell.Compare)
	return cells
}

// DigitsOf returns the digits of some variables.
func (l Layout) DigitsOf(vars []bilp.Var) puzzles.Digits {
	var digits puzzles.Digits
	for _, v := range vars {
		digits |= puzzles.DigitsOf(l.DigitOf(v))
	}
	return digits
}

// DigitsIn returns the digits of those variables that belong to one cell.
func (l Layout) DigitsIn(cell puzzles.Cell, vars []bilp.Var) puzzles.Digits {
	var digits puzzles.Digits
	for _, v := range vars {
		if own, digit := l.Meaning(v); own == cell {
			digits |= puzzles.DigitsOf(digit)
		}
	}
	return digits
}

// VarsOf returns every variable of some cells, open or not.
func (l Layout) VarsOf(cells []puzzles.Cell) []bilp.Var {
	vars := make([]bilp.Var, 0, len(cells)*l.Size)
	for _, cell := range cells {
		vars = append(vars, l.Constraints[l.CellRow(cell)].Vars...)
	}
	return vars
}

// CellRows returns the constraints that give each of some cells one digit.
func (l Layout) CellRows(cells []puzzles.Cell) []bilp.Row {
	rows := make([]bilp.Row, len(cells))
	for i, cell := range cells {
		rows[i] = l.CellRow(cell)
	}
	return rows
}

// HouseRows returns the constraints that have each of some digits once in Houses[house].
func (l Layout) HouseRows(house int, digits puzzles.Digits) []bilp.Row {
	rows := make([]bilp.Row, 0, digits.Len())
	for digit := range digits.All() {
		rows = append(rows, l.HouseRow(house, digit))
	}
	return rows
}

// IsCellRow reports whether a constraint chooses among the digits of one cell.
func (l Layout) IsCellRow(row bilp.Row) bool {
	family := l.Origins[row].Family
	return family == formulation.OneDigit || family == formulation.Allowed
}

// IsHouseRow reports whether a constraint has a digit once in a house.
func (l Layout) IsHouseRow(row bilp.Row) bool { return l.Origins[row].Family == formulation.Once }

// HouseOf returns the house behind a constraint of a house.
func (l Layout) HouseOf(row bilp.Row) puzzles.House { return l.Houses[l.Origins[row].Index] }

// HousesOf returns the house behind each of some constraints of houses, repeats included.
func (l Layout) HousesOf(rows []bilp.Row) []puzzles.House {
	var houses []puzzles.House
	for _, row := range rows {
		houses = append(houses, l.HouseOf(row))
	}
	return houses
}

// HousesAt returns the houses at some indexes into Houses.
func (l Layout) HousesAt(indexes []int) []puzzles.House {
	var houses []puzzles.House
	for _, i := range indexes {
		houses = append(houses, l.Houses[i])
	}
	return houses
}

// ClueOf returns the clue behind a constraint that is neither a cell's nor a house's.
func (l Layout) ClueOf(row bilp.Row) *puzzles.Meaning { return &l.Meanings[l.Origins[row].Clue] }
