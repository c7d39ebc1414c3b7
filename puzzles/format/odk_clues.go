package format

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"oddoku/puzzles"
)

// version1Rules are all that version 1 can hold, in the order that it writes them.
var version1Rules = []puzzles.Rule{
	"even", "odd", "diagonal", "position", "four-square", "four-pyramids", "three-magic", "house", "cage", "magic",
}

// versionFor returns the lowest version that has all of some rules.
func versionFor(rules []puzzles.Rule) int {
	if slices.ContainsFunc(rules, func(r puzzles.Rule) bool { return !slices.Contains(version1Rules, r) }) {
		return odkVersion
	}
	return 1
}

// isMark is true for the rules that are written in the grid, as e and o.
func isMark(r puzzles.Rule) bool {
	return string(r) == puzzles.Even.String() || string(r) == puzzles.Odd.String()
}

// isClueKey is true for a rule that has a line for each clue.
func isClueKey(key string) bool {
	r := puzzles.Rule(key)
	return r.Shape() != 0 && r.Shape() != puzzles.OnGrid && !isMark(r)
}

// clueKeys picks the rules that have a line for each clue, in the order of a file.
func clueKeys(rules []puzzles.Rule) (keys []puzzles.Rule) {
	if len(rules) == 0 {
		return nil // a batch of plain puzzles would feel the rest
	}
	for _, r := range slices.Concat(version1Rules, rules) {
		if slices.Contains(rules, r) && isClueKey(string(r)) && !slices.Contains(keys, r) {
			keys = append(keys, r)
		}
	}
	return keys
}

// clueText is what follows the key: "15 r1c1 r1c2", or for a square "r3c2 diagonals".
func clueText(c puzzles.Clue, size int) string {
	if c.Rule.Shape() == puzzles.OnSquare {
		return strings.TrimSpace(c.First().String() + " " + c.Label(size))
	}
	words := []string{c.Label(size)}
	for _, cell := range c.Cells {
		words = append(words, cell.String())
	}
	return strings.TrimSpace(strings.Join(words, " "))
}

// parseClue is the inverse of clueText. It leaves the cells to [puzzles.Puzzle.CheckClue].
func parseClue(r puzzles.Rule, words []string, size int) (puzzles.Clue, error) {
	if r.Shape() == puzzles.OnSquare {
		return parseSquare(r, words, size)
	}
	label := ""
	if len(words) > 0 && r.NumberNoun() != "" {
		if _, notCell := puzzles.ParseCell(words[0]); notCell != nil {
			label, words = words[0], words[1:]
		}
	}
	number, notNumber := strconv.Atoi(label)
	if notNumber == nil {
		label = strconv.Itoa(number)
	}
	c, err := r.At(size).WithLabel(label, size)
	switch {
	case err != nil && notNumber != nil && r.Shape() == puzzles.OnGroup:
		return c, fmt.Errorf(`%s starts with its %s, as in "%s: 15 r1c1 r1c2"; one with no %[2]s is a "house:"`,
			withArticle(r.Noun()), r.NumberNoun(), r)
	case err != nil:
		return c, err
	}
	c.Cells, err = parseCellNames(words)
	return c, err
}

func parseSquare(r puzzles.Rule, words []string, size int) (puzzles.Clue, error) {
	if len(words) > 0 {
		corner, notCell := puzzles.ParseCell(words[0])
		if c, err := r.At(size, corner).WithLabel(strings.Join(words[1:], " "), size); err == nil {
			return c, notCell
		}
	}
	var examples []string
	for _, c := range r.At(size, puzzles.Cell{Row: 2, Col: 1}).Variants(size) {
		examples = append(examples, fmt.Sprintf(`"%s: %s"`, r, clueText(c, size)))
	}
	return puzzles.Clue{}, fmt.Errorf("write %s as %s", withArticle(r.Noun()), strings.Join(examples, " or "))
}

func parseCellNames(names []string) ([]puzzles.Cell, error) {
	cells := make([]puzzles.Cell, len(names))
	for i, name := range names {
		var err error
		if cells[i], err = puzzles.ParseCell(name); err != nil {
			return nil, err
		}
	}
	return cells, nil
}

func withArticle(noun string) string {
	if strings.ContainsAny(noun[:1], "aeiouX") {
		return "an " + noun
	}
	return "a " + noun
}
