package grid

import "oddoku/tui/internal/canvas"

// stroke is the kind of line between two cells.
type stroke uint8

const (
	none   stroke = iota // inside a cage, or off the grid
	thin                 // between any two cells
	heavy                // between regions
	double               // around an extra house
	broken               // between regions, inside a cage
)

func (s stroke) across(cs canvas.Charset) string {
	return cs.Pick([...]string{" ", "─", "━", "═", "╍"}[s], [...]string{" ", "-", "=", "*", "~"}[s])
}

func (s stroke) down(cs canvas.Charset) string {
	return cs.Pick([...]string{" ", "│", "┃", "║", "╏"}[s], [...]string{" ", ":", "|", "*", "!"}[s])
}

// junctions holds the character for each way that lines meet. Its index has a
// ternary digit for each arm, in the order up, right, down, left.
const junctions = "" +
	"•╴╸╷┐┑╻┒┓" + "╶─╾┌┬┭┎┰┱" + "╺╼━┍┮┯┏┲┳" +
	"╵┘┙│┤┥╽┧┪" + "└┴┵├┼┽┟╁╅" + "┕┶┷┝┾┿┢╆╈" +
	"╹┚┛╿┦┩┃┨┫" + "┖┸┹┞╀╃┠╂╉" + "┗┺┻┡╄╇┣╊╋"

// doubleJunctions has a binary digit for each arm, in the same order.
const doubleJunctions = "╬═║╗═╪╔╦║╝╫╣╚╩╠╬"

// junction returns the character where four lines meet: up, right, down, left.
func junction(cs canvas.Charset, arms [4]stroke) string {
	var weights, doubles int
	var hasHeavy bool
	for _, arm := range arms {
		weights = 3*weights + int([...]stroke{none, thin, heavy, thin, heavy}[arm])
		doubles *= 2
		if arm == double {
			doubles++
		}
		hasHeavy = hasHeavy || arm == heavy || arm == broken
	}
	const bytes = len("┼")
	switch {
	case weights == 0:
		return " "
	case doubles != 0 && !hasHeavy: // no character joins double and heavy lines
		return cs.Pick(doubleJunctions[doubles*bytes:][:bytes], "*")
	case cs == canvas.Unicode:
		return junctions[weights*bytes:][:bytes]
	case arms[0] == heavy && arms[2] == heavy && arms[1] != heavy && arms[3] != heavy:
		return "|"
	case arms[1] == heavy && arms[3] == heavy && arms[0] != heavy && arms[2] != heavy:
		return "="
	default:
		return "+"
	}
}
