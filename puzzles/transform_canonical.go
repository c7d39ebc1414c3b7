package puzzles

import (
	"bytes"
	"encoding/binary"
	"maps"
	"slices"

	"oddoku/puzzles/internal/symmetry"
)

// canonicalForm is a relation written in one standard way, so that relations can be
// compared as strings. It leaves out names and words, and sorts whatever has no order:
// "r1c2 is greater than r1c1" has the same form as "r1c1 is less than r1c2".
//
// Equal forms always mean the same. The converse can fail, since a thing can be said in
// two kinds of relation. That loses a move, but never lets in a wrong one.
type canonicalForm string

// haveForms reports whether some relations, unmoved, have exactly this set of forms.
func haveForms(relations []Relation, want []canonicalForm, size int) bool {
	got, ok := canonicalForms(relations, &mapping{move: symmetry.Stay(), size: size})
	return ok && slices.Equal(got, want)
}

// canonicalForms returns the sorted set of the forms that relations have after a move.
// It fails if one of them is then no relation of its kind.
func canonicalForms(relations []Relation, m *mapping) ([]canonicalForm, bool) {
	const usualLength = 64
	forms := make([]canonicalForm, len(relations))
	buffer := make(formBytes, 0, usualLength)
	for i, relation := range relations {
		var ok bool
		buffer, ok = appendRelation(buffer[:0], relation, m)
		if !ok {
			return nil, false
		}
		forms[i] = canonicalForm(buffer)
	}
	slices.Sort(forms)
	return slices.Compact(forms), true
}

// appendRelation appends the form of a moved relation, which starts with a letter for
// its kind. Each kind of relation needs a case here, or its puzzles have no equivalents.
func appendRelation(out formBytes, relation Relation, m *mapping) (formBytes, bool) {
	switch r := relation.(type) {
	case Allowed:
		return out.kind('a').cells(m.cell(r.Cell)).digitSet(m.digitSet(r.Digits)), true
	case Different:
		return out.kind('d').cells(m.sortedCells(r.Cells)...), true
	case Pair:
		return appendPair(out.kind('p'), r, m), true
	case Linear:
		return appendLinear(out.kind('l'), r, m)
	case Count:
		return appendCount(out.kind('n'), r, m), true
	case Cases:
		return appendCases(out.kind('c'), r, m)
	case Automaton:
		return appendAutomaton(out.kind('s'), r, m), true
	default:
		return nil, false
	}
}

// appendPair writes the table from the side of the cell that comes first after the move.
func appendPair(out formBytes, r Pair, m *mapping) formBytes {
	first, second := r.A, r.B
	if m.cell(first).Compare(m.cell(second)) > 0 {
		first, second = second, first
	}
	var partnersOf [MaxSize + 1]Digits // by the moved digit of the first cell
	for digit := range AllDigits(m.size).All() {
		_, partners := r.Partners(first, digit)
		partnersOf[m.digit(digit)] = m.digitSet(partners)
	}
	out = out.cells(m.cell(first), m.cell(second))
	for _, partners := range partnersOf[1 : m.size+1] {
		out = out.digitSet(partners)
	}
	return out
}

// appendLinear writes the terms in reading order, with the first weight positive.
//
// A sum stays a sum only if the digits stay, or are counted from the other end. Putting
// n+1−d for each d in Σ w·d = t gives Σ w·d = (n+1)·Σ w − t.
func appendLinear(out formBytes, r Linear, m *mapping) (formBytes, bool) {
	weightOf := map[Cell]int{}
	sumOfWeights := 0
	for i, c := range r.Cells {
		weightOf[m.cell(c)] += r.Weights[i]
		sumOfWeights += r.Weights[i]
	}
	var total int
	switch m.move.Digits {
	case symmetry.Identity():
		total = r.Total
	case symmetry.Reversal(m.size):
		total = (m.size+1)*sumOfWeights - r.Total
	default:
		return nil, false
	}

	cells := slices.SortedFunc(maps.Keys(weightOf), Cell.Compare)
	sign := 1
	if len(cells) > 0 && weightOf[cells[0]] < 0 {
		sign = -1
	}
	for _, c := range cells {
		out = out.cells(c).number(sign * weightOf[c])
	}
	return out.number(sign * total), true
}

// appendCount sorts both the cells and the digits.
func appendCount(out formBytes, r Count, m *mapping) formBytes {
	out = out.number(len(r.Cells)).cells(m.sortedCells(r.Cells)...)
	for _, digit := range m.sortedDigits(r.Digits) {
		out = out.number(int(digit))
	}
	return out
}

// appendCases sorts both the cells and the cases.
func appendCases(out formBytes, r Cases, m *mapping) (formBytes, bool) {
	moved := m.cells(r.Cells)
	sorted := m.sortedCells(r.Cells)
	cases := make([][]byte, len(r.Cases))
	for i, one := range r.Cases {
		var form formBytes
		for _, c := range sorted {
			form = form.digitSet(m.digitSet(one.Digits[slices.Index(moved, c)]))
		}
		if one.Sum != nil {
			var ok bool
			form, ok = appendLinear(form, *one.Sum, m)
			if !ok {
				return nil, false
			}
		}
		cases[i] = form
	}
	slices.SortFunc(cases, bytes.Compare)

	out = out.number(len(sorted)).cells(sorted...)
	for _, form := range cases {
		out = append(out.number(len(form)), form...)
	}
	return out, true
}

// appendAutomaton keeps the order of the cells and the numbers of the states, so two
// automata that differ only in those are taken as different.
func appendAutomaton(out formBytes, r Automaton, m *mapping) formBytes {
	for i, steps := range r.Steps {
		out = out.cells(m.cell(r.Cells[i])).number(len(steps))
		for _, step := range steps {
			out = out.number(step.From).number(step.To).digitSet(m.digitSet(step.Digits))
		}
	}
	return out
}

// formBytes is a form that is being written. Each method appends to it.
type formBytes []byte

func (f formBytes) kind(letter byte) formBytes { return append(f, letter) }

func (f formBytes) number(n int) formBytes { return binary.AppendVarint(f, int64(n)) }

func (f formBytes) digitSet(digits Digits) formBytes { return f.number(int(digits)) }

func (f formBytes) cells(cells ...Cell) formBytes {
	for _, c := range cells {
		f = append(f, byte(c.Row), byte(c.Col))
	}
	return f
}
