package format

import (
	"slices"

	"oddoku/puzzles"
	"oddoku/puzzles/internal/layout"
)

// A rule that f-puzzles lacks, such as a window or a magic square, goes out as
// the houses and cages that it amounts to, and is recognised on the way back.

// groupOf returns a cage, or a house if the sum is 0.
func groupOf(cells []puzzles.Cell, sum int) puzzles.Clue {
	if sum == 0 {
		return puzzles.Clue{Rule: houseRule, Cells: cells}
	}
	return puzzles.Clue{Rule: cageRule, Cells: cells, Value: sum}
}

// spellOut says a meaning in houses and cages, or returns false if they cannot say it.
func spellOut(m puzzles.Meaning) (groups []puzzles.Clue, ok bool) {
	for _, relation := range m.Relations {
		switch r := relation.(type) {
		case puzzles.Different:
			groups = append(groups, groupOf(r.Cells, 0))
		case puzzles.Linear:
			if !r.Distinct() || r.Total < 1 {
				return nil, false
			}
			groups = append(groups, groupOf(r.Cells, r.Total))
		case puzzles.Allowed:
			if !r.Implied {
				return nil, false
			}
		default:
			return nil, false
		}
	}
	return groups, true
}

// standsFor returns the other clues that say what c does on a grid like p's, if any can.
func standsFor(p puzzles.Puzzle, c puzzles.Clue) (clues []puzzles.Clue) {
	bare := puzzles.Puzzle{Boxes: p.Boxes, Givens: p.Givens, Marks: puzzles.NewGrid[puzzles.Parity](p.Size())}
	if bare.CheckClue(c) != nil {
		return nil
	}
	bare.Add(c)
	for _, m := range bare.Meanings() {
		if m.Rule != c.Rule {
			clues = append(clues, m.Clue)
		} else if groups, ok := spellOut(m); ok {
			clues = append(clues, groups...)
		} else {
			return nil
		}
	}
	return clues
}

// longDiagonals returns two houses that have a key each in f-puzzles.
func longDiagonals(p puzzles.Puzzle) (falling, rising puzzles.Clue) {
	both := standsFor(p, puzzles.Clue{Rule: "diagonal"})
	return both[0], both[1]
}

// without returns the list less one match for each unwanted clue, whatever the
// order of its cells, or false if one of those has no match.
func without(list []puzzles.Clue, unwanted ...puzzles.Clue) ([]puzzles.Clue, bool) {
	rest := slices.Clone(list)
	for _, a := range unwanted {
		i := slices.IndexFunc(rest, func(b puzzles.Clue) bool {
			return a.Rule == b.Rule && a.Value == b.Value && sameCells(a.Cells, b.Cells)
		})
		if i < 0 {
			return list, false
		}
		rest = slices.Delete(rest, i, i+1)
	}
	return rest, len(unwanted) > 0
}

func sameCells(a, b []puzzles.Cell) bool {
	return len(a) == len(b) && !slices.ContainsFunc(a, func(c puzzles.Cell) bool { return !slices.Contains(b, c) })
}

// recogniseRules turns houses and cages back into the rules that they spell
// out. Squares go first, since a rule of the whole grid may stand for some.
func recogniseRules(p *puzzles.Puzzle) {
	if !slices.Contains(p.InUse(), houseRule) {
		return
	}
	for _, r := range puzzles.Declared() {
		if r.Shape() == puzzles.OnSquare {
			recogniseSquares(p, r)
		}
	}
	// A jigsaw does not show which boxes it would have had, and a rule may go by them.
	boxes := []puzzles.Shape{p.Boxes}
	if p.IsJigsaw() {
		boxes = append(boxes, layout.BoxShapes(p.Size())...)
	}
	for _, r := range puzzles.Declared() {
		if k, ok := fpKeyOf(r); ok && k.when == nil {
			continue // it is never spelled out
		}
		for _, shape := range boxes {
			like := *p
			like.Boxes = shape
			if r.Shape() == puzzles.OnGrid && !p.Rules.Has(r.Bit()) && recognise(&like, puzzles.Clue{Rule: r}) {
				*p = like
			}
		}
	}
}

func recogniseSquares(p *puzzles.Puzzle, r puzzles.Rule) {
	tried := map[puzzles.Cell]bool{}
	for _, house := range p.AllClues() {
		square := r.At(p.Size(), house.First())
		if house.Rule != houseRule || tried[square.First()] || !sameCells(house.Cells, square.Cells) {
			continue
		}
		tried[square.First()] = true
		for _, variant := range slices.Backward(square.Variants(p.Size())) { // a later one says more
			if recognise(p, variant) {
				break
			}
		}
	}
}

// recognise puts c in the place of the clues that it stands for, if p has them all.
func recognise(p *puzzles.Puzzle, c puzzles.Clue) bool {
	rest, ok := without(p.AllClues(), standsFor(*p, c)...)
	if ok {
		p.SetClues(append(rest, c))
	}
	return ok
}
