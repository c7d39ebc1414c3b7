package hints

import (
	"fmt"
	"slices"
	"strings"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/deduce"
)

// single returns the easiest constraint with one variable left, one for the
// target cell if there is such.
func (c *Coach) single(target *puzzles.Cell) (Step, bool) {
	best := bilp.Row(-1)
	bestRank := NoCeiling
	for row := range c.f.SumRow(0) {
		if c.known.Left(row) != 1 || !c.f.Constraints[row].IsExactlyOne() {
			continue
		}
		rank := c.singleScore(row)
		if target != nil && c.cellOf(c.known.Having(deduce.Open, row)[0]) == *target {
			rank -= NoCeiling
		}
		if rank < bestRank {
			best, bestRank = row, rank
		}
	}
	if best < 0 {
		return Step{}, false
	}
	return c.singleStep(best), true
}

func (c *Coach) singleStep(row bilp.Row) Step {
	step := Step{Deduction: c.known.Single(row), Score: c.singleScore(row)}
	v := step.Ones[0]
	switch step.Score {
	case fullHouseScore:
		step.Technique, step.tell = "Full house", func() Story { return c.tellFullHouse(row, v) }
	case nakedSingleScore:
		step.Technique, step.tell = "Naked single", func() Story { return c.tellNakedSingle(row, v) }
	default:
		step.Technique, step.tell = "Hidden single", func() Story { return c.tellHiddenSingle(row, v) }
	}
	if step.Score == fullHouseScore {
		step.Premises = c.allOf(c.houseOf(row)) // the sentence needs every other cell filled
	}
	return step
}

func (c *Coach) singleScore(row bilp.Row) Score {
	if c.isCell(row) {
		return nakedSingleScore
	}
	house := c.houseOf(row)
	empty := 0
	for _, cell := range house.Cells {
		empty += min(1, c.known.Left(c.f.CellRow(cell)))
	}
	switch {
	case empty == 1:
		return fullHouseScore
	case isRegion(house):
		return boxSingleScore
	default:
		return lineSingleScore
	}
}

func isRegion(h puzzles.House) bool {
	return h.Kind == puzzles.BoxHouse || h.Kind == puzzles.RegionHouse
}

func (c *Coach) tellFullHouse(row bilp.Row, v bilp.Var) Story {
	cell, digit := c.f.Meaning(v)
	house := c.houseOf(row)
	return Story{
		Look:    sentence("look at %s: it is nearly full", house),
		Text:    sentence("%s is the last empty cell in %s, which lacks only %s", cell, house, digit),
		Cells:   []puzzles.Cell{cell},
		Houses:  []puzzles.House{house},
		Pattern: []bilp.Var{v},
	}
}

func (c *Coach) tellHiddenSingle(row bilp.Row, v bilp.Var) Story {
	cell, digit := c.f.Meaning(v)
	house := c.houseOf(row)
	var seen, paired []puzzles.Cell
	var forbidden, through []string
	story := Story{Look: sentence("look at where %s can go in %s", digit, house), Houses: []puzzles.House{house}, Pattern: []bilp.Var{v}}
	var out [ruledOutEarlier + 1][]puzzles.Cell
	for _, other := range c.known.Having(deduce.Zero, row) {
		why, sight := c.whyAbsent(other)
		out[why] = append(out[why], c.cellOf(other))
		switch why {
		case digitSeen:
			seen = addOnce(seen, sight.cell)
			if by := c.houseOf(sight.row); by.Kind > puzzles.BoxHouse && !isRegion(by) { // the eye follows only lines and boxes unasked
				through = addOnce(through, by.String())
			}
		case clueForbids:
			paired = addOnce(paired, sight.cell)
			forbidden = append(forbidden, sentence("%s, so %s is not %s", c.forbids(sight, c.cellOf(other), &story), c.cellOf(other), digit))
		}
	}
	slices.SortFunc(seen, puzzles.Cell.Compare)

	text := []string{sentence("%s needs %s, and only %s can take it", house, withArticle(digit), cell)}
	if cells := out[wrongParity]; cells != nil {
		text = append(text, sentence("%s %s %s", list(cells, "and"), plural(len(cells), "is", "are"), c.puzzle.Marks.At(cells[0])))
	}
	text = append(text, forbidden...)
	if cells := out[notListed]; cells != nil {
		text = append(text, sentence("it is not among the given candidates of %s", list(cells, "or")))
	}
	if cells := out[ruledOutEarlier]; cells != nil {
		text = append(text, sentence("earlier steps ruled it out of %s", list(cells, "and")))
	}
	if cells := out[notPencilled]; cells != nil {
		text = append(text, sentence("the pencil marks leave it out of %s", list(cells, "and")))
	}
	if seen != nil {
		rest := plural(len(out[digitSeen]), "the other empty cell", "the other empty cells")
		if len(text) > 1 {
			rest = plural(len(out[digitSeen]), out[digitSeen][0].String(), "the rest")
		}
		if through != nil {
			rest += ", with the help of " + join(through, "and")
		}
		text = append(text, sentence("the %s%s in %s %s out %s", digit, plural(len(seen), "", "s"), list(seen, "and"), plural(len(seen), "rules", "rule"), rest))
	}
	story.Text = paragraph(text...)
	story.Cells = slices.Concat([]puzzles.Cell{cell}, seen, paired, out[wrongParity], out[notListed])
	return story
}

