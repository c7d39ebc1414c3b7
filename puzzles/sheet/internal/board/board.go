// Package board draws one puzzle's grid and clues on a canvas, and says in words how to
// read the drawing. It knows nothing of pages or file formats.
//
// It has no code for any one rule. A clue is drawn from its rule's shape and look, so a
// new rule that uses known ones needs nothing here. A new shape or ink gets a list in
// contents, and a layer in [Draw].
//
// Unless it is said otherwise, a length in this package is a fraction of a cell's side.
//
//	board.go     the order of the layers, the grid and its digits
//	contents.go  a puzzle's clues, sorted by how they are drawn
//	painter.go   drawing in units of cells
//	cells.go     marks, and lists of digits
//	groups.go    shaded houses, diagonals, frames and cages
//	tints.go     coloured cells: minima, maxima, indexers and clones
//	lines.go     lines, and how those that meet are kept apart
//	stroke.go    one line, from cap to cap
//	caps.go      the bulbs, rings and arrowheads on the ends of lines
//	tags.go      the letters and numbers on lines
//	borders.go   clues on edges and corners
//	margins.go   clues outside the grid
//	legend.go    the sentences below the grid
//	geometry.go  directions, and the shapes of groups of cells
//	palette.go   the colours
package board

import (
	"oddoku/puzzles"
	"oddoku/puzzles/sheet/internal/canvas"
)

// Draw fills a square of the canvas with a valid puzzle, including any clues in its
// margins. The square's side is in points. The digits are the puzzle's givens, or a solution.
func Draw(
	on canvas.Canvas, corner canvas.Point, side float64,
	puzzle puzzles.Puzzle, digits puzzles.Grid[puzzles.Digit],
) {
	has := contentsOf(puzzle)
	p := fit(on, corner, side, puzzle.Size(), has.margins)

	// The layers go from the back to the front: fills, then lines, then writing.
	drawAreas(p, has.areas)
	drawTints(p, has.tints)
	if len(has.lines) == 0 {
		drawMarks(p, has.marks, nil)
		drawLongDiagonals(p, has.diagonals)
	} else {
		// What is thin must lie on top, except that a long diagonal would hide an arrow.
		drawLongDiagonals(p, has.diagonals)
		caps := drawHollowCaps(p, has.lines)
		drawThickLines(p, has.lines, caps)
		drawMarks(p, has.marks, has.lines)
		drawThinLines(p, has.lines)
	}
	drawFrames(p, has.frames)
	drawCageOutlines(p, has.cages)
	drawCageLabels(p, has.cages, has.borders)
	drawGridLines(p)
	drawRegionBorders(p, puzzle)
	drawHouseLetters(p, has.letteredHouses)
	if has.areasNeedLetters {
		drawAreaLetters(p, has.areas)
	}
	drawChevrons(p, has.tints)
	drawTintLetters(p, has.tints, has.borders)
	drawLineTags(p, has.lines, has.borders)
	drawBorderClues(p, has.borders)
	drawMarginClues(p, has.margins)
	drawDigitLists(p, has.digitLists, digits)
	drawDigits(p, digits, puzzle.Givens, has.digitSize())
}

func drawGridLines(p painter) {
	side := float64(p.size) * p.cell
	thin := canvas.Pen{Width: p.lineWidth(0.012), Ink: faintInk}
	for i := 1; i < p.size; i++ {
		offset := float64(i) * p.cell
		p.Line(p.corner.Plus(offset, 0), p.corner.Plus(offset, side), thin)
		p.Line(p.corner.Plus(0, offset), p.corner.Plus(side, offset), thin)
	}
}

// drawRegionBorders outlines each box or region in bold, or the whole grid if it has neither.
func drawRegionBorders(p painter, puzzle puzzles.Puzzle) {
	regions := make([][]puzzles.Cell, p.size)
	for c := range puzzle.Cells() {
		i := 0
		if hasRegions(puzzle) {
			i = int(puzzle.RegionOf(c)) - 1
		}
		regions[i] = append(regions[i], c)
	}
	const leastPoints, share = 0.7, 0.04
	bold := canvas.Pen{Width: leastPoints + share*p.cell}
	for _, region := range regions {
		p.outline(region, 0, bold)
	}
}

// hasRegions is false if the boxes are mere rows or columns, as on a grid of a prime size.
func hasRegions(puzzle puzzles.Puzzle) bool {
	return puzzle.IsJigsaw() || min(puzzle.Boxes.Rows, puzzle.Boxes.Cols) > 1
}

// digitSize is smaller where a digit has to fit below the label of a cage.
func (has *contents) digitSize() float64 {
	if len(has.cages) > 0 {
		return 0.5
	}
	return 0.58
}

// drawDigits sets the givens in bold, and the other digits of a solution lighter.
func drawDigits(p painter, digits, givens puzzles.Grid[puzzles.Digit], size float64) {
	for c, digit := range digits.All() {
		if digit == 0 {
			continue
		}
		font := canvas.Font{Size: size * p.cell, Ink: canvas.DarkGrey}
		if givens.At(c) != 0 {
			font = canvas.Font{Size: size * p.cell, Ink: canvas.Black, Bold: true}
		}
		p.Text(p.at(c, 0, size*halfDigitHeight), digit.String(), font, canvas.Middle)
	}
}
