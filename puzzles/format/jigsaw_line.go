package format

import (
	"fmt"
	"slices"
	"strings"

	"oddoku/puzzles"
	"oddoku/puzzles/internal/layout"
)

// halves cuts a line into n² givens and n² labels, or returns an n of 0.
func halves(line string) (givens, labels string, n int) {
	half := len(line) / 2
	if len(line)%2 == 1 && !isFieldBreak(rune(line[half])) {
		return "", "", 0
	}
	return line[:half], line[len(line)-half:], sideOf(half)
}

// isJigsawLine tells labels from a solution, in which no two neighbours are
// alike, and from a second puzzle, which is mostly empty cells.
func isJigsawLine(line string) bool {
	givens, labels, n := halves(line)
	if n == 0 {
		return false
	}
	var uses [256]int
	alike := 0
	for i := range len(labels) {
		uses[labels[i]]++
		if uses[labels[i]] > n+n/3 {
			return false
		}
		if i%n > 0 && labels[i] == labels[i-1] || i >= n && labels[i] == labels[i-n] {
			alike++
		}
	}
	return 2*alike >= len(labels) && !strings.ContainsFunc(givens+labels, isFieldBreak) && !strings.ContainsAny(labels, "-+=_*")
}

// readJigsawLine reads n² givens, perhaps a space, and n² region labels.
func readJigsawLine(line string) (Item, error) {
	givens, labels, n := halves(line)
	g, err := parseCells(givens, 0)
	if err != nil {
		return Item{}, err
	}
	if size := g.Puzzle.Size(); size != n {
		return Item{}, wrongCount(size*size, n*n)
	}
	if err := setLabelledRegions(&g.Puzzle, []byte(labels)); err != nil {
		return Item{}, err
	}
	return finished(g)
}

// setLabelledRegions takes a label for each cell, and names a region of the wrong size.
func setLabelledRegions[T comparable](p *puzzles.Puzzle, labels []T) error {
	n := p.Size()
	groups := cellsByLabel(labels, n)
	if smallest := slices.MinFunc(groups, func(a, b []puzzles.Cell) int { return len(a) - len(b) }); len(smallest) != n {
		return fmt.Errorf("the region at %s has a size of %d, expected %d cells", smallest[0], len(smallest), n)
	}
	regions := puzzles.NewGrid[puzzles.Region](n)
	for i, cells := range groups {
		if len(cells) != n {
			return fmt.Errorf("the region at %s has a size of %d, expected %d cells", cells[0], len(cells), n)
		}
		for _, c := range cells {
			regions.Set(c, puzzles.Region(i+1))
		}
	}
	layout.SetRegions(p, regions)
	return nil
}
