package hints

import (
	"fmt"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/deduce"
	"oddoku/solver/internal/formulation"
)

// maxListedWays is the most digit combinations that a sentence spells out.
const maxListedWays = 5

func (s *sum) name() string {
	if s.stated.Alone() {
		return s.stated.Of.Name()
	}
	return fmt.Sprintf("the %s line from %s to %s", s.stated.Of.Rule, s.cells[0], s.cells[len(s.cells)-1])
}

func (c *Coach) tellSum(s *sum, d deduce.Deduction) Story {
	story := c.openSum(s)
	story.Pattern = c.patternOf(s.cells, d)
	if d.Ones != nil {
		return story
	}
	ways, listed := c.ways(s, d)
	story.Text = paragraph(story.Text, ways, c.remainders(s, d, listed), sentence("so %s", c.ruledOut(d.Zeros)))
	return story
}

// remainders says what each digit that goes would leave for the other cells,
// unless the list of ways shows plainly that it is in none.
func (c *Coach) remainders(s *sum, d deduce.Deduction, listed bool) string {
	rows, rest := c.known.Remainder(&s.Sum)
	open, doubtful := c.cellsOf(c.openIn(rows)), puzzles.AllDigits(c.f.Size)
	if listed {
		doubtful = 0
		for _, set := range c.known.Ways(&s.Sum).Sets {
			doubtful |= puzzles.Digits(set)
		}
	}
	var text []string
	for _, cell := range open {
		var digits, remainders []string
		for _, v := range d.Zeros {
			if at, digit := c.f.Meaning(v); at == cell && doubtful.Has(digit) {
				digits, remainders = append(digits, digit.String()), addOnce(remainders, fmt.Sprint(max(0, rest-int(digit))))
			}
		}
		others, failure := slices.DeleteFunc(slices.Clone(open), func(other puzzles.Cell) bool { return other == cell }), "they cannot make"
		if len(others) == 1 {
			failure = "it cannot be"
		}
		if s.Distinct && len(others) > 1 {
			failure += " without a repeat"
		}
		if digits != nil {
			text = append(text, sentence("%s in %s would leave %s for %s, which %s",
				join(digits, "or"), cell, join(remainders, "or"), list(others, "and"), failure))
		}
	}
	return paragraph(text...)
}

func (c *Coach) tellNeededDigit(s *sum, d deduce.Deduction, row bilp.Row) Story {
	story, house, digit := c.openSum(s), c.houseOf(row), c.f.Origins[row].Digit
	ways, _ := c.ways(s, d)
	story.Text = paragraph(story.Text, ways,
		sentence("every way takes %s, and the cells that can hold it are all in %s", withArticle(digit), house),
		sentence("so %s", c.ruledOut(d.Zeros)))
	story.Houses = append(story.Houses, house)
	for _, cell := range s.cells {
		story.Pattern = append(story.Pattern, c.openAs(cell, puzzles.DigitsOf(digit))...)
	}
	return story
}

// openSum tells what the empty cells of a sum must add up to, and why.
func (c *Coach) openSum(s *sum) Story {
	rows, rest := c.known.Remainder(&s.Sum)
	open := c.cellsOf(c.openIn(rows))
	need := fmt.Sprintf("%s must %s %d", list(open, "and"), plural(len(open), "be", "add up to"), rest)
	story := Story{Cells: s.cells}
	if s.leftover == nil {
		story.Look, story.Clues = sentence("look at %s", s.name()), []puzzles.Clue{s.stated.Of.Clue}
		switch {
		case rest < s.Total:
			story.Text = sentence("%s has %d so far, so %s", s.name(), s.Total-rest, need)
		case !s.stated.Alone():
			story.Text = sentence("%s, as a line of a %s", need, s.stated.Of.Rule.Noun())
		default:
			story.Text = sentence("%s, the sum of %s %s", need, plural(len(open), "its", "their"), s.stated.Of.Rule.Noun())
		}
		return story
	}

	for _, i := range s.leftover.Houses {
		story.Houses = append(story.Houses, c.f.Houses[i])
	}
	for _, i := range s.leftover.Sums {
		story.Clues = append(story.Clues, c.f.Sums[i].Of.Clue)
	}
	houses, count := listHouses(story.Houses), len(story.Houses)
	whole := count * c.f.Size * (c.f.Size + 1) / 2
	them, sums := plural(count, "it", "them"), len(s.leftover.Sums)
	rule := c.f.Sums[s.leftover.Sums[0]].Of.Rule
	noun := rule.Noun()
	if slices.ContainsFunc(s.leftover.Sums, func(i int) bool { return c.f.Sums[i].Of.Rule != rule || !c.f.Sums[i].Alone() }) {
		noun = "sum"
	}
	difference := fmt.Sprintf("the %s inside %s %s %d, which leaves %d for %s",
		plural(sums, noun, noun+"s"), them, plural(sums, "makes", "make"), whole-s.Total, s.Total, list(s.cells, "and"))
	if s.leftover.Outside {
		difference = fmt.Sprintf("the %ss that cover %s make %d, and the extra %d is in %s, outside",
			noun, them, whole+s.Total, s.Total, list(s.cells, "and"))
	}
	story.Look = sentence("add up the %ss in %s", noun, houses)
	story.Text = paragraph(sentence("%s %s up to %d", houses, plural(count, "adds", "add"), whole), sentence("%s", difference))
	if rest < s.Total {
		story.Text = paragraph(story.Text, sentence("with %d placed, %s", s.Total-rest, need))
	}
	return story
}

// ways tells how the empty cells of a sum can make up the rest, and whether the
// combinations were few enough to list.
func (c *Coach) ways(s *sum, d deduce.Deduction) (text string, listed bool) {
	rows, rest := c.known.Remainder(&s.Sum)
	var placed puzzles.Digits
	for _, term := range s.Terms {
		if !slices.Contains(rows, term) {
			placed |= puzzles.Digits(c.known.Offer(term))
		}
	}
	var combinations []string
	var used puzzles.Digits
	for _, set := range c.known.Ways(&s.Sum).Sets {
		combinations, used = append(combinations, joinDigits(puzzles.Digits(set)&^placed, "+")), used|puzzles.Digits(set)
	}
	slices.Sort(combinations)
	listed = 0 < len(combinations) && len(combinations) <= maxListedWays

	// The candidates are left unsaid where arithmetic alone gives the same result.
	if !listed || used&c.digitsOf(d.Zeros) != 0 || len(combinations) < len(formulation.Combinations(len(rows), rest, c.f.Size)) {
		text = paragraph(c.parityNote(d.Premises), sentence("%s", c.byCell(c.openIn(rows), "can be")))
	}
	if listed {
		text = paragraph(text, sentence("the only %s %s", plural(len(combinations), "way is", "ways are"), join(combinations, "and")))
	}
	return text, listed
}
