package sheet

import (
	"slices"
	"strings"

	"oddoku/puzzles"
)

// drawCap draws a figure in a cell. At a scale of 1 it leaves room for a cage.
func (b board) drawCap(c puzzles.Cell, figure puzzles.Cap, scale float64, fill colour) {
	switch figure {
	case puzzles.Square:
		b.square(c, 0.68*scale, fill)
	case puzzles.Disc:
		b.circle(b.at(c, 0, 0), 0.37*scale*b.cell, fill)
	}
}

func (b board) drawMarks(extra extras) {
	for _, mark := range extra.marks {
		c := mark.First()
		figure := mark.Rule.Look().First
		scale := 1.0
		// Grey on grey would vanish, so on a line a mark is smaller and has a white rim.
		if slices.ContainsFunc(extra.lines, func(line puzzles.Clue) bool { return slices.Contains(line.Cells, c) }) {
			b.drawCap(c, figure, 0.84, white)
			scale = 0.74
		}
		b.drawCap(c, figure, scale, markGrey)
	}
}

// drawLists writes the digits that a cell lists in its middle, or below its digit.
func (b board) drawLists(lists []puzzles.Clue, digits puzzles.Grid[puzzles.Digit]) {
	for _, together := range groupBy(lists, puzzles.Clue.First) {
		var labels []string
		for _, list := range together {
			labels = append(labels, b.listed(list.Digits))
		}
		c := together[0].First()
		label := strings.Join(labels, " & ")
		switch words := []rune(label); {
		case digits.At(c) != 0:
			b.write(b.at(c, 0, 0.35), label, 0.18, 0.8, softInk)
		case len(words) > 5 && len(together) == 1:
			all := together[0].Digits
			b.write(b.at(c, 0, -0.13), b.listed(all[:len(all)/2]), 0.25, 0.8, softInk)
			b.write(b.at(c, 0, 0.13), b.listed(all[len(all)/2:]), 0.25, 0.8, softInk)
		default:
			b.write(b.at(c, 0, 0), label, 0.27, 0.8, softInk)
		}
	}
}

// listed runs digits together, if each is one character.
func (b board) listed(digits []puzzles.Digit) string {
	var words []string
	for _, d := range digits {
		words = append(words, d.String())
	}
	if b.puzzle.Size() > 9 {
		return strings.Join(words, " ")
	}
	return strings.Join(words, "")
}

func (b board) drawFrames(frames []puzzles.Meaning) {
	for _, frame := range frames {
		for _, inset := range []float64{0.095, 0.15} {
			b.outline(frame.Cells, inset, pen{width: b.weight(0.014)})
		}
		for _, sum := range slantedSums(frame) {
			b.drawDiagonal(sum[0], sum[len(sum)-1], 0.35, pen{width: b.weight(0.025), ink: faintInk, dash: 0.04 * b.cell})
		}
	}
}

func (b board) drawCages(extra extras) {
	n := b.puzzle.Size()
	cages := extra.cages
	labels := puzzles.NewGrid[string](n)
	letters := cageLetters(cages, n)
	for i, cage := range cages {
		b.outline(cage.Cells, 0.11, pen{width: b.weight(0.016), dash: 0.06 * b.cell})
		for _, c := range cage.Cells {
			label := letters[i]
			if c == cage.First() {
				label = cage.Label(n) + letters[i]
			}
			labels.Set(c, strings.TrimSpace(labels.At(c)+" "+label))
		}
	}
	const size = 0.27
	for c, label := range labels.All() {
		if label != "" {
			width := size*digitWidth*float64(len(label)) + 0.05
			aside := extra.takenAtCorner(c)
			b.rectangle(b.at(c, aside-0.46, -0.46), point{width * b.cell, size * b.cell}, white)
			b.text(b.at(c, aside-0.42, -0.215), label, font{size: size * b.cell}, start)
		}
	}
}
