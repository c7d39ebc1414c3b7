package clues

import (
	"fmt"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/hints/position"
	"oddoku/solver/internal/hints/sets"
	"oddoku/solver/internal/hints/technique"
	"oddoku/solver/internal/hints/words"
)

// RisingLines counts along a line whose digits rise, such as a thermometer. Each cell
// must exceed the least that the one before it can be, and stay below the most that the
// one after it can be. So the fourth cell is at least 4, and the last but one at most 8.
//
// [PairSupport] would come to the same in several steps, but counting is how players see it.
func RisingLines() technique.Finder { return eachUnit(risingLines) }

func risingLines(p *position.Position, u *unit) []technique.Finding {
	rise, ok := riseOf(p, u)
	if !ok {
		return nil
	}
	var findings []technique.Finding
	for _, c := range [...]counting{{rise: rise, upward: true}, {rise: rise}} {
		domains := p.Domains(u.scope)
		run := c.narrow(u.scope, domains)
		if run == nil {
			continue
		}
		tell := func() technique.Story { return c.tell(p, u, run, domains) }
		findings = append(findings, u.finding(p, p.Lost(run, domains), run, tell))
	}
	return findings
}

// riseOf returns by how much each cell of a line must exceed the one before it: 1 on a
// thermometer, and 0 where digits may stay the same. It returns false for any other clue.
func riseOf(p *position.Position, u *unit) (int, bool) {
	if len(u.pairs) == 0 || len(u.pairs) != len(u.scope)-1 || u.Rule.Shape() != puzzles.OnLine {
		return 0, false
	}
	rise := sets.Lowest(u.pairs[0].With[1]) - 1
	for i, pair := range u.pairs {
		if pair.A != u.scope[i] || pair.B != u.scope[i+1] {
			return 0, false
		}
		for digit := 1; digit <= p.Size; digit++ {
			if pair.With[digit] != sets.Between(digit+rise, p.Size) {
				return 0, false
			}
		}
	}
	return rise, true
}

// counting goes up a rising line for the least that each cell can be, or down it for the most.
type counting struct {
	rise   int
	upward bool
}

// limit returns the least of some digits when counting up, and the most when counting down.
func (c counting) limit(digits puzzles.Digits) int {
	if c.upward {
		return sets.Lowest(digits)
	}
	return sets.Highest(digits)
}

// after returns what the next cell can hold, given the digits of one.
func (c counting) after(digits puzzles.Digits) puzzles.Digits {
	if c.upward {
		return sets.Between(c.limit(digits)+c.rise, puzzles.MaxSize)
	}
	return sets.Between(1, c.limit(digits)-c.rise)
}

// narrow narrows the first stretch of the line in which each cell loses something by the
// one before it. It returns the cell that starts this off, followed by that stretch, or nil.
func (c counting) narrow(line []puzzles.Cell, domains puzzles.Grid[puzzles.Digits]) []puzzles.Cell {
	if !c.upward {
		line = slices.Clone(line)
		slices.Reverse(line)
	}
	var run []puzzles.Cell
	for i := 1; i < len(line); i++ {
		previous, cell := line[i-1], line[i]
		kept := domains.At(cell) & c.after(domains.At(previous))
		if kept != domains.At(cell) {
			domains.Set(cell, kept)
			run = append(sets.Add(run, previous), cell)
		} else if run != nil {
			break
		}
	}
	return run
}

// tell tells the limits along a run, given the narrowed domains.
func (c counting) tell(
	p *position.Position, u *unit, run []puzzles.Cell, domains puzzles.Grid[puzzles.Digits],
) technique.Story {
	limitOf := func(cell puzzles.Cell) int { return c.limit(domains.At(cell)) }
	var story technique.Story
	for _, cell := range run {
		story.Pattern = append(story.Pattern, p.OpenAs(cell, sets.Only(limitOf(cell)))...)
	}

	side, way, along := "at least", "rise", "along"
	if !c.upward {
		side, way, along = "at most", "fall", "towards the start of"
	}
	if c.rise == 0 {
		way += " or stay the same"
	}
	var limits []string // "r1c2 is at least 3", "r1c3 at least 4"
	for i := 1; i < len(run); i++ {
		verb := ""
		if i == 1 {
			verb = "is "
		}
		clause := fmt.Sprintf("%s %s%s %d", run[i], verb, side, limitOf(run[i]))
		if byCounting := c.limit(c.after(domains.At(run[i-1]))); limitOf(run[i]) != byCounting {
			clause += " (its next candidate)"
		}
		limits = append(limits, clause)
	}

	first, last := run[0], run[len(run)-1]
	startsAtTheBulb := c.upward && c.rise > 0 && first == u.scope[0]
	if startsAtTheBulb && limitOf(first) == 1 && limitOf(last) == len(run) {
		// Each cell's limit is just its place on the line.
		story.Text = words.Sentence("%s is %s on %s, so it is at least %d",
			last, words.Ordinal(len(run)), u.Name(), len(run))
		if earlier := limits[:len(limits)-1]; len(earlier) > 0 {
			story.Text = words.Paragraph(story.Text, words.Sentence("likewise %s", words.And(earlier)))
		}
		return story
	}
	start := fmt.Sprintf("%s is %s %d", first, side, limitOf(first))
	if p.Domain(first).Len() == 1 {
		start = words.Holding(p, first)
	}
	story.Text = words.Paragraph(
		words.Sentence("%s, and from there the digits %s %s %s", start, way, along, u.Name()),
		words.Sentence("so %s", words.And(limits)),
	)
	return story
}
