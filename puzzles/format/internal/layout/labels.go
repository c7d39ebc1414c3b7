package layout

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"oddoku/puzzles"
	"oddoku/puzzles/format/internal/build"
	"oddoku/puzzles/internal/text"
)

// Regions reads each cell as a label, or "." for none. Labels that are all
// numbers from 1 to n keep them; others are numbered as they first appear.
func (t Table) Regions() (puzzles.Grid[puzzles.Region], error) {
	regions := puzzles.NewGrid[puzzles.Region](t.size)
	regionOf := regions.Values()
	numbered := true
	for i, label := range t.cells {
		if number, ok := smallNumber(label); ok && 1 <= number && number <= t.size {
			regionOf[i] = puzzles.Region(number)
		} else if label != "." {
			numbered = false
		}
	}
	if numbered {
		return regions, nil
	}
	var labels []string
	for i, label := range t.cells {
		if label != "." && label != "" && !slices.Contains(labels, label) {
			labels = append(labels, label)
			if len(labels) > t.size {
				return regions, t.badCell(i, "which is a label too many for "+counted(t.size, "region"))
			}
		}
		regionOf[i] = puzzles.Region(slices.Index(labels, label) + 1)
	}
	return regions, nil
}

// IsLabels reports whether the table names a region or a cage in every cell. It goes by
// how many cells repeat the one before or above them, which the digits of a puzzle never do.
func (t Table) IsLabels() bool {
	repeats := 0
	for i, label := range t.cells {
		if label == "0" || strings.EqualFold(label, "x") {
			continue // This may be a label or an empty cell, so it is no evidence.
		}
		if isEmpty(label) {
			return false
		}
		if i%t.size > 0 && label == t.cells[i-1] || i >= t.size && label == t.cells[i-t.size] {
			repeats++
		}
	}
	groups := build.CellsByLabel(t.cells, t.size)
	largest := slices.MaxFunc(groups, func(a, b []puzzles.Cell) int { return len(a) - len(b) })
	return 4*repeats >= len(t.cells) && len(largest) <= 2*t.size && !t.hasParity()
}

// hasParity tells a grid full of even and odd marks from one of letters.
func (t Table) hasParity() bool {
	all := strings.Join(t.cells, "")
	return text.ConsistsOf(all, text.Figures+"eoEO") && strings.ContainsAny(all, "eoEO")
}

// WithLabels reads the table as a jigsaw's givens if the labels make regions,
// and as a killer's sums if they make more groups than one mistyped label explains.
func (t Table) WithLabels(labels Table) (puzzles.Game, error) {
	groups := build.CellsByLabel(labels.cells, labels.size)
	if len(groups) > t.size+1 {
		return t.killer(groups)
	}
	g, err := t.Game()
	if err != nil {
		return g, err
	}
	regions, err := labels.Regions()
	if err != nil {
		return g, err
	}
	for _, cells := range groups {
		if len(cells) != t.size {
			problem := fmt.Sprintf("the label of a region of %s, expected %d", counted(len(cells), "cell"), t.size)
			return g, labels.badCell(cells[0].Row*t.size+cells[0].Col, problem)
		}
	}
	build.SetRegions(&g.Puzzle, regions)
	return g, g.Puzzle.Validate()
}

// killer makes a cage of each group, with the sum that stands in one or more of its
// cells. A group with no sum becomes a house.
func (t Table) killer(groups [][]puzzles.Cell) (puzzles.Game, error) {
	p, err := puzzles.New(t.size)
	if err != nil {
		return puzzles.Game{}, err
	}
	for _, cells := range groups {
		cage := puzzles.Cage{Cells: cells}
		for _, c := range cells {
			i := c.Row*t.size + c.Col
			switch sum, ok := smallNumber(t.cells[i]); {
			case isEmpty(t.cells[i]):
			case !ok:
				return puzzles.Game{}, t.badCell(i, "which is not the sum of a cage")
			case cage.Sum != 0 && cage.Sum != sum:
				return puzzles.Game{}, t.badCell(i, "but its cage already has the sum "+strconv.Itoa(cage.Sum))
			default:
				cage.Sum = sum
			}
		}
		if cage.Sum != 0 {
			p.Cages = append(p.Cages, cage)
		} else if len(cells) > 1 {
			p.Houses = append(p.Houses, cells)
		}
	}
	return puzzles.NewGame(p), p.Validate()
}

// MayBeLabels is true for words that could be a row of n labels, as "AAABBBCCC" could.
func (l *Line) MayBeLabels(n int) bool {
	if !l.Holds(n) {
		return false
	}
	cells := l.appendCells(nil, n)
	all := strings.Join(cells, "")
	const longestLabel = 3
	if slices.ContainsFunc(cells, func(cell string) bool { return cell == "" || len(cell) > longestLabel }) {
		return false
	}
	// An ordinary word may have one doubled letter, so labels without spaces need more repeats.
	repeats := n - len(slices.Compact(cells))
	isSpaced := len(l.tokens) == n
	return isSpaced && repeats > 0 || repeats >= 2 && isInOneCase(all)
}
