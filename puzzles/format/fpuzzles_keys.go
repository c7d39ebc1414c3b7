package format

import (
	"slices"
	"strings"

	"oddoku/puzzles"
)

// fpKey is where f-puzzles keeps a rule. The rule's shape says what the key holds.
type fpKey struct {
	rule puzzles.Rule
	name string
	when func(puzzles.Puzzle) bool // if on other grids the rule is better spelled out
}

// fpRules is in the order of a link. A rule that it lacks is spelled out.
var fpRules = []fpKey{
	// With other regions than the usual boxes, programs disagree on what this key means.
	{rule: "position", name: "disjointgroups", when: func(p puzzles.Puzzle) bool { return !p.IsJigsaw() && hasUsualBoxes(p) }},
	{rule: "even", name: "even"},
	{rule: "odd", name: "odd"},
	{rule: houseRule, name: "extraregion"},
	{rule: cageRule, name: "killercage"},
	{rule: "anti-knight", name: "antiknight"},
	{rule: "thermometer", name: "thermometer"},
}

func hasFPKey(p puzzles.Puzzle, r puzzles.Rule) bool {
	return slices.ContainsFunc(fpRules, func(k fpKey) bool { return k.rule == r && (k.when == nil || k.when(p)) })
}

const baseSentence = "Each row, column and outlined region holds every digit once."

// releasedSentences are fixed, since links that have them are about. Later
// rules are told in the words of their declarations.
var releasedSentences = []ruleSentence{
	{"even", "A grey square holds an even digit."},
	{"odd", "A grey circle holds an odd digit."},
	{"diagonal", "No digit repeats along a marked diagonal."},
	{"position", "No digit repeats among cells at the same place in their boxes."},
	{houseRule, "No digit repeats in a shaded region."},
	{cageRule, "The digits in a cage differ and add up to its number."},
}

type ruleSentence struct {
	rule puzzles.Rule
	text string
}

// stockRuleset tells the rules that a link shows, for a puzzle with no notes.
func stockRuleset(shows func(puzzles.Rule) bool) []string {
	all := slices.Clone(releasedSentences)
	for _, k := range fpRules {
		if !slices.ContainsFunc(all, func(s ruleSentence) bool { return s.rule == k.rule }) {
			all = append(all, ruleSentence{k.rule, k.rule.Sentence()})
		}
	}
	lines := []string{baseSentence}
	for _, s := range all {
		if shows(s.rule) {
			lines = append(lines, s.text)
		}
	}
	return lines
}

// isStockRuleset is true for a text that says only what the rules themselves do.
func isStockRuleset(ruleset string) bool {
	stock, lines := stockRuleset(func(puzzles.Rule) bool { return true }), strings.Split(ruleset, "\n")
	return lines[0] == baseSentence && !slices.ContainsFunc(lines, func(line string) bool { return !slices.Contains(stock, line) })
}
