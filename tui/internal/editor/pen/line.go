package pen

import (
	"fmt"
	"slices"

	"oddoku/puzzles"
	"oddoku/tui/internal/editor/nav"
	"oddoku/tui/internal/grid"
	"oddoku/tui/internal/moves"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/prose"
)

// linePen traces a line or an arrow from cell to cell. It has two states, each with a mode of its own:
//
//	       ── Space, Shift and an arrow, a click or a drag ──▶
//	idle                                                        tracing ── Enter, or the end of a drag ──▶ made
//	       ◀────────── Backspace on the first cell ───────────
//
// While it is idle the arrows move the cursor, and its draft is the line under the cursor, so that a number
// can be typed for that. While it is tracing the arrows extend the path, and 7, 9, 1 and 3 are diagonal
// steps.
type linePen struct {
	base
	path          path // empty while the pen is idle
	makeOnRelease bool // letting go of the mouse button makes the line
}

func (p *linePen) isArrow() bool     { return p.maker.Rule().Shape() == puzzles.OnArrow }
func (p *linePen) tip() puzzles.Cell { return p.path.tip(p.cursor()) }
func (p *linePen) Started() bool     { return len(p.path.cells) > 0 }
func (p *linePen) Reset()            { *p = linePen{base: p.base} }

func (p *linePen) Draft() puzzles.Clue {
	if p.Started() {
		clue := p.clueOn(p.path.cells...)
		clue.Head = p.path.bulb
		return clue
	}
	if old, found := moves.ClueAt(p.screen.Puzzle(), p.maker.Rule(), p.cursor()); found {
		return old
	}
	return p.nowhere()
}

// start begins to trace at the cursor, unless the pen is tracing already. On an arrow it begins a branch,
// which shares the bulb and the way from there.
func (p *linePen) start() {
	if p.Started() {
		return
	}
	old := p.Draft()
	if old.Head == 0 {
		p.startAfresh()
		return
	}
	shared := max(old.Head, slices.Index(old.Cells, p.cursor())+1)
	p.path = path{cells: slices.Clone(old.Cells[:shared]), bulb: old.Head, shared: shared}
}

func (p *linePen) startAfresh() {
	p.path = path{cells: []puzzles.Cell{p.cursor()}, bulb: p.clueOn(p.cursor()).Head}
}

// traceTo extends the path, and takes the cursor along.
func (p *linePen) traceTo(c puzzles.Cell) {
	p.path.extend(c)
	p.screen.MoveCursor(c)
}

func (p *linePen) Mode() part.Mode {
	if p.Started() {
		return part.Tracing
	}
	return part.Lines
}

func (p *linePen) Move(step puzzles.Cell) {
	switch {
	case p.Started():
		p.ShiftMove(step)
	case len(p.Draft().Cells) == 0: // A number that was typed off any line is kept for the next one.
		p.screen.MoveCursor(p.neighbour(step))
	default:
		p.base.Move(step)
	}
}

// ShiftMove traces one cell on, and stops at the rim of the grid.
func (p *linePen) ShiftMove(step puzzles.Cell) {
	p.start()
	if to := nav.Add(p.tip(), step); p.isOnGrid(to) {
		p.traceTo(to)
	}
}

// Space starts to trace. Pressed again, it gives up a branch for a new bulb, or makes a pill of what is
// traced.
func (p *linePen) Space() {
	switch {
	case !p.Started():
		p.start()
	case p.path.isBareBranch():
		p.startAfresh()
	case p.isArrow() && len(p.path.cells) > longestPill:
		text := fmt.Sprintf("A pill has at most %d cells.", longestPill)
		p.screen.Say(part.Warning, text, "`enter` makes the arrow.")
	case p.isArrow():
		p.path.makePill()
	}
}

func (p *linePen) Enter() {
	if p.Started() && !p.path.hasLine() {
		p.screen.Say(part.Warning, "The "+p.maker.Rule().Noun()+" has no line yet.", "The `arrows` trace it.")
		return
	}
	p.maker.Make()
}

func (p *linePen) Backspace() {
	if !p.Started() {
		p.screen.Say(part.Neutral, "No line is being traced.", "`delete` removes the one under the cursor.")
		return
	}
	p.path.truncate(len(p.path.cells) - 1)
	if p.Started() {
		p.screen.MoveCursor(p.tip())
	}
}

// Click ends the line if it is on the tip, and extends the line if it is next to the tip. Anywhere else it
// starts a line, unless that would lose some work.
func (p *linePen) Click(at nav.Place) {
	if !p.isOnGrid(at.Cell) {
		return
	}
	switch {
	case p.Started() && at.Cell == p.tip():
		p.makeOnRelease = p.path.hasLine() && p.path.hasOwnSteps()
	case p.Started() && at.Cell.Touches(p.tip()):
		p.traceTo(at.Cell)
	case p.path.hasOwnSteps():
		text := at.Cell.String() + " does not touch the end of the line."
		p.screen.Say(part.Warning, text, "`enter` makes the line, `esc` drops it.")
	default:
		p.Reset()
		p.Aim(at)
		p.start()
	}
}

// Drag also traces the cells that a fast mouse has jumped over.
func (p *linePen) Drag(to puzzles.Cell) {
	p.start()
	c := p.tip()
	for c != to {
		c = nav.Towards(c, to)
		p.traceTo(c)
	}
	p.makeOnRelease = p.path.hasLine()
}

func (p *linePen) Release() {
	if p.makeOnRelease {
		p.makeOnRelease = false
		p.Enter()
	}
}

func (p *linePen) Light(s *grid.Scene) { s.Light(grid.Selected, p.path.cells...) }

func (p *linePen) Where() string {
	if pill := p.path.bulb; pill > 1 {
		return fmt.Sprintf("a pill of %d, then %s", pill, prose.Count(len(p.path.cells)-pill, "cell"))
	}
	return prose.Count(len(p.path.cells), "cell")
}

func (p *linePen) Advice() string {
	const trace = "The `arrows` trace it; `7` `9` `1` `3` step diagonally, as on a keypad."
	switch {
	case !p.Started() && p.isArrow():
		return "Press `space` on its bulb, or on an arrow to branch off, and trace."
	case !p.Started():
		return "Press `space` on its first cell, and trace."
	case p.path.isBareBranch():
		return "This is a branch; `space` starts a new bulb instead. " + trace
	case p.isArrow() && p.path.bulb < len(p.path.cells) && len(p.path.cells) <= longestPill:
		return trace + " `space` makes these cells a pill."
	default:
		return trace
	}
}

func (p *linePen) UsefulKeys() []string {
	if p.Started() {
		return []string{"7"}
	}
	return []string{"space"}
}
