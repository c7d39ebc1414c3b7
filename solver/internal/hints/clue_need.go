package hints

import (
	"context"
	"iter"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/deduce"
)

// need is a digit that a clue cannot do without.
type need struct {
	digit  puzzles.Digit
	places []puzzles.Cell
	trails map[uint64]deadEnd // without it in the places of a bit mask
}

func (n need) among(mask uint64) (cells []puzzles.Cell) {
	for i, cell := range n.places {
		if mask>>i&1 != 0 {
			cells = append(cells, cell)
		}
	}
	return cells
}

func (n need) everywhere() uint64 { return 1<<len(n.places) - 1 }

func (c *Coach) without(u *unit, n need, mask uint64) deadEnd {
	trail, tried := n.trails[mask]
	if !tried {
		left := c.offers(u.cells)
		for _, cell := range n.among(mask) {
			left.Set(cell, left.At(cell)&^puzzles.DigitsOf(n.digit))
		}
		trail = c.tryOut(u, left)
		n.trails[mask] = trail
	}
	return trail
}

func (c *Coach) needsOf(u *unit) (needs []need) {
	if !c.worthTrying(u) {
		return nil
	}
	for digit := range puzzles.AllDigits(c.f.Size).All() {
		if places := c.placesFor(digit, u.cells); len(places) > 1 {
			if n := (need{digit, places, map[uint64]deadEnd{}}); c.without(u, n, n.everywhere()) != nil {
				needs = append(needs, n)
			}
		}
	}
	return needs
}

// blockers finds the candidates outside a clue that would take from it a digit
// that it needs: from all its places, or on a higher rung from enough of them.
func (c *Coach) blockers(units []*unit) finder {
	watches, needs := make([]watch, len(units)), make([][]need, len(units))
	return func(ctx context.Context, score Score) iter.Seq[Step] {
		return func(yield func(Step) bool) {
			for i, u := range units {
				if ctx.Err() != nil {
					return
				}
				if watches[i].changed(c, u.cells) {
					needs[i] = c.needsOf(u)
				}
				for _, n := range needs[i] {
					if step, ok := c.blocker(u, n, score); ok && !yield(step) {
						return
					}
				}
			}
		}
	}
}

func (c *Coach) blocker(u *unit, n need, score Score) (Step, bool) {
	var zeros []bilp.Var
	var rows []bilp.Row
	var chosen uint64
	for cell := range c.puzzle.Cells() {
		if c.known.Value(c.f.X(cell, n.digit)) != deduce.Open || slices.Contains(u.cells, cell) {
			continue
		}
		var mask uint64
		var sights []bilp.Row
		for i, place := range n.places {
			if row, sees := c.rivalry(cell, place, n.digit); sees {
				mask |= 1 << i
				sights = append(sights, row)
			}
		}
		if mask != 0 && (mask == n.everywhere()) == (score == cluePointScore) && (chosen == 0 || mask == chosen) && c.without(u, n, mask) != nil {
			chosen, zeros, rows = mask, append(zeros, c.f.X(cell, n.digit)), append(rows, sights...)
		}
	}
	if zeros == nil {
		return Step{}, false
	}
	technique := blockedClue
	trail := n.trails[chosen]
	places := n.among(chosen)
	if score == cluePointScore {
		technique = capital(u.Rule.Noun()) + " pointing"
	}
	step := c.clueStep(u, technique, zeros, u.cells, func() (story Story) {
		story.Look = sentence("look for a digit that %s cannot do without%s", u.Name(), u.where())
		targets := c.cellsOf(zeros)
		reason := c.tellDeadEnd(u, trail, &story)
		for _, row := range rows {
			c.apartBy(row, &story)
		}
		why := paragraph(sentence("%s", c.holding(u.cells)), sentence("without %s in %s, %s", withArticle(n.digit), list(places, "or"), reason))
		if slices.Contains(u.Digits, n.digit) && chosen == n.everywhere() {
			why = sentence("its %s can only be in %s", n.digit, list(places, "or"))
		} else if len(trail) == 1 {
			why = paragraph(sentence("%s", c.holding(u.cells)), sentence("every way to meet it has %s in %s", withArticle(n.digit), list(places, "or")))
		}
		story.Text = paragraph(u.asks(c.f.Size), why,
			sentence("%s %s %s, so cannot be %s", list(targets, "and"), plural(len(targets), "sees", "see"), allOfThem(len(places)), n.digit))
		return story
	})
	step.Score = score
	return citing(step, append(rows, trail.rows()...)), true
}
