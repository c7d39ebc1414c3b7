package puzzles

import (
	"fmt"
	"iter"
	"slices"
)

// The smallest and largest number of rows that a puzzle can have.
const (
	MinSize = 4
	MaxSize = 25
)

// Puzzle is a set of rules and clues. Start from [New], fill in the fields,
// and let [Puzzle.Validate] say whether they fit together.
type Puzzle struct {
	Title  string
	Author string
	Notes  string // the setter's own words on the rules; may span lines

	Boxes   Shape
	Regions Grid[Region] // a jigsaw's regions; the zero Grid means the boxes
	Rules   Rules        // the rules of the whole grid

	// [Puzzle.Add] puts a clue in the right one of these fields or in Marks, and
	// [Puzzle.AllClues] lists them all alike.
	Houses [][]Cell // further groups of cells that hold different digits
	Cages  []Cage
	Magic  []MagicSquare
	Clues  []Clue // the clues of every other rule

	Givens Grid[Digit]
	Marks  Grid[Parity] // the cells that must be even or odd
}

// Shape is the height and width of a box.
type Shape struct{ Rows, Cols int }

// Region numbers a box or a jigsaw region, from 1 to the size of the grid.
// 0 is a cell that is in no region yet.
type Region uint8

// New returns an empty classic puzzle with the usual boxes for its size: as
// near to square as can be, and no taller than wide. A prime size has boxes of
// one row, which add nothing, until it is given regions.
func New(size int) (Puzzle, error) {
	if err := checkSize(size); err != nil {
		return Puzzle{}, err
	}
	boxes := Shape{Rows: 1, Cols: size}
	for rows := 2; rows*rows <= size; rows++ {
		if size%rows == 0 {
			boxes = Shape{Rows: rows, Cols: size / rows}
		}
	}
	return Puzzle{Boxes: boxes, Givens: NewGrid[Digit](size), Marks: NewGrid[Parity](size)}, nil
}

// String is the shape as in a file: "2x3".
func (s Shape) String() string { return fmt.Sprintf("%dx%d", s.Rows, s.Cols) }

// isLine reports whether a box is just a row or a column, and so adds nothing to the rules.
func (s Shape) isLine() bool { return min(s.Rows, s.Cols) == 1 }

// Size is the number of rows, of columns and of digits.
func (p Puzzle) Size() int { return p.Givens.size }

// Cells yields every cell in reading order.
func (p Puzzle) Cells() iter.Seq[Cell] {
	size := p.Size()
	return func(yield func(Cell) bool) {
		for i := range size * size {
			if !yield(cellAt(i, size)) {
				return
			}
		}
	}
}

// IsJigsaw reports whether regions take the place of the boxes.
func (p Puzzle) IsJigsaw() bool { return p.Regions.size != 0 }

// RegionOf returns the jigsaw region that a cell is in, or else its box.
func (p Puzzle) RegionOf(c Cell) Region {
	if p.IsJigsaw() {
		return p.Regions.At(c)
	}
	band, stack := c.Row/p.Boxes.Rows, c.Col/p.Boxes.Cols
	boxesInBand := p.Boxes.Rows // This is the size divided by the width of a box.
	return Region(band*boxesInBand + stack + 1)
}

// Clone returns a copy that shares nothing with p.
func (p Puzzle) Clone() Puzzle {
	p.Regions = p.Regions.Clone()
	p.Givens = p.Givens.Clone()
	p.Marks = p.Marks.Clone()
	p.Magic = slices.Clone(p.Magic)

	p.Houses = slices.Clone(p.Houses)
	for i := range p.Houses {
		p.Houses[i] = slices.Clone(p.Houses[i])
	}
	p.Cages = slices.Clone(p.Cages)
	for i := range p.Cages {
		p.Cages[i].Cells = slices.Clone(p.Cages[i].Cells)
	}
	p.Clues = slices.Clone(p.Clues)
	for i := range p.Clues {
		p.Clues[i] = p.Clues[i].Clone()
	}
	return p
}

// SameRules reports whether two puzzles differ at most in their text, givens
// and parity marks.
func (p Puzzle) SameRules(q Puzzle) bool {
	sameCage := func(a, b Cage) bool { return a.Sum == b.Sum && slices.Equal(a.Cells, b.Cells) }
	return p.Size() == q.Size() && p.Boxes == q.Boxes && p.Rules == q.Rules &&
		p.Regions.Equal(q.Regions) &&
		slices.EqualFunc(p.Houses, q.Houses, slices.Equal) &&
		slices.EqualFunc(p.Cages, q.Cages, sameCage) &&
		slices.Equal(p.Magic, q.Magic) &&
		slices.EqualFunc(p.Clues, q.Clues, Clue.Equal)
}

// Equal reports whether two puzzles are the same in every field.
func (p Puzzle) Equal(q Puzzle) bool {
	return p.Title == q.Title && p.Author == q.Author && p.Notes == q.Notes &&
		p.SameRules(q) && p.Givens.Equal(q.Givens) && p.Marks.Equal(q.Marks)
}
