package grid

import (
	"math/bits"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
)

// arms is a set of the directions in which a line leaves a point.
type arms uint8

const (
	west arms = 1 << iota
	south
	east
	north
	northWest
	southEast
	northEast
	southWest

	falling = northWest | southEast
	rising  = northEast | southWest
)

// armTo returns the direction from a cell to one that it touches.
func armTo(from, to puzzles.Cell) arms {
	return [3][3]arms{
		{northWest, north, northEast},
		{west, 0, east},
		{southWest, south, southEast},
	}[to.Row-from.Row+1][to.Col-from.Col+1]
}

// glyph returns the character for some arms. Thick lines are double and thin
// ones heavy, so that neither is taken for the fine lines of the grid.
func (a arms) glyph(cs canvas.Charset, ink puzzles.Ink) string {
	const bytes = len("╬")
	switch slants := a & (falling | rising); {
	case a == 0:
		return ""
	case a == falling, a == northWest, a == southEast:
		return cs.Pick("╲", `\`)
	case a == rising, a == northEast, a == southWest:
		return cs.Pick("╱", "/")
	case a == falling|rising:
		return cs.Pick("╳", "X")
	case slants != 0: // no character bends by 45°
		return cs.Pick("•", "+")
	case ink == puzzles.Dashed && a&(north|south) == 0:
		return cs.Pick("┅", "~")
	case ink == puzzles.Dashed && a&(east|west) == 0:
		return cs.Pick("┇", ";")
	case ink == puzzles.Thick:
		return cs.Pick("╬═║╗══╔╦║╝║╣╚╩╠╬"[int(a)*bytes:][:bytes], "+=H+==++H+H+++++"[a:a+1])
	default:
		return cs.Pick("╋╸╻┓╺━┏┳╹┛┃┫┗┻┣╋"[int(a)*bytes:][:bytes], "+-|+--++|+|+++++"[a:a+1])
	}
}

// capGlyph returns the character for a cap. An arrowhead points some way.
func capGlyph(cs canvas.Charset, figure puzzles.Cap, way arms) string {
	switch figure {
	case puzzles.Square:
		return cs.Pick("■", "#")
	case puzzles.Ring:
		return cs.Pick("◎", "O")
	case puzzles.Diamond:
		return cs.Pick("◇", "%")
	case puzzles.Inward:
		return cs.Pick("↓", "m")
	case puzzles.Outward:
		return cs.Pick("↑", "M")
	case puzzles.Arrowhead:
		i := bits.TrailingZeros8(uint8(way)) % 8
		return cs.Pick(string([]rune("◄▼►▲◤◢◥◣")[i]), "<v>^^v^v"[i:i+1])
	default:
		return cs.Pick("◉", "@")
	}
}

// dotGlyph is a cap on an edge, which must not be taken for the end of a line.
func dotGlyph(cs canvas.Charset, figure puzzles.Cap) string {
	if figure == puzzles.Ring {
		return cs.Pick("○", "o")
	}
	return cs.Pick("●", "@")
}

// slantHead points along a diagonal.
func (a arms) slantHead(cs canvas.Charset) string {
	return cs.Pick(map[arms]string{northWest: "↖", northEast: "↗", southWest: "↙", southEast: "↘"}[a], a.glyph(cs, puzzles.Thin))
}
