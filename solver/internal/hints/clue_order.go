package hints

import (
	"fmt"
	"math/bits"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
)

func lowest(digits puzzles.Digits) int  { return bits.TrailingZeros32(uint32(digits)) }
func highest(digits puzzles.Digits) int { return bits.Len32(uint32(digits)) - 1 }

// between returns the digits from low to high, either of which may be no digit.
func between(low, high int) puzzles.Digits {
	clamp := func(k int) int { return min(max(k, 0), puzzles.MaxSize) }
	return puzzles.AllDigits(clamp(high)) &^ puzzles.AllDigits(clamp(low-1))
}

// rise returns by how much each cell of a line must exceed the one before it,
// 1 or 0, or false if the clue is no such line.
func (u *unit) rise() (int, bool) {
	if len(u.pairs) == 0 || len(u.pairs) != len(u.cells)-1 || u.Rule.Shape() != puzzles.OnLine {
		return 0, false
	}
	size, rise := len(u.pairs[0].With)-1, lowest(u.pairs[0].With[1])-1
	for i, pair := range u.pairs {
		for k := 1; k <= size; k++ {
			if pair.A != u.cells[i] || pair.B != u.cells[i+1] || pair.With[k] != between(k+rise, size) {
				return 0, false
			}
		}
	}
	return rise, true
}

// risingBounds counts up a rising line for the least that each cell can be, and
// down it for the most.
func (c *Coach) risingBounds(u *unit) (steps []Step) {
	rise, ok := u.rise()
	if !ok {
		return nil
	}
	for _, up := range []bool{true, false} {
		line := slices.Clone(u.cells)
		left := c.offers(u.cells)
		edge := lowest
		beyond := func(k int) puzzles.Digits { return between(k+rise, c.f.Size) }
		if !up {
			slices.Reverse(line)
			edge, beyond = highest, func(k int) puzzles.Digits { return between(1, k-rise) }
		}
		var run []puzzles.Cell // a cell, and those after it that it narrows
		for i, cell := range line[1:] {
			if digits := left.At(cell) & beyond(edge(left.At(line[i]))); digits != left.At(cell) {
				left.Set(cell, digits)
				run = append(addOnce(run, line[i]), cell)
			} else if run != nil {
				break
			}
		}
		if run != nil {
			steps = append(steps, c.clueStep(u, u.Rule.Title(), c.lost(run, left), run, func() Story {
				var bounds []bilp.Var
				for _, cell := range run {
					bounds = append(bounds, c.openAs(cell, between(edge(left.At(cell)), edge(left.At(cell))))...)
				}
				return Story{Pattern: bounds, Text: c.tellRise(u, run, up, func(cell puzzles.Cell) (int, bool) {
					before := run[max(0, slices.Index(run, cell)-1)]
					return edge(left.At(cell)), edge(left.At(cell)) != edge(beyond(edge(left.At(before))))
				})}
			}))
		}
	}
	return steps
}

// tellRise tells the bounds of a run. bound also says whether a cell lacks the
// digit that counting would give it.
func (c *Coach) tellRise(u *unit, run []puzzles.Cell, up bool, bound func(puzzles.Cell) (int, bool)) string {
	limit, way, along := "at least", "rise", "along"
	if !up {
		limit, way, along = "at most", "fall", "towards the start of"
	}
	if rise, _ := u.rise(); rise == 0 {
		way += " or stay the same"
	}
	var clauses []string
	for i, cell := range run[1:] {
		digit, skips := bound(cell)
		clause := fmt.Sprintf("%s %s%s %d", cell, plural(i+1, "is ", ""), limit, digit)
		if skips {
			clause += " (its next candidate)"
		}
		clauses = append(clauses, clause)
	}
	first, _ := bound(run[0])
	if last := run[len(run)-1]; up && run[0] == u.cells[0] {
		if digit, _ := bound(last); first == 1 && digit == len(run) && way == "rise" {
			text := sentence("%s is %s on %s, so it is at least %d", last, ordinal(len(run)), u.Name(), digit)
			if len(run) > 2 {
				text = paragraph(text, sentence("likewise %s", join(clauses[:len(clauses)-1], "and")))
			}
			return text
		}
	}
	start := fmt.Sprintf("%s is %s %d", run[0], limit, first)
	if c.offer(run[0]).Len() == 1 {
		start = c.holding(run[:1])
	}
	return paragraph(sentence("%s, and from there the digits %s %s %s", start, way, along, u.Name()), sentence("so %s", join(clauses, "and")))
}
