package puzzles

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"
)

func empty(t *testing.T, size int) Puzzle {
	t.Helper()
	p, err := New(size)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func cells(t *testing.T, names string) []Cell {
	t.Helper()
	var list []Cell
	for name := range strings.FieldsSeq(names) {
		c, err := ParseCell(name)
		if err != nil {
			t.Fatal(err)
		}
		list = append(list, c)
	}
	return list
}

// errorSays reports whether an error contains some words, or is nil if there are none.
func errorSays(err error, words string) bool {
	if words == "" {
		return err == nil
	}
	return err != nil && strings.Contains(err.Error(), words)
}

func TestNewChoosesTheSquarestBoxes(t *testing.T) {
	boxes := map[int]string{4: "2x2", 6: "2x3", 7: "1x7", 8: "2x4", 9: "3x3", 12: "3x4", 18: "3x6", 25: "5x5"}
	for size, want := range boxes {
		if got := empty(t, size).Boxes.String(); got != want {
			t.Errorf("size %d has boxes of %s, want %s", size, got, want)
		}
	}
	for _, size := range []int{-1, 3, 26} {
		if _, err := New(size); err == nil {
			t.Errorf("size %d was accepted, want an error", size)
		}
	}
	if got := empty(t, 6).RegionOf(Cell{2, 3}); got != 4 {
		t.Errorf("r3c4 of a 6×6 grid is in box %d, want 4", got)
	}
}

func TestCellNamesAreReadAndWritten(t *testing.T) {
	if c, err := ParseCell("R12C3"); err != nil || c != (Cell{11, 2}) || c.String() != "r12c3" {
		t.Errorf("R12C3 was read as %v with the error %v, want r12c3", c, err)
	}
	for _, name := range []string{"", "r1", "c1r1", "r0c1", "r1c-1", "r+1c1", "1c1", "r1c1 "} {
		if c, err := ParseCell(name); err == nil {
			t.Errorf("%q was read as %s, want an error", name, c)
		}
	}
}

func TestDigitSetsListTheirMembers(t *testing.T) {
	for want, set := range map[string]Digits{
		"[2 4 6 8]": Even.Digits(9),
		"[1 3 5]":   Odd.Digits(6),
		"[1 2 3 4]": Unmarked.Digits(4),
		"[3 25]":    DigitsOf(25, 0, 3),
	} {
		got := slices.Collect(set.All())
		if fmt.Sprintf("%d", got) != want || set.Len() != len(got) || !set.Has(got[0]) {
			t.Errorf("got %v of length %d, want %s", got, set.Len(), want)
		}
	}
}

func TestRuleNamesAreReadInEitherCase(t *testing.T) {
	for rule := range AllRules.All() {
		if got, err := ParseRule(strings.ToUpper(rule.String())); got != rule || err != nil {
			t.Errorf("%s was read as %q with the error %v, want itself", rule, got, err)
		}
	}
	if _, err := ParseRule("antiknight"); !errorSays(err, "antiknight") {
		t.Errorf("an unknown rule gave %v, want an error that names it", err)
	}
}

func TestHousesAndSumsOfEachRule(t *testing.T) {
	for _, test := range []struct {
		rule         Rules
		houses, sums int
		last         string
	}{
		{rule: 0, houses: 27, sums: 0, last: "r7c7 r7c8 r7c9 r8c7 r8c8 r8c9 r9c7 r9c8 r9c9"},
		{rule: Diagonal, houses: 29, sums: 0, last: "r1c9 r2c8 r3c7 r4c6 r5c5 r6c4 r7c3 r8c2 r9c1"},
		{rule: Position, houses: 36, sums: 0, last: "r3c3 r3c6 r3c9 r6c3 r6c6 r6c9 r9c3 r9c6 r9c9"},
		{rule: FourSquare, houses: 31, sums: 0, last: "r6c6 r6c7 r6c8 r7c6 r7c7 r7c8 r8c6 r8c7 r8c8"},
		{rule: FourPyramids, houses: 31, sums: 0, last: "r2c1 r3c1 r3c2 r4c1 r4c2 r4c3 r5c1 r5c2 r6c1"},
		{rule: ThreeMagic, houses: 27, sums: 18, last: "r7c7 r7c8 r7c9 r8c7 r8c8 r8c9 r9c7 r9c8 r9c9"},
	} {
		p := empty(t, 9)
		p.Rules = test.rule
		p.Houses = [][]Cell{block(Cell{}, 3)} // the same as box 1, so it adds nothing
		houses := p.AllHouses()
		if len(houses) != test.houses || len(p.Sums()) != test.sums {
			t.Errorf("%q has %d houses and %d sums, want %d and %d",
				test.rule, len(houses), len(p.Sums()), test.houses, test.sums)
		}
		if last := houses[len(houses)-1]; !slices.Equal(last.Cells, cells(t, test.last)) {
			t.Errorf("the last house of %q is %v, want %s", test.rule, last.Cells, test.last)
		}
	}
}

func TestValidateNamesTheFault(t *testing.T) {
	for want, spoil := range map[string]func(*Puzzle){
		"r1c2 holds 7":      func(p *Puzzle) { p.Givens.Set(Cell{0, 1}, 7) },
		"boxes of 2x2":      func(p *Puzzle) { p.Boxes = Shape{2, 2} },
		"four-square needs": func(p *Puzzle) { p.Rules = FourSquare },
		"position needs": func(p *Puzzle) {
			p.Rules = Position
			p.Boxes = Shape{1, 6}
		},
		"lists r1c1 twice":    func(p *Puzzle) { p.Houses = [][]Cell{{{}, {}}} },
		"r7c1, which is out":  func(p *Puzzle) { p.Cages = []Cage{{Sum: 3, Cells: []Cell{{Row: 6}}}} },
		"has the sum 0":       func(p *Puzzle) { p.Cages = []Cage{{Sum: 0, Cells: []Cell{{}}}} },
		"a magic square hold": func(p *Puzzle) { p.Magic = []MagicSquare{{}} },
		"region 1 has 0 of 6": func(p *Puzzle) { p.Regions = NewGrid[Region](6) },
	} {
		p := empty(t, 6)
		spoil(&p)
		err := p.Validate()
		if !errorSays(err, want) || errors.Is(err, ErrUnfinished) != p.IsJigsaw() {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestCloneSharesNothing(t *testing.T) {
	p := empty(t, 9)
	p.Regions = NewGrid[Region](9)
	p.Houses = [][]Cell{{{}}}
	p.Cages = []Cage{{Sum: 3, Cells: []Cell{{}}}}
	p.Magic = []MagicSquare{{}}
	g := NewGame(p)
	for i, change := range []func(Game){
		func(g Game) { g.Puzzle.Givens.Set(Cell{}, 1) },
		func(g Game) { g.Puzzle.Marks.Set(Cell{}, Odd) },
		func(g Game) { g.Puzzle.Regions.Set(Cell{}, 1) },
		func(g Game) { g.Puzzle.Houses[0][0].Row++ },
		func(g Game) { g.Puzzle.Cages[0].Cells[0].Row++ },
		func(g Game) { g.Puzzle.Magic[0].Diagonals = true },
		func(g Game) { g.Entries.Set(Cell{}, 1) },
		func(g Game) { g.EntryMarks.Set(Cell{}, Odd) },
		func(g Game) { g.Pencil.Set(Cell{}, DigitsOf(1)) },
	} {
		clone := g.Clone()
		wasEqual := clone.Equal(g)
		change(clone)
		if !wasEqual || clone.Equal(g) {
			t.Errorf("change %d was shared, or went unnoticed", i)
		}
	}
}

func TestCluesOutrankEntries(t *testing.T) {
	g := NewGame(empty(t, 4))
	g.Puzzle.Givens.Set(Cell{}, 1)
	if g.Started() {
		t.Error("a given started the game")
	}
	copy(g.Entries.Values(), []Digit{4, 2})
	g.EntryMarks.Set(Cell{1, 1}, Even)
	p := g.WithEntries()
	if !g.Started() {
		t.Error("an entry did not start the game")
	}
	if got, want := p.Givens.Values()[:3], []Digit{1, 2, 0}; !slices.Equal(got, want) {
		t.Errorf("the givens start with %v, want %v", got, want)
	}
	if got := p.Marks.At(Cell{1, 1}); got != Even {
		t.Errorf("r2c2 has the mark %q, want even", got)
	}
	if got := g.Puzzle.Givens.Filled(); got != 1 {
		t.Errorf("the game's own puzzle has %d givens, want it to keep its one", got)
	}
}

func TestAGameIsValidOnlyIfItsProgressFitsTheGrid(t *testing.T) {
	for want, change := range map[string]func(*Game){
		"":                       func(g *Game) { g.Colours = Grid[Colour]{} },
		"start from NewGame":     func(g *Game) { g.Pencil = Grid[Digits]{} },
		"r1c1 has an entry":      func(g *Game) { g.Entries.Set(Cell{}, 5) },
		"r1c1 has a corner note": func(g *Game) { g.Corners.Set(Cell{}, DigitsOf(5)) },
		"r1c1 has colour 7":      func(g *Game) { g.Colours.Set(Cell{}, MaxColour+1) },
	} {
		g := NewGame(empty(t, 4))
		change(&g)
		if err := g.Validate(); !errorSays(err, want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
