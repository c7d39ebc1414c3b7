package solver

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"testing"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/formulation"
	"oddoku/solver/internal/oracle"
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

// sample returns a random clue of a rule, which need not hold in any grid.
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
			random := rand.New(rand.NewPCG(1, 2))
			o := new(oracle.Oracle)
			for _, empty := range smallest(rule) {
				for range draws {
					clue := sample(rule, empty, random)
					bare := empty.Clone()
					clued := empty.Clone()
					clued.Add(clue)
					q := search.Query{Limit: 1, Shuffle: random}
					grids := must(o.Solutions(t.Context(), clued, q))
					if len(grids) == 0 {
						grids = must(o.Solutions(t.Context(), bare, q))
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
	return must(new(oracle.Oracle).Solutions(t.Context(), p, search.Query{}))
}

func TestTheModelOfEachRuleAgreesWithItsPlainCheck(t *testing.T) {
	forEachDeclared(t, sized(3, 6), func(t *testing.T, bare, clued puzzles.Puzzle, clue puzzles.Clue) {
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

func TestPropagationKeepsEverySolutionAndNoOtherFullGrid(t *testing.T) {
	forEachDeclared(t, 3, func(t *testing.T, bare, clued puzzles.Puzzle, clue puzzles.Clue) {
		propagated := func(digits puzzles.Grid[puzzles.Digit]) (puzzles.Grid[puzzles.Digits], bool) {
			left := puzzles.NewGrid[puzzles.Digits](digits.Size())
			for c, digit := range digits.All() {
				left.Set(c, cmp.Or(puzzles.DigitsOf(digit), puzzles.AllDigits(digits.Size())))
			}
			for _, meaning := range clued.Meanings() {
				possible := meaning.Narrow(left)
				if !possible {
					return left, false
				}
			}
			return left, true
		}
		left, possible := propagated(clued.Givens)
		grids := allSolutions(t, bare)
		for _, grid := range grids[:min(len(grids), 40)] {
			holds := clued.Holds(clue, grid)
			if _, met := propagated(grid); met != holds {
				t.Fatalf("%+v on %s: the relations say %t, want %t", clue, line(grid), met, holds)
			}
			for c, digit := range grid.All() {
				if holds && (!possible || !left.At(c).Has(digit)) {
					t.Fatalf("%+v: propagation took %d from %s, but a solution has it", clue, digit, c)
				}
			}
		}
	})
}

func TestEachRuleNamesItsConstraintsApart(t *testing.T) {
	legal := regexp.MustCompile(`^[a-z][a-z0-9_]*$`)
	forEachDeclared(t, 2, func(t *testing.T, _, clued puzzles.Puzzle, clue puzzles.Clue) {
		f := formulation.Whole(clued)
		seen := map[string]bool{}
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
		breaksClue := func(grid puzzles.Grid[puzzles.Digit]) bool { return !clued.Holds(clue, grid) }
		i := slices.IndexFunc(grids, breaksClue)
		if i < 0 || clue.Rule.IsLayout() {
			return
		}
		clued.Givens = grids[i]
		report := must(New().Check(t.Context(), clued))
		isTheClue := func(c Clue) bool { return c.String() == clue.String() && c.Cell == clue.First() }
		if !slices.ContainsFunc(report.Conflict, isTheClue) {
			t.Fatalf("%+v is not in the conflict %v", clue, report.Conflict)
		}
		dropsIt := func(r Repair) bool { return len(r.Apply(clued).AllClues()) == 0 }
		if !slices.ContainsFunc(report.Repairs, dropsIt) {
			t.Fatalf("no repair drops %+v", clue)
		}
		for _, repair := range report.Repairs {
			if count(t, repair.Apply(clued), 1) == 0 {
				t.Fatalf("%s does not mend %+v", repair, clue)
			}
		}
	})
}

func TestTheEnginesCountAlikeOnEachRule(t *testing.T) {
	if testing.Short() {
		t.Skip("it starts the engines a hundred times")
	}
	t.Parallel()
	onEachEngine(t, func(t *testing.T, engine Engine) {
		random := rand.New(rand.NewPCG(3, 4))
		tried := map[string]bool{}
		for _, rule := range puzzles.Declared() {
			p := smallest(rule)[len(smallest(rule))-1]
			var grids []puzzles.Grid[puzzles.Digit]
			for bare := p; grids == nil; {
				p = bare.Clone()
				p.Add(sample(rule, p, random))
				grids = must(new(oracle.Oracle).Solutions(t.Context(), p, search.Query{Limit: 1, Shuffle: random}))
			}
			// HiGHS is slow to start, and what an engine sees is the relations.
			kinds := map[string]bool{}
			for _, relation := range p.Meanings()[0].Relations {
				kinds[fmt.Sprintf("%T", relation)] = true
			}
			if engine == HiGHS && tried[fmt.Sprint(kinds)] {
				continue
			}
			tried[fmt.Sprint(kinds)] = true
			for _, i := range random.Perm(len(grids[0].Values())) {
				if count(t, p, 3) < 3 {
					break
				}
				p.Givens.Values()[i] = grids[0].Values()[i]
			}
			result := must(New().Count(t.Context(), p, 0, Options{Engine: engine}))
			if want := count(t, p, 0); result.Count != want || !obeys(p, result.Solution) {
				t.Errorf("%s: %d solutions, want %d", rule, result.Count, want)
			}
		}
	})
}

// Above 9×9 a clue in the margin keeps its sum in its cases, and a pill has figures.
func TestEachRuleIsSolvedOnALargeGrid(t *testing.T) {
	empty := must(puzzles.New(16))
	anyGrid := search.Query{Limit: 1, Shuffle: rand.New(rand.NewPCG(5, 6))}
	grid := must(new(oracle.Oracle).Solutions(t.Context(), empty, anyGrid))[0]
	random := rand.New(rand.NewPCG(7, 8))
	for _, rule := range puzzles.Declared() {
		if rule.Fits(empty) != nil || rule.IsLayout() {
			continue
		}
		for met := map[bool]bool{}; len(met) < 2; {
			p := empty.Clone()
			clue := sample(rule, empty, random)
			if holds := p.Holds(clue, grid); !met[holds] {
				p.Add(clue)
				p.Givens = grid.Clone()
				met[holds] = true
				for i := range p.Size() { // each is decided again by its row
					p.Givens.Set(puzzles.Cell{Row: i, Col: i}, 0)
				}
				if got := count(t, p, 2); (got == 1) != holds {
					t.Errorf("%+v: %d solutions, and the plain check says %t", clue, got, holds)
				}
			}
		}
	}
}

func TestALiftedDotIsNoNewDemand(t *testing.T) {
	// Without its dot, the 1 and the 2 would be a conflict of their own.
	p := must(puzzles.New(9))
	p.Rules = puzzles.NonConsecutive
	p.Add(puzzles.Rule("difference").At(9, cell("r9c1"), cell("r9c2")))
	for name, digit := range map[string]puzzles.Digit{"r9c1": 1, "r9c2": 2, "r5c5": 3, "r5c6": 4} {
		p.Givens.Set(cell(name), digit)
	}
	var blamed []string
	for _, clue := range must(New().Check(t.Context(), p)).Conflict {
		blamed = append(blamed, clue.Cell.String()+" "+clue.String())
	}
	if want := []string{"r5c5 3", "r5c5 no dot", "r5c6 4"}; !slices.Equal(blamed, want) {
		t.Errorf("the conflict is %q, want %q", blamed, want)
	}
}
