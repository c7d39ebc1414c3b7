package hints

import (
	"fmt"
	"slices"
	"strings"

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
	if d.Ones != nil {
		story.Pattern = d.Ones
		return story
	}
	story.Pattern = c.patternOf(s.cells, d)
	if len(c.known.Ways(&s.Sum).Sets) != 1 { // several ways are told apart by the cell that has least choice
		for _, cell := range c.emptyOf(s.cells) {
			if own := c.patternOf([]puzzles.Cell{cell}, d); len(own) < len(story.Pattern) {
				story.Pattern = own
			}
		}
	}
	ways, listed := c.ways(s, d)
	remainders := c.remainders(s, d, listed)
	if orders := c.orders(s); remainders != "" && orders != nil {
		ways, remainders = c.parityNote(d.Premises), sentence("in that order, their candidates allow only %s", join(orders, "or"))
	} else if remainders == c.remainders(s, d, false) { // they account for all that goes
		ways = c.parityNote(d.Premises)
	}
	story.Text = paragraph(story.Text, ways, remainders, sentence("so %s", c.outcome(d.Zeros)))
	return story
}

// orders lists the ways to fill the empty cells of a sum, cell by cell, or
// returns nil if they are too many to tell.
func (c *Coach) orders(s *sum) (orders []string) {
	_, total := c.known.Remainder(&s.Sum)
	open := c.emptyOf(s.cells)
	if len(open) > maxLeftoverOpen || !slices.IsSortedFunc(open, puzzles.Cell.Compare) {
		return nil
	}
	var fill func(chosen []string, used puzzles.Digits, rest int)
	fill = func(chosen []string, used puzzles.Digits, rest int) {
		if len(chosen) == len(open) {
			if rest == 0 {
				orders = append(orders, strings.Join(chosen, "+"))
			}
			return
		}
		for digit := range c.Candidates(open[len(chosen)]).All() {
			if int(digit) <= rest && (!s.Distinct || !used.Has(digit)) {
				fill(append(chosen, digit.String()), used|puzzles.DigitsOf(digit), rest-int(digit))
			}
		}
	}
	fill(nil, 0, total)
	if len(orders) > maxListedWays {
		return nil
	}
	return orders
}

// remainders says what each digit that goes would leave for the other cells,
// unless the list of ways shows plainly that it is in none.
func (c *Coach) remainders(s *sum, d deduce.Deduction, listed bool) string {
	rows, rest := c.known.Remainder(&s.Sum)
	doubtful := puzzles.AllDigits(c.f.Size)
	if listed {
		doubtful = 0
		for _, set := range c.known.Ways(&s.Sum).Sets {
			doubtful |= puzzles.Digits(set)
		}
	}
	var order []puzzles.Digits
	cellsWith := map[puzzles.Digits][]puzzles.Cell{}
	for _, cell := range c.cellsOf(d.Zeros) {
		own := slices.DeleteFunc(slices.Clone(d.Zeros), func(v bilp.Var) bool { return c.cellOf(v) != cell })
		if digits := c.digitsOf(own) & doubtful; digits != 0 {
			order = addOnce(order, digits)
			cellsWith[digits] = append(cellsWith[digits], cell)
		}
	}
	var clauses []string
	for _, digits := range order {
		var tried, left []string
		for digit := range digits.All() {
			tried, left = append(tried, digit.String()), addOnce(left, fmt.Sprint(max(0, rest-int(digit))))
		}
		tried[0] = withArticle(puzzles.Digit(lowest(digits)))
		clauses = append(clauses, fmt.Sprintf("%s in %s would leave %s", join(tried, "or"), list(cellsWith[digits], "or"), join(left, "or")))
	}
	if clauses == nil {
		return ""
	}
	failure := plural(len(rows)-1, "the other cell cannot be that", "the other cells cannot make that")
	if s.Distinct && len(rows) > 2 {
		failure += " with different digits"
	}
	return paragraph(sentence("%s", strings.Join(clauses, "; ")), sentence("%s", failure))
}

func (c *Coach) tellNeededDigit(s *sum, d deduce.Deduction, row bilp.Row) Story {
	story := c.openSum(s)
	house := c.houseOf(row)
	digit := c.f.Origins[row].Digit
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
		story.Look = sentence("look at %s", s.name())
		story.Clues = []puzzles.Clue{s.stated.Of.Clue}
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
	houses := listHouses(story.Houses)
	count := len(story.Houses)
	whole := count * c.f.Size * (c.f.Size + 1) / 2
	them := plural(count, "it", "them")
	sums := len(s.leftover.Sums)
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
	for _, set := range c.known.Ways(&s.Sum).Sets {
		combinations = append(combinations, joinDigits(puzzles.Digits(set)&^placed, "+"))
	}
	slices.Sort(combinations)
	listed = 0 < len(combinations) && len(combinations) <= maxListedWays

	if !listed {
		return c.parityNote(d.Premises), false
	}
	text = fmt.Sprintf("the only %s %s", plural(len(combinations), "way is", "ways are"), join(combinations, "and"))
	if len(combinations) < len(formulation.Combinations(len(rows), rest, c.f.Size)) { // arithmetic alone allows more
		return paragraph(c.parityNote(d.Premises), sentence("with their candidates, %s", text)), true
	}
	return sentence("%s", text), true
}
