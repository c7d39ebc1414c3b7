package classic

import (
	"context"
	"fmt"
	"iter"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/deduce"
	"oddoku/solver/internal/hints/position"
	"oddoku/solver/internal/hints/sets"
	"oddoku/solver/internal/hints/technique"
	"oddoku/solver/internal/hints/words"
)

// A single is an exactly-one constraint with one open variable, which must then be 1.
// Players give it three names, by what the constraint stands for.

// FullHouses finds a house with one empty cell, which takes the digit that the house
// lacks. In a row that reads 1 2 3 4 _ 6 7 8 9, the gap is 5.
func FullHouses(_ context.Context, p *position.Position) iter.Seq[technique.Finding] {
	return func(yield func(technique.Finding) bool) {
		for i, house := range p.Houses {
			if p.CountEmpty(house.Cells) != 1 {
				continue
			}
			for digit := range p.Digits().All() {
				row := p.HouseRow(i, digit)
				if !p.Known.IsSingle(row) {
					continue
				}
				finding := single(p, row, tellFullHouse)
				finding.Premises = p.VarsOf(house.Cells) // The story needs every other cell to be filled.
				if !yield(finding) {
					return
				}
			}
		}
	}
}

// HiddenSingles finds a digit with one place left in a house that needs it. If the 7s
// of rows 2 and 3 lie outside box 1, and r1c1 and r1c2 are filled, then r1c3 is 7,
// whatever other candidates it has.
func HiddenSingles(among Houses) technique.Finder {
	return func(_ context.Context, p *position.Position) iter.Seq[technique.Finding] {
		return func(yield func(technique.Finding) bool) {
			for i, house := range p.Houses {
				if among.include(house) && !hiddenSinglesIn(p, i, yield) {
					return
				}
			}
		}
	}
}

// hiddenSinglesIn yields the hidden singles of one house. It returns false once yield has.
func hiddenSinglesIn(p *position.Position, house int, yield func(technique.Finding) bool) bool {
	for digit := range p.Digits().All() {
		row := p.HouseRow(house, digit)
		if p.Known.IsSingle(row) && !yield(single(p, row, tellHiddenSingle)) {
			return false
		}
	}
	return true
}

// NakedSingles finds a cell with one candidate left. If a cell's row has 1, 2 and 3,
// its column 4, 5 and 6, and its box 7 and 8, then it is 9.
func NakedSingles(_ context.Context, p *position.Position) iter.Seq[technique.Finding] {
	return func(yield func(technique.Finding) bool) {
		for cell := range p.Puzzle.Cells() {
			row := p.CellRow(cell)
			if p.Known.IsSingle(row) && !yield(single(p, row, tellNakedSingle)) {
				return
			}
		}
	}
}

// singleTeller tells why a constraint's last open variable is 1.
type singleTeller func(p *position.Position, row bilp.Row, last bilp.Var) technique.Story

func single(p *position.Position, row bilp.Row, tell singleTeller) technique.Finding {
	deduction := p.Known.Single(row)
	last := deduction.Ones[0]
	return technique.Finding{
		Deduction: deduction,
		Tell:      func() technique.Story { return tell(p, row, last) },
	}
}

func tellFullHouse(p *position.Position, row bilp.Row, last bilp.Var) technique.Story {
	cell, digit := p.Meaning(last)
	house := p.HouseOf(row)
	return technique.Story{
		Look:    words.Sentence("look at %s: it is nearly full", house),
		Text:    words.Sentence("%s is the last empty cell in %s, which lacks only %s", cell, house, digit),
		Cells:   []puzzles.Cell{cell},
		Houses:  []puzzles.House{house},
		Pattern: []bilp.Var{last},
	}
}

