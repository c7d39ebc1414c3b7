package puzzles

import (
	"slices"

	"oddoku/internal/combination"
)

// VacuousClues lists the clues of a valid puzzle that say nothing, because every
// grid with proper rows, columns and regions meets them. A double arrow with no
// cell between its circles is one. Such a clue was most likely drawn or read
// only in part.
//
// It solves nothing, so it can miss a clue whose emptiness takes several steps to see.
// A clue that it does list is certain to say nothing.
func (p Puzzle) VacuousClues() []Clue {
	if len(p.Houses)+len(p.Cages)+len(p.Clues) == 0 {
		return nil // Skipping the work below matters in a large batch of plain puzzles.
	}
	plain := plainGrid{size: p.Size(), houses: listHouses(p, nil).sets}
	hasCells := func(d *declaration) bool { return d.shape != OnGrid }
	var vacuous []Clue
	for _, m := range meaningsOf(p, hasCells) {
		// A minimum that is surrounded by minima has no relations, but still matters:
		// without it, its neighbours would have to be less than its cell.
		onlyExempts := m.Rule.Shape() == OnCell && len(m.Relations) == 0
		if !onlyExempts && plain.entailsAll(m.Relations) {
			vacuous = append(vacuous, m.Clue)
		}
	}
	return vacuous
}

// plainGrid is a grid with rows, columns and regions, and no other rule.
type plainGrid struct {
	size   int
	houses []cellSet
}

func (g plainGrid) entailsAll(relations []Relation) bool {
	for _, relation := range relations {
		if !g.entails(relation) {
			return false
		}
	}
	return true
}

// entails reports whether every way to fill the grid meets a relation. Each kind has a
// sufficient condition, which rests on one of two facts: the cells of a house differ,
// and a whole house holds every digit once. So the answer is never wrongly true.
func (g plainGrid) entails(relation Relation) bool {
	switch r := relation.(type) {
	case Allowed:
		return r.Digits == AllDigits(g.size)
	case Different:
		return g.shareHouse(r.Cells)
	case Pair:
		return g.entailsPair(r)
	case Linear:
		return g.entailsSum(r)
	case Count:
		// On 4×4, a quadruple can stand in the middle of a box, which has each digit once.
		isWholeHouse := len(r.Cells) == g.size && g.shareHouse(r.Cells)
		listsNoDigitTwice := DigitsOf(r.Digits...).Len() == len(r.Digits)
		return isWholeHouse && listsNoDigitTwice
	case Cases:
		// A renban line as long as a row has one case, which allows every digit.
		return slices.ContainsFunc(r.Cases, g.allowsAnything)
	default:
		return false
	}
}

// shareHouse reports whether some house has all the cells.
func (g plainGrid) shareHouse(cells []Cell) bool {
	for i := range g.houses {
		if g.houses[i].hasAll(cells) {
			return true
		}
	}
	return false
}

func (g plainGrid) allowsAnything(one Case) bool {
	for _, digits := range one.Digits {
		if digits != AllDigits(g.size) {
			return false
		}
	}
	return one.Sum == nil
}

// entailsPair is true if the pair rules out nothing, or only the repeats that a shared
// house rules out too. "Neighbours differ by 1 or more" along a row is such a pair.
func (g plainGrid) entailsPair(r Pair) bool {
	mustDiffer := g.shareHouse(r.Scope())
	for digit := range AllDigits(g.size).All() {
		ruledOut := AllDigits(g.size) &^ r.With[digit]
		if mustDiffer {
			ruledOut &^= DigitsOf(digit)
		}
		if ruledOut != 0 {
			return false
		}
	}
	return true
}

// entailsSum is true if the cells are whole houses, each with one weight, and their known
// totals make the sum's. A cage of 45 that fills a row of a 9×9 grid is such a sum.
func (g plainGrid) entailsSum(r Linear) bool {
	if len(r.Cells)%g.size != 0 {
		return false
	}
	total := 0
	for _, group := range r.groupByHouse(g.houses) {
		if len(group) < g.size {
			return false
		}
		total += r.Weights[group[0]] * combination.HouseTotal(g.size)
	}
	return total == r.Total
}
