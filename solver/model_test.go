package solver

import (
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"oddoku/puzzles"
)

func TestConstraintsThatRulesAdd(t *testing.T) {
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

func TestTouching(t *testing.T) {
	touching := must(NewModel(parse(mipWise), Zero)).Touching(cell("r2c1"))
	want := Constraint{"mark_r2c1_even", "Even cells", "x_2_1_2 + x_2_1_4 + x_2_1_6 + x_2_1_8 = 1"}
	if len(touching) != 1+27+1 || touching[28] != want {
		t.Errorf("got %v", touching)
	}
}

func TestGLPKReadsBothExports(t *testing.T) {
	needTool(t, "glpsol")
	sums := parse("rules: three-magic, diagonal\nmagic: r4c4 diagonals\ncage: 3 r1c1 r1c2\nhouse: r1c1 r9c8\ngrid:\n" + strings.Repeat(".........\n", 9))
	for _, c := range []struct {
		puzzle    puzzles.Puzzle
		objective Objective
		flag      string
		want      string
	}{
		{parse(mipWise), Zero, "", `(?s)Rows: +366.*Columns: +729 \(729 integer, 729 binary\).*INTEGER OPTIMAL.*x_1_1_3 +\* +1`},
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
			out, err := exec.Command("glpsol", append(strings.Fields(c.flag), kind, in, "-o", "/dev/stdout")...).CombinedOutput()
			if err != nil || strings.Contains(string(out), "warning") || !regexp.MustCompile(c.want).Match(out) {
				t.Errorf("%s, %s: %v\n%.900s", kind, c.objective, err, out)
			}
		}
	}
}
