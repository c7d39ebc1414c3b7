package hints

import (
	"fmt"
	"slices"
	"strings"

	"oddoku/puzzles"
)

// maxParityCells is the most empty cells of a sum whose parities a step adds up.
const maxParityCells = 6

// parityOf some digits is Unmarked unless they all have the same.
func parityOf(digits puzzles.Digits) puzzles.Parity {
	for _, parity := range [...]puzzles.Parity{puzzles.Even, puzzles.Odd} {
		if digits != 0 && digits&^parity.Digits(puzzles.MaxSize) == 0 {
			return parity
		}
	}
	return puzzles.Unmarked
}

func parityOfNumber(n int) puzzles.Parity { return puzzles.Digit(n & 1).Parity() }

func otherParity(p puzzles.Parity) puzzles.Parity { return puzzles.Even + puzzles.Odd - p }

// tie is what a relation says of even and odd in some cells.
type tie struct {
	cells []puzzles.Cell
	odds  puzzles.Digits // bit k is set if k of the cells can be odd
	says  string         // of a pair
}

// The ties of a pair.
const (
	unlike   = 0b010
	alike    = 0b101
	someEven = 0b011
	someOdd  = 0b110
)

// tieOf reads a pair's tie from its table. It says nothing if any parities go together.
func tieOf(pair puzzles.Pair) tie {
	t := tie{cells: pair.Scope()}
	size := len(pair.With) - 1
	for k, with := range pair.With {
		if with&puzzles.Even.Digits(size) != 0 {
			t.odds |= 1 << (k % 2)
		}
		if with&puzzles.Odd.Digits(size) != 0 {
			t.odds |= 2 << (k % 2)
		}
	}
	switch t.odds {
	case unlike:
		t.says = "an even and an odd digit"
	case alike:
		t.says = "two even or two odd digits"
	case someEven:
		t.says = "at least one even digit"
	case someOdd:
		t.says = "at least one odd digit"
	}
	return t
}

// pairParity carries even and odd across a dot, or along a line.
func (c *Coach) pairParity(u *unit) []Step {
	if len(u.pairs) == 0 || tieOf(u.pairs[0]).says == "" || u.pairs[0].With[1] == puzzles.DigitsOf(1) {
		return nil // where digits are equal, there is more to say than that
	}
	hops, cells, zeros := c.follow(u, len(u.cells), func(h *hop, digits puzzles.Digits) puzzles.Digits {
		return parityOf(partnersOf(h.pair, h.from, parityOf(digits).Digits(c.f.Size), false)).Digits(c.f.Size)
	})
	if zeros == nil {
		return nil
	}
	return []Step{c.clueStep(u, "Parity", zeros, cells, func() Story {
		var results []string
		for _, h := range hops {
			results = append(results, fmt.Sprintf("%s is %s", h.to, parityOf(h.leaves)))
		}
		return Story{
			Look: sentence("think of even and odd on %s", u.Name()),
			Text: paragraph(sentence("%s joins %s%s", u.Name(), tieOf(hops[0].pair).says, plural(len(u.pairs), "", " at each step")),
				sentence("%s, so %s", c.parities(cells[:1]), join(results, "and"))),
		}
	})}
}

// parities says which of some cells are even, and which odd.
func (c *Coach) parities(cells []puzzles.Cell) string {
	var clauses []string
	for _, parity := range [...]puzzles.Parity{puzzles.Even, puzzles.Odd} {
		if these := c.having(parity, cells); len(these) > 0 {
			clauses = append(clauses, fmt.Sprintf("%s can only be %s", list(these, "and"), parity))
		}
	}
	return strings.Join(clauses, ", and ")
}

func (c *Coach) having(parity puzzles.Parity, cells []puzzles.Cell) (these []puzzles.Cell) {
	for _, cell := range cells {
		if parityOf(c.offer(cell)) == parity {
			these = append(these, cell)
		}
	}
	return these
}

// openParity returns the cells that decide whether an equation's two sides have
// the same parity, and the parity that their total must have.
func (c *Coach) openParity(sum puzzles.Linear) (cells []puzzles.Cell, total puzzles.Parity) {
	rest := sum.Total
	for i, cell := range sum.Cells {
		if digits := c.offer(cell); parityOf(digits) != puzzles.Unmarked {
			rest -= sum.Weights[i] * lowest(digits)
		} else if sum.Weights[i]%2 != 0 {
			cells = append(cells, cell)
		}
	}
	return cells, parityOfNumber(rest)
}

// sumParity finds the last cell of a sum whose parity is open.
func (c *Coach) sumParity(u *unit) (steps []Step) {
	for _, relation := range u.relations {
		sum, ok := relation.(puzzles.Linear)
		if !ok {
			continue
		}
		cells, parity := c.openParity(sum)
		if empty := len(c.emptyOf(sum.Cells)); len(cells) != 1 || empty < 2 || empty > maxParityCells {
			continue
		}
		steps = append(steps, c.clueStep(u, "Sum parity", c.openAs(cells[0], ^parity.Digits(c.f.Size)), sum.Cells, func() Story {
			rest, placed := c.rest(sum)
			known := c.parities(rest.Cells)
			if slices.ContainsFunc(rest.Weights, func(w int) bool { return w%2 == 0 }) {
				known = strings.TrimSuffix("an even multiple is even, and "+known, ", and ")
			}
			return Story{
				Look: sentence("think of even and odd in %s", u.Name()),
				Text: paragraph(sentence("%s says that %s", u.Name(), equation(sum)), placed(), sentence("%s, so %s must be %s", known, cells[0], parity)),
			}
		}))
	}
	return steps
}
