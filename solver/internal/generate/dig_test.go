package generate_test

import (
	"context"
	"math/rand/v2"
	"testing"

	"oddoku/puzzles"
	"oddoku/solver"
	"oddoku/solver/internal/generate"
)

// easyOnly is a limit of Easy. Digging never asks it to judge.
type easyOnly struct {
	generate.Grader
	solver *solver.Solver
}

func (e easyOnly) WithinLimit(ctx context.Context, p puzzles.Puzzle) (bool, error) {
	grade, err := e.solver.Grade(ctx, p)
	return grade.Level == solver.Easy, err
}

func TestAnEasyDigStaysEasy(t *testing.T) {
	blank, err := puzzles.New(9)
	if err != nil {
		t.Fatal(err)
	}
	s := solver.New()
	spec := generate.Spec{Blank: blank, Grader: easyOnly{solver: s}, LowLimit: true}
	for seed := range uint64(30) {
		p, err := generate.FillAndDig(t.Context(), spec, rand.New(rand.NewPCG(seed, 0)))
		if err != nil {
			t.Fatal(err)
		}
		if grade, err := s.Grade(t.Context(), p); grade.Level != solver.Easy {
			t.Errorf("seed %d: got %+v (%v), want an easy puzzle", seed, grade, err)
		}
	}
}
