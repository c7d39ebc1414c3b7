package solver

import (
	"testing"

	"oddoku/puzzles"
)

func TestOneTestOfUniquenessServesVetCountAndGrade(t *testing.T) {
	s := New()
	p := must(s.Generate(t.Context(), Request{Size: 6, Killer: true, Seed: 1}))
	if warning := s.Vet(t.Context(), p, puzzles.Grid[puzzles.Digit]{}); warning != "" {
		t.Fatal(warning)
	}
	first := s.lastTest.Load()
	again := must(s.Count(t.Context(), p, 2, Options{}))
	fresh := must(New().Count(t.Context(), p, 2, Options{}))
	must(s.Grade(t.Context(), p))
	if first == nil || s.lastTest.Load() != first {
		t.Error("the puzzle was searched again, want the first test kept")
	}
	if again.Count != 1 || !again.Complete || !again.Solution.Equal(fresh.Solution) || again.Stats.Decisions != fresh.Stats.Decisions {
		t.Errorf("the kept test gives %+v, want what a new one gives: %+v", again, fresh)
	}
	wrong := p.Clone()
	wrong.Givens.Set(puzzles.Cell{}, fresh.Solution.At(puzzles.Cell{})%6+1)
	if got := must(s.Count(t.Context(), wrong, 2, Options{})).Count; got != 0 {
		t.Errorf("with a wrong given it has %d solutions, want none", got)
	}
}
