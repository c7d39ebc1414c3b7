package solver

import (
	"slices"
	"strings"
	"testing"

	"oddoku/puzzles"
)

func TestGeneratedPuzzlesKeepTheirPromises(t *testing.T) {
	levels := []Level{Easy, Medium, Hard}
	if testing.Short() {
		levels = levels[:1]
	}
	for _, level := range levels {
		forEachRule(t, level, 1, func(t *testing.T, r Request, p puzzles.Puzzle) {
			if grade := must(New().Grade(t.Context(), p)); grade.Level != level {
				t.Errorf("asked for %s and got %+v", level, grade)
			}
			unmarked := p.Clone()
			clear(unmarked.Marks.Values())
			uncaged := p
			uncaged.Cages = nil
			plain := p
			plain.Rules = 0
			for _, weaker := range []puzzles.Puzzle{unmarked, uncaged, plain} {
				if !weaker.Equal(p) && count(t, weaker, 2) != 2 {
					t.Errorf("it is unique as a mere %s, want it to need every rule", weaker.Kind())
				}
			}
			marks := p.Marks.Filled()
			if (marks > 0) != (r.Marks != NoMarks) || (marks == r.Size*r.Size) != (r.Marks == AllMarks) {
				t.Errorf("%d cells are marked, want the marking %q", marks, r.Marks)
			}
			hasCages := p.Cages != nil
			if p.Size() != r.Size || p.Rules != r.Rules || p.IsJigsaw() != r.Jigsaw || hasCages != r.Killer {
				t.Errorf("got a %s, want %+v", p.Kind(), r)
			}
		})
	}
}

func TestOnlyAnEasyRequestHasEveryTrialGraded(t *testing.T) {
	for _, level := range []Level{"", Easy, Medium} {
		spec := must(newOrder(nil, Request{Size: 9, Level: level})).spec()
		if want := level == Easy; spec.LowLimit != want {
			t.Errorf("level %q: LowLimit is %t, want %t", level, spec.LowLimit, want)
		}
	}
}

func TestGivensAndMarksHaveTheRequestedSymmetry(t *testing.T) {
	for symmetry, image := range map[Symmetry]func(r, c int) puzzles.Cell{
		"":          func(r, c int) puzzles.Cell { return puzzles.Cell{Row: 8 - r, Col: 8 - c} },
		QuarterTurn: func(r, c int) puzzles.Cell { return puzzles.Cell{Row: 8 - c, Col: r} },
		Mirror:      func(r, c int) puzzles.Cell { return puzzles.Cell{Row: r, Col: 8 - c} },
	} {
		p := must(New().Generate(t.Context(), Request{Size: 9, Marks: SomeMarks, Symmetry: symmetry}))
		for c := range p.Cells() {
			d := image(c.Row, c.Col)
			if (p.Givens.At(c) == 0) != (p.Givens.At(d) == 0) || (p.Marks.At(c) == 0) != (p.Marks.At(d) == 0) {
				t.Errorf("%q: %s and %s differ, want the same kinds of clue", symmetry, c, d)
			}
		}
	}
}

func TestJigsawRegionsAreFreshAndConnected(t *testing.T) {
	for _, size := range []int{4, 5, 9, 11} {
		for seed := range uint64(4) {
			p := must(New().Generate(t.Context(), Request{Size: size, Jigsaw: true, Seed: seed}))
			for _, house := range p.AllHouses() {
				if got := len(reachable(house.Cells)); got != size {
					t.Errorf("size %d, seed %d: %d cells of %s are connected, want all", size, seed, got, house)
				}
			}
			boxes := must(puzzles.New(size))
			hasMoved := func(c puzzles.Cell) bool { return p.RegionOf(c) != boxes.RegionOf(c) }
			if !slices.ContainsFunc(slices.Collect(p.Cells()), hasMoved) {
				t.Errorf("size %d, seed %d: the regions are the boxes, want others", size, seed)
			}
		}
	}
}

// reachable returns those of the cells that are connected to the first.
func reachable(cells []puzzles.Cell) []puzzles.Cell {
	reached := slices.Clone(cells[:1])
	for i := 0; i < len(reached); i++ {
		for _, c := range cells {
			if c.Beside(reached[i]) && !slices.Contains(reached, c) {
				reached = append(reached, c)
			}
		}
	}
	return reached
}

func TestASeedGivesTheSamePuzzleWhateverCameBefore(t *testing.T) {
	used := New()
	for name, r := range everyRule() {
		if r.Size > 9 {
			continue
		}
		if !must(used.Generate(t.Context(), r)).Equal(must(New().Generate(t.Context(), r))) {
			t.Errorf("%s: a used solver and a new one made different puzzles, want the same", name)
		}
	}
}

func TestImpossibleRequestsSayWhy(t *testing.T) {
	for want, r := range map[string]Request{
		"no expert 4×4":       {Size: 4, Level: Expert},
		"grid that satisfies": {Size: 9, Rules: puzzles.AllRules},
		"not 25×25":           {Size: 25},
		"add the rule jigsaw": {Size: 7},
		"needs a 9×9":         {Size: 6, Rules: puzzles.FourSquare},
		`not "extreme"`:       {Size: 9, Level: Extreme},
	} {
		if _, err := New().Generate(t.Context(), r); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%+v: got %v, want %q", r, err, want)
		}
	}
}
