package cli

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"oddoku/cli/internal/flags"
	"oddoku/puzzles"
	"oddoku/solver"
)

// This file has --size and --rules, which the commands new and generate take.

// jigsawWord is in --rules, though irregular regions are not a declared rule.
const jigsawWord = "jigsaw"

// nicknames are the words of --rules that stand for other declared rules, or for none.
func nicknames() map[string][]puzzles.Rule {
	return map[string][]puzzles.Rule{
		"classic":  nil,
		"even-odd": {"even", "odd"},
		"killer":   {"cage"},
		"kropki":   {"difference", "ratio"},
		"x":        {"diagonal"},
		"windoku":  {"four-square"},
	}
}

// ruleWords lists what --rules takes, in alphabetical order. Even and odd come only as a pair.
func ruleWords() []string {
	words := append(slices.Collect(maps.Keys(nicknames())), jigsawWord)
	parities := nicknames()["even-odd"]
	for _, rule := range puzzles.Declared() {
		if !slices.Contains(parities, rule) {
			words = append(words, string(rule))
		}
	}
	slices.Sort(words)
	return words
}

// rulesHelp lists those words in an indented paragraph. A general word wrapper would
// break the lines at their hyphens.
func rulesHelp() string {
	const width = 78
	lines := []string{"Rules:"}
	line := " "
	for _, word := range ruleWords() {
		item := " " + word + ","
		if len(line)+len(item) > width {
			lines = append(lines, line)
			line = " "
		}
		line += item
	}
	lines = append(lines, strings.TrimSuffix(line, ","))
	return strings.Join(lines, "\n")
}

// addSizeAndRules adds the two flags. The words of --rules are for [withRules] to read.
func addSizeAndRules(cmd *cobra.Command, size *int, words *[]string, defaultWord string) {
	cmd.Flags().IntVar(size, "size", 9, "rows in the grid")
	cmd.Flags().StringSliceVar(words, "rules", []string{defaultWord}, "any of the rules above")
	flags.CompleteWith(cmd, "rules", ruleWords())
}

// withRules returns a request that also asks for the rules which some words name.
func withRules(r solver.Request, words []string) (solver.Request, error) {
	for _, word := range words {
		word = strings.ToLower(strings.TrimSpace(word))
		rules, isNickname := nicknames()[word]
		switch {
		case isNickname:
			r = r.With(rules...)
		case word == jigsawWord:
			r.Jigsaw = true
		case slices.Contains(ruleWords(), word):
			r = r.With(puzzles.Rule(word))
		default:
			return r, fmt.Errorf("oddoku has no rule %.40q: --rules takes %s", word, strings.Join(ruleWords(), ", "))
		}
	}
	return r, nil
}
