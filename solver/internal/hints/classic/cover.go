package classic

import (
	"context"
	"iter"

	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/deduce"
	"oddoku/solver/internal/hints/position"
	"oddoku/solver/internal/hints/technique"
)

// Many techniques are one pigeonhole argument, a [deduce.Cover]. They differ in which
// constraints serve as its bases and as its covers.
//
//	bases                    covers                   name
//	a digit in a box         the digit in a line      pointing
//	a digit in a line        the digit in a box       claiming
//	cells of a house         digits in that house     naked subset
//	marked cells of a house  the digits of a parity   even-odd count
//	digits in a house        cells of that house      hidden subset
//	a digit in some rows     the digit in columns     X-wing, swordfish, jellyfish

// coverTeller tells a cover in the words of one technique.
type coverTeller func(*position.Position, deduce.Cover) technique.Story

// covers returns a finder of the covers with so many bases in some tables.
func covers(tables *position.Memo[[]deduce.Table], size int, tell coverTeller) technique.Finder {
	return func(_ context.Context, p *position.Position) iter.Seq[technique.Finding] {
		return func(yield func(technique.Finding) bool) {
			all := tables.Of(p)
			for i := range all {
				for cover := range deduce.Covers(p.Known, &all[i], size) {
					if !yield(coverFinding(p, cover, tell)) {
						return
					}
				}
			}
		}
	}
}

func coverFinding(p *position.Position, cover deduce.Cover, tell coverTeller) technique.Finding {
	return technique.Finding{
		Deduction: cover.Deduction,
		Tell:      func() technique.Story { return tell(p, cover) },
	}
}

// appendTable adds the table of some bases and covers, if they make one.
func appendTable(tables []deduce.Table, p *position.Position, bases, covers []bilp.Row) []deduce.Table {
	if table, ok := deduce.NewTable(p.Known, bases, covers); ok && len(bases) > 0 {
		return append(tables, table)
	}
	return tables
}
