package rulemenu

import (
	"strings"

	"oddoku/puzzles"
)

// Words returns the words that find some rule in the menu, so that they can find the menu too. The rules for
// one cell are left out.
func Words() string {
	words := []string{"jigsaw"}
	for _, rule := range puzzles.Declared() {
		if rule.Shape() != puzzles.OnCell {
			words = append(words, wordsFor(rule))
		}
	}
	return strings.Join(words, " ")
}

// wordsFor returns a rule's name, and the words that setters search for but its title and sentence lack.
func wordsFor(rule puzzles.Rule) string {
	otherNames := map[puzzles.Rule]string{
		"anti-king":       "antiking chess",
		"anti-knight":     "antiknight",
		"candidates":      "pencil marks",
		"column-indexer":  "159",
		"difference":      "kropki consecutive",
		"entropic":        "entropy",
		"four-square":     "hyper",
		"house":           "region",
		"little-killer":   "outside margin",
		"maximum":         "fortress",
		"minimum":         "fortress",
		"negative-ratio":  "kropki",
		"non-consecutive": "nonconsecutive negative kropki",
		"ratio":           "kropki double",
		"sandwich":        "outside",
		"skyscraper":      "skyscrapers outside",
		"whispers":        "german dutch",
		"x-sum":           "xsum outside",
	}
	return string(rule) + " " + otherNames[rule]
}
