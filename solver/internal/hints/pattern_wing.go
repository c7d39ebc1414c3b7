package hints

import (
	"context"
	"iter"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/deduce"
)

// pincer is a cell with two candidates. If cause is true, it loses one and takes the other.
type pincer struct{ cause, lost, taken bilp.Var }

// pincersOf returns the cells that a candidate would fill.
func (c *Coach) pincersOf(cause bilp.Var) (all []pincer) {
	for lost := range c.known.Rivals(cause) {
		cell, digit := c.f.Meaning(lost)
		if row := c.f.CellRow(cell); digit == c.digitOf(cause) && c.known.Left(row) == 2 {
			taken := func(v bilp.Var) bool { return v != lost && c.known.Value(v) == deduce.Open }
			vars := c.known.Vars(row)
			all = addOnce(all, pincer{cause, lost, vars[slices.IndexFunc(vars, taken)]})
		}
	}
	return all
}

// wing is a constraint, the pivot, two of whose candidates each put the same
// digit in a pincer. A third candidate, if it has one, is of that digit itself.
// The pivot is a cell in an XY-wing or XYZ-wing, and a house in a W-wing.
type wing struct {
	pivot   bilp.Row
	pincers [2]pincer
	ends    []bilp.Var // one of which is true
}

func (c *Coach) wingsAround(pivot bilp.Row) (all []wing) {
	open := c.known.Having(deduce.Open, pivot)
	var pincers []pincer
	for _, v := range open {
		pincers = append(pincers, c.pincersOf(v)...)
	}
	for i, a := range pincers {
		for _, b := range pincers[i+1:] {
			digit := c.digitOf(a.taken)
			if a.cause == b.cause || a.taken == b.taken || digit != c.digitOf(b.taken) || slices.Contains(open, a.lost) || slices.Contains(open, b.lost) {
				continue
			}
			third := slices.DeleteFunc(slices.Clone(open), func(v bilp.Var) bool { return v == a.cause || v == b.cause })
			if len(third) == 0 || c.digitOf(third[0]) == digit {
				all = append(all, wing{pivot, [2]pincer{a, b}, append(third, a.taken, b.taken)})
			}
		}
	}
	return all
}

func (c *Coach) yieldWings(pivot bilp.Row, name string, score Score, yield func(Step) bool) bool {
	for _, w := range c.wingsAround(pivot) {
		zeros := c.seeing(w.ends...)
		if len(zeros) == 0 {
			continue
		}
		a, b := w.pincers[0], w.pincers[1]
		g := c.known.Argue(pivot, c.f.CellRow(c.cellOf(a.lost)), c.f.CellRow(c.cellOf(b.lost)))
		g.Link(a.cause, a.lost)
		g.Link(b.cause, b.lost)
		g.RuleOut(zeros, w.ends...)
		if !yield(Step{g.Deduction, name, score, func() Story { return c.tellWing(w, g) }}) {
			return false
		}
	}
	return true
}

// wings finds those whose pivot is a cell with so many candidates.
func (c *Coach) wings(candidates int) finder {
	name := [...]string{"XY-wing", "XYZ-wing"}[candidates-2]
	return func(ctx context.Context, score Score) iter.Seq[Step] {
		return func(yield func(Step) bool) {
			for _, cell := range c.cellsWith(candidates) {
				if ctx.Err() != nil || !c.yieldWings(c.f.CellRow(cell), name, score, yield) {
					return
				}
			}
		}
	}
}

func (c *Coach) wWings(ctx context.Context, score Score) iter.Seq[Step] {
	return c.eachDigit(ctx, func(digit puzzles.Digit, yield func(Step) bool) bool {
		for _, pair := range c.placesOf(digit, 2) {
			if !c.yieldWings(pair.row, "W-wing", score, yield) {
				return false
			}
		}
		return true
	})
}

func (c *Coach) tellWing(w wing, g *deduce.Argument) Story {
	a, b := w.pincers[0], w.pincers[1]
	one := c.cellOf(a.lost)
	other := c.cellOf(b.lost)
	digit := c.digitOf(a.taken)
	if c.isHouse(w.pivot) {
		house := c.houseOf(w.pivot)
		linking := c.digitOf(a.cause)
		both := listDigits(puzzles.DigitsOf(linking, digit), "or")
		return c.tellArgument(g, []puzzles.House{house},
			sentence("look for two cells that can only be %s, and at where %s can go in %s", both, linking, house),
			sentence("%s and %s can only be %s", one, other, both),
			sentence("in %s, %s can only go in %s, which sees %s, or in %s, which sees %s", house, linking, c.cellOf(a.cause), one, c.cellOf(b.cause), other),
			sentence("either way, %s or %s is %s", one, other, digit),
			c.seesAll(g.Zeros, "both"))
	}
	pivot := c.cellOf(a.cause)
	options := func(cell puzzles.Cell) string { return listDigits(c.Candidates(cell), "or") }
	outcome := sentence("either way, one of the pincers is %s", digit)
	all := "both"
	if len(w.ends) == 3 {
		outcome = sentence("otherwise it is %s itself", digit)
		all = "all three"
	}
	return c.tellArgument(g, nil,
		sentence("look at %s, and at the cells with two candidates that it sees", pivot),
		sentence("the pivot %s can only be %s, and sees the pincers %s (%s) and %s (%s)", pivot, options(pivot), one, options(one), other, options(other)),
		sentence("if it is %s, %s is %s; if it is %s, %s is %[3]s", c.digitOf(a.cause), one, digit, c.digitOf(b.cause), other),
		outcome, c.seesAll(g.Zeros, all))
}
