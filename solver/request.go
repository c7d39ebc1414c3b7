package solver

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"oddoku/puzzles"
)

// maxGeneratedSize is the largest grid that Generate makes.
const maxGeneratedSize = 16

// Symmetry is the pattern of a new puzzle's givens and parity marks.
type Symmetry string

// The symmetries.
const (
	HalfTurn    Symmetry = "half-turn" // also the meaning of ""
	QuarterTurn Symmetry = "quarter-turn"
	Mirror      Symmetry = "mirror" // left to right
	NoSymmetry  Symmetry = "none"
)

// Marking is how many cells of a new puzzle are marked even or odd.
type Marking string

// The markings.
const (
	NoMarks   Marking = ""
	SomeMarks Marking = "some"
	AllMarks  Marking = "all"
)

// Request describes a puzzle to make.
type Request struct {
	Size           int // from 4 to 16
	Rules          puzzles.Rules
	Marks          Marking
	Jigsaw, Killer bool
	Level          Level // up to Expert, or "" for any
	Symmetry       Symmetry
	Seed           uint64 // the same request always gives the same puzzle
}

// Blank returns the grid with the request's size and rules and no clues, or says
// why they do not fit. The size may be any that a puzzle can have. A jigsaw's
// regions are left to paint, so it is [puzzles.ErrUnfinished], which is no error here.
func (r Request) Blank() (puzzles.Puzzle, error) {
	p, err := puzzles.New(r.Size)
	if err != nil {
		return p, err
	}
	if p.Rules = r.Rules; r.Jigsaw {
		p.Regions = puzzles.NewGrid[puzzles.Region](r.Size)
	}
	if err := p.Validate(); !errors.Is(err, puzzles.ErrUnfinished) {
		return p, err
	}
	return p, nil
}

// blank returns the grid that Generate starts from, which has boxes until it
// draws the regions, or says why it cannot meet the request.
func (r Request) blank() (puzzles.Puzzle, error) {
	var none puzzles.Puzzle
	switch {
	case r.Size < puzzles.MinSize || r.Size > maxGeneratedSize:
		return none, fmt.Errorf("new puzzles are made from 4×4 to %d×%[1]d, not %d×%[2]d", maxGeneratedSize, r.Size)
	case !slices.Contains([]Level{"", Easy, Medium, Hard, Expert}, r.Level):
		return none, fmt.Errorf("puzzles are made easy, medium, hard or expert, not %q", r.Level)
	case !slices.Contains([]Symmetry{"", HalfTurn, QuarterTurn, Mirror, NoSymmetry}, r.Symmetry):
		return none, fmt.Errorf("there is no symmetry %q", r.Symmetry)
	case !slices.Contains([]Marking{NoMarks, SomeMarks, AllMarks}, r.Marks):
		return none, fmt.Errorf("marks are on some cells or all, not %q", r.Marks)
	}
	p, err := r.Blank()
	if p.Boxes.Rows == 1 && !r.Jigsaw {
		return none, fmt.Errorf("a %d×%[1]d grid has no boxes: add the rule jigsaw", r.Size)
	}
	p.Regions = none.Regions
	return p, err
}

// title is such as "Hard 9×9 even-odd".
func (r Request) title(p puzzles.Puzzle) string {
	if r.Level == "" {
		return p.Kind()
	}
	return strings.ToUpper(string(r.Level[:1])) + string(r.Level[1:]) + " " + p.Kind()
}

// orbits groups the cells that the symmetry maps onto each other.
func (s Symmetry) orbits(p puzzles.Puzzle) [][]puzzles.Cell {
	last := p.Size() - 1
	image := func(c puzzles.Cell) puzzles.Cell {
		switch s {
		case NoSymmetry:
			return c
		case Mirror:
			return puzzles.Cell{Row: c.Row, Col: last - c.Col}
		case QuarterTurn:
			return puzzles.Cell{Row: c.Col, Col: last - c.Row}
		default:
			return puzzles.Cell{Row: last - c.Row, Col: last - c.Col}
		}
	}
	var orbits [][]puzzles.Cell
	for c := range p.Cells() {
		orbit := []puzzles.Cell{c}
		for next := image(c); next != c; next = image(next) {
			orbit = append(orbit, next)
		}
		if slices.MinFunc(orbit, puzzles.Cell.Compare) == c {
			orbits = append(orbits, orbit)
		}
	}
	return orbits
}
