package grid

import (
	"slices"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/theme"
)

// isLine reports whether clues of a shape run from cell to cell.
func isLine(shape puzzles.ClueShape) bool { return shape == puzzles.OnLine || shape == puzzles.OnArrow }

// isTraced reports whether clues of a shape are drawn across the grid lines, as a thermometer or a dot is,
// and not by means of them, as a cage is.
func isTraced(shape puzzles.ClueShape) bool {
	return isLine(shape) || shape == puzzles.OnEdge || shape == puzzles.OnCorner
}

// isInMargin reports whether clues of a shape are written outside the grid.
func isInMargin(shape puzzles.ClueShape) bool {
	return shape == puzzles.OnSide || shape == puzzles.OnSlant
}

// StandsAt reports whether a clue is written at a place in the margin.
func StandsAt(c puzzles.Clue, place puzzles.Cell) bool {
	return isInMargin(c.Rule.Shape()) && c.Margin() == place
}

// lookOf returns a rule's look as text can carry it out. An equals sign is respelled, because among
// box-drawing characters it would be taken for a piece of line.
func lookOf(cs canvas.Charset, r puzzles.Rule) puzzles.Look {
	look := r.Look()
	if look.Letter == "=" {
		look.Letter = cs.Pick("Σ", "S")
	}
	return look
}

// styledClue is a clue with all that it takes to draw it.
type styledClue struct {
	puzzles.Clue
	shape puzzles.ClueShape
	look  puzzles.Look
	label string // its number or digits, or "" if it shows none
	pen   theme.Pen
	lit   bool
}

// level says which of two lines lies on top: the one with the higher level.
type level int

const (
	thickLevel level = iota
	thinLevel
	litLevel
)

func (c *styledClue) level() level {
	switch {
	case c.lit:
		return litLevel
	case c.look.Ink == puzzles.Thin:
		return thinLevel
	default:
		return thickLevel
	}
}

// bulbAndPath returns the cells under a line's first cap, and the path that leaves them. The path starts on
// the cell of the bulb that it leaves from: one that shares a side with the next cell if there is one, and
// else one that shares a corner. Only an arrow can have a bulb of several cells, which is called a pill.
func (c *styledClue) bulbAndPath() (bulb, path []puzzles.Cell) {
	head := max(1, min(c.Head, len(c.Cells)))
	bulb, rest := c.Cells[:head], c.Cells[head:]
	from := bulb[head-1]
	if len(rest) > 0 {
		for _, cell := range bulb {
			if cell.Beside(rest[0]) || !from.Touches(rest[0]) {
				from = cell
			}
		}
	}
	return bulb, append([]puzzles.Cell{from}, rest...)
}

// mergesWith reports whether two broad lines would look like one, because they have the same colour and
// meet or cross. Branches from one start are meant to.
func (c *styledClue) mergesWith(other *styledClue) bool {
	bothBroad := isLine(c.shape) && isLine(other.shape) && other.look.Ink != puzzles.Thin
	if !bothBroad || c.pen.Band != other.pen.Band || c.Cells[0] == other.Cells[0] {
		return false
	}
	onOther := func(row, col int) bool { return slices.Contains(other.Cells, puzzles.Cell{Row: row, Col: col}) }
	from := c.Cells[0]
	for _, to := range c.Cells {
		// A diagonal step crosses a line that has the two cells on either side of the step.
		if onOther(to.Row, to.Col) || onOther(from.Row, to.Col) && onOther(to.Row, from.Col) {
			return true
		}
		from = to
	}
	return false
}
