package sums

import (
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/formulation"
	"oddoku/solver/internal/hints/linear"
	"oddoku/solver/internal/hints/position"
	"oddoku/solver/internal/hints/sets"
	"oddoku/solver/internal/hints/technique"
	"oddoku/solver/internal/hints/words"
)

// A sum that no clue states is worth telling only while a person can work it out.
const (
	maxLeftoverHouses = 4
	maxWorkedCells    = 4 // empty ones
)

// The variants of a leftover. One with none of them is a single cell inside the houses.
const (
	SeveralInside  technique.Variant = "several inside"
	OneOutside     technique.Variant = "one outside"
	SeveralOutside technique.Variant = "several outside"
)

// Leftovers finds innies and outies of one house, which players also call the rule of
// 45. A full house has a known total, and so has each cage. Take away the cages inside the
// house, and the cells left over, the innies, must make the rest:
//
//	[ 12  ][ 17  ][    9   ]  a  b        a + b = 45 − 38
//
// Or add up the cages that cover the house. The cells that stick out, the outies, must
// make the excess. Either way those cells are a sum, which is narrowed as a cage would be.
func Leftovers() technique.Finder { return leftovers(1, 1) }

// WideLeftovers is [Leftovers] for two to four houses side by side.
func WideLeftovers() technique.Finder { return leftovers(2, maxLeftoverHouses) }

func leftovers(fewestHouses, mostHouses int) technique.Finder {
	all := position.NewMemo(func(p *position.Position) []*plainSum {
		var all []*plainSum
		for _, leftover := range p.Leftovers() {
			if houses := len(leftover.Houses); fewestHouses <= houses && houses <= mostHouses {
				all = append(all, newLeftover(p, &leftover))
			}
		}
		return all
	})
	return narrowing(all, func(p *position.Position, s *plainSum) bool {
		return p.CountEmpty(s.Cells) <= maxWorkedCells
	})
}

// newLeftover lets the digits repeat unless all the cells share a house. That some of
// them do is left to the sums across houses, whose story names those houses.
func newLeftover(p *position.Position, leftover *formulation.Leftover) *plainSum {
	equation := puzzles.Linear{Cells: leftover.Cells, Total: leftover.Total}
	for term := range leftover.Cells {
		equation.Weights = append(equation.Weights, 1)
		equation.Apart = append(equation.Apart, []int{term})
	}
	if leftover.Distinct {
		equation.Apart = [][]int{slices.Concat(equation.Apart...)}
	}
	rows := sets.Union(linear.LeftoverRows(p, leftover), p.RowsApart(equation))
	return &plainSum{Linear: equation, rows: rows, leftover: leftover}
}

func variantOf(leftover *formulation.Leftover) technique.Variant {
	several := len(leftover.Cells) > 1
	switch {
	case leftover.Outside && several:
		return SeveralOutside
	case leftover.Outside:
		return OneOutside
	case several:
		return SeveralInside
	default:
		return ""
	}
}

// introduceLeftover starts a story with what the empty cells of a leftover must add up to, and why.
func introduceLeftover(p *position.Position, s *plainSum) technique.Story {
	leftover := s.leftover
	story := technique.Story{Cells: s.Cells, Houses: p.HousesAt(leftover.Houses)}
	for _, i := range leftover.Sums {
		story.Clues = append(story.Clues, p.Sums[i].Of.Clue)
	}
	noun := nounOf(p, leftover.Sums)
	story.Look = words.Sentence("add up the %ss in %s", noun, words.Houses(story.Houses))

	whole := p.TotalOf(len(story.Houses))
	them := words.Plural(len(story.Houses), "it", "them")
	text := []string{addsUp(p, story.Houses)}
	if leftover.Outside {
		text = append(text, words.Sentence("the %ss that cover %s make %d, and the extra %d is in %s, outside",
			noun, them, whole+s.Total, s.Total, words.And(s.Cells)))
	} else {
		nouns := words.Plural(len(leftover.Sums), noun, noun+"s")
		verb := words.Plural(len(leftover.Sums), "makes", "make")
		text = append(text, words.Sentence("the %s inside %s %s %d, which leaves %d for %s",
			nouns, them, verb, whole-s.Total, s.Total, words.And(s.Cells)))
	}
	if rest := linear.RestOf(p, s.Linear); rest.Total < s.Total {
		text = append(text, words.Sentence("with %d placed, %s", s.Total-rest.Total, mustMake(rest)))
	}
	story.Text = words.Paragraph(text...)
	return story
}

// nounOf is "cage" if some sums are all whole cages, and likewise for other rules.
// For a mixture it is "sum".
func nounOf(p *position.Position, sums []int) string {
	rule := p.Sums[sums[0]].Of.Rule
	for _, i := range sums {
		if p.Sums[i].Of.Rule != rule || !p.Sums[i].Alone() {
			return "sum"
		}
	}
	return rule.Noun()
}
