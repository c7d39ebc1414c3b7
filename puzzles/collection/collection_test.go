package collection

import (
	"slices"
	"testing"

	"oddoku/puzzles"
)

func TestEachNameFindsItsPuzzle(t *testing.T) {
	for _, entry := range All() {
		if found, ok := Find(entry.Name); !ok || !found.Puzzle.Equal(entry.Puzzle) {
			t.Errorf("%q finds another puzzle, or none", entry.Name)
		}
		if (entry.Command == "") != (entry.Name == Default) {
			t.Errorf("%s has the command %q, want one for each puzzle but the default", entry.Name, entry.Command)
		}
	}
	if _, ok := Find(""); ok {
		t.Error("the empty name finds a puzzle")
	}
}

func TestTheDefaultComesFirstWithItsCredit(t *testing.T) {
	if first := All()[0]; first.Name != Default || first.Puzzle.Author != "Mip Wise" {
		t.Errorf("got %s by %q, want %s by Mip Wise", first.Name, first.Puzzle.Author, Default)
	}
}

func TestEachRuleAndGeneratedSizeIsCovered(t *testing.T) {
	var rules puzzles.Rules
	sizes := map[int]bool{}
	for _, entry := range All() {
		rules |= entry.Puzzle.Rules
		sizes[entry.Puzzle.Size()] = true
	}
	if rules != puzzles.AllRules || len(sizes) != 16-puzzles.MinSize+1 {
		t.Errorf("got the rules %s and the sizes %v, want all rules and each size up to 16", rules, sizes)
	}
}

func TestTheCommonRulesHaveAPuzzleOfTheirName(t *testing.T) {
	for _, rule := range []puzzles.Rule{
		"anti-knight", "anti-king", "non-consecutive", "thermometer", "arrow", "xv", "quadruple", "sandwich",
		"little-killer", "whispers", "renban", "palindrome", "between", "region-sum",
	} {
		if entry, ok := Find(string(rule)); !ok || !slices.Equal(entry.Puzzle.InUse(), []puzzles.Rule{rule}) {
			t.Errorf("no built-in puzzle has the name %s and that rule alone", rule)
		}
	}
}
