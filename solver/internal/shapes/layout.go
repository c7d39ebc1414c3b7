package shapes

import (
	"math/rand/v2"
	"slices"

	"oddoku/puzzles"
)

// Layout places clues of any rule so that none is in another's way. It knows
// their shapes, and asks a rule only whether a clue holds.
type Layout struct {
	Clues []puzzles.Clue // all that have been placed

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
// suit them. That serves a rule that seldom holds by chance, such as a magic square.
func (l *Layout) Plant(rule puzzles.Rule) {
	const tries = 50
	if isLine(rule) {
		return // Without a solution to guide it, a line would tangle.
	}
	wanted := 1 + l.random.IntN(max(1, l.quota(rule)/3))
	for range tries {
		c, ok := l.sample(rule)
		if ok && l.hasRoom(c) {
			l.put(c)
			wanted--
		}
		if wanted == 0 {
			return
		}
	}
}

// Fit scatters clues that hold in a solution of p: more than a puzzle needs, but
// not so many that the grid looks crowded. The rules take turns, so that each finds room.
func (l *Layout) Fit(rules []puzzles.Rule, p puzzles.Puzzle, solution puzzles.Grid[puzzles.Digit]) {
	const leastTurns = 2
	l.grid.Regions = p.Regions
	for turn := range l.grid.Size() * l.grid.Size() {
		for _, rule := range rules {
			// A rule alone gets its whole quota, each of two gets two thirds, each of three half.
			share := 2 * l.quota(rule) / (len(rules) + 1)
			if turn >= max(leastTurns, share) {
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

// Cover puts a clue on every edge where one of the rules holds, as a negative rule
// demands. Where several hold, the first gets the edge. The rules must stand on edges.
func (l *Layout) Cover(rules []puzzles.Rule, solution puzzles.Grid[puzzles.Digit]) {
	n := l.grid.Size()
	for a := range l.grid.Cells() {
		for _, b := range neighbours(a, n) {
			if b.Compare(a) < 0 {
				continue // This edge was met from its other cell.
			}
			for _, rule := range rules {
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
	cells := n * n
	switch shape := rule.Shape(); {
	case rule.IsLayout() || shape == puzzles.OnTwins:
		return n / 2
	case shape == puzzles.OnEdge:
		return cells / 2
	case shape == puzzles.OnSide || shape == puzzles.OnSlant:
		return 2 * n
	case isLine(rule):
		return cells / 7
	default:
		return cells / 4
	}
}

// findPlace tries random places for a clue that is no line, until it holds in one that has room.
func (l *Layout) findPlace(rule puzzles.Rule, solution puzzles.Grid[puzzles.Digit]) (puzzles.Clue, bool) {
	const triesPerRow = 5
	for range triesPerRow * l.grid.Size() {
		c, ok := l.sample(rule)
		if ok {
			c, ok = l.numbered(c, solution)
		}
		if !ok {
			continue
		}
		c = l.onUsualSide(c, solution)
		if l.hasRoom(c) {
			return c, true
		}
	}
	return puzzles.Clue{}, false
}

// onUsualSide moves a clue from the bottom or right margin to the top or left, if it also holds there.
func (l *Layout) onUsualSide(c puzzles.Clue, solution puzzles.Grid[puzzles.Digit]) puzzles.Clue {
	if c.Rule.Shape() != puzzles.OnSide || c.First() == slices.MinFunc(c.Cells, puzzles.Cell.Compare) {
		return c
	}
	turned := c.Clone()
	slices.Reverse(turned.Cells)
	if l.grid.Holds(turned, solution) {
		return turned
	}
	return c
}

// sample draws a clue that is no line, with its usual number if it has one.
func (l *Layout) sample(rule puzzles.Rule) (puzzles.Clue, bool) {
	const fewestCells, mostCells = 2, 4 // of a clue whose shape leaves that open
	n := l.grid.Size()
	cells := fewestCells + l.random.IntN(mostCells-fewestCells+1)
	if rule.IsLayout() {
		cells = n
	}
	c, ok := rule.Sample(l.grid, cells, l.random)
	if usual, err := c.WithLabel("", n); err == nil {
		c = usual
	}
	isMereGiven := rule.Shape() == puzzles.OnSlant && len(c.Cells) <= 1
	return c, ok && !isMereGiven
}

// numbered returns the clue with a number that makes it hold in the solution, or
// false if there is none. A clue with a usual number, such as a white dot's 1, keeps that.
func (l *Layout) numbered(c puzzles.Clue, solution puzzles.Grid[puzzles.Digit]) (puzzles.Clue, bool) {
	n := l.grid.Size()
	if c.Rule.ListsDigits() {
		c.Digits = l.digitsToList(c.Cells, solution)
	} else if needsNumber(c, n) {
		for _, variant := range c.Variants(n) {
			if l.grid.Holds(variant, solution) {
				return variant, true
			}
		}
	}
	return c, l.grid.Holds(c, solution)
}

// needsNumber reports whether a clue cannot be written without a number, as a cage cannot.
func needsNumber(c puzzles.Clue, size int) bool {
	_, err := c.WithLabel("", size)
	return err != nil
}

// digitsToList picks two of the cells' digits, and most of the rest. The digit of
// a single cell gets a decoy beside it, or it would be a given.
func (l *Layout) digitsToList(cells []puzzles.Cell, solution puzzles.Grid[puzzles.Digit]) []puzzles.Digit {
	const leftOutOneIn = 4
	var digits []puzzles.Digit
	for _, i := range l.random.Perm(len(cells)) {
		if len(digits) < 2 || l.random.IntN(leftOutOneIn) > 0 {
			digits = append(digits, solution.At(cells[i]))
		}
	}
	if len(digits) == 1 {
		// Counting on by 1 to n−1, from n round to 1, reaches each other digit.
		n := l.grid.Size()
		decoy := (int(digits[0])+l.random.IntN(n-1))%n + 1
		digits = append(digits, puzzles.Digit(decoy))
	}
	slices.Sort(digits)
	return digits
}
