package hints

import (
	"slices"
	"strings"
	"testing"

	"oddoku/puzzles"
	"oddoku/solver/internal/formulation"
)

func coachOf(t *testing.T, clues ...puzzles.Clue) *Coach {
	t.Helper()
	p, err := puzzles.New(9)
	if err != nil {
		t.Fatal(err)
	}
	p.SetClues(clues)
	return NewCoach(formulation.Rules(p), p)
}

func candidatesIn(t *testing.T, cell string, digits ...puzzles.Digit) puzzles.Clue {
	t.Helper()
	return puzzles.Clue{Rule: "candidates", Cells: cellsNamed(t, cell), Digits: digits}
}

func TestAKeptStepRulesOutWhatADroppedOneHad(t *testing.T) {
	c := coachOf(t, candidatesIn(t, "r1c1", 1, 2), candidatesIn(t, "r1c5", 1, 2))
	start := c.known.Clone()
	dropped := c.f.X(cellsNamed(t, "r1c9")[0], 1)
	c.known.SetZero(dropped)
	pair, _ := c.easiest(t.Context(), nil, balanceScore)
	if pair.Technique != "Naked pair" || slices.Contains(pair.Zeros, dropped) {
		t.Fatalf("the step is %+v", pair)
	}
	if again := c.retake(t.Context(), []Step{pair}, start)[0]; !slices.Contains(again.Zeros, dropped) {
		t.Error("the pair leaves a 1 in r1c9")
	}
}

func TestSumsAndLinesMarkOnlyWhatTheyRestOn(t *testing.T) {
	cage := func(total int) puzzles.Clue {
		return puzzles.Clue{Rule: "cage", Value: total, Cells: cellsNamed(t, "r1c1 r1c2")}
	}
	for _, test := range []struct {
		clues  []puzzles.Clue
		text   string
		marked int
	}{
		{[]puzzles.Clue{cage(17)}, "The only way is 8+9. So r1c1 and r1c2 can only be 8 or 9.", 4},
		{[]puzzles.Clue{cage(10)}, "So r1c1 and r1c2 cannot be 5.", 8},
		{[]puzzles.Clue{cage(6), candidatesIn(t, "r1c1", 2, 5)}, "their candidates allow only 2+4 or 5+1.", 2},
		{[]puzzles.Clue{{Rule: "thermometer", Cells: cellsNamed(t, "r1c1 r1c2 r1c3")}}, "so it is at least 3.", 3},
	} {
		c := coachOf(t, test.clues...)
		step, _ := c.easiest(t.Context(), nil, balanceScore)
		if story := c.Tell(step); !strings.Contains(story.Text, test.text) || len(story.Pattern) != test.marked {
			t.Errorf("%q marks %d candidates; want %q and %d", story.Text, len(story.Pattern), test.text, test.marked)
		}
	}
}
