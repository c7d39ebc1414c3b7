package ruleform

import (
	"slices"
	"testing"

	"oddoku/puzzles"
)

func TestEveryRuleButTheMarksCanBeChosen(t *testing.T) {
	offered := []puzzles.Rule{"even", "odd"}
	for _, f := range Families() {
		row := f.Rows()[0]
		for row.Chosen = range row.Values {
			offered = append(offered, f.Rules()...)
		}
	}
	for _, rule := range puzzles.Declared() {
		if !slices.Contains(offered, rule) {
			t.Errorf("%s is not offered", rule)
		}
	}
}

func TestOnlyRowsBelowAChangeComeAndGo(t *testing.T) {
	f := WholeGrid()
	for i, step := range []struct{ row, chosen, rows, rules int }{
		{0, 1, 2, 1}, {1, 2, 3, 2}, {0, 0, 3, 1}, {1, 0, 2, 0}, {1, 0, 2, 0}, {0, 1, 2, 1}, {0, 0, 1, 0},
	} {
		f.Rows()[step.row].Chosen = step.chosen
		if rows, rules := len(f.Rows()), len(f.Rules()); rows != step.rows || rules != step.rules {
			t.Fatalf("step %d: got %d rows and %d rules", i, rows, rules)
		}
	}
}
