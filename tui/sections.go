package tui

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/grid"
	"oddoku/tui/internal/moves"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/prose"
	"oddoku/tui/internal/theme"
)

// demands names each clue at the cursor and says what it asks, once for those that ask the same.
func demands(t *theme.Theme, n int, clues []puzzles.Clue) (rows prose.Section) {
	for i, c := range clues {
		name := strings.TrimPrefix(c.Name(), "the ")
		rows = append(rows, canvas.Line{grid.Sign(t, c.Rule), t.Strong.Span(" " + name)})
		if i+1 == len(clues) || clues[i+1].Demand(n) != c.Demand(n) {
			rows = append(rows, t.Text.Line(c.Demand(n)))
		}
	}
	return rows
}

// gridRules names the rules of the whole grid, most of which draw nothing on it.
func gridRules(t *theme.Theme, p puzzles.Puzzle) prose.Section {
	var names []string
	for _, rule := range puzzles.Declared() {
		if p.Rules&rule.Bit() != 0 {
			names = append(names, rule.Title())
		}
	}
	if names == nil {
		return nil
	}
	return prose.Section{{t.Faint.Span("Rules: "), t.Text.Span(strings.Join(names, ", "))}}
}

func settersNotes(t *theme.Theme, p puzzles.Puzzle) prose.Section {
	if p.Notes == "" {
		return nil
	}
	const most = 1000 // the rest is a key away
	text := p.Notes
	more := prose.Section{}
	if len(text) > most {
		text = strings.ToValidUTF8(text[:most], "") + "…"
		more = prose.Section{prose.Advice(t, "Press `I` to read them in full.")}
	}
	return append(prose.Section{t.Faint.Line("The setter's notes"), t.Text.Line(text)}, more...)
}

// leftToPlace counts, for each digit, the cells that still want it.
func leftToPlace(t *theme.Theme, b part.Board, width int) prose.Section {
	g := b.Game()
	n := g.Puzzle.Size()
	if b.Mode != part.Play || b.Finished || b.Covered {
		return nil
	}
	placed := make([]int, n+1)
	for c := range g.Puzzle.Cells() {
		placed[moves.DigitAt(g, c)]++
	}
	rows := prose.Section{t.Faint.Line("Left to place")}
	column := len(strconv.Itoa(n))
	for d := 1; d <= n; d++ {
		if (d-1)%(width/(column+1)) == 0 {
			rows = append(rows, nil, nil)
		}
		digit := t.Strong
		left := strconv.Itoa(n - placed[d])
		if placed[d] >= n {
			digit, left = t.Faint, "·"
		}
		rows[len(rows)-2] = append(rows[len(rows)-2], digit.Span(fmt.Sprintf("%*d ", column, d)))
		rows[len(rows)-1] = append(rows[len(rows)-1], t.Faint.Span(fmt.Sprintf("%*s ", column, left)))
	}
	return rows
}

// meaningAt names what a clue or a rule has drawn on a cell, or returns "".
func meaningAt(m puzzles.Meaning, c puzzles.Cell, size int) string {
	for _, relation := range m.Relations {
		house, ok := relation.(puzzles.Different)
		if ok && m.Rule.Shape() == puzzles.OnGrid && m.Rule.Look().Ink != puzzles.Lettered && slices.Contains(house.Cells, c) {
			return house.Kind.String()
		}
	}
	if !slices.Contains(m.Cells, c) {
		return ""
	}
	switch label := m.Label(size); {
	case m.Rule.Shape() == puzzles.OnCell:
		return m.String()
	case label == strconv.Itoa(m.Value):
		return m.Rule.Noun() + " of " + label
	default:
		return strings.ToLower(m.Rule.Title())
	}
}
