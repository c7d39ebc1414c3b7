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

// Clashes lists digits against their parity marks, repeats and broken clues.
func Clashes(g puzzles.Game) []Clash {
	var clashes []Clash
	for c := range g.Puzzle.Cells() {
		if d, mark := DigitAt(g, c), MarkAt(g, c); d != 0 && mark != puzzles.Unmarked && d.Parity() != mark {
			clashes = append(clashes, Clash{[]puzzles.Cell{c}, fmt.Sprintf("%s is marked %s but holds %d", c, mark, d)})
		}
	}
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

// breaches returns the relations of a clue that the digits on the board break
// or, if none does by itself, the clue when it can no longer be met.
func breaches(g puzzles.Game, meaning puzzles.Meaning) (clashes []Clash) {
	n := g.Puzzle.Size()
	left := puzzles.NewGrid[puzzles.Digits](n)
	offer := func(cells []puzzles.Cell) (anyFilled bool) {
		for _, c := range cells {
			left.Set(c, cmp.Or(puzzles.DigitsOf(DigitAt(g, c)), puzzles.AllDigits(n)))
			anyFilled = anyFilled || DigitAt(g, c) != 0
		}
		return anyFilled
	}
	broken, started := false, false
	for _, relation := range meaning.Relations {
		filled := offer(relation.Scope())
		started = started || filled
		if filled && !relation.Narrow(left) {
			broken = true
			if !toldElsewhere(g, relation) {
				clashes = append(clashes, Clash{relation.Scope(), reason(g, meaning, relation)})
			}
		}
	}
	if broken || !started || len(meaning.Relations) == 1 || meaning.Rule.Shape() == puzzles.OnGrid {
		return clashes
	}
	for _, relation := range meaning.Relations {
		offer(relation.Scope())
	}
	if meaning.Narrow(left) {
		return nil
	}
	return []Clash{{meaning.Cells, meaning.Name() + " can no longer be met"}}
}

// toldElsewhere is true for repeats and wrong parities, which have plainer words.
func toldElsewhere(g puzzles.Game, relation puzzles.Relation) bool {
	allowed, isAllowed := relation.(puzzles.Allowed)
	_, isHouse := relation.(puzzles.Different)
	return isHouse || isAllowed && allowed.Digits == g.Puzzle.Marks.At(allowed.Cell).Digits(g.Puzzle.Size())
}

func reason(g puzzles.Game, meaning puzzles.Meaning, relation puzzles.Relation) string {
	switch r := relation.(type) {
	case puzzles.Allowed:
		return fmt.Sprintf("%s does not allow %d in %s", meaning.Name(), DigitAt(g, r.Cell), r.Cell)
	case puzzles.Pair:
		name := meaning.Name()
		if rule := meaning.Rule; rule.Shape() == puzzles.OnGrid && !strings.EqualFold(rule.Title(), rule.Noun()) {
			name = strconv.Quote(rule.Title()) // as the menu calls it
		}
		return fmt.Sprintf("by %s, %s %s %s", name, r.A, r.Words, r.B)
	case puzzles.Linear:
		total, full := 0, true
		for _, c := range r.Cells {
			total, full = total+int(DigitAt(g, c)), full && DigitAt(g, c) != 0
		}
		switch {
		case slices.Min(r.Weights) < 0:
			return "the sums of " + meaning.Name() + " cannot agree"
		case (full || total > r.Total) && len(r.Cells) < len(meaning.Cells):
			return fmt.Sprintf("in %s, %s to %s add up to %d, not %d", meaning.Name(), r.Cells[0], r.Cells[len(r.Cells)-1], total, r.Total)
		case full || total > r.Total:
			return fmt.Sprintf("the %s's cells add up to %d, not %d", meaning.Rule.Noun(), total, r.Total)
		}
	}
	return meaning.Name() + " can no longer be met"
}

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
