package programs

import (
	"strings"

	"oddoku/puzzles/format/internal/build"
	"oddoku/puzzles/format/internal/oneline"
	"oddoku/puzzles/format/internal/parsed"
)

// halves cuts a line into n² givens and n² labels, with perhaps one character between
// them. If that does not work out, n is 0.
func halves(line string) (givens, labels string, n int) {
	half := len(line) / 2
	if len(line)%2 == 1 && !oneline.IsColumnBreak(rune(line[half])) {
		return "", "", 0
	}
	return line[:half], line[len(line)-half:], build.SideOf(half)
}

// IsJigsawLine recognises givens followed by region labels. It tells labels from a solution,
// in which no two neighbours are alike, and from a second puzzle, which is mostly empty cells.
func IsJigsawLine(line string) bool {
	givens, labels, n := halves(line)
	if n == 0 {
		return false
	}
	mostUses := n + n/3 // A region has n cells, and a few more may be mistyped.
	var uses [256]int
	likeANeighbour := 0
	for i := range len(labels) {
		uses[labels[i]]++
		if uses[labels[i]] > mostUses {
			return false
		}
		if i%n > 0 && labels[i] == labels[i-1] || i >= n && labels[i] == labels[i-n] {
			likeANeighbour++
		}
	}
	return 2*likeANeighbour >= len(labels) &&
		!strings.ContainsFunc(givens+labels, oneline.IsColumnBreak) &&
		!strings.ContainsAny(labels, "-+=_*")
}

// ReadJigsawLine reads n² givens, perhaps a space, and n² region labels.
func ReadJigsawLine(line string) (parsed.Item, error) {
	givens, labels, n := halves(line)
	g, err := oneline.Parse(givens, 0)
	if err != nil {
		return parsed.Item{}, err
	}
	if size := g.Puzzle.Size(); size != n {
		return parsed.Item{}, build.WrongCount(size*size, n*n)
	}
	if err := build.SetLabelledRegions(&g.Puzzle, []byte(labels)); err != nil {
		return parsed.Item{}, err
	}
	return parsed.Validated(g)
}
