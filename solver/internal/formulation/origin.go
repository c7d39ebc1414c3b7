package formulation

import (
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
)

// Family is the equation that a constraint is an instance of.
type Family uint8

// The families of constraints.
const (
	OneDigit   Family = iota // A cell holds one digit.
	Once                     // A house holds a digit once, or at most once.
	Total                    // A sum makes its total.
	Allowed                  // A cell holds one of the digits that a clue allows.
	Excludes                 // A digit in one cell of a pair rules some out of the other.
	Among                    // A digit is among the cells of a count.
	OneCase                  // One case of a relation holds.
	CaseDigit                // A digit rules out the cases that do not allow it.
	CaseSum                  // A case that holds makes its sum.
	OneState                 // An automaton is in one state after a cell.
	Transition               // A state and a digit lead to the next state.
	DeadEnd                  // A state rules out the digits that lead nowhere from it.
	Given                    // A cell holds its given.
	Mark                     // A cell has the parity of its mark.
)

// Origin is the rule or clue behind a constraint. Its family says which of the
// other fields apply.
type Origin struct {
	// Cell is the cell that the constraint is about, if there is just one.
	Cell puzzles.Cell
	// Clue is an index into Formulation.Meanings, for a constraint that a clue adds.
	Clue int32
	// Index is an index into Formulation.Houses for Once, into Formulation.Sums
	// for Total, and into the clue's relations for any other constraint of a clue.
	Index int32
	// Part numbers the case, the transition or the state within the relation.
	Part   int32
	Family Family
	Digit  puzzles.Digit  // is the digit that the constraint is about, if there is just one
	Parity puzzles.Parity // is that of a Mark
}

// The first constraints stand in a fixed order, so their rows can be computed:
// one for each cell, then one for each house and digit, then one for each sum.

// CellRow is the constraint that gives a cell one digit.
func (f *Formulation) CellRow(c puzzles.Cell) bilp.Row { return bilp.Row(f.cellIndex(c)) }

// HouseRow is the constraint that has a digit once in Houses[house].
func (f *Formulation) HouseRow(house int, k puzzles.Digit) bilp.Row {
	cellRows := f.Size * f.Size
	return bilp.Row(cellRows + house*f.Size + int(k) - 1)
}

// SumRow is the constraint of Sums[sum].
func (f *Formulation) SumRow(sum int) bilp.Row { return f.firstClueRow() + bilp.Row(sum) }

// firstClueRow is the row after those of the cells and houses.
func (f *Formulation) firstClueRow() bilp.Row {
	return bilp.Row(f.Size*f.Size + len(f.Houses)*f.Size)
}

// PairOf returns the relation behind a constraint of the family Excludes.
func (f *Formulation) PairOf(row bilp.Row) puzzles.Pair {
	o := f.Origins[row]
	pair, _ := f.Meanings[o.Clue].Relations[o.Index].(puzzles.Pair)
	return pair
}

// RowsOf returns the constraints that a hint must cite to reason from some
// relations of a clue: their own, the clue's sums, and their [Formulation.RowsApart].
func (f *Formulation) RowsOf(clue int, relations ...int) []bilp.Row {
	var rows []bilp.Row
	for row := f.firstClueRow(); int(row) < len(f.Origins); row++ {
		o := f.Origins[row]
		if int(o.Clue) != clue {
			continue
		}
		if o.Family == Total || slices.Contains(relations, int(o.Index)) {
			rows = append(rows, row)
		}
	}
	for _, i := range relations {
		rows = append(rows, f.RowsApart(f.Meanings[clue].Relations[i])...)
	}
	slices.Sort(rows)
	return slices.Compact(rows)
}

// RowsApart returns the constraints that a relation's propagation takes for
// granted: each of its cells holds one digit, and those that share a house differ.
func (f *Formulation) RowsApart(relation puzzles.Relation) []bilp.Row {
	var rows []bilp.Row
	for _, c := range relation.Scope() {
		rows = append(rows, f.CellRow(c))
	}
	for _, cells := range partsOf(relation) {
		house, shared := f.SharedHouse(cells)
		if !shared || len(cells) <= 1 {
			continue
		}
		for k := range f.allDigits().All() {
			rows = append(rows, f.HouseRow(house, k))
		}
	}
	return rows
}

// partsOf returns the parts of a relation's cells that may share a house. A sum
// knows its own, and any other relation is one part.
func partsOf(relation puzzles.Relation) [][]puzzles.Cell {
	sum, isSum := relation.(puzzles.Linear)
	if !isSum {
		return [][]puzzles.Cell{relation.Scope()}
	}
	var parts [][]puzzles.Cell
	for _, places := range sum.Apart {
		parts = append(parts, sum.Part(places).Cells)
	}
	return parts
}
