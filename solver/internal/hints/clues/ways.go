package clues

import (
	"fmt"
	"slices"
	"strings"

	"oddoku/puzzles"
	"oddoku/solver/internal/hints/position"
	"oddoku/solver/internal/hints/sets"
	"oddoku/solver/internal/hints/technique"
	"oddoku/solver/internal/hints/words"
)

// fewWays is the most ways of a clue that a player takes in at a glance.
const fewWays = 2

// Ways finds the candidates that are in no way of meeting a relation, for the relations
// that are neither pairs nor equations. The relation itself works that out, and this
// file tells it. A renban line of three cells holds a run of digits. If one of them is
// 1, the run is 123, so the other two can only be 2 or 3.
//
// The finding is subtle if more than a few sets of digits are left to go through.
func Ways() technique.Finder { return eachUnit(ways) }

func ways(p *position.Position, u *unit) []technique.Finding {
	var findings []technique.Finding
	for _, relation := range u.relations {
		switch relation.(type) {
		case puzzles.Pair, puzzles.Linear:
			continue
		}
		cells := relation.Scope()
		allowed := p.Domains(cells)
		if !relation.Narrow(allowed) {
			continue
		}
		zeros := p.Lost(cells, allowed)
		if zeros == nil {
			continue
		}
		var live []puzzles.Case
		cases, hasCases := relation.(puzzles.Cases)
		if hasCases {
			live = liveCases(p, cases)
		}
		finding := u.finding(p, zeros, cells, func() technique.Story {
			conclusion := words.Sentence("so %s", words.Outcome(p, zeros))
			return technique.Story{Text: words.Paragraph(u.asks(p), tellWays(p, u, relation, live), conclusion)}
		})
		finding.Subtle = cases.Distinct && len(live) > fewWays
		findings = append(findings, finding)
	}
	return findings
}

// liveCases returns the cases that the candidates still allow.
func liveCases(p *position.Position, relation puzzles.Cases) []puzzles.Case {
	var live []puzzles.Case
	start := p.Domains(relation.Cells)
	trial := start.Clone()
	for _, one := range relation.Cases {
		copy(trial.Values(), start.Values())
		if relation.NarrowTo(one, trial) {
			live = append(live, one)
		}
	}
	return live
}

// tellWays gives the sentences that show how a relation can still be met, if it needs any.
func tellWays(p *position.Position, u *unit, relation puzzles.Relation, live []puzzles.Case) string {
	switch r := relation.(type) {
	case puzzles.Count:
		return tellCount(p, r)
	case puzzles.Automaton:
		if u.Rule.Shape() == puzzles.OnSide {
			return words.Sentence("read from the clue, %s", domainsInOrder(p, r.Cells))
		}
		first, last := r.Cells[0], r.Cells[len(r.Cells)-1]
		return words.Sentence("from %s to %s, %s", first, last, domainsInOrder(p, r.Cells))
	case puzzles.Cases:
		if r.Distinct {
			return tellDistinctCases(p, r, live, u.Value)
		}
		return tellEnds(p, r, live)
	default:
		return ""
	}
}

// domainsInOrder says "the cells can be 1/2, 5, 3/4/9".
func domainsInOrder(p *position.Position, cells []puzzles.Cell) string {
	var each []string
	for _, cell := range cells {
		each = append(each, words.JoinDigits(p.Domain(cell), "/"))
	}
	return "the cells can be " + strings.Join(each, ", ")
}

// tellCount says where the digits that a count still needs can go.
func tellCount(p *position.Position, count puzzles.Count) string {
	needed := slices.Clone(count.Digits)
	for _, cell := range count.Cells {
		if p.IsEmpty(cell) {
			continue
		}
		if i := slices.IndexFunc(needed, p.Domain(cell).Has); i >= 0 {
			needed = slices.Delete(needed, i, i+1)
		}
	}
	var clauses []string
	empty := p.Empty(count.Cells)
	if len(empty) == len(needed) {
		clauses = append(clauses, fmt.Sprintf("that takes up %s, with %s", words.And(empty), words.And(needed)))
	}
	for digit := range puzzles.DigitsOf(needed...).All() {
		if places := p.Places(digit, count.Cells); len(places) < len(empty) {
			clauses = append(clauses, fmt.Sprintf("%s can only go in %s", digit, words.Or(places)))
		}
	}
	return words.Clauses(clauses)
}

