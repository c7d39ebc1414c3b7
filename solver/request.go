package solver

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"oddoku/puzzles"
	"oddoku/solver/internal/generate"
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

func (s Symmetry) internal() generate.Symmetry {
	switch s {
	case QuarterTurn:
		return generate.QuarterTurn
	case Mirror:
		return generate.Mirror
	case NoSymmetry:
		return generate.NoSymmetry
	default:
		return generate.HalfTurn
	}
}

// Marking is how many cells of a new puzzle are marked even or odd.
type Marking string

// The markings.
const (
	NoMarks   Marking = ""
	SomeMarks Marking = "some"
	AllMarks  Marking = "all"
)

func (m Marking) internal() generate.Marking {
	switch m {
	case SomeMarks:
		return generate.SomeMarks
	case AllMarks:
		return generate.AllMarks
	default:
		return generate.NoMarks
	}
}

// Request describes a puzzle for [Solver.Generate] to make. Only Size is required.
// [Request.With] adds any declared rule by its name.
type Request struct {
	Size      int           // from 4 to 16
	Rules     puzzles.Rules // the rules of the whole grid
	Marks     Marking
	Jigsaw    bool      // whether irregular regions replace the boxes
	Killer    bool      // whether it has cages; the same as With("cage")
	Level     Level     // up to Expert, or "" for any
	Technique Technique // one that its path of hints must use, or ""; see [Drill.Request]
	Symmetry  Symmetry
	Seed      uint64 // the same request always gives the same puzzle

	// clues names the rules that have no field above, sorted, with spaces between.
	// It is not a slice, so that requests can be compared and used as keys.
	clues string
}

// cage is the rule that [Request.Killer] and [Clue.Sum] stand for.
const cage puzzles.Rule = "cage"

// isMark reports whether a rule is that of a parity mark.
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

// hasClues reports whether the puzzle is to have clues other than givens and parity marks.
func (r Request) hasClues() bool { return r.Killer || r.clues != "" }

// Blank returns the grid with the request's size and rules and no clues, or says
// why they do not fit. The size may be any that a puzzle can have. A jigsaw's
// regions are left for the caller to paint, and until then its Validate returns
// [puzzles.ErrUnfinished].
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

// startingGrid returns the grid that the generator starts from, or says why the
// request cannot be met. Even a jigsaw starts without regions of its own.
func (r Request) startingGrid() (puzzles.Puzzle, error) {
	var none puzzles.Puzzle
	switch {
	case r.Size < puzzles.MinSize || r.Size > maxGeneratedSize:
		const message = "new puzzles are made from 4×4 to %d×%[1]d, not %d×%[2]d"
		return none, fmt.Errorf(message, maxGeneratedSize, r.Size)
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
	p.Regions = puzzles.Grid[puzzles.Region]{}
	return p, err
}

// title names a new puzzle, as in "Hard 9×9 even-odd".
func (r Request) title(p puzzles.Puzzle) string {
	if r.Level == "" {
		return p.Kind()
	}
	return strings.ToUpper(string(r.Level[:1])) + string(r.Level[1:]) + " " + p.Kind()
}

// largestCage is the most cells in a new cage. Larger cages make a harder killer.
func (r Request) largestCage() int {
	const smallGrid = 5
	switch {
	case r.Level == Easy || r.Size <= smallGrid:
		return 3
	case r.Level == Hard || r.Level == Expert:
		return 5
	default:
		return 4
	}
}
