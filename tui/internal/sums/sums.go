// Package sums lists, for each sum under the cursor, the sets of digits that are
// still possible. It sees only what the player sees, and never the solution.
package sums

import (
	"slices"
	"strings"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/history"
	"oddoku/tui/internal/moves"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/prose"
	"oddoku/tui/internal/store"
	"oddoku/tui/internal/theme"
)

const mostSums, mostSets = 2, 12 // 12 is all that a 9×9 cage can have

// Lister keeps its lists for as long as the board and the cursor stay. The zero value is ready.
type Lister struct {
	slot    *store.Slot
	history history.History
	cursor  puzzles.Cell
	lists   []list
}

type list struct {
	noun string
	sets []set
}

// Section is the lists for the panel. It is empty outside play.
func (l *Lister) Section(t *theme.Theme, b part.Board) (rows prose.Section) {
	if b.SetUp || b.Finished {
		return nil
	}
	if l.slot != b.Slot || !l.history.Same(b.History) || l.cursor != b.Cursor {
		*l = Lister{b.Slot, b.History, b.Cursor, listsAt(b)}
	}
	for _, one := range l.lists {
		rows = append(rows, one.line(t, b.Game().Puzzle.Size()))
	}
	return rows
}

func listsAt(b part.Board) (lists []list) {
	g := b.Game()
	isOpen := func(c puzzles.Cell) bool { return moves.DigitAt(g, c) == 0 }
	for _, meaning := range b.Meanings {
		for _, relation := range meaning.Relations {
			sum, ok := relation.(puzzles.Linear)
			if !ok || len(lists) == mostSums || !isPlain(sum) || !slices.Contains(sum.Cells, b.Cursor) || !slices.ContainsFunc(sum.Cells, isOpen) {
				continue
			}
			if sets, complete := possible(sum, candidates(g), b.Houses); complete {
				lists = append(lists, list{meaning.Rule.Noun(), sets})
			}
		}
	}
	return lists
}

// candidates is what the digits on the board and the centre marks leave in each cell.
func candidates(g puzzles.Game) puzzles.Grid[puzzles.Digits] {
	open := moves.Open(g)
	for c, digits := range open.All() {
		if d := moves.DigitAt(g, c); d != 0 {
			open.Set(c, puzzles.DigitsOf(d))
		} else if marks := g.Pencil.At(c); marks != 0 {
			open.Set(c, digits&marks)
		}
	}
	return open
}

func (l list) line(t *theme.Theme, size int) canvas.Line {
	if len(l.sets) == 0 {
		return t.Warn.Line("No set fits the " + l.noun + ", by your digits and marks.")
	}
	var names []string
	for _, one := range l.sets[:min(len(l.sets), mostSets)] {
		names = append(names, one.name(size))
	}
	line := canvas.Line{t.Faint.Span("Sets for the " + l.noun + ": "), t.Text.Span(strings.Join(names, " "))}
	if more := len(l.sets) - len(names); more > 0 {
		line = append(line, t.Faint.Span(" and "+prose.Grouped(more)+canvas.Glue+"more"))
	}
	return line
}

// name is "127", as players write a cage's set, or "1+2=3" where digits could be misread as a number.
func (s set) name(size int) string {
	var sides []string
	for _, side := range s {
		var digits []string
		for _, d := range side {
			digits = append(digits, d.String())
		}
		if digits != nil {
			sides = append(sides, strings.Join(digits, "+"))
		}
	}
	if size <= 9 && len(sides) == 1 {
		return strings.ReplaceAll(sides[0], "+", "")
	}
	return strings.Join(sides, "=")
}
