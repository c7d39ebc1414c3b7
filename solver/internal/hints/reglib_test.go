package hints

import (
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
	}
	cases := 0
	for line := range strings.Lines(string(text)) {
		fields := strings.Split(line, ":")
		if line[0] != ':' || techniques[fields[1][:4]] == nil || strings.HasSuffix(fields[1], "x") {
			continue
		}
		cases++
		c := coachFor(t, fields[3], fields[4])
		var found []bilp.Var
		for _, step := range everyStep(t, c) {
			if slices.Contains(techniques[fields[1][:4]], step.Technique) {
				found = slices.Concat(found, step.Zeros, step.Ones)
			}
		}
		for _, v := range varsOf(c.f, fields[5]+" "+fields[6]) {
			if !slices.Contains(found, v) {
				t.Errorf("%s is not found in %s", c.f.VarName(v), line)
			}
		}
	}
	if t.Log(cases, "cases"); cases < 300 {
		t.Error("too few cases were read")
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
	c := NewCoach(formulation.Rules(p), p, puzzles.Grid[puzzles.Digits]{})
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
	for _, r := range c.ladder[:len(c.ladder)-1] {
		steps = slices.AppendSeq(steps, r.steps(t.Context(), r.score))
	}
	return steps
}
