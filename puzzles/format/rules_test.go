package format

import (
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"

	"oddoku/puzzles"
)

func TestVersionTwoStaysReadable(t *testing.T) {
	saved, err := os.ReadFile("testdata/version2.odk")
	if err != nil {
		t.Fatal(err)
	}
	p, _ := puzzles.New(4)
	p.Title = "Knights and thermometers"
	p.Rules = puzzles.Diagonal | puzzles.AntiKnight
	p.Cages = []puzzles.Cage{{Sum: 7, Cells: []puzzles.Cell{at(3, 1), at(3, 2)}}}
	type cells = []puzzles.Cell
	p.Clues = []puzzles.Clue{
		{Rule: "clone", Cells: cells{at(1, 1), at(1, 2), at(3, 3), at(3, 4)}, Head: 2},
		{Rule: "candidates", Cells: cells{at(1, 1)}, Digits: []puzzles.Digit{1, 4}},
		{Rule: "maximum", Cells: cells{at(1, 1)}},
		{Rule: "maximum", Cells: cells{at(3, 3)}},
		{Rule: "difference", Cells: cells{at(1, 1), at(1, 2)}, Value: 1},
		{Rule: "xv", Cells: cells{at(2, 1), at(3, 1)}, Value: 5},
		{Rule: "quadruple", Cells: cells{at(1, 2), at(1, 3), at(2, 2), at(2, 3)}, Digits: []puzzles.Digit{2, 2, 4}},
		{Rule: "thermometer", Cells: cells{at(1, 1), at(1, 2), at(2, 3)}},
		{Rule: "thermometer", Cells: cells{at(4, 4), at(4, 3)}},
		{Rule: "whispers", Cells: cells{at(2, 1), at(2, 2)}, Value: 3},
		{Rule: "arrow", Cells: cells{at(1, 1), at(2, 1), at(3, 1)}, Head: 1},
		{Rule: "arrow", Cells: cells{at(1, 1), at(1, 2), at(2, 3), at(3, 3)}, Head: 2},
		{Rule: "sandwich", Cells: cells{at(4, 3), at(3, 3), at(2, 3), at(1, 3)}},
		{Rule: "little-killer", Cells: cells{at(1, 2), at(2, 1)}, Value: 5},
	}
	p.Marks.Set(at(1, 4), puzzles.Odd)
	p.Givens.Set(at(4, 3), 3)
	got := readOne(t, string(saved)).Game
	if written, _ := Text(got, ODK); !got.Puzzle.Equal(p) || written != string(saved) {
		t.Errorf("got %+v, written as\n%s", got.Puzzle, written)
	}
}

// This also fails for a new rule that lacks its row in fpRules.
func TestEveryRuleSurvivesAFileAndALink(t *testing.T) {
	random := rand.New(rand.NewPCG(12, 0))
	for _, rule := range puzzles.Declared() {
		tried := 0
		for i := range 30 {
			p, _ := puzzles.New([]int{9, 6, 12}[i%3])
			c, ok := rule.Sample(p, 2+random.IntN(4), random)
			if !ok {
				continue
			}
			p.Add(c)
			tried++
			for _, f := range allFormats() {
				written, err := Text(puzzles.NewGame(p), f)
				if err != nil && !slices.Contains([]Format{ODK, FPuzzles, SudokuPad}, f) {
					continue
				}
				if got, readErr := Parse(written); err != nil || readErr != nil || !got.Puzzle.Equal(p) {
					t.Fatalf("%s as %s: %v, %v\n got %+v\nwant %+v", c.Name(), f, err, readErr, got.Puzzle, p)
				}
				if f == ODK && strings.HasPrefix(written, "version: 1\n") != slices.Contains(version1Rules, rule) {
					t.Fatalf("%s has the wrong version:\n%s", c.Name(), written)
				}
			}
		}
		if tried == 0 {
			t.Errorf("%s was never drawn", rule)
		}
	}
}

func TestEachBranchIsAThermometer(t *testing.T) {
	g := readOne(t, fourByFour("{}", `,"antiknight":true,"thermometer":[{"lines":[["R2C2","R1C1"],["R2C2","R2C3"],["R4C1"]]}]`)).Game
	want := "version: 2\nrules: anti-knight\nthermometer: r2c2 r1c1\nthermometer: r2c2 r2c3\ngrid:"
	if got, _ := Text(g, ODK); !strings.HasPrefix(got, want) {
		t.Errorf("got\n%s", got)
	}
	document, _ := marshalFPuzzles(g, fpCluesOf(g.Puzzle, new(losses)), puzzles.Grid[puzzles.Digit]{})
	for _, want := range []string{
		`"antiknight":true,"thermometer":[{"lines":[["R2C2","R1C1"]]},{"lines":[["R2C2","R2C3"]]}]}`, puzzles.Rule("thermometer").Sentence(),
	} {
		if !strings.Contains(string(document), want) {
			t.Errorf("%s lacks %s", document, want)
		}
	}
}

func TestReleasedSentencesAreNoNotes(t *testing.T) {
	const released = `Each row, column and outlined region holds every digit once.\nA grey square holds an even digit.\n` +
		`A grey circle holds an odd digit.\nNo digit repeats along a marked diagonal.\n` +
		`No digit repeats among cells at the same place in their boxes.\nNo digit repeats in a shaded region.\n` +
		`The digits in a cage differ and add up to its number.`
	for ruleset, isNotes := range map[string]bool{released: false, released + `\nCages are odd.`: true} {
		if notes := readOne(t, fourByFour("{}", `,"ruleset":"`+ruleset+`"`)).Game.Puzzle.Notes; (notes != "") != isNotes {
			t.Errorf("got the notes %q", notes)
		}
	}
}
