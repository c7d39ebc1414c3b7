package puzzles

import (
	"os"
	"strings"
	"testing"
)

func TestEachRuleHasItsRowInTheDocs(t *testing.T) {
	page, err := os.ReadFile("../docs/rules.md")
	if err != nil {
		t.Fatal(err)
	}
	for _, rule := range Declared() {
		if !strings.Contains(string(page), "| "+rule.Sentence()+" |") {
			t.Errorf("no row has the sentence of %s", rule)
		}
	}
}
