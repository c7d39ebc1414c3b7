package hints

import (
	"context"
	"iter"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/deduce"
)

// shape says which kinds of constraint are the bases and covers of a
// [deduce.Cover]. One pattern has many names:
//
//	bases                    covers                   name
//	a digit in a box         the digit in a line      pointing
//	a digit in a line        the digit in a box       claiming
//	cells of a house         digits in that house     naked subset
//	marked cells of a house  the digits of a parity   even-odd count
//	digits in a house        cells of that house      hidden subset
//	a digit in some rows     the digit in columns     X-wing, swordfish, jellyfish
type shape uint8

const (
	naked shape = iota
	hidden
	fish
)

func (s shape) technique(k int) string {
	if s == fish {
		return [...]string{"X-wing", "Swordfish", "Jellyfish"}[k-2]
	}
	return [...]string{"Naked ", "Hidden "}[s] + [...]string{"pair", "triple", "quad"}[k-2]
}

func (c *Coach) overlaps(fromRegions bool) finder {
	return func(_ context.Context, score Score) iter.Seq[Step] {
		return func(yield func(Step) bool) {
			for i, house := range c.f.Houses {
				if len(house.Cells) < c.f.Size || isRegion(house) != fromRegions {
					continue
				}
				for digit := range puzzles.AllDigits(c.f.Size).All() {
					for cover := range c.known.Overlaps(c.f.HouseRow(i, digit)) {
						if !c.isHouse(cover.Covers[0]) {
							continue
						}
						name := "Locked candidates"
						if fromRegions {
							name = "Pointing"
						} else if isRegion(c.houseOf(cover.Covers[0])) {
							name = "Claiming"
						}
						if !yield(Step{cover.Deduction, name, score, func() Story { return c.tellOverlap(cover) }}) {
							return
						}
					}
				}
			}
		}
	}
}

func (c *Coach) covers(s shape, k int) finder {
	return func(_ context.Context, score Score) iter.Seq[Step] {
		tell := [...]func(deduce.Cover) Story{c.tellNaked, c.tellHidden, c.tellFish}[s]
		return func(yield func(Step) bool) {
			tables := c.tables(s)
			for i := range tables {
				for cover := range c.known.Covers(&tables[i], k) {
					if !yield(Step{cover.Deduction, s.technique(k), score, func() Story { return tell(cover) }}) {
						return
					}
				}
			}
		}
	}
}

// breed says whether a fish has a jigsaw's regions for its bases or covers. It is part of the fish's name.
type breed string

const (
	ofLines   breed = ""
	ofRegions breed = "Franken "
)

func (c *Coach) breedOf(t *deduce.Table) breed {
	if isRegion(c.houseOf(t.Bases[0])) || isRegion(c.houseOf(t.Covers[0])) {
		return ofRegions
	}
	return ofLines
}

func (c *Coach) finnedFish(k int, b breed) finder {
	return func(ctx context.Context, score Score) iter.Seq[Step] {
		return func(yield func(Step) bool) {
			tables := c.tables(fish)
			for i := 0; i < len(tables) && ctx.Err() == nil; i++ {
				if c.breedOf(&tables[i]) != b {
					continue
				}
				for f := range c.known.FinnedCovers(&tables[i], k) {
					name := "Finned "
					if f.Sashimi {
						name = "Sashimi "
					}
					name += string(b) + [...]string{"X-wing", "swordfish", "jellyfish"}[k-2]
					if !yield(Step{f.Deduction, name, score, func() Story { return c.tellFinned(f) }}) {
						return
					}
				}
			}
		}
	}
}

func (c *Coach) tables(s shape) []deduce.Table {
	if c.tablesOf[s] != nil {
		return c.tablesOf[s]
	}
	add := func(bases, covers []bilp.Row) {
		if t, ok := c.known.NewTable(bases, covers); ok && len(bases) > 0 {
			c.tablesOf[s] = append(c.tablesOf[s], t)
		}
	}
	if s == fish {
		// A jigsaw's regions cut across the lines enough to make fish of their own.
		kinds := []puzzles.HouseKind{puzzles.RowHouse, puzzles.ColumnHouse, puzzles.RegionHouse}
		for digit := range puzzles.AllDigits(c.f.Size).All() {
			for _, base := range kinds {
				for _, cover := range kinds {
					if base != cover {
						add(c.rowsOfKind(base, digit), c.rowsOfKind(cover, digit))
					}
				}
			}
		}
		return c.tablesOf[s]
	}
	for i, house := range c.f.Houses {
		cells := c.cellRows(house.Cells)
		digits := c.digitRows(i, puzzles.AllDigits(c.f.Size))
		if s == naked {
			add(cells, digits)
		} else if len(house.Cells) == c.f.Size {
			add(digits, cells)
		}
	}
	return c.tablesOf[s]
}

func (c *Coach) rowsOfKind(kind puzzles.HouseKind, digit puzzles.Digit) []bilp.Row {
	var rows []bilp.Row
	for i, house := range c.f.Houses {
		if house.Kind == kind {
			rows = append(rows, c.f.HouseRow(i, digit))
		}
	}
	return rows
}

func (c *Coach) cellRows(cells []puzzles.Cell) []bilp.Row {
	rows := make([]bilp.Row, len(cells))
	for i, cell := range cells {
		rows[i] = c.f.CellRow(cell)
	}
	return rows
}

func (c *Coach) digitRows(house int, digits puzzles.Digits) []bilp.Row {
	rows := make([]bilp.Row, 0, digits.Len())
	for digit := range digits.All() {
		rows = append(rows, c.f.HouseRow(house, digit))
	}
	return rows
}

// parityCounts finds houses whose marked cells use up the digits of a parity.
// It takes only counting, so it is easy for any number of cells.
func (c *Coach) parityCounts(_ context.Context, score Score) iter.Seq[Step] {
	return func(yield func(Step) bool) {
		for i, house := range c.f.Houses {
			for _, mark := range [...]puzzles.Parity{puzzles.Even, puzzles.Odd} {
				var cells []puzzles.Cell
				missing := mark.Digits(c.f.Size)
				for _, cell := range house.Cells {
					if row := c.f.CellRow(cell); c.known.Left(row) == 0 {
						missing &^= puzzles.Digits(c.known.Offer(row))
					} else if c.puzzle.Marks.At(cell) == mark {
						cells = append(cells, cell)
					}
				}
				if cells == nil || len(cells) != missing.Len() {
					continue
				}
				cover := c.known.NewCover(c.cellRows(cells), c.digitRows(i, missing))
				for _, v := range c.allOf(house) {
					if c.known.Value(v) == deduce.One { // the sentence counts what the house has already
						cover.Premises = append(cover.Premises, v)
					}
				}
				tell := func() Story { return c.tellParityCount(cover, cells, missing) }
				if cover.Zeros != nil && !yield(Step{cover.Deduction, "Even-odd count", score, tell}) {
					return
				}
			}
		}
	}
}

// allOf returns the variables of a house's cells.
func (c *Coach) allOf(house puzzles.House) []bilp.Var {
	var vars []bilp.Var
	for _, cell := range house.Cells {
		vars = append(vars, c.known.Vars(c.f.CellRow(cell))...)
	}
	return vars
}

// openIn returns the open variables of some constraints.
func (c *Coach) openIn(rows []bilp.Row) []bilp.Var {
	var vars []bilp.Var
	for _, row := range rows {
		vars = slices.Concat(vars, c.known.Having(deduce.Open, row))
	}
	return vars
}
