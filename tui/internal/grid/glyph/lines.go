// Package glyph chooses the characters that a grid is drawn with. Each function is a table from what is
// meant to how it is spelled, in Unicode and in ASCII; none knows a position or a colour.
//
//	borders.go  the grid lines, and their junctions:       ─ ━ ═ ┼ ╂ ╬
//	lines.go    the lines of clues, such as thermometers:  ═ ╗ ━ ┅ ╲
//	caps.go     their ends, dots, and clues in the margin: ◉ ► ○ 12↘
//	numbers.go  small and large figures:                   ¹² ₁₂
package glyph

import (
	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
)

// Directions is a set of the ways in which a line leaves a point. Lines that meet are joined by taking the
// union of their directions.
type Directions uint8

// The directions. The four straight ones are the low bits, so that a set of them is an index into a table.
const (
	West Directions = 1 << iota
	South
	East
	North
	NorthWest
	SouthEast
	NorthEast
	SouthWest

	Horizontal = West | East
	Vertical   = North | South
	Falling    = NorthWest | SouthEast
	Rising     = NorthEast | SouthWest
)

// Towards returns the direction from a cell to one that it touches.
func Towards(from, to puzzles.Cell) Directions {
	compass := [3][3]Directions{
		{NorthWest, North, NorthEast},
		{West, 0, East},
		{SouthWest, South, SouthEast},
	}
	return compass[1+to.Row-from.Row][1+to.Col-from.Col]
}

// Joining returns both directions of the straight line between two cells that touch.
func Joining(a, b puzzles.Cell) Directions { return Towards(a, b) | Towards(b, a) }

// These tables have a character for each set of the four straight directions. For example West|South is 3,
// which picks ╗ or ┓.
const (
	doubleLines      = "╬═║╗══╔╦║╝║╣╚╩╠╬"
	doubleLinesASCII = "+=H+==++H+H+++++"
	heavyLines       = "╋╸╻┓╺━┏┳╹┛┃┫┗┻┣╋"
	heavyLinesASCII  = "+-|+--++|+|+++++"
)

// Line returns the character for a point on a clue's line, or "" for no directions. Thick ink is spelled
// with double lines and thin ink with heavy ones, so that neither is taken for the fine lines of the grid.
func Line(cs canvas.Charset, d Directions, ink puzzles.Ink) string {
	switch {
	case d == 0:
		return ""
	case d.within(Falling):
		return cs.Pick("╲", `\`)
	case d.within(Rising):
		return cs.Pick("╱", "/")
	case d == Falling|Rising:
		return cs.Pick("╳", "X")
	case !d.within(Horizontal | Vertical): // No character bends by 45°.
		return Point(cs)
	case ink == puzzles.Dashed && d.within(Horizontal):
		return cs.Pick("┅", "~")
	case ink == puzzles.Dashed && d.within(Vertical):
		return cs.Pick("┇", ";")
	case ink == puzzles.Thick:
		return cs.Pick(boxCharacter(doubleLines, int(d)), doubleLinesASCII[d:d+1])
	default:
		return cs.Pick(boxCharacter(heavyLines, int(d)), heavyLinesASCII[d:d+1])
	}
}

// Point is a point on a line that shows no direction.
func Point(cs canvas.Charset) string { return cs.Pick("•", "+") }

func (d Directions) within(set Directions) bool { return d&^set == 0 }

// boxCharacter returns character i of a table in which each takes three bytes, as box-drawing ones do.
func boxCharacter(table string, i int) string {
	const bytes = len("┼")
	return table[i*bytes : (i+1)*bytes]
}
