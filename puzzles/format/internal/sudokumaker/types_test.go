package sudokumaker

import (
	"fmt"
	"maps"
	"os"
	"slices"
	"strings"
	"testing"

	"oddoku/puzzles"
)

// withoutAType lists the rules that have no row in ruleOfType.
var withoutAType = []puzzles.Rule{
	// These come from the options of another type, or are recognised from houses and cages.
	"diagonal", "position", "four-square", "four-pyramids", "three-magic", "magic", "negative-ratio", "negative-xv",
	"slow-thermometer", "entropic", "modular", "parity-line", "region-total", "candidates",
	// No type is read as one of these.
	"clone", "box-indexer", "nabner", "zipper",
}

func TestEveryRuleHasATypeOrIsKnownToLackOne(t *testing.T) {
	withType := slices.Collect(maps.Values(ruleOfType))
	for _, rule := range puzzles.Declared() {
		if slices.Contains(withType, rule) == slices.Contains(withoutAType, rule) {
			t.Errorf(`the rule %q must be in exactly one of two lists. If Sudoku Maker has it, add
	NUMBER: %[1]q,
to ruleOfType in types.go, with the number that the site saves as its "type".
If the site lacks it, add it to withoutAType above this test.`, rule)
		}
	}
	for number, rule := range ruleOfType {
		if rule != "" && !slices.Contains(puzzles.Declared(), rule) {
			t.Errorf("type %d is read as %q, which package puzzles does not declare", number, rule)
		}
		if name, isRefused := refusedTypes[number]; isRefused {
			t.Errorf("type %d is read, so take %q out of refusedTypes", number, name)
		}
	}
}

// The bands are those of the table in docs/rules.md, which is read here.
func TestEntropicBandsAreAsDocumented(t *testing.T) {
	page, err := os.ReadFile("../../../../docs/rules.md")
	if err != nil {
		t.Fatal(err)
	}
	for n := puzzles.MinSize; n <= puzzles.MaxSize; n++ {
		row := fmt.Sprintf("| %d×%[1]d |", n)
		for _, group := range groupsOf("entropic", n) {
			band := slices.Collect(group.All())
			if len(band) == 1 {
				row += fmt.Sprintf(" %d |", band[0])
			} else {
				row += fmt.Sprintf(" %d–%d |", band[0], band[len(band)-1])
			}
		}
		if !strings.Contains(string(page), row+"\n") {
			t.Errorf("the docs lack the row %s", row)
		}
	}
}
