package solver

import (
	"cmp"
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

// Request describes a puzzle to make. [Request.With] adds any declared rule.
type Request struct {
	Size           int // from 4 to 16
	Rules          puzzles.Rules
	Marks          Marking
	Jigsaw, Killer bool
	Level          Level     // up to Expert, or "" for any
	Technique      Technique // that its path of hints must have, or ""; see [Drill.Request]
	Symmetry       Symmetry
	Seed           uint64 // the same request always gives the same puzzle

	clues string // the rules that have no field above, with spaces between: a slice could not be compared
}

// cage is the rule that [Request.Killer] stands for.
const cage puzzles.Rule = "cage"

func isMark(rule puzzles.Rule) bool { return rule == "even" || rule == "odd" }

// With returns the request with further rules. Their order does not matter.
func (r Request) With(rules ...puzzles.Rule) Request {
	names := strings.Fields(r.clues)
	for _, rule := range rules {
		switch {
		case rule.Shape() == puzzles.OnGrid:
			r.Rules |= rule.Bit()
		case rule == cage:
			r.Killer = true
		case isMark(rule):
			r.Marks = cmp.Or(r.Marks, SomeMarks)
		default:
			names = append(names, string(rule))
		}
	}
	slices.Sort(names)
	r.clues = strings.Join(slices.Compact(names), " ")
	return r
}

// added lists the rules that have no field of their own.
func (r Request) added() (rules []puzzles.Rule) {
	for name := range strings.FieldsSeq(r.clues) {
		rules = append(rules, puzzles.Rule(name))
	}
	return rules
}

// clueRules lists the rules that have clues, other than parity marks.
func (r Request) clueRules() []puzzles.Rule {
	if r.Killer {
		return append(r.added(), cage)
	}
	return r.added()
}

func (r Request) hasClues() bool { return r.Killer || r.clues != "" }

// Blank returns the grid with the request's size and rules and no clues, or says
// why they do not fit. The size may be any that a puzzle can have. A jigsaw's
// regions are left to paint, so it is [puzzles.ErrUnfinished], which is no error here.
func (r Request) Blank() (puzzles.Puzzle, error) {
	p, err := puzzles.New(r.Size)
	if err != nil {
		return p, err
	}
	p.Rules = r.Rules
	if r.Jigsaw {
		p.Regions = puzzles.NewGrid[puzzles.Region](r.Size)
	}
	for _, rule := range r.added() {
		if err := rule.Fits(p); err != nil {
			return p, err
		}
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
