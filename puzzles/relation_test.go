package puzzles

import (
	"math/rand/v2"
	"testing"
)

func TestASumKeepsJustTheDigitsOfItsWays(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 1500 {
		n := []int{4, 6, 9, 16}[random.IntN(4)]
		r := Linear{}
		offers := NewGrid[Digits](n)
		for row := range 1 + random.IntN(3) {
			weight := []int{1, 1, -1, 2, -10}[random.IntN(5)]
			places := []int{}
			for col, k := range random.Perm(n)[:1+random.IntN(3-row/2)] {
				places = append(places, len(r.Cells))
				r.Total += weight * (k + 1)
				r.Cells = append(r.Cells, Cell{row, col})
				r.Weights = append(r.Weights, weight)
				offers.Set(Cell{row, col}, DigitsOf(Digit(k+1), Digit(1+random.IntN(n)), Digit(1+random.IntN(n))))
			}
			r.Apart = append(r.Apart, places)
		}
		r.Total += random.IntN(3) - 1

		want := NewGrid[Digits](n)
		held := NewGrid[Digit](n)
		met := false
		var fill func(i, total int)
		fill = func(i, total int) {
			if i == len(r.Cells) {
				for _, c := range r.Cells {
					if total == r.Total {
						met = true
						want.Set(c, want.At(c)|DigitsOf(held.At(c)))
					}
				}
				return
			}
			c := r.Cells[i]
			for k := range (offers.At(c) &^ DigitsOf(held.Values()[c.Row*n:][:c.Col]...)).All() {
				held.Set(c, k)
				fill(i+1, total+r.Weights[i]*int(k))
			}
		}
		fill(0, 0)
		if got := offers.Clone(); r.Narrow(got) != met || met && !got.Equal(want) {
			t.Fatalf("%+v on %v: got %v, want %v (%t)", r, offers, got, want, met)
		}
	}
}
