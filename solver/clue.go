package solver

import (
	"fmt"
	"slices"
	"strings"

	"oddoku/puzzles"
)

// Clue is one given, parity mark or cage: one of Digit, Mark and Sum is set.
// With none set it stands for no clue.
type Clue struct {
	Cell  puzzles.Cell // of a cage, its first
	Digit puzzles.Digit
	Mark  puzzles.Parity
	Sum   int

	cage int // among the puzzle's cages, since two can start in one cell
}

// String is "5", "even", "odd", "cage 15", or empty for no clue.
func (c Clue) String() string {
	switch {
	case c.Digit != 0:
		return c.Digit.String()
	case c.Sum != 0:
		return fmt.Sprintf("cage %d", c.Sum)
	default:
		return c.Mark.String()
	}
}

func (c Clue) isEmpty() bool { return c.Digit == 0 && c.Mark == puzzles.Unmarked && c.Sum == 0 }

// cluesOf lists the cages, then the parity marks, then the givens.
func cluesOf(p puzzles.Puzzle) []Clue {
	var clues []Clue
	for i, cage := range p.Cages {
		clues = append(clues, Clue{Cell: cage.First(), Sum: cage.Sum, cage: i})
	}
	for c, mark := range p.Marks.All() {
		if mark != puzzles.Unmarked {
			clues = append(clues, Clue{Cell: c, Mark: mark})
		}
	}
	for c, digit := range p.Givens.All() {
		if digit != 0 {
			clues = append(clues, Clue{Cell: c, Digit: digit})
		}
	}
	return clues
}

// without returns a copy of p that lacks some of its clues.
func without(p puzzles.Puzzle, clues ...Clue) puzzles.Puzzle { return dropping(clues).Apply(p) }

func dropping(clues []Clue) Repair {
	var drops Repair
	for _, clue := range clues {
		drops.Changes = append(drops.Changes, Change{clue, Clue{Cell: clue.Cell}})
	}
	return drops
}

// Change replaces a clue. An empty From adds one, and an empty To drops one.
type Change struct{ From, To Clue }

// String is a phrase such as "r4c3 = 5 instead of 4".
func (c Change) String() string {
	from, to := c.From, c.To
	switch {
	case to.Digit != 0 && from.isEmpty():
		return fmt.Sprintf("%s = %s", to.Cell, to)
	case to.Digit != 0:
		return fmt.Sprintf("%s = %s instead of %s", to.Cell, to, from)
	case to.Sum != 0:
		return fmt.Sprintf("a sum of %d instead of %d at %s", to.Sum, from.Sum, to.Cell)
	case from.isEmpty():
		return fmt.Sprintf("marking %s %s", to.Cell, to)
	case !to.isEmpty():
		return fmt.Sprintf("%s %s instead of %s", to.Cell, to, from)
	case from.Sum != 0:
		return fmt.Sprintf("dropping the cage of %d at %s", from.Sum, from.Cell)
	case from.Digit != 0:
		return fmt.Sprintf("dropping the %s in %s", from, from.Cell)
	default:
		return fmt.Sprintf("dropping the %s mark on %s", from, from.Cell)
	}
}

// Repair is a set of changes after which a puzzle can be solved.
type Repair struct {
	Changes []Change
	Unique  bool // the repaired puzzle has exactly one solution
}

// String is a sentence such as "r4c3 = 5 instead of 4 gives one solution".
func (r Repair) String() string {
	const mostTold = 4
	var phrases []string
	for _, change := range r.Changes {
		phrases = append(phrases, change.String())
	}
	if len(phrases) > mostTold {
		phrases = append(phrases[:mostTold-1], fmt.Sprintf("%d more changes", len(phrases)-mostTold+1))
	}
	subject, ending := strings.Join(phrases, ""), "s"
	if last := len(phrases) - 1; last > 0 {
		subject, ending = strings.Join(phrases[:last], ", ")+" and "+phrases[last], ""
	}
	if r.Unique {
		return subject + " give" + ending + " one solution"
	}
	return subject + " leave" + ending + " several solutions"
}

// Apply returns a repaired copy of the puzzle that the repair was found for.
func (r Repair) Apply(p puzzles.Puzzle) puzzles.Puzzle {
	p = p.Clone()
	for _, change := range r.Changes {
		from, to := change.From, change.To
		if from.Digit != 0 || to.Digit != 0 {
			p.Givens.Set(to.Cell, to.Digit)
		}
		if from.Mark != puzzles.Unmarked || to.Mark != puzzles.Unmarked {
			p.Marks.Set(to.Cell, to.Mark)
		}
		if from.Sum != 0 && from.cage < len(p.Cages) {
			p.Cages[from.cage].Sum = to.Sum
		}
	}
	p.Cages = slices.DeleteFunc(p.Cages, func(cage puzzles.Cage) bool { return cage.Sum == 0 })
	return p
}
