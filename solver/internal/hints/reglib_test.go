package hints

import (
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/formulation"
)

// Each line of HoDoKu's library is :technique:digits:grid:deleted:eliminations:placements:
func TestHoDoKuLibrary(t *testing.T) {
	root := os.Getenv("ODDOKU_CORPUS")
	if root == "" {
		t.Skip("ODDOKU_CORPUS is not set")
	}
	text, err := os.ReadFile(filepath.Join(root, "puzzles", "hodoku-reglib.txt"))
	if err != nil {
		t.Fatal(err)
	}
	techniques := map[string][]string{
		"0000": {"Full house"}, "0002": {"Hidden single", "Full house"}, "0003": {"Naked single"},
		"0100": {"Pointing"}, "0101": {"Claiming"}, "0110": {"Naked pair"}, "0111": {"Naked triple"},
		"0200": {"Naked pair"}, "0201": {"Naked triple"}, "0202": {"Naked quad"},
		"0210": {"Hidden pair"}, "0211": {"Hidden triple"}, "0212": {"Hidden quad"},
		"0300": {"X-wing"}, "0301": {"Swordfish"}, "0302": {"Jellyfish"},
		"0310": {"Finned X-wing"}, "0311": {"Finned swordfish"}, "0312": {"Finned jellyfish"},
		"0320": {"Sashimi X-wing"}, "0321": {"Sashimi swordfish"}, "0322": {"Sashimi jellyfish"},
		// A Siamese fish is two with the same bases, and a dual pattern two that share a house.
		"03111": {"Finned swordfish", "Sashimi swordfish"}, "03121": {"Finned jellyfish", "Sashimi jellyfish"},
		"03211": {"Sashimi swordfish"}, "03221": {"Sashimi jellyfish"},
		"0400": {skyscraper}, "0401": {kite}, "0404": {kite}, "0403": {turbotFish, skyscraper, kite},
		// An empty rectangle with two candidates is a turbot fish.
		"0402": {emptyRectangle}, "0402-1": {turbotFish}, "0405": {emptyRectangle, turbotFish},
		"0500": {"Colour trap"}, "0501": {"Colour wrap"}, "0703": {"Remote pair"},
		"0800": {"XY-wing"}, "0801": {"XYZ-wing"}, "0803": {"W-wing"},
		"0901-1": {"ALS-XZ"}, "0901-2": {"Doubly linked ALS-XZ"},
	}
	total, whole := map[string]int{}, map[string]int{}
	cases := 0
	for line := range strings.Lines(string(text)) {
		fields := strings.Split(line, ":")
		if line[0] != ':' || strings.HasSuffix(fields[1], "x") {
			continue
		}
		code := fields[1]
		if techniques[code] == nil {
			code, _, _ = strings.Cut(code, "-")
		}
		if techniques[code] == nil {
			continue
		}
		cases++
		c := coachFor(t, fields[3], fields[4])
		var found []bilp.Var
		for _, step := range everyStep(t, c) {
			if slices.Contains(techniques[code], step.Technique) {
				found = slices.Concat(found, step.Zeros, step.Ones)
				if step.Ones == nil {
					auditPattern(t, c, step)
				}
			}
		}
		total[code]++
		if isSubset(varsOf(c.f, fields[5]+" "+fields[6]), found) {
			whole[code]++
		} else {
			t.Errorf("not all is found in %s", line)
		}
	}
	for _, code := range slices.Sorted(maps.Keys(total)) {
		t.Logf("%s %s: %d of %d", code, techniques[code][0], whole[code], total[code])
	}
	t.Log(cases, "cases")
	if len(total) != len(techniques) {
		t.Error("some technique has no case")
	}
}

func coachFor(t *testing.T, grid, deleted string) *Coach {
	t.Helper()
	p, err := puzzles.New(9)
	if err != nil {
		t.Fatal(err)
	}
	for i, r := range strings.ReplaceAll(grid, "+", "") {
		if r != '.' {
			p.Givens.Values()[i] = puzzles.Digit(r - '0')
		}
	}
	c := NewCoach(formulation.Rules(p), p)
	for _, v := range varsOf(c.f, deleted) {
		c.known.SetZero(v)
	}
	return c
}

// varsOf reads candidates written as digit, row, column.
func varsOf(f *formulation.Formulation, text string) []bilp.Var {
	var vars []bilp.Var
	for word := range strings.FieldsSeq(text) {
		vars = append(vars, f.X(puzzles.Cell{Row: int(word[1] - '1'), Col: int(word[2] - '1')}, puzzles.Digit(word[0]-'0')))
	}
	return vars
}

func everyStep(t *testing.T, c *Coach) []Step {
	t.Helper()
	var steps []Step
	for row := range c.f.SumRow(0) {
		if c.known.Left(row) == 1 {
			steps = append(steps, c.singleStep(row))
		}
	}
	for _, r := range slices.Concat(c.ladder[:len(c.ladder)-1], c.expertRungs()) {
		steps = slices.AppendSeq(steps, r.steps(t.Context(), r.score))
	}
	return steps
}
