//go:build unix

package solver

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"oddoku/puzzles"
)

// This puzzle has two solutions, which differ in r3c1, r3c3, r4c1 and r4c3.
const (
	twoSolutions   = "12343412.1.3.3.1"
	firstSolution  = "1234341221434321"
	secondSolution = "1234341241232341"
)

// standInForCBC makes a shell script the CBC of this test. It always gives the same
// answer, and keeps the LP file that it was given at the path that is returned.
func standInForCBC(t *testing.T, answer string) (lpPath string) {
	t.Helper()
	dir := t.TempDir()
	lpPath = filepath.Join(dir, "given.lp")
	// The arguments are: MODEL -solve -solu SOLUTION.
	script := fmt.Sprintf("#!/bin/sh\ncp \"$1\" '%s'\necho 'Total iterations: 7'\ncat >\"$4\" <<END\n%s\nEND\n",
		lpPath, answer)
	program := filepath.Join(dir, "cbc")
	if err := os.WriteFile(program, []byte(script), 0o700); err != nil {
		t.Fatal(err)
	}
	t.Setenv("ODDOKU_CBC", program)
	return lpPath
}

// averageOf is CBC's answer for the average of some 4×4 grids, with a little of its
// usual noise. The relaxation is convex, so an average of solutions is a point of it.
func averageOf(grids ...string) string {
	const size, noise = 4, 1e-9
	weights := make([]float64, size*size*size)
	for _, grid := range grids {
		for i, digit := range grid {
			weights[i*size+int(digit-'1')] += 1 / float64(len(grids))
		}
	}
	lines := []string{"Optimal - objective value 0"}
	for v, weight := range weights {
		lines = append(lines, fmt.Sprintf("%d x%[1]d %.10f 0", v, weight-noise))
	}
	return strings.Join(lines, "\n")
}

func TestARelaxationShowsWhichCellsAreShared(t *testing.T) {
	lpPath := standInForCBC(t, averageOf(firstSolution, secondSolution))
	p := parse(twoSolutions)
	r := must(must(NewModel(p, Zero)).Relax(t.Context(), CBC))

	lp := string(must(os.ReadFile(lpPath)))
	if !strings.Contains(lp, "0 <= x63 <= 1") || strings.Contains(lp, "Binar") {
		t.Errorf("the engine was given this, want bounds and no binary variables:\n%s", lp)
	}
	if r.Stats.Variables != 64 || r.Stats.Iterations != 7 {
		t.Errorf("got %+v, want 64 variables and 7 iterations", r.Stats)
	}
	if all, fractional := len(r.Point.Values), len(r.Point.Fractional()); all != 20 || fractional != 8 {
		t.Errorf("got %d values of which %d are fractional, want 20 and 8", all, fractional)
	}
	whole, shared := r.Point.Digits()
	if !whole.Equal(p.Givens) {
		t.Errorf("the whole digits are %s, want just the givens", line(whole))
	}
	if got, want := shared.At(cell("r3c1")), puzzles.DigitsOf(2)|puzzles.DigitsOf(4); got != want {
		t.Errorf("r3c1 is shared by %v, want %v", got, want)
	}
	want := []Value{
		{Name: "x_3_1_1", Cell: cell("r3c1"), Digit: 1, Weight: 0},
		{Name: "x_3_1_2", Cell: cell("r3c1"), Digit: 2, Weight: 0.5},
		{Name: "x_3_1_3", Cell: cell("r3c1"), Digit: 3, Weight: 0},
		{Name: "x_3_1_4", Cell: cell("r3c1"), Digit: 4, Weight: 0.5},
	}
	// They are compared as text, which tells 0 from −0.
	if got := r.Point.In(cell("r3c1")); fmt.Sprint(got) != fmt.Sprint(want) {
		t.Errorf("r3c1 has %v, want %v", got, want)
	}
	if got := r.Point.In(cell("r5c5")); got != nil {
		t.Errorf("a cell outside the grid has %v, want nothing", got)
	}
	for objective, want := range map[Objective]float64{Zero: 0, Ones: 16, First: 1} {
		if got := must(r.Point.Objective(objective)); got != want {
			t.Errorf("the objective %s is %g, want %g", objective, got, want)
		}
	}
}

func TestAnInfeasibleRelaxationHasNoPoint(t *testing.T) {
	standInForCBC(t, "Infeasible - objective value 0")
	r, err := must(NewModel(parse("11.............."), Zero)).Relax(t.Context(), CBC)
	if r.Point != nil || err != nil {
		t.Errorf("got %+v and %v, want no point and no error", r.Point, err)
	}
}

func TestABadAnswerOfAnEngineIsRefused(t *testing.T) {
	p := parse(twoSolutions)
	for want, answer := range map[string]string{
		"breaks a constraint": averageOf("4321214334121234"),
		"gave no answer":      "Stopped on time - objective value 0",
	} {
		standInForCBC(t, answer)
		_, relaxErr := must(NewModel(p, Zero)).Relax(t.Context(), CBC)
		_, solveErr := New().Solve(t.Context(), p, Options{Engine: CBC})
		for _, err := range []error{relaxErr, solveErr} {
			if !errors.Is(err, ErrEngine) || !strings.Contains(err.Error(), want) {
				t.Errorf("got %v, want an engine error that says %q", err, want)
			}
		}
	}
}

func TestAnEngineThatRepeatsASolutionIsNotCountedTwice(t *testing.T) {
	standInForCBC(t, averageOf(firstSolution))
	result, err := New().Count(t.Context(), parse(twoSolutions), 2, Options{Engine: CBC})
	if result.Count != 1 || line(result.Solution) != firstSolution || !errors.Is(err, ErrEngine) {
		t.Errorf("got %d solutions and %v, want the first and then an engine error", result.Count, err)
	}
}

func TestTheBuiltInEngineRefusesToRelax(t *testing.T) {
	if _, err := must(NewModel(parse(twoSolutions), Zero)).Relax(t.Context(), Builtin); err == nil {
		t.Error("got no error, want one that names HiGHS and CBC")
	}
}

func TestThePointOfASolutionHasItsFurtherVariables(t *testing.T) {
	p := parse(twoSolutions)
	solution := parse(firstSolution).Givens
	sandwich := puzzles.Rule("sandwich").At(4, cell("r1c1"), cell("r1c2"), cell("r1c3"), cell("r1c4"))
	sandwich.Value = 2 + 3
	p.Add(sandwich)
	model := must(NewModel(p, Zero))

	point := must(model.At(t.Context(), solution))
	if whole, _ := point.Digits(); !whole.Equal(solution) || len(point.Fractional()) > 0 {
		t.Errorf("got %v, want the whole digits of %s", point.Values, firstSolution)
	}
	if !slices.ContainsFunc(point.Values, func(v Value) bool { return v.Digit == 0 }) {
		t.Errorf("got %v, want a variable for the sandwich's case too", point.Values)
	}
	for _, grid := range []string{"4321214334121234", mipWiseSolution} {
		if _, err := model.At(t.Context(), parse(grid).Givens); err == nil {
			t.Errorf("%s has a point, want an error", grid)
		}
	}
}
