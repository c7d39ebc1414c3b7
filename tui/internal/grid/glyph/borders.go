package glyph

import "oddoku/tui/internal/canvas"

// Border is the kind of grid line between two cells.
type Border uint8

// The borders.
const (
	None   Border = iota // inside a cage, or off the grid
	Thin                 // between any two cells
	Heavy                // between regions
	Double               // around an extra house
	Broken               // between regions, inside a cage
)

// Horizontal returns the character for the border between a cell and the one below it.
func (b Border) Horizontal(cs canvas.Charset) string {
	if cs == canvas.ASCII {
		return [...]string{None: " ", Thin: "-", Heavy: "=", Double: "*", Broken: "~"}[b]
	}
	return [...]string{None: " ", Thin: "─", Heavy: "━", Double: "═", Broken: "╍"}[b]
}

// Vertical returns the character for the border between a cell and the one to its right.
func (b Border) Vertical(cs canvas.Charset) string {
	if cs == canvas.ASCII {
		return [...]string{None: " ", Thin: ":", Heavy: "|", Double: "*", Broken: "!"}[b]
	}
	return [...]string{None: " ", Thin: "│", Heavy: "┃", Double: "║", Broken: "╏"}[b]
}

// weight is how a border looks in a junction that has only light and heavy strokes.
type weight int

const (
	absent weight = iota
	light
	bold
	weights // their number
)

func (b Border) weight() weight {
	return [...]weight{None: absent, Thin: light, Heavy: bold, Double: light, Broken: bold}[b]
}

// junctions has a character for each way in which four borders meet. Its index is a number in base 3, whose
// digits are the weights of the borders that go up, right, down and left. For example ┠ is bold, light,
// bold, absent: 2120 in base 3, or 69. The first character only fills its place.
const junctions = "" +
	"•╴╸╷┐┑╻┒┓" + "╶─╾┌┬┭┎┰┱" + "╺╼━┍┮┯┏┲┳" +
	"╵┘┙│┤┥╽┧┪" + "└┴┵├┼┽┟╁╅" + "┕┶┷┝┾┿┢╆╈" +
	"╹┚┛╿┦┩┃┨┫" + "┖┸┹┞╀╃┠╂╉" + "┗┺┻┡╄╇┣╊╋"

// doubleJunctions is indexed in the same order in base 2, with a 1 for each double border.
const doubleJunctions = "╬═║╗═╪╔╦║╝╫╣╚╩╠╬"

// Junction returns the character at which four borders meet.
func Junction(cs canvas.Charset, up, right, down, left Border) string {
	index, doubleIndex := 0, 0
	hasBold := false
	for _, b := range [...]Border{up, right, down, left} {
		index = index*int(weights) + int(b.weight())
		doubleIndex *= 2
		if b == Double {
			doubleIndex++
		}
		hasBold = hasBold || b.weight() == bold
	}
	switch {
	case index == 0:
		return " "
	case doubleIndex != 0 && !hasBold: // No character joins double and heavy lines.
		return cs.Pick(boxCharacter(doubleJunctions, doubleIndex), "*")
	case cs == canvas.Unicode:
		return boxCharacter(junctions, index)
	case up == Heavy && down == Heavy && left != Heavy && right != Heavy:
		return "|"
	case left == Heavy && right == Heavy && up != Heavy && down != Heavy:
		return "="
	default:
		return "+"
	}
}
