package subsetsum

import (
	"slices"
	"testing"
)

// The comparison with brute force on random equations is in package puzzles, at Linear.Narrow.

func domain(digits ...int) Domain {
	var d Domain
	for _, digit := range digits {
		d |= 1 << digit
	}
	return d
}

func TestPropagateKeepsTheDigitsOfSolutions(t *testing.T) {
	const oneToSeventeen Domain = 1<<18 - 2
	for name, test := range map[string]struct {
		equation Equation
		domains  []Domain
		want     []Domain // nil if there is no solution
	}{
		"the documented example": {
			equation: Equation{Weights: []int{1, 1, 1}, Total: 9, Groups: [][]int{{0, 1}, {2}}},
			domains:  []Domain{domain(1, 2, 3), domain(2, 4), domain(1, 4, 5)},
			want:     []Domain{domain(1, 3), domain(2, 4), domain(4)},
		},
		"a group does not repeat a digit": {
			equation: Equation{Weights: []int{1, 1}, Total: 4, Groups: [][]int{{0, 1}}},
			domains:  []Domain{domain(1, 2, 3), domain(1, 2, 3)},
			want:     []Domain{domain(1, 3), domain(1, 3)},
		},
		"a group of more than 16 digits may repeat one": {
			equation: Equation{Weights: []int{1, 1}, Total: 4, Groups: [][]int{{0, 1}}},
			domains:  []Domain{oneToSeventeen, oneToSeventeen},
			want:     []Domain{domain(1, 2, 3), domain(1, 2, 3)},
		},
		"a repeat that is forced is left to the house": {
			equation: Equation{Weights: []int{1, 1}, Total: 4, Groups: [][]int{{0, 1}}},
			domains:  []Domain{domain(2), domain(2)},
			want:     []Domain{domain(2), domain(2)},
		},
		"negative weights reach past one word": {
			equation: Equation{Weights: []int{100, -25}, Total: 0, Groups: [][]int{{0}, {1}}},
			domains:  []Domain{domain(1, 2, 3), domain(3, 8, 9)},
			want:     []Domain{domain(2), domain(8)},
		},
		"an empty domain has no solution": {
			equation: Equation{Weights: []int{1, 1}, Total: 3, Groups: [][]int{{0, 1}}},
			domains:  []Domain{domain(1, 2), domain()},
		},
	} {
		got := slices.Clone(test.domains)
		solvable := Propagate(test.equation, got)
		want := test.want
		wantSolvable := want != nil
		if !wantSolvable {
			want = test.domains
		}
		if solvable != wantSolvable || !slices.Equal(got, want) {
			t.Errorf("%s: got %b and %t, want %b and %t", name, got, solvable, want, wantSolvable)
		}
	}
}
