package format

import (
	"strings"
	"testing"

	"oddoku/puzzles"
	"oddoku/puzzles/internal/lzstring"
)

// makerJSON is a 4×4 puzzle with one given and a stored solution.
func makerJSON(constraints string) string {
	cells := `{"value":1,"given":true}`
	for _, digit := range "234341221434321" {
		cells += `,{"value":` + string(digit) + `,"candidates":6}`
	}
	return `{"formatVersion":"1.5.0","puzzle":{"cells":[` + cells + `],"constraints":[` + constraints +
		`,{"type":0},{"type":1,"regions":[0,0,1,1,0,0,1,1,2,2,3,3,2,2,3,3]}]}}`
}

func makerLink(document string) string {
	return "https://sudokumaker.app/?puzzle=" + with(lzstring.Compress(document), "/", "-", "=", "")
}

// makerExamples maps constraints to the same in .odk.
var makerExamples = map[string]string{
	`{"type":10},{"type":11},{"type":13},{"type":14},{"type":12,"disabled":true}`: "rules: diagonal, position, anti-knight",
	`{"type":11}`:                "house: r1c4 r2c3 r3c2 r4c1",
	`{"type":102,"cells":[1,6]}`: "maximum: r1c2\nmaximum: r2c3",
	`{"type":200,"clues":[{"edge":1,"value":1}],"negative":[1]},{"type":201,"clues":[{"edge":5,"value":2}],"overrideNegativeDifferences":true}`: "rules: non-consecutive\ndifference: r1c1 r1c2\nratio: r1c2 r2c2",
	`{"type":202,"clues":[{"edge":10,"value":5}],"negative":[10,5]}`:                                                                            "rules: negative-xv\nxv: V r2c2 r2c3",
	`{"type":300,"slow":true,"thermometers":[[1,0],[3]]}`:                                                                                       "slow-thermometer: r1c2 r1c1",
	`{"type":301,"cages":[{"cells":[0,1],"value":3},{"cells":[2,7],"value":0}]}`:                                                                "cage: 3 r1c1 r1c2\nhouse: r1c3 r2c4",
	`{"type":303,"clues":[{"corner":7,"digits":[2,3]}]}`:                                                                                        "quadruple: 2 3 r1c2",
	`{"type":401,"lines":[[0,5]],"minDifference":3}`:                                                                                            "whispers: 3 r1c1 r2c2",
	`{"type":406,"lines":[[0,1]],"groups":[10,20]}`:                                                                                             "parity-line: r1c1 r1c2",
	`{"type":408,"bulbsWithArrows":[{"bulbCells":[2],"arrows":[[2,1,0]]}]}`:                                                                     "arrow: r1c3 r1c2 r1c1",
	`{"type":500,"clues":[{"outerCell":3,"diagonal":1,"value":5}]}`:                                                                             "little-killer: 5 r1c2 down-left",
	`{"type":501,"clues":[{"outerCell":11,"value":0},{"outerCell":1}]}`:                                                                         "sandwich: 0 r1c4 left",
}

func TestSudokuMaker(t *testing.T) {
	for constraints, odk := range makerExamples {
		becomes(t, makerLink(makerJSON(constraints)), odk+"\ngrid: 1...............")
	}
	item := readOne(t, makerJSON(`{"type":2000},{"type":4000}`))
	if !item.Imported || item.Game.Started() || item.Solution.Filled() != 16 || len(item.Warnings) != 2 {
		t.Errorf("got %+v", item)
	}
	latin := readOne(t, with(makerJSON(`{"type":0}`), `"type":1,`, `"type":1,"disabled":true,`)).Game.Puzzle
	if latin.Boxes != (puzzles.Shape{Rows: 1, Cols: 4}) {
		t.Errorf("with no regions, the boxes are %v", latin.Boxes)
	}
}

func TestSudokuMakerRefusals(t *testing.T) {
	refusals(t, "a Sudoku Maker puzzle", map[string]string{
		"a custom script (type 1000) and clones (type 302)": makerJSON(`{"type":302},{"type":1000,"definition":{"code":"x()"}}`),
		"an unknown constraint (type 777)":                  makerJSON(`{"type":777}`),
		`"wraps" in type 13`:                                makerJSON(`{"type":13,"wraps":true}`),
		"the negative values [5] (type 202)":                makerJSON(`{"type":202,"negative":[5]}`),
		"some marks may not lift (type 15)":                 makerJSON(`{"type":15},{"type":200,"clues":[{"edge":1}]}`),
		"digit groups of their own":                         makerJSON(`{"type":406,"lines":[[0,1]],"groups":[6,24]}`),
		"its digits run from 0 to 4":                        with(makerJSON(`{"type":0}`), `"cells"`, `"minDigit":0,"cells"`),
		"rows in which digits may repeat":                   with(makerJSON(`{"type":0}`), `"cells"`, `"type":"custom","maxDigit":4,"cells"`),
		"r5c1":                                              makerJSON(`{"type":305,"cells":[0,16]}`),
		"above the limit":                                   makerJSON(strings.Repeat(`{"type":0},`, maxSMConstraints) + `{"type":0}`),
	})
}

func TestSudokuMakerSamplesMeetTheirStoredSolutions(t *testing.T) {
	_, items, errs := readFile(t, corpus(t, "rules/sudokumaker.txt")[0])
	if len(items) != 24 || len(errs) != 0 {
		t.Fatalf("read %d, and %q", len(items), errs)
	}
	for _, item := range items {
		p := item.Game.Puzzle
		if item.Game.Started() || item.Solution.Size() == 0 {
			t.Fatalf("line %d shows its solution, or has none", item.Line)
		}
		for _, m := range p.Meanings() {
			if !p.Holds(m.Clue, item.Solution) {
				t.Errorf("line %d breaks %s", item.Line, m.Name())
			}
		}
	}
}

func FuzzSudokuMaker(f *testing.F) {
	for constraints := range makerExamples {
		f.Add(makerJSON(constraints))
	}
	fuzzFrom(f, makerLink(makerJSON(`{"type":0}`)))
}
