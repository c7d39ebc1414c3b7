package hints

import (
	"iter"
	"slices"
	"strings"
	"testing"

	"oddoku/puzzles"
	"oddoku/solver/internal/hints/hinttest"
	"oddoku/solver/internal/hints/position"
)

func coachAt(t *testing.T, start string, clues ...puzzles.Clue) *Coach {
	t.Helper()
	return &Coach{position: hinttest.Position(t, start, clues...)}
}

// nextStep returns the step that a coach would take next, short of a chain.
func nextStep(t *testing.T, c *Coach) (Inference, bool) {
	t.Helper()
	return theRoutine().easiest(t.Context(), c.position.Position, EasyCeiling)
}

// everyFinding yields all that some attempts find, with the names that the table gives them.
func everyFinding(tb testing.TB, p *position.Position, attempts ...[]attempt) iter.Seq[Inference] {
	return func(yield func(Inference) bool) {
		for _, a := range slices.Concat(attempts...) {
			for finding := range a.Find(tb.Context(), p) {
				if !yield(a.infer(finding)) {
					return
				}
			}
		}
	}
}

func TestWhatCluesSayOnAnEmptyGrid(t *testing.T) {
	clue := hinttest.Clue
	whiteDot := func(cells string) puzzles.Clue { return clue("difference", 1, cells) }
	tests := map[string][]puzzles.Clue{
		"Thermometer: r1c4 is fourth on the thermometer at r1c1, so it is at least 4.": {
			clue("thermometer", 0, "r1c1234"),
		},
		"hold different digits in row 1, so add up to at least 6. So r1c1 is at least 6.": {
			hinttest.Arrow("r1c1234"),
		},
		"r1c1 is 2 or 4, so r1c2 can only be 1, 2, 4 or 8.": {
			clue("ratio", 2, "r1c12"), clue("candidates", 0, "r1c1", 2, 4),
		},
		"r1c1 can only be even, so r1c2 is odd, r1c3 is even and r1c4 is odd.": {
			clue("parity-line", 0, "r1c1234"), clue("even", 0, "r1c1"),
		},
		"Blocked clue: The whisper at r1c1: neighbours on the line differ by 5 or more. If r1c2 were 4,": {
			clue("whispers", 5, "r1c123"),
		},
		"Renban line pointing:": {
			clue("renban", 0, "r1c12345"),
		},
		"Cage naked set: r1c2 and r2c2 are 1 or 5,": {
			clue("cage", 17, "r1c2 r2c234"), clue("candidates", 0, "r1c2", 1, 5), clue("candidates", 0, "r2c2", 1, 5),
		},
		"That leaves none for r1c9, so it is odd.": {
			whiteDot("r1c12"), whiteDot("r1c34"), whiteDot("r1c56"), whiteDot("r1c78"),
		},
		"That leaves only one for r1c7 and r1c8, so they are odd.": {
			whiteDot("r1c12"), clue("even", 0, "r1c3"), clue("even", 0, "r1c4"), clue("xv", 10, "r1c78"),
		},
	}
	for want, clues := range tests {
		c := coachAt(t, "", clues...)
		told := ""
		for !strings.Contains(told, want) {
			step, found := nextStep(t, c)
			if !found {
				t.Errorf("no step says %q; the steps are:\n%s", want, told)
				break
			}
			told += step.Technique + ": " + step.Tell().Text + "\n"
			c.Make(step)
		}
	}
}

func TestSumsAndLinesMarkOnlyWhatTheyRestOn(t *testing.T) {
	cage := func(total int) puzzles.Clue { return hinttest.Clue("cage", total, "r1c12") }
	tests := []struct {
		clue   puzzles.Clue
		start  string
		text   string
		marked int
	}{
		{clue: cage(17), text: "The only way is 8+9. So r1c1 and r1c2 can only be 8 or 9.", marked: 4},
		{clue: cage(10), text: "So r1c1 and r1c2 cannot be 5.", marked: 8},
		{clue: cage(6), start: "r1c1=25", text: "their candidates allow only 2+4 or 5+1.", marked: 2},
		{clue: hinttest.Clue("thermometer", 0, "r1c123"), text: "so it is at least 3.", marked: 3},
	}
	for _, test := range tests {
		step, _ := nextStep(t, coachAt(t, test.start, test.clue))
		story := step.Tell()
		if !strings.Contains(story.Text, test.text) || len(story.Pattern) != test.marked {
			t.Errorf("%q marks %d candidates; want %q and %d", story.Text, len(story.Pattern), test.text, test.marked)
		}
	}
}
