package board

import (
	"slices"
	"strings"

	"oddoku/puzzles"
	"oddoku/puzzles/sheet/internal/canvas"
)

// Each kind of outline has its own distance from the edge of a cell, so that they can
// share one.
const (
	twinInset       = 0.055
	areaInset       = 0.09
	outerFrameInset = 0.095
	cageInset       = 0.11
	innerFrameInset = 0.15
)

// drawAreas shades all areas before it outlines any, since they may overlap.
func drawAreas(p painter, areas [][]puzzles.Cell) {
	for _, c := range slices.Concat(areas...) {
		p.square(c, 1, houseShade)
	}
	for _, area := range areas {
		p.outline(area, areaInset, canvas.Pen{Width: p.lineWidth(0.022), Ink: faintInk})
	}
}

func drawLongDiagonals(p painter, diagonals [][]puzzles.Cell) {
	const overshoot = 0.45
	for _, cells := range diagonals {
		drawDiagonal(p, cells, overshoot, canvas.Pen{Width: p.lineWidth(0.07), Ink: diagonalGrey})
	}
}

// drawDiagonal draws a line through cells that are listed from the top, and on past the
// centres of the first and the last.
func drawDiagonal(p painter, cells []puzzles.Cell, overshoot float64, pen canvas.Pen) {
	top, bottom := cells[0], cells[len(cells)-1]
	right := overshoot
	if bottom.Col < top.Col {
		right = -overshoot
	}
	p.Line(p.at(top, -right, -overshoot), p.at(bottom, right, overshoot), pen)
}

func houseLetterFont(p painter) canvas.Font {
	return canvas.Font{Size: 0.24 * p.cell, Ink: canvas.DarkGrey}
}

// drawHouseLetters names the houses that no line or outline can show, with a small letter
// at the bottom left of each cell.
func drawHouseLetters(p painter, houses []puzzles.House) {
	const right, down = -0.41, 0.37
	for c := range p.cells() {
		for _, house := range houses {
			if slices.Contains(house.Cells, c) {
				letter := strings.ToLower(letterName(house.Number - 1))
				p.Text(p.at(c, right, down), letter, houseLetterFont(p), canvas.Start)
			}
		}
	}
}

// drawAreaLetters writes a capital letter for each area at the bottom right of its cells.
func drawAreaLetters(p painter, areas [][]puzzles.Cell) {
	const right, down = 0.37, 0.36
	letters := puzzles.NewGrid[string](p.size)
	for i, area := range areas {
		for _, c := range area {
			addWord(letters, c, letterName(i))
		}
	}
	for c, text := range letters.All() {
		if text != "" {
			p.Text(p.at(c, right, down), text, houseLetterFont(p), canvas.End)
		}
	}
}

// addWord appends to a cell's label, with a space between words.
func addWord(labels puzzles.Grid[string], c puzzles.Cell, word string) {
	labels.Set(c, strings.TrimSpace(labels.At(c)+" "+word))
}

// letterName names things from index 0 on as A to Z, then AA, AB and so on.
func letterName(index int) string {
	const alphabet = 26
	last := string(rune('A' + index%alphabet))
	if index < alphabet {
		return last
	}
	return letterName(index/alphabet-1) + last
}

// drawFrames draws a double outline round each frame, and dots along its diagonal sums.
func drawFrames(p painter, frames []puzzles.Meaning) {
	const overshoot = 0.35
	solid := canvas.Pen{Width: p.lineWidth(0.014)}
	dotted := canvas.Pen{Width: p.lineWidth(0.025), Ink: faintInk, Dash: 0.04 * p.cell}
	for _, frame := range frames {
		p.outline(frame.Cells, outerFrameInset, solid)
		p.outline(frame.Cells, innerFrameInset, solid)
		for _, cells := range diagonalSums(frame) {
			drawDiagonal(p, cells, overshoot, dotted)
		}
	}
}

// diagonalSums returns the cells of each sum of a frame that runs along no row or column.
func diagonalSums(frame puzzles.Meaning) [][]puzzles.Cell {
	var sums [][]puzzles.Cell
	for _, relation := range frame.Relations {
		if sum, ok := relation.(puzzles.Linear); ok && !isConnected(sum.Cells) {
			sums = append(sums, sum.Cells)
		}
	}
	return sums
}

func drawCageOutlines(p painter, cages []puzzles.Clue) {
	dashed := canvas.Pen{Width: p.lineWidth(0.016), Dash: 0.06 * p.cell}
	for _, cage := range cages {
		p.outline(cage.Cells, cageInset, dashed)
	}
}

// drawCageLabels writes each cage's sum in its first cell, and any letter in all its cells.
// A label goes at the top left, on a white patch that hides the dashes.
func drawCageLabels(p painter, cages, borders []puzzles.Clue) {
	labels := puzzles.NewGrid[string](p.size)
	letters := cageLetters(cages, p.size)
	for i, cage := range cages {
		for _, c := range cage.Cells {
			if c == cage.First() {
				addWord(labels, c, cage.Label(p.size)+letters[i])
			} else {
				addWord(labels, c, letters[i])
			}
		}
	}
	const (
		size, padding       = 0.27, 0.05
		patchLeft, patchTop = -0.46, -0.46
		textLeft, baseline  = -0.42, -0.215
	)
	for c, label := range labels.All() {
		if label == "" {
			continue
		}
		width := size*digitWidth*float64(len(label)) + padding
		aside := roomForCornerClue(borders, c)
		patch := canvas.Point{X: width * p.cell, Y: size * p.cell}
		p.Rectangle(p.at(c, aside+patchLeft, patchTop), patch, canvas.White)
		p.Text(p.at(c, aside+textLeft, baseline), label, canvas.Font{Size: size * p.cell}, canvas.Start)
	}
}

// cageLetters gives a letter to each cage that its outline alone does not show:
// one that is in pieces, or that overlaps another. The other cages get "".
func cageLetters(cages []puzzles.Clue, size int) []string {
	cagesAt := puzzles.NewGrid[int](size)
	for _, cage := range cages {
		for _, c := range cage.Cells {
			cagesAt.Set(c, cagesAt.At(c)+1)
		}
	}
	isShared := func(c puzzles.Cell) bool { return cagesAt.At(c) > 1 }
	letters := make([]string, len(cages))
	used := 0
	for i, cage := range cages {
		if !isConnected(cage.Cells) || slices.ContainsFunc(cage.Cells, isShared) {
			letters[i] = strings.ToLower(letterName(used))
			used++
		}
	}
	return letters
}
