package pen

import (
	"oddoku/puzzles"
	"oddoku/tui/internal/editor/nav"
	"oddoku/tui/internal/grid"
	"oddoku/tui/internal/part"
)

// spotPen puts a clue on the cursor's cell, or on the corner or square whose top left cell that is. It has
// no state but the cursor. Space and a click put the clue on or take it off.
type spotPen struct{ base }

func (p *spotPen) Draft() puzzles.Clue { return p.clueOn(p.cursor()) }

func (*spotPen) Mode() part.Mode               { return part.Spots }
func (p *spotPen) ShiftMove(step puzzles.Cell) { p.Move(step) }
func (p *spotPen) Space()                      { p.maker.Toggle() }

func (p *spotPen) Aim(at nav.Place) bool {
	if at.IsCorner() && p.maker.Rule().Shape() == puzzles.OnCorner {
		at.Cell = at.Around[0]
	}
	return p.base.Aim(at)
}

func (p *spotPen) Click(at nav.Place) { p.toggleAt(at, p) }

// toggleAt is a click of a pen that needs only one to choose its place.
func (b base) toggleAt(at nav.Place, pen Mouse) {
	if !b.tryToLeave() {
		return
	}
	if pen.Aim(at) {
		b.maker.Toggle()
	}
}

// Light shows the cells of a corner or a square, if they are all on the grid.
func (p *spotPen) Light(s *grid.Scene) {
	cells := p.Draft().Cells
	if len(cells) > 1 && p.isOnGrid(cells[len(cells)-1]) {
		s.Light(grid.Selected, cells...)
	}
}

func (p *spotPen) Where() string { return p.cursor().String() }

func (p *spotPen) Advice() string {
	if p.maker.Rule().Shape() == puzzles.OnCell {
		return "Move to its cell."
	}
	return "Move to its top left cell."
}

func (p *spotPen) UsefulKeys() []string {
	if p.maker.NeedsLabel() {
		return nil
	}
	return []string{"space"}
}
