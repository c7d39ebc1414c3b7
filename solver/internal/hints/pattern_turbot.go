package hints

import (
	"context"
	"iter"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/deduce"
)

// The names of a turbot.
const (
	skyscraper     = "Skyscraper"
	kite           = "Two-string kite"
	turbotFish     = "Turbot fish"
	emptyRectangle = "Empty rectangle"
)

// turbot is two houses that need a digit. The first has two places for it, near
// and far. Near sees some places of the second, so far or one of the rest is true.
type turbot struct {
	first, second bilp.Row
	near, far     bilp.Var
	seen, rest    []bilp.Var
}

func (c *Coach) turbots(name string) finder {
	most := 2
	if name == emptyRectangle {
		most = c.f.Size
	}
	return func(ctx context.Context, score Score) iter.Seq[Step] {
		return c.eachDigit(ctx, func(digit puzzles.Digit, yield func(Step) bool) bool {
			all := c.placesOf(digit, most)
			for _, first := range all {
				for _, second := range all {
					if len(first.vars) > 2 || len(second.vars) == 2 && second.row <= first.row || !c.mayMake(name, first, second) {
						continue
					}
					for end := range 2 {
						if t, ok := c.newTurbot(first, second, end); ok && c.nameTurbot(t) == name {
							if step, ok := c.turbotStep(t, name, score); ok && !yield(step) {
								return false
							}
						}
					}
				}
			}
			return true
		})
	}
}

// mayMake is a quick test that spares most pairs of houses a closer look.
func (c *Coach) mayMake(name string, first, second places) bool {
	if name == emptyRectangle && (len(second.vars) == 2 || !isRegion(c.houseOf(second.row))) {
		return false
	}
	return !slices.Contains(second.vars, first.vars[0]) && !slices.Contains(second.vars, first.vars[1])
}

func (c *Coach) newTurbot(first, second places, end int) (turbot, bool) {
	t := turbot{first: first.row, second: second.row, near: first.vars[end], far: first.vars[1-end]}
	sees := func(v bilp.Var) bool { return c.known.Excludes(t.near, v) }
	if !slices.ContainsFunc(second.vars, sees) {
		return t, false
	}
	for _, v := range second.vars {
		if sees(v) {
			t.seen = append(t.seen, v)
		} else {
			t.rest = append(t.rest, v)
		}
	}
	return t, t.rest != nil
}

// nameTurbot returns "" for a shape that has no name, which is left to the chains.
func (c *Coach) nameTurbot(t turbot) string {
	first, second := c.houseOf(t.first).Kind, c.houseOf(t.second).Kind
	across, down := c.aligned(append([]bilp.Var{t.near}, t.seen...))
	restAcross, restDown := c.aligned(t.rest)
	switch {
	case len(t.seen)+len(t.rest) > 2:
		if across && restDown || down && restAcross {
			return emptyRectangle
		}
		return ""
	case max(first, second) > puzzles.ColumnHouse:
		return turbotFish
	case first != second:
		return kite
	case across || down:
		return skyscraper
	default:
		return turbotFish
	}
}

// aligned reports whether some candidates share a row, and whether a column.
func (c *Coach) aligned(vars []bilp.Var) (across, down bool) {
	first := c.cellOf(vars[0])
	across, down = true, true
	for _, v := range vars[1:] {
		cell := c.cellOf(v)
		across, down = across && cell.Row == first.Row, down && cell.Col == first.Col
	}
	return across, down
}

func (c *Coach) turbotStep(t turbot, name string, score Score) (Step, bool) {
	ends := append([]bilp.Var{t.far}, t.rest...)
	zeros := slices.DeleteFunc(c.seeing(ends...), func(v bilp.Var) bool { return v == t.near || slices.Contains(t.seen, v) })
	if len(zeros) == 0 {
		return Step{}, false
	}
	g := c.known.Argue(t.first, t.second)
	g.Link(t.near, t.seen...)
	g.RuleOut(zeros, ends...)
	return Step{g.Deduction, name, score, func() Story { return c.tellTurbot(t, g) }}, true
}

func (c *Coach) tellTurbot(t turbot, g *deduce.Argument) Story {
	digit, houses := c.digitOf(t.near), c.housesOf([]bilp.Row{t.first, t.second})
	near, far, seen, rest := c.cellOf(t.near), c.cellOf(t.far), c.cellsOf(t.seen), c.cellsOf(t.rest)
	look := sentence("look at where %s can go in %s", digit, listHouses(houses))
	pair := sentence("in %s, %s can only go in %s or %s", houses[0], digit, near, far)
	if len(seen)+len(rest) == 2 {
		return c.tellArgument(g, houses, look, pair,
			sentence("in %s, it can only go in %s or %s", houses[1], seen[0], rest[0]),
			sentence("%s and %s see each other and cannot both be %s, so %s or %s is", near, seen[0], digit, far, rest[0]),
			c.seesAll(g.Zeros, "both"))
	}
	return c.tellArgument(g, houses, look, pair,
		sentence("if in %s, it rules out %s, and the %s of %s goes in %s", near, list(seen, "and"), digit, houses[1], list(rest, "or")),
		c.seesAll(g.Zeros, list(append([]puzzles.Cell{far}, rest...), "and")))
}
