package board

import (
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"

	"oddoku/puzzles"
)

// sample returns a random clue of a rule for a 9×9 grid.
func sample(t *testing.T, rule puzzles.Rule, random *rand.Rand) puzzles.Clue {
	t.Helper()
	for range 100 {
		if c, ok := rule.Sample(puzzleWith(t, 9), 4, random); ok {
			return c
		}
	}
	t.Fatalf("found no place for %s on a 9×9 grid", rule)
	return puzzles.Clue{}
}

func TestEveryRuleIsToldAndEveryLookDrawn(t *testing.T) {
	random := rand.New(rand.NewPCG(12, 0))
	blank := puzzleWith(t, 9)
	for _, rule := range puzzles.Declared() {
		p := puzzleWith(t, 9, sample(t, rule, random))
		if Legend(p) == Legend(blank) {
			t.Errorf("%s: the legend is that of a blank grid, want the rule told", rule)
		}
		isVisible := rule.Shape() != puzzles.OnGrid || rule.Look() != puzzles.Look{}
		if isVisible && reflect.DeepEqual(drawing(p), drawing(blank)) {
			t.Errorf("%s: the drawing is that of a blank grid, want the clue drawn", rule)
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
		c := sample(t, rule, random)
		p := puzzleWith(t, 9, c)
		checkWritten(t, drawing(p), map[string]int{letter + c.Label(9): 1})
		if want := "(" + letter + "): " + rule.Sentence(); !strings.Contains(Legend(p), want) {
			t.Errorf("%s has the legend %q, want %q in it", rule, Legend(p), want)
		}
	}
}

func TestThermometersHaveBulbsAndOneSentence(t *testing.T) {
	p := puzzleWith(t, 9,
		clue("anti-knight", 0),
		clue("odd", 0, 14),
		clue("thermometer", 0, 55, 56, 67),
		clue("thermometer", 0, 91, 92),
	)
	if circles := len(drawing(p).Circles); circles != 3 {
		t.Errorf("got %d circles, want two bulbs and an odd mark", circles)
	}
	for _, rule := range []puzzles.Rule{"anti-knight", "thermometer"} {
		if times := strings.Count(Legend(p), rule.Sentence()); times != 1 {
			t.Errorf("%q tells %s %d times, want once", Legend(p), rule, times)
		}
	}
}
