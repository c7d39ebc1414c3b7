package hints

import (
	"fmt"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
)

const (
	blockedClue = "Blocked clue"
	// maxEffects is the most cells that a step narrows on the way to a dead end.
	// Anything longer is walked as a chain.
	maxEffects = 3
)

// effect is a cell narrowed within a clue, by a relation or by a digit that it sees.
type effect struct {
	cell   puzzles.Cell
	leaves puzzles.Digits
	from   []puzzles.Cell
	row    bilp.Row // that keeps the digit out; −1 for a relation
}

// deadEnd is how a clue comes to have no way: its last effect leaves nothing.
type deadEnd []effect

// rivalry returns a constraint that keeps two cells from both holding a digit.
func (c *Coach) rivalry(a, b puzzles.Cell, digit puzzles.Digit) (bilp.Row, bool) {
	others := c.known.Columns.Of(c.f.X(b, digit))
	for _, row := range c.known.Columns.Of(c.f.X(a, digit)) {
		if a != b && slices.Contains(others, row) {
			return row, true
		}
	}
	return 0, false
}

// tryOut narrows the cells of a clue by its relations and by the digits that
// they see in each other. It returns nil unless that soon leaves no way.
func (c *Coach) tryOut(u *unit, left puzzles.Grid[puzzles.Digits]) deadEnd {
	var trail deadEnd
	before := make([]puzzles.Digits, 0, len(u.cells))
	for round, told := 0, -1; round <= maxEffects && told < len(trail); round++ {
		told = len(trail)
		for _, relation := range u.relations {
			scope := relation.Scope()
			before = before[:0]
			for _, cell := range scope {
				before = append(before, left.At(cell))
			}
			if !relation.Narrow(left) {
				return append(trail, effect{from: scope, row: -1}).trimmed()
			}
			for i, cell := range scope {
				if left.At(cell) != before[i] {
					trail = append(trail, effect{cell, left.At(cell), scope, -1})
				}
			}
		}
		for _, cell := range u.cells {
			if left.At(cell).Len() != 1 || c.Candidates(cell) == 0 {
				continue
			}
			for _, other := range u.cells {
				if left.At(other)&left.At(cell) == 0 {
					continue
				}
				if row, sees := c.rivalry(cell, other, puzzles.Digit(lowest(left.At(cell)))); sees {
					left.Set(other, left.At(other)&^left.At(cell))
					trail = append(trail, effect{other, left.At(other), []puzzles.Cell{cell, other}, row})
					if left.At(other) == 0 {
						return trail.trimmed()
					}
				}
			}
		}
	}
	return nil
}

// trimmed keeps the effects that lead to the last, or none if they are too many.
func (trail deadEnd) trimmed() (kept deadEnd) {
	var wanted []puzzles.Cell
	for i, e := range slices.Backward(trail) {
		if i == len(trail)-1 || slices.Contains(wanted, e.cell) {
			kept = append(kept, e)
			wanted = append(wanted, e.from...)
		}
	}
	slices.Reverse(kept)
	if len(kept) > maxEffects+1 {
		return nil
	}
	return kept
}

func (trail deadEnd) rows() (rows []bilp.Row) {
	for _, e := range trail {
		if e.row >= 0 {
			rows = append(rows, e.row)
		}
	}
	return rows
}

// apartBy names what keeps a digit out of two cells, and notes it in a story.
func (c *Coach) apartBy(row bilp.Row, story *Story) string {
	if !c.isHouse(row) {
		return "by " + c.f.Meanings[c.f.Origins[row].Clue].Name()
	}
	house := c.houseOf(row)
	if !slices.ContainsFunc(story.Houses, func(h puzzles.House) bool { return h.Kind == house.Kind && h.Number == house.Number }) {
		story.Houses = append(story.Houses, house)
	}
	return "in " + house.String()
}

func (c *Coach) tellDeadEnd(u *unit, trail deadEnd, story *Story) string {
	var clauses []string
	for _, e := range trail {
		switch {
		case e.row >= 0 && e.leaves == 0:
			clauses = append(clauses, fmt.Sprintf("%s would be the same %s", list(e.from, "and"), c.apartBy(e.row, story)))
		case e.row >= 0:
			clauses = append(clauses, fmt.Sprintf("%s (seeing %s %s) would be %s", e.cell, e.from[0], c.apartBy(e.row, story), listDigits(e.leaves, "or")))
		case e.leaves != 0:
			clauses = append(clauses, fmt.Sprintf("%s would be %s", e.cell, listDigits(e.leaves, "or")))
		default:
			clauses = append(clauses, fmt.Sprintf("no digits left in %s would meet the %s", list(e.from, "and"), u.noun()))
		}
	}
	if last := len(clauses) - 1; last > 0 {
		return join(clauses[:last], "and") + ", and then " + clauses[last]
	}
	return clauses[0]
}

// worthTrying is false for a clue that fills a house, whose digits houses see to.
func (c *Coach) worthTrying(u *unit) bool {
	return u.Rule.Shape() != puzzles.OnSide && len(u.cells) <= 2*c.f.Size && len(c.emptyOf(u.cells)) > 1
}

// selfBlocks finds a candidate of a clue that would leave it no way to be met.
func (c *Coach) selfBlocks(u *unit) []Step {
	if sum, ok := u.relations[0].(puzzles.Linear); !c.worthTrying(u) || len(u.relations) == 1 && (u.pairs != nil || ok && sum.Distinct()) {
		return nil // the plainer steps miss nothing there
	}
	start, left := c.offers(u.cells), c.offers(nil)
	for _, cell := range u.cells {
		var trail deadEnd
		var digits puzzles.Digits // that all come to that same end
		for digit := range c.Candidates(cell).All() {
			copy(left.Values(), start.Values())
			left.Set(cell, puzzles.DigitsOf(digit))
			if own := c.tryOut(u, left); own != nil && (trail == nil || slices.EqualFunc(own, trail, effect.same)) {
				trail = own
				digits |= puzzles.DigitsOf(digit)
			}
		}
		if trail == nil {
			continue
		}
		step := c.clueStep(u, blockedClue, c.openAs(cell, digits), u.cells, func() (story Story) {
			story.Look = sentence("try the candidates of %s: not all leave it a way", u.Name())
			story.Text = paragraph(u.asks(c.f.Size),
				sentence("if %s were %s, %s", cell, listDigits(digits, "or"), c.tellDeadEnd(u, trail, &story)),
				sentence("so %s cannot be %s", cell, listDigits(digits, "or")))
			return story
		})
		return []Step{citing(step, trail.rows())}
	}
	return nil
}

func (e effect) same(other effect) bool {
	return e.cell == other.cell && e.leaves == other.leaves && e.row == other.row && slices.Equal(e.from, other.from)
}

func citing(step Step, rows []bilp.Row) Step {
	step.Rows = slices.Compact(slices.Sorted(slices.Values(slices.Concat(step.Rows, rows))))
	return step
}
