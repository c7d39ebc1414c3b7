package pen

import (
	"slices"

	"oddoku/puzzles"
	"oddoku/tui/internal/editor/nav"
	"oddoku/tui/internal/grid"
	"oddoku/tui/internal/moves"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/prose"
)

// groupPen selects any cells, for a cage or an extra house. Space or a click selects a cell or lets it go,
// Shift and the arrows or a drag select as they move, and Backspace lets go of the latest.
//
// With nothing selected its draft is the group under the cursor, so that a new number can be typed for it.
// Where there is none either, the draft is the cursor's cell alone.
type groupPen struct {
	base
	selected []puzzles.Cell // in the order in which they were chosen
}

func (p *groupPen) Started() bool { return len(p.selected) > 0 }
func (p *groupPen) Reset()        { p.selected = nil }

func (p *groupPen) Draft() puzzles.Clue {
	if p.Started() {
		return p.clueOn(inReadingOrder(p.selected...)...)
	}
	if old, found := moves.ClueAt(p.screen.Puzzle(), p.maker.Rule(), p.cursor()); found {
		return p.clueOn(old.Cells...)
	}
	return p.clueOn(p.cursor())
}

func (*groupPen) Mode() part.Mode { return part.Groups }

// Move keeps the label, which may be typed before all the cells are chosen.
func (p *groupPen) Move(step puzzles.Cell)      { p.screen.MoveCursor(p.neighbour(step)) }
func (p *groupPen) ShiftMove(step puzzles.Cell) { p.Drag(p.neighbour(step)) }

func (p *groupPen) Space() {
	if i := slices.Index(p.selected, p.cursor()); i >= 0 {
		p.selected = slices.Delete(p.selected, i, i+1)
	} else {
		p.selected = append(p.selected, p.cursor())
	}
}

func (p *groupPen) Backspace() {
	if p.Started() {
		p.selected = p.selected[:len(p.selected)-1]
	} else {
		p.maker.Remove()
	}
}

func (p *groupPen) Enter() {
	if !p.maker.TakesFigures() && len(p.selected) < 2 {
		p.screen.Say(part.Warning, "The "+p.maker.Rule().Noun()+" needs two cells or more.",
			"`space` selects one.")
		return
	}
	first := p.Draft().First()
	hadLabel := p.maker.HasLabel()
	made := p.maker.Make()
	if made && hadLabel {
		p.goToFreeCellAfter(first)
	}
}

// goToFreeCellAfter goes to the next cell in reading order that is in no group of the rule. Numbered groups
// usually tile the grid, so the next one starts there.
func (p *groupPen) goToFreeCellAfter(from puzzles.Cell) {
	puzzle := p.screen.Puzzle()
	for c := range puzzle.Cells() {
		if c.Compare(from) <= 0 {
			continue
		}
		if _, taken := moves.ClueAt(puzzle, p.maker.Rule(), c); !taken {
			p.screen.MoveCursor(c)
			return
		}
	}
}

func (p *groupPen) Click(at nav.Place) {
	if p.Aim(at) {
		p.Space()
	}
}

func (p *groupPen) Drag(to puzzles.Cell) {
	for _, c := range [...]puzzles.Cell{p.cursor(), to} {
		if !slices.Contains(p.selected, c) {
			p.selected = append(p.selected, c)
		}
	}
	p.screen.MoveCursor(to)
}

func (p *groupPen) Light(s *grid.Scene) { s.Light(grid.Selected, p.selected...) }
func (p *groupPen) Where() string       { return prose.Count(len(p.selected), "cell") }
func (*groupPen) Advice() string        { return "Select cells with `space` or `shift+arrows`." }
func (*groupPen) UsefulKeys() []string  { return []string{"space"} }
