package format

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

// Draw returns p's grid with the given digits in it: heavy lines between
// regions, [ ] around an even cell and ( ) around an odd one. It uses
// box-drawing characters unless ascii is set. Other rules are not drawn.
func Draw(p puzzles.Puzzle, digits puzzles.Grid[puzzles.Digit], ascii bool) string {
	n := p.Size()
	across := [...]string{light: "─", heavy: "━"}
	down := [...]string{light: "│", heavy: "┃"}
	if ascii {
		across = [...]string{light: "-", heavy: "="}
		down = [...]string{light: ":", heavy: "|"}
	}
	above := func(row, col int) stroke {
		return strokeBetween(p, puzzles.Cell{Row: row - 1, Col: col}, puzzles.Cell{Row: row, Col: col})
	}
	before := func(row, col int) stroke {
		return strokeBetween(p, puzzles.Cell{Row: row, Col: col - 1}, puzzles.Cell{Row: row, Col: col})
	}
	digitWidth := len(puzzles.Digit(n).String())

	var out strings.Builder
	for row := range n + 1 {
		for col := range n + 1 {
			if ascii {
				out.WriteByte('+')
			} else {
				out.WriteRune(junction(before(row-1, col), before(row, col), above(row, col-1), above(row, col)))
			}
			out.WriteString(strings.Repeat(across[above(row, col)], digitWidth+2))
		}
		out.WriteByte('\n')
		if row == n {
			break
		}
		for col := range n {
			c := puzzles.Cell{Row: row, Col: col}
			out.WriteString(down[before(row, col)] + drawCell(digits.At(c), p.Marks.At(c), digitWidth))
		}
		out.WriteString(down[heavy] + "\n")
	}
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

// junction returns the box-drawing character with these four arms.
func junction(up, down, left, right stroke) rune {
	// Down the table: up and down. Along a string: left and right.
	table := [3][3]string{
		{" ╶╺╴─╼╸╾━", "╷┌┍┐┬┮┑┭┯", "╻┎┏┒┰┲┓┱┳"},
		{"╵└┕┘┴┶┙┵┷", "│├┝┤┼┾┥┽┿", "╽┟┢┧╁╆┪╅╈"},
		{"╹┖┗┚┸┺┛┹┻", "╿┞┡┦╀╄┩╃╇", "┃┠┣┨╂╊┫╉╋"},
	}
	return []rune(table[up][down])[3*left+right]
}
