package sheet

import (
	"slices"
	"strconv"
	"strings"

	"oddoku/puzzles"
)

// tint is a clue that colours its cells. Each pair of twins has its own hue and letter.
type tint struct {
	puzzles.Clue
	ink    colour
	letter string
}

func tintsOf(clues []puzzles.Clue) (tints []tint) {
	greek := []rune("αβγδεζηθλμξπστφψω")
	pairs := 0
	twinHues := []puzzles.Hue{puzzles.Yellow, puzzles.Blue, puzzles.Pink, puzzles.Orange, puzzles.Purple}
	for _, c := range clues {
		look := c.Rule.Look()
		if c.Rule.Shape() == puzzles.OnTwins {
			look.Hue = twinHues[pairs%len(twinHues)]
			look.Letter = string(greek[pairs%len(greek)]) + strings.Repeat("'", pairs/len(greek))
			pairs++
		}
		tints = append(tints, tint{c, hues[look.Hue].ink, look.Letter})
	}
	return tints
}

// needsNumbers is true of twins whose outlines do not show which cells match.
func needsNumbers(c puzzles.Clue) bool {
	if c.Rule.Shape() != puzzles.OnTwins {
		return false
	}
	one, other := c.Cells[:c.Head], c.Cells[c.Head:]
	for i, cell := range one {
		shifted := puzzles.Cell{Row: cell.Row + other[0].Row - one[0].Row, Col: cell.Col + other[0].Col - one[0].Col}
		if other[i] != shifted || slices.Contains(other, cell) {
			return true
		}
	}
	return !isConnected(one)
}

// drawTints gives a cell a stripe for each of its tints.
func (b board) drawTints(clues []puzzles.Clue) {
	tints := tintsOf(clues)
	for c := range b.puzzle.Cells() {
		here := slices.DeleteFunc(slices.Clone(tints), func(t tint) bool { return !slices.Contains(t.Cells, c) })
		for i, t := range here {
			width := 1 / float64(len(here))
			b.rectangle(b.at(c, float64(i)*width-0.5, -0.5), point{width * b.cell, b.cell}, t.ink.mixed(white, 0.6))
		}
	}
	for _, t := range tints {
		if t.Rule.Shape() == puzzles.OnTwins {
			p := pen{width: b.weight(0.03), ink: t.ink.mixed(black, 0.25)}
			b.outline(t.Cells[:t.Head], 0.055, p)
			b.outline(t.Cells[t.Head:], 0.055, p)
		}
	}
}

// drawTintSigns adds what tells tints apart without colour: chevrons, and letters at the top right.
func (b board) drawTintSigns(extra extras) {
	labels := puzzles.NewGrid[string](b.puzzle.Size())
	for _, t := range tintsOf(extra.tints) {
		numbered := needsNumbers(t.Clue)
		for i, c := range t.Cells {
			label := t.letter
			if numbered {
				label += strconv.Itoa(i%t.Head + 1)
			}
			labels.Set(c, labels.At(c)+label)
		}
		if figure := t.Rule.Look().First; figure == puzzles.Inward || figure == puzzles.Outward {
			b.drawChevrons(t.Clue, extra.tints)
		}
	}
	for c, label := range labels.All() {
		if label != "" {
			aside := extra.takenAtCorner(puzzles.Cell{Row: c.Row, Col: c.Col + 1})
			b.text(b.at(c, 0.41-aside, -0.23), label, font{size: 0.23 * b.cell, ink: softInk}, end)
		}
	}
}

// drawChevrons leaves out a side that is shared with another clue of the rule.
func (b board) drawChevrons(clue puzzles.Clue, all []puzzles.Clue) {
	c := clue.First()
	tip := 0.43
	base := 0.33
	if clue.Rule.Look().First == puzzles.Inward {
		tip, base = 0.31, 0.41
	}
	for _, d := range directions() {
		if slices.ContainsFunc(all, func(other puzzles.Clue) bool { return other.Rule == clue.Rule && other.First() == d.from(c) }) {
			continue
		}
		right, down := float64(d.right), float64(d.down)
		for _, aside := range []float64{-0.13, 0.13} {
			b.line(b.at(c, tip*right, tip*down), b.at(c, base*right+aside*down, base*down+aside*right),
				pen{width: b.weight(0.03), ink: softInk, round: true})
		}
	}
}
