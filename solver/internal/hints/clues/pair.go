package clues

import (
	"fmt"
	"slices"
	"strings"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/hints/position"
	"oddoku/solver/internal/hints/sets"
	"oddoku/solver/internal/hints/technique"
	"oddoku/solver/internal/hints/words"
)

// maxFollowed is the most cells that one step narrows, one from another.
const maxFollowed = 4

// Unpartnered finds the digits that go with no digit at all in a clue's pairs. On a
// 9×9 whisper, neighbours differ by 5 or more, so 5 cannot stand anywhere on the line.
func Unpartnered() technique.Finder { return eachUnit(unpartnered) }

func unpartnered(p *position.Position, u *unit) []technique.Finding {
	var zeros []bilp.Var
	for _, pair := range u.pairs {
		partnered := partnersOf(pair, pair.A, p.Digits()) | partnersOf(pair, pair.B, p.Digits())
		for _, v := range slices.Concat(p.OpenAs(pair.A, ^partnered), p.OpenAs(pair.B, ^partnered)) {
			zeros = sets.Add(zeros, v)
		}
	}
	if zeros == nil {
		return nil
	}
	finding := u.finding(p, zeros, u.scope, func() technique.Story {
		digits := p.DigitsOf(zeros)
		demand := strings.TrimSuffix(u.Demand(p.Size), ".")
		them := words.Plural(digits.Len(), "it", "them")
		text := []string{
			words.Sentence("%s cannot stand on %s", words.AndDigits(digits), u.Name()),
			words.Sentence("%s, and no digit goes with %s in that way", demand, them),
		}
		if len(p.CellsOf(zeros)) <= maxFollowed { // For more cells, the first sentence says it better.
			text = append(text, words.Sentence("so %s", words.RuledOut(p, zeros)))
		}
		return technique.Story{Text: words.Paragraph(text...)}
	})
	finding.Premises = nil // It holds whatever the candidates are.
	return []technique.Finding{finding}
}

// PairSupport finds the candidates that have no partner left in the other cell of a pair,
// which solvers call arc consistency. Across a black dot, one digit is twice the other.
// If r1c1 is 2 or 4, then r1c2 can only be 1, 2, 4 or 8.
//
// It follows the effect on along a line for a few cells. Under a rule of the whole grid
// the finding is subtle, since nothing on the board draws the eye to the pair.
func PairSupport() technique.Finder { return eachUnit(pairSupport) }

func pairSupport(p *position.Position, u *unit) []technique.Finding {
	run := follow(p, u, maxFollowed, supportedDigits)
	if run.zeros == nil {
		return nil
	}
	finding := u.finding(p, run.zeros, run.cells, func() technique.Story { return tellSupport(p, u, run.hops) })
	finding.Subtle = u.Rule.Shape() == puzzles.OnGrid
	return []technique.Finding{finding}
}

// supportedDigits is a [hopRule] that leaves the partners of the digits. If the two cells
// share a house, no digit is its own partner, and the hop notes the house where that matters.
func supportedDigits(p *position.Position, h hop, digits puzzles.Digits) hop {
	var different puzzles.Digits
	for digit := range digits.All() {
		_, partners := h.pair.Partners(h.from, digit)
		h.leaves |= partners
		different |= partners &^ puzzles.DigitsOf(digit)
	}
	if h.leaves&^different&p.Domain(h.to) == 0 {
		return h
	}
	if house, shared := p.SharedHouse(h.pair.Scope()); shared {
		h.leaves = different
		h.apartIn = &p.Houses[house]
	}
	return h
}

func tellSupport(p *position.Position, u *unit, hops []hop) technique.Story {
	var story technique.Story
	var text []string
	switch pair := hops[0].pair; {
	case len(hops) > 1:
		text = append(text, u.asks(p))
	case u.Rule.Shape() == puzzles.OnEdge:
		text = append(text, words.Sentence("across the %s, %s %s %s", u.noun(), pair.A, pair.Words, pair.B))
	default:
		text = append(text, words.Sentence("by %s, %s %s %s", u.Name(), pair.A, pair.Words, pair.B))
	}
	for i, h := range hops {
		subject := h.to.String()
		if h.apartIn != nil {
			subject += fmt.Sprintf(", which differs from it in %s,", *h.apartIn)
			story.Houses = append(story.Houses, *h.apartIn)
		}
		result := subject + " can only be " + words.OrDigits(h.leaves)
		if i == 0 {
			text = append(text, words.Sentence("%s, so %s", words.Holding(p, h.from), result))
		} else {
			text = append(text, words.Sentence("then, given %s, %s", h.from, result))
		}
	}
	story.Text = words.Paragraph(text...)
	return story
}

// partnersOf returns what the other cell of a pair can hold beside some digits in one.
func partnersOf(pair puzzles.Pair, from puzzles.Cell, digits puzzles.Digits) puzzles.Digits {
	var all puzzles.Digits
	for digit := range digits.All() {
		_, partners := pair.Partners(from, digit)
		all |= partners
	}
	return all
}

// hop is one cell of a pair narrowed from the other.
type hop struct {
	pair     puzzles.Pair
	from, to puzzles.Cell
	leaves   puzzles.Digits // what is left in the cell that is narrowed
	apartIn  *puzzles.House // the house that keeps the two apart, if that matters
}

// hopRule fills in what a hop allows in its second cell, given the digits of its first.
type hopRule func(p *position.Position, h hop, digits puzzles.Digits) hop

// hopRun is some hops, each of which starts from a cell that the earlier ones have reached.
type hopRun struct {
	hops  []hop
	cells []puzzles.Cell // in the order reached
	zeros []bilp.Var
}

// follow narrows the cells of a unit one from another, for at most so many hops. It
// spreads outward and never comes back to a cell, so the run can be told in order.
func follow(p *position.Position, u *unit, mostHops int, rule hopRule) hopRun {
	var run hopRun
	if u.pairs == nil {
		return run
	}
	domains := p.Domains(u.scope)
	for len(run.hops) < mostHops {
		h, found := run.next(p, u, domains, rule)
		if !found {
			break
		}
		domains.Set(h.to, h.leaves)
		run.hops = append(run.hops, h)
		run.cells = append(sets.Add(run.cells, h.from), h.to)
	}
	run.zeros = p.Lost(run.cells, domains)
	return run
}

// next chooses a hop that narrows a cell. It prefers one from a cell with few digits,
// which is the easiest to check.
func (run *hopRun) next(
	p *position.Position, u *unit, domains puzzles.Grid[puzzles.Digits], rule hopRule,
) (best hop, found bool) {
	for _, pair := range u.pairs {
		for _, ends := range [...][2]puzzles.Cell{{pair.A, pair.B}, {pair.B, pair.A}} {
			from, to := ends[0], ends[1]
			leadsOutward := slices.Contains(run.cells, from) && !slices.Contains(run.cells, to)
			if run.hops != nil && !leadsOutward {
				continue
			}
			h := rule(p, hop{pair: pair, from: from, to: to}, domains.At(from))
			h.leaves &= domains.At(to)
			if h.leaves == domains.At(to) {
				continue
			}
			if !found || domains.At(from).Len() < domains.At(best.from).Len() {
				best, found = h, true
			}
		}
	}
	return best, found
}
