// Package sums lists, for each sum under the cursor, the combinations of digits that
// are still possible. It sees only what the player sees, and never the solution.
//
// In play, the panel has a line such as "Sets for the cage: 127 136 145 235". Digits
// on the board and the player's centre marks shorten it.
//
// [Lister] is not a [part.Part], and has no messages or jobs. The panel asks it for
// its lines at each frame, and it works them out again only when the board or the
// cursor has changed. That search, in combinations.go, is bounded, and a sum that
// exceeds the bound gets no line.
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

const (
	mostLists = 2  // how many of the sums under the cursor get a line
	mostShown = 12 // how many combinations a line names, which is all that a 9×9 cage can have
)

// Lister keeps its lists for as long as the board and the cursor stay. The zero value is ready.
type Lister struct {
	lists []list

	// These say what the lists were made for.
	slot    *store.Slot
	history history.History
	cursor  puzzles.Cell
}

// list is the combinations of one sum.
type list struct {
	noun      string // the kind of clue, such as "cage"
	equations []equation
}

// Section returns the lines for the panel. There are none outside play.
func (l *Lister) Section(t *theme.Theme, b part.Board) (lines prose.Section) {
	if b.SetUp || b.Finished {
		return nil
	}
	isCurrent := l.slot == b.Slot && l.history.Same(b.History) && l.cursor == b.Cursor
	if !isCurrent {
		*l = Lister{lists: listsAtCursor(b), slot: b.Slot, history: b.History, cursor: b.Cursor}
	}
	for _, list := range l.lists {
		lines = append(lines, list.line(t, b.Game().Puzzle.Size()))
	}
	return lines
}

func listsAtCursor(b part.Board) (lists []list) {
	g := b.Game()
	isEmpty := func(c puzzles.Cell) bool { return moves.DigitAt(g, c) == 0 }
	for _, meaning := range b.Meanings {
		for _, relation := range meaning.Relations {
			sum, isSum := relation.(puzzles.Linear)
			if !isSum || !slices.Contains(sum.Cells, b.Cursor) {
				continue
			}
			if !isListable(sum) || !slices.ContainsFunc(sum.Cells, isEmpty) {
				continue
			}
			if equations, complete := possible(sum, candidates(g), b.Houses); complete {
				lists = append(lists, list{noun: meaning.Rule.Noun(), equations: equations})
			}
			if len(lists) == mostLists {
				return lists
			}
		}
	}
	return lists
}

// candidates is what the digits on the board and the centre marks leave in each cell.
// A filled cell has its own digit as its one candidate.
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
	if len(l.equations) == 0 {
		return t.Warn.Line("No set fits the " + l.noun + ", by your digits and marks.")
	}
	var names []string
	for _, e := range l.equations[:min(len(l.equations), mostShown)] {
		names = append(names, e.name(size))
	}
	line := canvas.Line{t.Faint.Span("Sets for the " + l.noun + ": "), t.Text.Span(strings.Join(names, " "))}
	if more := len(l.equations) - len(names); more > 0 {
		line = append(line, t.Faint.Span(" and "+prose.Grouped(more)+canvas.Glue+"more"))
	}
	return line
}

// name is "127", as players write a cage's combination. Where that could be misread as
// a number, because there are two sides or digits above 9, it is "1+2=3" or "1+2+10".
func (e equation) name(size int) string {
	var sides []string
	for _, digits := range e {
		var terms []string
		for _, d := range digits {
			terms = append(terms, d.String())
		}
		if len(terms) > 0 {
			sides = append(sides, strings.Join(terms, "+"))
		}
	}
	if size <= 9 && len(sides) == 1 {
		return strings.ReplaceAll(sides[0], "+", "")
	}
	return strings.Join(sides, "=")
}
