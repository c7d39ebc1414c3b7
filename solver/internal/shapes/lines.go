package shapes

import (
	"slices"

	"oddoku/puzzles"
)

const (
	shortestLine = 3
	lineDraws    = 8 // of which the longest is kept
	// longestLeap is the most cells added at once. A palindrome holds again only
	// after two, and an arrow or a region sum may need three.
	longestLeap = 3
)

func isLine(rule puzzles.Rule) bool {
	return rule.Shape() == puzzles.OnLine || rule.Shape() == puzzles.OnArrow
}

// findLine grows lines from a few free cells, for as long as they hold.
func (l *Layout) findLine(rule puzzles.Rule, solution puzzles.Grid[puzzles.Digit]) (puzzles.Clue, bool) {
	n := l.grid.Size()
	wanted := shortestLine + min(n, 9)/5 + l.random.IntN(min(n, 9)/3+1)
	var best puzzles.Clue
	draws := lineDraws
	for _, i := range l.random.Perm(n * n) {
		start := puzzles.Cell{Row: i / n, Col: i % n}
		if l.taken[midway(start, start)] {
			continue
		}
		line := rule.At(n, start)
		for leap := 1; leap <= longestLeap && len(line.Cells) < wanted; leap++ {
			if longer, ok := l.extend(line, leap, true, solution); ok {
				line, leap = longer, 0
			}
		}
		if len(line.Cells) > len(best.Cells) {
			best = line
		}
		draws--
		if draws == 0 || len(best.Cells) >= wanted {
			break
		}
	}
	return best, len(best.Cells) >= shortestLine
}

// extend finds a line that holds and has so many more cells. They go at its end
// and, if atStart, before its start.
func (l *Layout) extend(line puzzles.Clue, more int, atStart bool, solution puzzles.Grid[puzzles.Digit]) (puzzles.Clue, bool) {
	if more == 0 {
		c, ok := l.numbered(line, solution)
		return c, ok && l.saysSomething(c)
	}
	cells := line.Cells
	for _, step := range l.steps() {
		if next := moved(cells[len(cells)-1], step); l.mayFollow(cells, len(cells)-1, next) {
			line.Cells = append(slices.Clip(cells), next)
			if c, ok := l.extend(line, more-1, false, solution); ok {
				return c, true
			}
		}
		if next := moved(cells[0], step); atStart && l.mayFollow(cells, 0, next) {
			line.Cells = append([]puzzles.Cell{next}, cells...)
			if c, ok := l.extend(line, more-1, true, solution); ok {
				return c, true
			}
		}
	}
	return line, false
}

// steps lists the eight ways to go on, in a random order but straight ones first.
func (l *Layout) steps() [8]puzzles.Cell {
	steps := [8]puzzles.Cell{{Row: -1}, {Col: 1}, {Row: 1}, {Col: -1}, {Row: -1, Col: 1}, {Row: 1, Col: 1}, {Row: 1, Col: -1}, {Row: -1, Col: -1}}
	for _, half := range [][]puzzles.Cell{steps[:4], steps[4:]} {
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
		if back := max(i-end, end-i); c == next || back == 1 && c.Beside(next) || back > 1 && c.Touches(next) {
			return false
		}
	}
	return !l.taken[midway(next, next)] && !l.taken[midway(line[end], next)]
}

// saysSomething is false of a line that any digits meet, such as a region sum in one box.
func (l *Layout) saysSomething(c puzzles.Clue) bool {
	p := l.grid
	p.Clues = []puzzles.Clue{c}
	return len(p.Meanings()[0].Relations) > 0
}

func moved(c, step puzzles.Cell) puzzles.Cell {
	return puzzles.Cell{Row: c.Row + step.Row, Col: c.Col + step.Col}
}
