package fpuzzles

import (
	"math/rand/v2"
	"slices"
	"testing"

	"oddoku/puzzles"
)

// canBeSpelledOut tries a rule in some random places, since it may not fit in all.
func canBeSpelledOut(rule puzzles.Rule) bool {
	random := rand.New(rand.NewPCG(1, 0))
	p, _ := puzzles.New(9)
	for range 30 {
		if c, ok := rule.Sample(p, 3, random); ok {
			return standsFor(p, c) != nil
		}
	}
	return false
}

func TestEveryRuleHasAKeyOrIsSpelledOut(t *testing.T) {
	for _, rule := range puzzles.Declared() {
		if _, inTable := keyOf(rule); !inTable && !canBeSpelledOut(rule) {
			t.Errorf(`a link cannot hold the rule %q. Give it a row in the table "keys" in keys.go, beside this test.
If f-puzzles or one of its user scripts has a key for it, the row is
	{rule: %[1]q, name: "thatkey", style: style{tag: %[2]q, colour: "#RRGGBB", legend: "Some-coloured lines"}},
where a key of the site itself needs no style. If it is a line rule that has no key anywhere, the row is
	{rule: %[1]q, home: inDrawing, style: style{tag: %[2]q, colour: "#RRGGBB", legend: "Some-coloured lines"}},`,
				rule, rule.Title())
		}
	}
}

func TestEachRowOfTheTableIsWhole(t *testing.T) {
	ruleWithTag := map[string]puzzles.Rule{}
	for _, k := range keys {
		if !slices.Contains(puzzles.Declared(), k.rule) {
			t.Errorf("keys.go has a row for %q, which package puzzles does not declare", k.rule)
		}
		if k.home == inDrawing && (!k.isDrawn() || k.rule.Shape() != puzzles.OnLine) {
			t.Errorf("%q is only a drawing, so it must be a line rule and have a style with a tag", k.rule)
		}
		if k.home != inDrawing && k.name == "" {
			t.Errorf("%q has no name: give it its key, or else home: inDrawing", k.rule)
		}
		if other, isTaken := ruleWithTag[k.style.tag]; isTaken && k.isDrawn() {
			t.Errorf("%q and %q share the tag %q: each needs its own", other, k.rule, k.style.tag)
		}
		ruleWithTag[k.style.tag] = k.rule
	}
}