// tellHiddenSingle says why each other empty cell of the house cannot have the digit.
func tellHiddenSingle(p *position.Position, row bilp.Row, last bilp.Var) technique.Story {
	cell, digit := p.Meaning(last)
	house := p.HouseOf(row)
	story := technique.Story{
		Look:    words.Sentence("look at where %s can go in %s", digit, house),
		Houses:  []puzzles.House{house},
		Pattern: []bilp.Var{last},
	}

	// Sort the other cells by the reason that they lack the digit.
	lacking := map[position.Reason][]puzzles.Cell{}
	var sightings []position.Absence
	var pairedWith []puzzles.Cell
	var byClues []string
	for _, v := range p.Known.Having(deduce.Zero, row) {
		other := p.CellOf(v)
		why := p.WhyAbsent(v)
		lacking[why.Reason] = append(lacking[why.Reason], other)
		switch why.Reason {
		case position.DigitSeen:
			sightings = append(sightings, why)
		case position.ClueForbids:
			pairedWith = sets.Add(pairedWith, why.Cell)
			pairing := tellPairing(p, other, why, &story)
			byClues = append(byClues, words.Sentence("%s, so %s is not %s", pairing, other, digit))
		}
	}

	text := []string{words.Sentence("%s needs %s, and only %s can take it", house, words.ADigit(digit), cell)}
	if cells := lacking[position.WrongParity]; cells != nil {
		text = append(text, words.Sentence("%s %s", words.Subject(cells, "is", "are"), p.Puzzle.Marks.At(cells[0])))
	}
	text = append(text, byClues...)
	if cells := lacking[position.NotListed]; cells != nil {
		text = append(text, words.Sentence("it is not among the given candidates of %s", words.Or(cells)))
	}
	if cells := lacking[position.RuledOutEarlier]; cells != nil {
		text = append(text, words.Sentence("earlier steps ruled it out of %s", words.And(cells)))
	}
	if cells := lacking[position.NotPencilled]; cells != nil {
		text = append(text, words.Sentence("the pencil marks leave it out of %s", words.And(cells)))
	}
	seen, unusualHouses := sourcesOf(p, sightings)
	if cells := lacking[position.DigitSeen]; cells != nil {
		rest := words.Plural(len(cells), "the other empty cell", "the other empty cells")
		if len(text) > 1 {
			rest = words.Plural(len(cells), cells[0].String(), "the rest")
		}
		if unusualHouses != nil {
			rest += ", with the help of " + words.And(unusualHouses)
		}
		text = append(text, words.Sentence("the %s%s in %s out %s",
			digit, words.Plural(len(seen), "", "s"), words.Subject(seen, "rules", "rule"), rest))
	}
	story.Text = words.Paragraph(text...)
	story.Cells = slices.Concat([]puzzles.Cell{cell}, seen, pairedWith,
		lacking[position.WrongParity], lacking[position.NotListed])
	return story
}

// sourcesOf returns the cells of the digits that are seen, in reading order, and the
// names of the unusual houses through which they are seen.
func sourcesOf(p *position.Position, sightings []position.Absence) (cells []puzzles.Cell, houses []string) {
	for _, sighting := range sightings {
		cells = sets.Add(cells, sighting.Cell)
		if house := p.HouseOf(sighting.Row); isUnusual(house) {
			houses = sets.Add(houses, house.String())
		}
	}
	slices.SortFunc(cells, puzzles.Cell.Compare)
	return cells, houses
}

