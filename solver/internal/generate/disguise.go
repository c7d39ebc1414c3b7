package generate

import (
	"context"
	"math/rand/v2"

	"oddoku/puzzles"
	"oddoku/solver/internal/oracle"
)

// mostDisguises is how many equivalents of a specimen are tried.
const mostDisguises = 200

// Disguise serves a kind of puzzle that is too rare to wait for, and of which some
// specimens have been kept. It picks one, and goes through its
// [puzzles.Puzzle.Equivalents] for a seed, which have the same logic and another
// look. It returns the first that is wanted, or false.
func Disguise(
	ctx context.Context, o *oracle.Oracle, specimens []puzzles.Puzzle, seed uint64, random *rand.Rand,
	wanted func(p puzzles.Puzzle, solution puzzles.Grid[puzzles.Digit]) bool,
) (puzzles.Puzzle, bool, error) {
	specimen := specimens[random.IntN(len(specimens))]
	tries := 0
	for p := range specimen.Equivalents(seed) {
		solution, _, err := randomSolution(ctx, o, p, fillBudget, random)
		tries++
		if err != nil || tries > mostDisguises {
			return puzzles.Puzzle{}, false, err
		}
		if wanted(p, solution) {
			return p, true, ctx.Err()
		}
	}
	return puzzles.Puzzle{}, false, nil
}
