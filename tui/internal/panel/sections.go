package panel

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/moves"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/prose"
	"oddoku/tui/internal/theme"
	"oddoku/tui/internal/verdict"
)

// verdictSection gives the verdict, and says which clues it is about.
func verdictSection(t *theme.Theme, v *verdict.Verdict, p puzzles.Puzzle) prose.Section {
	rows := prose.Section{
		v.Headline(t),
		t.Faint.Line("for the clues: " + strings.Join(clueCounts(p), ", ")),
	}
	rows = append(rows, gridRules(t, p)...)
	if p.Marks.Filled() > 0 {
		rows = append(rows, parityLegend(t, p))
	}
	return append(rows, v.OfEntries(t)...)
}

// clueCounts counts the givens, and the clues of each rule but the parity marks, which have a legend.
func clueCounts(p puzzles.Puzzle) []string {
	counts := []string{prose.Count(p.Givens.Filled(), "given")}
	uncounted := p.AllClues()
	for len(uncounted) > 0 {
		rule := uncounted[0].Rule
		before := len(uncounted)
		uncounted = slices.DeleteFunc(uncounted, func(c puzzles.Clue) bool { return c.Rule == rule })
		isParityMark := rule.Shape() == puzzles.OnCell && rule.Look().Ink != puzzles.Tinted
		if !isParityMark {
			counts = append(counts, prose.Count(before-len(uncounted), rule.Noun()))
		}
	}
	return counts
}

// parityLegend shows how the marks look and counts them: "[ ] 11 even  ( ) 13 odd".
func parityLegend(t *theme.Theme, p puzzles.Puzzle) canvas.Line {
	var counts [puzzles.Odd + 1]int
	for _, mark := range p.Marks.All() {
		counts[mark]++
	}
	count := func(parity puzzles.Parity) canvas.Span {
		return t.Faint.Span(canvas.Glue + strconv.Itoa(counts[parity]) + canvas.Glue + parity.String() + "  ")
	}
	even := t.EvenMark.Over(t.Shades[theme.Even][theme.Unlit])
	odd := t.OddMark.Over(t.Shades[theme.Odd][theme.Unlit])
	return canvas.Line{
		even.Span("[" + canvas.Glue + "]"), count(puzzles.Even),
		odd.Span("(" + canvas.Glue + ")"), count(puzzles.Odd),
	}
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

// settersNotes shows the puzzle's notes, or the start of long ones.
func settersNotes(t *theme.Theme, p puzzles.Puzzle) prose.Section {
	const mostBytes = 1000
	if p.Notes == "" {
		return nil
	}
	heading := t.Faint.Line("The setter's notes")
	if len(p.Notes) <= mostBytes {
		return prose.Section{heading, t.Text.Line(p.Notes)}
	}
	start := strings.ToValidUTF8(p.Notes[:mostBytes], "") // The cut may fall inside a character.
	return prose.Section{heading, t.Text.Line(start + "…"), prose.Advice(t, "Press `I` to read them in full.")}
}

// leftToPlace counts, under each digit, how many more times it must be placed:
//
//	1 2 3 4
//	2 · 1 3
func leftToPlace(t *theme.Theme, b part.Board, width int) prose.Section {
	if b.Mode != part.Play || b.Finished || b.Covered {
		return nil
	}
	g := b.Game()
	size := g.Puzzle.Size()
	placed := make([]int, size+1)
	for c := range g.Puzzle.Cells() {
		placed[moves.DigitAt(g, c)]++
	}

	rows := prose.Section{t.Faint.Line("Left to place")}
	figures := len(strconv.Itoa(size))
	perRow := width / (figures + 1)
	for first := 1; first <= size; first += perRow {
		var digits, counts canvas.Line
		for digit := first; digit <= min(size, first+perRow-1); digit++ {
			style := t.Strong
			left := strconv.Itoa(size - placed[digit])
			if placed[digit] >= size {
				style = t.Faint
				left = "·"
			}
			digits = append(digits, style.Span(fmt.Sprintf("%*d ", figures, digit)))
			counts = append(counts, t.Faint.Span(fmt.Sprintf("%*s ", figures, left)))
		}
		rows = append(rows, digits, counts)
	}
	return rows
}
