package repair

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"oddoku/puzzles"
	"oddoku/solver/internal/edit"
	"oddoku/solver/internal/oracle"
)

// must stops the test binary at an error that no test expects.
func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// namesOf names a set of givens in a way that does not depend on their order.
func namesOf(givens []edit.Clue) string {
	var names []string
	for _, given := range givens {
		names = append(names, fmt.Sprint(given.Cell, given.Digit))
	}
	slices.Sort(names)
	return fmt.Sprint(names)
}

// smallestByBruteForce tries every small set of clues, and names the smallest corrections.
func smallestByBruteForce(t *testing.T, p puzzles.Puzzle) []string {
	t.Helper()
	clues := edit.CluesOf(p)
	o := new(oracle.Oracle)
	bySize := make([][]string, len(clues)+1)
	for members := range 1 << len(clues) {
		var set []edit.Clue
		for i, clue := range clues {
			if members>>i&1 == 1 {
				set = append(set, clue)
			}
		}
		if len(set) <= largestExactCorrection && must(o.Solvable(t.Context(), edit.Lifted(p, set...))) {
			bySize[len(set)] = append(bySize[len(set)], namesOf(set))
		}
	}
	for _, sets := range bySize {
		if sets != nil {
			return slices.Sorted(slices.Values(sets))
		}
	}
	return nil
}

func TestGroupTestsFindJustTheSmallestCorrections(t *testing.T) {
	random := rand.New(rand.NewPCG(9, 0))
	sizesSeen := map[int]bool{}
	for range 60 {
		p := must(puzzles.New(4))
		for _, i := range random.Perm(16)[:5+random.IntN(5)] {
			p.Givens.Values()[i] = puzzles.Digit(1 + random.IntN(4))
		}
		o := new(oracle.Oracle)
		if must(o.Solvable(t.Context(), p)) {
			continue
		}
		conflict := must(Conflict(t.Context(), o, p))
		var got []string
		for _, set := range must(smallestCorrections(t.Context(), o, p, conflict)) {
			got = append(got, namesOf(set))
			sizesSeen[len(set)] = true
		}
		slices.Sort(got)
		if want := smallestByBruteForce(t, p); !slices.Equal(got, want) {
			t.Fatalf("%v: got %v, want %v", p.Givens.Values(), got, want)
		}
	}
	if len(sizesSeen) != largestExactCorrection {
		t.Errorf("met corrections of the sizes %v, want each from 1 to %d", sizesSeen, largestExactCorrection)
	}
}
