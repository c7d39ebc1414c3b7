package hints

import (
	"context"
	"iter"
	"slices"
	"strings"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/deduce"
	"oddoku/solver/internal/formulation"
)

// A leftover is worth telling only while a person can work it out.
const (
	maxLeftoverHouses = 4
	maxLeftoverOpen   = 4
)

// sum is a plain sum of a clue, or a leftover. Its terms are cells, and their
// worths are digits.
type sum struct {
	deduce.Sum
	cells    []puzzles.Cell
	stated   formulation.ClueSum   // unless it is a leftover
	leftover *formulation.Leftover // or nil
}

func (c *Coach) newSum(cells []puzzles.Cell, total int, rows []bilp.Row) *sum {
	s := &sum{cells: cells, Sum: deduce.Sum{Terms: c.cellRows(cells), Total: total}}
	s.Rows = slices.Concat(rows, s.Terms)
	if house, shared := c.f.SharedHouse(cells); shared {
		s.Distinct = true
		if len(cells) > 1 {
			s.Rows = append(s.Rows, c.digitRows(house, puzzles.AllDigits(c.f.Size))...)
		}
	}
	return s
}

func (c *Coach) sumRungs() []rung {
	for i, stated := range c.f.Sums {
		if stated.Distinct() {
			s := c.newSum(stated.Cells, stated.Total, []bilp.Row{c.f.SumRow(i)})
			s.stated = stated
			c.sums = append(c.sums, s)
		}
	}
	var narrow, wide []*sum
	for _, left := range c.f.Leftovers() {
		if len(left.Houses) == 1 {
			narrow = append(narrow, c.newLeftover(left))
		} else if len(left.Houses) <= maxLeftoverHouses {
			wide = append(wide, c.newLeftover(left))
		}
	}
	oneWay := func(s *sum) bool { return len(c.known.Ways(&s.Sum).Sets) == 1 }
	anyWay := func(*sum) bool { return true }
	small := func(s *sum) bool {
		open, _ := c.known.Remainder(&s.Sum)
		return len(open) <= maxLeftoverOpen
	}
	lastCell := func(s *sum) bool {
		open, _ := c.known.Remainder(&s.Sum)
		return len(open) == 1
	}
	return []rung{
		{lastInSumScore, c.allowances(c.sums, lastCell)},
		{oneWayScore, c.allowances(c.sums, oneWay)},
		{combinationsScore, c.cageSets},
		{combinationsScore, c.allowances(c.sums, anyWay)},
		{leftoverScore, c.allowances(narrow, small)},
		{sumPointingScore, c.neededDigits},
		{wideLeftoverScore, c.allowances(wide, small)},
	}
}

// newLeftover cites what gives the houses their total: each digit once in each,
// and one digit in each cell.
func (c *Coach) newLeftover(left formulation.Leftover) *sum {
	var rows []bilp.Row
	for _, i := range left.Sums {
		rows = append(rows, c.f.SumRow(i))
	}
	for _, house := range left.Houses {
		rows = append(rows, c.digitRows(house, puzzles.AllDigits(c.f.Size))...)
	}
	s := c.newSum(left.Cells, left.Total, rows)
	s.leftover = &left
	slices.Sort(s.Rows)
	s.Rows = slices.Compact(s.Rows)
	return s
}

// allowances finds the digits that have no part in any way of making a sum.
func (c *Coach) allowances(sums []*sum, applies func(*sum) bool) finder {
	return func(_ context.Context, score Score) iter.Seq[Step] {
		return func(yield func(Step) bool) {
			for _, s := range sums {
				if !applies(s) {
					continue
				}
				zeros := c.known.Disallowed(&s.Sum)
				if zeros == nil {
					continue
				}
				d := c.known.FromSum(&s.Sum, nil, zeros)
				if open, rest := c.known.Remainder(&s.Sum); len(open) == 1 {
					d.Ones = []bilp.Var{c.known.Vars(open[0])[rest-1]}
					d.Zeros = nil
				}
				if !yield(Step{d, s.technique(d), score, func() Story { return c.tellSum(s, d) }}) {
					return
				}
			}
		}
	}
}

func (s *sum) technique(d deduce.Deduction) string {
	switch {
	case s.leftover != nil && s.leftover.Outside:
		return plural(len(s.cells), "Outie", "Outies")
	case s.leftover != nil:
		return plural(len(s.cells), "Innie", "Innies")
	case d.Ones != nil || !s.stated.Alone():
		return s.word() + " sum"
	default:
		return s.word() + " combinations"
	}
}

// word starts the names of a sum's techniques: "Cage", "Magic".
func (s *sum) word() string { return capital(strings.ReplaceAll(string(s.stated.Of.Rule), "-", " ")) }

// neededDigits finds a digit that every way of making a sum uses, and whose
// places in the sum all lie in one house.
func (c *Coach) neededDigits(_ context.Context, score Score) iter.Seq[Step] {
	return func(yield func(Step) bool) {
		for _, s := range c.sums {
			sets := c.known.Ways(&s.Sum).Sets
			if sets == nil {
				continue
			}
			always := sets[0]
			for _, set := range sets {
				always &= set
			}
			for digit := range puzzles.Digits(always).All() {
				if step, ok := c.neededDigit(s, digit, score); ok && !yield(step) {
					return
				}
			}
		}
	}
}

func (c *Coach) neededDigit(s *sum, digit puzzles.Digit, score Score) (Step, bool) {
	var places []bilp.Var
	for _, cell := range s.cells {
		if v := c.f.X(cell, digit); c.known.Value(v) == deduce.Open {
			places = append(places, v)
		}
	}
	if places == nil {
		return Step{}, false
	}
	for _, row := range c.known.Columns.Of(places[0]) {
		open := c.known.Having(deduce.Open, row)
		zeros := slices.DeleteFunc(slices.Clone(open), func(v bilp.Var) bool { return slices.Contains(places, v) })
		if len(zeros) > 0 && len(open)-len(zeros) == len(places) && c.isHouse(row) {
			d := c.known.FromSum(&s.Sum, nil, zeros)
			d.Rows = addOnce(d.Rows, row)
			return Step{d, s.word() + " pointing", score, func() Story { return c.tellNeededDigit(s, d, row) }}, true
		}
	}
	return Step{}, false
}