// tellNakedSingle says why the cell cannot have each other digit.
func tellNakedSingle(p *position.Position, _ bilp.Row, last bilp.Var) technique.Story {
	cell, digit := p.Meaning(last)
	mark := p.Puzzle.Marks.At(cell)
	listed := p.Listed(cell)
	story := technique.Story{
		Look:    words.Sentence("look at what %s can still be", cell),
		Cells:   []puzzles.Cell{cell},
		Pattern: []bilp.Var{last},
	}

	// Sort the other digits that the mark and the list allow by the reason that they are gone.
	gone := map[position.Reason]puzzles.Digits{}
	seenIn := make([]puzzles.Digits, len(p.Houses))
	var forbiddenBy sets.Groups[string, puzzles.Digit]
	others := mark.Digits(p.Size) & listed &^ puzzles.DigitsOf(digit)
	for other := range others.All() {
		why := p.WhyAbsent(p.X(cell, other))
		gone[why.Reason] |= puzzles.DigitsOf(other)
		switch why.Reason {
		case position.DigitSeen:
			seenIn[p.Origins[why.Row].Index] |= puzzles.DigitsOf(other)
			story.Cells = append(story.Cells, why.Cell)
		case position.ClueForbids:
			pairing := tellPairing(p, cell, why, &story)
			forbiddenBy.Add(pairing, other)
			story.Cells = sets.Add(story.Cells, why.Cell)
		}
	}

	text := []string{words.Sentence("%s can only be %s", cell, digit)}
	if mark != puzzles.Unmarked {
		text = append(text, words.Sentence("it is %s", mark))
	}
	if listed != p.Digits() {
		candidatesAre := words.Plural(listed.Len(), "candidate is", "candidates are")
		text = append(text, words.Sentence("its given %s %s", candidatesAre, words.AndDigits(listed)))
	}
	var byHouses []string
	for i, digits := range seenIn {
		if digits != 0 {
			story.Houses = append(story.Houses, p.Houses[i])
			byHouses = append(byHouses, ownHouse(p.Houses[i])+" has "+words.AndDigits(digits))
		}
	}
	text = append(text, words.Clauses(byHouses))
	for pairing, digits := range forbiddenBy.All() {
		ruledOut := words.AndDigits(puzzles.DigitsOf(digits...))
		text = append(text, words.Sentence("%s, which rules out %s", pairing, ruledOut))
	}
	if digits := gone[position.RuledOutEarlier]; digits != 0 {
		text = append(text, words.Sentence("earlier steps ruled out %s", words.AndDigits(digits)))
	}
	if digits := gone[position.NotPencilled]; digits != 0 {
		text = append(text, words.Sentence("the pencil marks leave out %s", words.AndDigits(digits)))
	}
	story.Text = words.Paragraph(text...)
	return story
}

// ownHouse says "its row", unless a cell can be in two houses of that kind.
func ownHouse(house puzzles.House) string {
	switch house.Kind {
	case puzzles.DiagonalHouse, puzzles.ExtraHouse, puzzles.MagicHouse:
		return house.String()
	default:
		return fmt.Sprintf("its %s", house.Kind)
	}
}

// tellPairing says how a placed digit bears on a cell that a clue pairs it with:
// "r2c3 is a knight's move from the 5 in r1c1". It adds that clue to the story.
func tellPairing(p *position.Position, cell puzzles.Cell, why position.Absence, story *technique.Story) string {
	clue := p.ClueOf(why.Row).Clue
	if !slices.ContainsFunc(story.Clues, clue.Equal) {
		story.Clues = append(story.Clues, clue)
	}
	pair := p.PairOf(why.Row)
	placed := fmt.Sprintf("the %s in %s", words.OrDigits(p.Domain(why.Cell)), why.Cell)
	switch {
	case pair.Where != "":
		return fmt.Sprintf("%s is %s %s", cell, pair.Where, placed)
	case isSymmetric(p, pair):
		return fmt.Sprintf("by %s, %s %s %s", clue.Name(), cell, pair.Words, placed)
	default:
		holding := words.Holding(p, why.Cell)
		return fmt.Sprintf("%s, and by %s, %s %s %s", holding, clue.Name(), pair.A, pair.Words, pair.B)
	}
}

// isSymmetric reports whether a pair says the same with its two cells swapped.
func isSymmetric(p *position.Position, pair puzzles.Pair) bool {
	for digit := range p.Digits().All() {
		if _, back := pair.Partners(pair.B, digit); back != pair.With[digit] {
			return false
		}
	}
	return true
}
