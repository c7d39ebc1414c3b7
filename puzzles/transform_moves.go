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

// cells moves a clue's cells, and keeps their order.
func (m *move) cells(cells []Cell) []Cell {
	moved := make([]Cell, len(cells))
	for i, c := range cells {
		moved[i] = m.cell(c)
	}
	return moved
}

func (m *move) digit(d Digit) Digit {
	if d == 0 {
		return 0
	}
	return Digit(m.digits[d-1] + 1)
}

func (m *move) digitSet(digits Digits) (moved Digits) {
	for d := range digits.All() {
		moved |= DigitsOf(m.digit(d))
	}
	return moved
}

// digitList relabels some digits, and sorts them.
func (m *move) digitList(digits []Digit) (moved []Digit) {
	for _, d := range digits {
		moved = append(moved, m.digit(d))
	}
	slices.Sort(moved)
	return moved
}

// wholeTurns returns the turns and reflections that keep p, with the digits as
// they are or counted from the other end. Clues that depend on their place can
// survive one of these and none of the simple moves that it is made of.
func (p Puzzle) wholeTurns() (moves []move) {
	if len(p.Clues) == 0 {
		return nil
	}
	o := newOriginal(p)
	ways := [2]order{unchanged(), reversed(p.Size())}
	for i := 1; i < 16; i++ {
		if m := (move{ways[i&1], ways[i>>1&1], ways[i>>2&1], i >= 8}); p.keepsBoxes(m) && o.survives(m) {
			moves = append(moves, m)
		}
	}
	return moves
}

// cellMoves returns the simple moves of cells that keep p's boxes and its rules
// of the whole grid. It proposes many and lets their relations choose.
func (p Puzzle) cellMoves() []move {
	n := p.Size()
	same := unchanged()
	flip := reversed(p.Size())
	proposed := []move{{same, same, same, true}, {flip, same, same, true}}
	for _, rows := range lineOrders(n, p.Boxes.Rows) {
		mirrored := flip.then(&rows, n).then(&flip, n)
		proposed = append(proposed,
			move{rows, same, same, false}, move{rows, rows, same, false}, move{rows, mirrored, same, false})
	}
	for _, cols := range lineOrders(n, p.Boxes.Cols) {
		proposed = append(proposed, move{same, cols, same, false})
	}

	bare := p
	bare.SetClues(nil)
	frame := newOriginal(bare)
	var moves []move
	for _, m := range proposed {
		if m != stay() && !slices.Contains(moves, m) && p.keepsBoxes(m) && frame.survives(m) {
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

// keepsBoxes reports whether the cells of each box go to one box. A jigsaw's
// regions move along instead.
func (p Puzzle) keepsBoxes(m move) bool {
	if p.IsJigsaw() || boxes(p) != nil {
		return true
	}
	var goesTo [MaxSize + 1]Region
	for c := range p.Cells() {
		from, to := p.RegionOf(c), p.RegionOf(m.cell(c))
		if goesTo[from] != 0 && goesTo[from] != to {
			return false
		}
		goesTo[from] = to
	}
	return true
}

// digitMoves returns the simple relabellings that keep p's rules: swaps of
// digits that can stand in for each other, and counting from the other end.
func (p Puzzle) digitMoves() []move {
	n := p.Size()
	same := unchanged()
	o := newOriginal(p)
	var moves []move
	class := unchanged() // for each digit, the lowest that it can be swapped with
	for d := range n {
		for lower := range d {
			if swap := (move{same, same, same.swapped(lower, d, 1), false}); int(class[lower]) == lower && o.survives(swap) {
				moves = append(moves, swap)
				class[d] = uint8(lower)
				break
			}
		}
	}
	flip := move{same, same, reversed(n), false}
	if madeOfSwaps := flip.digits.then(&class, n) == class; !madeOfSwaps && o.survives(flip) {
		moves = append(moves, flip)
	}
	return moves
}
