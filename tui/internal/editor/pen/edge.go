package pen

import (
	"slices"

	"oddoku/puzzles"
	"oddoku/tui/internal/editor/nav"
	"oddoku/tui/internal/grid"
	"oddoku/tui/internal/part"
)

// edgePen points from the cursor at one of its four sides, which is its only state. Space turns it clockwise.
// Shift and an arrow turn it that way, and make the clue at once unless that needs a label.
type edgePen struct {
	base
	side int // an index into sides
}

// facing returns the side that the pen points at. At the rim of the grid that is the next one, clockwise,
// that has a neighbour.
func (p *edgePen) facing() int {
	side := p.side
	for !p.isOnGrid(nav.Add(p.cursor(), sides()[side])) {
		side = clockwise(side)
	}
	return side
}

func clockwise(side int) int { return (side + 1) % len(sides()) }

// across returns the cell on the other side of the edge.
func (p *edgePen) across() puzzles.Cell { return nav.Add(p.cursor(), sides()[p.facing()]) }

func (p *edgePen) Draft() puzzles.Clue { return p.clueOn(inReadingOrder(p.cursor(), p.across())...) }

func (*edgePen) Mode() part.Mode { return part.Edges }
func (p *edgePen) Space()        { p.side = clockwise(p.facing()) }

func (p *edgePen) ShiftMove(step puzzles.Cell) {
	if !p.isOnGrid(nav.Add(p.cursor(), step)) {
		p.screen.Say(part.Warning, "There is no cell on that side.", "")
		return
	}
	p.side = slices.Index(sides(), step)
	if !p.maker.NeedsLabel() {
		p.maker.Make()
	}
}

// Aim only moves the cursor if the mouse is not on an edge.
func (p *edgePen) Aim(at nav.Place) bool {
	if !at.IsEdge() {
		p.base.Aim(at)
		return false
	}
	first, second := at.Around[0], at.Around[1]
	p.screen.MoveCursor(first)
	p.side = slices.Index(sides(), nav.Offset(first, second))
	return true
}

func (p *edgePen) Click(at nav.Place) { p.toggleAt(at, p) }

// Drag puts the clue on the edge that it crosses, which serves where the grid has no lines to click on.
func (p *edgePen) Drag(to puzzles.Cell) {
	from := p.cursor()
	if !from.Beside(to) {
		return
	}
	if p.tryToLeave() {
		p.screen.MoveCursor(to)
		p.ShiftMove(nav.Offset(to, from))
	}
}

func (p *edgePen) Light(s *grid.Scene) { s.Light(grid.Selected, p.cursor(), p.across()) }
func (p *edgePen) Where() string       { return p.cursor().String() + " and " + p.across().String() }
func (*edgePen) UsefulKeys() []string  { return []string{"space", "shift+up"} }

func (*edgePen) Advice() string {
	return "Click its edge, or move beside it; `space` turns to another side."
}
