package puzzles

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// Clue is a rule in one place: one thermometer, or one cage. [Rule.At] makes one.
type Clue struct {
	Rule Rule
	// Cells are laid out as the rule's [ClueShape] says. A rule of the whole grid has none.
	Cells []Cell
	// Value is the number that the clue shows, if its rule has one.
	Value int
	// Digits are those that the clue lists, if its rule has a list in place of a number.
	Digits []Digit
	// Head is how many of the cells are an arrow's bulb, or the first of two twins.
	Head int

	muted bool
}

// Muted returns the clue with its demand lifted. Unlike a clue that is removed, it still
// exempts its cells from the negative rules, which apply where there is no clue. Files
// cannot hold a muted clue.
func (c Clue) Muted() Clue {
	c.muted = true
	return c
}

// Clone returns a copy that shares nothing with c.
func (c Clue) Clone() Clue {
	c.Cells = slices.Clone(c.Cells)
	c.Digits = slices.Clone(c.Digits)
	return c
}

// Equal reports whether two clues are the same in every field.
func (c Clue) Equal(other Clue) bool {
	return c.Rule == other.Rule &&
		c.Value == other.Value &&
		c.Head == other.Head &&
		c.muted == other.muted &&
		slices.Equal(c.Cells, other.Cells) &&
		slices.Equal(c.Digits, other.Digits)
}

// First returns the cell that the clue is named after, and that shows its number.
func (c Clue) First() Cell {
	switch {
	case len(c.Cells) == 0:
		return Cell{}
	case c.Rule.Shape() == OnGroup:
		return slices.MinFunc(c.Cells, Cell.Compare)
	default:
		return c.Cells[0]
	}
}

// String is the rule and any number: "even", "cage 15".
func (c Clue) String() string { return strings.TrimSpace(string(c.Rule) + " " + c.numberText()) }

// Name lets a player find the clue: "the cage of 15 at r1c1", "the anti-knight rule".
func (c Clue) Name() string {
	noun := c.Rule.Noun()
	if c.Rule.Shape() == OnGrid {
		return "the " + noun + " rule"
	}
	// A number that every clue of the rule must show is part of the name.
	if number := c.Rule.declaration().number; !number.hasUsual() {
		switch number.notation() {
		case asWord:
			noun = c.numberText() // "the X between r1c1 and r1c2"
		case asFigures:
			noun += " of " + c.numberText()
		}
	}
	return "the " + noun + " " + c.place()
}

// place says where the clue is: "at r1c1", "above column 3".
func (c Clue) place() string {
	first := c.First()
	switch shape := c.Rule.Shape(); {
	case shape == OnEdge && len(c.Cells) == 2:
		return fmt.Sprintf("between %s and %s", first, c.Cells[1])
	case shape == OnArrow && len(c.Cells) > 1: // Several arrows can leave one bulb.
		return fmt.Sprintf("from %s to %s", first, c.Cells[len(c.Cells)-1])
	case shape == OnSlant:
		return "from " + first.String()
	case shape == OnSide && len(c.Cells) > 1:
		return placeInMargin(first, c.Step())
	default:
		return "at " + first.String()
	}
}

func placeInMargin(first, step Cell) string {
	switch {
	case step.Row > 0:
		return fmt.Sprint("above column ", first.Col+1)
	case step.Row < 0:
		return fmt.Sprint("below column ", first.Col+1)
	case step.Col > 0:
		return fmt.Sprint("left of row ", first.Row+1)
	default:
		return fmt.Sprint("right of row ", first.Row+1)
	}
}

// Demand says what this one clue asks on a grid of some size, with its number filled in.
func (c Clue) Demand(size int) string {
	d := c.Rule.declaration()
	fill := strings.NewReplacer(
		"{value}", strconv.Itoa(c.Value),
		"{digits}", c.numberText(),
		"{size}", strconv.Itoa(size),
	)
	return fill.Replace(cmp.Or(d.demand, d.sentence))
}