// tellDistinctCases tells the cases of a clue whose digits differ, such as a sandwich or
// a renban line. Cases with one layout are told together: "1 and 9 in r1c1 and r1c4, with
// 2+5 or 3+4 in r1c2 and r1c3".
func tellDistinctCases(p *position.Position, relation puzzles.Cases, live []puzzles.Case, total int) string {
	var setsByLayout sets.Groups[string, string]
	var allSets []string
	var seen []caseSummary
	for _, one := range live {
		summary := summarize(relation, one, total)
		if slices.Contains(seen, summary) {
			continue
		}
		seen = append(seen, summary)
		setsByLayout.Add(summary.layout, summary.set)
		allSets = sets.Add(allSets, summary.set)
	}

	if setsByLayout.Len() > words.MaxListedWays {
		text := words.Sentence("%s", domainsInOrder(p, relation.Cells))
		named := sets.Without(allSets, []string{""})
		if len(named) == 0 || len(named) > 2*words.MaxListedWays {
			return text
		}
		return words.Paragraph(text, words.Sentence("the digits that add up can only be %s", words.Or(named)))
	}
	var layouts []string
	for layout, own := range setsByLayout.All() {
		layouts = append(layouts, strings.Replace(layout, setPlace, words.Or(own), 1))
	}
	if layouts[0] == words.Or(allSets) { // The sets fill the whole clue, so no cell has been named.
		return words.Sentence("%s, which leaves only %s", words.Holding(p, relation.Cells...), layouts[0])
	}
	return words.Sentence("the candidates leave only %s", strings.Join(layouts, "; or "))
}

// caseSummary is one case in words.
type caseSummary struct {
	layout string // what goes where, with setPlace standing for the set
	set    string // the digits that make up the run or the total, if there are any
}

// setPlace stands in a layout for its set of digits.
const setPlace = "{set}"

// summarize tells a case by the parts that a player looks for, and leaves the rest
// unsaid. The parts are groups of cells that may hold the same digits, and each is known
// by its shape: a renban's run, a sandwich's two crusts, the first digit of an X-sum, or
// the digits that make up the clue's total.
func summarize(relation puzzles.Cases, one puzzles.Case, total int) caseSummary {
	var parts []string
	var set string
	for digits, cells := range relation.Alike(one) {
		fillsItsCells := digits.Len() == len(cells)
		areTogether := len(cells) == 1 || cells[0].Beside(cells[1])
		switch {
		case len(cells) == len(relation.Cells):
			return caseSummary{layout: setPlace, set: "the run " + words.JoinDigits(digits, "")}
		case fillsItsCells && len(cells) == 2 && isInEveryCase(relation, digits):
			parts = slices.Insert(parts, 0, words.AndDigits(digits)+" in "+words.And(cells))
		case digits.Len() == 1 && cells[0] == relation.Cells[0] && isFixedByEveryCase(relation, 0):
			parts = append(parts, words.AndDigits(digits)+" in "+cells[0].String())
			total -= sets.Lowest(digits)
		case set == "" && fillsItsCells && sets.Total(digits) == total && areTogether:
			parts = append(parts, setPlace+" in "+words.Span(cells))
			set = words.JoinDigits(digits, "+")
		}
	}
	return caseSummary{layout: strings.Join(parts, ", with "), set: set}
}

// isInEveryCase reports whether every case keeps some cell to exactly these digits.
func isInEveryCase(relation puzzles.Cases, digits puzzles.Digits) bool {
	for _, one := range relation.Cases {
		if !slices.Contains(one.Digits, digits) {
			return false
		}
	}
	return true
}

// isFixedByEveryCase reports whether every case settles the digit of the cell at some place.
func isFixedByEveryCase(relation puzzles.Cases, place int) bool {
	for _, one := range relation.Cases {
		if one.Digits[place].Len() > 1 {
			return false
		}
	}
	return true
}

// tellEnds tells cases that each settle a few cells, as those of a between line settle its ends.
func tellEnds(p *position.Position, relation puzzles.Cases, live []puzzles.Case) string {
	var ends, inner []puzzles.Cell
	var endPlaces []int
	for place, cell := range relation.Cells {
		if isFixedByEveryCase(relation, place) {
			ends = append(ends, cell)
			endPlaces = append(endPlaces, place)
		} else {
			inner = append(inner, cell)
		}
	}
	if ends == nil || inner == nil {
		return words.Sentence("%s", words.Holding(p, relation.Cells...))
	}
	text := words.Paragraph(
		words.Sentence("at its ends, %s", words.Holding(p, ends...)),
		words.Sentence("on the line, %s", words.Holding(p, inner...)),
	)
	if len(live) > words.MaxListedWays || p.CountEmpty(ends) < 2 {
		return text
	}
	var choices []string
	for _, one := range live {
		var digits []string
		for _, place := range endPlaces {
			digits = append(digits, words.JoinDigits(one.Digits[place], ""))
		}
		choices = append(choices, "("+strings.Join(digits, ", ")+")")
	}
	return words.Paragraph(text, words.Sentence("%s can only be %s", words.And(ends), words.Or(choices)))
}
