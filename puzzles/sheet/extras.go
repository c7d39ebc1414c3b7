package sheet

import (
	"slices"
	"strings"

	"oddoku/puzzles"
)

// extras are the clues and houses that the grid's own lines do not show, sorted
// by how they are drawn.
type extras struct {
	meanings  []puzzles.Meaning
	marks     []puzzles.Clue    // a figure in one cell, in reading order
	lines     []puzzles.Clue    // through the middles of their cells
	tints     []puzzles.Clue    // that colour their cells
	lists     []puzzles.Clue    // of small digits in one cell
	borders   []puzzles.Clue    // on an edge or a corner
	margins   []puzzles.Clue    // outside the grid
	cages     []puzzles.Clue    // in a dashed outline
	frames    []puzzles.Meaning // in a double one
	places    []puzzles.House   // as a small letter in each cell
	diagonals [][]puzzles.Cell  // as a line; each is in reading order
	areas     [][]puzzles.Cell  // shaded and outlined
	lettered  bool              // outlines alone would not tell the areas apart
}

func extrasOf(p puzzles.Puzzle) extras {
	e := extras{meanings: p.Meanings()}
	shown := map[puzzles.HouseKind]bool{}
	for _, m := range e.meanings {
		switch shape, ink := m.Rule.Shape(), m.Rule.Look().Ink; {
		case ink == puzzles.Tinted:
			e.tints = append(e.tints, m.Clue)
		case shape == puzzles.OnCell && m.Rule.ListsDigits():
			e.lists = append(e.lists, m.Clue)
		case shape == puzzles.OnCell:
			e.marks = append(e.marks, m.Clue)
		case shape == puzzles.OnEdge || shape == puzzles.OnCorner:
			e.borders = append(e.borders, m.Clue)
		case inMargin(m.Clue):
			e.margins = append(e.margins, m.Clue)
		case isLine(m.Rule):
			e.lines = append(e.lines, m.Clue)
		case ink == puzzles.Caged:
			e.cages = append(e.cages, m.Clue)
		case ink == puzzles.Framed:
			e.frames = append(e.frames, m)
		case ink == puzzles.Lettered:
			e.places = append(e.places, housesOf(m)...)
		case ink != puzzles.NoInk:
			for _, house := range housesOf(m) {
				shown[house.Kind] = true
			}
		}
	}
	slices.SortStableFunc(e.marks, func(a, b puzzles.Clue) int { return a.First().Compare(b.First()) })
	shaded := puzzles.NewGrid[bool](p.Size())
	for _, house := range p.AllHouses() {
		if !shown[house.Kind] {
			continue
		}
		cells := slices.SortedFunc(slices.Values(house.Cells), puzzles.Cell.Compare)
		if isDiagonal(cells, p.Size()) {
			e.diagonals = append(e.diagonals, cells)
			continue
		}
		e.areas = append(e.areas, cells)
		e.lettered = e.lettered || !isConnected(cells) || slices.ContainsFunc(cells, shaded.At)
		for _, c := range cells {
			shaded.Set(c, true)
		}
	}
	return e
}

// groupBy gathers the clues that have the same key, and keeps their order.
func groupBy[Key comparable](clues []puzzles.Clue, keyOf func(puzzles.Clue) Key) (groups [][]puzzles.Clue) {
	index := map[Key]int{}
	for _, c := range clues {
		key := keyOf(c)
		if _, known := index[key]; !known {
			index[key] = len(groups)
			groups = append(groups, nil)
		}
		groups[index[key]] = append(groups[index[key]], c)
	}
	return groups
}

func housesOf(m puzzles.Meaning) (houses []puzzles.House) {
	for _, relation := range m.Relations {
		if house, ok := relation.(puzzles.Different); ok {
			houses = append(houses, puzzles.House(house))
		}
	}
	return houses
}

// slantedSums returns the sums of a frame that run along no row or column.
func slantedSums(frame puzzles.Meaning) (sums [][]puzzles.Cell) {
	for _, relation := range frame.Relations {
		if sum, ok := relation.(puzzles.Linear); ok && !isConnected(sum.Cells) {
			sums = append(sums, sum.Cells)
		}
	}
	return sums
}

// cageLetters gives a letter to each cage that its outline alone does not show:
// one that is in pieces, or that overlaps another.
func cageLetters(cages []puzzles.Clue, size int) []string {
	cagesAt := puzzles.NewGrid[int](size)
	for _, cage := range cages {
		for _, c := range cage.Cells {
			cagesAt.Set(c, cagesAt.At(c)+1)
		}
	}
	names := make([]string, len(cages))
	used := 0
	for i, cage := range cages {
		if !isConnected(cage.Cells) || slices.ContainsFunc(cage.Cells, func(c puzzles.Cell) bool { return cagesAt.At(c) > 1 }) {
			names[i] = strings.ToLower(letters(used))
			used++
		}
	}
	return names
}

func isDiagonal(cells []puzzles.Cell, size int) bool {
	offFalling := func(c puzzles.Cell) bool { return c.Row != c.Col }
	offRising := func(c puzzles.Cell) bool { return c.Row+c.Col != size-1 }
	return len(cells) == size && (!slices.ContainsFunc(cells, offFalling) || !slices.ContainsFunc(cells, offRising))
}

func isConnected(cells []puzzles.Cell) bool {
	reached := []puzzles.Cell{cells[0]}
	for i := 0; i < len(reached); i++ {
		for _, d := range directions() {
			if next := d.from(reached[i]); slices.Contains(cells, next) && !slices.Contains(reached, next) {
				reached = append(reached, next)
			}
		}
	}
	return len(reached) == len(cells)
}

// direction is one step across the grid.
type direction struct{ down, right int }

func directions() [4]direction { return [4]direction{{-1, 0}, {0, 1}, {1, 0}, {0, -1}} }

func (d direction) from(c puzzles.Cell) puzzles.Cell {
	return puzzles.Cell{Row: c.Row + d.down, Col: c.Col + d.right}
}

func (d direction) clockwise() direction { return direction{d.right, -d.down} }

// letters names things A to Z, then AA, AB and so on.
func letters(index int) string {
	last := string(rune('A' + index%26))
	if index < 26 {
		return last
	}
	return letters(index/26-1) + last
}
