package grid

import (
	"slices"
	"strconv"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/theme"
)

// groups lists, for each cell in reading order, the groups that it is in.
type groups [][]int

func (p *painter) groupsOf(all groups, c puzzles.Cell) []int {
	if !c.Within(p.size) {
		return nil
	}
	return all[c.Row*p.size+c.Col]
}

func (p *painter) addGroup(to groups, cells []puzzles.Cell) {
	p.lastGroup++
	for _, c := range cells {
		to[c.Row*p.size+c.Col] = append(to[c.Row*p.size+c.Col], p.lastGroup)
	}
}

// readClues turns the puzzle's clues into what is drawn, by their shapes and looks.
func (p *painter) readClues() {
	n := p.size
	p.cages, p.outlined, p.lit = make(groups, n*n), make(groups, n*n), make(groups, n*n)
	p.slants, p.cornerSlants = puzzles.NewGrid[arms](n), puzzles.NewGrid[arms](n)
	p.sums = map[puzzles.Cell]canvas.Span{}
	if p.Painting {
		return
	}
	var onTop []figure
	for _, m := range p.puzzle.Meanings() {
		switch shape, lit := m.Rule.Shape(), p.isLit(m.Clue); {
		case shape == puzzles.OnGrid:
			p.readHouses(m)
		case shape == puzzles.OnCell: // a cell draws its own parity mark
		case !isFigure(shape):
			p.readArea(m, lit)
		case lit:
			onTop = append(onTop, p.newFigure(m.Clue, p.penFor(m.Clue, lit)))
		default:
			p.figures = append(p.figures, p.newFigure(m.Clue, p.penFor(m.Clue, lit)))
		}
	}
	p.figures = append(p.figures, onTop...)
	switch {
	case len(p.Draft.Cells) == 0, slices.ContainsFunc(p.Draft.Cells, func(c puzzles.Cell) bool { return !c.Within(n) }):
	case isFigure(p.Draft.Rule.Shape()):
		p.figures = append(p.figures, p.newFigure(p.Draft, p.theme.DraftPen()))
	default:
		p.addGroup(p.lit, p.Draft.Cells)
	}
}

// isFigure reports whether clues of a shape are drawn across the lines of the
// grid, as a thermometer is, and not by means of them, as a cage is.
func isFigure(shape puzzles.ClueShape) bool {
	return slices.Contains([]puzzles.ClueShape{puzzles.OnEdge, puzzles.OnCorner, puzzles.OnLine, puzzles.OnArrow}, shape)
}

// needsEveryLine reports whether a rule's clues are drawn between any two cells.
func needsEveryLine(r puzzles.Rule) bool { return isFigure(r.Shape()) || r.Look().Ink == puzzles.Caged }

func (p *painter) isLit(c puzzles.Clue) bool {
	return slices.ContainsFunc(p.LitClues, c.Equal) ||
		slices.ContainsFunc(c.Cells, func(c puzzles.Cell) bool { return at(p.Lights, c)&Cursor != 0 })
}

func (p *painter) isBroken(c puzzles.Clue) bool {
	return !slices.ContainsFunc(c.Cells, func(c puzzles.Cell) bool { return at(p.Lights, c)&Clash == 0 })
}

func (p *painter) penFor(c puzzles.Clue, lit bool) theme.Pen {
	switch {
	case p.isBroken(c):
		return p.theme.BrokenPen()
	case lit:
		return p.theme.LitPen()
	default:
		return p.theme.Pen(c.Rule.Look().Hue)
	}
}

// readHouses inks the houses that a rule of the whole grid makes.
func (p *painter) readHouses(m puzzles.Meaning) {
	ink := m.Rule.Look().Ink
	for _, relation := range m.Relations {
		switch house, ok := relation.(puzzles.Different); {
		case ok && ink == puzzles.Outlined:
			p.addGroup(p.outlined, house.Cells)
		case ok && ink == puzzles.Thin:
			slant := p.slantThroughCorners(house.Cells)
			for _, c := range house.Cells {
				p.slants.Set(c, p.slants.At(c)|slant)
			}
		}
	}
}

func (p *painter) readArea(m puzzles.Meaning, lit bool) {
	if lit {
		p.addGroup(p.lit, m.Cells)
	}
	switch m.Rule.Look().Ink {
	case puzzles.Caged:
		p.addGroup(p.cages, m.Cells)
		style := p.theme.CageSum
		if p.isBroken(m.Clue) {
			style = p.theme.Bad
		}
		p.sums[m.First()] = style.Span(m.Label(p.size))
	case puzzles.Framed: // it shows the total of its sums, and those that run aslant
		for _, relation := range m.Relations {
			if sum, ok := relation.(puzzles.Linear); ok {
				p.sums[m.First()] = p.theme.HouseLine.Span(p.theme.Pick("Σ", "M") + strconv.Itoa(sum.Total))
				p.slantThroughCorners(sum.Cells)
			}
		}
		fallthrough
	default:
		p.addGroup(p.outlined, m.Cells)
	}
}

// slantThroughCorners marks the corners that a run of cells steps across, and
// returns the ways in which it does.
func (p *painter) slantThroughCorners(cells []puzzles.Cell) (all arms) {
	for i := 1; i < len(cells); i++ {
		if a, b := cells[i-1], cells[i]; a.Touches(b) && !a.Beside(b) {
			corner, slant := puzzles.Cell{Row: max(a.Row, b.Row), Col: max(a.Col, b.Col)}, armTo(a, b)|armTo(b, a)
			p.cornerSlants.Set(corner, p.cornerSlants.At(corner)|slant)
			all |= slant
		}
	}
	return all
}
