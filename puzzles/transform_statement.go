package puzzles

import (
	"encoding/binary"
	"maps"
	"slices"
)

// statement is a relation in a standard spelling, without its names and words,
// so that two which say the same compare equal.
type statement string

// saysJust reports whether some relations, as they stand, are these statements.
func saysJust(relations []Relation, want []statement, size int) bool {
	unmoved := stay()
	got, ok := unmoved.statements(relations, size)
	return ok && slices.Equal(got, want)
}

// statements returns the sorted set of what relations say after the move. It
// fails if one of them is then no relation of its kind.
func (m *move) statements(relations []Relation, size int) ([]statement, bool) {
	all := make([]statement, len(relations))
	spelling := make([]byte, 0, 64)
	for i, relation := range relations {
		if spelling = m.spell(spelling[:0], relation, size); spelling == nil {
			return nil, false
		}
		all[i] = statement(spelling)
	}
	slices.Sort(all)
	return slices.Compact(all), true
}

// spell appends a moved relation, or returns nil. Each kind of relation needs a case.
func (m *move) spell(out []byte, relation Relation, size int) []byte {
	switch r := relation.(type) {
	case Allowed:
		return appendNumbers(appendCells(append(out, 'a'), m.cell(r.Cell)), int(m.digitSet(r.Digits)))
	case Different:
		cells := m.cells(r.Cells, size)
		slices.SortFunc(cells, Cell.Compare)
		return appendCells(append(out, 'd'), cells...)
	case Pair:
		return m.spellPair(append(out, 'p'), r, size)
	case Linear:
		return m.spellLinear(append(out, 'l'), r, size)
	default:
		return nil
	}
}

// spellPair tells a pair from the side of its earlier cell.
func (m *move) spellPair(out []byte, r Pair, size int) []byte {
	from, to := r.A, r.B
	if m.cell(from).Compare(m.cell(to)) > 0 {
		from, to = to, from
	}
	var with [MaxSize + 1]int
	for k := range AllDigits(size).All() {
		_, partners := r.Partners(from, k)
		with[m.digit(k)] = int(m.digitSet(partners))
	}
	return appendNumbers(appendCells(out, m.cell(from), m.cell(to)), with[:size+1]...)
}

// spellLinear makes the first weight positive. A sum stays a sum only if the
// digits stay, or are counted from the other end.
func (m *move) spellLinear(out []byte, r Linear, size int) []byte {
	flipped := m.digits == reversed(size)
	if !flipped && m.digits != unchanged() {
		return nil
	}
	weights, allWeights := map[Cell]int{}, 0
	for i, c := range r.Cells {
		weights[m.cell(c)] += r.Weights[i]
		allWeights += r.Weights[i]
	}
	total := r.Total
	if flipped {
		total = allWeights*(size+1) - total
	}
	cells, sign := slices.SortedFunc(maps.Keys(weights), Cell.Compare), 1
	if len(cells) > 0 && weights[cells[0]] < 0 {
		sign = -1
	}
	for _, c := range cells {
		out = appendNumbers(appendCells(out, c), sign*weights[c])
	}
	return appendNumbers(out, sign*total)
}

func appendCells(out []byte, cells ...Cell) []byte {
	for _, c := range cells {
		out = append(out, byte(c.Row), byte(c.Col))
	}
	return out
}

func appendNumbers(out []byte, numbers ...int) []byte {
	for _, number := range numbers {
		out = binary.AppendVarint(out, int64(number))
	}
	return out
}
