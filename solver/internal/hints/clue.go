package hints

import (
	"context"
	"iter"
	"slices"
	"strings"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/deduce"
)

// The scores of the steps that clues bring, beside those of plain sums.
const (
	plainClueScore   = oneWayScore
	sumParityScore   = 2.5
	clueWaysScore    = combinationsScore
	cluePointScore   = sumPointingScore
	houseParityScore = 3.5
	blockedScore     = 3.7
	balanceScore     = wideLeftoverScore
)

// unit is a clue as a step takes it: whole, or for a rule of the whole grid one
// relation at a time.
type unit struct {
	*puzzles.Meaning
	clue      int   // into the formulation's meanings
	parts     []int // of that clue's relations, leaving out its houses
	relations []puzzles.Relation
	cells     []puzzles.Cell
	pairs     []puzzles.Pair // the relations, if they are all pairs
}

// clueRungs are the techniques that the puzzle's clues bring.
//
//	clue_pair.go, clue_order.go  pairs of cells, and lines of them
//	clue_linear.go               sums that are no cage
//	clue_ways.go                 clues with a list of ways
//	clue_block.go, clue_need.go  candidates that leave a clue no way
//	clue_parity*.go              even and odd
//	sum*.go                      cages, and sums across houses
func (c *Coach) clueRungs() []rung {
	units := c.units()
	if units == nil && c.puzzle.Marks.Filled() == 0 {
		return nil
	}
	ways, support := c.eachUnit(units, c.clueWays), c.eachUnit(units, c.pairSupport)
	rungs := []rung{
		{lastInSumScore, c.eachUnit(units, c.eachLinear(c.lastOfLinear))},
		{plainClueScore, c.eachUnit(units, c.unpartnered)},
		{plainClueScore, c.eachUnit(units, c.risingBounds)},
		{plainClueScore, c.eachUnit(units, c.eachLinear(c.linearBounds))},
		{plainClueScore, c.eachUnit(units, c.pairParity)},
		{plainClueScore, support},
		{plainClueScore, ways},
		{sumParityScore, c.eachUnit(units, c.sumParity)},
		{clueWaysScore, support},
		{clueWaysScore, ways},
	}
	if len(c.f.Sums) > 0 {
		rungs = append(rungs, c.sumRungs()...)
	}
	blocks := c.blockers(units)
	return append(rungs,
		rung{clueWaysScore, c.eachUnit(units, c.eachLinear(c.linearWays))},
		rung{cluePointScore, blocks},
		rung{houseParityScore, c.houseParities(units)},
		rung{blockedScore, c.eachUnit(units, c.selfBlocks)},
		rung{blockedScore, blocks},
		rung{balanceScore, c.balances()},
	)
}

func (c *Coach) units() (units []*unit) {
	for i := range c.f.Meanings {
		meaning := &c.f.Meanings[i]
		var u *unit
		for j, relation := range meaning.Relations {
			if !needsSteps(relation) {
				continue
			}
			if u == nil || meaning.Rule.Shape() == puzzles.OnGrid {
				u = &unit{Meaning: meaning, clue: i}
				units = append(units, u)
			}
			u.parts = append(u.parts, j)
			u.relations = append(u.relations, relation)
			for _, cell := range relation.Scope() {
				u.cells = addOnce(u.cells, cell)
			}
			if pair, ok := relation.(puzzles.Pair); ok {
				u.pairs = append(u.pairs, pair)
			}
		}
	}
	return units
}

// needsSteps is false for what only keeps digits apart, as singles see to that.
func needsSteps(relation puzzles.Relation) bool {
	switch r := relation.(type) {
	case puzzles.Different:
		return false
	case puzzles.Allowed:
		return !r.Implied
	case puzzles.Pair:
		return !onlyDiffers(r)
	default:
		return true
	}
}

// watch notices when the candidates of some cells change. Most steps leave most
// clues alone, so what was worked out for them still holds.
type watch []puzzles.Digits

func (w *watch) changed(c *Coach, cells []puzzles.Cell) (changed bool) {
	if *w == nil {
		*w = make(watch, len(cells))
		changed = true
	}
	for i, cell := range cells {
		if digits := c.offer(cell); digits != (*w)[i] {
			(*w)[i], changed = digits, true
		}
	}
	return changed
}

// eachUnit makes a technique of one that looks at the cells of a single clue. A
// step that comes with a score waits for the rung of that score.
func (c *Coach) eachUnit(units []*unit, find func(*unit) []Step) finder {
	watches, found := make([]watch, len(units)), make([][]Step, len(units))
	return func(ctx context.Context, score Score) iter.Seq[Step] {
		return func(yield func(Step) bool) {
			for i, u := range units {
				if watches[i].changed(c, u.cells) {
					found[i] = nil
					if ctx.Err() != nil {
						watches[i] = nil
						return
					} else if len(c.emptyOf(u.cells)) > 0 {
						found[i] = find(u)
					}
				}
				for _, step := range found[i] {
					if step.Score > score {
						continue
					}
					step.Score = score
					if !yield(step) {
						return
					}
				}
			}
		}
	}
}

