package linear

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"oddoku/puzzles"
	"oddoku/solver/internal/formulation"
	"oddoku/solver/internal/hints/position"
	"oddoku/solver/internal/hints/sets"
	"oddoku/solver/internal/hints/words"
)

// bruteForce tries every filling of a sum of different digits.
func bruteForce(p *position.Position, sum puzzles.Linear) (puzzles.Grid[puzzles.Digits], []puzzles.Digits) {
	allowed := puzzles.NewGrid[puzzles.Digits](p.Size)
	var combinations []puzzles.Digits
	var fill func(chosen []puzzles.Digit)
	fill = func(chosen []puzzles.Digit) {
		used := puzzles.DigitsOf(chosen...)
		if len(chosen) < len(sum.Cells) {
			for digit := range (p.Domain(sum.Cells[len(chosen)]) &^ used).All() {
				fill(append(chosen, digit))
			}
		} else if sets.Total(used) == sum.Total {
			combinations = sets.Add(combinations, used)
			for i, cell := range sum.Cells {
				allowed.Set(cell, allowed.At(cell)|puzzles.DigitsOf(chosen[i]))
			}
		}
	}
	fill(nil)
	return allowed, sets.Union(combinations)
}

func TestTheOptionsOfACageAreThoseOfBruteForce(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, size := range []int{9, 25} { // The larger has more digits than Narrow keeps apart.
		puzzle, err := puzzles.New(size)
		if err != nil {
			t.Fatal(err)
		}
		rules := formulation.Rules(puzzle)
		for range 100 {
			p := position.New(rules, puzzle, puzzles.Grid[puzzles.Digit]{})
			var cage puzzles.Linear
			for col, k := range random.Perm(size)[:2+random.IntN(3)] {
				cell := puzzles.Cell{Col: col}
				digit := puzzles.Digit(k + 1)
				p.Restrict(cell, puzzles.DigitsOf(digit)|puzzles.Digits(random.Uint32()))
				cage.Cells = append(cage.Cells, cell)
				cage.Weights = append(cage.Weights, 1)
				cage.Total += int(digit)
			}
			cage = cage.ApartIn(rules.Houses)

			got := OptionsOf(p.Position, cage)
			allowed, combinations := bruteForce(p.Position, cage)
			where := fmt.Sprintf("%d where %s", cage.Total, words.Holding(p.Position, cage.Cells...))
			if want := p.Lost(cage.Cells, allowed); !slices.Equal(got.Zeros, want) {
				t.Fatalf("for %s: got %q, want %q",
					where, words.RuledOut(p.Position, got.Zeros), words.RuledOut(p.Position, want))
			}
			if !slices.Equal(sets.Union(got.Combinations), combinations) {
				t.Fatalf("for %s: got the combinations %b, want %b", where, got.Combinations, combinations)
			}
		}
	}
}
