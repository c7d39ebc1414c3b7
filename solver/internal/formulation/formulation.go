package formulation

import (
	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
)

// Formulation is a model, and where each of its constraints came from.
type Formulation struct {
	bilp.Model
	Origins  []Origin // has one for each constraint
	Size     int
	Houses   []puzzles.House
	Meanings []puzzles.Meaning // are those of every clue but the parity marks
	Sums     []ClueSum

	choices   []choice   // are the further variables
	inX       bilp.Model // is the part of the model that needs none of them
	leftovers []Leftover // are worked out when first needed
	storage   []bilp.Var // holds the constraints' variables, end to end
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
	p.Marks = puzzles.Grid[puzzles.Parity]{} // they are added with the givens
	*f = Formulation{
		Model:    bilp.Model{Vars: n * n * n, Constraints: f.Constraints[:0]},
		Origins:  f.Origins[:0],
		Size:     n,
		Houses:   p.AllHouses(),
		Meanings: p.Meanings(),
		storage:  f.storage[:0],
	}

	// CellRow, HouseRow and SumRow rely on the order of these three.
	f.addCells(p)
	f.addHouses()
	f.addSums()

	f.addAllowed()
	f.addPairs()
	f.addCounts()
	f.inX = bilp.Model{Vars: f.Vars, Constraints: f.Constraints}

	f.addCases()
	f.addAutomata()
}

// Σₖ x[r,c,k] = 1: each cell holds one digit.
func (f *Formulation) addCells(p puzzles.Puzzle) {
	for cell := range p.Cells() {
		origin := Origin{Family: OneDigit, Cell: cell}
		f.add(origin, bilp.ExactlyOne(f.digitsOf(cell, f.allDigits())))
	}
}

// Σ x[r,c,k] = 1 over the cells of a house: it holds each digit k once. A house
// with fewer cells than there are digits holds each at most once.
func (f *Formulation) addHouses() {
	for i, house := range f.Houses {
		for k := range f.allDigits().All() {
			origin := Origin{Family: Once, Index: int32(i), Digit: k}
			places := f.placesOf(k, house.Cells)
			if len(house.Cells) == f.Size {
				f.add(origin, bilp.ExactlyOne(places))
			} else {
				f.add(origin, bilp.AtMostOne(places))
			}
		}
	}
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

// X is the variable x[r,c,k]. They are numbered cell by cell in reading order, and
// by digit within a cell.
func (f *Formulation) X(c puzzles.Cell, k puzzles.Digit) bilp.Var {
	return bilp.Var(f.cellIndex(c)*f.Size + int(k) - 1)
}

// Meaning is the inverse of [Formulation.X].
func (f *Formulation) Meaning(v bilp.Var) (puzzles.Cell, puzzles.Digit) {
	return f.cellAt(int(v) / f.Size), puzzles.Digit(int(v)%f.Size + 1)
}

// Grid reads the digits off a point.
func (f *Formulation) Grid(point bilp.Point) puzzles.Grid[puzzles.Digit] {
	grid := puzzles.NewGrid[puzzles.Digit](f.Size)
	digits := grid.Values()
	n := uint32(f.Size)
	for i, v := range point {
		// The i-th variable of a point is usually one of the i-th cell. Trying that
		// first spares a division, which shows in a batch of easy puzzles.
		offset := uint32(v) - uint32(i)*n
		if offset < n && i < len(digits) {
			digits[i] = puzzles.Digit(offset + 1)
		} else if int(v) < f.XVars() {
			digits[uint32(v)/n] = puzzles.Digit(uint32(v)%n + 1)
		}
	}
	return grid
}

func (f *Formulation) cellIndex(c puzzles.Cell) int { return c.Row*f.Size + c.Col }

func (f *Formulation) cellAt(index int) puzzles.Cell {
	return puzzles.Cell{Row: index / f.Size, Col: index % f.Size}
}

func (f *Formulation) allDigits() puzzles.Digits { return puzzles.AllDigits(f.Size) }

func (f *Formulation) add(origin Origin, c bilp.Constraint) {
	f.Origins = append(f.Origins, origin)
	f.Constraints = append(f.Constraints, c)
}

// digitsOf returns x[c,k] for some digits k of one cell.
func (f *Formulation) digitsOf(c puzzles.Cell, digits puzzles.Digits) []bilp.Var {
	vars := f.allocate(digits.Len())[:0]
	for k := range digits.All() {
		vars = append(vars, f.X(c, k))
	}
	return vars
}

// placesOf returns x[c,k] for one digit in some cells c.
func (f *Formulation) placesOf(k puzzles.Digit, cells []puzzles.Cell) []bilp.Var {
	vars := f.allocate(len(cells))
	for i, c := range cells {
		vars[i] = f.X(c, k)
	}
	return vars
}

// allocate returns room for count variables from a shared block, which saves an
// allocation for each constraint. Appending to the room cannot overwrite the next.
func (f *Formulation) allocate(count int) []bilp.Var {
	const classicRowsPerVar = 4 // cell, row, column and box
	start := len(f.storage)
	if start+count > cap(f.storage) {
		f.storage = make([]bilp.Var, 0, max(2*cap(f.storage), classicRowsPerVar*f.Vars))
		start = 0
	}
	end := start + count
	f.storage = f.storage[:end]
	return f.storage[start:end:end]
}
