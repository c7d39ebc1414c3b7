package hints

import (
	"context"
	"fmt"
	"iter"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/deduce"
)

// The patterns of pattern_*.go all show that one of a few candidates of a digit
// is true, and rule out those that see them all. Two candidates of a digit see
// each other if any exclusive constraint holds both: a house, a cage or a pair.

func (c *Coach) digitOf(v bilp.Var) puzzles.Digit {
	_, digit := c.f.Meaning(v)
	return digit
}

// seeing returns, in order, the candidates of a digit that see all of some others.
func (c *Coach) seeing(vars ...bilp.Var) []bilp.Var {
	all := make([]bilp.Var, 0, 8)
	digit := c.digitOf(vars[0])
	for rival := range c.known.Rivals(vars[0]) {
		if c.digitOf(rival) == digit && c.known.Excludes(rival, vars[1:]...) {
			all = append(all, rival)
		}
	}
	slices.Sort(all)
	return slices.Compact(all)
}

// places is where a digit can still go in a house that needs it.
type places struct {
	row  bilp.Row
	vars []bilp.Var
}

// placesOf returns the houses that have from two to most places for a digit.
func (c *Coach) placesOf(digit puzzles.Digit, most int) []places {
	all := make([]places, 0, 8)
	for i, house := range c.f.Houses {
		row := c.f.HouseRow(i, digit)
		if left := c.known.Left(row); 2 <= left && left <= most && len(house.Cells) == c.f.Size {
			all = append(all, places{row, c.known.Having(deduce.Open, row)})
		}
	}
	return all
}

// eachDigit makes a finder of a search within one digit, which returns false once yield has.
func (c *Coach) eachDigit(ctx context.Context, search func(puzzles.Digit, func(Step) bool) bool) iter.Seq[Step] {
	return func(yield func(Step) bool) {
		for digit := range puzzles.AllDigits(c.f.Size).All() {
			if ctx.Err() != nil || !search(digit, yield) {
				return
			}
		}
	}
}

// cellsWith returns the cells that have so many candidates.
func (c *Coach) cellsWith(count int) (cells []puzzles.Cell) {
	for cell := range c.puzzle.Cells() {
		if c.known.Left(c.f.CellRow(cell)) == count {
			cells = append(cells, cell)
		}
	}
	return cells
}

// tellArgument puts a pattern's sentences between the parity marks that it needs
// and those of its links that a classic grid does not have.
func (c *Coach) tellArgument(g *deduce.Argument, houses []puzzles.House, look string, sentences ...string) Story {
	story := Story{Look: look, Cells: c.cellsOf(g.Pattern), Houses: houses, Pattern: g.Pattern}
	var unusual []string
	var clues []int32
	for _, link := range g.Links {
		var how string
		if !c.isHouse(link.Row) {
			clue := c.f.Origins[link.Row].Clue
			how, clues = "by "+c.f.Meanings[clue].Name(), addOnce(clues, clue)
		} else if house := c.houseOf(link.Row); house.Kind > puzzles.RegionHouse {
			how = "in " + house.String()
		} else {
			continue
		}
		ends := c.cellsOf([]bilp.Var{link.From, link.To})
		unusual = addOnce(unusual, fmt.Sprintf("%s sees %s %s", ends[0], ends[1], how))
	}
	for _, clue := range clues {
		story.Clues = append(story.Clues, c.f.Meanings[clue].Clue)
	}
	opening := []string{c.parityNote(g.Premises)}
	if unusual != nil {
		opening = append(opening, sentence("here %s", join(unusual, "and")))
	}
	story.Text = paragraph(append(opening, sentences...)...)
	return story
}

// subject names the cells of some candidates, with the verb that agrees.
func (c *Coach) subject(vars []bilp.Var, one, several string) string {
	cells := c.cellsOf(vars)
	return list(cells, "and") + " " + plural(len(cells), one, several)
}

// cannotBe tells the elimination of candidates whose cells have just been named.
func (c *Coach) cannotBe(zeros []bilp.Var) string {
	return plural(len(c.cellsOf(zeros)), "it", "they") + " cannot be " + listDigits(c.digitsOf(zeros), "or")
}

// seesAll concludes: "r1c2 sees both, so it cannot be 4."
func (c *Coach) seesAll(zeros []bilp.Var, what string) string {
	return sentence("%s %s, so %s", c.subject(zeros, "sees", "see"), what, c.cannotBe(zeros))
}
