package oneline

import (
	"oddoku/puzzles"
	"oddoku/puzzles/format/internal/build"
)

// MayBeCutShort reports whether a puzzle below 9×9 may really be the start of a 9×9.
//
// A line that is cut off after 36, 49 or 64 cells has the length of a 6×6, 7×7 or 8×8.
// It is in doubt if its cells repeat no digit when they are laid out nine to a row,
// unless it is a proper puzzle as it stands, with exactly one solution.
func MayBeCutShort(p puzzles.Puzzle) bool {
	asClassic := smallGrid{boxes: puzzles.Shape{Rows: 3, Cols: 3}}
	fitsClassic := asClassic.placeAll(p.Givens.Values())
	return fitsClassic && !isProper(p)
}

// maxTries bounds the digits that the search tries. A line that needs more counts as not proper.
const maxTries = 20_000

func isProper(p puzzles.Puzzle) bool {
	g := smallGrid{boxes: p.Boxes, triesLeft: maxTries}
	fits := g.placeAll(p.Givens.Values())
	if !fits {
		return false
	}
	solutions := g.countSolutions(p.Marks)
	return solutions == 1 && g.triesLeft > 0
}

// smallGrid is a classic grid of up to 9×9, with the digits that each house has. It
// has a plain backtracking search of its own, since this package may not import the solver.
// Its cells are indexes in reading order.
type smallGrid struct {
	boxes         puzzles.Shape
	row, col, box [build.ClassicSize]puzzles.Digits
	filled        [build.ClassicCells]bool
	triesLeft     int
}

func (g *smallGrid) housesOf(cell int) (row, col, box *puzzles.Digits) {
	c := build.NthCell(cell, g.boxes.Rows*g.boxes.Cols)
	band, stack := c.Row/g.boxes.Rows, c.Col/g.boxes.Cols
	boxesPerBand := g.boxes.Rows
	return &g.row[c.Row], &g.col[c.Col], &g.box[band*boxesPerBand+stack]
}

// seenFrom returns the digits that a cell's houses have.
func (g *smallGrid) seenFrom(cell int) puzzles.Digits {
	row, col, box := g.housesOf(cell)
	return *row | *col | *box
}

// toggle places a digit in an empty cell, or takes it out again.
func (g *smallGrid) toggle(cell int, digit puzzles.Digit) {
	row, col, box := g.housesOf(cell)
	set := puzzles.DigitsOf(digit)
	*row ^= set
	*col ^= set
	*box ^= set
	g.filled[cell] = !g.filled[cell]
}

// placeAll returns false if a digit repeats in a house.
func (g *smallGrid) placeAll(digits []puzzles.Digit) bool {
	for cell, digit := range digits {
		if digit == 0 {
			continue
		}
		if g.seenFrom(cell).Has(digit) {
			return false
		}
		g.toggle(cell, digit)
	}
	return true
}

// countSolutions keeps to the parity marks, and stops once it has found two. It
// branches on the cell with the fewest candidates.
func (g *smallGrid) countSolutions(marks puzzles.Grid[puzzles.Parity]) (count int) {
	best := -1
	var fewest puzzles.Digits
	for cell, mark := range marks.Values() {
		if g.filled[cell] {
			continue
		}
		candidates := mark.Digits(marks.Size()) &^ g.seenFrom(cell)
		if best < 0 || candidates.Len() < fewest.Len() {
			best, fewest = cell, candidates
		}
	}
	if best < 0 {
		return 1
	}
	for digit := range fewest.All() {
		if count >= 2 || g.triesLeft <= 0 {
			break
		}
		g.triesLeft--
		g.toggle(best, digit)
		count += g.countSolutions(marks)
		g.toggle(best, digit)
	}
	return count
}
