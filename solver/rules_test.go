package solver

import (
	"cmp"
	"math/rand/v2"
	"regexp"
	"slices"
	"testing"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/formulation"
	"oddoku/solver/internal/search"
)

// smallest returns the empty grids that a rule is tried on: 4×4 and 6×6, or else 9×9.
func smallest(rule puzzles.Rule) (grids []puzzles.Puzzle) {
	for _, size := range []int{4, 6, 9} {
		if p := must(puzzles.New(size)); rule.Fits(p) == nil && (size < 9 || grids == nil) {
			grids = append(grids, p)
		}
	}
	return grids
}

func sample(rule puzzles.Rule, p puzzles.Puzzle, random *rand.Rand) puzzles.Clue {
	for {
		if c, ok := rule.Sample(p, 2+random.IntN(4), random); ok {
			return c
		}
	}
}

// forEachDeclared runs a test on puzzles with one clue of each rule, and few
// enough solutions without it to go through them all.
func forEachDeclared(t *testing.T, draws int, test func(t *testing.T, bare, clued puzzles.Puzzle, clue puzzles.Clue)) {
	t.Helper()
	for _, rule := range puzzles.Declared() {
		t.Run(string(rule), func(t *testing.T) {
			t.Parallel()
			random, w := rand.New(rand.NewPCG(1, 2)), new(workspace)
			for _, empty := range smallest(rule) {
				for range draws {
					clue, bare, clued := sample(rule, empty, random), empty.Clone(), empty.Clone()
					clued.Add(clue)
					q := search.Query{Limit: 1, Shuffle: random}
					grids := must(w.solutions(t.Context(), clued, q))
					if len(grids) == 0 {
						grids = must(w.solutions(t.Context(), bare, q))
					}
					for _, i := range random.Perm(len(grids[0].Values())) {
						if count(t, bare, 300) < 300 {
							break
						}
						bare.Givens.Values()[i] = grids[0].Values()[i]
					}
					clued.Givens = bare.Givens
					test(t, bare, clued, clue)
				}
			}
		})
	}
}

func allSolutions(t *testing.T, p puzzles.Puzzle) []puzzles.Grid[puzzles.Digit] {
	t.Helper()
	return must(new(workspace).solutions(t.Context(), p, search.Query{}))
}

func TestTheModelOfEachRuleAgreesWithItsPlainCheck(t *testing.T) {
	forEachDeclared(t, 6, func(t *testing.T, bare, clued puzzles.Puzzle, clue puzzles.Clue) {
		var want, got []string
		for _, grid := range allSolutions(t, bare) {
			if clued.Holds(clue, grid) {
				want = append(want, line(grid))
			}
		}
		for _, grid := range allSolutions(t, clued) {
			got = append(got, line(grid))
		}
		if !slices.Equal(slices.Sorted(slices.Values(got)), slices.Sorted(slices.Values(want))) {
			t.Fatalf("%+v: the model has %d solutions, the plain check %d", clue, len(got), len(want))
		}
		var exported search.Engine
		exported.Load(&formulation.Whole(clued).Model)
		if points := must(exported.Run(t.Context(), search.Query{})).Count; points != len(want) {
			t.Fatalf("%+v: the exported model has %d points for %d solutions", clue, points, len(want))
		}
	})
}

func TestNarrowingKeepsEverySolutionAndNoOtherFullGrid(t *testing.T) {
	forEachDeclared(t, 3, func(t *testing.T, bare, clued puzzles.Puzzle, clue puzzles.Clue) {
		narrowed := func(digits puzzles.Grid[puzzles.Digit]) (puzzles.Grid[puzzles.Digits], bool) {
			left := puzzles.NewGrid[puzzles.Digits](digits.Size())
			for c, digit := range digits.All() {
				left.Set(c, cmp.Or(puzzles.DigitsOf(digit), puzzles.AllDigits(digits.Size())))
			}
			return left, !slices.ContainsFunc(clued.Meanings(), func(m puzzles.Meaning) bool { return !m.Narrow(left) })
		}
		left, possible := narrowed(clued.Givens)
		grids := allSolutions(t, bare)
		for _, grid := range grids[:min(len(grids), 40)] {
			holds := clued.Holds(clue, grid)
			if _, met := narrowed(grid); met != holds {
				t.Fatalf("%+v on %s: the relations say %t", clue, line(grid), met)
			}
			for c, digit := range grid.All() {
				if holds && (!possible || !left.At(c).Has(digit)) {
					t.Fatalf("%+v: narrowing took %d from %s", clue, digit, c)
				}
			}
		}
	})
}

func TestEachRuleNamesItsConstraintsApart(t *testing.T) {
	legal := regexp.MustCompile(`^[a-z][a-z0-9_]*$`)
	forEachDeclared(t, 2, func(t *testing.T, _, clued puzzles.Puzzle, clue puzzles.Clue) {
		f, seen := formulation.Whole(clued), map[string]bool{}
		for row := range f.Constraints {
			name := f.RowName(bilp.Row(row))
			if seen[name] || !legal.MatchString(name) {
				t.Fatalf("%+v: the name %q is taken or not legal", clue, name)
			}
			seen[name] = true
		}
	})
}

func TestHintsOnEachRuleAreProofs(t *testing.T) {
	forEachDeclared(t, 2, func(t *testing.T, _, clued puzzles.Puzzle, _ puzzles.Clue) {
		if count(t, clued, 1) > 0 {
			auditPath(t, clued, must(New().Path(t.Context(), puzzles.NewGame(clued))))
		}
	})
}

func TestABrokenClueOfEachRuleIsBlamedAndRepaired(t *testing.T) {
	forEachDeclared(t, 2, func(t *testing.T, bare, clued puzzles.Puzzle, clue puzzles.Clue) {
		grids := allSolutions(t, bare)
		i := slices.IndexFunc(grids, func(grid puzzles.Grid[puzzles.Digit]) bool { return !clued.Holds(clue, grid) })
		if i < 0 || clue.Rule.IsLayout() {
			return
		}
		clued.Givens = grids[i]
		report := must(New().Check(t.Context(), clued))
		if !slices.ContainsFunc(report.Conflict, func(c Clue) bool { return c.String() == clue.String() && c.Cell == clue.First() }) {
			t.Fatalf("%+v is not in the conflict %v", clue, report.Conflict)
		}
		if !slices.ContainsFunc(report.Repairs, func(r Repair) bool { return len(r.Apply(clued).AllClues()) == 0 }) {
			t.Fatalf("no repair drops %+v", clue)
		}
		for _, repair := range report.Repairs {
			if count(t, repair.Apply(clued), 1) == 0 {
				t.Fatalf("%s does not mend %+v", repair, clue)
			}
		}
	})
}
