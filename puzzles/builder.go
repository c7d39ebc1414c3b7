package puzzles

import (
	"fmt"
	"iter"
	"slices"
)

// relationBuilder collects the relations that a declaration gives for one clue.
// Take the first of these that can express the rule, since the earlier ones make
// smaller models and plainer hints:
//
//	To say that                        call                       which adds
//	a cell holds one of some digits    allow                      Allowed
//	cells hold different digits        allDifferent               Different
//	two cells compare in some way      pairTable, then pairs      Pair
//	digits add up                      sum, equalSums             Linear
//	digits are among some cells        contain                    Count
//	one of a few patterns holds        betweenEnds, oneStretch    Cases
//	a rule is checked cell by cell     addAutomaton               Automaton
type relationBuilder struct {
	puzzle Puzzle
	size   int // the number of rows, and so the largest digit

	relations  []Relation      // those of the current clue
	houseKind  HouseKind       // that of the current clue's rule
	houseCount [houseKinds]int // the houses of each kind so far, from all clues
}

func newRelationBuilder(p Puzzle) *relationBuilder {
	return &relationBuilder{puzzle: p, size: p.Size()}
}

// build returns the relations of a clue. Houses are numbered on from those of the
// clues that were built before it.
func (b *relationBuilder) build(c Clue) []Relation {
	d := c.Rule.declaration()
	b.relations = nil
	b.houseKind = d.houseKind
	d.relations(c, b)
	return b.relations
}

// add takes a relation as it is.
func (b *relationBuilder) add(r Relation) { b.relations = append(b.relations, r) }

// digitsWhere returns the grid's digits that pass a test.
func (b *relationBuilder) digitsWhere(ok func(digit int) bool) Digits {
	var digits Digits
	for digit := 1; digit <= b.size; digit++ {
		if ok(digit) {
			digits |= DigitsOf(Digit(digit))
		}
	}
	return digits
}

// allow says that a cell holds one of some digits.
func (b *relationBuilder) allow(c Cell, digits Digits) {
	b.add(Allowed{Cell: c, Digits: digits})
}

// allDifferent says that each group of cells is a house.
func (b *relationBuilder) allDifferent(groups ...[]Cell) {
	for _, cells := range groups {
		b.houseCount[b.houseKind]++
		b.add(Different{Kind: b.houseKind, Number: b.houseCount[b.houseKind], Cells: cells})
	}
}

// contain says that the digits are among the cells, each as often as it is listed.
func (b *relationBuilder) contain(cells []Cell, digits []Digit) {
	b.add(Count{Cells: cells, Digits: digits})
}

// pairTable lists the digits that two cells may hold together. It is a [Pair]
// without its cells, so that the pairs of a clue can share one table.
type pairTable struct {
	partners []Digits // becomes Pair.With
	words    string   // becomes Pair.Words
	where    string   // becomes Pair.Where
}

// pairTable tabulates a test of the digits x and y in a first and a second cell.
// Hints put the words between the names of the two: "r1c1 must be less than r1c2".
func (b *relationBuilder) pairTable(words string, ok func(x, y int) bool) pairTable {
	partners := make([]Digits, b.size+1)
	for x := 1; x <= b.size; x++ {
		partners[x] = b.digitsWhere(func(y int) bool { return ok(x, y) })
	}
	return pairTable{partners: partners, words: words}
}

// equalTable is the table of two cells that hold the same digit.
func (b *relationBuilder) equalTable() pairTable {
	return b.pairTable("must equal", func(x, y int) bool { return x == y })
}

// differTable is the table of two cells that differ because of where one is from
// the other, such as "a knight's move from".
func (b *relationBuilder) differTable(where string) pairTable {
	table := b.pairTable("must differ from", func(x, y int) bool { return x != y })
	table.where = where
	return table
}

// gapTable is the table of two cells whose digits differ by least or more.
func (b *relationBuilder) gapTable(least int) pairTable {
	words := fmt.Sprintf("must be %d or more away from", least)
	return b.pairTable(words, func(x, y int) bool { return gap(x, y) >= least })
}

// pair says that the digits of two cells are in a table. Where a line crosses
// itself the two can be one cell, whose digit must then be its own partner.
func (b *relationBuilder) pair(first, second Cell, table pairTable) {
	if first == second {
		isOwnPartner := func(digit int) bool { return table.partners[digit].Has(Digit(digit)) }
		b.allow(first, b.digitsWhere(isOwnPartner))
		return
	}
	b.add(Pair{A: first, B: second, With: table.partners, Words: table.words, Where: table.where})
}

// pairs calls pair for each two cells of a sequence, such as neighbours(c.Cells).
func (b *relationBuilder) pairs(cells iter.Seq2[Cell, Cell], table pairTable) {
	for first, second := range cells {
		b.pair(first, second, table)
	}
}

// sum says that the digits of some cells add up to a total. No cell may be listed twice.
func (b *relationBuilder) sum(cells []Cell, total int) {
	b.add(Linear{Cells: cells, Weights: ones(len(cells)), Total: total})
}

// equalSums says that two lists of cells have the same total. A cell may be in
// both lists, or in one of them twice.
func (b *relationBuilder) equalSums(left, right []Cell) {
	b.equalWeightedSums(left, ones(len(left)), right)
}

// equalWeightedSums is equalSums with a weight for each cell on the left. It adds
// the equation right − left = 0, in which each cell has one term. A cell whose
// weights cancel is left out, and if all of them do there is nothing to say.
func (b *relationBuilder) equalWeightedSums(left []Cell, leftWeights []int, right []Cell) {
	weightOf := map[Cell]int{}
	for i, c := range left {
		weightOf[c] -= leftWeights[i]
	}
	for _, c := range right {
		weightOf[c]++
	}
	var equation Linear
	for _, c := range distinct(slices.Concat(right, left)) {
		if weightOf[c] != 0 {
			equation.Cells = append(equation.Cells, c)
			equation.Weights = append(equation.Weights, weightOf[c])
		}
	}
	if len(equation.Cells) > 0 {
		b.add(equation)
	}
}

func ones(count int) []int { return slices.Repeat([]int{1}, count) }

// gap is the difference between two digits, whichever is larger.
func gap(x, y int) int { return max(x, y) - min(x, y) }

// distinct returns the items without their repeats, in order.
func distinct[T comparable](items []T) []T {
	var firsts []T
	seen := make(map[T]bool, len(items))
	for _, item := range items {
		if !seen[item] {
			seen[item] = true
			firsts = append(firsts, item)
		}
	}
	return firsts
}
