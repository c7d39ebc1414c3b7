package puzzles

import "slices"

// order is a permutation of rows, columns or digits, counted from 0: i goes to
// order[i]. Places past the size of the grid stay where they are.
type order [MaxSize]uint8

func unchanged() order {
	var o order
	for i := range o {
		o[i] = uint8(i)
	}
	return o
}

// swapped exchanges two runs of count places, which start at a and at b.
func (o order) swapped(a, b, count int) order {
	for i := range count {
		o[a+i], o[b+i] = o[b+i], o[a+i]
	}
	return o
}

func reversed(size int) order {
	o := unchanged()
	slices.Reverse(o[:size])
	return o
}

func (o order) then(next *order, size int) order {
	for i, place := range o[:size] {
		o[i] = next[place]
	}
	return o
}

// move reorders the rows, columns and digits, and then perhaps transposes.
type move struct {
	rows, cols, digits order
	transpose          bool
}

func stay() move { return move{unchanged(), unchanged(), unchanged(), false} }

func (m *move) then(next *move, size int) move {
	rows, cols := &next.rows, &next.cols
	if m.transpose {
		rows, cols = cols, rows
	}
	return move{
		m.rows.then(rows, size), m.cols.then(cols, size), m.digits.then(&next.digits, size),
		m.transpose != next.transpose,
	}
}

func (m *move) cell(c Cell) Cell {
	row, col := int(m.rows[c.Row]), int(m.cols[c.Col])
	if m.transpose {
		return Cell{col, row}
	}
	return Cell{row, col}
}

// cells moves a group and returns it in reading order.
func (m *move) cells(group []Cell) []Cell {
	moved := make([]Cell, len(group))
	for i, c := range group {
		moved[i] = m.cell(c)
	}
	slices.SortFunc(moved, Cell.Compare)
	return moved
}

func (m *move) digit(d Digit) Digit {
	if d == 0 {
		return 0
	}
	return Digit(m.digits[d-1] + 1)
}

// cellMoves returns the simple moves of cells that keep p's boxes and named
// rules. It proposes many and lets the rules' own houses and sums choose.
func (p Puzzle) cellMoves() []move {
	n, same, flip := p.Size(), unchanged(), reversed(p.Size())
	proposed := []move{{same, same, same, true}, {flip, same, same, true}}
	for _, rows := range lineOrders(n, p.Boxes.Rows) {
		mirrored := flip.then(&rows, n).then(&flip, n)
		proposed = append(proposed,
			move{rows, same, same, false}, move{rows, rows, same, false}, move{rows, mirrored, same, false})
	}
	for _, cols := range lineOrders(n, p.Boxes.Cols) {
		proposed = append(proposed, move{same, cols, same, false})
	}

	fixed := p.fixedGroups()
	before := placesAfter(stay(), fixed)
	var moves []move
	for _, m := range proposed {
		keeps := m != stay() && !slices.Contains(moves, m)
		for place := range placesAfter(m, fixed) {
			keeps = keeps && before[place]
		}
		if keeps {
			moves = append(moves, m)
		}
	}
	return moves
}

// lineOrders proposes ways to reorder size lines that lie in bands.
func lineOrders(size, band int) []order {
	orders := swapsInBands(size, band)
	for b := band; b < size; b += band {
		for a := 0; a < b; a += band {
			orders = append(orders, unchanged().swapped(a, b, band))
		}
	}
	// A diagonal survives a swap only together with its mirror image.
	flip := reversed(size)
	for _, swap := range orders {
		orders = append(orders, swap.then(&flip, size).then(&swap, size).then(&flip, size))
	}
	// Position groups survive one only if every band makes it.
	for b := range band {
		for a := range b {
			everywhere := unchanged()
			for start := 0; start < size; start += band {
				everywhere = everywhere.swapped(start+a, start+b, 1)
			}
			orders = append(orders, everywhere)
		}
	}
	return append(orders, flip)
}

