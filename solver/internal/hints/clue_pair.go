package hints

import (
	"fmt"
	"slices"
	"strings"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
)

// maxFollowed is the most cells that one step narrows, one from another.
const maxFollowed = 4

func onlyDiffers(pair puzzles.Pair) bool {
	all := puzzles.AllDigits(len(pair.With) - 1)
	for k := range all.All() {
		if pair.With[k] != all&^puzzles.DigitsOf(k) {
			return false
		}
	}
	return true
}

// partnersOf returns what the other cell of a pair can hold beside some digits
// in one. If the two are apart, no digit is its own partner.
func partnersOf(pair puzzles.Pair, from puzzles.Cell, digits puzzles.Digits, apart bool) (partners puzzles.Digits) {
	for k := range digits.All() {
		_, with := pair.Partners(from, k)
		if apart {
			with &^= puzzles.DigitsOf(k)
		}
		partners |= with
	}
	return partners
}

func across(pair puzzles.Pair, from puzzles.Cell) puzzles.Cell {
	if from == pair.A {
		return pair.B
	}
	return pair.A
}

// demand says what a clue asks of a pair.
func (u *unit) demand(pair puzzles.Pair) string {
	if u.Rule.Shape() == puzzles.OnEdge {
		return fmt.Sprintf("across the %s, %s %s %s", u.noun(), pair.A, pair.Words, pair.B)
	}
	return fmt.Sprintf("by %s, %s %s %s", u.Name(), pair.A, pair.Words, pair.B)
}

// unpartnered finds the digits that go with no digit at all, as 5 on a whisper.
func (c *Coach) unpartnered(u *unit) []Step {
	all := puzzles.AllDigits(c.f.Size)
	var zeros []bilp.Var
	for _, pair := range u.pairs {
		never := all &^ partnersOf(pair, pair.A, all, false) &^ partnersOf(pair, pair.B, all, false)
		for _, v := range slices.Concat(c.openAs(pair.A, never), c.openAs(pair.B, never)) {
			zeros = addOnce(zeros, v)
		}
	}
	if zeros == nil {
		return nil
	}
	step := c.clueStep(u, u.Rule.Title(), zeros, u.cells, func() Story {
		digits := c.digitsOf(zeros)
		conclusion := ""
		if len(c.cellsOf(zeros)) <= maxFollowed { // else the first sentence says it better
			conclusion = sentence("so %s", c.ruledOut(zeros))
		}
		return Story{Text: paragraph(sentence("%s cannot stand on %s", listDigits(digits, "and"), u.Name()),
			sentence("%s, and no digit goes with %s in that way", strings.TrimSuffix(u.Demand(c.f.Size), "."), plural(digits.Len(), "it", "them")),
			conclusion)}
	})
	step.Premises = nil // it holds whatever the candidates are
	return []Step{step}
}

// hop is one cell narrowed from another.
type hop struct {
	pair     puzzles.Pair
	from, to puzzles.Cell
	leaves   puzzles.Digits
	house    int // that keeps the two apart, if that matters; else −1
}

// follow narrows the cells of a clue one from another, outward from the first
// that narrows any. allows says what a cell leaves to the other of its pair.
func (c *Coach) follow(u *unit, most int, allows func(*hop, puzzles.Digits) puzzles.Digits) (hops []hop, cells []puzzles.Cell, zeros []bilp.Var) {
	if u.pairs == nil {
		return nil, nil, nil
	}
	left := c.offers(u.cells)
	for more := true; more && len(hops) < most; {
		var best hop
		more = false
		for _, pair := range u.pairs {
			for _, from := range pair.Scope() {
				h := hop{pair: pair, from: from, to: across(pair, from), house: -1}
				if hops != nil && (!slices.Contains(cells, from) || slices.Contains(cells, h.to)) {
					continue
				}
				h.leaves = left.At(h.to) & allows(&h, left.At(from))
				if h.leaves != left.At(h.to) && (!more || left.At(from).Len() < left.At(best.from).Len()) {
					best, more = h, true
				}
			}
		}
		if more {
			left.Set(best.to, best.leaves)
			hops, cells = append(hops, best), append(addOnce(cells, best.from), best.to)
		}
	}
	return hops, cells, c.lost(cells, left)
}

// pairSupport finds the candidates that have no partner left.
func (c *Coach) pairSupport(u *unit) []Step {
	hops, cells, zeros := c.follow(u, maxFollowed, func(h *hop, digits puzzles.Digits) puzzles.Digits {
		loose := partnersOf(h.pair, h.from, digits, false)
		apart := partnersOf(h.pair, h.from, digits, true)
		if loose&^apart&c.offer(h.to) != 0 {
			if house, shared := c.f.SharedHouse(h.pair.Scope()); shared {
				h.house = house
				return apart
			}
		}
		return loose
	})
	if zeros == nil {
		return nil
	}
	step := c.clueStep(u, u.Rule.Title(), zeros, cells, func() (story Story) {
		text := []string{sentence("%s", u.demand(hops[0].pair))}
		if len(hops) > 1 {
			text[0] = u.asks(c.f.Size)
		}
		for i, h := range hops {
			why := ""
			if h.house >= 0 {
				why = fmt.Sprintf(", which differs from it in %s,", c.f.Houses[h.house])
				story.Houses = append(story.Houses, c.f.Houses[h.house])
			}
			result := fmt.Sprintf("%s%s can only be %s", h.to, why, listDigits(h.leaves, "or"))
			if i == 0 {
				text = append(text, sentence("%s, so %s", c.holding([]puzzles.Cell{h.from}), result))
			} else {
				text = append(text, sentence("then, given %s, %s", h.from, result))
			}
		}
		story.Text = paragraph(text...)
		return story
	})
	if u.Rule.Shape() == puzzles.OnGrid { // nothing on the board draws the eye to it
		step.Score = clueWaysScore
	}
	return []Step{step}
}
