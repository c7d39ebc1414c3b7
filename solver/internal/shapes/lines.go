package shapes

import (
	"slices"

	"oddoku/puzzles"
)

const (
	shortestLine = 3
	lineDraws    = 8 // how many lines are grown at most, of which the longest is kept
	// longestLeap is the most cells added at once. A palindrome holds again only
	// after two, and an arrow or a region sum may need three.
	longestLeap = 3
)

func isLine(rule puzzles.Rule) bool {
	return rule.Shape() == puzzles.OnLine || rule.Shape() == puzzles.OnArrow
}

// findLine grows lines from a few free cells, and returns the longest.
func (l *Layout) findLine(rule puzzles.Rule, solution puzzles.Grid[puzzles.Digit]) (puzzles.Clue, bool) {
	n := l.grid.Size()
	wanted := l.randomLineLength()
	var best puzzles.Clue
	draws := 0
	for _, i := range l.random.Perm(n * n) {
		start := cellAt(i, n)
		if l.taken[middleOf(start)] {
			continue
		}
		line := l.growLine(rule.At(n, start), wanted, solution)
		if len(line.Cells) > len(best.Cells) {
			best = line
		}
		draws++
		if draws == lineDraws || len(best.Cells) >= wanted {
			break
		}
	}
	return best, len(best.Cells) >= shortestLine
}

// randomLineLength is 3 or 4 on a 4×4 grid, 4 to 6 on a 6×6, and 4 to 7 from 9×9 up.
func (l *Layout) randomLineLength() int {
	n := min(l.grid.Size(), 9)
	least := shortestLine + n/5
	return least + l.random.IntN(n/3+1)
}

// growLine lengthens a line by the shortest leap after which it holds, again and
// again, until it has the wanted length or is stuck.
func (l *Layout) growLine(line puzzles.Clue, wanted int, solution puzzles.Grid[puzzles.Digit]) puzzles.Clue {
	leap := 1
	for leap <= longestLeap && len(line.Cells) < wanted {
		longer, ok := l.extend(line, leap, bothEnds, solution)
		if ok {
			line = longer
			leap = 1
		} else {
			leap++
		}
	}
	return line
}

// ends says where a line may grow.
type ends int

const (
	bothEnds ends = iota
	tailOnly
)

// extend searches depth first for a line that has so many more cells, and holds.
// Once it has added a cell at the tail, it adds no more at the head, so that it
// does not reach the same line in several orders.
func (l *Layout) extend(
	line puzzles.Clue, more int, at ends, solution puzzles.Grid[puzzles.Digit],
) (puzzles.Clue, bool) {
	if more == 0 {
		c, ok := l.numbered(line, solution)
		return c, ok && l.saysSomething(c)
	}
	cells := line.Cells
	head, tail := 0, len(cells)-1
	for _, step := range l.shuffledSteps() {
		if next := moved(cells[tail], step); l.mayFollow(cells, tail, next) {
			line.Cells = append(slices.Clip(cells), next)
			if c, ok := l.extend(line, more-1, tailOnly, solution); ok {
				return c, true
			}
		}
		if next := moved(cells[head], step); at == bothEnds && l.mayFollow(cells, head, next) {
			line.Cells = append([]puzzles.Cell{next}, cells...)
			if c, ok := l.extend(line, more-1, bothEnds, solution); ok {
				return c, true
			}
		}
	}
	return line, false
}

// shuffledSteps lists the eight ways to go on, in a random order but straight ones first.
func (l *Layout) shuffledSteps() [8]puzzles.Cell {
	steps := [8]puzzles.Cell{
		{Row: -1}, {Col: 1}, {Row: 1}, {Col: -1},
		{Row: -1, Col: 1}, {Row: 1, Col: 1}, {Row: 1, Col: -1}, {Row: -1, Col: -1},
	}
	straight, diagonal := steps[:4], steps[4:]
	for _, half := range [][]puzzles.Cell{straight, diagonal} {
		l.random.Shuffle(len(half), func(i, j int) { half[i], half[j] = half[j], half[i] })
	}
	return steps
}

// mayFollow reports whether a line can go on from its end line[end] and stay easy
// to trace: it crosses nothing, takes no sharp turn and does not curl back on itself.
func (l *Layout) mayFollow(line []puzzles.Cell, end int, next puzzles.Cell) bool {
	if !next.Within(l.grid.Size()) {
		return false
	}
	for i, c := range line {
		stepsBack := max(i-end, end-i)
		turnsSharply := stepsBack == 1 && c.Beside(next)
		curlsBack := stepsBack > 1 && c.Touches(next)
		if c == next || turnsSharply || curlsBack {
			return false
		}
	}
	return !l.taken[middleOf(next)] && !l.taken[midway(line[end], next)]
}

// saysSomething is false of a line that any digits meet, such as a region sum in one box.
func (l *Layout) saysSomething(c puzzles.Clue) bool {
	p := l.grid
	p.Clues = []puzzles.Clue{c}
	return len(p.Meanings()[0].Relations) > 0
}
