package sudokumaker_test

import (
	"strings"
	"testing"

	"oddoku/puzzles"
	. "oddoku/puzzles/format/internal/formattest" //nolint:revive // The tables are unreadable with a prefix.
	"oddoku/puzzles/format/internal/lzstring"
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
	return "https://sudokumaker.app/?puzzle=" + Replace(lzstring.Compress(document), "/", "-", "=", "")
}

// makerExamples has constraints, and the same in .odk.
var makerExamples = []struct{ constraints, odk string }{
	{
		constraints: `{"type":10},{"type":11},{"type":13},{"type":14},{"type":12,"disabled":true}`,
		odk:         "rules: diagonal, position, anti-knight",
	},
	{
		constraints: `{"type":11}`,
		odk:         "house: r1c4 r2c3 r3c2 r4c1",
	},
	{
		constraints: `{"type":102,"cells":[1,6]}`,
		odk:         "maximum: r1c2\nmaximum: r2c3",
	},
	{
		constraints: `{"type":200,"clues":[{"edge":1,"value":1}],"negative":[1]},{"type":201,"clues":[{"edge":5,"value":2}],"overrideNegativeDifferences":true}`,
		odk:         "rules: non-consecutive\ndifference: r1c1 r1c2\nratio: r1c2 r2c2",
	},
	{
		constraints: `{"type":202,"clues":[{"edge":10,"value":5}],"negative":[10,5]}`,
		odk:         "rules: negative-xv\nxv: V r2c2 r2c3",
	},
	{
		constraints: `{"type":300,"slow":true,"thermometers":[[1,0],[3]]}`,
		odk:         "slow-thermometer: r1c2 r1c1",
	},
	{
		constraints: `{"type":301,"cages":[{"cells":[0,1],"value":3},{"cells":[2,7],"value":0}]}`,
		odk:         "cage: 3 r1c1 r1c2\nhouse: r1c3 r2c4",
	},
	{
		constraints: `{"type":303,"clues":[{"corner":7,"digits":[2,3]}]}`,
		odk:         "quadruple: 2 3 r1c2",
	},
	{
		constraints: `{"type":401,"lines":[[0,5]],"minDifference":3}`,
		odk:         "whispers: 3 r1c1 r2c2",
	},
	{
		constraints: `{"type":406,"lines":[[0,1]],"groups":[10,20]}`,
		odk:         "parity-line: r1c1 r1c2",
	},
	{
		constraints: `{"type":408,"bulbsWithArrows":[{"bulbCells":[2],"arrows":[[2,1,0]]}]}`,
		odk:         "arrow: r1c3 r1c2 r1c1",
	},
	{
		constraints: `{"type":500,"clues":[{"outerCell":3,"diagonal":1,"value":5}]}`,
		odk:         "little-killer: 5 r1c2 down-left",
	},
	{
		constraints: `{"type":501,"clues":[{"outerCell":11,"value":0},{"outerCell":1}]}`,
		odk:         "sandwich: 0 r1c4 left",
	},
}

// makerStrokes maps lines of several strokes to the same in .odk.
var makerStrokes = map[string]string{
	`{"type":400,"lines":[[4,8],[12,8]]}`:                        "renban: r2c1 r3c1 r4c1",
	`{"type":400,"lines":[[4,8]]},{"type":400,"lines":[[8,12]]}`: "renban: r2c1 r3c1\nrenban: r3c1 r4c1",
	`{"type":400,"lines":[[8,9,10],[9,13],[3]]}`:                 "renban: r3c1 r3c2 r3c3 r3c2 r4c2",
	`{"type":400,"lines":[[8,13],[9,12]]}`:                       "renban: r3c1 r4c2\nrenban: r3c2 r4c1",
	`{"type":401,"lines":[[8,9],[9,10]]}`:                        "whispers: r3c1 r3c2\nwhispers: r3c2 r3c3",
	`{"type":402,"lines":[[8,5],[5,2]]}`:                         "palindrome: r3c1 r2c2\npalindrome: r2c2 r1c3",

	`{"type":404,"lines":[[15,14,13,12]]}`:      "region-sum: r4c4 r4c3 r4c2 r4c1",
	`{"type":404,"lines":[[12,13],[15,14,13]]}`: "region-sum: r4c1 r4c2 r4c3 r4c4",
	`{"type":404,"lines":[[9,10,14,13,9]]}`:     "region-sum: r4c2 r3c2 r3c3 r4c3 r4c2 r3c2",
	`{"type":404,"lines":[[12,9,10],[9,5]]}`:    "region-sum: r4c1 r3c2 r3c3\nregion-sum: r4c1 r3c2 r2c2",
	`{"type":404,"lines":[[8,9,10,11],[9,13]]}`: "region-total: r3c1 r3c2 r4c2 r3c2 r3c3 r3c4",
	`{"type":404,"lines":[[9,10,14,13]]}`:       "region-sum: r3c2 r3c3 r4c3 r4c2",

	`{"type":404,"lines":[[9,10,14,13]],"singleRegionTotals":true}`: "region-total: r3c2 r3c3 r4c3 r4c2",
	`{"type":404,"lines":[[9,10,14]],"singleRegionTotals":true}`:    "region-sum: r3c2 r3c3 r4c3",
}

