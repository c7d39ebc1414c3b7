package classic

import (
	"fmt"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/deduce"
	"oddoku/solver/internal/hints/position"
	"oddoku/solver/internal/hints/sets"
	"oddoku/solver/internal/hints/technique"
	"oddoku/solver/internal/hints/words"
)

// Finned fish, turbots, wings, colourings and almost locked sets all end in the same
// way. They show that one of a few candidates of a digit is true, and rule out the
// candidates that see them all. Each is recorded as a [deduce.Argument].

// seeing returns, in order, the candidates of a digit that see all of some others of that digit.
func seeing(p *position.Position, vars ...bilp.Var) []bilp.Var {
	peers := make([]bilp.Var, 0, usualCount)
	digit := p.DigitOf(vars[0])
	for rival := range p.Known.Rivals(vars[0]) {
		if p.DigitOf(rival) == digit && p.Known.Excludes(rival, vars[1:]...) {
			peers = append(peers, rival)
		}
	}
	slices.Sort(peers)
	return slices.Compact(peers)
}

// usualCount is room enough for most lists of peers or houses, so that they seldom grow.
const usualCount = 8

// places is where a digit can still go in a house that needs it. Two places are a
// strong link: if one is false, the other is true.
type places struct {
	row  bilp.Row
	vars []bilp.Var
}

// placesOf returns the full houses that have at least two places for a digit, and at most so many.
func placesOf(p *position.Position, digit puzzles.Digit, most int) []places {
	all := make([]places, 0, usualCount)
	for i, house := range p.Houses {
		row := p.HouseRow(i, digit)
		if left := p.Known.Left(row); 2 <= left && left <= most && p.IsFull(house) {
			all = append(all, places{row: row, vars: p.Known.Having(deduce.Open, row)})
		}
	}
	return all
}

// strongLinks returns the full houses that have exactly two places for a digit.
func strongLinks(p *position.Position, digit puzzles.Digit) []places { return placesOf(p, digit, 2) }

// cellsWith returns the cells that have so many candidates.
func cellsWith(p *position.Position, candidates int) []puzzles.Cell {
	var cells []puzzles.Cell
	for cell := range p.Puzzle.Cells() {
		if p.Known.Left(p.CellRow(cell)) == candidates {
			cells = append(cells, cell)
		}
	}
	return cells
}

// tellArgument makes a story of a pattern's sentences. Before them it puts the parity
// marks that the pattern needs, and those of its links that a classic grid does not have.
func tellArgument(
	p *position.Position, argument *deduce.Argument, houses []puzzles.House, look string, sentences ...string,
) technique.Story {
	story := technique.Story{
		Look:    look,
		Cells:   p.CellsOf(argument.Pattern),
		Houses:  houses,
		Pattern: argument.Pattern,
	}
	var unusual []string
	var clues []*puzzles.Meaning
	for _, link := range argument.Links {
		var how string
		switch {
		case p.IsCellRow(link.Row):
			continue // Two candidates of one cell need no remark.
		case !p.IsHouseRow(link.Row):
			how = "by " + p.ClueOf(link.Row).Name()
			clues = sets.Add(clues, p.ClueOf(link.Row))
		case isUnusual(p.HouseOf(link.Row)):
			how = "in " + p.HouseOf(link.Row).String()
		default:
			continue
		}
		ends := p.CellsOf([]bilp.Var{link.From, link.To})
		unusual = sets.Add(unusual, fmt.Sprintf("%s sees %s %s", ends[0], ends[1], how))
	}
	for _, clue := range clues {
		story.Clues = append(story.Clues, clue.Clue)
	}
	text := []string{words.ParityNote(p, argument.Premises)}
	if unusual != nil {
		text = append(text, words.Sentence("here %s", words.And(unusual)))
	}
	story.Text = words.Paragraph(append(text, sentences...)...)
	return story
}

// cannotBe tells the loss of candidates whose cells have just been named: "they cannot be 4".
func cannotBe(p *position.Position, zeros []bilp.Var) string {
	they := words.Plural(len(p.CellsOf(zeros)), "it", "they")
	return they + " cannot be " + words.OrDigits(p.DigitsOf(zeros))
}

// seesAll is the closing sentence: "r1c2 sees both, so it cannot be 4."
func seesAll(p *position.Position, zeros []bilp.Var, what string) string {
	return words.Sentence("%s %s, so %s", words.Subject(p.CellsOf(zeros), "sees", "see"), what, cannotBe(p, zeros))
}
