package editor

import (
	"slices"

	"oddoku/puzzles"
	"oddoku/tui/internal/part"
)

// edgePen points from the cursor at one of its sides.
type edgePen struct {
	spotPen
	side int // in sides; at the rim of the grid, the next that has a neighbour is taken
}

// sides go clockwise from the right.
func sides() []puzzles.Cell { return []puzzles.Cell{{Col: 1}, {Row: 1}, {Col: -1}, {Row: -1}} }

func (*edgePen) mode() part.Mode      { return part.Edges }
func (*edgePen) usefulKeys() []string { return []string{"space", "shift+up"} }
func (*edgePen) advice() string {
	return "Click its edge, or move beside it; `space` turns to another side."
}
func (p *edgePen) where() string { return p.cursor().String() + " and " + p.other().String() }
func (p *edgePen) other() puzzles.Cell {
	return plus(p.cursor(), sides()[p.facing()])
}
func (p *edgePen) space() { p.side = (p.facing() + 1) % len(sides()) }

func (p *edgePen) facing() int {
	side := p.side
	for !plus(p.cursor(), sides()[side]).Within(p.size()) {
		side = (side + 1) % len(sides())
	}
	return side
}

func (p *edgePen) draft() puzzles.Clue { return p.at(inReadingOrder(p.cursor(), p.other())...) }

func (p *edgePen) sweep(step puzzles.Cell) {
	if !plus(p.cursor(), step).Within(p.size()) {
		p.tool.screen.Say(part.Warning, "There is no cell on that side.", "")
		return
	}
	p.side = slices.Index(sides(), step)
	if !p.tool.needsLabel() {
		p.tool.finish()
	}
}

func (p *edgePen) aim(at Place) bool {
	if len(at.Around) != 2 {
		p.spotPen.aim(at)
		return false
	}
	p.tool.screen.MoveCursor(at.Around[0])
	p.side = slices.Index(sides(), minus(at.Around[1], at.Around[0]))
	return true
}

// drag crosses an edge, which serves where the grid is drawn with no lines to click on.
func (p *edgePen) drag(to puzzles.Cell) {
	if from := p.cursor(); from.Beside(to) && p.leave() {
		p.tool.screen.MoveCursor(to)
		p.sweep(minus(from, to))
	}
}
