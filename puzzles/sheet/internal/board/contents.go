package board

import (
	"slices"

	"oddoku/puzzles"
)

// contents is the clues and houses that the grid's own lines do not show, sorted by how
// they are drawn.
type contents struct {
	meanings []puzzles.Meaning // all of the puzzle's, drawn or not

	marks      []puzzles.Clue    // a figure in one cell; in reading order
	digitLists []puzzles.Clue    // small digits in one cell
	tints      []puzzles.Clue    // a colour in each cell
	lines      []puzzles.Clue    // a line through the middles of the cells
	borders    []puzzles.Clue    // a sign on an edge or a corner
	margins    []puzzles.Clue    // a number outside the grid
	cages      []puzzles.Clue    // a dashed outline
	frames     []puzzles.Meaning // a double outline

	letteredHouses   []puzzles.House  // a small letter in each cell
	diagonals        [][]puzzles.Cell // houses drawn as a line; each is in reading order
	areas            [][]puzzles.Cell // houses that are shaded and outlined
	areasNeedLetters bool             // whether outlines alone would not tell the areas apart
}

// contentsOf sorts each clue by its shape and its ink. The first case that fits wins.
func contentsOf(p puzzles.Puzzle) *contents {
	has := &contents{meanings: p.Meanings()}
	drawnKinds := map[puzzles.HouseKind]bool{}
	for _, m := range has.meanings {
		shape := m.Rule.Shape()
		ink := m.Rule.Look().Ink
		switch {
		case ink == puzzles.Tinted:
			has.tints = append(has.tints, m.Clue)
		case shape == puzzles.OnCell && m.Rule.ListsDigits():
			has.digitLists = append(has.digitLists, m.Clue)
		case shape == puzzles.OnCell:
			has.marks = append(has.marks, m.Clue)
		case shape == puzzles.OnEdge || shape == puzzles.OnCorner:
			has.borders = append(has.borders, m.Clue)
		case shape == puzzles.OnSide || shape == puzzles.OnSlant:
			has.margins = append(has.margins, m.Clue)
		case isLine(m.Rule):
			has.lines = append(has.lines, m.Clue)
		case ink == puzzles.Caged:
			has.cages = append(has.cages, m.Clue)
		case ink == puzzles.Framed:
			has.frames = append(has.frames, m)
		case ink == puzzles.Lettered:
			has.letteredHouses = append(has.letteredHouses, housesOf(m)...)
		case ink != puzzles.NoInk:
			for _, house := range housesOf(m) {
				drawnKinds[house.Kind] = true
			}
		}
	}
	slices.SortStableFunc(has.marks, func(a, b puzzles.Clue) int { return a.First().Compare(b.First()) })
	has.addHouses(p, drawnKinds)
	return has
}

// addHouses sorts the houses of some kinds into diagonals and areas. It takes them from
// AllHouses, so that one which merely repeats a row, a box or another house is not drawn.
func (has *contents) addHouses(p puzzles.Puzzle, kinds map[puzzles.HouseKind]bool) {
	shaded := puzzles.NewGrid[bool](p.Size())
	for _, house := range p.AllHouses() {
		if !kinds[house.Kind] {
			continue
		}
		cells := slices.SortedFunc(slices.Values(house.Cells), puzzles.Cell.Compare)
		if isLongDiagonal(cells, p.Size()) {
			has.diagonals = append(has.diagonals, cells)
			continue
		}
		has.areas = append(has.areas, cells)
		overlaps := slices.ContainsFunc(cells, shaded.At)
		if overlaps || !isConnected(cells) {
			has.areasNeedLetters = true
		}
		for _, c := range cells {
			shaded.Set(c, true)
		}
	}
}

func isLine(r puzzles.Rule) bool { return r.Shape() == puzzles.OnLine || r.Shape() == puzzles.OnArrow }

func housesOf(m puzzles.Meaning) []puzzles.House {
	var houses []puzzles.House
	for _, relation := range m.Relations {
		if house, ok := relation.(puzzles.Different); ok {
			houses = append(houses, puzzles.House(house))
		}
	}
	return houses
}

// groupBy gathers the clues that have the same key, and keeps their order.
func groupBy[Key comparable](clues []puzzles.Clue, keyOf func(puzzles.Clue) Key) [][]puzzles.Clue {
	var groups [][]puzzles.Clue
	indexOf := map[Key]int{}
	for _, c := range clues {
		key := keyOf(c)
		i, known := indexOf[key]
		if !known {
			i = len(groups)
			indexOf[key] = i
			groups = append(groups, nil)
		}
		groups[i] = append(groups[i], c)
	}
	return groups
}
