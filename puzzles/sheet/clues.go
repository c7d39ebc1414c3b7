package sheet

import (
	"math"
	"slices"
	"strings"

	"oddoku/puzzles"
)

// drawCap draws a figure in a cell. At a scale of 1 it leaves room for a cage.
func (b board) drawCap(c puzzles.Cell, figure puzzles.Cap, scale float64, fill grey) {
	switch figure {
	case puzzles.Square:
		b.square(c, 0.68*scale, fill)
	case puzzles.Disc:
		b.circle(b.at(c, 0, 0), 0.37*scale*b.cell, fill)
	}
}

func (b board) drawMarks(extra extras) {
	for _, mark := range extra.marks {
		c, figure, scale := mark.First(), mark.Rule.Look().First, 1.0
		// Grey on grey would vanish, so on a line a mark is smaller and has a white rim.
		if slices.ContainsFunc(extra.lines, func(line puzzles.Clue) bool { return slices.Contains(line.Cells, c) }) {
			b.drawCap(c, figure, 0.84, white)
			scale = 0.74
		}
		b.drawCap(c, figure, scale, markGrey)
	}
}

func (b board) drawClueLines(lines []puzzles.Clue) {
	endings := puzzles.NewGrid[int](b.puzzle.Size())
	for _, line := range lines {
		last := line.Cells[len(line.Cells)-1]
		endings.Set(last, endings.At(last)+1)
	}
	for _, line := range lines {
		look, last := line.Rule.Look(), len(line.Cells)-1
		p := pen{width: b.weight(0.07), ink: lineGrey, round: true}
		if look.Ink == puzzles.Thick {
			p.width = b.weight(0.26)
		}
		for i, from := range line.Cells[:last] {
			to, short := line.Cells[i+1], 0.0
			right, down := float64(to.Col-from.Col), float64(to.Row-from.Row)
			if i+1 == last && endings.At(to) > 1 { // tips that met would read as one line
				short = 0.24 / math.Hypot(right, down)
			}
			b.line(b.at(from, 0, 0), b.at(to, -short*right, -short*down), p)
		}
		b.drawCap(line.Cells[0], look.First, 1.08, lineGrey)
		b.drawCap(line.Cells[last], look.Last, 1.08, lineGrey)
	}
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

func (b board) drawCages(cages []puzzles.Clue) {
	n := b.puzzle.Size()
	labels, letters := puzzles.NewGrid[string](n), cageLetters(cages, n)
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
	const size, digitWidth = 0.27, 0.56
	for c, label := range labels.All() {
		if label != "" {
			width := size*digitWidth*float64(len(label)) + 0.05
			b.rectangle(b.at(c, -0.46, -0.46), point{width * b.cell, size * b.cell}, white)
			b.text(b.at(c, -0.42, -0.215), label, font{size: size * b.cell}, start)
		}
	}
}
