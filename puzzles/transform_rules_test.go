package puzzles

import (
	"math/rand/v2"
	"slices"
	"testing"

	"oddoku/puzzles/internal/symmetry"
)

// gridMeeting looks for a full grid that meets a puzzle's relations. It need
// not be a Sudoku, but some rules count on rows and columns without repeats.
func gridMeeting(p Puzzle, latin bool, random *rand.Rand) (Grid[Digit], bool) {
	n := p.Size()
	all := Meaning{}
	for _, m := range p.Meanings() {
		all.Relations = append(all.Relations, m.Relations...)
	}
	for i := 0; latin && i < n; i++ {
		all.Relations = append(all.Relations,
			Different{Cells: ray(Cell{i, 0}, Cell{0, 1}, n)}, Different{Cells: ray(Cell{0, i}, Cell{1, 0}, n)})
	}
	open := NewGrid[Digits](n)
	grid := NewGrid[Digit](n)
	for c := range p.Cells() {
		open.Set(c, AllDigits(n))
	}
	for c := range p.Cells() {
		for _, k := range random.Perm(n) {
			trial := open.Clone()
			if restrict(trial, c, DigitsOf(Digit(k+1))) && all.Narrow(trial) {
				open = trial
				grid.Set(c, Digit(k+1))
				break
			}
		}
	}
	return grid, grid.Filled() == n*n
}

func holdsAll(p Puzzle) bool {
	return !slices.ContainsFunc(p.Meanings(), func(m Meaning) bool { return !p.Holds(m.Clue, p.Givens) })
}

// The givens are a full grid, so the plain check of each rule can judge every image.
func TestImagesOfEveryRuleHoldJustWhenTheOriginalDoes(t *testing.T) {
	for _, rule := range Declared() {
		random := rand.New(rand.NewPCG(5, 6))
		imagesBy := map[bool]int{}
		for trial := 0; trial < 300 && (imagesBy[true] < 20 || imagesBy[false] < 20); trial++ {
			p := empty(t, []int{4, 6, 9}[trial%3])
			for range 1 + trial%2 {
				if c, ok := rule.Sample(p, 2+random.IntN(4), random); ok {
					p.Add(c)
				}
			}
			grid, full := gridMeeting(p, rule.Shape() == OnSide || rule == "anti-king", random)
			if !full || len(p.InUse()) == 0 {
				continue
			}
			p.Givens = grid
			if imagesBy[true] > imagesBy[false] {
				rows, cols := random.Perm(p.Size()), random.Perm(p.Size())
				for c := range p.Cells() {
					grid.Set(c, Digit(1+random.IntN(p.Size())))
					if rule.Shape() == OnSide {
						grid.Set(c, Digit(1+(rows[c.Row]+cols[c.Col])%p.Size()))
					}
				}
			}
			holds := holdsAll(p)
			for _, q := range first(10, p.Equivalents(uint64(trial))) {
				imagesBy[holds]++
				if err := q.Validate(); err != nil || holdsAll(q) != holds || q.Equal(p) || q.Kind() != p.Kind() || len(q.AllClues()) != len(p.AllClues()) {
					t.Fatalf("%s: %+v became %+v (%v)", rule, p, q, err)
				}
			}
		}
		if imagesBy[true] == 0 || imagesBy[false] == 0 {
			t.Errorf("%s has %d images that hold and %d that do not: has appendRelation a case for its relations?", rule, imagesBy[true], imagesBy[false])
		}
	}
}

func TestAntiKnightHasEightSymmetriesAndAnyRelabelling(t *testing.T) {
	p := empty(t, 9)
	p.Rules = AntiKnight
	p.Givens.Set(Cell{0, 1}, 1)
	if got, want := countDistinct(t, p, p.Equivalents(1)), 8*9-1; got != want {
		t.Errorf("got %d images, want %d", got, want)
	}
}

