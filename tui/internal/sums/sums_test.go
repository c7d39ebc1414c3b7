package sums

import (
	"cmp"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"oddoku/puzzles"
	"oddoku/puzzles/format"
	"oddoku/tui/internal/history"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/store"
	"oddoku/tui/internal/theme"
)

// boardOf returns a board with some clues on an empty grid, and the cursor on r1c1.
func boardOf(t *testing.T, size int, clues string) part.Board {
	t.Helper()
	row := strings.Repeat(". ", size) + "\n"
	g, err := format.Parse("version: 2\n" + clues + "\ngrid:\n" + strings.Repeat(row, size))
	if err != nil {
		t.Fatal(err)
	}
	var b part.Board
	b.Slot = store.NewSlot()
	b.History = history.New(history.NewState(g), nil, nil)
	return b.Refreshed(part.Changed{Cause: part.Opened})
}

func textOf(l *Lister, b part.Board) string {
	var text strings.Builder
	for _, line := range l.Section(theme.New(theme.Terminal{}), b) {
		for _, span := range line {
			text.WriteString(span.Text)
		}
		text.WriteString(" ")
	}
	return strings.Join(strings.Fields(text.String()), " ")
}

func TestCombinationsAreListedInRisingOrder(t *testing.T) {
	for _, test := range []struct {
		name        string
		size        int
		clues, want string
	}{
		{"a cage", 9, "cage: 10 r1c1 r1c2 r1c3", "Sets for the cage: 127 136 145 235"},
		{"digits above 9", 12, "cage: 21 r1c1 r1c2", "Sets for the cage: 9+12 10+11"},
		{"an arrow in one house", 4, "arrow: r1c1 r1c2 r1c3", "Sets for the arrow: 1+2=3 1+3=4"},
		{"an arrow that may repeat", 4, "arrow: r1c1 r1c2 r2c3", "Sets for the arrow: 1+1=2 1+2=3 1+3=4 2+2=4"},
		{"a cage elsewhere", 9, "cage: 10 r2c1 r2c2", ""},
		{"too many to try", 25, "cage: 117 r1c1 r1c2 r1c3 r1c4 r1c5 r1c6 r1c7 r1c8 r1c9", ""},
	} {
		if got := textOf(&Lister{}, boardOf(t, test.size, test.clues)); got != test.want {
			t.Errorf("%s: the panel says %q, want %q", test.name, got, test.want)
		}
	}
}

func TestACombinationMustFitThePencilMarks(t *testing.T) {
	b := boardOf(t, 9, "cage: 10 r1c1 r1c2")
	var l Lister
	if got, want := textOf(&l, b), "Sets for the cage: 19 28 37 46"; got != want {
		t.Errorf("with no marks the panel says %q, want %q", got, want)
	}
	next := b.History.Now().Clone()
	next.Pencil.Set(puzzles.Cell{}, puzzles.DigitsOf(1, 2, 9))
	next.Pencil.Set(puzzles.Cell{Col: 1}, puzzles.DigitsOf(2, 8))
	b.History.Record(next, "the marks", puzzles.Cell{})
	if got, want := textOf(&l, b), "Sets for the cage: 28"; got != want {
		t.Errorf("with marks the panel says %q, want %q", got, want)
	}
}

func TestTheSearchAgreesWithTryingEveryFilling(t *testing.T) {
	const size = 6
	p, _ := puzzles.New(size)
	houses := p.AllHouses()
	random := rand.New(rand.NewPCG(1, 2))
	for range 300 {
		var sum puzzles.Linear
		candidates := puzzles.NewGrid[puzzles.Digits](size)
		for _, i := range random.Perm(2 * size)[:2+random.IntN(4)] {
			c := puzzles.Cell{Row: i / size, Col: i % size}
			weight := 1
			if random.IntN(4) == 0 {
				weight = -1
			}
			sum.Cells = append(sum.Cells, c)
			sum.Weights = append(sum.Weights, weight)
			sum.Total += weight * (1 + random.IntN(size))
			candidates.Set(c, puzzles.Digits(random.Uint32()|random.Uint32())&puzzles.AllDigits(size))
		}
		sum = sum.ApartIn(houses)
		got, complete := possible(sum, candidates, houses)
		want := byBruteForce(sum, candidates, houses)
		if !complete || !slices.Equal(names(got), names(want)) {
			t.Fatalf("%+v gives %v (complete: %t), want %v", sum, names(got), complete, names(want))
		}
	}
}

func names(equations []equation) (all []string) {
	for _, e := range equations {
		all = append(all, e.name(puzzles.MaxSize))
	}
	return all
}

// byBruteForce returns the equations of all the fillings that meet the sum, in the order shown.
func byBruteForce(sum puzzles.Linear, candidates puzzles.Grid[puzzles.Digits], houses []puzzles.House) []equation {
	fillings := [][]puzzles.Digit{nil}
	for _, c := range sum.Cells {
		var longer [][]puzzles.Digit
		for _, filling := range fillings {
			allowed := candidates.At(c)
			for j, d := range filling {
				if arePeers(c, sum.Cells[j], houses) {
					allowed &^= puzzles.DigitsOf(d)
				}
			}
			for d := range allowed.All() {
				longer = append(longer, append(slices.Clone(filling), d))
			}
		}
		fillings = longer
	}

	var equations []equation
	for _, filling := range fillings {
		var e equation
		for i, d := range filling {
			if sum.Weights[i] > 0 {
				e[left] = append(e[left], d)
			} else {
				e[right] = append(e[right], d)
			}
		}
		if total(e[left])-total(e[right]) == sum.Total {
			slices.Sort(e[left])
			slices.Sort(e[right])
			equations = append(equations, e)
		}
	}
	compare := func(a, b equation) int {
		return cmp.Or(
			cmp.Compare(total(a[right]), total(b[right])),
			slices.Compare(a[right], b[right]),
			slices.Compare(a[left], b[left]),
		)
	}
	slices.SortFunc(equations, compare)
	return slices.CompactFunc(equations, func(a, b equation) bool { return compare(a, b) == 0 })
}

func total(digits []puzzles.Digit) (sum int) {
	for _, d := range digits {
		sum += int(d)
	}
	return sum
}
