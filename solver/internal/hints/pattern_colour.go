package hints

import (
	"context"
	"fmt"
	"iter"
	"slices"
	"strings"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/deduce"
)

// fewestColoured is the fewest cells worth colouring. Less is a pair, or locked candidates.
const fewestColoured = 4

// colourings follows the houses that have two places for a digit.
func (c *Coach) colourings(ctx context.Context, score Score) iter.Seq[Step] {
	return c.eachDigit(ctx, func(digit puzzles.Digit, yield func(Step) bool) bool {
		var links []deduce.Link
		for _, pair := range c.placesOf(digit, 2) {
			links = append(links, deduce.Link{From: pair.vars[0], To: pair.vars[1], Row: pair.row})
		}
		for part := range deduce.Colourings(links) {
			if len(part.Tree)+1 < fewestColoured {
				continue
			}
			for _, find := range [...]func(deduce.Colouring, Score) (Step, bool){c.wrap, c.trap} {
				if step, ok := find(part, score); ok && !yield(step) {
					return false
				}
			}
		}
		return true
	})
}

func rowsOfTree(part deduce.Colouring) (rows []bilp.Row) {
	for _, link := range part.Tree {
		rows = append(rows, link.Row)
	}
	return rows
}

// firstSeen returns the first of some candidates that another sees.
func (c *Coach) firstSeen(v bilp.Var, among []bilp.Var) (bilp.Var, bool) {
	for _, other := range among {
		if c.known.Excludes(v, other) {
			return other, true
		}
	}
	return 0, false
}

// wrap rules out a colour that sees itself.
func (c *Coach) wrap(part deduce.Colouring, score Score) (Step, bool) {
	for _, colour := range part.Colours {
		for _, v := range colour {
			if twin, ok := c.firstSeen(v, colour); ok {
				g := c.known.Argue(rowsOfTree(part)...)
				g.Link(v, twin)
				g.RuleOut(colour)
				return Step{g.Deduction, "Colour wrap", score, func() Story {
					return c.tellColouring(part, g, sentence("%s and %s are in one group and see each other, so %s",
						c.cellOf(v), c.cellOf(twin), c.ruledOut(g.Zeros)))
				}}, true
			}
		}
	}
	return Step{}, false
}

// trapped returns each uncoloured candidate that sees both colours, followed by the two that it sees.
func (c *Coach) trapped(colours [2][]bilp.Var) (all [][3]bilp.Var) {
	var suspects []bilp.Var
	for _, v := range colours[0] {
		suspects = append(suspects, c.seeing(v)...)
	}
	slices.Sort(suspects)
	for _, v := range slices.Compact(suspects) {
		if second, ok := c.firstSeen(v, colours[1]); ok && !slices.Contains(colours[0], v) && !slices.Contains(colours[1], v) {
			first, _ := c.firstSeen(v, colours[0])
			all = append(all, [3]bilp.Var{v, first, second})
		}
	}
	return all
}

func (c *Coach) trap(part deduce.Colouring, score Score) (Step, bool) {
	trapped := c.trapped(part.Colours)
	if trapped == nil {
		return Step{}, false
	}
	g := c.known.Argue(rowsOfTree(part)...)
	for _, t := range trapped {
		g.RuleOut(t[:1], t[1:]...)
	}
	return Step{g.Deduction, "Colour trap", score, func() Story { return c.tellColouring(part, g, c.tellTrapped(trapped, g.Zeros)) }}, true
}

func (c *Coach) tellTrapped(trapped [][3]bilp.Var, zeros []bilp.Var) string {
	var sights []string
	for _, t := range trapped {
		sights = addOnce(sights, fmt.Sprintf("%s sees %s and %s", c.cellOf(t[0]), c.cellOf(t[1]), c.cellOf(t[2])))
	}
	return sentence("%s: one of each group. So %s", strings.Join(sights, "; "), c.ruledOut(zeros))
}

func (c *Coach) tellColouring(part deduce.Colouring, g *deduce.Argument, conclusion string) Story {
	digit := c.digitOf(g.Zeros[0])
	houses := c.housesOf(rowsOfTree(part))
	return c.tellArgument(g, houses,
		sentence("colour the houses that have just two places for %s, starting from %s", digit, c.cellOf(part.Tree[0].From)),
		sentence("there are just two places for %s in each of %s", digit, listHouses(houses)),
		sentence("colouring them by turns makes two groups: either %s %s, or %s",
			c.subject(part.Colours[0], "is", "are"), digit, c.subject(part.Colours[1], "is", "are")),
		conclusion)
}

// remotePairs colours the cells that have the same two candidates and see each other.
func (c *Coach) remotePairs(ctx context.Context, score Score) iter.Seq[Step] {
	return func(yield func(Step) bool) {
		var pairs []puzzles.Digits
		cellsWith := map[puzzles.Digits][]puzzles.Cell{}
		for _, cell := range c.cellsWith(2) {
			pair := c.Candidates(cell)
			pairs = addOnce(pairs, pair)
			cellsWith[pair] = append(cellsWith[pair], cell)
		}
		for _, pair := range pairs {
			cells := cellsWith[pair]
			if len(cells) < fewestColoured || ctx.Err() != nil {
				continue
			}
			digits := slices.Collect(pair.All())
			var links []deduce.Link
			for i, a := range cells {
				for _, b := range cells[i+1:] {
					link, ok := c.known.Between(c.f.X(a, digits[0]), c.f.X(b, digits[0]))
					if ok && c.known.Excludes(c.f.X(a, digits[1]), c.f.X(b, digits[1])) {
						links = append(links, link)
					}
				}
			}
			for part := range deduce.Colourings(links) {
				if step, ok := c.remotePair(part, pair, score); ok && !yield(step) {
					return
				}
			}
		}
	}
}

func (c *Coach) remotePair(part deduce.Colouring, pair puzzles.Digits, score Score) (Step, bool) {
	cells := c.cellsOf(slices.Concat(part.Colours[:]...))
	if len(cells) < fewestColoured {
		return Step{}, false
	}
	g := c.known.Argue(c.cellRows(cells)...)
	var trapped [][3]bilp.Var
	for digit := range pair.All() {
		var colours [2][]bilp.Var
		for i, colour := range part.Colours {
			for _, v := range colour {
				colours[i] = append(colours[i], c.f.X(c.cellOf(v), digit))
			}
		}
		for _, link := range part.Tree {
			g.Link(c.f.X(c.cellOf(link.From), digit), c.f.X(c.cellOf(link.To), digit))
		}
		trapped = append(trapped, c.trapped(colours)...)
	}
	for _, t := range trapped {
		g.RuleOut(t[:1], t[1:]...)
	}
	return Step{g.Deduction, "Remote pair", score, func() Story {
		return c.tellArgument(g, nil,
			sentence("look at the cells that can only be %s", listDigits(pair, "or")),
			sentence("%s can only be %s, and any two that see each other differ", list(cells, "and"), listDigits(pair, "or")),
			sentence("that makes two groups: %s one digit, and %s the other",
				c.subject(part.Colours[0], "takes", "take"), list(c.cellsOf(part.Colours[1]), "and")),
			c.tellTrapped(trapped, g.Zeros))
	}}, trapped != nil
}
