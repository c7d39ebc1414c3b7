package puzzles

import (
	"bytes"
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
		spelling = m.spell(spelling[:0], relation, size)
		if spelling == nil {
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
		cells := m.cells(r.Cells)
		slices.SortFunc(cells, Cell.Compare)
		return appendCells(append(out, 'd'), cells...)
	case Pair:
		return m.spellPair(append(out, 'p'), r, size)
	case Linear:
		return m.spellLinear(append(out, 'l'), r, size)
	case Count:
		cells := m.cells(r.Cells)
		slices.SortFunc(cells, Cell.Compare)
		out = appendCells(appendNumbers(append(out, 'n'), len(cells)), cells...)
		for _, d := range m.digitList(r.Digits) {
			out = append(out, byte(d))
		}
		return out
	case Cases:
		return m.spellCases(append(out, 'c'), r, size)
	case Automaton:
		return m.spellAutomaton(append(out, 's'), r)
	default:
		return nil
	}
}

// spellCases sorts both the cells and the cases.
func (m *move) spellCases(out []byte, r Cases, size int) []byte {
	moved := m.cells(r.Cells)
	cells := slices.SortedFunc(slices.Values(moved), Cell.Compare)
	cases := make([][]byte, len(r.Cases))
	for i, one := range r.Cases {
		for _, c := range cells {
			cases[i] = appendNumbers(cases[i], int(m.digitSet(one.Digits[slices.Index(moved, c)])))
		}
		if one.Sum != nil {
			cases[i] = m.spellLinear(cases[i], *one.Sum, size)
			if cases[i] == nil {
				return nil
			}
		}
	}
	slices.SortFunc(cases, bytes.Compare)
	out = appendCells(appendNumbers(out, len(cells)), cells...)
	for _, one := range cases {
		out = append(appendNumbers(out, len(one)), one...)
	}
	return out
}

// spellAutomaton keeps the numbers of the states. Two that differ only in those
// are taken as different, which can lose a move but never lets in a wrong one.
func (m *move) spellAutomaton(out []byte, r Automaton) []byte {
	for i, steps := range r.Steps {
		out = appendNumbers(appendCells(out, m.cell(r.Cells[i])), len(steps))
		for _, step := range steps {
			out = appendNumbers(out, step.From, step.To, int(m.digitSet(step.Digits)))
		}
	}
	return out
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
	weights := map[Cell]int{}
	allWeights := 0
	for i, c := range r.Cells {
		weights[m.cell(c)] += r.Weights[i]
		allWeights += r.Weights[i]
	}
	total := r.Total
	if flipped {
		total = allWeights*(size+1) - total
	}
	cells := slices.SortedFunc(maps.Keys(weights), Cell.Compare)
	sign := 1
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
