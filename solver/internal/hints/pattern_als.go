package hints

import (
	"context"
	"iter"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/deduce"
)

// almostLocked is some cells of a house with one more candidate digit than there
// are cells. If it loses one digit, it takes all the others.
type almostLocked struct {
	house  int
	cells  []puzzles.Cell
	digits puzzles.Digits
	places [][]bilp.Var // by digit
	seers  [][]bilp.Var // by digit, the candidates that see all its places
}

// mostAlmostLocked bounds a set's cells, since a large house has millions of subsets.
func (c *Coach) mostAlmostLocked() int {
	if c.f.Size > 9 {
		return 4
	}
	return c.f.Size - 2
}

func (c *Coach) almostLockedSets(ctx context.Context) (sets []*almostLocked) {
	candidates := puzzles.NewGrid[puzzles.Digits](c.f.Size)
	for cell := range c.puzzle.Cells() {
		candidates.Set(cell, c.Candidates(cell))
	}
	most := c.mostAlmostLocked()
	var grow func(house int, untried, cells []puzzles.Cell, digits puzzles.Digits)
	grow = func(house int, untried, cells []puzzles.Cell, digits puzzles.Digits) {
		if digits.Len() == len(cells)+1 && !c.inEarlierHouse(house, cells) {
			sets = append(sets, c.newAlmostLocked(house, cells, digits))
		}
		for i, cell := range untried {
			if own := candidates.At(cell); own != 0 && len(cells) < most && (digits|own).Len() <= most+1 {
				grow(house, untried[i+1:], append(cells, cell), digits|own)
			}
		}
	}
	for i, house := range c.f.Houses {
		if ctx.Err() == nil {
			grow(i, house.Cells, make([]puzzles.Cell, 0, most), 0)
		}
	}
	return sets
}

func (c *Coach) inEarlierHouse(house int, cells []puzzles.Cell) bool {
	for _, row := range c.known.Columns.Of(c.f.X(cells[0], 1)) {
		outside := func(cell puzzles.Cell) bool { return !slices.Contains(c.known.Columns.Of(c.f.X(cell, 1)), row) }
		if c.isHouse(row) && row < c.f.HouseRow(house, 1) && !slices.ContainsFunc(cells, outside) {
			return true
		}
	}
	return false
}

func (c *Coach) newAlmostLocked(house int, cells []puzzles.Cell, digits puzzles.Digits) *almostLocked {
	s := &almostLocked{house, slices.Clone(cells), digits, make([][]bilp.Var, c.f.Size+1), make([][]bilp.Var, c.f.Size+1)}
	slices.SortFunc(s.cells, puzzles.Cell.Compare)
	for digit := range digits.All() {
		for _, cell := range s.cells {
			if v := c.f.X(cell, digit); c.known.Value(v) == deduce.Open {
				s.places[digit] = append(s.places[digit], v)
			}
		}
		s.seers[digit] = c.seeing(s.places[digit]...)
	}
	return s
}

// alsPair is two almost locked sets, and the digits that at most one of them can hold.
type alsPair struct {
	a, b       *almostLocked
	restricted puzzles.Digits
}

func (p alsPair) size() int { return len(p.a.cells) + len(p.b.cells) }

func isSubset(some, all []bilp.Var) bool {
	return !slices.ContainsFunc(some, func(v bilp.Var) bool { return !slices.Contains(all, v) })
}

// almostLockedPairs finds ALS-XZ, the smallest first.
func (c *Coach) almostLockedPairs(ctx context.Context, score Score) iter.Seq[Step] {
	return func(yield func(Step) bool) {
		var pairs []alsPair
		earlier := make([][]*almostLocked, c.f.XVars()) // by the first place of each of their digits
		for _, b := range c.almostLockedSets(ctx) {
			if ctx.Err() != nil {
				return
			}
			for digit := range b.digits.All() {
				for _, v := range b.seers[digit] {
					for _, a := range earlier[v] {
						if p, ok := pairUp(a, b, digit); ok {
							pairs = append(pairs, p)
						}
					}
				}
			}
			for digit := range b.digits.All() {
				earlier[b.places[digit][0]] = append(earlier[b.places[digit][0]], b)
			}
		}
		slices.SortStableFunc(pairs, func(p, q alsPair) int { return p.size() - q.size() })
		for _, p := range pairs {
			if ctx.Err() != nil || !yield(c.alsStep(p, score)) {
				return
			}
		}
	}
}

