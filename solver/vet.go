package solver

import (
	"context"

	"oddoku/puzzles"
)

// Vet checks whether an imported puzzle came through whole. A setter may tell a
// rule only in words, which no importer reads. The sign of that is a puzzle with no
// solution, with several, or with another than the claimed one that it came with.
// Pass the zero Grid if it came with none.
//
// Vet returns a warning that starts in lower case. It returns "" if there is no
// such sign, and also if the puzzle is invalid or the context ends first.
func (s *Solver) Vet(ctx context.Context, p puzzles.Puzzle, claimed puzzles.Grid[puzzles.Digit]) string {
	var finding string
	result, err := s.Count(ctx, p, 2, Options{})
	switch {
	case err != nil:
		return ""
	case result.Count == 0:
		finding = "has no solution"
	case result.Count > 1:
		finding = "has several solutions"
	case claimed.Size() != 0 && !claimed.Equal(result.Solution):
		finding = "has another solution than the one it came with"
	default:
		return ""
	}
	return "the imported puzzle " + finding + ", so it may have a rule that oddoku did not see"
}
