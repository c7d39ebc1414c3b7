package format

import (
	"cmp"
	"fmt"
	"slices"

	"oddoku/puzzles"
)

// In oddoku, every dot lifts both negative rules of dots from its edge, and every
// X or V that of its own. In Sudoku Maker, a mark lifts the negative rule of its
// own constraint, and another's only in the cases that [smConstraint.lifts] lists.

// The numbers of a dot that shows none.
const (
	usualDifference = 1
	usualRatio      = 2
)

func (c smConstraint) isNegative() bool { return c.Type == smNonConsecutive || len(c.Negative) > 0 }

// negativeRule returns oddoku's negative rule for the type.
func (c smConstraint) negativeRule() puzzles.Rule {
	switch c.Type {
	case smRatio:
		return "negative-ratio"
	case smXV:
		return "negative-xv"
	default:
		return "non-consecutive"
	}
}

// forbiddenInOddoku returns the values that oddoku's negative rule for the type forbids.
func (c smConstraint) forbiddenInOddoku(all []smConstraint) []int {
	switch c.Type {
	case smXV:
		return []int{5, 10}
	case smRatio:
		var shown []int
		for _, dots := range smOfType(all, smRatio) {
			for _, dot := range dots.Clues {
				shown = append(shown, dot.valueOr(usualRatio))
			}
		}
		if shown == nil {
			return []int{usualRatio}
		}
		return distinct(shown)
	default:
		return []int{usualDifference}
	}
}

func (s smClue) valueOr(usual fpNumber) int { return int(*cmp.Or(s.Value, &usual)) }

func distinct[T cmp.Ordered](items []T) []T {
	return slices.Compact(slices.Sorted(slices.Values(items)))
}

// unconfirmedNegative names a negative rule that forbids other values than
// oddoku's does, or that forbids what a mark of its own type asks. Otherwise it returns "".
func (c smConstraint) unconfirmedNegative(all []smConstraint) string {
	if len(c.Negative) == 0 {
		return ""
	}
	if !slices.Equal(distinct(c.Negative), c.forbiddenInOddoku(all)) {
		return fmt.Sprintf("the negative values %.20s (type %d)", fmt.Sprint(c.Negative), c.Type)
	}
	lifted := c.liftedEdges(all)
	for _, marks := range smOfType(all, c.Type) {
		// A white dot that lifts nothing is not for 1, so it meets the rule by itself.
		if c.Type != smDifference && slices.ContainsFunc(marks.Clues, func(mark smClue) bool { return !lifted[mark.Edge] }) {
			return fmt.Sprintf("a negative rule that forbids the marks of another constraint (type %d)", c.Type)
		}
	}
	return ""
}

// liftedEdges returns where the constraint's negative rule does not hold.
func (c smConstraint) liftedEdges(all []smConstraint) map[int]bool {
	lifted := map[int]bool{}
	for _, mark := range c.Clues {
		lifted[mark.Edge] = true
	}
	for _, dots := range all {
		for _, dot := range dots.Clues {
			if dots.lifts(dot, c.Type) {
				lifted[dot.Edge] = true
			}
		}
	}
	return lifted
}

// lifts reports whether one of the constraint's dots lifts the negative rule of
// another constraint. Negative differences are taken to be 1 alone.
func (c smConstraint) lifts(dot smClue, negative smType) bool {
	switch {
	case negative == smXV:
		return false
	case negative == smRatio:
		return c.Type == smDifference && c.OverrideNegativeRatios
	case c.Type == smRatio:
		return c.OverrideNegativeDifferences && dot.valueOr(usualRatio) == usualRatio
	default:
		return c.Type == smDifference && dot.valueOr(usualDifference) == usualDifference
	}
}

// barredUnderDots says what the constraint's negative rule still asks under
// dots of the other colour that do not lift it.
//
// At most one pair of digits has both the difference d and the ratio r: x and x·r,
// where x = d/(r-1). Under the dot, x has no other partner. A white dot would need
// x-d, which is below 1. A black dot matters only for d = 1, and then x is 1. So to
// forbid the pair is to take x from both cells.
func (c smConstraint) barredUnderDots(all []smConstraint, size int) (barred []smBarred) {
	if !c.isNegative() || c.Type == smXV {
		return nil
	}
	lifted := c.liftedEdges(all)
	forbidden := distinct(c.Negative)
	bar := func(dot smClue, difference, ratio int) {
		if lifted[dot.Edge] || ratio < usualRatio || difference%(ratio-1) != 0 {
			return
		}
		if low := difference / (ratio - 1); low*ratio <= size {
			barred = append(barred, smBarred{dot.Edge, puzzles.Digit(low)})
		}
	}
	for _, dots := range all {
		for _, dot := range dots.Clues {
			switch {
			case dots.Type == smRatio && c.Type != smRatio:
				bar(dot, usualDifference, dot.valueOr(usualRatio))
			case dots.Type == smDifference && c.Type == smRatio:
				for _, ratio := range forbidden {
					bar(dot, dot.valueOr(usualDifference), ratio)
				}
			}
		}
	}
	return barred
}

// smBarred is a digit that neither cell beside an edge may hold.
type smBarred struct {
	edge  int
	digit puzzles.Digit
}

// addUnlifted gives candidates to the cells beside dots that do not lift a negative rule.
func addUnlifted(p *puzzles.Puzzle, all []smConstraint) error {
	n := p.Size()
	barred := puzzles.NewGrid[puzzles.Digits](n)
	for _, c := range all {
		for _, b := range c.barredUnderDots(all, n) {
			for _, cell := range cellsBesideEdge(b.edge, n) {
				barred.Set(cell, barred.At(cell)|puzzles.DigitsOf(b.digit))
			}
		}
	}
	for cell, digits := range barred.All() {
		if digits == 0 {
			continue
		}
		clue := candidatesRule.At(n, cell)
		clue.Digits = slices.Collect((puzzles.AllDigits(n) &^ digits).All())
		if err := addFPClue(p, clue); err != nil {
			return err
		}
	}
	return nil
}
