package setter_test

import (
	"fmt"
	"strings"
	"testing"

	"oddoku/puzzles/format/internal/links"
)

func TestAClueThatWasOnlyBegunIsLeftOutWithAWarning(t *testing.T) {
	const (
		fpuzzles = `{"size":4,"grid":[[{},{},{},{}],[{},{},{},{}],[{},{},{},{}],[{},{},{},{}]],%s}`
		maker    = `{"formatVersion":"1.5.0","puzzle":{"cells":[{},{},{},{},{},{},{},{},{},{},{},{},{},{},{},{}],"constraints":[{"type":0},%s]}}`
	)
	for _, test := range []struct{ document, clue, noun string }{
		{fpuzzles, `"thermometer":[{"lines":[["R1C1"]]}]`, "thermometer"},
		{fpuzzles, `"arrow":[{"cells":["R1C1"],"lines":[]}]`, "arrow"},
		{fpuzzles, `"quadruple":[{"cells":["R1C1","R1C2","R2C1","R2C2"],"values":[]}]`, "quadruple"},
		{fpuzzles, `"sandwichsum":[{"cell":"R0C1"}]`, "sandwich"},
		{fpuzzles, `"thermometer":[{"lines":[["R1C1"],["R1C1","R1C2"]]}]`, ""},
		{fpuzzles,
			`"arrow":[{"cells":["R1C1"],"lines":[]},{"cells":["R1C1"],"lines":[["R1C1","R1C2","R1C3"]]}]`, ""},
		{maker, `{"type":400,"lines":[[0]]}`, "renban line"},
		{maker, `{"type":408,"bulbsWithArrows":[{"bulbCells":[0],"arrows":[]}]}`, "arrow"},
		{maker, `{"type":400,"lines":[[0,1]]}`, ""},
	} {
		item, err := links.ReadJSON(fmt.Appendf(nil, test.document, test.clue))
		if err != nil {
			t.Fatalf("%s: %v", test.clue, err)
		}
		got := strings.Join(item.Warnings, "; ")
		if test.noun == "" && got != "" ||
			test.noun != "" && !strings.Contains(got, "("+test.noun+"), which say nothing") {
			t.Errorf("%s: the warnings are %q, want one for %q", test.clue, got, test.noun)
		}
	}
}