// offer returns a cell's candidates, or its digit.
func (c *Coach) offer(cell puzzles.Cell) puzzles.Digits {
	return puzzles.Digits(c.known.Offer(c.f.CellRow(cell)))
}

// offers returns a grid to narrow, filled in for some cells.
func (c *Coach) offers(cells []puzzles.Cell) puzzles.Grid[puzzles.Digits] {
	grid := puzzles.NewGrid[puzzles.Digits](c.f.Size)
	for _, cell := range cells {
		grid.Set(cell, c.offer(cell))
	}
	return grid
}

func (c *Coach) emptyOf(cells []puzzles.Cell) (empty []puzzles.Cell) {
	for _, cell := range cells {
		if c.known.Left(c.f.CellRow(cell)) > 0 {
			empty = append(empty, cell)
		}
	}
	return empty
}

// openAs returns the candidates of a cell that are among some digits.
func (c *Coach) openAs(cell puzzles.Cell, digits puzzles.Digits) (vars []bilp.Var) {
	for digit := range (c.Candidates(cell) & digits).All() {
		vars = append(vars, c.f.X(cell, digit))
	}
	return vars
}

// lost returns the candidates of some cells that a narrowed grid lacks.
func (c *Coach) lost(cells []puzzles.Cell, left puzzles.Grid[puzzles.Digits]) (zeros []bilp.Var) {
	for _, cell := range cells {
		zeros = append(zeros, c.openAs(cell, ^left.At(cell))...)
	}
	return zeros
}

// resting returns a deduction from some constraints and all that is known of some cells.
func (c *Coach) resting(zeros []bilp.Var, cells []puzzles.Cell, rows ...[]bilp.Row) deduce.Deduction {
	d := deduce.Deduction{Zeros: zeros, Rows: append(slices.Concat(rows...), c.cellRows(cells)...)}
	slices.Sort(d.Rows)
	d.Rows = slices.Compact(d.Rows)
	for _, cell := range cells {
		d.Premises = append(d.Premises, c.known.Vars(c.f.CellRow(cell))...)
	}
	return d
}

// patternOf returns the candidates of some cells that a deduction leaves.
func (c *Coach) patternOf(cells []puzzles.Cell, d deduce.Deduction) []bilp.Var {
	return slices.DeleteFunc(c.openIn(c.cellRows(cells)), func(v bilp.Var) bool { return slices.Contains(d.Zeros, v) })
}

// clueStep is a step that rests on one clue and on some of its cells. tell gives
// its text, any houses that this speaks of, and a pattern if that is not all that is left.
func (c *Coach) clueStep(u *unit, technique string, zeros []bilp.Var, cells []puzzles.Cell, tell func() Story) Step {
	var parts []int
	for i, relation := range u.relations {
		if !slices.ContainsFunc(relation.Scope(), func(cell puzzles.Cell) bool { return !slices.Contains(cells, cell) }) {
			parts = append(parts, u.parts[i])
		}
	}
	d := c.resting(zeros, cells, c.f.RowsOf(u.clue, parts...))
	return Step{Deduction: d, Technique: technique, tell: func() Story {
		story := tell()
		if story.Look == "" {
			story.Look = sentence("look at what %s allows%s", u.Name(), u.where())
		}
		if story.Pattern == nil {
			story.Pattern = c.patternOf(cells, d)
		}
		story.Cells = cells
		story.Clues = []puzzles.Clue{u.Clue}
		return story
	}}
}

// noun is "arrow", or for a clue that is a letter "V".
func (u *unit) noun() string {
	if noun, _, found := strings.Cut(strings.TrimPrefix(u.Name(), "the "), " between r"); found {
		return noun
	}
	return u.Rule.Noun()
}

// asks names the clue and says what it asks.
func (u *unit) asks(size int) string {
	if count, ok := u.relations[0].(puzzles.Count); ok {
		return sentence("%s has %s among its cells", u.Name(), list(count.Digits, "and"))
	}
	demand := u.Demand(size)
	return sentence("%s: %s", u.Name(), strings.ToLower(demand[:1])+strings.TrimSuffix(demand[1:], "."))
}

// where places a rule of the whole grid.
func (u *unit) where() string {
	if u.Rule.Shape() == puzzles.OnGrid {
		return " in " + list(u.cells, "and")
	}
	return ""
}

// holding says what some cells hold or can hold: "r1c1 is 5; r1c2 is 2 or 4".
func (c *Coach) holding(cells []puzzles.Cell) string {
	var vars []bilp.Var
	for _, cell := range cells {
		for digit := range c.offer(cell).All() {
			vars = append(vars, c.f.X(cell, digit))
		}
	}
	return c.byCellAs(vars, "is", "are")
}
