package position

import (
	"oddoku/puzzles"
	"oddoku/solver/internal/deduce"
	"oddoku/solver/internal/formulation"
)

// Editor is a position together with the right to change it.
type Editor struct {
	*Position
	assignment *deduce.Assignment
}

// New returns the position that a puzzle's givens, parity marks and lists of
// candidates leave. The formulation is that of the puzzle's rules, and the puzzle
// must have a solution. Pass that solution if it is known to be the only one, and the
// zero Grid otherwise.
func New(f *formulation.Formulation, p puzzles.Puzzle, solution puzzles.Grid[puzzles.Digit]) Editor {
	layout := Layout{Formulation: f}
	clues := f.Assume(nil, p)
	for list := range layout.candidateLists() {
		clues = f.Restrict(clues, list.Cell, list.Digits)
	}
	assignment := deduce.NewAssignment(f.InX())
	for _, literal := range clues {
		if literal.IsOne() {
			assignment.SetOne(literal.Var())
		} else {
			assignment.SetZero(literal.Var())
		}
	}
	return Editor{
		Position:   &Position{Layout: layout, Puzzle: p, Known: &assignment.Known, solution: solution},
		assignment: assignment,
	}
}

// Apply places the digits and removes the candidates of a deduction.
func (e Editor) Apply(d deduce.Deduction) { e.assignment.Apply(d) }

// Restrict keeps an empty cell to some digits, on the word of the player's pencil
// marks. They must include the digit of a solution.
func (e Editor) Restrict(cell puzzles.Cell, digits puzzles.Digits) {
	if e.pencil.Size() == 0 {
		e.pencil = puzzles.NewGrid[puzzles.Digits](e.Size)
	}
	if earlier := e.pencil.At(cell); earlier != 0 {
		digits &= earlier
	}
	e.pencil.Set(cell, digits)
	for digit := range (e.Digits() &^ digits).All() {
		e.assignment.SetZero(e.X(cell, digit))
	}
}

// SetTarget notes the cell whose digit the player has asked for, or nil for any cell.
func (e Editor) SetTarget(target *puzzles.Cell) { e.target = target }

// Snapshot returns the digits and candidates as they are now.
func (e Editor) Snapshot() *deduce.Known { return e.assignment.Snapshot() }

// Restore takes back every deduction that was applied since a snapshot.
func (e Editor) Restore(snapshot *deduce.Known) { e.assignment.Restore(snapshot) }
