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
	groupedTurbot  = "Grouped turbot fish"
)

// turbot is two houses that need a digit. The first has two places for it, near
// and far. Near sees some places of the second, so far or one of the rest is true.
type turbot struct {
	first, second bilp.Row
	near, far     bilp.Var
	seen, rest    []bilp.Var
	zeros         []bilp.Var
}

// turbots finds those of one name, whose houses both have two places.
func (c *Coach) turbots(name string) finder {
	return c.turbotsWhere(2, func(first, second places) bool {
		a, b := c.houseOf(first.row).Kind, c.houseOf(second.row).Kind
		return first.row < second.row && (name == kite) == (a == puzzles.RowHouse && b == puzzles.ColumnHouse) && (name != skyscraper || a == b)
	}, name)
}

// groupedTurbots finds those whose second house has more places.
func (c *Coach) groupedTurbots() finder {
	return c.turbotsWhere(c.f.Size, func(_, second places) bool { return len(second.vars) > 2 }, emptyRectangle, groupedTurbot)
}

// turbotsWhere looks closer only at the pairs of houses that pass a quick test.
func (c *Coach) turbotsWhere(mostPlaces int, likely func(first, second places) bool, names ...string) finder {
	return func(ctx context.Context, score Score) iter.Seq[Step] {
		return c.eachDigit(ctx, func(digit puzzles.Digit, yield func(Step) bool) bool {
			for t := range c.turbotsAmong(c.placesOf(digit, mostPlaces), likely) {
				if name := c.nameTurbot(t); slices.Contains(names, name) && !yield(c.turbotStep(t, name, score)) {
					return false
				}
			}
			return true
		})
	}
}

func (c *Coach) turbotsAmong(all []places, likely func(first, second places) bool) iter.Seq[turbot] {
	return func(yield func(turbot) bool) {
		for _, first := range all {
			if len(first.vars) > 2 {
				continue
			}
			var seers [2][]bilp.Var
			for _, second := range all {
				if slices.Contains(second.vars, first.vars[0]) || slices.Contains(second.vars, first.vars[1]) || !likely(first, second) {
					continue
				}
				if seers[0] == nil {
					seers = [2][]bilp.Var{c.seeing(first.vars[0]), c.seeing(first.vars[1])}
				}
				for near := range 2 {
					if t, ok := c.newTurbot(first, second, near, seers); ok && !yield(t) {
						return
					}
				}
			}
		}
	}
}

// newTurbot is false unless it rules something out. The seers are those of each of the first house's places.
func (c *Coach) newTurbot(first, second places, near int, seers [2][]bilp.Var) (turbot, bool) {
	t := turbot{first: first.row, second: second.row, near: first.vars[near], far: first.vars[1-near]}
	seen := func(v bilp.Var) bool { return slices.Contains(seers[near], v) }
	if !slices.ContainsFunc(second.vars, seen) {
		return t, false
	}
	for _, target := range seers[1-near] {
		escapes := func(v bilp.Var) bool { return !seen(v) && !c.known.Excludes(target, v) }
		if target != t.near && !slices.Contains(second.vars, target) && !slices.ContainsFunc(second.vars, escapes) {
			t.zeros = append(t.zeros, target)
		}
	}
	if t.zeros == nil {
		return t, false
	}
	for _, v := range second.vars {
		if seen(v) {
			t.seen = append(t.seen, v)
		} else {
			t.rest = append(t.rest, v)
		}
	}
	return t, t.rest != nil
}

func (c *Coach) nameTurbot(t turbot) string {
	first, second := c.houseOf(t.first).Kind, c.houseOf(t.second).Kind
	across, down := c.aligned(append([]bilp.Var{t.near}, t.seen...))
	restAcross, restDown := c.aligned(t.rest)
	switch {
	case len(t.seen)+len(t.rest) > 2:
		if isRegion(c.houseOf(t.second)) && (across && restDown || down && restAcross) {
			return emptyRectangle
		}
		return groupedTurbot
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

func (c *Coach) turbotStep(t turbot, name string, score Score) Step {
	g := c.known.Argue(t.first, t.second)
	g.Link(t.near, t.seen...)
	g.RuleOut(t.zeros, append([]bilp.Var{t.far}, t.rest...)...)
	return Step{g.Deduction, name, score, func() Story { return c.tellTurbot(t, g) }}
}

func (c *Coach) tellTurbot(t turbot, g *deduce.Argument) Story {
	digit := c.digitOf(t.near)
	houses := c.housesOf([]bilp.Row{t.first, t.second})
	near := c.cellOf(t.near)
	far := c.cellOf(t.far)
	seen := c.cellsOf(t.seen)
	rest := c.cellsOf(t.rest)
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
