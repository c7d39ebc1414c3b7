package hints

import (
	"context"
	"fmt"
	"iter"
	"math"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/deduce"
)

func (c *Coach) chains(ctx context.Context, _ Score) iter.Seq[Step] {
	return func(yield func(Step) bool) {
		var sums []*deduce.Sum
		for _, s := range c.sums {
			sums = append(sums, &s.Sum)
		}
		if chain, ok := c.known.ShortestChain(ctx, sums); ok {
			name, score := c.classify(chain)
			yield(Step{chain.Deduction, name, score, func() Story { return c.tellChain(chain) }})
		}
	}
}

// classify names a chain by its links: whether they are cells or places of one
// digit, and how many of them have more than two options, which makes a fork.
func (c *Coach) classify(chain deduce.Chain) (string, Score) {
	_, digit := c.f.Meaning(chain.Zeros[0])
	length := len(chain.Links)
	cells, sameDigit, forks := 0, 0, 0
	var kinds []puzzles.HouseKind
	for _, link := range chain.Links {
		switch {
		case link.Sum != nil:
			continue
		case c.isCell(link.Row):
			cells++
		case c.f.Origins[link.Row].Digit == digit:
			sameDigit++
			kinds = append(kinds, c.houseOf(link.Row).Kind)
		}
		forks += min(1, c.known.Left(link.Row)-2)
	}

	switch {
	case length == 1:
		return "Common peer", shortChainScore
	case length == 2 && sameDigit == 2 && forks == 0 && max(kinds[0], kinds[1]) <= puzzles.ColumnHouse:
		if kinds[0] == kinds[1] {
			return "Skyscraper", shortChainScore
		}
		return "Two-string kite", 4.1
	case length == 2 && sameDigit == 2:
		return "X-chain", 4.3
	case length == 3 && cells == 3 && c.isWing(chain, forks):
		if forks == 0 {
			return "XY-wing", 4.2
		}
		return "XYZ-wing", 4.4
	}
	// Each doubling of the length adds about as much as it does in Sudoku Explainer.
	score := Score(math.Round(10*min(9.9, 5+0.9*math.Log2(float64(length))+0.1*float64(forks))) / 10)
	switch {
	case sameDigit == length:
		return "X-chain", score
	case cells == length && forks == 0:
		return "XY-chain", score
	default:
		return "Forcing chain", score
	}
}

// isWing reports whether a chain of three cells has just three digits in it.
func (c *Coach) isWing(chain deduce.Chain, forks int) bool {
	var digits deduce.Worths
	for _, link := range chain.Links {
		digits |= c.known.Offer(link.Row)
	}
	return forks <= 1 && puzzles.Digits(digits).Len() == 3
}

func (c *Coach) tellChain(chain deduce.Chain) Story {
	cell, digit := c.f.Meaning(chain.Zeros[0])
	story := Story{
		Look:  sentence("try %s in %s, and follow what it forces", digit, cell),
		Cells: []puzzles.Cell{cell},
	}
	text := []string{c.parityNote(chain.Premises), sentence("suppose %s is %s", cell, digit)}
	for i, link := range chain.Links {
		lead := ""
		if link.Var == deduce.NoVar && i > 0 {
			lead = "but then "
		} else if i == 0 {
			lead = "then "
		}
		text = append(text, sentence("%s%s", lead, c.tellLink(link)))
		switch {
		case link.Var != deduce.NoVar:
			story.Cells = addOnce(story.Cells, c.cellOf(link.Var))
		case c.isCell(link.Row):
			story.Cells = addOnce(story.Cells, c.f.Origins[link.Row].Cell)
		default:
			story.Houses = []puzzles.House{c.houseOf(link.Row)}
		}
	}
	story.Text = paragraph(append(text, sentence("so %s cannot be %s", cell, digit))...)
	return story
}

func (c *Coach) tellLink(link deduce.Link) string {
	origin := c.f.Origins[link.Row]
	if link.Sum != nil {
		name := c.sums[slices.IndexFunc(c.sums, func(s *sum) bool { return &s.Sum == link.Sum })].name()
		switch {
		case link.Worth < 1:
			return name + " is over its sum"
		case link.Var == deduce.NoVar:
			return fmt.Sprintf("%s needs %d in %s, which cannot take it", name, link.Worth, origin.Cell)
		default:
			return fmt.Sprintf("%s needs %d in %s", name, link.Worth, origin.Cell)
		}
	}
	options := c.known.Having(deduce.Open, link.Row)
	switch isEnd := link.Var == deduce.NoVar; {
	case isEnd && c.isCell(link.Row):
		return fmt.Sprintf("%s, which is %s, has no digit left", origin.Cell, listDigits(c.digitsOf(options), "or"))
	case isEnd:
		return fmt.Sprintf("%s has no place for %s, which had to go in %s", c.houseOf(link.Row), origin.Digit, list(c.cellsOf(options), "or"))
	case c.isCell(link.Row):
		_, digit := c.f.Meaning(link.Var)
		return fmt.Sprintf("%s is not %s, so it is %s", origin.Cell, listDigits(c.digitsOf(options)&^puzzles.DigitsOf(digit), "or"), digit)
	default:
		return fmt.Sprintf("the %s of %s must go in %s", origin.Digit, c.houseOf(link.Row), c.cellOf(link.Var))
	}
}
