package grid

import (
	"strconv"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
)

// groups lists, for each cell in reading order, the groups that it is in.
type groups [][]int

func (p *plan) groupsOf(all groups, c puzzles.Cell) []int {
	if !c.Within(p.size) {
		return nil
	}
	return all[c.Row*p.size+c.Col]
}

func (p *plan) addGroup(to groups, cells []puzzles.Cell) {
	p.lastGroup++
	for _, c := range cells {
		to[c.Row*p.size+c.Col] = append(to[c.Row*p.size+c.Col], p.lastGroup)
	}
}

// readHouses inks the houses that a rule of the whole grid makes.
func (p *plan) readHouses(m puzzles.Meaning) {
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

func (p *plan) readArea(m puzzles.Meaning, lit bool) {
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
func (p *plan) slantThroughCorners(cells []puzzles.Cell) (all arms) {
	for i := 1; i < len(cells); i++ {
		if a, b := cells[i-1], cells[i]; a.Touches(b) && !a.Beside(b) {
			corner := puzzles.Cell{Row: max(a.Row, b.Row), Col: max(a.Col, b.Col)}
			slant := armTo(a, b) | armTo(b, a)
			p.cornerSlants.Set(corner, p.cornerSlants.At(corner)|slant)
			all |= slant
		}
	}
	return all
}

// slantStyle is for a house that runs aslant. Without tints it is faint, so as not to be taken for a clue's line.
func (p *plan) slantStyle() canvas.Style {
	if p.theme.Tinted || len(p.figures) == 0 {
		return p.theme.HouseLine
	}
	return p.theme.HouseLine.Over(p.theme.Faint)
}
