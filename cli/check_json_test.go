package cli

import (
	"slices"
	"strings"
	"testing"

	"oddoku/puzzles"
	"oddoku/puzzles/format"
	"oddoku/solver"
)

// statements lists a puzzle's clues in the words of the JSON, each with its cells.
func statements(p puzzles.Puzzle) []string {
	var all []string
	for c, digit := range p.Givens.All() {
		if digit != 0 {
			all = append(all, statement(digit.String(), c.String()))
		}
	}
	for _, clue := range p.AllClues() {
		all = append(all, statement(clue.String(), cellNames(clue.Cells)...))
	}
	slices.Sort(all)
	return all
}

func statement(clue string, cells ...string) string { return clue + " at " + strings.Join(cells, " ") }

// applyJSON makes a change as the manual tells a program to.
func applyJSON(t *testing.T, clues []string, change changeJSON) []string {
	t.Helper()
	cells := change.Cells
	if cells == nil {
		cells = []string{change.Cell}
	}
	if change.Clue != "" {
		at := slices.Index(clues, statement(change.Clue, cells...))
		if change.Cells == nil { // a cage is named by its first cell alone
			start := statement(change.Clue, change.Cell)
			at = slices.IndexFunc(clues, func(s string) bool { return strings.HasPrefix(s, start) })
		}
		if at < 0 {
			t.Fatalf("%+v names none of %q", change, clues)
		}
		_, oldCells, _ := strings.Cut(clues[at], " at ")
		cells = strings.Fields(oldCells)
		clues = slices.Delete(clues, at, at+1)
	}
	if change.ToCells != nil {
		cells = change.ToCells
	}
	if change.To != "" {
		clues = append(clues, statement(change.To, cells...))
	}
	return clues
}

func TestEveryRepairCanBeAppliedFromItsJSON(t *testing.T) {
	const full = "\ngrid: 2413132431424231"
	for _, text := range []string{
		"grid: 1.....2..3.....1",
		"grid: e234341221434.21",
		"thermometer: r1c2 r1c1" + full,
		"slow-thermometer: r1c2 r1c1\nthermometer: r4c1 r4c2" + full,
		"difference: r1c1 r1c2\nxv: V r2c1 r2c2" + full,
		"rules: negative-xv" + full,
		"rules: non-consecutive\ndifference: r1c1 r2c1" + full,
		"cage: 3 r1c1 r1c2\ncage: 3 r1c1 r2c1" + full,
		"cage: 5 r1c1 r1c2\nquadruple: 11 r1c1" + full,
		"arrow: r1c1 r1c2\narrow: r1c1 r2c1 r2c2" + full,
		"sandwich: 5 r1c1 right\nlittle-killer: 3 r1c1 down-right" + full,
		"house: r1c3 r4c2 r3c3 r4c4\ngrid: ................",
	} {
		g, err := format.Parse(text)
		if err != nil {
			t.Fatal(err)
		}
		p := g.Puzzle
		report, err := solver.New().Check(t.Context(), p)
		if err != nil || report.Status != solver.None || len(report.Repairs) == 0 {
			t.Fatalf("%q: got %+v, %v; want repairs", text, report, err)
		}
		for i, changes := range newReportJSON(p, checkResult{Report: report}).Repairs {
			got := statements(p)
			for _, change := range changes {
				got = applyJSON(t, got, change)
			}
			slices.Sort(got)
			if want := statements(report.Repairs[i].Apply(p)); !slices.Equal(got, want) {
				t.Errorf("%q: %+v gives %q, want %q", text, changes, got, want)
			}
		}
	}
}
