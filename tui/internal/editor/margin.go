package editor

import (
	"slices"

	"oddoku/puzzles"
	"oddoku/tui/internal/grid"
	"oddoku/tui/internal/part"
)

// marginPen steps out of the grid. The board's cursor waits on the nearest cell.
type marginPen struct {
	spotPen
	out   puzzles.Cell // the way from there
	turns int          // among the ways back in
}

func (*marginPen) mode() part.Mode { return part.Margins }
func (p *marginPen) slants() bool  { return p.tool.rule.Shape() == puzzles.OnSlant }

// spot is where the pen is. It is back in the grid once something else has moved the cursor.
func (p *marginPen) spot() puzzles.Cell {
	if spot := plus(p.cursor(), p.out); p.nearest(spot) == p.cursor() {
		return spot
	}
	return p.cursor()
}

func (p *marginPen) nearest(c puzzles.Cell) puzzles.Cell { return clamped(c, 0, p.size()-1) }

// choices lists the clues that can look into the grid from a place.
func (p *marginPen) choices(from puzzles.Cell) (clues []puzzles.Clue) {
	steps := sides()
	if p.slants() {
		steps = []puzzles.Cell{{Row: 1, Col: 1}, {Row: 1, Col: -1}, {Row: -1, Col: 1}, {Row: -1, Col: -1}}
	}
	for _, step := range steps {
		if first := plus(from, step); first.Within(p.size()) && !from.Within(p.size()) {
			clues = append(clues, p.at(from, first))
		}
	}
	return clues
}

func (p *marginPen) draft() puzzles.Clue {
	choices := p.choices(p.spot())
	if len(choices) == 0 {
		return puzzles.Clue{Rule: p.tool.rule}
	}
	return choices[p.turns%len(choices)]
}

// goTo faces the way of any clue that is there.
func (p *marginPen) goTo(to puzzles.Cell) {
	p.tool.screen.MoveCursor(p.nearest(to))
	p.out = minus(to, p.cursor())
	for _, old := range p.tool.screen.Puzzle().AllClues() {
		along := func(c puzzles.Clue) bool { return c.Rule == old.Rule && slices.Equal(c.Cells, old.Cells) }
		if i := slices.IndexFunc(p.choices(to), along); i >= 0 {
			p.turns = i
		}
	}
}

func (p *marginPen) move(step puzzles.Cell) { p.travel(step, 1) }

func (p *marginPen) sweep(step puzzles.Cell) { p.travel(step, p.size()+1) }

func (p *marginPen) travel(step puzzles.Cell, far int) {
	if !p.leave() {
		return
	}
	to := clamped(plus(p.spot(), puzzles.Cell{Row: far * step.Row, Col: far * step.Col}), -1, p.size())
	if !to.Within(p.size()) && p.choices(to) == nil { // a corner, so go round it
		to = plus(p.nearest(to), step)
	}
	p.goTo(to)
}

func (p *marginPen) space() {
	if len(p.choices(p.spot())) > 1 {
		p.turns++
	} else {
		p.enter()
	}
}

func (p *marginPen) aim(at Place) bool {
	if !at.Cell.Within(p.size()) && p.choices(at.Cell) == nil {
		return false
	}
	p.goTo(at.Cell)
	return true
}

// click turns a diagonal if the pen is there already.
func (p *marginPen) click(at Place) {
	if at.Cell == p.spot() {
		p.turns++
	} else if p.leave() {
		p.aim(at)
	}
}

func (p *marginPen) light(s *grid.Scene) {
	s.Light(grid.Selected, p.draft().Cells...)
	s.Margins = true
	if spot := p.spot(); !spot.Within(p.size()) {
		s.Spot = &spot
	}
}

func (p *marginPen) where() string {
	switch draft := p.draft(); {
	case len(draft.Cells) == 0:
		return "in the margin"
	case len(draft.Cells) == 1:
		return draft.First().String()
	default:
		return draft.First().String() + " to " + draft.Cells[len(draft.Cells)-1].String()
	}
}

func (p *marginPen) advice() string {
	switch len(p.choices(p.spot())) {
	case 0:
		return "Step out of the grid with the `arrows`."
	case 1:
		return ""
	default:
		return "`space` turns it."
	}
}

func (p *marginPen) usefulKeys() []string {
	if p.slants() {
		return []string{"space"}
	}
	return []string{"shift+up"}
}
