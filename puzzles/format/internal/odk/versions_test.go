package odk

import (
	"os"
	"regexp"
	"strings"
	"testing"

	"oddoku/puzzles"
)

func TestTheDocsNameJustTheRulesThatNeedTheLatestVersion(t *testing.T) {
	page, err := os.ReadFile("../../../../docs/format.md")
	if err != nil {
		t.Fatal(err)
	}
	row := regexp.MustCompile(`(?m)^\| 3 \|.*`).FindString(string(page))
	for _, rule := range puzzles.Declared() {
		version := versionFor(puzzles.Game{}, []puzzles.Rule{rule})
		if named := strings.Contains(row, "`"+string(rule)+"`"); named != (version == latestVersion) {
			t.Errorf("%s is written as version %d, so mend this row of docs/format.md: %s", rule, version, row)
		}
	}
}
