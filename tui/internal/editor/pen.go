package editor

import (
	"oddoku/puzzles"
	"oddoku/tui/internal/grid"
	"oddoku/tui/internal/part"
)

// pen chooses the cells of a clue. It knows a shape, and never a rule.
type pen interface {
	mode() part.Mode
	draft() puzzles.Clue // that Enter would make, but for its label; it may have no cells
	started() bool       // it holds cells that would be lost
	reset()

	move(step puzzles.Cell)  // an arrow
	sweep(step puzzles.Cell) // with Shift
	space()
	enter()
	back()

	aim(Place) bool // goes there, if it can
	click(Place)
	drag(to puzzles.Cell)
	release()

	light(*grid.Scene)
	where() string  // after the rule's title
	advice() string // on choosing the cells
	usefulKeys() []string
}

func (t *clueTool) newPen(shape puzzles.ClueShape) pen {
	spot := spotPen{t}
	switch shape {
	case puzzles.OnEdge:
		return &edgePen{spotPen: spot}
	case puzzles.OnSide, puzzles.OnSlant:
		return &marginPen{spotPen: spot}
	case puzzles.OnGroup:
		return &groupPen{spotPen: spot}
	case puzzles.OnTwins:
		return &twinPen{groupPen: groupPen{spotPen: spot}}
	case puzzles.OnLine, puzzles.OnArrow:
		return &linePen{spotPen: spot}
	default:
		return spot
	}
}

// spotPen puts a clue on the cursor's cell, or on the corner or square that
// starts there. The other pens embed it, and override what they do otherwise.
type spotPen struct{ tool *clueTool }

func (p spotPen) cursor() puzzles.Cell { return p.tool.screen.Cursor() }
func (p spotPen) size() int            { return p.tool.screen.Size() }

func (p spotPen) at(cells ...puzzles.Cell) puzzles.Clue { return p.tool.rule.At(p.size(), cells...) }

// leave makes the clue whose label has been typed, and reports whether the pen may move on.
func (p spotPen) leave() bool { return p.tool.label == "" || p.tool.finish() }

func (spotPen) mode() part.Mode           { return part.Spots }
func (p spotPen) draft() puzzles.Clue     { return p.at(p.cursor()) }
func (spotPen) started() bool             { return false }
func (spotPen) reset()                    {}
func (p spotPen) sweep(step puzzles.Cell) { p.move(step) }
func (p spotPen) space()                  { p.tool.toggle() }
func (p spotPen) enter()                  { p.tool.finish() }
func (p spotPen) back()                   { p.tool.remove() }
func (spotPen) drag(puzzles.Cell)         {}
func (spotPen) release()                  {}
func (p spotPen) where() string           { return p.cursor().String() }

func (p spotPen) move(step puzzles.Cell) {
	if p.leave() {
		p.tool.screen.MoveCursor(wrapped(plus(p.cursor(), step), p.size()))
	}
}

func (p spotPen) aim(at Place) bool {
	if len(at.Around) == 4 && p.tool.rule.Shape() == puzzles.OnCorner {
		at.Cell = at.Around[0]
	}
	if !at.Cell.Within(p.size()) {
		return false
	}
	p.tool.screen.MoveCursor(at.Cell)
	return true
}

func (p spotPen) click(at Place) {
	if p.leave() && p.tool.pen.aim(at) {
		p.tool.toggle()
	}
}

func (p spotPen) light(s *grid.Scene) {
	if cells := p.tool.pen.draft().Cells; len(cells) > 1 && cells[len(cells)-1].Within(p.size()) {
		s.Light(grid.Selected, cells...)
	}
}

func (p spotPen) advice() string {
	if p.tool.rule.Shape() == puzzles.OnCell {
		return "Move to its cell."
	}
	return "Move to its top left cell."
}

func (p spotPen) usefulKeys() []string {
	if p.tool.needsLabel() {
		return nil
	}
	return []string{"space"}
}
