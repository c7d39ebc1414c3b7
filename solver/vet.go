package solver

import (
	"context"

	"oddoku/puzzles"
)

// Vet looks for a sign that an imported puzzle has a rule which is told only in
// words, and returns a warning that starts in lower case. claimed is the solution
// that it came with, or the zero Grid. The warning is "" if there is no such
// sign, and also if the puzzle is invalid or the context ends first.
func (s *Solver) Vet(ctx context.Context, p puzzles.Puzzle, claimed puzzles.Grid[puzzles.Digit]) string {
	var finding string
	switch result, err := s.Count(ctx, p, 2, Options{}); {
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
