package solver_test

import (
	"errors"
	"slices"
	"testing"

	"oddoku/puzzles"
	"oddoku/solver"
)

func smallPuzzle(t *testing.T, rules ...puzzles.Rule) puzzles.Puzzle {
	t.Helper()
	p, err := solver.New().Generate(t.Context(), solver.Request{Size: 6, Seed: 2}.With(rules...))
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func TestRedundantAgreesWithCounting(t *testing.T) {
	s := solver.New()
	for _, rules := range [][]puzzles.Rule{{"even"}, {"cage"}, {"thermometer"}, {"difference", "non-consecutive"}} {
		p := smallPuzzle(t, rules...)
		report, _ := s.Check(t.Context(), p)
		copy(p.Givens.Values()[:12], report.Solution.Values())
		var want, got []string
		try := func(name string, q puzzles.Puzzle) {
			if result, _ := s.Count(t.Context(), q, 2, solver.Options{}); result.Count == 1 {
				want = append(want, name)
			}
		}
		for _, clue := range p.AllClues() {
			q := p.Clone()
			q.Remove(clue.Equal)
			try(clue.First().String()+clue.String(), q)
		}
		for c, digit := range p.Givens.All() {
			if q := p.Clone(); digit != 0 {
				q.Givens.Set(c, 0)
				try(c.String()+digit.String(), q)
			}
		}
		spare, err := s.Redundant(t.Context(), p)
		for _, clue := range spare {
			got = append(got, clue.Cell.String()+clue.String())
		}
		slices.Sort(want)
		slices.Sort(got)
		if err != nil || len(got) == 0 || !slices.Equal(got, want) {
			t.Errorf("%v: got %v, %v, want %v", rules, got, err, want)
		}
	}
}

func TestSuggestionsAreOfTheirKindAndLeadToOneSolution(t *testing.T) {
	s := solver.New()
	for _, rule := range []puzzles.Rule{"even", "cage", "thermometer", "difference", "sandwich"} {
		p := smallPuzzle(t, rule)
		kind := solver.ClueKind(rule)
		clear(p.Givens.Values())
		p.SetClues(p.AllClues()[:1])
		if rule == "even" {
			kind = solver.ParityClue
		}
		for added, done := 0, false; !done; added++ {
			repair, err := s.Suggest(t.Context(), p, kind)
			if errors.Is(err, solver.ErrNoSuggestion) && added > 1 && kind != solver.DigitClue {
				kind = solver.DigitClue
				continue
			}
			if err != nil || added > 60 {
				t.Fatalf("%s: after %d clues: %v", rule, added, err)
			}
			to := repair.Changes[0].To
			if (to.Digit != 0) != (kind == solver.DigitClue) || (to.Mark != 0) != (kind == solver.ParityClue) {
				t.Fatalf("%s is no %s", repair, kind)
			}
			p = repair.Apply(p)
			done = repair.Unique
			if result, _ := s.Count(t.Context(), p, 2, solver.Options{}); result.Count == 0 || (result.Count == 1) != done {
				t.Fatalf("%s, but there are %d", repair, result.Count)
			}
		}
	}
}
