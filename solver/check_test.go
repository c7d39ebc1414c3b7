package solver

import (
	"math/rand/v2"
	"slices"
	"testing"

	"oddoku/puzzles"
	"oddoku/solver/internal/edit"
)

// wantExplained checks the report on a puzzle with no solution.
func wantExplained(t *testing.T, p puzzles.Puzzle, report Report) {
	t.Helper()
	var conflict []edit.Clue
	for _, clue := range report.Conflict {
		conflict = append(conflict, clue.internal())
	}
	others := edit.Except(slices.Concat(edit.BareEdgesOf(p), edit.CluesOf(p)), conflict)
	if count(t, edit.Lifted(p, others...), 1) != 0 {
		t.Errorf("the clues %v have a solution, want them to conflict", report.Conflict)
	}
	for _, clue := range conflict {
		if count(t, edit.Lifted(p, append(slices.Clone(others), clue)...), 1) == 0 {
			t.Errorf("%v is still a conflict without %+v, want it irreducible", report.Conflict, clue)
		}
	}
	if len(report.Repairs) == 0 {
		t.Fatal("got no repairs, want some")
	}
	for i, repair := range report.Repairs {
		if got := count(t, repair.Apply(p), 2); got == 0 || repair.Unique != (got == 1) {
			t.Errorf("%q, but the result has %d solutions", repair, got)
		}
		if i > 0 && repair.Unique && !report.Repairs[i-1].Unique {
			t.Errorf("%q is ranked too low", repair)
		}
	}
}

func TestAMistypedClueIsFound(t *testing.T) {
	forEachRule(t, Easy, 1, func(t *testing.T, _ Request, proper puzzles.Puzzle) {
		random := rand.New(rand.NewPCG(3, 0))
		clues := edit.CluesOf(proper)
		if proper.Size() == 9 && len(proper.Cages) > 0 && testing.Short() {
			return // the smaller killer stands for it
		}
		for found := 0; found < sized(2, 4); {
			meant := clues[random.IntN(len(clues))]
			typos := edit.Alternatives(proper, meant)
			right := publicClue(meant)
			typo := publicClue(typos[random.IntN(len(typos))])
			p := Repair{Changes: []Change{{From: right, To: typo}}}.Apply(proper)
			report := must(New().Check(t.Context(), p))
			if report.Status != None {
				continue
			}
			found++
			wantExplained(t, p, report)
			undo := Change{From: typo, To: right}
			undoes := func(r Repair) bool { return r.Unique && slices.Equal(r.Changes, []Change{undo}) }
			if !slices.ContainsFunc(report.Repairs, undoes) {
				t.Errorf("got %v, want %v among them", report.Repairs, undo)
			}
		}
	})
}

func TestTheBestRepairChangesAsFewCluesAsItCan(t *testing.T) {
	for text, size := range map[string]int{
		"11............22": 2,
		"11.........22..........33....................................................4..4": 4,
	} {
		p := parse(text)
		report := must(New().Check(t.Context(), p))
		wantExplained(t, p, report)
		if got := report.Repairs[0]; len(got.Changes) != size {
			t.Errorf("%s: the best repair is %q, want one of %d changes", text, got, size)
		}
	}
}

func TestARepairReadsAsASentence(t *testing.T) {
	drop := func(name string) Change {
		return Change{From: Clue{Cell: cell(name), Digit: 1}, To: Clue{Cell: cell(name)}}
	}
	for _, test := range []struct {
		repair Repair
		want   string
	}{{
		Repair{Changes: []Change{drop("r1c1")}, Unique: true},
		"dropping the 1 in r1c1 gives one solution",
	}, {
		Repair{Changes: []Change{drop("r1c1"), drop("r1c2")}},
		"dropping the 1 in r1c1 and dropping the 1 in r1c2 leave several solutions",
	}, {
		Repair{Changes: slices.Repeat([]Change{drop("r1c1")}, 5), Unique: true},
		"dropping the 1 in r1c1, dropping the 1 in r1c1, dropping the 1 in r1c1 " +
			"and 2 more changes give one solution",
	}} {
		if got := test.repair.String(); got != test.want {
			t.Errorf("got %q, want %q", got, test.want)
		}
	}
}

func TestAChangeWrittenByHandGivesACageANewSum(t *testing.T) {
	p := parse("cage: 3 r1c1 r1c2\ngrid:\n....\n....\n....\n....\n")
	change := Change{From: Clue{Cell: cell("r1c1"), Sum: 3}, To: Clue{Cell: cell("r1c1"), Sum: 5}}
	got := Repair{Changes: []Change{change}}.Apply(p).Cages
	if len(got) != 1 || got[0].Sum != 5 || !slices.Equal(got[0].Cells, p.Cages[0].Cells) {
		t.Errorf("the cages are %v, want a sum of 5 on the same two cells", got)
	}
}

func TestAnEditedPuzzleIsNotTakenForTheLastOne(t *testing.T) {
	s := New()
	p := parse(mipWise)
	clear(must(s.Check(t.Context(), p)).Solution.Values())
	if got := line(must(s.Check(t.Context(), p)).Solution); got != mipWiseSolution {
		t.Errorf("the second answer is %s, want %s", got, mipWiseSolution)
	}
	p.Givens.Set(cell("r1c1"), 4)
	if got := must(s.Check(t.Context(), p)).Status; got != None {
		t.Errorf("after the edit its status is %s, want none", got)
	}
}

func TestRulesWithNoSolutionHaveNoConflict(t *testing.T) {
	p := parse("rules: anti-king\nhouse: r1c1 r2c3\ngrid:\n11..\n....\n....\n....\n")
	report := must(New().Check(t.Context(), p))
	if report.Status != None || report.Conflict != nil || report.Repairs != nil {
		t.Errorf("got %+v, want no solution, conflict or repair", report)
	}
}

func TestAmbiguityIsExplained(t *testing.T) {
	forEachRule(t, Easy, 1, func(t *testing.T, _ Request, proper puzzles.Puzzle) {
		s := New()
		clues := edit.CluesOf(proper)
		for dropped := 1; dropped <= min(6, len(clues)); dropped++ {
			p := edit.Lifted(proper, clues[len(clues)-dropped:]...)
			want := puzzles.NewGrid[puzzles.Digits](p.Size())
			collect := func(g puzzles.Grid[puzzles.Digit]) {
				for c, digit := range g.All() {
					want.Set(c, want.At(c)|puzzles.DigitsOf(digit))
				}
			}
			const limit = 2000 // well above the sample that Check takes
			all := must(s.Count(t.Context(), p, limit, Options{Found: collect}))
			if all.Count == 1 || !all.Complete {
				continue
			}
			report := must(s.Check(t.Context(), p))
			if report.Status != Multiple || !report.Candidates.Equal(want) {
				t.Fatalf("without %d clues: %s with the candidates %v, want multiple with %v",
					dropped, report.Status, report.Candidates, want)
			}
			offer := report.Repairs[0]
			left := count(t, offer.Apply(p), 0)
			if left == 0 || left >= all.Count || offer.Unique != (left == 1) {
				t.Errorf("%q, but it leaves %d of %d", offer, left, all.Count)
			}
		}
	})
}

func TestAParityMarkIsOfferedIfOneWillDo(t *testing.T) {
	report := must(New().Check(t.Context(), parse("123434..2...4...")))
	const want = "marking r2c3 even gives one solution"
	if offer := report.Repairs[0]; offer.String() != want || len(report.Undetermined) != 7 {
		t.Errorf("got %q, with %v undetermined; want %q, with 7 cells", offer, report.Undetermined, want)
	}
}
