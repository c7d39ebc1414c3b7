package format

import (
	"fmt"
	"slices"
	"strings"

	"oddoku/puzzles"
)

// A stub is what an editor keeps where a setter began a clue and did not finish it:
// a line of one cell, a bulb with no line, or a place for a number with none in it.
// It says nothing and cannot be a clue here, so the readers leave it out. It may
// stand for a rule that is told only in words, so they also warn of it.

// stubWarnings returns the one warning for the rules of some stubs, or none.
func stubWarnings(rules []puzzles.Rule) []string {
	if len(rules) == 0 {
		return nil
	}
	var nouns []string
	for _, rule := range distinct(rules) {
		nouns = append(nouns, rule.Noun())
	}
	const words = "the puzzle has clues with no line or no number (%s), which say nothing and were left out"
	return []string{fmt.Sprintf(words, strings.Join(nouns, ", "))}
}

// fpStubs lists the rules that have stubs in an f-puzzles document that has been read.
func fpStubs(keys fpKeys, size int) (rules []puzzles.Rule) {
	for _, k := range fpRules {
		var entries []fpEntry
		isList := keys[k.name] != nil && unmarshalFP(keys[k.name], k.name, &entries) == nil
		isStub := func(entry fpEntry) bool { return k.isStub(entry, size) }
		if isList && slices.ContainsFunc(k.joinBulbs(entries), isStub) {
			rules = append(rules, k.rule)
		}
	}
	return rules
}

func (k fpKey) isStub(entry fpEntry, size int) bool {
	switch k.rule.Shape() {
	case puzzles.OnLine, puzzles.OnArrow:
		return !slices.ContainsFunc(entry.Lines, isDrawnOut)
	case puzzles.OnGroup: // such a cage holds a title or a light in the fog
		return false
	default:
		return k.saysNothing(entry, size)
	}
}

func isDrawnOut[Place string | int](line []Place) bool { return len(line) > 1 }

// smStubs lists the rules that have stubs among Sudoku Maker's constraints.
func smStubs(constraints []smConstraint, size int) (rules []puzzles.Rule) {
	for _, c := range constraints {
		rule := c.rule(size)
		isDot := func(line []int) bool { return !isDrawnOut(line) }
		isBareBulb := func(arrow smArrow) bool { return !slices.ContainsFunc(arrow.Arrows, isDrawnOut) }
		isBlank := func(clue smClue) bool { return clue.saysNothing(rule) }
		hasStub := slices.ContainsFunc(slices.Concat(c.Lines, c.Thermometers), isDot) ||
			slices.ContainsFunc(c.BulbsWithArrows, isBareBulb) ||
			slices.ContainsFunc(c.Clues, isBlank)
		if hasStub && rule != "" {
			rules = append(rules, rule)
		}
	}
	return rules
}
