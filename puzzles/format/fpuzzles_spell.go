package format

import (
	"slices"
	"strings"

	"oddoku/puzzles"
	"oddoku/puzzles/internal/layout"
)

// f-puzzles has no windows, pyramids or magic squares. They go out as the
// houses and cages that they amount to, and are recognised on the way back.

// housesOf returns the houses that a named rule adds to a grid like p's, or
// nil if the rule does not fit it.
func housesOf(p puzzles.Puzzle, rule puzzles.Rules) [][]puzzles.Cell {
	bare := puzzles.Puzzle{Boxes: p.Boxes, Rules: rule, Givens: p.Givens, Marks: p.Marks}
	if bare.Validate() != nil {
		return nil
	}
	var houses [][]puzzles.Cell
	for _, house := range bare.AllHouses() {
		if house.Kind > puzzles.RegionHouse {
			houses = append(houses, house.Cells)
		}
	}
	return houses
}

// magicCages returns the lines of a magic square, each as a cage.
func magicCages(magic puzzles.MagicSquare) []puzzles.Cage {
	var cages []puzzles.Cage
	for _, sum := range (puzzles.Puzzle{Magic: []puzzles.MagicSquare{magic}}).Sums() {
		cages = append(cages, puzzles.Cage{Sum: sum.Total, Cells: sum.Cells})
	}
	return cages
}

func sameCells(a, b []puzzles.Cell) bool {
	return len(a) == len(b) && !slices.ContainsFunc(a, func(c puzzles.Cell) bool { return !slices.Contains(b, c) })
}

func sameCage(a, b puzzles.Cage) bool { return a.Sum == b.Sum && sameCells(a.Cells, b.Cells) }

// without returns the list less one match for each unwanted item, or false if
// one of those has no match.
func without[T []puzzles.Cell | puzzles.Cage | puzzles.MagicSquare](list, unwanted []T, same func(a, b T) bool) ([]T, bool) {
	rest := slices.Clone(list)
	for _, item := range unwanted {
		i := slices.IndexFunc(rest, func(other T) bool { return same(item, other) })
		if i < 0 {
			return list, false
		}
		rest = slices.Delete(rest, i, i+1)
	}
	return rest, len(unwanted) > 0
}

// recogniseRules turns houses and cages back into the rules that they spell out.
func recogniseRules(p *puzzles.Puzzle) {
	recogniseMagic(p)
	recognise := func(rule puzzles.Rules, like puzzles.Puzzle) {
		if rest, ok := without(p.Houses, housesOf(like, rule), sameCells); ok && !p.Rules.Has(rule) {
			p.Houses, p.Rules, p.Boxes = rest, p.Rules|rule, like.Boxes
		}
	}
	for rule := range (puzzles.AllRules &^ puzzles.ThreeMagic).All() {
		recognise(rule, *p)
	}
	// A jigsaw does not show which boxes its position groups come from.
	if p.IsJigsaw() {
		for _, shape := range layout.BoxShapes(p.Size()) {
			like := *p
			like.Boxes = shape
			recognise(puzzles.Position, like)
		}
	}
}

func recogniseMagic(p *puzzles.Puzzle) {
	if p.Size() < 9 {
		return
	}
	tried := map[puzzles.Cell]bool{}
	for _, house := range slices.Clone(p.Houses) {
		magic := puzzles.MagicSquare{Corner: slices.MinFunc(house, puzzles.Cell.Compare)}
		if tried[magic.Corner] || !sameCells(house, magic.Cells()) {
			continue
		}
		tried[magic.Corner] = true
		for _, magic.Diagonals = range []bool{true, false} {
			if cages, ok := without(p.Cages, magicCages(magic), sameCage); ok {
				p.Houses, _ = without(p.Houses, [][]puzzles.Cell{house}, sameCells)
				p.Cages, p.Magic = cages, append(p.Magic, magic)
				break
			}
		}
	}
	three := puzzles.Puzzle{Rules: puzzles.ThreeMagic}.MagicSquares()
	if rest, ok := without(p.Magic, three, func(a, b puzzles.MagicSquare) bool { return a == b }); ok && p.Size() == 9 {
		p.Magic, p.Rules = rest, p.Rules|puzzles.ThreeMagic
	}
}

// stockRules are the sentences that tell the rules of a link whose puzzle has
// no notes, each with whether it applies to f.
func stockRules(f *fpuzzle) []stockRule {
	return []stockRule{
		{true, "Each row, column and outlined region holds every digit once."},
		{len(f.Even) > 0, "A grey square holds an even digit."},
		{len(f.Odd) > 0, "A grey circle holds an odd digit."},
		{f.Rising || f.Falling, "No digit repeats along a marked diagonal."},
		{f.DisjointGroups, "No digit repeats among cells at the same place in their boxes."},
		{len(f.ExtraRegions) > 0, "No digit repeats in a shaded region."},
		{len(f.Cages) > 0, "The digits in a cage differ and add up to its number."},
	}
}

type stockRule struct {
	applies  bool
	sentence string
}

// isStockRuleset is true for a text that says only what the rules themselves do.
func isStockRuleset(ruleset string) bool {
	stock := stockRules(&fpuzzle{})
	for line := range strings.SplitSeq(ruleset, "\n") {
		if !slices.ContainsFunc(stock, func(rule stockRule) bool { return rule.sentence == line }) {
			return false
		}
	}
	return strings.HasPrefix(ruleset, stock[0].sentence)
}
