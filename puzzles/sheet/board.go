package sheet

import (
	"slices"
	"strings"
	"unicode/utf8"

	"oddoku/puzzles"
)

// board draws one grid. Its constants are fractions of a cell's side.
type board struct {
	canvas
	puzzle puzzles.Puzzle
	corner point
	cell   float64 // the side of a cell
}

// draw paints from the back to the front.
func (b board) draw(digits puzzles.Grid[puzzles.Digit]) {
	extra := extrasOf(b.puzzle)
	b.drawAreas(extra.areas)
	b.drawTints(extra.tints)
	if len(extra.lines) == 0 {
		b.drawMarks(extra)
		b.drawLongDiagonals(extra.diagonals)
	} else { // what is thin must lie on top, but a long diagonal would hide an arrow
		b.drawLongDiagonals(extra.diagonals)
		b.drawThickLines(extra.lines, b.drawHollowCaps(extra.lines))
		b.drawMarks(extra)
		b.drawThinLines(extra.lines)
	}
	b.drawFrames(extra.frames)
	b.drawCages(extra)
	b.drawGrid()
	b.drawLetters(extra)
	b.drawTintSigns(extra)
	b.drawLineTags(extra)
	b.drawBorderClues(extra.borders)
	b.drawMarginClues(extra.margins)
	b.drawLists(extra.lists, digits)
	b.drawDigits(digits, len(extra.cages) > 0)
}

// at returns a point measured from the centre of a cell.
func (b board) at(c puzzles.Cell, right, down float64) point {
	return b.corner.plus((float64(c.Col)+0.5+right)*b.cell, (float64(c.Row)+0.5+down)*b.cell)
}

// weight is a line's width, kept thick enough to print.
func (b board) weight(fraction float64) float64 { return max(fraction*b.cell, 0.3) }

// write centres some text on a point. Its size shrinks if it would be wider than room.
func (b board) write(at point, s string, size, room float64, ink colour) {
	size = b.cell * min(size, room/widthOf(s))
	b.text(at.plus(0, size*halfHeight), s, font{size: size, bold: true, ink: ink}, middle)
}

// These are fractions of a font's size.
const halfHeight, digitWidth = 0.365, 0.56

// widthOf is near enough for a few digits and letters.
func widthOf(s string) float64 {
	return digitWidth * (float64(utf8.RuneCountInString(s)) - float64(strings.Count(s, " "))/2)
}

func (b board) square(c puzzles.Cell, side float64, fill colour) {
	b.rectangle(b.at(c, -side/2, -side/2), point{side * b.cell, side * b.cell}, fill)
}

func (b board) drawAreas(areas [][]puzzles.Cell) {
	for _, c := range slices.Concat(areas...) {
		b.square(c, 1, houseTint)
	}
	for _, area := range areas {
		b.outline(area, 0.09, pen{width: b.weight(0.022), ink: faintInk})
	}
}

func (b board) drawLongDiagonals(diagonals [][]puzzles.Cell) {
	for _, diagonal := range diagonals {
		b.drawDiagonal(diagonal[0], diagonal[len(diagonal)-1], 0.45, pen{width: b.weight(0.07), ink: diagonalGrey})
	}
}

// drawDiagonal joins two cells, reaching past their centres.
func (b board) drawDiagonal(top, bottom puzzles.Cell, reach float64, p pen) {
	right := reach
	if bottom.Col < top.Col {
		right = -reach
	}
	b.line(b.at(top, -right, -reach), b.at(bottom, right, reach), p)
}

func (b board) drawGrid() {
	n := b.puzzle.Size()
	side := float64(n) * b.cell
	thin := pen{width: b.weight(0.012), ink: faintInk}
	for i := 1; i < n; i++ {
		offset := float64(i) * b.cell
		b.line(b.corner.plus(offset, 0), b.corner.plus(offset, side), thin)
		b.line(b.corner.plus(0, offset), b.corner.plus(side, offset), thin)
	}
	regions := make([][]puzzles.Cell, n)
	for c := range b.puzzle.Cells() {
		i := int(b.puzzle.RegionOf(c)) - 1
		if !b.puzzle.IsJigsaw() && min(b.puzzle.Boxes.Rows, b.puzzle.Boxes.Cols) == 1 {
			i = 0 // Boxes of one line are no more than the lines.
		}
		regions[i] = append(regions[i], c)
	}
	for _, region := range regions {
		b.outline(region, 0, pen{width: 0.7 + 0.04*b.cell})
	}
}

// drawLetters names the houses that no line or outline can show.
func (b board) drawLetters(extra extras) {
	p := b.puzzle
	small := font{size: 0.24 * b.cell, ink: softInk}
	for c := range p.Cells() {
		for _, house := range extra.places {
			if slices.Contains(house.Cells, c) {
				b.text(b.at(c, -0.41, 0.37), strings.ToLower(letters(house.Number-1)), small, start)
			}
		}
	}
	if !extra.lettered {
		return
	}
	for c := range p.Cells() {
		var names []string
		for i, area := range extra.areas {
			if slices.Contains(area, c) {
				names = append(names, letters(i))
			}
		}
		if names != nil {
			b.text(b.at(c, 0.37, 0.36), strings.Join(names, " "), small, end)
		}
	}
}

// drawDigits sets givens in bold, and the digits of a solution lighter.
func (b board) drawDigits(digits puzzles.Grid[puzzles.Digit], belowLabels bool) {
	size := 0.58
	if belowLabels {
		size = 0.5
	}
	for c, digit := range digits.All() {
		if digit == 0 {
			continue
		}
		f := font{size: size * b.cell, ink: softInk}
		if b.puzzle.Givens.At(c) != 0 {
			f.bold, f.ink = true, black
		}
		b.text(b.at(c, 0, size*halfHeight), digit.String(), f, middle)
	}
}

// outline draws the border of a group of cells, set in from their edges. Each
// straight stretch is one line, so that dashes run evenly along it.
func (b board) outline(cells []puzzles.Cell, inset float64, p pen) {
	inside := func(c puzzles.Cell) bool { return slices.Contains(cells, c) }
	for _, out := range directions() {
		ahead := out.clockwise()
		behind := ahead.clockwise().clockwise()
		onBorder := func(c puzzles.Cell) bool { return inside(c) && !inside(out.from(c)) }
		// A stretch stops short at an outer corner and runs on at an inner one.
		tip := func(c puzzles.Cell, way direction) point {
			depth, reach := 0.5-inset, 0.5-inset
			if inside(way.from(c)) {
				reach = 0.5 + inset
			}
			return b.at(c, float64(out.right)*depth+float64(way.right)*reach, float64(out.down)*depth+float64(way.down)*reach)
		}
		for _, first := range cells {
			if !onBorder(first) || onBorder(behind.from(first)) {
				continue
			}
			last := first
			for onBorder(ahead.from(last)) {
				last = ahead.from(last)
			}
			b.line(tip(first, behind), tip(last, ahead), p)
		}
	}
}