func TestEachTypeBecomesItsRule(t *testing.T) {
	for _, example := range makerExamples {
		ExpectSameGame(t, makerLink(makerJSON(example.constraints)), example.odk+"\ngrid: 1...............")
	}
	item := ReadOne(t, makerJSON(`{"type":2000},{"type":4000}`))
	if !item.Imported || item.Game.Started() || item.Solution.Filled() != 16 || len(item.Warnings) != 2 {
		t.Errorf("got %+v; want an import with a solution, no progress and two warnings", item)
	}
	latin := ReadOne(t, Replace(makerJSON(`{"type":0}`), `"type":1,`, `"type":1,"disabled":true,`)).Game.Puzzle
	if latin.Boxes != (puzzles.Shape{Rows: 1, Cols: 4}) {
		t.Errorf("with no regions, the boxes are %v; want 1x4", latin.Boxes)
	}
}

func TestStrokesAreMergedAsTheSiteMergesThem(t *testing.T) {
	for constraints, odk := range makerStrokes {
		ExpectSameGame(t, makerJSON(constraints), odk+"\ngrid: 1...............")
	}
}

func TestSudokuMakerReadsWhatTheSiteDoes(t *testing.T) {
	const grid = "\ngrid: 1..............."
	for constraints, odk := range map[string]string{
		`{"type":407,"lines":[[4,5,6]]}`:                          "lockout: 2 r2c1 r2c2 r2c3",
		`{"type":406,"lines":[[5,6,9,5]],"groups":[2,12,16]}`:     "entropic: r2c2 r2c3 r3c2 r2c2",
		`{"type":406,"lines":[[5,6,9,5]],"groups":[18,4,8]}`:      "modular: r2c2 r2c3 r3c2 r2c2",
		`{"type":102,"cells":[5,6]},{"type":102,"cells":[15]}`:    "maximum: r2c2 r2c3 r4c4",
		`{"type":15},{"type":200,"clues":[{"edge":2}]}`:           "rules: non-consecutive\ndifference: r1c2 r1c3",
		`{"type":15},{"type":201,"clues":[{"edge":2}]}`:           "rules: non-consecutive\nratio: r1c2 r1c3\ncandidates: 2 3 4 r1c2 r1c3",
		`{"type":15},{"type":201,"clues":[{"edge":2,"value":3}]}`: "rules: non-consecutive\nratio: 3 r1c2 r1c3",
	} {
		ExpectSameGame(t, makerJSON(constraints), odk+grid)
	}
	jigsaw := Replace(makerJSON(`{"type":14}`), "0,0,1,1,0,0,1,1", "0,0,0,1,0,1,1,1")
	ExpectSameGame(t, jigsaw, "rules: disjoint-groups\nregions:\n1112\n1222\n3344\n3344"+grid)
	ExpectSameGame(t, Replace(makerJSON(`{"type":13}`), `"puzzle"`, `"puzzle":null,"sudoku"`),
		"rules: anti-knight"+grid)

	const zero = `"clues":[{"outerCell":2,"value":0}]}`
	zeros := makerJSON(`{"type":501,` + zero + `,{"type":502,` + zero + `,{"type":503,` + zero +
		`,{"type":504,` + zero + `,{"type":500,"clues":[{"outerCell":3,"diagonal":1,"value":0}]}`)
	ExpectSameGame(t, Replace(zeros, "1.5.0", "1.0.0"), "sandwich: 0 r1c2 down"+grid)
}