func TestAThermometerTurnsRoundWithTheDigits(t *testing.T) {
	p := empty(t, 9)
	seen := map[Digit]bool{}
	p.Add(Rule("thermometer").At(9, cells(t, "r1c1 r1c2 r2c3 r3c4")...))
	p.Givens.Set(Cell{}, 2)
	for _, q := range first(100, p.Equivalents(1)) {
		line := q.Clues[0].Cells
		bulb, tip := q.Givens.At(line[0]), q.Givens.At(line[3])
		seen[bulb+tip] = true
		if q.Validate() != nil || bulb != 2 && tip != 8 {
			t.Fatalf("%v runs from %d to %d", line, bulb, tip)
		}
	}
	if len(seen) != 2 {
		t.Errorf("the given became only %v", seen)
	}
}

func TestAMoveIsRefusedIfTheResultSaysSomethingElse(t *testing.T) {
	p := empty(t, 9)
	p.Rules = Diagonal
	swap := symmetry.Stay()
	swap.Rows = symmetry.Swap(0, 1)
	if o := newOriginal(p); o.survives(swap) || !o.survives(symmetry.Stay()) {
		t.Error("the diagonals survive a swap of two rows, or not even staying")
	}
	// With that step let in unchecked, the images must still be right.
	p = solved(t, p)
	images := first(30, imagesUnder(newOriginal(p), append(cellMoves(p), swap), 1))
	if len(images) < 30 || slices.ContainsFunc(images, func(q Puzzle) bool { return !keepsItsRules(q) }) {
		t.Errorf("%d images, or one breaks a diagonal", len(images))
	}
}

func TestCluesOfEveryShapeTurnAndReflect(t *testing.T) {
	pill := Rule("arrow").At(9, cells(t, "r1c1 r1c2 r2c3 r3c3")...)
	pill.Head = 2
	for _, test := range []struct {
		clue  Clue
		turns int // of the seven, with the digits as they are
	}{
		{Clue{Rule: "quadruple", Cells: block(Cell{1, 2}, 2), Digits: []Digit{7, 2, 2}}, 7},
		{Clue{Rule: "ratio", Cells: cells(t, "r1c3 r1c4"), Value: 3}, 7},
		{Rule("clone").At(9, cells(t, "r1c1 r1c2 r5c4 r5c5")...), 7},
		{Rule("between").At(9, cells(t, "r1c1 r1c2 r2c3")...), 7},
		{Clue{Rule: "sandwich", Cells: ray(Cell{1, 0}, Cell{0, 1}, 9), Value: 12}, 7},
		{Clue{Rule: "x-sum", Cells: ray(Cell{1, 0}, Cell{0, 1}, 9), Value: 12}, 7},
		{Clue{Rule: "skyscraper", Cells: ray(Cell{1, 0}, Cell{0, 1}, 9), Value: 3}, 7},
		{Clue{Rule: "little-killer", Cells: ray(Cell{2, 0}, Cell{-1, 1}, 9), Value: 12}, 7},
		{Rule("row-indexer").At(9, Cell{1, 2}), 1},
		{pill, 3},
	} {
		p := empty(t, 9)
		p.Add(test.clue)
		turns := slices.DeleteFunc(wholeTurns(newOriginal(p)), func(m symmetry.Move) bool { return m.Digits != symmetry.Identity() })
		images := first(20, p.Equivalents(1))
		if len(turns) != test.turns || len(images) < 3 {
			t.Errorf("%s has %d turns, want %d, and %d images", test.clue.Name(), len(turns), test.turns, len(images))
		}
		if slices.ContainsFunc(images, func(q Puzzle) bool { return q.Validate() != nil || !readsPlainly(q.Clues[0]) }) {
			t.Errorf("an image of %s has lost its shape", test.clue.Name())
		}
	}
}

func BenchmarkEquivalents(b *testing.B) {
	classic, _ := New(9)
	for i := range 27 {
		classic.Givens.Set(Cell{i / 3, i * 4 % 9}, Digit(i%9+1))
	}
	marked := classic.Clone()
	for i := range 27 {
		marked.Marks.Set(Cell{i / 3, (i*4 + 1) % 9}, Digit(i).Parity())
	}
	for name, p := range map[string]Puzzle{"classic": classic, "even-odd": marked} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				first(100, p.Equivalents(1))
			}
		})
	}
}
