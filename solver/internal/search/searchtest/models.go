// Package searchtest makes the models that the tests of package search and of its kernels share.
package searchtest

import "oddoku/solver/internal/bilp"

// These are the dimensions of a Sudoku.
const (
	Side      = 9
	BoxSide   = 3
	CellCount = Side * Side
)

// LatinSquare returns the model of a square in which each row and column holds each of n
// values once. Variable n·cell + value puts a value in a cell. The constraints of the cells
// come first, then those of the rows, then those of the columns.
func LatinSquare(n int) *bilp.Model {
	m := &bilp.Model{Vars: n * n * n}
	// A step to the next row, column or value moves a variable's number this far.
	row := n * n
	column := n
	const value = 1
	for _, stride := range [][3]int{{row, column, value}, {row, value, column}, {column, value, row}} {
		for i := range n * n {
			first := i/n*stride[0] + i%n*stride[1]
			var vars []bilp.Var
			for k := range n {
				vars = append(vars, bilp.Var(first+k*stride[2]))
			}
			m.Constraints = append(m.Constraints, bilp.ExactlyOne(vars))
		}
	}
	return m
}

// Sudoku returns the model of an empty 9×9 Sudoku, which is a Latin square with boxes.
func Sudoku() *bilp.Model {
	m := LatinSquare(Side)
	for i := range Side {
		for digit := range Side {
			m.Constraints = append(m.Constraints, box(i).Constraint(digit, bilp.Equal))
		}
	}
	return m
}

// Variable returns the variable of [Sudoku] that puts a digit in a cell. Both count from 0.
func Variable(cell, digit int) bilp.Var { return bilp.Var(cell*Side + digit) }
