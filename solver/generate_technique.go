package solver

import (
	"context"

	"oddoku/puzzles"
)

// drillPatience is how many times longer the generator looks for a technique.
const drillPatience = 5

// judgeTechnique is tooTight for a puzzle that never makes the technique its next step.
func (g *generator) judgeTechnique(ctx context.Context, p puzzles.Puzzle) (fit, error) {
	used, within := usesTechnique(ctx, g.oracle, p, g.solution, g.drill.Technique, g.limit())
	if !within {
		return tooHard, ctx.Err()
	}
	if used {
		g.moment, used = firstMoment(ctx, g.oracle, p, g.solution, g.drill.Technique)
	}
	if !used {
		return tooTight, ctx.Err()
	}
	return wanted, ctx.Err()
}

// disguise serves a technique that is too rare to wait for. It returns an
// equivalent of one of its [specimens] that still has the technique, or the zero
// Puzzle if the request asks for more than the drill's own does.
func (g *generator) disguise(ctx context.Context) (puzzles.Puzzle, error) {
	plain := g.drill.Request()
	plain.Seed, plain.Technique = g.Seed, g.Technique
	if g.Technique == "" || g.Request != plain {
		return puzzles.Puzzle{}, nil
	}
	kept, err := specimens(g.drill.Technique)
	if kept == nil {
		return puzzles.Puzzle{}, err
	}
	tries := 0
	for p := range kept[g.random.IntN(len(kept))].Equivalents(g.Seed) {
		solution, err := g.anySolution(ctx, p, fillBudget)
		tries++
		if err != nil || tries > mostDisguises {
			return puzzles.Puzzle{}, err
		}
		var found bool
		g.moment, found = firstMoment(ctx, g.oracle, p, solution, g.drill.Technique)
		if found {
			return p, ctx.Err()
		}
	}
	return puzzles.Puzzle{}, nil
}

const mostDisguises = 200
