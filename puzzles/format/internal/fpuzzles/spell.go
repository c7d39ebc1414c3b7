package fpuzzles

import (
	"slices"

	"oddoku/puzzles"
	"oddoku/puzzles/format/internal/build"
	"oddoku/puzzles/format/internal/rules"
)

// A rule that f-puzzles lacks, such as a window or a magic square, is spelled out: it
// is written as the houses and cages that it amounts to. On the way back it is recognised
// by spelling out each such rule again, and looking for all of its houses and cages.

// spellOut says a meaning in houses and cages, or returns false if they cannot say it.
func spellOut(m puzzles.Meaning) (groups []puzzles.Clue, ok bool) {
	for _, relation := range m.Relations {
		switch r := relation.(type) {
		case puzzles.Different:
			groups = append(groups, build.CageOrHouse(r.Cells, 0))
		case puzzles.Linear:
			if !r.Distinct() || r.Total < 1 {
				return nil, false
			}
			groups = append(groups, build.CageOrHouse(r.Cells, r.Total))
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

// standsFor returns the other clues that say what c does on a grid like p's, or nil if none can.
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

// without returns the list less one match for each unwanted clue, whatever the order of its
// cells. If there is no unwanted clue, or one has no match, it returns the list and false.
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
	isMissing := func(c puzzles.Cell) bool { return !slices.Contains(b, c) }
	return len(a) == len(b) && !slices.ContainsFunc(a, isMissing)
}

// RecogniseRules turns houses and cages back into the rules that they spell
// out. Squares go first, since a rule of the whole grid may stand for some.
func RecogniseRules(p *puzzles.Puzzle) {
	if !slices.Contains(p.InUse(), rules.House) {
		return
	}
	for _, r := range puzzles.Declared() {
		if r.Shape() == puzzles.OnSquare {
			recogniseSquares(p, r)
		}
	}
	// A jigsaw does not show which boxes it would have had, and a rule may go by them.
	shapes := []puzzles.Shape{p.Boxes}
	if p.IsJigsaw() {
		shapes = append(shapes, build.BoxShapes(p.Size())...)
	}
	for _, r := range puzzles.Declared() {
		k, inTable := keyOf(r)
		mayBeSpelled := !inTable || k.onlyIf != nil
		if mayBeSpelled && r.Shape() == puzzles.OnGrid && !p.Rules.Has(r.Bit()) {
			recogniseGridRule(p, r, shapes)
		}
	}
}

// recogniseGridRule looks for a rule of the whole grid, with each shape of box in turn.
func recogniseGridRule(p *puzzles.Puzzle, r puzzles.Rule, shapes []puzzles.Shape) {
	for _, shape := range shapes {
		reshaped := *p
		reshaped.Boxes = shape
		if clues, ok := withRecognised(reshaped, puzzles.Clue{Rule: r}); ok {
			p.Boxes = shape
			p.SetClues(clues)
			return
		}
	}
}

// recogniseSquares looks for a rule's clues wherever a house is a square.
func recogniseSquares(p *puzzles.Puzzle, r puzzles.Rule) {
	tried := map[puzzles.Cell]bool{}
	for _, house := range p.AllClues() {
		square := r.At(p.Size(), house.First())
		if house.Rule != rules.House || tried[square.First()] || !sameCells(house.Cells, square.Cells) {
			continue
		}
		tried[square.First()] = true
		// A later variant says more, as a magic square with diagonals does, so it goes first.
		for _, variant := range slices.Backward(square.Variants(p.Size())) {
			if clues, ok := withRecognised(*p, variant); ok {
				p.SetClues(clues)
				break
			}
		}
	}
}

// withRecognised returns p's clues with c in the place of those that it stands for,
// or false unless p has them all.
func withRecognised(p puzzles.Puzzle, c puzzles.Clue) ([]puzzles.Clue, bool) {
	rest, ok := without(p.AllClues(), standsFor(p, c)...)
	if !ok {
		return nil, false
	}
	return append(rest, c), true
}
