// Package position is a puzzle part of the way through its solve, as a finder sees it.
//
// It can be read in two languages. To a player it is cells, houses and candidates.
// To the model, a candidate is a variable that is still open, and "this cell has one
// digit" or "this house has one 7" is a constraint, which is named by its row. A
// finder searches in whichever suits it, cites rows, and tells the result in cells.
//
//	position.go  the candidates of a [Position]
//	layout.go    the translation between the two languages
//	absence.go   why a cell lacks a candidate
//	memo.go      what a finder keeps from one step to the next
//	editor.go    the only way to change a position, which the coach keeps to itself
package position

import (
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/deduce"
	"oddoku/solver/internal/hints/sets"
)

// Position is the digits and candidates of a puzzle at one moment. It always has a
// solution. Finders only read it, and its [Editor] changes it between their calls.
type Position struct {
	Layout
	// Puzzle has the player's entries among its givens, but not the digits of later steps.
	Puzzle puzzles.Puzzle
	// Known is the same position in the language of the model.
	Known *deduce.Known

	solution puzzles.Grid[puzzles.Digit]  // the zero Grid unless there is only one
	pencil   puzzles.Grid[puzzles.Digits] // the pencil marks that are believed; the zero Grid if none are
	target   *puzzles.Cell
	memos    map[any]any // each *Memo[T] has its T here
}

// Solution returns the solution, if it is known to be the only one. A finder may
// use it to spare itself a search that must fail, but never as a reason.
func (p *Position) Solution() (puzzles.Grid[puzzles.Digit], bool) {
	return p.solution, p.solution.Size() != 0
}

// Target returns the cell whose digit the player has asked for, or false if any digit will do.
func (p *Position) Target() (puzzles.Cell, bool) {
	if p.target == nil {
		return puzzles.Cell{}, false
	}
	return *p.target, true
}

// IsEmpty reports whether a cell has no digit yet.
func (p *Position) IsEmpty(cell puzzles.Cell) bool { return p.Known.Left(p.CellRow(cell)) > 0 }

// Empty returns those of some cells that have no digit yet.
func (p *Position) Empty(cells []puzzles.Cell) []puzzles.Cell {
	var empty []puzzles.Cell
	for _, cell := range cells {
		if p.IsEmpty(cell) {
			empty = append(empty, cell)
		}
	}
	return empty
}

// CountEmpty returns how many of some cells have no digit yet.
func (p *Position) CountEmpty(cells []puzzles.Cell) int {
	count := 0
	for _, cell := range cells {
		if p.IsEmpty(cell) {
			count++
		}
	}
	return count
}

// Candidates returns the digits that an empty cell can still take. A filled cell has none.
func (p *Position) Candidates(cell puzzles.Cell) puzzles.Digits {
	if !p.IsEmpty(cell) {
		return 0
	}
	return p.Domain(cell)
}

// Domain returns the candidates of an empty cell, or the digit of a filled one.
func (p *Position) Domain(cell puzzles.Cell) puzzles.Digits {
	return puzzles.Digits(p.Known.Possible(p.CellRow(cell)) << 1) // The first variable is that of digit 1.
}

// Domains returns a new grid with the domains of some cells, for a relation to narrow.
func (p *Position) Domains(cells []puzzles.Cell) puzzles.Grid[puzzles.Digits] {
	grid := puzzles.NewGrid[puzzles.Digits](p.Size)
	for _, cell := range cells {
		grid.Set(cell, p.Domain(cell))
	}
	return grid
}

// Placed returns the digits of the filled cells among some cells.
func (p *Position) Placed(cells []puzzles.Cell) puzzles.Digits {
	var placed puzzles.Digits
	for _, cell := range cells {
		if !p.IsEmpty(cell) {
			placed |= p.Domain(cell)
		}
	}
	return placed
}

// Places returns those of some cells that have a digit as a candidate.
func (p *Position) Places(digit puzzles.Digit, cells []puzzles.Cell) []puzzles.Cell {
	var places []puzzles.Cell
	for _, cell := range cells {
		if p.Known.IsOpen(p.X(cell, digit)) {
			places = append(places, cell)
		}
	}
	return places
}

// OpenAs returns the variables of a cell's candidates that are among some digits.
func (p *Position) OpenAs(cell puzzles.Cell, digits puzzles.Digits) []bilp.Var {
	var vars []bilp.Var
	for digit := range (p.Candidates(cell) & digits).All() {
		vars = append(vars, p.X(cell, digit))
	}
	return vars
}

// OpenIn returns the open variables of some constraints.
func (p *Position) OpenIn(rows []bilp.Row) []bilp.Var {
	var vars []bilp.Var
	for _, row := range rows {
		vars = append(vars, p.Known.Having(deduce.Open, row)...)
	}
	return vars
}

// Lost returns the candidates of some cells that a narrowed grid of domains lacks.
func (p *Position) Lost(cells []puzzles.Cell, narrowed puzzles.Grid[puzzles.Digits]) []bilp.Var {
	var lost []bilp.Var
	for _, cell := range cells {
		lost = append(lost, p.OpenAs(cell, ^narrowed.At(cell))...)
	}
	return lost
}

// Surviving returns the candidates of some cells that are not among the zeros.
func (p *Position) Surviving(cells []puzzles.Cell, zeros []bilp.Var) []bilp.Var {
	isZero := func(v bilp.Var) bool { return slices.Contains(zeros, v) }
	return slices.DeleteFunc(p.OpenIn(p.CellRows(cells)), isZero)
}

// Deduction returns the deduction that some candidates are false, which rests on
// some constraints and on the domains of some cells.
func (p *Position) Deduction(zeros []bilp.Var, cells []puzzles.Cell, rows []bilp.Row) deduce.Deduction {
	return deduce.Deduction{
		Zeros:    zeros,
		Rows:     sets.Union(rows, p.CellRows(cells)),
		Premises: p.VarsOf(cells),
	}
}
