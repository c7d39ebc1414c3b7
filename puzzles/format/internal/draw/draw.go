// Package draw draws a grid in text, with a line around every cell. Package layout reads such a drawing back.
package draw

import (
	"strings"

	"oddoku/puzzles"
)

// stroke is the weight of one side of a cell.
type stroke int

const (
	noStroke stroke = iota
	light
	heavy
)

// pen is the characters of a drawing. Its lines are indexed by their stroke.
type pen struct {
	across, down [heavy + 1]string
	junction     func(up, down, left, right stroke) rune
}

// Unicode draws p's grid, with some digits in it, in box-drawing characters.
func Unicode(p puzzles.Puzzle, digits puzzles.Grid[puzzles.Digit]) string {
	return pen{
		across:   [...]string{light: "─", heavy: "━"},
		down:     [...]string{light: "│", heavy: "┃"},
		junction: boxJunction,
	}.draw(p, digits)
}

// ASCII is [Unicode] in plain characters.
func ASCII(p puzzles.Puzzle, digits puzzles.Grid[puzzles.Digit]) string {
	return pen{
		across:   [...]string{light: "-", heavy: "="},
		down:     [...]string{light: ":", heavy: "|"},
		junction: func(_, _, _, _ stroke) rune { return '+' },
	}.draw(p, digits)
}

// draw writes a ruled line and a row of cells in turn. The sides off the grid have no
// stroke, so the corners and the ends of lines need no code of their own.
func (pen pen) draw(p puzzles.Puzzle, digits puzzles.Grid[puzzles.Digit]) string {
	n := p.Size()
	above := func(row, col int) stroke {
		return strokeBetween(p, puzzles.Cell{Row: row - 1, Col: col}, puzzles.Cell{Row: row, Col: col})
	}
	before := func(row, col int) stroke {
		return strokeBetween(p, puzzles.Cell{Row: row, Col: col - 1}, puzzles.Cell{Row: row, Col: col})
	}
	digitWidth := len(puzzles.Digit(n).String())
	cellWidth := digitWidth + len("[]")

	var out strings.Builder
	ruleAbove := func(row int) {
		for col := range n + 1 {
			out.WriteRune(pen.junction(before(row-1, col), before(row, col), above(row, col-1), above(row, col)))
			out.WriteString(strings.Repeat(pen.across[above(row, col)], cellWidth))
		}
		out.WriteByte('\n')
	}
	for row := range n {
		ruleAbove(row)
		for col := range n {
			c := puzzles.Cell{Row: row, Col: col}
			out.WriteString(pen.down[before(row, col)])
			out.WriteString(drawCell(digits.At(c), p.Marks.At(c), digitWidth))
		}
		out.WriteString(pen.down[heavy] + "\n")
	}
	ruleAbove(n)
	return out.String()
}

func drawCell(digit puzzles.Digit, mark puzzles.Parity, width int) string {
	number := ""
	if digit != 0 {
		number = digit.String()
	}
	sides := [...]string{puzzles.Unmarked: "  ", puzzles.Even: "[]", puzzles.Odd: "()"}[mark]
	return sides[:1] + strings.Repeat(" ", max(0, width-len(number))) + number + sides[1:]
}

// strokeBetween weighs the side that two cells share. Either may be off the grid.
func strokeBetween(p puzzles.Puzzle, a, b puzzles.Cell) stroke {
	hasA, hasB := a.Within(p.Size()), b.Within(p.Size())
	switch {
	case !hasA && !hasB:
		return noStroke
	case hasA && hasB && p.RegionOf(a) == p.RegionOf(b):
		return light
	default:
		return heavy
	}
}

// boxJunction returns the box-drawing character with these four arms.
func boxJunction(up, down, left, right stroke) rune {
	// The upper and lower arms pick a string. In it, the left arm picks three
	// characters, and the right arm one of those.
	table := [3][3]string{
		{" ╶╺╴─╼╸╾━", "╷┌┍┐┬┮┑┭┯", "╻┎┏┒┰┲┓┱┳"},
		{"╵└┕┘┴┶┙┵┷", "│├┝┤┼┾┥┽┿", "╽┟┢┧╁╆┪╅╈"},
		{"╹┖┗┚┸┺┛┹┻", "╿┞┡┦╀╄┩╃╇", "┃┠┣┨╂╊┫╉╋"},
	}
	return []rune(table[up][down])[3*left+right]
}
