package layout

import (
	"slices"
	"strconv"
	"strings"

	"oddoku/puzzles"
)

// IsLabels reports whether the table names a region or a cage in every cell. No
// puzzle has so many cells that repeat their neighbour.
func (t Table) IsLabels() bool {
	repeats := 0
	for i, label := range t.cells {
		switch {
		case label == "0" || strings.EqualFold(label, "x"): // a label, or an empty cell
		case isEmpty(label):
			return false
		case i%t.size > 0 && label == t.cells[i-1], i >= t.size && label == t.cells[i-t.size]:
			repeats++
		}
	}
	largest := slices.MaxFunc(t.groups(), func(a, b []puzzles.Cell) int { return len(a) - len(b) })
	return 4*repeats >= len(t.cells) && len(largest) <= 2*t.size && !t.hasParity()
}

// hasParity tells a grid full of even and odd marks from one of letters.
func (t Table) hasParity() bool {
	return consistsOf(strings.Join(t.cells, ""), "0123456789eoEO") && strings.ContainsAny(strings.Join(t.cells, ""), "eoEO")
}

// groups lists the cells that share each label.
func (t Table) groups() (groups [][]puzzles.Cell) {
	index := map[string]int{}
	for i, label := range t.cells {
		if _, seen := index[label]; !seen {
			index[label] = len(groups)
			groups = append(groups, nil)
		}
		groups[index[label]] = append(groups[index[label]], puzzles.Cell{Row: i / t.size, Col: i % t.size})
	}
	return groups
}

// WithLabels reads the table as a jigsaw's givens if the labels make regions,
// and as a killer's sums if they make more groups than that.
func (t Table) WithLabels(labels Table) (puzzles.Game, error) {
	groups := labels.groups()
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
			return g, labels.fault(cells[0].Row*t.size+cells[0].Col,
				"the label of a region of "+counted(len(cells), "cell")+", expected "+strconv.Itoa(t.size))
		}
	}
	SetRegions(&g.Puzzle, regions)
	return g, g.Puzzle.Validate()
}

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
				return puzzles.Game{}, t.fault(i, "which is not the sum of a cage")
			case cage.Sum != 0 && cage.Sum != sum:
				return puzzles.Game{}, t.fault(i, "but its cage already has the sum "+strconv.Itoa(cage.Sum))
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
	if slices.ContainsFunc(cells, func(cell string) bool { return cell == "" || len(cell) > 3 }) {
		return false
	}
	repeats := n - len(slices.Compact(cells))
	return len(l.tokens) == n && repeats > 0 || repeats >= 2 && (all == strings.ToUpper(all) || all == strings.ToLower(all))
}
