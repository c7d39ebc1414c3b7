package hints

import (
	"strings"
	"testing"

	"oddoku/puzzles"
	"oddoku/solver/internal/formulation"
)

func cellsNamed(t *testing.T, names string) (cells []puzzles.Cell) {
	t.Helper()
	for name := range strings.FieldsSeq(names) {
		cell, err := puzzles.ParseCell(name)
		if err != nil {
			t.Fatal(err)
		}
		cells = append(cells, cell)
	}
	return cells
}

func TestWhatCluesSayOnAnEmptyGrid(t *testing.T) {
	clue := func(rule puzzles.Rule, value int, cells string, digits ...puzzles.Digit) puzzles.Clue {
		return puzzles.Clue{Rule: rule, Value: value, Cells: cellsNamed(t, cells), Digits: digits}
	}
	arrow := clue("arrow", 0, "r1c1 r1c2 r1c3 r1c4")
	arrow.Head = 1
	for want, clues := range map[string][]puzzles.Clue{
		"Thermometer: r1c4 is fourth on the thermometer at r1c1, so it is at least 4.":                   {clue("thermometer", 0, "r1c1 r1c2 r1c3 r1c4")},
		"hold different digits in row 1, so add up to at least 6. So r1c1 is at least 6.":                {arrow},
		"r1c1 is 2 or 4, so r1c2 can only be 1, 2, 4 or 8.":                                              {clue("ratio", 2, "r1c1 r1c2"), clue("candidates", 0, "r1c1", 2, 4)},
		"r1c1 can only be even, so r1c2 is odd, r1c3 is even and r1c4 is odd.":                           {clue("parity-line", 0, "r1c1 r1c2 r1c3 r1c4"), clue("even", 0, "r1c1")},
		"Blocked clue: The whisper at r1c1: neighbours on the line differ by 5 or more. If r1c2 were 4,": {clue("whispers", 5, "r1c1 r1c2 r1c3")},
		"Renban line pointing:": {clue("renban", 0, "r1c1 r1c2 r1c3 r1c4 r1c5")},
		"Cage naked set: r1c2 and r2c2 are 1 or 5,": {
			clue("cage", 17, "r1c2 r2c2 r2c3 r2c4"), clue("candidates", 0, "r1c2", 1, 5), clue("candidates", 0, "r2c2", 1, 5),
		},
		"That leaves none for r1c9, so it is odd.": {
			clue("difference", 1, "r1c1 r1c2"), clue("difference", 1, "r1c3 r1c4"), clue("difference", 1, "r1c5 r1c6"), clue("difference", 1, "r1c7 r1c8"),
		},
		"That leaves only one for r1c7 and r1c8, so they are odd.": {
			clue("difference", 1, "r1c1 r1c2"), clue("even", 0, "r1c3"), clue("even", 0, "r1c4"), clue("xv", 10, "r1c7 r1c8"),
		},
	} {
		p, err := puzzles.New(9)
		if err != nil {
			t.Fatal(err)
		}
		p.SetClues(clues)
		c := NewCoach(formulation.Rules(p), p)
		told := ""
		for !strings.Contains(told, want) {
			step, found := c.easiest(t.Context(), nil, balanceScore)
			if !found {
				t.Errorf("no step says %q:\n%s", want, told)
				break
			}
			told += step.Technique + ": " + c.Tell(step).Text + "\n"
			c.Make(step)
		}
	}
}
