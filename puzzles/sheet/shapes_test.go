package sheet

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"oddoku/puzzles"
)

// clue takes each cell as a row and a column from 1, so 12 is r1c2.
func clue(rule puzzles.Rule, value int, cells ...int) puzzles.Clue {
	var place []puzzles.Cell
	for _, c := range cells {
		place = append(place, puzzles.Cell{Row: c/10 - 1, Col: c%10 - 1})
	}
	c := rule.At(9, place...)
	if value != 0 {
		c.Value = value
	}
	return c
}

func with(size int, clues ...puzzles.Clue) puzzles.Puzzle {
	p, _ := puzzles.New(size)
	p.SetClues(clues)
	return p
}

// writing is a canvas that remembers where each text is.
type writing struct {
	recorder
	at map[string][]point
}

func (w *writing) text(at point, s string, _ font, _ anchor) { w.at[s] = append(w.at[s], at) }

func written(p puzzles.Puzzle) (map[string][]point, board) {
	w := &writing{at: map[string][]point{}}
	b := fitBoard(w, p, point{}, 400)
	b.draw(p.Givens)
	return w.at, b
}

func TestCluesInOnePlaceAreWrittenApart(t *testing.T) {
	at, b := written(with(9,
		clue("sandwich", 11, 3, 13), clue("x-sum", 12, 3, 13), clue("little-killer", 13, 3, 12), clue("little-killer", 14, 3, 14),
		clue("difference", 3, 55, 56), clue("xv", 10, 55, 56), clue("whispers", 4, 55, 56)))
	var all []point
	for _, label := range []string{"11", "12", "13", "14", "3", "X", "w4"} {
		if len(at[label]) != 1 {
			t.Fatalf("%s is written %d times", label, len(at[label]))
		}
		here := at[label][0]
		near := func(p point) bool { return math.Hypot(p.x-here.x, p.y-here.y) < 0.25*b.cell }
		if slices.ContainsFunc(all, near) || min(here.x, here.y) < 0 || max(here.x, here.y) > 400 {
			t.Errorf("%s at %v is on another label, or outside its square", label, here)
		}
		all = append(all, here)
	}
}

func TestTwinsAreToldApartAndNumberedIfTurned(t *testing.T) {
	at, _ := written(with(9, clue("clone", 0, 11, 12, 51, 52), clue("clone", 0, 18, 19, 77, 87)))
	if len(at["α"]) != 4 || len(at["β1"]) != 2 || len(at["β2"]) != 2 {
		t.Errorf("the labels are %v", at)
	}
}

func TestALineShowsItsUsualNumberUnlessTheSentenceDoes(t *testing.T) {
	for size, tag := range map[int]string{9: "w", 6: "w3"} {
		if at, _ := written(with(size, puzzles.Rule("whispers").At(size, puzzles.Cell{}, puzzles.Cell{Col: 1}))); len(at[tag]) != 1 {
			t.Errorf("size %d: the labels are %v, want %s", size, at, tag)
		}
	}
}

func TestEveryLetterIsWrittenAndExplained(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, rule := range puzzles.Declared() {
		letter := rule.Look().Letter
		if letter == "" {
			continue
		}
		c, _ := rule.Sample(with(9), 4, random)
		p := with(9, c)
		if at, _ := written(p); len(at[letter+c.Label(9)]) != 1 || !strings.Contains(rulesInWords(p)[0], "("+letter+"): "+rule.Sentence()) {
			t.Errorf("%s has the labels %v and the words %q", rule, at, rulesInWords(p)[0])
		}
	}
}

func TestThinLinesThatShareAStepTakeLanesUnlessTheyBranch(t *testing.T) {
	lines := []puzzles.Clue{
		clue("arrow", 0, 11, 12, 13, 14), clue("arrow", 0, 11, 12, 23), clue("arrow", 0, 22, 13, 14),
		clue("between", 0, 21, 12, 13, 24), clue("lockout", 0, 11, 12, 13),
	}
	if got, want := lanesOf(lines), []float64{0, 0, 0, 1, -1}; !slices.Equal(got, want) {
		t.Errorf("got the lanes %v, want %v", got, want)
	}
}
