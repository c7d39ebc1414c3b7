package board

import (
	"slices"
	"strings"

	"oddoku/puzzles"
	"oddoku/puzzles/sheet/internal/canvas"
)

// drawSolidFigure draws a square or a disc in a cell, and nothing for any other figure.
// At a scale of 1 it leaves room for a cage.
func drawSolidFigure(p painter, c puzzles.Cell, figure puzzles.Cap, scale float64, fill canvas.Colour) {
	const squareSide, discRadius = 0.68, 0.37
	switch figure {
	case puzzles.Square:
		p.square(c, squareSide*scale, fill)
	case puzzles.Disc:
		p.Circle(p.centre(c), discRadius*scale*p.cell, fill)
	}
}

// drawMarks draws the even and odd marks. Grey on grey would vanish, so on one of the
// lines a mark is smaller and has a white rim.
func drawMarks(p painter, marks, lines []puzzles.Clue) {
	const rimScale, scaleOnLine = 0.84, 0.74
	for _, mark := range marks {
		c := mark.First()
		figure := mark.Rule.Look().First
		crossesMark := func(line puzzles.Clue) bool { return slices.Contains(line.Cells, c) }
		if slices.ContainsFunc(lines, crossesMark) {
			drawSolidFigure(p, c, figure, rimScale, canvas.White)
			drawSolidFigure(p, c, figure, scaleOnLine, markGrey)
		} else {
			drawSolidFigure(p, c, figure, 1, markGrey)
		}
	}
}

// drawDigitLists writes the digits that a cell lists in its middle, on two lines if they
// are many. If the cell shows a digit of its own, they go below that.
func drawDigitLists(p painter, lists []puzzles.Clue, digits puzzles.Grid[puzzles.Digit]) {
	const longestLine = 5 // characters
	write := func(c puzzles.Cell, down, size float64, text string) {
		p.label(p.at(c, 0, down), text, labelStyle{size: size, room: 0.8, ink: canvas.DarkGrey})
	}
	for _, together := range groupBy(lists, puzzles.Clue.First) {
		var texts []string
		for _, list := range together {
			texts = append(texts, joinDigits(list.Digits, p.size))
		}
		c := together[0].First()
		text := strings.Join(texts, " & ")
		switch {
		case digits.At(c) != 0:
			const below, size = 0.35, 0.18
			write(c, below, size, text)
		case len(text) > longestLine && len(together) == 1:
			const halfLeading, size = 0.13, 0.25
			listed := together[0].Digits
			half := len(listed) / 2
			write(c, -halfLeading, size, joinDigits(listed[:half], p.size))
			write(c, halfLeading, size, joinDigits(listed[half:], p.size))
		default:
			const size = 0.27
			write(c, 0, size, text)
		}
	}
}

// joinDigits runs digits together, or puts spaces between them on a grid above 9×9.
func joinDigits(digits []puzzles.Digit, size int) string {
	var texts []string
	for _, digit := range digits {
		texts = append(texts, digit.String())
	}
	if size > classicSize {
		return strings.Join(texts, " ")
	}
	return strings.Join(texts, "")
}

// classicSize is the size of an ordinary Sudoku.
const classicSize = 9
