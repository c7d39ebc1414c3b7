package solver

import (
	_ "embed"
	"strings"

	"oddoku/puzzles"
	"oddoku/puzzles/format"
)

// specimenFile holds puzzles for the techniques that new puzzles seldom have, each with
// its technique as its title. The generator disguises one of them when waiting would take too long.
//
//go:embed specimens.odk
var specimenFile string

// specimens returns the puzzles that are kept for a technique. Most techniques have none.
func specimens(t Technique) (kept []puzzles.Puzzle, err error) {
	for text := range strings.SplitSeq(specimenFile, "===\n") {
		g, err := format.Parse(text)
		if err != nil {
			return nil, err
		}
		if g.Puzzle.Title == string(t) {
			kept = append(kept, g.Puzzle)
		}
	}
	return kept, nil
}
