package moves

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"oddoku/puzzles"
)

// Clash is a rule that the digits on the board break in plain sight.
type Clash struct {
	Cells  []puzzles.Cell
	Reason string // "row 4 has 7 more than once"
}

// Clashes lists the digits that go against their parity marks, then those that are repeated in a house, and
// then the clues that are broken.
func Clashes(g puzzles.Game) []Clash {
	clashes := wrongParities(g)
	for _, house := range g.Puzzle.AllHouses() {
		// A region that is still being painted is not a house yet.
		if house.Kind != puzzles.RegionHouse || len(house.Cells) == g.Puzzle.Size() {
			clashes = append(clashes, repeats(g, house)...)
		}
	}
	for _, meaning := range g.Puzzle.Meanings() {
		clashes = append(clashes, breaches(g, meaning)...)
	}
	return clashes
}

func wrongParities(g puzzles.Game) []Clash {
	var clashes []Clash
	for c := range g.Puzzle.Cells() {
		d := DigitAt(g, c)
		mark := MarkAt(g, c)
		if d != 0 && mark != puzzles.Unmarked && d.Parity() != mark {
			reason := fmt.Sprintf("%s is marked %s but holds %d", c, mark, d)
			clashes = append(clashes, Clash{Cells: []puzzles.Cell{c}, Reason: reason})
		}
	}
	return clashes
}

// repeats returns a clash for each digit that a house has more than once.
func repeats(g puzzles.Game, house puzzles.House) []Clash {
	var seen, repeated puzzles.Digits
	for _, c := range house.Cells {
		digit := puzzles.DigitsOf(DigitAt(g, c))
		repeated |= seen & digit
		seen |= digit
	}
	var clashes []Clash
	for d := range repeated.All() {
		clash := Clash{Reason: fmt.Sprintf("%s has %d more than once", house, d)}
		for _, c := range house.Cells {
			if DigitAt(g, c) == d {
				clash.Cells = append(clash.Cells, c)
			}
		}
		clashes = append(clashes, clash)
	}
	return clashes
}

// breaches returns the relations of a clue that the digits on the board break or, if none is broken by
// itself, the whole clue when it can no longer be met.
//
// A filled cell is given the domain of its digit and an empty one every digit, and the clue is propagated. If
// that fails, nothing in the empty cells could save it. For example a thermometer with 3 in its bulb and 4
// two cells on breaks neither step alone, but no digit fits between them.
func breaches(g puzzles.Game, meaning puzzles.Meaning) []Clash {
	var clashes []Clash
	domains := puzzles.NewGrid[puzzles.Digits](g.Puzzle.Size())
	isStarted, isBroken := false, false
	for _, relation := range meaning.Relations {
		scope := relation.Scope()
		if !anyDigit(g, scope) {
			continue
		}
		isStarted = true
		resetDomains(domains, g, scope)
		canHold := relation.Narrow(domains)
		if canHold {
			continue
		}
		isBroken = true
		if !isToldElsewhere(g, relation) {
			clashes = append(clashes, Clash{Cells: scope, Reason: reason(g, meaning, relation)})
		}
	}

	// The relations of a rule for the whole grid are not taken together, since that would be solving.
	isWorthCombining := len(meaning.Relations) > 1 && meaning.Rule.Shape() != puzzles.OnGrid
	if isBroken || !isStarted || !isWorthCombining {
		return clashes
	}
	for _, relation := range meaning.Relations {
		resetDomains(domains, g, relation.Scope())
	}
	canHold := meaning.Narrow(domains)
	if canHold {
		return nil
	}
	return []Clash{{Cells: meaning.Cells, Reason: cannotBeMet(meaning)}}
}

func anyDigit(g puzzles.Game, cells []puzzles.Cell) bool {
	return anyFilled(g.Puzzle.Givens, cells) || anyFilled(g.Entries, cells)
}

// resetDomains gives each of some cells its digit, or every digit if it is empty.
func resetDomains(domains puzzles.Grid[puzzles.Digits], g puzzles.Game, cells []puzzles.Cell) {
	all := puzzles.AllDigits(g.Puzzle.Size())
	for _, c := range cells {
		domains.Set(c, cmp.Or(puzzles.DigitsOf(DigitAt(g, c)), all))
	}
}

// isToldElsewhere is true for houses and parity marks, whose clashes have plainer words of their own.
func isToldElsewhere(g puzzles.Game, relation puzzles.Relation) bool {
	switch r := relation.(type) {
	case puzzles.Different:
		return true
	case puzzles.Allowed:
		return r.Digits == g.Puzzle.Marks.At(r.Cell).Digits(g.Puzzle.Size())
	default:
		return false
	}
}

// reason says how the board breaks one relation of a clue.
func reason(g puzzles.Game, meaning puzzles.Meaning, relation puzzles.Relation) string {
	switch r := relation.(type) {
	case puzzles.Allowed:
		return fmt.Sprintf("%s does not allow %d in %s", meaning.Name(), DigitAt(g, r.Cell), r.Cell)
	case puzzles.Pair:
		return fmt.Sprintf("by %s, %s %s %s", familiarName(meaning), r.A, r.Words, r.B)
	case puzzles.Linear:
		return sumReason(g, meaning, r)
	default:
		return cannotBeMet(meaning)
	}
}

// familiarName names a clue. A rule of the whole grid goes by its title in the menu, if that is another word.
func familiarName(meaning puzzles.Meaning) string {
	rule := meaning.Rule
	if rule.Shape() == puzzles.OnGrid && !strings.EqualFold(rule.Title(), rule.Noun()) {
		return strconv.Quote(rule.Title())
	}
	return meaning.Name()
}

// sumReason gives the wrong total if there is one to point at: the cells are full, or add up to too much
// already.
func sumReason(g puzzles.Game, meaning puzzles.Meaning, sum puzzles.Linear) string {
	if comparesSums := slices.Min(sum.Weights) < 0; comparesSums {
		return "the sums of " + meaning.Name() + " cannot agree"
	}
	total := 0
	isFull := true
	for _, c := range sum.Cells {
		d := DigitAt(g, c)
		total += int(d)
		isFull = isFull && d != 0
	}
	switch {
	case !isFull && total <= sum.Total:
		return cannotBeMet(meaning)
	case len(sum.Cells) < len(meaning.Cells):
		first, last := sum.Cells[0], sum.Cells[len(sum.Cells)-1]
		return fmt.Sprintf("in %s, %s to %s add up to %d, not %d", meaning.Name(), first, last, total, sum.Total)
	default:
		return fmt.Sprintf("the %s's cells add up to %d, not %d", meaning.Rule.Noun(), total, sum.Total)
	}
}

func cannotBeMet(meaning puzzles.Meaning) string { return meaning.Name() + " can no longer be met" }
