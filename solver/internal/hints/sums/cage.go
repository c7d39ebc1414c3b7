package sums

import (
	"context"
	"iter"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/deduce"
	"oddoku/solver/internal/hints/linear"
	"oddoku/solver/internal/hints/position"
	"oddoku/solver/internal/hints/sets"
	"oddoku/solver/internal/hints/technique"
	"oddoku/solver/internal/hints/words"
)

// OneOfSeveral marks a finding on a sum that is one of several in its clue, as a line
// of a magic square is.
const OneOfSeveral technique.Variant = "one of several"

// cages lists the sums of different digits that the clues state.
var cages = position.NewMemo(func(p *position.Position) []*plainSum {
	var all []*plainSum
	for i, stated := range p.Sums {
		if stated.Distinct() {
			rows := append([]bilp.Row{p.SumRow(i)}, p.RowsApart(stated.Linear)...)
			all = append(all, &plainSum{Linear: stated.Linear, rows: rows, cage: stated})
		}
	}
	return all
})

// LastCell finds a cage with one empty cell, which takes what is left of the sum. In a
// cage of 15 that holds 2 and 6, that is 7.
func LastCell() technique.Finder {
	return narrowing(cages, func(p *position.Position, s *plainSum) bool { return p.CountEmpty(s.Cells) == 1 })
}

// OnlyCombination finds a cage that only one set of digits can fill, and rules out the
// candidates that do not fit it. Two cells make 17 only as 8+9, so they lose 1 to 7.
func OnlyCombination() technique.Finder {
	return narrowing(cages, func(p *position.Position, s *plainSum) bool {
		return len(s.options(p).Combinations) == 1
	})
}

// Combinations finds the candidates that are in no way of filling a cage, however many
// ways there are. Two cells make 10 as 1+9, 2+8, 3+7 or 4+6, so neither is 5. If the first
// cannot be 1, the second cannot be 9.
func Combinations() technique.Finder {
	return narrowing(cages, func(*position.Position, *plainSum) bool { return true })
}

// Pointing finds a digit that every combination of a cage uses, and whose places in the
// cage all lie in one house. The cage then has that house's digit, so the rest of the
// house cannot. Three cells of a row make 8 as 1+2+5 or 1+3+4, so the row's 1 is among them.
func Pointing(_ context.Context, p *position.Position) iter.Seq[technique.Finding] {
	return func(yield func(technique.Finding) bool) {
		for _, s := range cages.Of(p) {
			for digit := range s.options(p).Needed().All() {
				if finding, ok := pointing(p, s, digit); ok && !yield(finding) {
					return
				}
			}
		}
	}
}

// pointing uses the first house that has all the cage's places for a needed digit, and more.
func pointing(p *position.Position, s *plainSum, digit puzzles.Digit) (technique.Finding, bool) {
	places := candidatesOf(p, s, digit)
	for _, row := range p.Known.Rows(places[0]) {
		if !p.IsHouseRow(row) || p.Known.Left(row) <= len(places) {
			continue
		}
		inHouse := p.Known.Having(deduce.Open, row)
		if !sets.IsSubset(places, inHouse) {
			continue
		}
		deduction := s.deduction(p, sets.Without(inHouse, places))
		deduction.Rows = sets.Add(deduction.Rows, row)
		return technique.Finding{
			Deduction: deduction,
			Tell:      func() technique.Story { return tellPointing(p, s, deduction, digit, p.HouseOf(row)) },
			Rule:      s.cage.Of.Rule,
		}, true
	}
	return technique.Finding{}, false
}

// candidatesOf returns the candidates of one digit among the cells of a sum.
func candidatesOf(p *position.Position, s *plainSum, digit puzzles.Digit) []bilp.Var {
	var vars []bilp.Var
	for _, cell := range p.Places(digit, s.Cells) {
		vars = append(vars, p.X(cell, digit))
	}
	return vars
}

func tellPointing(
	p *position.Position, s *plainSum, d deduce.Deduction, digit puzzles.Digit, house puzzles.House,
) technique.Story {
	story := introduceCage(p, s)
	story.Text = words.Paragraph(
		story.Text,
		tellCombinations(p, s, d),
		words.Sentence("every way takes %s, and the cells that can hold it are all in %s", words.ADigit(digit), house),
		words.Sentence("so %s", words.RuledOut(p, d.Zeros)),
	)
	story.Houses = []puzzles.House{house}
	story.Pattern = candidatesOf(p, s, digit)
	return story
}

// cageName is such as "the cage of 13 at r2c1", or "the magic line from r1c1 to r1c3".
func cageName(s *plainSum) string {
	if s.cage.Alone() {
		return s.cage.Of.Name()
	}
	return words.LineName(s.cage.Of.Rule, s.Cells)
}

// introduceCage starts a story with what the empty cells of a cage must add up to.
func introduceCage(p *position.Position, s *plainSum) technique.Story {
	rest := linear.RestOf(p, s.Linear)
	noun := s.cage.Of.Rule.Noun()
	story := technique.Story{
		Look:  words.Sentence("look at %s", cageName(s)),
		Cells: s.Cells,
		Clues: []puzzles.Clue{s.cage.Of.Clue},
	}
	switch {
	case rest.Total < s.Total:
		story.Text = words.Sentence("%s has %d so far, so %s", cageName(s), s.Total-rest.Total, mustMake(rest))
	case !s.cage.Alone():
		story.Text = words.Sentence("%s, as a line of a %s", mustMake(rest), noun)
	default:
		their := words.Plural(len(rest.Cells), "its", "their")
		story.Text = words.Sentence("%s, the sum of %s %s", mustMake(rest), their, noun)
	}
	return story
}
