package solver

import (
	"io"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"oddoku/puzzles"
)

func TestEachRuleAddsItsNumberOfConstraints(t *testing.T) {
	empty := strings.Repeat(".........\n", 9)
	for header, added := range map[string]int{
		"":                                   0,
		"rules: position":                    81,
		"rules: three-magic":                 18,
		"rules: diagonal":                    18,
		"rules: four-square":                 36,
		"rules: four-pyramids":               36,
		"magic: r2c2 diagonals":              9 + 8,
		"cage: 10 r1c1 r1c2":                 9 + 1,
		"house: r1c1 r2c4\nhouse: r2c4 r1c1": 9,
		"house: r1c1 r1c2 r1c3 r1c4 r1c5 r1c6 r1c7 r1c8 r1c9": 0,
	} {
		model := must(NewModel(parse(header+"\ngrid:\n"+empty), Zero))
		inFamilies := 0
		for _, family := range model.Families() {
			inFamilies += family.Count
		}
		if got := model.Constraints(); got != 324+added || inFamilies != got {
			t.Errorf("%q: %d constraints, %d in families; want %d", header, got, inFamilies, 324+added)
		}
	}
}

func TestACellIsTouchedByItsOwnItsHousesAndItsMarksConstraints(t *testing.T) {
	touching := must(NewModel(parse(mipWise), Zero)).Touching(cell("r2c1"))
	want := Constraint{
		Name:     "mark_r2c1_even",
		Family:   "Even cells",
		Equation: "x_2_1_2 + x_2_1_4 + x_2_1_6 + x_2_1_8 = 1",
	}
	if len(touching) != 1+27+1 || touching[28] != want {
		t.Errorf("got %v, want 29 that end with %v", touching, want)
	}
}

func TestGLPKReadsBothExports(t *testing.T) {
	needTool(t, "glpsol")
	sums := parse("rules: three-magic, diagonal\nmagic: r4c4 diagonals\ncage: 3 r1c1 r1c2\nhouse: r1c1 r9c8\n" +
		"grid:\n" + strings.Repeat(".........\n", 9))
	const solvedInFull = `(?s)Rows: +366.*Columns: +729 \(729 integer, 729 binary\)` +
		`.*INTEGER OPTIMAL.*x_1_1_3 +\* +1`
	for _, c := range []struct {
		puzzle    puzzles.Puzzle
		objective Objective
		flag      string
		want      string
	}{
		{parse(mipWise), Zero, "", solvedInFull},
		{parse(mipWise), Ones, "", `objective = 81 `},
		{must(puzzles.New(4)), First, "", `x_1_1_1 +\* +1`},
		{sums, Zero, "--check", ``},
	} {
		model := must(NewModel(c.puzzle, c.objective))
		dir := t.TempDir()
		for kind, write := range map[string]func(io.Writer) error{"--lp": model.WriteLP, "--freemps": model.WriteMPS} {
			var text strings.Builder
			if err := write(&text); err != nil {
				t.Fatal(err)
			}
			in := filepath.Join(dir, "model")
			if err := os.WriteFile(in, []byte(text.String()), 0o600); err != nil {
				t.Fatal(err)
			}
			args := append(strings.Fields(c.flag), kind, in, "-o", "/dev/stdout")
			out, err := exec.Command("glpsol", args...).CombinedOutput()
			if err != nil || strings.Contains(string(out), "warning") || !regexp.MustCompile(c.want).Match(out) {
				t.Errorf("%s, %s: %v\n%.900s\nwant %q and no warning", kind, c.objective, err, out, c.want)
			}
		}
	}
}

func TestTheConstraintsOfEachRuleAreInFamiliesOfTheirOwn(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 0))
	for _, rule := range puzzles.Declared() {
		if isMark(rule) {
			continue
		}
		p := must(puzzles.New(9))
		p.Add(sample(rule, p, random))
		for _, family := range must(NewModel(p, Zero)).Families() {
			// A constraint that no family claims would be taken for a mark's.
			if family.Name == "Odd cells" || family.Equation == "" || family.Meaning == "" {
				t.Errorf("%s has the family %+v, want one of its own, fully described", rule, family)
			}
		}
	}
}

func TestPropagationSaysWhatIsLeft(t *testing.T) {
	for text, want := range map[string]Remainder{
		"................": {Variables: 64, Constraints: 64, Cells: 16},
		"123434122143432.": {},
		"11..............": {Infeasible: true},
	} {
		if got := must(must(NewModel(parse(text), Zero)).Propagate(t.Context())); got != want {
			t.Errorf("%s: got %+v, want %+v", text, got, want)
		}
	}
}
