package board

import (
	"slices"
	"strconv"
	"strings"

	"oddoku/puzzles"
	"oddoku/puzzles/sheet/internal/canvas"
)

// tint is a clue that colours its cells.
type tint struct {
	puzzles.Clue
	ink    canvas.Colour
	letter string
}

// tintsOf gives each clue the hue and letter of its rule, except that each pair of twins
// gets its own: α, β and so on, and α' when the letters run out.
func tintsOf(clues []puzzles.Clue) []tint {
	twinLetters := []rune("αβγδεζηθλμξπστφψω")
	twinHues := []puzzles.Hue{puzzles.Yellow, puzzles.Blue, puzzles.Pink, puzzles.Orange, puzzles.Purple}
	var tints []tint
	pairs := 0
	for _, c := range clues {
		look := c.Rule.Look()
		if c.Rule.Shape() == puzzles.OnTwins {
			primes := strings.Repeat("'", pairs/len(twinLetters))
			look.Letter = string(twinLetters[pairs%len(twinLetters)]) + primes
			look.Hue = twinHues[pairs%len(twinHues)]
			pairs++
		}
		tints = append(tints, tint{Clue: c, ink: hues[look.Hue].ink, letter: look.Letter})
	}
	return tints
}

// needsNumbers is true of twins whose outlines do not show which cells match: they are
// turned or reflected, or overlap, or are in pieces.
func needsNumbers(c puzzles.Clue) bool {
	if c.Rule.Shape() != puzzles.OnTwins {
		return false
	}
	one, other := c.Cells[:c.Head], c.Cells[c.Head:]
	shift := direction{down: other[0].Row - one[0].Row, right: other[0].Col - one[0].Col}
	for i, cell := range one {
		if other[i] != shift.from(cell) || slices.Contains(other, cell) {
			return true
		}
	}
	return !isConnected(one)
}

// drawTints gives a cell an upright stripe for each of its tints, and outlines the twins.
func drawTints(p painter, clues []puzzles.Clue) {
	tints := tintsOf(clues)
	for c := range p.cells() {
		var inks []canvas.Colour
		for _, t := range tints {
			if slices.Contains(t.Cells, c) {
				inks = append(inks, lighter(t.ink, 0.6))
			}
		}
		for i, ink := range inks {
			width := 1 / float64(len(inks))
			p.Rectangle(p.at(c, float64(i)*width-0.5, -0.5), canvas.Point{X: width * p.cell, Y: p.cell}, ink)
		}
	}
	for _, t := range tints {
		if t.Rule.Shape() == puzzles.OnTwins {
			pen := canvas.Pen{Width: p.lineWidth(0.03), Ink: darker(t.ink, 0.25)}
			p.outline(t.Cells[:t.Head], twinInset, pen)
			p.outline(t.Cells[t.Head:], twinInset, pen)
		}
	}
}

// drawTintLetters tells tints apart without colour, by a letter at the top right of a cell.
func drawTintLetters(p painter, clues, borders []puzzles.Clue) {
	labels := puzzles.NewGrid[string](p.size)
	for _, t := range tintsOf(clues) {
		numbered := needsNumbers(t.Clue)
		for i, c := range t.Cells {
			label := t.letter
			if numbered {
				label += strconv.Itoa(i%t.Head + 1)
			}
			labels.Set(c, labels.At(c)+label)
		}
	}
	const right, down = 0.41, -0.23
	font := canvas.Font{Size: 0.23 * p.cell, Ink: canvas.DarkGrey}
	for c, label := range labels.All() {
		if label != "" {
			aside := roomForCornerClue(borders, direction{right: 1}.from(c))
			p.Text(p.at(c, right-aside, down), label, font, canvas.End)
		}
	}
}

// drawChevrons marks the sides of each minimum and maximum. It leaves out a side that is
// shared with another clue of the same rule, since the rule says nothing there.
func drawChevrons(p painter, clues []puzzles.Clue) {
	for _, clue := range clues {
		figure := clue.Rule.Look().First
		if figure != puzzles.Inward && figure != puzzles.Outward {
			continue
		}
		for _, side := range directions() {
			isAcross := func(other puzzles.Clue) bool {
				return other.Rule == clue.Rule && other.First() == side.from(clue.First())
			}
			if !slices.ContainsFunc(clues, isAcross) {
				drawChevron(p, clue.First(), side, figure)
			}
		}
	}
}

func drawChevron(p painter, c puzzles.Cell, side direction, figure puzzles.Cap) {
	const halfWidth = 0.13
	tip, base := 0.43, 0.33 // how far each is from the centre of the cell
	if figure == puzzles.Inward {
		tip, base = 0.31, 0.41
	}
	pen := canvas.Pen{Width: p.lineWidth(0.03), Ink: canvas.DarkGrey, Round: true}
	right, down := float64(side.right), float64(side.down)
	for _, aside := range []float64{-halfWidth, halfWidth} {
		p.Line(p.at(c, tip*right, tip*down), p.at(c, base*right+aside*down, base*down+aside*right), pen)
	}
}
