package editor

import (
	"cmp"
	"slices"
	"strconv"

	"oddoku/puzzles"
	"oddoku/tui/internal/grid"
	"oddoku/tui/internal/moves"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/prose"
)

const longestPill = 3

// linePen traces from cell to cell. An arrow is a line whose first cells are its bulb.
type linePen struct {
	spotPen
	cells          []puzzles.Cell // so far
	bulb           int            // how many of them; 0 unless it is an arrow
	borrowed       int            // how many came from the arrow that it branches off
	lettingGoMakes bool
}

func (p *linePen) started() bool       { return len(p.cells) > 0 }
func (p *linePen) reset()              { *p = linePen{spotPen: p.spotPen} }
func (p *linePen) light(s *grid.Scene) { s.Light(grid.Selected, p.cells...) }
func (p *linePen) isArrow() bool       { return p.tool.rule.Shape() == puzzles.OnArrow }

func (p *linePen) mode() part.Mode {
	if p.started() {
		return part.Tracing
	}
	return part.Lines
}

// tip is the cell that the line goes on from. Any cell of a pill can be that.
func (p *linePen) tip() puzzles.Cell {
	if len(p.cells) == p.bulb && slices.Contains(p.cells, p.cursor()) {
		return p.cursor()
	}
	return p.cells[len(p.cells)-1]
}

// draft is the line so far, or else the one under the cursor.
func (p *linePen) draft() puzzles.Clue {
	if !p.started() {
		old, _ := moves.ClueAt(p.tool.screen.Puzzle(), p.tool.rule, p.cursor())
		old.Rule = p.tool.rule
		return old
	}
	clue := p.at(p.cells...)
	clue.Head = p.bulb
	return clue
}

// start begins at the cursor. On an arrow it begins a branch, which shares the way there.
func (p *linePen) start() {
	if p.started() {
		return
	}
	if old := p.draft(); old.Head > 0 {
		p.borrowed = max(old.Head, 1+slices.Index(old.Cells, p.cursor()))
		p.cells = slices.Clone(old.Cells[:p.borrowed])
		p.bulb = old.Head
	} else {
		p.startAfresh()
	}
}

func (p *linePen) startAfresh() {
	p.cells, p.bulb, p.borrowed = []puzzles.Cell{p.cursor()}, p.at(p.cursor()).Head, 0
}

func (p *linePen) space() {
	switch {
	case !p.started():
		p.start()
	case len(p.cells) == p.borrowed:
		p.startAfresh()
	case p.isArrow():
		p.makePill()
	}
}

// makePill turns all that is traced into the bulb, which is read in reading order.
func (p *linePen) makePill() {
	pill := slices.Clone(p.cells)
	if pill[0].Compare(pill[len(pill)-1]) > 0 {
		slices.Reverse(pill)
	}
	if len(pill) > longestPill {
		p.tool.screen.Say(part.Warning, "A pill has at most "+strconv.Itoa(longestPill)+" cells.", "`enter` makes the arrow.")
		return
	}
	p.cells = pill
	p.bulb = len(pill)
}

func (p *linePen) move(step puzzles.Cell) {
	switch {
	case p.started():
		p.sweep(step)
	case len(p.draft().Cells) == 0 || p.leave(): // a number typed off any line is for the next
		p.tool.screen.MoveCursor(wrapped(plus(p.cursor(), step), p.size()))
	}
}

// sweep traces one cell on, and stops at the edge of the grid.
func (p *linePen) sweep(step puzzles.Cell) {
	p.start()
	if to := plus(p.tip(), step); to.Within(p.size()) {
		p.extend(to)
	}
}

// extend adds a cell that touches the tip. Going back the way it came takes that step back.
func (p *linePen) extend(to puzzles.Cell) {
	switch last := len(p.cells) - 1; {
	case last <= p.bulb && slices.Contains(p.cells[:p.bulb], to):
		p.cells = p.cells[:p.bulb]
	case last > 0 && p.cells[last-1] == to:
		p.cells = p.cells[:last]
	default:
		p.cells = append(p.cells, to)
	}
	p.borrowed = min(p.borrowed, len(p.cells))
	p.tool.screen.MoveCursor(to)
}

func (p *linePen) back() {
	if !p.started() {
		p.tool.screen.Say(part.Neutral, "No line is being traced.", "`delete` removes the one under the cursor.")
		return
	}
	p.cells = p.cells[:len(p.cells)-1]
	p.bulb, p.borrowed = min(p.bulb, len(p.cells)), min(p.borrowed, len(p.cells))
	if p.started() {
		p.tool.screen.MoveCursor(p.tip())
	}
}

func (p *linePen) enter() {
	if p.started() && len(p.cells) <= max(1, p.bulb) {
		p.tool.screen.Say(part.Warning, "The "+p.tool.rule.Noun()+" has no line yet.", "The `arrows` trace it.")
	} else {
		p.tool.finish()
	}
}

// click goes on with the line, or moves its start if that is all there is. A stray click loses no work.
func (p *linePen) click(at Place) {
	switch c := at.Cell; {
	case !c.Within(p.size()):
	case p.started() && c == p.tip():
		p.lettingGoMakes = len(p.cells) > max(1, p.bulb, p.borrowed)
	case p.started() && c.Touches(p.tip()):
		p.extend(c)
	case len(p.cells) > max(1, p.borrowed):
		p.tool.screen.Say(part.Warning, c.String()+" does not touch the end of the line.", "`enter` makes the line, `esc` drops it.")
	default:
		p.reset()
		p.aim(at)
		p.start()
	}
}

// drag fills in the cells that a quick mouse has jumped over.
func (p *linePen) drag(to puzzles.Cell) {
	p.start()
	for c := p.tip(); c != to; p.extend(c) {
		c = plus(c, puzzles.Cell{Row: cmp.Compare(to.Row, c.Row), Col: cmp.Compare(to.Col, c.Col)})
	}
	p.lettingGoMakes = len(p.cells) > max(1, p.bulb)
}

func (p *linePen) release() {
	if p.lettingGoMakes {
		p.lettingGoMakes = false
		p.enter()
	}
}

func (p *linePen) where() string {
	if p.bulb > 1 {
		return "a pill of " + strconv.Itoa(p.bulb) + ", then " + prose.Count(len(p.cells)-p.bulb, "cell")
	}
	return prose.Count(len(p.cells), "cell")
}

func (p *linePen) advice() string {
	const trace = "The `arrows` trace it; `7` `9` `1` `3` step diagonally, as on a keypad."
	switch {
	case !p.started() && p.isArrow():
		return "Press `space` on its bulb, or on an arrow to branch off, and trace."
	case !p.started():
		return "Press `space` on its first cell, and trace."
	case len(p.cells) == p.borrowed:
		return "This is a branch; `space` starts a new bulb instead. " + trace
	case p.isArrow() && p.bulb < len(p.cells) && len(p.cells) <= longestPill:
		return trace + " `space` makes these cells a pill."
	default:
		return trace
	}
}

func (p *linePen) usefulKeys() []string {
	if p.started() {
		return []string{"7"}
	}
	return []string{"space"}
}