func withArticle(digit puzzles.Digit) string {
	if digit == 8 || digit == 11 || digit == 18 {
		return "an " + digit.String()
	}
	return "a " + digit.String()
}

func (c *Coach) tellNakedSingle(row bilp.Row, v bilp.Var) Story {
	cell, digit := c.f.Meaning(v)
	mark := c.puzzle.Marks.At(cell)
	listed := c.listed(cell)
	story := Story{Look: sentence("look at what %s can still be", cell), Cells: []puzzles.Cell{cell}, Pattern: []bilp.Var{v}}
	var forbidders []string
	forbidden := map[string]puzzles.Digits{}
	seenIn := make([]puzzles.Digits, len(c.f.Houses))
	var out [ruledOutEarlier + 1]puzzles.Digits
	for other := range (mark.Digits(c.f.Size) & listed &^ puzzles.DigitsOf(digit)).All() {
		why, sight := c.whyAbsent(c.known.Vars(row)[other-1])
		out[why] |= puzzles.DigitsOf(other)
		switch why {
		case digitSeen:
			seenIn[c.f.Origins[sight.row].Index] |= puzzles.DigitsOf(other)
			story.Cells = append(story.Cells, sight.cell)
		case clueForbids:
			by := c.forbids(sight, cell, &story)
			forbidders, story.Cells = addOnce(forbidders, by), addOnce(story.Cells, sight.cell)
			forbidden[by] |= puzzles.DigitsOf(other)
		}
	}

	text := []string{sentence("%s can only be %s", cell, digit)}
	if mark != puzzles.Unmarked {
		text = append(text, sentence("it is %s", mark))
	}
	if listed != puzzles.AllDigits(c.f.Size) {
		text = append(text, sentence("its given %s %s", plural(listed.Len(), "candidate is", "candidates are"), listDigits(listed, "and")))
	}
	var has []string
	for i, digits := range seenIn {
		if digits != 0 {
			house := c.f.Houses[i]
			story.Houses = append(story.Houses, house)
			has = append(has, ownHouse(house)+" has "+listDigits(digits, "and"))
		}
	}
	if has != nil {
		text = append(text, sentence("%s", strings.Join(has, "; ")))
	}
	for _, by := range forbidders {
		text = append(text, sentence("%s, which rules out %s", by, listDigits(forbidden[by], "and")))
	}
	if digits := out[ruledOutEarlier]; digits != 0 {
		text = append(text, sentence("earlier steps ruled out %s", listDigits(digits, "and")))
	}
	if digits := out[notPencilled]; digits != 0 {
		text = append(text, sentence("the pencil marks leave out %s", listDigits(digits, "and")))
	}
	story.Text = paragraph(text...)
	return story
}

// ownHouse says "its row", unless a cell can be in two houses of that kind.
func ownHouse(h puzzles.House) string {
	switch h.Kind {
	case puzzles.DiagonalHouse, puzzles.ExtraHouse, puzzles.MagicHouse:
		return h.String()
	default:
		return fmt.Sprintf("its %s", h.Kind)
	}
}
