package puzzles

import (
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"
)

// randomSum returns a sum with a group in each of the first few rows, and candidates for
// its cells. Its total is within 1 of one that the candidates can make.
func randomSum(random *rand.Rand) (Linear, Grid[Digits]) {
	n := pick([]int{4, 6, 9, 16}, random)
	anyDigit := func() Digit { return Digit(1 + random.IntN(n)) }
	var r Linear
	candidates := NewGrid[Digits](n)
	for row := range 1 + random.IntN(3) {
		weight := pick([]int{1, 1, -1, 2, -10}, random)
		var group []int
		for col, k := range random.Perm(n)[:1+random.IntN(3-row/2)] {
			c := Cell{Row: row, Col: col}
			group = append(group, len(r.Cells))
			r.Cells = append(r.Cells, c)
			r.Weights = append(r.Weights, weight)
			r.Total += weight * (k + 1)
			candidates.Set(c, DigitsOf(Digit(k+1), anyDigit(), anyDigit()))
		}
		r.Apart = append(r.Apart, group)
	}
	r.Total += random.IntN(3) - 1
	return r, candidates
}

// digitsInWays tries every way to fill the cells of such a sum. It returns the digits that
// each cell holds in a way that makes the total.
func digitsInWays(r Linear, candidates Grid[Digits]) Grid[Digits] {
	n := candidates.Size()
	supported := NewGrid[Digits](n)
	held := NewGrid[Digit](n)
	var fill func(i, total int)
	fill = func(i, total int) {
		if i == len(r.Cells) {
			if total == r.Total {
				for _, c := range r.Cells {
					supported.Set(c, supported.At(c)|DigitsOf(held.At(c)))
				}
			}
			return
		}
		c := r.Cells[i]
		earlierInRow := DigitsOf(held.Values()[c.Row*n:][:c.Col]...)
		for digit := range (candidates.At(c) &^ earlierInRow).All() {
			held.Set(c, digit)
			fill(i+1, total+r.Weights[i]*int(digit))
		}
	}
	fill(0, 0)
	return supported
}

func TestASumKeepsJustTheDigitsOfItsWays(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 1500 {
		r, candidates := randomSum(random)
		want := digitsInWays(r, candidates)
		wantPossible := want.Filled() > 0

		got := candidates.Clone()
		possible := r.Narrow(got)
		if possible != wantPossible || (possible && !got.Equal(want)) {
			t.Fatalf("%+v on %v: got %v (%t), want %v (%t)", r, candidates, got, possible, want, wantPossible)
		}
	}
}

func TestAnAutomatonKeepsOnlyStepsThatLeadToTheEnd(t *testing.T) {
	b := newRelationBuilder(empty(t, 4))
	addAutomaton(b, cells(t, "r1c1 r1c2"), func(total, i, digit int) (int, bool) {
		return total + digit, i == 0 || total+digit == 7
	})
	want := [][]Step{
		{{From: 0, To: 0, Digits: DigitsOf(3)}, {From: 0, To: 1, Digits: DigitsOf(4)}},
		{{From: 0, To: 0, Digits: DigitsOf(4)}, {From: 1, To: 0, Digits: DigitsOf(3)}},
	}
	if got := b.relations[0].(Automaton).Steps; !reflect.DeepEqual(got, want) {
		t.Errorf("got the steps %v, want %v", got, want)
	}
}

func TestASandwichHasSumsOnlyWhereItsCombinationsAreTooMany(t *testing.T) {
	for size, wantSums := range map[int]bool{9: false, 16: true} {
		p := empty(t, size)
		sandwich := Clue{Rule: "sandwich", Cells: rowOf(p, Cell{}), Value: 2 * size}
		cases := newRelationBuilder(p).build(sandwich)[0].(Cases).Cases
		hasSums := slices.ContainsFunc(cases, func(one Case) bool { return one.Sum != nil })
		if hasSums != wantSums || len(cases) == 0 {
			t.Errorf("size %d: got %d cases with sums %t, want some with sums %t", size, len(cases), hasSums, wantSums)
		}
	}
}
