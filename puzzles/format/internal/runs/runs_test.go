package runs_test

import (
	"fmt"
	"io"
	"math/rand/v2"
	"strings"
	"testing"

	"oddoku/puzzles/format"
	"oddoku/puzzles/format/internal/build"
)

// trickle hands over a few lines at a time, as a pipe may.
type trickle struct{ io.Reader }

func (t trickle) Read(p []byte) (int, error) { return t.Reader.Read(p[:min(len(p), 1000)]) }

// longList has lines in one layout, a few of them damaged or of another kind.
func longList(random *rand.Rand, layout, lineEnd string) string {
	var list strings.Builder
	for range 1000 {
		cells := make([]byte, build.ClassicCells)
		for i := range cells {
			cells[i] = "....00123456789"[random.IntN(15)]
		}
		line := []byte(strings.NewReplacer("CELLS", string(cells), "HASH",
			fmt.Sprintf("%012x", random.Uint64N(1<<48)),
			"RATING", fmt.Sprintf("%.1f", 9*random.Float64())).Replace(layout))
		switch random.IntN(60) {
		case 0, 1, 2:
			const damage = "eo/:-O #,\r\n\xff\xb0"
			line[random.IntN(len(line))] = damage[random.IntN(len(damage))]
		case 3:
			line = line[:random.IntN(len(line))]
		case 4:
			list.WriteString([]string{"# a comment", "A title", ""}[random.IntN(3)] + lineEnd)
		}
		list.WriteString(string(line) + lineEnd)
	}
	return list.String()
}

// describe prints all that a caller can see of a result.
func describe(item format.Item, err error) string {
	return fmt.Sprint(item.Game, item.Line, item.Warnings, item.Imported, item.Solution, item.HasCandidates, err)
}

func TestRunsHoldWhatReadYields(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 0))
	for i, layout := range []string{"CELLS", "CELLS", "HASH CELLS  RATING", "CELLS,RATING", "HASH\tCELLS",
		"RATING,CELLS "} {
		list := longList(random, layout, []string{"\n", "\r\n"}[i%2])
		var want, got []string
		for item, err := range format.Read(strings.NewReader(list), "list") {
			want = append(want, describe(item, err))
		}
		advanced := 0
		for item, err := range format.ReadRuns(trickle{strings.NewReader(list)}, "list") {
			got = append(got, describe(item, err))
			for item.Advance() {
				advanced++
				got = append(got, describe(item, nil))
			}
		}
		if len(got) != len(want) || advanced < 200 {
			t.Fatalf("%q: %d items, %d of them in runs; want %d", layout, len(got), advanced, len(want))
		}
		for j := range want {
			if got[j] != want[j] {
				t.Fatalf("%q, item %d:\ngot  %s\nwant %s", layout, j, got[j], want[j])
			}
		}
	}
}