// swapsInBands returns each exchange of two lines of one band.
func swapsInBands(size, band int) []order {
	var swaps []order
	for b := range size {
		for a := b - b%band; a < b; a++ {
			swaps = append(swaps, unchanged().swapped(a, b, 1))
		}
	}
	return swaps
}

// fixedGroups returns the houses and sums that are not free to move along:
// those of the boxes and the named rules.
func (p Puzzle) fixedGroups() []House {
	frame := Puzzle{Boxes: p.Boxes, Rules: p.Rules, Givens: p.Givens}
	if p.IsJigsaw() {
		frame.Regions = NewGrid[Region](p.Size())
	}
	groups := slices.DeleteFunc(frame.AllHouses(), func(h House) bool { return h.Kind <= ColumnHouse })
	for _, sum := range frame.Sums() {
		groups = append(groups, House{Kind: sum.Kind, Cells: sum.Cells})
	}
	return groups
}

// place is where a group of some kind lies.
type place struct {
	kind  HouseKind
	cells cellSet
}

func placesAfter(m move, groups []House) map[place]bool {
	places := make(map[place]bool, len(groups))
	for _, group := range groups {
		at := place{kind: group.Kind}
		for _, c := range group.Cells {
			to := m.cell(c)
			at.cells[to.Row] |= 1 << to.Col
		}
		places[at] = true
	}
	return places
}

// digitMoves returns the simple relabellings that keep p's marks and sums.
func (p Puzzle) digitMoves() []move {
	n, same, marked := p.Size(), unchanged(), p.Marks.Filled() > 0
	if len(p.Sums()) > 0 {
		keepsParity := !marked || n%2 == 1
		keepsMagic := len(p.MagicSquares()) == 0 || n == 9
		keepsCages := !slices.ContainsFunc(p.Cages, func(c Cage) bool {
			return c.sumFromOtherEnd(n) < 1 || c.sumFromOtherEnd(n) > MaxSize*MaxSize
		})
		if keepsParity && keepsMagic && keepsCages {
			return []move{{same, same, reversed(n), false}}
		}
		return nil
	}
	classes := 1 // of digits that may stand in for each other
	if marked {
		classes = 2
	}
	var moves []move
	for d := classes; d < n; d++ {
		moves = append(moves, move{same, same, same.swapped(d%classes, d, 1), false})
	}
	return moves
}

// sumFromOtherEnd is the cage's sum once each digit d has become size+1−d.
func (c Cage) sumFromOtherEnd(size int) int { return len(c.Cells)*(size+1) - c.Sum }

// ties lists each row that must stay beside the next one, and each such
// column, because a region, house, cage or magic square reaches across.
type ties struct{ rows, cols []int }

func (p Puzzle) ties() ties {
	groups := slices.Clone(p.Houses)
	if p.IsJigsaw() {
		groups = append(groups, p.groupBy(func(c Cell) int { return int(p.RegionOf(c)) - 1 })...)
	}
	for _, cage := range p.Cages {
		groups = append(groups, cage.Cells)
	}
	for _, magic := range p.Magic {
		groups = append(groups, magic.Cells())
	}
	var t ties
	for _, group := range groups {
		for _, c := range group {
			if slices.Contains(group, Cell{c.Row + 1, c.Col}) && !slices.Contains(t.rows, c.Row) {
				t.rows = append(t.rows, c.Row)
			}
			if slices.Contains(group, Cell{c.Row, c.Col + 1}) && !slices.Contains(t.cols, c.Col) {
				t.cols = append(t.cols, c.Col)
			}
		}
	}
	return t
}

func (t ties) holdIn(m *move) bool { return m.rows.keepsBeside(t.rows) && m.cols.keepsBeside(t.cols) }

func (o order) keepsBeside(lines []int) bool {
	return !slices.ContainsFunc(lines, func(i int) bool { return o[i]+1 != o[i+1] && o[i] != o[i+1]+1 })
}
