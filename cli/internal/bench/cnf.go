package main

import (
	"fmt"
	"strings"

	"oddoku/puzzles"
)

// plainCNF encodes a puzzle's givens, marks and houses for a SAT solver, in the DIMACS
// format. It is the textbook pairwise encoding, with one variable for each cell and digit.
func plainCNF(p puzzles.Puzzle) string {
	n := p.Size()
	f := cnf{size: n}
	for c, given := range p.Givens.All() {
		var inCell []int
		for d := range puzzles.AllDigits(n).All() {
			x := f.variable(c, d)
			inCell = append(inCell, x)
			if d == given {
				f.addClause(x)
			} else if !p.Marks.At(c).Digits(n).Has(d) {
				f.addClause(-x)
			}
		}
		f.addClause(inCell...)
		f.addAtMostOne(inCell)
	}
	for _, house := range p.AllHouses() {
		for d := range puzzles.AllDigits(n).All() {
			var inHouse []int
			for _, c := range house.Cells {
				inHouse = append(inHouse, f.variable(c, d))
			}
			if len(house.Cells) == n { // a smaller house need not hold every digit
				f.addClause(inHouse...)
			}
			f.addAtMostOne(inHouse)
		}
	}
	return fmt.Sprintf("p cnf %d %d\n%s", n*n*n, f.clauses, &f.text)
}

// cnf is a formula that is being written. A literal is a variable's number, from 1, or its negative.
type cnf struct {
	size    int
	clauses int
	text    strings.Builder
}

func (f *cnf) variable(c puzzles.Cell, d puzzles.Digit) int {
	return (c.Row*f.size+c.Col)*f.size + int(d)
}

func (f *cnf) addClause(literals ...int) {
	for _, literal := range literals {
		fmt.Fprintf(&f.text, "%d ", literal)
	}
	f.text.WriteString("0\n")
	f.clauses++
}

func (f *cnf) addAtMostOne(variables []int) {
	for i, a := range variables {
		for _, b := range variables[:i] {
			f.addClause(-a, -b)
		}
	}
}
