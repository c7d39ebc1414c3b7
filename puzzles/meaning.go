package puzzles

import (
	"iter"
	"slices"
)

// Meaning is all that one clue says, or one rule of the whole grid.
type Meaning struct {
	Clue
	Number    int // among the clues of its rule, from 1
	Relations []Relation
}

// Meanings spells out a valid puzzle in relations, rule by rule: all of it but
// the givens, rows, columns and regions.
func (p Puzzle) Meanings() []Meaning {
	meanings := p.meanings(func(*declaration) bool { return true })
	var houses []cellSet
	for _, m := range meanings {
		for i, relation := range m.Relations {
			if linear, ok := relation.(Linear); ok {
				if houses == nil {
					houses = p.housesWith(meanings).seen
				}
				linear.findApart(houses)
				m.Relations[i] = linear
			}
		}
	}
	return meanings
}

func (p Puzzle) meanings(wanted func(*declaration) bool) []Meaning {
	var all []Meaning
	say := speaker{Puzzle: p}
	for i := range declarations {
		d := &declarations[i]
		if !wanted(d) {
			continue
		}
		clues := p.cluesOf(d)
		if d.field != nil && d.field.meant != nil {
			clues = d.field.meant(p, d.name)
		}
		for j, c := range clues {
			say.house, say.said = d.house, nil
			d.means(c, &say)
			all = append(all, Meaning{c, j + 1, say.said})
		}
	}
	return all
}

// Narrow applies the relations in turn until they take no more candidates. It
// returns false if the clue cannot be met.
func (m Meaning) Narrow(candidates Grid[Digits]) bool {
	for {
		before := candidates.Clone()
		for _, relation := range m.Relations {
			if !relation.Narrow(candidates) {
				return false
			}
		}
		if len(m.Relations) == 1 || before.Equal(candidates) {
			return true
		}
	}
}

// speaker takes down what a declaration says of one clue.
type speaker struct {
	Puzzle
	said   []Relation
	house  HouseKind
	houses [houseKinds]int // said so far, by kind
}

func (s *speaker) allowed(c Cell, digits Digits) {
	s.said = append(s.said, Allowed{Cell: c, Digits: digits})
}

func (s *speaker) different(groups ...[]Cell) {
	for _, cells := range groups {
		s.houses[s.house]++
		s.said = append(s.said, Different{s.house, s.houses[s.house], cells})
	}
}

// link is a [Pair] that is not yet between two cells.
type link Pair

func (s *speaker) link(words string, ok func(x, y int) bool) link {
	with := make([]Digits, s.Size()+1)
	for x := 1; x <= s.Size(); x++ {
		with[x] = s.digits(func(y int) bool { return ok(x, y) })
	}
	return link{With: with, Words: words}
}

func (s *speaker) digits(ok func(k int) bool) (digits Digits) {
	for k := 1; k <= s.Size(); k++ {
		if ok(k) {
			digits |= DigitsOf(Digit(k))
		}
	}
	return digits
}

func (s *speaker) pair(a, b Cell, l link) {
	if a == b { // where a line crosses itself
		s.allowed(a, s.digits(func(k int) bool { return l.With[k].Has(Digit(k)) }))
		return
	}
	l.A, l.B = a, b
	s.said = append(s.said, Pair(l))
}

func (s *speaker) pairs(cells iter.Seq2[Cell, Cell], l link) {
	for a, b := range cells {
		s.pair(a, b, l)
	}
}

func (s *speaker) sum(total int, cells []Cell) {
	s.said = append(s.said, Linear{Cells: cells, Weights: slices.Repeat([]int{1}, len(cells)), Total: total})
}
