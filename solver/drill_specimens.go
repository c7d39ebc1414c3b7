package solver

import (
	_ "embed"
	"strings"

	"oddoku/puzzles"
	"oddoku/puzzles/format"
)

//go:embed specimens.odk
var specimenFile string

// specimens returns the puzzles that are kept for a technique, which most techniques do without.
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
