package puzzles

import "slices"

// VacuousClues lists the clues of a valid puzzle that say nothing, because every
// grid with proper rows, columns and regions meets them. A double arrow with no
// cell between its circles is one. Such a clue was most likely drawn or read
// only in part.
func (p Puzzle) VacuousClues() []Clue {
	if len(p.Houses)+len(p.Cages)+len(p.Clues) == 0 {
		return nil // a batch of plain puzzles would feel the work below
	}
	plain := plainGrid{size: p.Size(), houses: p.housesWith(nil)}
	var vacuous []Clue
	for _, m := range p.meanings(func(d *declaration) bool { return d.shape != OnGrid }) {
		saysMore := slices.ContainsFunc(m.Relations, func(r Relation) bool { return !plain.meets(r) })
		// A minimum among minima asks nothing itself, but its neighbours would be less than it without it.
		shields := m.Rule.Shape() == OnCell && len(m.Relations) == 0
		if !saysMore && !shields {
			vacuous = append(vacuous, m.Clue)
		}
	}
	return vacuous
}

// plainGrid is a grid with rows, columns and regions, and no other rule.
type plainGrid struct {
	size   int
	houses houseList
}

// meets reports whether every way to fill the grid meets a relation. It looks at
// one house at a time, so it is never wrongly true, but it misses a truth that
// takes several houses to see.
func (g plainGrid) meets(relation Relation) bool {
	all := AllDigits(g.size)
	switch r := relation.(type) {
	case Allowed:
		return r.Digits == all
	case Different:
		return g.inOneHouse(r.Cells)
	case Pair:
		return g.meetsPair(r)
	case Linear:
		return g.meetsSum(r)
	case Count:
		return g.isHouse(r.Cells) && DigitsOf(r.Digits...).Len() == len(r.Digits)
	case Cases:
		return slices.ContainsFunc(r.Cases, func(c Case) bool {
			return c.Sum == nil && !slices.ContainsFunc(c.Digits, func(digits Digits) bool { return digits != all })
		})
	default:
		return false
	}
}

func (g plainGrid) inOneHouse(cells []Cell) bool {
	return slices.ContainsFunc(g.houses.seen, func(house cellSet) bool {
		return !slices.ContainsFunc(cells, func(c Cell) bool { return !house.has(c) })
	})
}

func (g plainGrid) isHouse(cells []Cell) bool { return len(cells) == g.size && g.inOneHouse(cells) }

// meetsPair is true if the pair rules out at most the repeats that a house does.
func (g plainGrid) meetsPair(r Pair) bool {
	all := AllDigits(g.size)
	differ := g.inOneHouse(r.Scope())
	for k := range all.All() {
		possible := all
		if differ {
			possible &^= DigitsOf(k)
		}
		if possible&^r.With[k] != 0 {
			return false
		}
	}
	return true
}

// meetsSum is true if the sum is of whole houses, whose totals are known.
func (g plainGrid) meetsSum(r Linear) bool {
	if len(r.Cells)%g.size != 0 {
		return false
	}
	r.findApart(g.houses.seen)
	houseTotal := g.size * (g.size + 1) / 2
	total := 0
	for _, places := range r.Apart {
		if len(places) < g.size {
			return false
		}
		total += r.Weights[places[0]] * houseTotal
	}
	return total == r.Total
}
