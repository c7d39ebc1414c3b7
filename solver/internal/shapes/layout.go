package shapes

import (
	"math/rand/v2"
	"slices"

	"oddoku/puzzles"
)

// Layout places clues of any rule so that none is in another's way. It knows
// their shapes, and asks the rule only whether it holds.
type Layout struct {
	Clues []puzzles.Clue

	grid   puzzles.Puzzle // with its regions, and no rules or clues
	random *rand.Rand
	taken  map[spot]bool
}

// NewLayout returns an empty layout for p's grid.
func NewLayout(p puzzles.Puzzle, random *rand.Rand) *Layout {
	p.Rules = 0
	p.SetClues(nil)
	return &Layout{grid: p, random: random, taken: map[spot]bool{}}
}

// Plant adds a few clues before there is a solution, which must then be found to
// suit them. That serves a rule that seldom holds by chance, as a magic square does.
func (l *Layout) Plant(rule puzzles.Rule) {
	if isLine(rule) {
		return // drawn blind, it would tangle
	}
	for tries, left := 50, 1+l.random.IntN(max(1, l.quota(rule)/3)); tries > 0 && left > 0; tries-- {
		if c, ok := l.sample(rule); ok && l.hasRoom(c) {
			l.put(c)
			left--
		}
	}
}

// Fit adds clues that hold in a solution: more than a puzzle needs, but no more
// than looks well. The rules take turns, so that each finds room.
func (l *Layout) Fit(rules []puzzles.Rule, p puzzles.Puzzle, solution puzzles.Grid[puzzles.Digit]) {
	l.grid.Regions = p.Regions
	for turn := range l.grid.Size() * l.grid.Size() {
		for _, rule := range rules {
			if turn >= max(2, 2*l.quota(rule)/(len(rules)+1)) {
				continue
			}
			find := l.findPlace
			if isLine(rule) {
				find = l.findLine
			}
			if c, ok := find(rule, solution); ok {
				l.put(c)
			}
		}
	}
}

// Cover adds every clue of the rules that holds on an edge, one to an edge, as a
// negative rule demands.
func (l *Layout) Cover(rules []puzzles.Rule, solution puzzles.Grid[puzzles.Digit]) {
	n := l.grid.Size()
	for a := range l.grid.Cells() {
		for _, b := range neighbours(a, n) {
			for _, rule := range rules {
				if rule.Shape() != puzzles.OnEdge || b.Compare(a) < 0 {
					continue
				}
				if c, ok := l.numbered(rule.At(n, a, b), solution); ok && l.hasRoom(c) {
					l.put(c)
				}
			}
		}
	}
}

// quota is the most clues of a rule that has the grid to itself.
func (l *Layout) quota(rule puzzles.Rule) int {
	n := l.grid.Size()
	switch shape := rule.Shape(); {
	case rule.IsLayout() || shape == puzzles.OnTwins:
		return n / 2
	case shape == puzzles.OnEdge:
		return n * n / 2
	case shape == puzzles.OnSide || shape == puzzles.OnSlant:
		return 2 * n
	case isLine(rule):
		return n * n / 7
	default:
		return n * n / 4
	}
}

func (l *Layout) findPlace(rule puzzles.Rule, solution puzzles.Grid[puzzles.Digit]) (puzzles.Clue, bool) {
	for range 5 * l.grid.Size() {
		c, ok := l.sample(rule)
		if ok {
			c, ok = l.numbered(c, solution)
		}
		if !ok {
			continue
		}
		// A clue that reads the same from both sides stands above or on the left.
		if c.Rule.Shape() == puzzles.OnSide && c.First() != slices.MinFunc(c.Cells, puzzles.Cell.Compare) {
			turned := c.Clone()
			slices.Reverse(turned.Cells)
			if l.grid.Holds(turned, solution) {
				c = turned
			}
		}
		if l.hasRoom(c) {
			return c, true
		}
	}
	return puzzles.Clue{}, false
}

// sample draws a clue that is no line, with its usual number if it has one.
func (l *Layout) sample(rule puzzles.Rule) (puzzles.Clue, bool) {
	n := l.grid.Size()
	cells := 2 + l.random.IntN(3)
	if rule.IsLayout() {
		cells = n
	}
	c, ok := rule.Sample(l.grid, cells, l.random)
	if usual, err := c.WithLabel("", n); err == nil {
		c = usual
	}
	return c, ok && (rule.Shape() != puzzles.OnSlant || len(c.Cells) > 1) // which would be a given
}

// numbered returns the clue with a number that holds in the solution, if there is one.
func (l *Layout) numbered(c puzzles.Clue, solution puzzles.Grid[puzzles.Digit]) (puzzles.Clue, bool) {
	n := l.grid.Size()
	if c.Rule.ListsDigits() {
		c.Digits = l.listed(c.Cells, solution)
	} else if _, err := c.WithLabel("", n); err != nil {
		for _, variant := range c.Variants(n) {
			if l.grid.Holds(variant, solution) {
				return variant, true
			}
		}
	}
	return c, l.grid.Holds(c, solution)
}

// listed picks two or more of the cells' digits. A single cell's gets a decoy.
func (l *Layout) listed(cells []puzzles.Cell, solution puzzles.Grid[puzzles.Digit]) (digits []puzzles.Digit) {
	for _, i := range l.random.Perm(len(cells)) {
		if len(digits) < 2 || l.random.IntN(4) > 0 {
			digits = append(digits, solution.At(cells[i]))
		}
	}
	if n := l.grid.Size(); len(digits) == 1 {
		digits = append(digits, puzzles.Digit((int(digits[0])+l.random.IntN(n-1))%n+1))
	}
	slices.Sort(digits)
	return digits
}

func (l *Layout) put(c puzzles.Clue) {
	l.Clues = append(l.Clues, c)
	for _, s := range spots(c) {
		l.taken[s] = true
	}
}

func (l *Layout) hasRoom(c puzzles.Clue) bool {
	wanted := spots(c)
	for i, s := range wanted {
		if l.taken[s] || slices.Contains(wanted[:i], s) {
			return false
		}
	}
	// Nor may it say again what the clue at the far end of its diagonal says.
	return c.Rule.Shape() != puzzles.OnSlant || !slices.ContainsFunc(l.Clues, func(other puzzles.Clue) bool {
		return other.Rule == c.Rule && other.First() == c.Cells[len(c.Cells)-1] && other.Cells[len(other.Cells)-1] == c.First()
	})
}

// spot is a place for ink, in half cells: the middle of a cell, an edge or a corner.
type spot struct{ row, col int }

func midway(a, b puzzles.Cell) spot { return spot{a.Row + b.Row, a.Col + b.Col} }

// spots lists the places that a clue is drawn on.
func spots(c puzzles.Clue) (all []spot) {
	switch cells := c.Cells; c.Rule.Shape() {
	case puzzles.OnEdge:
		return []spot{midway(cells[0], cells[1])}
	case puzzles.OnCorner: // with the edges that meet there, so that its neighbours stay clear
		return []spot{
			midway(cells[0], cells[3]),
			midway(cells[0], cells[1]), midway(cells[0], cells[2]), midway(cells[1], cells[3]), midway(cells[2], cells[3]),
		}
	case puzzles.OnSide, puzzles.OnSlant:
		return []spot{midway(c.Margin(), c.Margin())}
	default:
		for i, cell := range cells {
			all = append(all, midway(cell, cell))
			if i > 0 && isLine(c.Rule) {
				all = append(all, midway(cells[i-1], cell))
			}
		}
		return all
	}
}
