package generate

import (
	"context"
	"errors"
	"math/rand/v2"

	"oddoku/puzzles"
	"oddoku/solver/internal/oracle"
)

// FillAndDig runs the first two stages alone, with grading, so that no later stage can hide their result.
func FillAndDig(ctx context.Context, spec Spec, random *rand.Rand) (puzzles.Puzzle, error) {
	g := newGenerator(new(oracle.Oracle), spec, random)
	full, ok, err := g.fill(ctx)
	if !ok {
		return full, errors.Join(err, ErrNoPlace)
	}
	return g.dig(ctx, full, uniqueAndWithinLimit)
}
