package pen

import (
	"oddoku/puzzles"
	"oddoku/tui/internal/editor/nav"
	"oddoku/tui/internal/grid"
	"oddoku/tui/internal/part"
)

// twinPen selects some cells as a groupPen does, and then carries a copy of them with the cursor:
//
//	           ───── Enter ────▶            Enter, Space, or a click on the cursor
//	selecting                    carrying ─────────────────────────────────────────▶ made
//	           ◀── Backspace ───
type twinPen struct {
	groupPen
	carrying bool
	grip     puzzles.Cell // where the cursor was when the copy was picked up
}

func (p *twinPen) Reset() {
	p.groupPen.Reset()
	p.carrying = false
}

// copied returns the cells of the copy, some of which may be off the grid.
func (p *twinPen) copied() []puzzles.Cell {
	shift := nav.Offset(p.grip, p.cursor())
	cells := inReadingOrder(p.selected...)
	for i, c := range cells {
		cells[i] = nav.Add(c, shift)
	}
	return cells
}

func (p *twinPen) Draft() puzzles.Clue {
	if !p.carrying {
		return p.nowhere()
	}
	return p.clueOn(append(inReadingOrder(p.selected...), p.copied()...)...)
}

func (p *twinPen) Enter() {
	switch {
	case !p.carrying:
		p.pickUpCopy()
	case p.cursor() == p.grip:
		p.screen.Say(part.Warning, "The copy is still on the cells themselves.", "The `arrows` move it.")
	default:
		p.maker.Make()
	}
}

// pickUpCopy starts to carry the selected cells, or the cursor's if there are none.
func (p *twinPen) pickUpCopy() {
	if !p.Started() {
		p.selected = []puzzles.Cell{p.cursor()}
	}
	p.carrying = true
	p.grip = p.cursor()
}

func (p *twinPen) Space() {
	if p.carrying {
		p.Enter()
	} else {
		p.groupPen.Space()
	}
}

func (p *twinPen) Backspace() {
	if p.carrying {
		p.carrying = false
	} else {
		p.groupPen.Backspace()
	}
}

func (p *twinPen) ShiftMove(step puzzles.Cell) { p.Drag(p.neighbour(step)) }

func (p *twinPen) Drag(to puzzles.Cell) {
	if p.carrying {
		p.screen.MoveCursor(to)
	} else {
		p.groupPen.Drag(to)
	}
}

// Click moves the copy, and puts it down if it is there already.
func (p *twinPen) Click(at nav.Place) {
	if !p.carrying {
		p.groupPen.Click(at)
		return
	}
	wasThere := at.Cell == p.cursor()
	p.Aim(at)
	if wasThere {
		p.Enter()
	}
}

func (p *twinPen) Light(s *grid.Scene) {
	p.groupPen.Light(s)
	if !p.carrying {
		return
	}
	for _, c := range p.copied() {
		if p.isOnGrid(c) {
			s.Light(grid.Selected, c)
		}
	}
}

func (p *twinPen) Advice() string {
	if p.carrying {
		return "Move the copy with the `arrows`."
	}
	return "Select one shape with `space` or `shift+arrows`, press `enter`, and move its copy."
}
