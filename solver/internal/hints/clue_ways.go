package hints

import (
	"fmt"
	"slices"
	"strings"

	"oddoku/puzzles"
)

// fewWays is the most ways of a clue that make a plain step.
const fewWays = 2

// clueWays finds the candidates that are in no way of meeting a count, a list of
// cases or an automaton.
func (c *Coach) clueWays(u *unit) (steps []Step) {
	for _, relation := range u.relations {
		switch relation.(type) {
		case puzzles.Pair, puzzles.Linear:
			continue
		}
		cells := relation.Scope()
		left := c.offers(cells)
		if !relation.Narrow(left) {
			continue
		}
		zeros := c.lost(cells, left)
		if zeros == nil {
			continue
		}
		score := Score(plainClueScore)
		why := func() string { return "" }
		switch r := relation.(type) {
		case puzzles.Count:
			why = func() string { return c.tellCount(r) }
		case puzzles.Cases:
			live := c.liveCases(r)
			why = func() string { return c.tellCases(u, r, live) }
			if len(live) > fewWays && r.Distinct {
				score = clueWaysScore
			}
		case puzzles.Automaton:
			why = func() string { return sentence("read from the clue, %s", c.tellInOrder(cells)) }
		}
		step := c.clueStep(u, u.Rule.Title(), zeros, cells, func() Story {
			return Story{Text: paragraph(u.asks(c.f.Size), why(), sentence("so %s", c.outcome(zeros)))}
		})
		step.Score = score
		steps = append(steps, step)
	}
	return steps
}

func (c *Coach) tellInOrder(cells []puzzles.Cell) string {
	var each []string
	for _, cell := range cells {
		each = append(each, joinDigits(c.offer(cell), "/"))
	}
	return "the cells can be " + strings.Join(each, ", ")
}

// tellCount says where each digit of a count can go.
func (c *Coach) tellCount(r puzzles.Count) string {
	var clauses []string
	needed := slices.Clone(r.Digits)
	for _, cell := range r.Cells {
		if i := slices.Index(needed, puzzles.Digit(lowest(c.offer(cell)))); i >= 0 && c.Candidates(cell) == 0 {
			needed = slices.Delete(needed, i, i+1)
		}
	}
	empty := c.emptyOf(r.Cells)
	if len(empty) == len(needed) {
		clauses = append(clauses, fmt.Sprintf("that takes up %s, with %s", list(empty, "and"), list(needed, "and")))
	}
	for digit := range puzzles.DigitsOf(needed...).All() {
		if places := c.placesFor(digit, r.Cells); len(places) < len(empty) {
			clauses = append(clauses, fmt.Sprintf("%s can only go in %s", digit, list(places, "or")))
		}
	}
	if clauses == nil {
		return ""
	}
	return sentence("%s", strings.Join(clauses, "; "))
}

func (c *Coach) placesFor(digit puzzles.Digit, cells []puzzles.Cell) []puzzles.Cell {
	return slices.DeleteFunc(slices.Clone(cells), func(cell puzzles.Cell) bool { return !c.Candidates(cell).Has(digit) })
}

func (c *Coach) liveCases(r puzzles.Cases) (live []puzzles.Case) {
	start, trial := c.offers(r.Cells), c.offers(nil)
	for _, one := range r.Cases {
		copy(trial.Values(), start.Values())
		if r.NarrowTo(one, trial) {
			live = append(live, one)
		}
	}
	return live
}

func (c *Coach) tellCases(u *unit, r puzzles.Cases, live []puzzles.Case) string {
	if !r.Distinct {
		return c.tellEnds(r, live)
	}
	// Cases that differ only in the digits of their last part are told together.
	var layouts, allSets []string
	sets := map[string][]string{}
	for _, one := range live {
		layout, set := describeCase(r, one, u.Value)
		layouts, sets[layout], allSets = addOnce(layouts, layout), addOnce(sets[layout], set), addOnce(allSets, set)
	}
	if len(layouts) > maxListedWays {
		text := sentence("%s", c.tellInOrder(r.Cells))
		allSets = slices.DeleteFunc(allSets, func(set string) bool { return set == "" })
		if 0 < len(allSets) && len(allSets) <= 2*maxListedWays {
			text = paragraph(text, sentence("the digits that add up can only be %s", join(allSets, "or")))
		}
		return text
	}
	for i, layout := range layouts {
		layouts[i] = strings.Replace(layout, setPlace, join(sets[layout], "or"), 1)
	}
	if layouts[0] == join(allSets, "or") {
		return sentence("%s, which leaves only %s", c.holding(r.Cells), layouts[0])
	}
	return sentence("the candidates leave only %s", strings.Join(layouts, "; or "))
}

// setPlace stands in a layout for its set of digits.
const setPlace = "{set}"

// describeCase tells a case of different digits by the parts that a player looks
// for: two digits that every case keeps together, a lone first digit, and the digits
// that make up a total. What is left over goes unsaid.
func describeCase(r puzzles.Cases, one puzzles.Case, total int) (layout, set string) {
	var parts []string
	for digits, cells := range r.Alike(one) {
		inEveryCase := !slices.ContainsFunc(r.Cases, func(other puzzles.Case) bool { return !slices.Contains(other.Digits, digits) })
		switch {
		case len(cells) == len(r.Cells):
			return setPlace, "the run " + joinDigits(digits, "")
		case inEveryCase && digits.Len() == len(cells) && len(cells) == 2:
			parts = slices.Insert(parts, 0, listDigits(digits, "and")+" in "+list(cells, "and"))
		case digits.Len() == 1 && cells[0] == r.Cells[0] && !slices.ContainsFunc(r.Cases, func(other puzzles.Case) bool { return other.Digits[0].Len() > 1 }):
			parts, total = append(parts, listDigits(digits, "and")+" in "+cells[0].String()), total-lowest(digits)
		case set == "" && digits.Len() == len(cells) && addUp(digits) == total && (len(cells) == 1 || cells[0].Beside(cells[1])):
			parts, set = append(parts, setPlace+" in "+span(cells)), joinDigits(digits, "+")
		}
	}
	return strings.Join(parts, ", with "), set
}

func addUp(digits puzzles.Digits) (total int) {
	for digit := range digits.All() {
		total += int(digit)
	}
	return total
}

// tellEnds tells cases that each fix a few cells, as the ends of a between line.
func (c *Coach) tellEnds(r puzzles.Cases, live []puzzles.Case) string {
	var ends, inner []puzzles.Cell
	var places []int
	for i, cell := range r.Cells {
		if slices.ContainsFunc(r.Cases, func(one puzzles.Case) bool { return one.Digits[i].Len() > 1 }) {
			inner = append(inner, cell)
		} else {
			ends = append(ends, cell)
			places = append(places, i)
		}
	}
	if ends == nil || inner == nil {
		return sentence("%s", c.holding(r.Cells))
	}
	text := paragraph(sentence("at its ends, %s", c.holding(ends)), sentence("on the line, %s", c.holding(inner)))
	if len(live) > maxListedWays || len(c.emptyOf(ends)) < 2 {
		return text
	}
	var ways []string
	for _, one := range live {
		var digits []string
		for _, i := range places {
			digits = append(digits, joinDigits(one.Digits[i], ""))
		}
		ways = append(ways, "("+strings.Join(digits, ", ")+")")
	}
	return paragraph(text, sentence("%s can only be %s", list(ends, "and"), join(ways, "or")))
}
