package solver

import (
	"slices"
	"strings"
	"testing"

	"oddoku/puzzles"
)

// spread is the cells and the digits of some candidates.
type spread struct {
	cells  []puzzles.Cell
	digits puzzles.Digits
}

func spreadOf(candidates []Candidate) spread {
	var s spread
	for _, c := range candidates {
		if !slices.Contains(s.cells, c.Cell) {
			s.cells = append(s.cells, c.Cell)
		}
		s.digits |= puzzles.DigitsOf(c.Digit)
	}
	return s
}

func countAmong(cells, among []puzzles.Cell) int {
	count := 0
	for _, c := range cells {
		if slices.Contains(among, c) {
			count++
		}
	}
	return count
}

func (s spread) within(cells []puzzles.Cell) bool  { return countAmong(s.cells, cells) == len(s.cells) }
func (s spread) outside(cells []puzzles.Cell) bool { return countAmong(s.cells, cells) == 0 }

// isSet is true of a few cells of a step's sum that have as many digits. No house has a part in it.
func (s spread) isSet(step Step, least, most int) bool {
	size := len(s.cells)
	return size == s.digits.Len() && least <= size && size <= most && s.within(step.Cells) && len(step.Houses) == 0
}

func isNakedSetOfASum(step Step) bool {
	set, gone := spreadOf(step.Pattern), spreadOf(step.Eliminate)
	return set.isSet(step, 2, 3) && gone.within(step.Cells) && gone.outside(set.cells) && gone.digits&^set.digits == 0
}

func isHiddenSetOfASum(most int) func(Step) bool {
	return func(step Step) bool {
		set, gone := spreadOf(step.Pattern), spreadOf(step.Eliminate)
		return set.isSet(step, 1, most) && gone.within(set.cells) && gone.digits&set.digits == 0
	}
}

func pointsOutOfASum(step Step) bool {
	gone := spreadOf(step.Eliminate)
	return gone.digits.Len() == 1 && gone.outside(step.Cells)
}

func narrowsASum(step Step) bool {
	return len(step.Place) == 0 && spreadOf(step.Eliminate).within(step.Cells)
}

func fillsACellOfASum(step Step) bool {
	return len(step.Place) == 1 && spreadOf(step.Place).within(step.Cells)
}

// isLeftover holds for the cells by which some sums fall short of some houses, or stick out of them.
func isLeftover(inside, single bool) func(Step) bool {
	return func(step Step) bool {
		var area []puzzles.Cell
		for _, house := range step.Houses {
			area = append(area, house.Cells...)
		}
		left := spread{cells: step.Cells}
		placed := inside && left.within(area) || !inside && left.outside(area)
		return placed && single == (len(left.cells) == 1)
	}
}

// Each case pairs the words of a definition that say where a step acts with the same as a test of real steps.
func TestTheStepsOfSumsDoWhatTheirDefinitionsSay(t *testing.T) {
	const inside, outside, single, several = true, false, true, false
	cases := []struct {
		technique Technique
		says      string
		holds     func(Step) bool
	}{
		{"Cage naked set", "The other cells of the cage cannot have those digits", isNakedSetOfASum},
		{"Cage hidden set", "Those cells can take nothing else", isHiddenSetOfASum(3)},
		{"Magic hidden set", "Those cells can take nothing else", isHiddenSetOfASum(2)},
		{"Cage sum", "takes what is left of the sum", fillsACellOfASum},
		{"Cage combinations", "if no way puts it in its cell", narrowsASum},
		{"Cage pointing", "A cell that sees all its places", pointsOutOfASum},
		{"Magic pointing", "A cell that sees all its places", pointsOutOfASum},
		{"Innie", "cover all but one cell", isLeftover(inside, single)},
		{"Innies", "the cells left over", isLeftover(inside, several)},
		{"Outie", "stick out by one cell", isLeftover(outside, single)},
		{"Outies", "The cells that stick out", isLeftover(outside, several)},
	}
	s := New()
	steps := map[Technique][]Step{}
	for _, c := range cases {
		drill, _ := FindDrill(string(c.technique))
		if !strings.Contains(drill.About, c.says) {
			t.Errorf("%s is defined as %q, want it to say %q", c.technique, drill.About, c.says)
		}
		for seed := range sized[uint64](1, 10) {
			request := drill.Request()
			request.Seed = seed + 1
			game := puzzles.NewGame(must(s.Generate(t.Context(), request)))
			for _, step := range must(s.Path(t.Context(), game)).Steps {
				steps[step.Technique] = append(steps[step.Technique], step)
			}
		}
	}
	for _, c := range cases {
		if len(steps[c.technique]) == 0 {
			t.Errorf("no step is called %s, want at least one to test", c.technique)
		}
		for _, step := range steps[c.technique] {
			if !c.holds(step) {
				t.Errorf("%s says %q, but one of its steps is: %s", c.technique, c.says, step.Text)
			}
		}
	}
}
