// Package formulation is the one place where Sudoku's rules become
// constraints. The variable x[r,c,k] is 1 when row r, column c holds digit k.
//
//	formulation.go  cells and houses, which depend only on the puzzle's layout
//	relations.go    what its clues say beyond that, one relation after another
//	cases.go        counts, and the relations that need further variables
//	clues.go        the givens and parity marks
//	names.go        what each variable and constraint is called
//	implied.go      the model as the built-in engine's kernels get it
//	tighten.go, support.go  and as its clause learning does
//	leftover.go, balance.go the sums that follow from the totals of houses
//
// docs/model.md has the same model in mathematics.
package formulation

import (
	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
)

// Formulation is a model, and where each of its constraints came from.
type Formulation struct {
	bilp.Model
	Origins  []Origin // one for each constraint
	Size     int
	Houses   []puzzles.House
	Meanings []puzzles.Meaning // of every clue but the parity marks
	Sums     []ClueSum

	choices   []choice
	inX       bilp.Model
	leftovers []Leftover // worked out when first needed
	storage   []bilp.Var // the constraints' variables, end to end
}

// Family is the equation that a constraint is an instance of.
type Family uint8

// The families of constraints.
const (
	OneDigit Family = iota // of a cell
	Once                   // a digit in a house
	Total                  // of a sum
	Allowed                // digits of a cell
	Excludes               // one digit of a pair, and those that it rules out
	Among                  // a digit, in a count
	OneCase
	CaseDigit
	CaseSum
	OneState
	Transition
	DeadEnd
	Given
	Mark
)

// Origin is the rule or clue behind a constraint. Its family says which of the
// other fields apply.
type Origin struct {
	Cell   puzzles.Cell // if it is about one
	Clue   int32        // into Meanings, for what a clue says
	Index  int32        // into Houses for Once, into Sums for Total, else into the clue's relations
	Part   int32        // the case, step or state
	Family Family
	Digit  puzzles.Digit  // likewise
	Parity puzzles.Parity // Mark
}

// Rules returns the model of a valid puzzle's rules, without its givens and marks.
func Rules(p puzzles.Puzzle) *Formulation {
	f := new(Formulation)
	f.Rebuild(p)
	return f
}

// Rebuild is [Rules] in the memory of an earlier formulation.
func (f *Formulation) Rebuild(p puzzles.Puzzle) {
	n := p.Size()
	p.Marks = puzzles.Grid[puzzles.Parity]{} // they come with the givens
	*f = Formulation{
		Model:   bilp.Model{Vars: n * n * n, Constraints: f.Constraints[:0]},
		Origins: f.Origins[:0], storage: f.storage[:0],
		Size: n, Houses: p.AllHouses(), Meanings: p.Meanings(),
	}
	digits := puzzles.AllDigits(n)

	// Σₖ x[r,c,k] = 1: each cell holds one digit.
	for cell := range p.Cells() {
		f.add(Origin{Family: OneDigit, Cell: cell}, bilp.ExactlyOne(f.digitsOf(cell, digits)))
	}

	// Σ x[r,c,k] = 1 over the cells of a house: it holds each digit once. A
	// house with fewer cells than there are digits holds each at most once.
	for i, house := range f.Houses {
		for k := range digits.All() {
			origin := Origin{Family: Once, Index: int32(i), Digit: k}
			places := f.placesOf(k, house.Cells)
			if len(house.Cells) == n {
				f.add(origin, bilp.ExactlyOne(places))
			} else {
				f.add(origin, bilp.AtMostOne(places))
			}
		}
	}

	f.addSums()
	f.addAllowed()
	f.addPairs()
	f.addCounts()
	f.inX = bilp.Model{Vars: f.Vars, Constraints: f.Constraints}
	f.addCases()
	f.addAutomata()
}

// XVars is the number of the variables x. Any further ones come after them.
func (f *Formulation) XVars() int { return f.inX.Vars }

// InX returns the rules' constraints up to the first that has a further variable.
func (f *Formulation) InX() *bilp.Model {
	if f.choices == nil && len(f.inX.Constraints) == len(f.Constraints) {
		return &f.Model // whose index of columns is built already
	}
	return &f.inX
}

// X is the variable x[r,c,k].
func (f *Formulation) X(c puzzles.Cell, k puzzles.Digit) bilp.Var {
	return bilp.Var((c.Row*f.Size+c.Col)*f.Size + int(k) - 1)
}

// Meaning is the inverse of [Formulation.X].
func (f *Formulation) Meaning(v bilp.Var) (puzzles.Cell, puzzles.Digit) {
	cell := int(v) / f.Size
	return puzzles.Cell{Row: cell / f.Size, Col: cell % f.Size}, puzzles.Digit(int(v)%f.Size + 1)
}

// Grid reads the digits off a point.
func (f *Formulation) Grid(point bilp.Point) puzzles.Grid[puzzles.Digit] {
	grid := puzzles.NewGrid[puzzles.Digit](f.Size)
	digits := grid.Values()
	n := uint32(f.Size)
	for i, v := range point {
		if k := uint32(v) - uint32(i)*n; k < n && i < len(digits) { // in the cells' order, it takes no division
			digits[i] = puzzles.Digit(k + 1)
		} else if int(v) < f.XVars() {
			digits[uint32(v)/n] = puzzles.Digit(uint32(v)%n + 1)
		}
	}
	return grid
}

// CellRow is the constraint that gives a cell one digit.
func (f *Formulation) CellRow(c puzzles.Cell) bilp.Row { return bilp.Row(c.Row*f.Size + c.Col) }

// HouseRow is the constraint that has a digit once in Houses[house].
func (f *Formulation) HouseRow(house int, k puzzles.Digit) bilp.Row {
	return bilp.Row(f.Size*f.Size + house*f.Size + int(k) - 1)
}

// SumRow is the constraint of Sums[sum].
func (f *Formulation) SumRow(sum int) bilp.Row { return f.HouseRow(len(f.Houses), 1) + bilp.Row(sum) }

// PairOf returns the relation behind a constraint of the family Excludes.
func (f *Formulation) PairOf(row bilp.Row) puzzles.Pair {
	o := f.Origins[row]
	pair, _ := f.Meanings[o.Clue].Relations[o.Index].(puzzles.Pair)
	return pair
}

func (f *Formulation) add(origin Origin, c bilp.Constraint) {
	f.Origins = append(f.Origins, origin)
	f.Constraints = append(f.Constraints, c)
}

func (f *Formulation) digitsOf(c puzzles.Cell, digits puzzles.Digits) []bilp.Var {
	vars := f.take(digits.Len())[:0]
	for k := range digits.All() {
		vars = append(vars, f.X(c, k))
	}
	return vars
}

func (f *Formulation) placesOf(k puzzles.Digit, cells []puzzles.Cell) []bilp.Var {
	vars := f.take(len(cells))
	for i, c := range cells {
		vars[i] = f.X(c, k)
	}
	return vars
}

// take returns room for count variables, which saves an allocation a constraint.
func (f *Formulation) take(count int) []bilp.Var {
	start := len(f.storage)
	if start+count > cap(f.storage) {
		f.storage = make([]bilp.Var, 0, max(2*cap(f.storage), 4*f.Vars))
		start = 0
	}
	f.storage = f.storage[:start+count]
	return f.storage[start : start+count : start+count]
}
