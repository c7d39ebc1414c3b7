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
	"oddoku/solver/internal/deduce"
	"oddoku/solver/internal/formulation"
	"oddoku/solver/internal/hints/hinttest"
	"oddoku/solver/internal/hints/position"
	"oddoku/solver/internal/hints/sets"
)

// TestEveryCaseOfHoDoKusLibraryIsFound reads the regression library of the solver HoDoKu.
// Each of its lines is :technique:digits:grid:deleted:eliminations:placements:
func TestEveryCaseOfHoDoKusLibraryIsFound(t *testing.T) {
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
		"0400": {"Skyscraper"}, "0401": {"Two-string kite"}, "0404": {"Two-string kite"},
		"0403": {"Turbot fish", "Skyscraper", "Two-string kite"},
		// An empty rectangle with two candidates is a turbot fish.
		"0402": {"Empty rectangle"}, "0402-1": {"Turbot fish"},
		"0405": {"Empty rectangle", "Turbot fish"},
		"0500": {"Colour trap"}, "0501": {"Colour wrap"}, "0703": {"Remote pair"},
		"0800": {"XY-wing"}, "0801": {"XYZ-wing"}, "0803": {"W-wing"},
		"0901-1": {"ALS-XZ"}, "0901-2": {"Doubly linked ALS-XZ"},
	}
	total, whole := map[string]int{}, map[string]int{}
	cases := 0
	r := theRoutine()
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
		grid, deleted := fields[3], fields[4]
		conclusions := fields[5] + " " + fields[6]
		p := libraryPosition(t, grid, deleted)
		var found []bilp.Var
		for step := range everyFinding(t, p, r.singles, r.patterns, r.expertPatterns) {
			if slices.Contains(techniques[code], step.Technique) {
				found = slices.Concat(found, step.Zeros, step.Ones)
				hinttest.Audit(t, p, step.Deduction, step.Tell())
			}
		}
		total[code]++
		if sets.IsSubset(libraryCandidates(p, conclusions), found) {
			whole[code]++
		} else {
			t.Errorf("%s finds only part of what is wanted in %s", techniques[code], line)
		}
	}
	for _, code := range slices.Sorted(maps.Keys(total)) {
		t.Logf("%s %s: %d of %d", code, techniques[code][0], whole[code], total[code])
	}
	t.Log(cases, "cases")
	if len(total) != len(techniques) {
		t.Errorf("the library has cases of %d techniques, want %d", len(total), len(techniques))
	}
}

func libraryPosition(t *testing.T, grid, deleted string) *position.Position {
	t.Helper()
	puzzle, err := puzzles.New(9)
	if err != nil {
		t.Fatal(err)
	}
	for i, r := range strings.ReplaceAll(grid, "+", "") {
		if r != '.' {
			puzzle.Givens.Values()[i] = puzzles.Digit(r - '0')
		}
	}
	p := position.New(formulation.Rules(puzzle), puzzle, puzzles.Grid[puzzles.Digit]{})
	p.Apply(deduce.Deduction{Zeros: libraryCandidates(p.Position, deleted)})
	return p.Position
}

// libraryCandidates reads candidates written as digit, row, column.
func libraryCandidates(p *position.Position, text string) []bilp.Var {
	var vars []bilp.Var
	for word := range strings.FieldsSeq(text) {
		cell := puzzles.Cell{Row: int(word[1] - '1'), Col: int(word[2] - '1')}
		vars = append(vars, p.X(cell, puzzles.Digit(word[0]-'0')))
	}
	return vars
}
