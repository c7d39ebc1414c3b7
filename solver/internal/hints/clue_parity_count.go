package hints

import (
	"context"
	"fmt"
	"iter"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
)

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
	house := c.f.Houses[index]
	missing := parity.Digits(c.f.Size)
	for _, cell := range house.Cells {
		if c.Candidates(cell) == 0 {
			missing &^= c.offer(cell)
		}
	}
	sure := c.having(parity, c.emptyOf(house.Cells))
	free := c.having(puzzles.Unmarked, house.Cells)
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
	cells := slices.Clone(house.Cells)
	rows := c.digitRows(index, puzzles.AllDigits(c.f.Size))
	var clues []puzzles.Clue
	for _, b := range slices.Concat(used, twins) {
		rows = append(rows, c.f.RowsOf(b.unit.clue, b.unit.parts[b.part])...)
		clues = append(clues, b.unit.Clue)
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
			text = append(text, sentence("%s, which takes one", c.tellBond(b)))
			takers = append(takers, b.cells...)
		}
		left := "none"
		if twins != nil {
			text = append(text, sentence("%s", c.tellBond(twins[0])))
			left = "only one"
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
