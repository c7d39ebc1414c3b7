package solver

import (
	"testing"

	"oddoku/puzzles/collection"
)

func TestEachBuiltInPuzzleIsUniqueAndOfItsLevel(t *testing.T) {
	s := New()
	for _, entry := range collection.All() {
		// Only a puzzle with exactly one solution has a grade.
		if grade, err := s.Grade(t.Context(), entry.Puzzle); err != nil || string(grade.Level) != entry.Level {
			t.Errorf("%s is listed as %s: got %+v, %v", entry.Name, entry.Level, grade, err)
		}
	}
}
