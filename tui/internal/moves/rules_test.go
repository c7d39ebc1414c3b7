package moves

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"oddoku/puzzles"
	"oddoku/puzzles/format"
	"oddoku/tui/internal/history"
)

// eachSample calls check on full grids, each with one clue that it may or may not meet.
func eachSample(t *testing.T, samples int, check func(t *testing.T, g puzzles.Game, clue puzzles.Clue, full puzzles.Grid[puzzles.Digit])) {
	empty, err := format.Parse(strings.Repeat(".", 81))
	if err != nil {
		t.Fatal(err)
	}
	for _, rule := range puzzles.Declared() {
		t.Run(string(rule), func(t *testing.T) {
			random := rand.New(rand.NewPCG(1, 2))
			for range samples {
				p := empty.Puzzle.Clone()
				full := puzzles.NewGrid[puzzles.Digit](9)
				digits := random.Perm(9)
				for c := range p.Cells() {
					full.Set(c, puzzles.Digit(1+digits[(c.Row*3+c.Row/3+c.Col)%9]))
				}
				if clue, ok := rule.Sample(p, 2+random.IntN(4), random); ok {
					if i := slices.IndexFunc(clue.Variants(9), func(c puzzles.Clue) bool { return p.Holds(c, full) }); i >= 0 && random.IntN(2) == 0 {
						clue = clue.Variants(9)[i]
					}
					p.Add(clue)
					check(t, puzzles.NewGame(p), clue, full)
				}
			}
		})
	}
}

func TestAClashShowsJustWhenAClueIsBroken(t *testing.T) {
	eachSample(t, 20, func(t *testing.T, g puzzles.Game, clue puzzles.Clue, full puzzles.Grid[puzzles.Digit]) {
		holds := g.Puzzle.Holds(clue, full)
		for c, digit := range full.All() {
			g.Entries.Set(c, digit)
			if holds && slices.Contains(clue.Cells, c) && Clashes(g) != nil {
				t.Fatalf("%s can be met, but: %v", clue.Name(), Clashes(g))
			}
		}
		clashes := Clashes(g)
		if holds != (clashes == nil) {
			t.Fatalf("%s holds: %t, with the clashes %v", clue.Name(), holds, clashes)
		}
	})
}

func TestPencilMarksKeepWhatAClueAllowsAndDropWhatBreaksIt(t *testing.T) {
	eachSample(t, 8, func(t *testing.T, g puzzles.Game, clue puzzles.Clue, full puzzles.Grid[puzzles.Digit]) {
		// For a rule of the whole grid, digits a step, a king's move and a knight's move away.
		open := puzzles.Cell{Row: 1, Col: 3}
		near := []puzzles.Cell{{Row: 1, Col: 2}, {Col: 2}, {Col: 1}}
		for c, digit := range full.All() {
			if slices.Contains(clue.Cells, c) || clue.Cells == nil && slices.Contains(near, c) {
				g.Entries.Set(c, digit)
			}
		}
		if clue.Cells != nil {
			open = clue.Cells[0]
		}
		g.Entries.Set(open, 0)
		s := history.NewState(g)
		FillPencil(&s)
		var fitting puzzles.Digits
		for digit := range puzzles.AllDigits(9).All() {
			g.Entries.Set(open, digit)
			if Clashes(g) == nil {
				fitting |= puzzles.DigitsOf(digit)
			}
		}
		marks := s.Pencil.At(open)
		if fitting != 0 && marks&^fitting != 0 || g.Puzzle.Holds(clue, full) && !marks.Has(full.At(open)) {
			t.Fatalf("with %s on %v, %s is pencilled %v, but %v fit", clue.Name(), clue.Cells, open, marks, fitting)
		}
	})
}

func TestASumOfOneCellIsPencilled(t *testing.T) {
	g, err := format.Parse("cage: 3 r1c1\ngrid:\n" + strings.Repeat(".", 81))
	if err != nil {
		t.Fatal(err)
	}
	s := history.NewState(g)
	FillPencil(&s)
	if s.Pencil.At(puzzles.Cell{}) != puzzles.DigitsOf(3) {
		t.Fatalf("the cell is pencilled %v, want only 3", s.Pencil.At(puzzles.Cell{}))
	}
}

func TestAWrongSumNamesThePartOfItsClue(t *testing.T) {
	g, err := format.Parse("magic: r1c1\ngrid:\n123" + strings.Repeat(".", 78))
	if err != nil {
		t.Fatal(err)
	}
	if got, want := Clashes(g)[0].Reason, "in the magic square at r1c1, r1c1 to r1c3 add up to 6, not 15"; got != want {
		t.Fatalf("the reason is %q, want %q", got, want)
	}
}
