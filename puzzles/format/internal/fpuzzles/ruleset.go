package fpuzzles

import (
	"slices"
	"strings"

	"oddoku/puzzles"
	"oddoku/puzzles/format/internal/rules"
)

// The "ruleset" of a document is the text that the player reads. For a puzzle with no
// notes, a link gets a stock text with a sentence for each rule. When the link is read,
// those sentences must not turn into notes.

const baseSentence = "Each row, column and outlined region holds every digit once."

type ruleSentence struct {
	rule puzzles.Rule
	text string
}

// releasedSentences must never change, since links that were written with them are
// still in use. Later rules are told in the words of their declarations.
var releasedSentences = []ruleSentence{
	{rule: "even", text: "A grey square holds an even digit."},
	{rule: "odd", text: "A grey circle holds an odd digit."},
	{rule: "diagonal", text: "No digit repeats along a marked diagonal."},
	{rule: rules.Position, text: "No digit repeats among cells at the same place in their boxes."},
	{rule: rules.House, text: "No digit repeats in a shaded region."},
	{rule: rules.Cage, text: "The digits in a cage differ and add up to its number."},
}

// sentence tells the rule, and which drawings it is about.
func (k key) sentence() string {
	if k.style.legend == "" {
		return k.rule.Sentence()
	}
	return k.style.legend + ": " + k.rule.Sentence()
}

// stockRuleset returns the lines that tell the rules which a link shows.
func stockRuleset(shows func(puzzles.Rule) bool) []string {
	all := slices.Clone(releasedSentences)
	for _, k := range keys {
		if !slices.ContainsFunc(all, func(s ruleSentence) bool { return s.rule == k.rule }) {
			all = append(all, ruleSentence{rule: k.rule, text: k.sentence()})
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
	stock := stockRuleset(func(puzzles.Rule) bool { return true })
	isOwn := func(line string) bool { return !slices.Contains(stock, line) }
	lines := strings.Split(ruleset, "\n")
	return lines[0] == baseSentence && !slices.ContainsFunc(lines, isOwn)
}

// needsWords is true for a rule that no key names alone: it is only drawn, or shares its key.
func (k key) needsWords() bool { return k.home == inDrawing || k.rule == rules.DisjointGroups }

// rulesetFor returns the words of a link. A rule that needs them is told
// even where the setter has words of their own.
func rulesetFor(notes string, shows func(puzzles.Rule) bool) string {
	if notes == "" {
		return strings.Join(stockRuleset(shows), "\n")
	}
	for _, k := range keys {
		if k.needsWords() && shows(k.rule) {
			notes += "\n" + k.sentence()
		}
	}
	return notes
}

// notesIn is the inverse of rulesetFor.
func notesIn(ruleset string, inUse []puzzles.Rule) string {
	if isStockRuleset(ruleset) {
		return ""
	}
	for _, k := range slices.Backward(keys) {
		if k.needsWords() && slices.Contains(inUse, k.rule) {
			ruleset = strings.TrimSuffix(ruleset, "\n"+k.sentence())
		}
	}
	return ruleset
}
