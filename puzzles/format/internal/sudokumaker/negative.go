package sudokumaker

import (
	"fmt"
	"slices"

	"oddoku/puzzles"
	"oddoku/puzzles/format/internal/rules"
	"oddoku/puzzles/format/internal/setter"
)

// A negative rule says that all dots, or all X and V, are given: two neighbours with no
// mark between them must not be what a mark would say. A mark lifts the rule from its edge.
//
// In oddoku, every dot lifts both negative rules of dots, and every X or V that of its
// own. In Sudoku Maker, a mark lifts the negative rule of its own constraint, and
// another's only in the cases that [constraint.lifts] lists. So the site may ask more under
// a dot than oddoku's rule does, and [addUnlifted] says the rest with given candidates.

// The numbers of a dot that shows none.
const (
	usualDifference = 1
	usualRatio      = 2
)

func (c constraint) isNegative() bool { return c.Type == nonConsecutiveType || len(c.Negative) > 0 }

// negativeRule returns oddoku's negative rule for the type.
func (c constraint) negativeRule() puzzles.Rule {
	switch c.Type {
	case ratioType:
		return "negative-ratio"
	case xvType:
		return "negative-xv"
	default:
		return "non-consecutive"
	}
}

// forbiddenInOddoku returns the values that oddoku's negative rule for the type forbids.
func (c constraint) forbiddenInOddoku(all []constraint) []int {
	switch c.Type {
	case xvType:
		return []int{5, 10}
	case ratioType:
		var shown []int
		for _, dots := range ofType(all, ratioType) {
			for _, dot := range dots.Clues {
				shown = append(shown, dot.valueOr(usualRatio))
			}
		}
		if shown == nil {
			return []int{usualRatio}
		}
		return setter.Distinct(shown)
	default:
		return []int{usualDifference}
	}
}

// unsupportedNegative names a negative rule that forbids other values than
// oddoku's does, or that forbids what a mark of its own type asks. Otherwise it returns "".
func (c constraint) unsupportedNegative(all []constraint) string {
	if len(c.Negative) == 0 {
		return ""
	}
	if !slices.Equal(setter.Distinct(c.Negative), c.forbiddenInOddoku(all)) {
		return fmt.Sprintf("the negative values %.20s", fmt.Sprint(c.Negative))
	}
	if c.Type == differenceType {
		return "" // A white dot that lifts nothing is not for 1, so it meets the rule by itself.
	}
	lifted := c.liftedEdges(all)
	isUnlifted := func(mark clue) bool { return !lifted[mark.Edge] }
	for _, marks := range ofType(all, c.Type) {
		if slices.ContainsFunc(marks.Clues, isUnlifted) {
			return "a negative rule that forbids the marks of another constraint"
		}
	}
	return ""
}

// liftedEdges returns where the constraint's negative rule does not hold.
func (c constraint) liftedEdges(all []constraint) map[int]bool {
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
func (c constraint) lifts(dot clue, negative constraintType) bool {
	switch {
	case negative == xvType:
		return false
	case negative == ratioType:
		return c.Type == differenceType && c.OverrideNegativeRatios
	case c.Type == ratioType:
		return c.OverrideNegativeDifferences && dot.valueOr(usualRatio) == usualRatio
	default:
		return c.Type == differenceType && dot.valueOr(usualDifference) == usualDifference
	}
}

// barredDigit is a digit that neither cell beside an edge may hold.
type barredDigit struct {
	edge  int
	digit puzzles.Digit
}

// barredUnderDots says what the constraint's negative rule still asks under
// dots of the other colour that do not lift it.
//
// At most one pair of digits has both the difference d and the ratio r: x and x·r,
// where x = d/(r-1). Under the dot, x has no other partner. A white dot would need
// x-d, which is below 1. A black dot matters only for d = 1, and then x is 1. So to
// forbid the pair is to take x from both cells.
func (c constraint) barredUnderDots(all []constraint, size int) (barred []barredDigit) {
	if !c.isNegative() || c.Type == xvType {
		return nil
	}
	lifted := c.liftedEdges(all)
	forbidden := setter.Distinct(c.Negative)
	bar := func(dot clue, difference, ratio int) {
		if lifted[dot.Edge] || ratio < usualRatio || difference%(ratio-1) != 0 {
			return
		}
		if low := difference / (ratio - 1); low*ratio <= size {
			barred = append(barred, barredDigit{edge: dot.Edge, digit: puzzles.Digit(low)})
		}
	}
	for _, dots := range all {
		for _, dot := range dots.Clues {
			switch {
			case dots.Type == ratioType && c.Type != ratioType:
				bar(dot, usualDifference, dot.valueOr(usualRatio))
			case dots.Type == differenceType && c.Type == ratioType:
				for _, ratio := range forbidden {
					bar(dot, dot.valueOr(usualDifference), ratio)
				}
			}
		}
	}
	return barred
}

// addUnlifted gives candidates to the cells beside dots that do not lift a negative rule.
func addUnlifted(p *puzzles.Puzzle, all []constraint) error {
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
		candidates := rules.Candidates.At(n, cell)
		candidates.Digits = slices.Collect((puzzles.AllDigits(n) &^ digits).All())
		if err := setter.AddClue(p, candidates); err != nil {
			return err
		}
	}
	return nil
}
