package grid

import (
	"slices"
	"strconv"

	"oddoku/puzzles"
	"oddoku/tui/internal/grid/glyph"
)

// areas are sets of cells that may overlap, kept so that their outlines are easy to find. Each cell has the
// list of the areas that it is in, and an outline runs between two cells just when their lists differ.
type areas struct {
	size   int
	byCell [][]int // in reading order; an area's number is its place in the order of adding
	count  int
}

func newAreas(size int) areas { return areas{size: size, byCell: make([][]int, size*size)} }

func (a *areas) add(cells []puzzles.Cell) {
	for _, c := range cells {
		i := c.Row*a.size + c.Col
		a.byCell[i] = append(a.byCell[i], a.count)
	}
	a.count++
}

// of lists the areas that a cell is in. A cell off the grid is in none.
func (a *areas) of(c puzzles.Cell) []int {
	if !c.Within(a.size) {
		return nil
	}
	return a.byCell[c.Row*a.size+c.Col]
}

// cover reports whether a cell is in any area.
func (a *areas) cover(c puzzles.Cell) bool { return len(a.of(c)) > 0 }

// separate reports whether the outline of some area runs between two cells.
func (a *areas) separate(c, d puzzles.Cell) bool {
	return a.count > 0 && !slices.Equal(a.of(c), a.of(d))
}

// addAreas plans the clues that are drawn from their relations: cages, extra houses, magic squares, and the
// houses of the rules for the whole grid.
func (p *planner) addAreas() {
	for _, m := range onlyAreas(p.d.scene.Game.Puzzle).Meanings() {
		switch m.Rule.Shape() {
		case puzzles.OnGrid:
			p.addHouses(m)
		case puzzles.OnCell:
			// This is a parity mark, which its cell draws for itself.
		default:
			p.addArea(m)
		}
	}
}

// onlyAreas returns a puzzle without the rules and clues that are not drawn from their relations. Working
// out the relations of those would take most of a frame.
func onlyAreas(p puzzles.Puzzle) puzzles.Puzzle {
	p.Magic = p.MagicSquares()
	p.Clues = nil
	for _, rule := range puzzles.Declared() {
		if rule.Look().Ink == puzzles.NoInk {
			p.Rules &^= rule.Bit()
		}
	}
	return p
}

// addHouses plans the houses that a rule of the whole grid makes, such as windows or diagonals.
func (p *planner) addHouses(m puzzles.Meaning) {
	ink := m.Rule.Look().Ink
	for _, relation := range m.Relations {
		house, isHouse := relation.(puzzles.Different)
		if !isHouse {
			continue
		}
		switch ink {
		case puzzles.Outlined:
			p.outlined.add(house.Cells)
		case puzzles.Thin:
			slant := p.addCornerSlants(house.Cells)
			for _, c := range house.Cells {
				p.slants.Set(c, p.slants.At(c)|slant)
			}
		}
	}
}

func (p *planner) addArea(m puzzles.Meaning) {
	if p.d.scene.isLit(m.Clue) {
		p.lit.add(m.Cells)
	}
	switch m.Rule.Look().Ink {
	case puzzles.Caged:
		p.addCage(m)
	case puzzles.Framed:
		p.addFramed(m)
	default:
		p.outlined.add(m.Cells)
	}
}

func (p *planner) addCage(m puzzles.Meaning) {
	p.cages.add(m.Cells)
	style := p.d.theme.CageSum
	if p.d.scene.isBroken(m.Clue) {
		style = p.d.theme.Bad
	}
	p.captions[m.First()] = style.Span(m.Label(p.d.layout.Size()))
}

// addFramed plans a magic square. Its caption is the total of its sums, and its diagonals are shown.
func (p *planner) addFramed(m puzzles.Meaning) {
	t := p.d.theme
	p.outlined.add(m.Cells)
	for _, relation := range m.Relations {
		if sum, ok := relation.(puzzles.Linear); ok {
			p.captions[m.First()] = t.HouseLine.Span(t.Pick("Σ", "M") + strconv.Itoa(sum.Total))
			p.addCornerSlants(sum.Cells)
		}
	}
}

// addCornerSlants marks each corner that a run of cells steps across, and returns the directions of those
// steps.
func (p *planner) addCornerSlants(cells []puzzles.Cell) glyph.Directions {
	var all glyph.Directions
	for i := 1; i < len(cells); i++ {
		a, b := cells[i-1], cells[i]
		if !a.Touches(b) || a.Beside(b) {
			continue
		}
		corner := puzzles.Cell{Row: max(a.Row, b.Row), Col: max(a.Col, b.Col)}
		slant := glyph.Joining(a, b)
		p.cornerSlants.Set(corner, p.cornerSlants.At(corner)|slant)
		all |= slant
	}
	return all
}
