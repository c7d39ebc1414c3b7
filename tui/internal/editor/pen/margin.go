package pen

import (
	"slices"

	"oddoku/puzzles"
	"oddoku/tui/internal/editor/nav"
	"oddoku/tui/internal/grid"
	"oddoku/tui/internal/part"
)

// marginPen can step out of the grid, into a ring of places around it. Inside the grid it has no draft. In
// the margin its draft is the row, column or diagonal that it looks along:
//
//	          ●           the pen, at row -1
//	┏━━━┯━━━┳━━━┯━━━┓
//	┃   │ ↙ ┃ C │ ↘ ┃     C is the board's cursor, which cannot leave the grid and waits on the nearest cell
//
// From most places two diagonals lead in, and Space or a second click turns from one to the other.
type marginPen struct {
	base
	out   puzzles.Cell // the step from the cursor to the pen; zero inside the grid
	turns int          // counts through the ways into the grid
}

func (p *marginPen) isDiagonal() bool { return p.maker.Rule().Shape() == puzzles.OnSlant }

// place is where the pen is. It is back in the grid once something else has moved the cursor off the rim.
func (p *marginPen) place() puzzles.Cell {
	place := nav.Add(p.cursor(), p.out)
	if p.nearestCell(place) != p.cursor() {
		return p.cursor()
	}
	return place
}

func (p *marginPen) nearestCell(c puzzles.Cell) puzzles.Cell {
	return nav.Clamp(c, 0, p.screen.Size()-1)
}

// waysIn lists the clues that can look into the grid from a place. There are none from inside it, and none
// along a row or a column from a corner of the margin.
func (p *marginPen) waysIn(from puzzles.Cell) []puzzles.Clue {
	if p.isOnGrid(from) {
		return nil
	}
	steps := sides()
	if p.isDiagonal() {
		steps = []puzzles.Cell{{Row: 1, Col: 1}, {Row: 1, Col: -1}, {Row: -1, Col: 1}, {Row: -1, Col: -1}}
	}
	var clues []puzzles.Clue
	for _, step := range steps {
		if first := nav.Add(from, step); p.isOnGrid(first) {
			clues = append(clues, p.clueOn(from, first))
		}
	}
	return clues
}

// canRestAt is false only for a corner of the margin from which no clue can look in.
func (p *marginPen) canRestAt(place puzzles.Cell) bool {
	return p.isOnGrid(place) || len(p.waysIn(place)) > 0
}

// goTo moves the pen, and turns it to face along any clue that is there.
func (p *marginPen) goTo(place puzzles.Cell) {
	p.screen.MoveCursor(p.nearestCell(place))
	p.out = nav.Offset(p.cursor(), place)
	ways := p.waysIn(place)
	for _, old := range p.screen.Puzzle().AllClues() {
		for i, way := range ways {
			if way.Rule == old.Rule && slices.Equal(way.Cells, old.Cells) {
				p.turns = i
			}
		}
	}
}

func (p *marginPen) Draft() puzzles.Clue {
	ways := p.waysIn(p.place())
	if len(ways) == 0 {
		return p.nowhere()
	}
	return ways[p.turns%len(ways)]
}

func (*marginPen) Mode() part.Mode          { return part.Margins }
func (p *marginPen) Move(step puzzles.Cell) { p.travel(step, 1) }

// ShiftMove jumps all the way to the margin.
func (p *marginPen) ShiftMove(step puzzles.Cell) { p.travel(step, p.screen.Size()+1) }

// travel takes so many steps, and stops in the margin. It goes round a corner at which it cannot rest.
func (p *marginPen) travel(step puzzles.Cell, count int) {
	if !p.tryToLeave() {
		return
	}
	to := nav.Add(p.place(), puzzles.Cell{Row: count * step.Row, Col: count * step.Col})
	to = nav.Clamp(to, -1, p.screen.Size())
	if !p.canRestAt(to) {
		to = nav.Add(p.nearestCell(to), step)
	}
	p.goTo(to)
}

func (p *marginPen) Space() {
	if len(p.waysIn(p.place())) > 1 {
		p.turns++
	} else {
		p.Enter()
	}
}

func (p *marginPen) Aim(at nav.Place) bool {
	if !p.canRestAt(at.Cell) {
		return false
	}
	p.goTo(at.Cell)
	return true
}

func (p *marginPen) Click(at nav.Place) {
	if at.Cell == p.place() {
		p.turns++
		return
	}
	if p.tryToLeave() {
		p.Aim(at)
	}
}

func (p *marginPen) Light(s *grid.Scene) {
	s.Light(grid.Selected, p.Draft().Cells...)
	s.Margins = true
	if place := p.place(); !p.isOnGrid(place) {
		s.Spot = &place
	}
}

func (p *marginPen) Where() string {
	switch draft := p.Draft(); len(draft.Cells) {
	case 0:
		return "in the margin"
	case 1:
		return draft.First().String()
	default:
		return draft.First().String() + " to " + draft.Cells[len(draft.Cells)-1].String()
	}
}

func (p *marginPen) Advice() string {
	switch len(p.waysIn(p.place())) {
	case 0:
		return "Step out of the grid with the `arrows`."
	case 1:
		return ""
	default:
		return "`space` turns it."
	}
}

func (p *marginPen) UsefulKeys() []string {
	if p.isDiagonal() {
		return []string{"space"}
	}
	return []string{"shift+up"}
}
