package editor

import (
	"slices"

	"oddoku/puzzles"
	"oddoku/tui/internal/grid"
	"oddoku/tui/internal/moves"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/prose"
)

// groupPen selects any cells.
type groupPen struct {
	spotPen
	selection []puzzles.Cell // in the order chosen
}

func (*groupPen) mode() part.Mode       { return part.Groups }
func (*groupPen) usefulKeys() []string  { return []string{"space"} }
func (*groupPen) advice() string        { return "Select cells with `space` or `shift+arrows`." }
func (p *groupPen) started() bool       { return len(p.selection) > 0 }
func (p *groupPen) reset()              { p.selection = nil }
func (p *groupPen) where() string       { return prose.Count(len(p.selection), "cell") }
func (p *groupPen) light(s *grid.Scene) { s.Light(grid.Selected, p.selection...) }

// draft is of the selection, or else of the group or the cell under the cursor.
func (p *groupPen) draft() puzzles.Clue {
	if p.started() {
		return p.at(inReadingOrder(p.selection...)...)
	}
	if old, ok := moves.ClueAt(p.tool.screen.Puzzle(), p.tool.rule, p.cursor()); ok {
		return p.at(old.Cells...)
	}
	return p.at(p.cursor())
}

// move keeps the label, which may be typed before all the cells are chosen.
func (p *groupPen) move(step puzzles.Cell) {
	p.tool.screen.MoveCursor(wrapped(plus(p.cursor(), step), p.size()))
}

func (p *groupPen) sweep(step puzzles.Cell) { p.drag(wrapped(plus(p.cursor(), step), p.size())) }

func (p *groupPen) drag(to puzzles.Cell) {
	for _, c := range [...]puzzles.Cell{p.cursor(), to} {
		if !slices.Contains(p.selection, c) {
			p.selection = append(p.selection, c)
		}
	}
	p.tool.screen.MoveCursor(to)
}

func (p *groupPen) click(at Place) {
	if p.aim(at) {
		p.space()
	}
}

func (p *groupPen) space() {
	if i := slices.Index(p.selection, p.cursor()); i >= 0 {
		p.selection = slices.Delete(p.selection, i, i+1)
	} else {
		p.selection = append(p.selection, p.cursor())
	}
}

func (p *groupPen) back() {
	if p.started() {
		p.selection = p.selection[:len(p.selection)-1]
	} else {
		p.tool.remove()
	}
}

func (p *groupPen) enter() {
	numbered := p.tool.takesFigures()
	first := p.draft().First()
	if !numbered && len(p.selection) < 2 {
		p.tool.screen.Say(part.Warning, "The "+p.tool.rule.Noun()+" needs two cells or more.", "`space` selects one.")
	} else if typed := p.tool.label != ""; p.tool.finish() && typed {
		p.moveOn(first)
	}
}

// moveOn goes to the first later cell that is in no such group, as numbered groups usually tile the grid.
func (p *groupPen) moveOn(from puzzles.Cell) {
	puzzle := p.tool.screen.Puzzle()
	for c := range puzzle.Cells() {
		if c.Compare(from) <= 0 {
			continue
		}
		if _, taken := moves.ClueAt(puzzle, p.tool.rule, c); !taken {
			p.tool.screen.MoveCursor(c)
			return
		}
	}
}

// twinPen selects some cells, and then carries a copy of them with the cursor.
type twinPen struct {
	groupPen
	carrying bool
	grip     puzzles.Cell // where the copy was picked up
}

func (p *twinPen) reset() { p.selection, p.carrying = nil, false }

func (p *twinPen) twins() (cells []puzzles.Cell) {
	for _, c := range inReadingOrder(p.selection...) {
		cells = append(cells, plus(c, minus(p.cursor(), p.grip)))
	}
	return cells
}

func (p *twinPen) draft() puzzles.Clue {
	if !p.carrying {
		return puzzles.Clue{Rule: p.tool.rule}
	}
	return p.at(append(inReadingOrder(p.selection...), p.twins()...)...)
}

func (p *twinPen) enter() {
	switch {
	case !p.carrying:
		if !p.started() {
			p.space()
		}
		p.carrying, p.grip = true, p.cursor()
	case p.cursor() == p.grip:
		p.tool.screen.Say(part.Warning, "The copy is still on the cells themselves.", "The `arrows` move it.")
	default:
		p.tool.finish()
	}
}

func (p *twinPen) space() {
	if p.carrying {
		p.enter()
	} else {
		p.groupPen.space()
	}
}

func (p *twinPen) back() {
	if p.carrying {
		p.carrying = false
	} else {
		p.groupPen.back()
	}
}

func (p *twinPen) sweep(step puzzles.Cell) { p.drag(wrapped(plus(p.cursor(), step), p.size())) }

func (p *twinPen) drag(to puzzles.Cell) {
	if p.carrying {
		p.tool.screen.MoveCursor(to)
	} else {
		p.groupPen.drag(to)
	}
}

// click moves the copy, and puts it down if it is there already.
func (p *twinPen) click(at Place) {
	if again := at.Cell == p.cursor(); p.aim(at) && (again || !p.carrying) {
		p.space()
	}
}

func (p *twinPen) light(s *grid.Scene) {
	p.groupPen.light(s)
	if p.carrying {
		s.Light(grid.Selected, slices.DeleteFunc(p.twins(), func(c puzzles.Cell) bool { return !c.Within(p.size()) })...)
	}
}

func (p *twinPen) advice() string {
	if p.carrying {
		return "Move the copy with the `arrows`."
	}
	return "Select one shape with `space` or `shift+arrows`, press `enter`, and move its copy."
}