func TestSudokuMakerRefusals(t *testing.T) {
	ExpectRefusals(t, "a Sudoku Maker puzzle", map[string]string{
		"a custom script (type 1000) and clones (type 302)":  makerJSON(`{"type":302},{"type":1000,"definition":{"code":"x()"}}`),
		"an unknown constraint (type 777)":                   makerJSON(`{"type":777}`),
		`"wraps" in type 13`:                                 makerJSON(`{"type":13,"wraps":true}`),
		"the negative values [5] (type 202)":                 makerJSON(`{"type":202,"negative":[5]}`),
		"forbids the marks of another constraint (type 202)": makerJSON(`{"type":202,"negative":[5,10]},{"type":202,"clues":[{"edge":1,"value":5}]}`),
		"the negative values [2] (type 201)":                 makerJSON(`{"type":201,"negative":[2]},{"type":201,"clues":[{"edge":1,"value":3}]}`),
		"counting circles (type 306)":                        makerJSON(`{"type":306,"cells":[5]}`),
		"numbered rooms (type 504)":                          makerJSON(`{"type":504,"clues":[{"outerCell":2,"value":3}]}`),
		"has the sum 0":                                      makerJSON(`{"type":500,"clues":[{"outerCell":3,"diagonal":1,"value":0}]}`),
		"a minimum beside one of another constraint":         makerJSON(`{"type":103,"cells":[5]},{"type":103,"cells":[6]}`),
		"region sum lines without regions":                   Replace(makerJSON(`{"type":404,"lines":[[1,5]]}`), `"type":1,`, `"type":1,"disabled":true,`),
		"disjoint groups without regions":                    Replace(makerJSON(`{"type":14}`), `"type":1,`, `"type":1,"disabled":true,`),
		"has 5 cells, but there are only 4":                  makerJSON(`{"type":400,"lines":[[4,5,6],[1,5,9]]}`),
		"a gap between r1c2 and r1c4":                        makerJSON(`{"type":404,"lines":[[0,1,3]]}`),
		"r5c1, which is outside":                             makerJSON(`{"type":404,"lines":[[12,16]]}`),
		"digit groups of their own":                          makerJSON(`{"type":406,"lines":[[0,1]],"groups":[6,24]}`),
		"its digits run from 0 to 4":                         Replace(makerJSON(`{"type":0}`), `"cells"`, `"minDigit":0,"cells"`),
		"rows in which digits may repeat":                    Replace(makerJSON(`{"type":0}`), `"cells"`, `"type":"custom","maxDigit":4,"cells"`),
		"r5c1":                                               makerJSON(`{"type":305,"cells":[0,16]}`),
		"limit of 5000 dots":                                 makerJSON(`{"type":200,"clues":[` + strings.Repeat(`{"edge":1},`, 5000) + `{"edge":1}]}`),
		"above the limit":                                    makerJSON(strings.Repeat(`{"type":0},`, 1000) + `{"type":0}`),
	})
}

func TestRegionsMustCoverTheGrid(t *testing.T) {
	whole := makerJSON(`{"type":0}`)
	ExpectRefusals(t, "a Sudoku Maker puzzle", map[string]string{
		"its regions have 15 cells": Replace(whole, "[0,0,1", "[0,1"),
		"r1c1 is in no region":      Replace(whole, "[0,0,1", "[-1,0,1"),
	})
}

func TestSudokuMakerSamplesMeetTheirStoredSolutions(t *testing.T) {
	_, items, errs := ReadFile(t, Corpus(t, "rules/sudokumaker.txt")[0])
	if len(items) != 24 || len(errs) != 0 {
		t.Fatalf("read %d, and %q; want 24 puzzles and no error", len(items), errs)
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
	for _, example := range makerExamples {
		f.Add(makerJSON(example.constraints))
	}
	for constraints := range makerStrokes {
		f.Add(makerJSON(constraints))
	}
	Fuzz(f, makerLink(makerJSON(`{"type":0}`)))
}
