package solver

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"oddoku/puzzles"
	"oddoku/solver/internal/oracle"
)

func namesOf(clues []Clue) string {
	var names []string
	for _, clue := range clues {
		names = append(names, fmt.Sprint(clue.Cell, clue))
	}
	slices.Sort(names)
	return fmt.Sprint(names)
}

// correctionsByTrial tries every set of clues, the smaller first.
func correctionsByTrial(t *testing.T, p puzzles.Puzzle) []string {
	t.Helper()
	clues := cluesOf(p)
	o := new(oracle.Oracle)
	bySize := make([][]string, len(clues)+1)
	for members := range 1 << len(clues) {
		var set []Clue
		for i, clue := range clues {
			if members>>i&1 == 1 {
				set = append(set, clue)
			}
		}
		if len(set) <= maxExactCorrection && must(o.Solvable(t.Context(), without(p, set...))) {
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
		if count(t, p, 1) > 0 {
			continue
		}
		o := new(oracle.Oracle)
		var got []string
		for _, set := range must(corrections(t.Context(), o, p, must(findConflict(t.Context(), o, p)), false)) {
			got = append(got, namesOf(set))
			sizesSeen[len(set)] = true
		}
		slices.Sort(got)
		if want := correctionsByTrial(t, p); !slices.Equal(got, want) {
			t.Fatalf("%s: got %v, want %v", line(p.Givens), got, want)
		}
	}
	if len(sizesSeen) != maxExactCorrection {
		t.Errorf("only corrections of the sizes %v were met", sizesSeen)
	}
}
