package puzzles

import (
	"iter"
	"slices"
)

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

// balance says that two sides have the same total. A cell may be on both, or on one twice.
func (s *speaker) balance(left, right []Cell) {
	s.weighed(left, slices.Repeat([]int{1}, len(left)), right)
}

func (s *speaker) weighed(left []Cell, weights []int, right []Cell) {
	weightOf := map[Cell]int{}
	for i, c := range left {
		weightOf[c] -= weights[i]
	}
	for _, c := range right {
		weightOf[c]++
	}
	var linear Linear
	for _, c := range distinct(slices.Concat(right, left)) {
		if weightOf[c] != 0 {
			linear.Cells = append(linear.Cells, c)
			linear.Weights = append(linear.Weights, weightOf[c])
		}
	}
	if linear.Cells != nil {
		s.said = append(s.said, linear)
	}
}

// ends says what the inner cells of a line may hold, for each two digits on its
// ends, or 0 if the ends cannot be those.
func (s *speaker) ends(line []Cell, inner func(low, high int) Digits) {
	r := Cases{Cells: distinct(line)}
	for x := 1; x <= s.Size(); x++ {
		for y := 1; y <= s.Size(); y++ {
			between := inner(min(x, y), max(x, y))
			digits := slices.Repeat([]Digits{AllDigits(s.Size())}, len(r.Cells))
			for _, c := range line[1 : len(line)-1] {
				digits[slices.Index(r.Cells, c)] = between
			}
			digits[0] &= DigitsOf(Digit(x))
			digits[slices.Index(r.Cells, line[len(line)-1])] &= DigitsOf(Digit(y))
			if !slices.Contains(digits, 0) {
				r.Cases = append(r.Cases, Case{Digits: digits})
			}
		}
	}
	s.said = append(s.said, r)
}

// stretch is a case of a whole row or column, in which the cells from start to
// end add up to a total.
type stretch struct {
	digits     []Digits
	start, end int
}

// stretches says that one of them holds. Where they are few, it spells out the
// sets of digits that make each total, which leaves no sum in the cases.
func (s *speaker) stretches(cells []Cell, total int, all []stretch) {
	const mostSpelled = 300
	var summed, spelled []Case
	for _, one := range all {
		count := one.end - one.start
		if least, most := differentDigits(count, s.Size()); total < least || total > most {
			continue
		}
		var pool Digits
		sum := &Linear{Cells: cells[one.start:one.end], Total: total, Apart: make([][]int, 1)}
		for i, digits := range one.digits[one.start:one.end] {
			pool |= digits
			sum.Weights = append(sum.Weights, 1)
			sum.Apart[0] = append(sum.Apart[0], i)
		}
		if count == 0 {
			sum = nil
		}
		summed = append(summed, Case{one.digits, sum})
		for set := range pool.Subsets(count, total) {
			if len(spelled) > mostSpelled {
				break
			}
			digits := slices.Clone(one.digits)
			for i := range digits {
				if one.start <= i && i < one.end {
					digits[i] &= set
				} else {
					digits[i] &^= set
				}
			}
			if !slices.Contains(digits, 0) {
				spelled = append(spelled, Case{Digits: digits})
			}
		}
	}
	if len(spelled) > mostSpelled {
		spelled = summed
	}
	s.said = append(s.said, Cases{cells, spelled, true})
}

// automaton says that reading the cells leads from the zero state to the end.
// next returns the state after the i-th cell, or false for a digit that it refuses.
func automaton[State comparable](s *speaker, cells []Cell, next func(state State, i, digit int) (State, bool)) {
	type arc struct {
		from, to State
		digits   Digits
	}
	arcs, states := make([][]arc, len(cells)), make([]State, 1)
	for i := range cells {
		var after []State
		for _, from := range states {
			first := len(arcs[i])
			for k := 1; k <= s.Size(); k++ {
				to, ok := next(from, i, k)
				if j := slices.IndexFunc(arcs[i][first:], func(a arc) bool { return a.to == to }); ok && j >= 0 {
					arcs[i][first+j].digits |= DigitsOf(Digit(k))
				} else if ok {
					arcs[i] = append(arcs[i], arc{from, to, DigitsOf(Digit(k))})
					after = append(after, to)
				}
			}
		}
		states = distinct(after)
	}
	// Walk back, keep what leads to the end, and number the states.
	r := Automaton{cells, make([][]Step, len(cells))}
	for i := range slices.Backward(cells) {
		var before []State
		for _, a := range arcs[i] {
			if to := slices.Index(states, a.to); to >= 0 {
				if !slices.Contains(before, a.from) {
					before = append(before, a.from)
				}
				r.Steps[i] = append(r.Steps[i], Step{slices.Index(before, a.from), to, a.digits})
			}
		}
		states = before
	}
	s.said = append(s.said, r)
}

// distinct returns the first of each item, in order.
func distinct[T comparable](items []T) (firsts []T) {
	seen := make(map[T]bool, len(items))
	for _, item := range items {
		if !seen[item] {
			seen[item] = true
			firsts = append(firsts, item)
		}
	}
	return firsts
}
