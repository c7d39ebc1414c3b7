package sums

import (
	"fmt"
	"slices"

	"oddoku/internal/combination"
	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/deduce"
	"oddoku/solver/internal/hints/linear"
	"oddoku/solver/internal/hints/position"
	"oddoku/solver/internal/hints/sets"
	"oddoku/solver/internal/hints/technique"
	"oddoku/solver/internal/hints/words"
)

// tellNarrowing tells why some candidates are in no way of making a sum. It can give
// three kinds of reason, and chooses the shortest that leaves nothing unexplained:
//
//	combinations  The only ways are 1+5 and 2+4.
//	remainders    A 5 in r1c1 would leave 5. The other cell cannot be that.
//	orders        In that order, their candidates allow only 2+4 or 5+1.
func tellNarrowing(p *position.Position, s *plainSum, d deduce.Deduction) technique.Story {
	var story technique.Story
	if s.leftover != nil {
		story = introduceLeftover(p, s)
	} else {
		story = introduceCage(p, s)
	}
	if d.Ones != nil {
		story.Pattern = d.Ones
		return story
	}
	story.Pattern = patternOf(p, s, d.Zeros)

	// A list of combinations explains the loss of each digit that is in none of them.
	unexplained := p.Digits()
	if combinations := listable(p, s); combinations != nil {
		unexplained = 0
		for _, digits := range combinations {
			unexplained |= digits
		}
	}
	remainders := tellRemainders(p, s, d.Zeros, unexplained)
	orders := tellOrders(p, s)
	var reason string
	switch {
	case remainders != "" && orders != "":
		reason = words.Paragraph(words.ParityNote(p, d.Premises), orders)
	case p.DigitsOf(d.Zeros)&^unexplained == 0: // The combinations would explain nothing.
		reason = words.Paragraph(words.ParityNote(p, d.Premises), remainders)
	default:
		reason = words.Paragraph(tellCombinations(p, s, d), remainders)
	}
	story.Text = words.Paragraph(story.Text, reason, words.Sentence("so %s", words.Outcome(p, d.Zeros)))
	return story
}

// patternOf returns the candidates to mark. With one combination those are all that are
// left. Several ways are best told apart by the cell that has the least choice.
func patternOf(p *position.Position, s *plainSum, zeros []bilp.Var) []bilp.Var {
	pattern := p.Surviving(s.Cells, zeros)
	if len(s.options(p).Combinations) == 1 {
		return pattern
	}
	for _, cell := range p.Empty(s.Cells) {
		if own := p.Surviving([]puzzles.Cell{cell}, zeros); len(own) < len(pattern) {
			pattern = own
		}
	}
	return pattern
}

// listable returns the combinations of a sum, or nil if they are too many to list.
func listable(p *position.Position, s *plainSum) []puzzles.Digits {
	combinations := s.options(p).Combinations
	if len(combinations) > words.MaxListedWays {
		return nil
	}
	return combinations
}

// tellCombinations lists the combinations if they are few. Unless arithmetic alone gives
// that list, it first names the parity marks that the deduction relies on.
func tellCombinations(p *position.Position, s *plainSum, d deduce.Deduction) string {
	var ways []string
	for _, digits := range listable(p, s) {
		ways = append(ways, words.JoinDigits(digits, "+"))
	}
	if ways == nil {
		return words.ParityNote(p, d.Premises)
	}
	slices.Sort(ways)
	text := fmt.Sprintf("the only %s %s", words.Plural(len(ways), "way is", "ways are"), words.And(ways))
	if arithmeticAllowsMore(p, linear.RestOf(p, s.Linear), len(ways)) {
		return words.Paragraph(words.ParityNote(p, d.Premises), words.Sentence("with their candidates, %s", text))
	}
	return words.Sentence("%s", text)
}

// arithmeticAllowsMore reports whether a sum would have more than so many combinations
// if its cells could take any digits.
func arithmeticAllowsMore(p *position.Position, rest linear.Rest, count int) bool {
	found := 0
	for range combination.Sets(p.Digits(), len(rest.Cells), rest.Total) {
		found++
		if found > count {
			return true
		}
	}
	return false
}

// tellOrders lists the ways to fill the empty cells of a sum, cell by cell. It is empty
// if the cells or the ways are too many, or the cells are not in the order in which the story names them.
func tellOrders(p *position.Position, s *plainSum) string {
	options := s.options(p)
	if len(options.Cells) > maxWorkedCells || !slices.IsSortedFunc(options.Cells, puzzles.Cell.Compare) {
		return ""
	}
	var orders []string
	for _, digits := range options.Fillings() {
		orders = append(orders, words.Join(digits, "+"))
	}
	if orders == nil {
		return ""
	}
	return words.Sentence("in that order, their candidates allow only %s", words.Or(orders))
}

// tellRemainders says what each false candidate would leave for the other cells. It
// speaks only of those among some digits, and is empty if there are none.
func tellRemainders(p *position.Position, s *plainSum, zeros []bilp.Var, among puzzles.Digits) string {
	var cellsLosing sets.Groups[puzzles.Digits, puzzles.Cell]
	for _, cell := range p.CellsOf(zeros) {
		if digits := p.DigitsIn(cell, zeros) & among; digits != 0 {
			cellsLosing.Add(digits, cell)
		}
	}
	if cellsLosing.Len() == 0 {
		return ""
	}
	rest := linear.RestOf(p, s.Linear)
	var clauses []string
	for digits, cells := range cellsLosing.All() {
		var tried []string
		var remainders []int
		for digit := range digits.All() {
			if tried == nil {
				tried = append(tried, words.ADigit(digit))
			} else {
				tried = append(tried, digit.String())
			}
			remainders = sets.Add(remainders, max(0, rest.Total-int(digit)))
		}
		clause := fmt.Sprintf("%s in %s would leave %s", words.Or(tried), words.Or(cells), words.Or(remainders))
		clauses = append(clauses, clause)
	}
	others := len(rest.Cells) - 1
	failure := words.Plural(others, "the other cell cannot be that", "the other cells cannot make that")
	if s.Distinct() && others > 1 {
		failure += " with different digits"
	}
	return words.Paragraph(words.Clauses(clauses), words.Sentence("%s", failure))
}

// mustMake says "r1c1 and r1c2 must add up to 10".
func mustMake(rest linear.Rest) string {
	cells := slices.SortedFunc(slices.Values(rest.Cells), puzzles.Cell.Compare)
	return fmt.Sprintf("%s %d", words.Subject(cells, "must be", "must add up to"), rest.Total)
}

// addsUp is the sentence "Rows 1 and 2 add up to 90."
func addsUp(p *position.Position, houses []puzzles.House) string {
	verb := words.Plural(len(houses), "adds", "add")
	return words.Sentence("%s %s up to %d", words.Houses(houses), verb, p.TotalOf(len(houses)))
}
