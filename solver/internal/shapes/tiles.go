package shapes

import (
	"slices"

	"oddoku/puzzles"
)

// Tiles reports whether the clues of a rule can cover the grid, as a killer's cages
// do. That is so if a clue stands on a group of cells of any size and outline.
func Tiles(rule puzzles.Rule) bool {
	return rule.Shape() == puzzles.OnGroup && !rule.IsLayout()
}

// Tile covers the grid with clues of a rule that [Tiles], in reading order. Each
// stands on a tile: up to largest connected cells, whose digits in the solution all
// differ. Tiles lie beneath the other clues, so they take no room from them.
func (l *Layout) Tile(rule puzzles.Rule, solution puzzles.Grid[puzzles.Digit], largest int) {
	n := l.grid.Size()
	t := tiling{solution: solution, largest: largest, owner: puzzles.NewGrid[*tile](n)}
	for _, i := range l.random.Perm(n * n) {
		start := cellAt(i, n)
		if t.isCovered(start) {
			continue
		}
		if host := t.hostFor(start); host != nil {
			t.add(host, start)
		} else {
			l.growTile(&t, start)
		}
	}

	var clues []puzzles.Clue
	for _, tile := range t.tiles {
		if clue, ok := l.onTile(rule, tile.cells, solution); ok {
			clues = append(clues, clue)
		}
	}
	sortByFirstCell(clues)
	l.Clues = append(l.Clues, clues...)
}

// growTile starts a tile at a free cell, and adds free neighbours at random. It
// aims at a size from 2 to one less than the largest, which leaves room for a cell
// that is hemmed in later.
func (l *Layout) growTile(t *tiling, start puzzles.Cell) {
	n := l.grid.Size()
	grown := new(tile)
	t.tiles = append(t.tiles, grown)
	t.add(grown, start)

	frontier := neighbours(start, n)
	isUnfit := func(c puzzles.Cell) bool { return t.isCovered(c) || !t.hasRoom(grown, c) }
	for range 1 + l.random.IntN(max(1, t.largest-2)) {
		frontier = slices.DeleteFunc(frontier, isUnfit)
		if len(frontier) == 0 {
			return
		}
		next := frontier[l.random.IntN(len(frontier))]
		t.add(grown, next)
		frontier = append(frontier, neighbours(next, n)...)
	}
}

// Join picks two neighbouring cells at random, and returns the clues of a tiling
// with the two that cover those cells made into one. It returns false if one clue
// covers both already, or if the new tile would be too large or repeat a digit.
func (l *Layout) Join(
	clues []puzzles.Clue, solution puzzles.Grid[puzzles.Digit], largest int,
) ([]puzzles.Clue, bool) {
	a, b := randomNeighbours(l.grid.Size(), l.random)
	var picked, others []puzzles.Clue
	for _, clue := range clues {
		if slices.Contains(clue.Cells, a) || slices.Contains(clue.Cells, b) {
			picked = append(picked, clue)
		} else {
			others = append(others, clue)
		}
	}
	if len(picked) != 2 {
		return nil, false
	}
	cells := slices.Concat(picked[0].Cells, picked[1].Cells)
	var digits puzzles.Digits
	for _, c := range cells {
		digits |= puzzles.DigitsOf(solution.At(c))
	}
	if len(cells) > largest || digits.Len() < len(cells) {
		return nil, false
	}
	joined, ok := l.onTile(picked[0].Rule, cells, solution)
	if !ok {
		return nil, false
	}
	others = append(others, joined)
	sortByFirstCell(others)
	return others, true
}

// onTile returns the clue of a rule on some cells that holds in the solution, if there is one.
func (l *Layout) onTile(
	rule puzzles.Rule, cells []puzzles.Cell, solution puzzles.Grid[puzzles.Digit],
) (puzzles.Clue, bool) {
	clue := rule.At(l.grid.Size(), cells...)
	slices.SortFunc(clue.Cells, puzzles.Cell.Compare)
	return l.numbered(clue, solution)
}

func sortByFirstCell(clues []puzzles.Clue) {
	slices.SortFunc(clues, func(a, b puzzles.Clue) int { return a.Cells[0].Compare(b.Cells[0]) })
}

// tiling is a cover of the grid that is being drawn.
type tiling struct {
	solution puzzles.Grid[puzzles.Digit]
	largest  int
	tiles    []*tile
	owner    puzzles.Grid[*tile] // nil where a cell is still free
}

type tile struct {
	cells  []puzzles.Cell
	digits puzzles.Digits // that the solution has in them
}

func (t *tiling) isCovered(c puzzles.Cell) bool { return t.owner.At(c) != nil }

func (t *tiling) hasRoom(in *tile, c puzzles.Cell) bool {
	return len(in.cells) < t.largest && !in.digits.Has(t.solution.At(c))
}

func (t *tiling) add(to *tile, c puzzles.Cell) {
	t.owner.Set(c, to)
	to.cells = append(to.cells, c)
	to.digits |= puzzles.DigitsOf(t.solution.At(c))
}

// hostFor returns a neighbouring tile with room for a cell that has no free
// neighbour, or else nil. Such a cell would be a tile of one, which is only a given.
func (t *tiling) hostFor(c puzzles.Cell) *tile {
	var host *tile
	for _, neighbour := range neighbours(c, t.solution.Size()) {
		owner := t.owner.At(neighbour)
		if owner == nil {
			return nil
		}
		if host == nil && t.hasRoom(owner, c) {
			host = owner
		}
	}
	return host
}
