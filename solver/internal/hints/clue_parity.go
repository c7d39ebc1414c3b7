package hints

import (
	"context"
	"fmt"
	"iter"
	"slices"
	"strings"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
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
	t, size := tie{cells: pair.Scope()}, len(pair.With)-1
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
				Text: paragraph(sentence("by %s, %s", u.Name(), equation(sum)), placed(), sentence("%s, so %s must be %s", known, cells[0], parity)),
			}
		}))
	}
	return steps
}

// bond is a tie among cells of one house whose parity is open, and its clue.
type bond struct {
	tie
	unit *unit
	part int
}

// least returns the fewest digits of a parity that the cells hold.
func (t tie) least(parity puzzles.Parity) int {
	if parity == puzzles.Odd {
		return lowest(t.odds)
	}
	return len(t.cells) - highest(t.odds)
}

func (c *Coach) bonds(units []*unit) (bonds []bond) {
	for _, u := range units {
		for i, relation := range u.relations {
			switch r := relation.(type) {
			case puzzles.Pair:
				if t := tieOf(r); t.says != "" {
					bonds = append(bonds, bond{t, u, i})
				}
			case puzzles.Linear:
				if cells, total := c.openParity(r); len(cells) > 1 && len(c.emptyOf(r.Cells)) <= maxParityCells {
					odds := total.Digits(len(cells))
					if total == puzzles.Even {
						odds |= 1 // none of them
					}
					bonds = append(bonds, bond{tie{cells: cells, odds: odds}, u, i})
				}
			}
		}
	}
	return bonds
}

// houseParities counts the even or the odd digits of a house. Cells of known
// parity take some and bonds take more, which may leave none for the rest.
func (c *Coach) houseParities(units []*unit) finder {
	return func(_ context.Context, score Score) iter.Seq[Step] {
		return func(yield func(Step) bool) {
			bonds := c.bonds(units)
			for i, house := range c.f.Houses {
				if len(house.Cells) < c.f.Size {
					continue
				}
				for _, parity := range [...]puzzles.Parity{puzzles.Even, puzzles.Odd} {
					if step, ok := c.houseParity(i, parity, bonds, score); ok && !yield(step) {
						return
					}
				}
			}
		}
	}
}

func (c *Coach) houseParity(index int, parity puzzles.Parity, bonds []bond, score Score) (Step, bool) {
	house, missing := c.f.Houses[index], parity.Digits(c.f.Size)
	for _, cell := range house.Cells {
		if c.Candidates(cell) == 0 {
			missing &^= c.offer(cell)
		}
	}
	sure, free := c.having(parity, c.emptyOf(house.Cells)), c.having(puzzles.Unmarked, house.Cells)
	isFree := func(b bond) bool {
		return !slices.ContainsFunc(b.cells, func(cell puzzles.Cell) bool { return !slices.Contains(free, cell) })
	}
	spare := missing.Len() - len(sure)
	var used []bond
	for _, b := range bonds {
		if b.least(parity) > 0 && isFree(b) {
			used, spare = append(used, b), spare-b.least(parity)
			free = slices.DeleteFunc(free, func(cell puzzles.Cell) bool { return slices.Contains(b.cells, cell) })
		}
	}
	var twins []bond // that would take two where one is spare
	if i := slices.IndexFunc(bonds, func(b bond) bool { return b.odds == alike && len(b.cells) == 2 && isFree(b) }); spare == 1 && i >= 0 {
		twins, free = bonds[i:i+1], bonds[i].cells
	} else if spare != 0 || len(free) == 0 {
		return Step{}, false
	}

	var zeros []bilp.Var
	for _, cell := range free {
		zeros = append(zeros, c.openAs(cell, missing)...)
	}
	cells, rows := slices.Clone(house.Cells), c.digitRows(index, puzzles.AllDigits(c.f.Size))
	var clues []puzzles.Clue
	for _, b := range slices.Concat(used, twins) {
		rows, clues = append(rows, c.f.RowsOf(b.unit.clue, b.unit.parts[b.part])...), append(clues, b.unit.Clue)
		for _, cell := range b.unit.relations[b.part].Scope() {
			cells = addOnce(cells, cell)
		}
	}
	d := c.resting(zeros, cells, rows)
	return Step{Deduction: d, Technique: "Parity count", Score: score, tell: func() Story {
		count := missing.Len()
		text := []string{sentence("%s lacks %s %s %s: %s", house, number(count), parity, plural(count, "digit", "digits"), listDigits(missing, "and"))}
		if sure != nil {
			text = append(text, sentence("%s, and %s %s", c.parities(sure), plural(len(sure), "takes", "take"), number(len(sure))))
		}
		takers := slices.Clone(sure)
		for _, b := range used {
			text, takers = append(text, sentence("%s, which takes one", c.tellBond(b))), append(takers, b.cells...)
		}
		left := "none"
		if twins != nil {
			text, left = append(text, sentence("%s", c.tellBond(twins[0]))), "only one"
		}
		text = append(text, sentence("that leaves %s for %s, so %s %s", left, list(free, "and"), plural(len(free), "it is", "they are"), otherParity(parity)))
		return Story{
			Look: sentence("count the even and odd digits of %s", house), Text: paragraph(text...),
			Cells: slices.Concat(takers, free), Houses: []puzzles.House{house}, Clues: clues, Pattern: c.patternOf(slices.Concat(takers, free), d),
		}
	}}, true
}

func (c *Coach) tellBond(b bond) string {
	sum, isSum := b.unit.relations[b.part].(puzzles.Linear)
	switch {
	case !isSum && b.unit.Rule.Shape() == puzzles.OnEdge:
		return fmt.Sprintf("%s joins %s", b.unit.Name(), b.says)
	case !isSum:
		return fmt.Sprintf("by %s, %s hold %s", b.unit.Name(), list(b.cells, "and"), b.says)
	}
	_, total := c.openParity(sum)
	given := ""
	if known := c.parities(c.emptyOf(sum.Cells)); known != "" {
		given = " (where " + known + ")"
	}
	return fmt.Sprintf("by %s%s, %s have an %s total", b.unit.Name(), given, list(b.cells, "and"), total)
}
