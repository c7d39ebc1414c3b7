package glyph

import (
	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
)

// Cap returns the character for the end of a line, or for a clue in one cell. Only an arrowhead shows the
// direction in which the line is heading.
func Cap(cs canvas.Charset, kind puzzles.Cap, heading Directions) string {
	switch kind {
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
		return arrowhead(cs, heading)
	default:
		return cs.Pick("◉", "@")
	}
}

func arrowhead(cs canvas.Charset, heading Directions) string {
	switch heading {
	case North:
		return cs.Pick("▲", "^")
	case NorthEast:
		return cs.Pick("◥", "^")
	case East:
		return cs.Pick("►", ">")
	case SouthEast:
		return cs.Pick("◢", "v")
	case South:
		return cs.Pick("▼", "v")
	case SouthWest:
		return cs.Pick("◣", "v")
	case NorthWest:
		return cs.Pick("◤", "^")
	default:
		return cs.Pick("◄", "<")
	}
}

// Chevrons returns the characters that stand on both sides of a digit for an inward cap, ›5‹, or for an
// outward one, ‹5›. They are empty for any other cap.
func Chevrons(cs canvas.Charset, kind puzzles.Cap) (left, right string) {
	less, greater := cs.Pick("‹", "<"), cs.Pick("›", ">")
	switch kind {
	case puzzles.Inward:
		return greater, less
	case puzzles.Outward:
		return less, greater
	default:
		return "", ""
	}
}

// Outline returns the pieces of a ring or a diamond that is drawn around a digit, by row and column. The
// middle row and the middle column are repeated to fill the space.
func Outline(cs canvas.Charset, kind puzzles.Cap) [3][3]string {
	switch {
	case kind == puzzles.Diamond && cs == canvas.ASCII:
		return [3][3]string{
			{`/`, `"`, `\`},
			{`<`, ` `, `>`},
			{`\`, `_`, `/`},
		}
	case kind == puzzles.Diamond:
		return [3][3]string{
			{"╱", "‾", "╲"},
			{"‹", " ", "›"},
			{"╲", "_", "╱"},
		}
	case cs == canvas.ASCII:
		return [3][3]string{
			{".", "-", "."},
			{"|", " ", "|"},
			{"'", "-", "'"},
		}
	default:
		return [3][3]string{
			{"╭", "─", "╮"},
			{"│", " ", "│"},
			{"╰", "─", "╯"},
		}
	}
}

// Dot returns the character for a cap on an edge, which must not be taken for the end of a line.
func Dot(cs canvas.Charset, kind puzzles.Cap) string {
	if kind == puzzles.Ring {
		return cs.Pick("○", "o")
	}
	return cs.Pick("●", "@")
}

// MarginText spells a clue in the margin, which is its label with its cap: 12, (12), [3], ↙12 or 12↘.
func MarginText(cs canvas.Charset, c puzzles.Clue, label string) string {
	switch c.Rule.Look().First {
	case puzzles.Ring:
		return "(" + label + ")"
	case puzzles.Square:
		return "[" + label + "]"
	case puzzles.Arrowhead:
		return withDiagonalArrow(cs, label, c.Step())
	default:
		return label
	}
}

// withDiagonalArrow adds an arrow to a label, on the side to which it points.
func withDiagonalArrow(cs canvas.Charset, label string, step puzzles.Cell) string {
	switch step {
	case puzzles.Cell{Row: -1, Col: -1}:
		return cs.Pick("↖", `\`) + label
	case puzzles.Cell{Row: 1, Col: -1}:
		return cs.Pick("↙", "/") + label
	case puzzles.Cell{Row: -1, Col: 1}:
		return label + cs.Pick("↗", "/")
	case puzzles.Cell{Row: 1, Col: 1}:
		return label + cs.Pick("↘", `\`)
	default:
		return label
	}
}
