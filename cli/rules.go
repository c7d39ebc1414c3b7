package cli

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"oddoku/puzzles"
	"oddoku/solver"
)

// nicknames are the words of --rules that are not the name of a declared rule.
func nicknames() map[string][]puzzles.Rule {
	return map[string][]puzzles.Rule{
		"classic": nil, "even-odd": {"even", "odd"}, "killer": {"cage"}, "kropki": {"difference", "ratio"},
		"x": {"diagonal"}, "windoku": {"four-square"},
	}
}

// ruleWords lists what --rules takes.
func ruleWords() []string {
	words := append(slices.Collect(maps.Keys(nicknames())), "jigsaw")
	for _, rule := range puzzles.Declared() {
		if !slices.Contains(nicknames()["even-odd"], rule) {
			words = append(words, string(rule))
		}
	}
	slices.Sort(words)
	return words
}

// rulesHelp lists them within 80 columns.
func rulesHelp() string {
	lines := []string{"Rules:", " "}
	for _, word := range ruleWords() {
		if len(lines[len(lines)-1]+word) > 76 {
			lines = append(lines, " ")
		}
		lines[len(lines)-1] += " " + word + ","
	}
	return strings.TrimSuffix(strings.Join(lines, "\n"), ",")
}

// addRules adds --size and --rules, which [parseRules] reads.
func addRules(cmd *cobra.Command, size *int, names *[]string, initial string) {
	cmd.Flags().IntVar(size, "size", 9, "rows in the grid")
	cmd.Flags().StringSliceVar(names, "rules", []string{initial}, "any of the rules above")
	completeWith(cmd, "rules", ruleWords())
}

func parseRules(names []string, r *solver.Request) error {
	for _, name := range names {
		name = strings.ToLower(strings.TrimSpace(name))
		switch rules, isNickname := nicknames()[name]; {
		case isNickname:
			*r = r.With(rules...)
		case name == "jigsaw":
			r.Jigsaw = true
		case slices.Contains(ruleWords(), name):
			*r = r.With(puzzles.Rule(name))
		default:
			return fmt.Errorf("oddoku has no rule %.40q: --rules takes %s", name, strings.Join(ruleWords(), ", "))
		}
	}
	return nil
}
