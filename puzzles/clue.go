package puzzles

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// Clue is a rule in one place.
type Clue struct {
	Rule   Rule
	Cells  []Cell  // as the rule's shape says; none for a rule of the whole grid
	Value  int     // the number that it shows, if its rule has one
	Digits []Digit // that it lists, if its rule has those instead
	Head   int     // of the cells, so many are an arrow's bulb, or the first of two twins

	muted bool
}

// Muted returns the clue with its demand lifted. Unlike a dropped one, it still
// exempts its cells from the rules that speak of where no clue is. No file holds that.
func (c Clue) Muted() Clue {
	c.muted = true
	return c
}

// Clone returns a copy that shares nothing with c.
func (c Clue) Clone() Clue {
	c.Cells, c.Digits = slices.Clone(c.Cells), slices.Clone(c.Digits)
	return c
}

// Equal reports whether two clues are the same in every field.
func (c Clue) Equal(other Clue) bool {
	return c.Rule == other.Rule && c.Value == other.Value && c.Head == other.Head && c.muted == other.muted &&
		slices.Equal(c.Cells, other.Cells) && slices.Equal(c.Digits, other.Digits)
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
func (c Clue) String() string { return strings.TrimSpace(string(c.Rule) + " " + c.spelled()) }

// Name lets a player find the clue: "the cage of 15 at r1c1", "the anti-knight rule".
func (c Clue) Name() string {
	noun := c.Rule.Noun()
	switch number := c.Rule.declaration().number; {
	case c.Rule.Shape() == OnGrid:
		return "the " + noun + " rule"
	case number == nil || number.usual != nil || number.mostDigits > 0:
	case number.words != nil:
		noun = c.spelled()
	default:
		noun += " of " + c.spelled()
	}
	return "the " + noun + " " + c.place()
}

func (c Clue) place() string {
	first := c.First()
	switch shape := c.Rule.Shape(); {
	case shape == OnEdge && len(c.Cells) == 2:
		return fmt.Sprintf("between %s and %s", first, c.Cells[1])
	case shape == OnArrow && len(c.Cells) > 1: // several can leave one bulb
		return fmt.Sprintf("from %s to %s", first, c.Cells[len(c.Cells)-1])
	case shape == OnSlant:
		return "from " + first.String()
	case shape != OnSide || len(c.Cells) < 2:
		return "at " + first.String()
	case c.Step().Row > 0:
		return fmt.Sprint("above column ", first.Col+1)
	case c.Step().Row < 0:
		return fmt.Sprint("below column ", first.Col+1)
	case c.Step().Col > 0:
		return fmt.Sprint("left of row ", first.Row+1)
	default:
		return fmt.Sprint("right of row ", first.Row+1)
	}
}

// Demand says what this one clue asks on a grid of some size, with its number filled in.
func (c Clue) Demand(size int) string {
	d := c.Rule.declaration()
	fill := strings.NewReplacer("{value}", strconv.Itoa(c.Value), "{digits}", c.spelled(), "{size}", strconv.Itoa(size))
	return fill.Replace(cmp.Or(d.asks, d.says))
}

// AllClues lists every clue but the givens, rule by rule, from whichever field
// holds it. They share their cells with p. The rules of the whole grid are in p.Rules.
func (p Puzzle) AllClues() []Clue {
	var all []Clue
	for i := range declarations {
		if d := &declarations[i]; d.shape != OnGrid {
			all = append(all, p.cluesOf(d)...)
		}
	}
	return all
}

func (p *Puzzle) cluesOf(d *declaration) (clues []Clue) {
	switch {
	case d.field != nil:
		return d.field.get(*p, d.name)
	case p.Rules&d.bit != 0:
		return []Clue{{Rule: d.name}}
	}
	for _, c := range p.Clues {
		if c.Rule == d.name {
			clues = append(clues, c)
		}
	}
	return clues
}

// Add puts a clue that passes [Puzzle.CheckClue] in the field that holds its
// rule. A rule of the whole grid is switched on.
func (p *Puzzle) Add(c Clue) {
	p.Clues = slices.Clip(p.Clues) // so that copies of p stay as they are
	p.add(c)
}

func (p *Puzzle) add(c Clue) {
	switch d := c.Rule.declaration(); {
	case d.field != nil && c.muted:
	case d.field != nil:
		d.field.add(p, c)
	case d.bit != 0:
		p.Rules |= d.bit
	default:
		// Kept in the order of the rules, so that the order of adding does not matter.
		rank := func(c Clue) int {
			return slices.IndexFunc(declarations, func(d declaration) bool { return d.name == c.Rule })
		}
		at := len(p.Clues)
		for at > 0 && p.Clues[at-1].Rule != c.Rule && rank(p.Clues[at-1]) > rank(c) {
			at--
		}
		p.Clues = slices.Insert(p.Clues, at, c)
	}
}

// SetClues replaces all that [Puzzle.AllClues] lists. It leaves copies of p as they are.
func (p *Puzzle) SetClues(clues []Clue) {
	p.Marks = NewGrid[Parity](p.Size())
	p.Houses = nil
	p.Cages = nil
	p.Magic = nil
	p.Clues = nil
	for _, c := range clues {
		p.add(c)
	}
}

// Remove takes out the clues that match.
func (p *Puzzle) Remove(matches func(Clue) bool) {
	p.SetClues(slices.DeleteFunc(p.AllClues(), matches))
}

// Holds reports whether a full grid meets a clue.
func (p Puzzle) Holds(c Clue, grid Grid[Digit]) bool {
	return c.Rule.declaration().holds(c, filled{p, grid})
}

// filled is a puzzle with a digit in every cell.
type filled struct {
	Puzzle
	grid Grid[Digit]
}

func (g filled) at(c Cell) int { return int(g.grid.At(c)) }

func (g filled) of(cells []Cell) []int {
	digits := make([]int, len(cells))
	for i, c := range cells {
		digits[i] = g.at(c)
	}
	return digits
}

func (g filled) total(cells []Cell) (total int) {
	for _, c := range cells {
		total += g.at(c)
	}
	return total
}

func (g filled) differ(groups ...[]Cell) bool {
	return !slices.ContainsFunc(groups, func(cells []Cell) bool {
		return len(slices.Compact(slices.Sorted(slices.Values(g.of(cells))))) < len(cells)
	})
}

// everyTwo reports whether something is true of each cell and each later one.
func (g filled) everyTwo(ok func(a, b Cell) bool) bool {
	for a := range g.Cells() {
		for b := range g.Cells() {
			if a.Compare(b) < 0 && !ok(a, b) {
				return false
			}
		}
	}
	return true
}
