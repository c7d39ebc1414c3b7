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
	if latin {
		for i := range n {
			onDiagonal := Cell{Row: i, Col: i}
			row, column := Different{Cells: rowOf(p, onDiagonal)}, Different{Cells: columnOf(p, onDiagonal)}
			all.Relations = append(all.Relations, row, column)
		}
	}
	open := NewGrid[Digits](n)
	grid := NewGrid[Digit](n)
	for c := range p.Cells() {
		open.Set(c, AllDigits(n))
	}
	for c := range p.Cells() {
		for _, k := range random.Perm(n) {
			trial := open.Clone()
			isCandidate := restrict(trial, c, DigitsOf(Digit(k+1)))
			if !isCandidate {
				continue
			}
			possible := all.Narrow(trial)
			if possible {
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

// scramble fills a grid with random digits, as a Latin square if that is asked for.
func scramble(grid Grid[Digit], latin bool, random *rand.Rand) {
	n := grid.Size()
	rows, cols := random.Perm(n), random.Perm(n)
	for c := range grid.All() {
		digit := 1 + random.IntN(n)
		if latin {
			digit = 1 + (rows[c.Row]+cols[c.Col])%n
		}
		grid.Set(c, Digit(digit))
	}
}

func checkImage(t *testing.T, rule Rule, p, image Puzzle) {
	t.Helper()
	var fault string
	switch {
	case image.Validate() != nil:
		fault = "is not valid: " + image.Validate().Error()
	case holdsAll(image) != holdsAll(p):
		fault = "does not hold just when the original does"
	case image.Equal(p):
		fault = "is the original"
	case image.Kind() != p.Kind() || len(image.AllClues()) != len(p.AllClues()):
		fault = "has other rules, or another number of clues"
	default:
		return
	}
	t.Fatalf("%s: %+v became %+v, which %s", rule, p, image, fault)
}

// The givens are a full grid, so the plain check of each rule can judge every image.
func TestImagesOfEveryRuleHoldJustWhenTheOriginalDoes(t *testing.T) {
	const mostTrials, enough = 300, 20
	for _, rule := range Declared() {
		random := rand.New(rand.NewPCG(5, 6))
		holding, broken := 0, 0 // the images so far
		for trial := 0; trial < mostTrials && min(holding, broken) < enough; trial++ {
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
			if holding > broken {
				scramble(grid, rule.Shape() == OnSide, random)
			}
			p.Givens = grid
			images := first(10, p.Equivalents(uint64(trial)))
			for _, image := range images {
				checkImage(t, rule, p, image)
			}
			if holdsAll(p) {
				holding += len(images)
			} else {
				broken += len(images)
			}
		}
		if holding == 0 || broken == 0 {
			t.Errorf("%s has %d images that hold and %d that do not, want some of each: "+
				"does appendRelation have a case for its relations?", rule, holding, broken)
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
			t.Fatalf("%v runs from %d to %d, want 2 in its bulb or 8 in its tip", line, bulb, tip)
		}
	}
	if len(seen) != 2 {
		t.Errorf("the given became only %v, want both 2 and 8", seen)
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
		t.Errorf("got %d images, want 30 that all keep the diagonals", len(images))
	}
}

func TestCluesOfEveryShapeTurnAndReflect(t *testing.T) {
	pill := Rule("arrow").At(9, cells(t, "r1c1 r1c2 r2c3 r3c3")...)
	pill.Head = 2
	for _, test := range []struct {
		clue  Clue
		turns int // how many of the seven it survives, with the digits as they are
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
		relabels := func(m symmetry.Move) bool { return m.Digits != symmetry.Identity() }
		turns := slices.DeleteFunc(wholeTurns(newOriginal(p)), relabels)
		images := first(20, p.Equivalents(1))
		if len(turns) != test.turns || len(images) < 3 {
			t.Errorf("%s has %d turns and %d images, want %d and at least 3",
				test.clue.Name(), len(turns), len(images), test.turns)
		}
		isMisshapen := func(q Puzzle) bool { return q.Validate() != nil || !readsPlainly(q.Clues[0]) }
		if slices.ContainsFunc(images, isMisshapen) {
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