// pairUp is true if two sets are apart, rule something out, and have the given
// digit as their first restricted one.
func pairUp(a, b *almostLocked, first puzzles.Digit) (alsPair, bool) {
	p := alsPair{a: a, b: b}
	common := a.digits & b.digits
	if common.Len() < 2 || !isSubset(a.places[first], b.seers[first]) ||
		slices.ContainsFunc(a.cells, func(cell puzzles.Cell) bool { return slices.Contains(b.cells, cell) }) {
		return p, false
	}
	for digit := range common.All() {
		if isSubset(a.places[digit], b.seers[digit]) {
			if digit < first {
				return p, false
			}
			p.restricted |= puzzles.DigitsOf(digit)
		}
	}
	useful := false
	p.conclude(func(_, _ []bilp.Var) { useful = true })
	return p, useful
}

// conclude passes on what the pair rules out, with the candidates that those see.
func (p alsPair) conclude(ruleOut func(zeros, oneOf []bilp.Var)) {
	shared := p.a.digits & p.b.digits &^ p.restricted
	if p.restricted.Len() > 1 {
		shared = p.restricted
		for _, s := range [...]*almostLocked{p.a, p.b} {
			for digit := range (s.digits &^ p.restricted).All() {
				if len(s.seers[digit]) > 0 {
					ruleOut(s.seers[digit], s.places[digit])
				}
			}
		}
	}
	for digit := range shared.All() {
		var zeros []bilp.Var
		for _, v := range p.a.seers[digit] {
			if slices.Contains(p.b.seers[digit], v) {
				zeros = append(zeros, v)
			}
		}
		if zeros != nil {
			ruleOut(zeros, slices.Concat(p.a.places[digit], p.b.places[digit]))
		}
	}
}

func (c *Coach) alsStep(p alsPair, score Score) Step {
	g := c.known.Argue(c.cellRows(slices.Concat(p.a.cells, p.b.cells))...)
	for _, s := range [...]*almostLocked{p.a, p.b} {
		for digit := range s.digits.All() {
			if len(s.places[digit]) > 1 {
				g.Cite(c.f.HouseRow(s.house, digit))
			}
		}
	}
	for digit := range p.restricted.All() {
		for _, v := range p.a.places[digit] {
			g.Link(v, p.b.places[digit]...)
		}
	}
	p.conclude(func(zeros, oneOf []bilp.Var) { g.RuleOut(zeros, oneOf...) })
	name := "ALS-XZ"
	if p.restricted.Len() > 1 {
		name = "Doubly linked ALS-XZ"
	}
	return Step{g.Deduction, name, score, func() Story { return c.tellALS(p, g) }}
}

func (c *Coach) tellALS(p alsPair, g *deduce.Argument) Story {
	var houses []puzzles.House
	var text, where []string
	for i, s := range [...]*almostLocked{p.a, p.b} {
		name := [...]string{"A", "B"}[i]
		cells := list(s.cells, "and")
		if house := c.f.Houses[s.house]; len(s.cells) == 1 {
			where = append(where, "at "+cells)
		} else {
			houses, where = append(houses, house), addOnce(where, "in "+house.String())
			cells += " in " + house.String()
		}
		text = append(text, sentence("set %s, %s, takes all but one of %s", name, cells, listDigits(s.digits, "and")))
	}
	for digit := range p.restricted.All() {
		text = append(text, sentence("they cannot both have %s, as %s %s", withArticle(digit),
			c.subject(p.a.places[digit], "sees", "see"), list(c.cellsOf(p.b.places[digit]), "and")))
	}
	if p.restricted.Len() > 1 {
		text = append(text, sentence("so each set lacks one of those two, and takes all its other digits"))
	} else {
		text = append(text, sentence("so one set lacks it, and takes all its other digits"))
	}
	p.conclude(func(zeros, oneOf []bilp.Var) {
		text = append(text, sentence("%s is %s, which rules it out of %s", list(c.cellsOf(oneOf), "or"), c.digitOf(zeros[0]), list(c.cellsOf(zeros), "and")))
	})
	return c.tellArgument(g, houses, sentence("look for two sets of cells with one candidate to spare, %s", join(where, "and")), text...)
}
