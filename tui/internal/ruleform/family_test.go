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
		for i := range row.Values {
			row.Chosen = i
			offered = append(offered, f.Rules()...)
		}
	}
	for _, rule := range puzzles.Declared() {
		if !slices.Contains(offered, rule) {
			t.Errorf("%s is offered by no family, want it in one", rule)
		}
	}
}

func TestOnlyRowsBelowAChangeComeAndGo(t *testing.T) {
	const none = 0
	steps := []struct{ row, choose, wantRows, wantRules int }{
		{row: 0, choose: 1, wantRows: 2, wantRules: 1},
		{row: 1, choose: 2, wantRows: 3, wantRules: 2},
		{row: 0, choose: none, wantRows: 3, wantRules: 1},
		{row: 1, choose: none, wantRows: 2, wantRules: 0},
		{row: 1, choose: none, wantRows: 2, wantRules: 0},
		{row: 0, choose: 1, wantRows: 2, wantRules: 1},
		{row: 0, choose: none, wantRows: 1, wantRules: 0},
	}
	f := WholeGrid()
	for i, step := range steps {
		f.Rows()[step.row].Chosen = step.choose
		rows := len(f.Rows())
		rules := len(f.Rules())
		if rows != step.wantRows || rules != step.wantRules {
			t.Fatalf("step %d: got %d rows and %d rules, want %d and %d",
				i, rows, rules, step.wantRows, step.wantRules)
		}
	}
}
