package sudokumaker

import (
	"cmp"
	"encoding/json"
	"fmt"
	"slices"

	"oddoku/puzzles"
	"oddoku/puzzles/format/internal/rules"
	"oddoku/puzzles/format/internal/setter"
)

// constraint has the fields of every type that is read. Each type uses a few of them.
type constraint struct {
	Type          constraintType
	SolverIgnored bool

	// Where the clues are.
	Regions         []int // for each cell, from 0, or -1 for none
	Cells           []int
	Lines           [][]int
	Thermometers    [][]int
	Cages, Clues    []clue
	BulbsWithArrows []arrow
	Areas           []json.RawMessage

	// The options of lines.
	Slow               bool
	MinDifference      *int
	Groups             []puzzles.Digits
	SingleRegionTotals bool

	// The options of dots and of X and V: see negative.go.
	Negative                    []int
	OverrideNegativeRatios      bool
	OverrideNegativeDifferences bool
}

// clue is a cage, or a clue on an edge, on a corner or in the margin.
type clue struct {
	Value                   *setter.Number
	Cells                   []int
	Digits                  []setter.Number
	Edge, Corner, OuterCell int
	Diagonal                int // 1 rises to the right, and -1 falls
}

// arrow is a bulb and its lines, each of which starts in the bulb.
type arrow struct {
	BulbCells []int
	Arrows    [][]int
}

// parseConstraint reads a constraint of a type. A field that is not known may change
// the rule, so it is noted as unsupported, as an unknown type is.
func parseConstraint(t constraintType, data json.RawMessage, extras *setter.Extras) (constraint, error) {
	c := constraint{Type: t}
	if _, isRead := ruleOfType[t]; !isRead {
		extras.NoteUnknown(t.describe(cmp.Or(refusedTypes[t], "an unknown constraint")))
		return c, nil
	}
	object, err := setter.Unmarshal(data, &c)
	if err != nil {
		return c, fmt.Errorf("in type %d, %w", t, err)
	}
	for _, key := range object.InUse() {
		if !slices.Contains(t.fields(), key) && !slices.Contains(commonFields, key) {
			extras.NoteUnknown(fmt.Sprintf("%.24q in type %d", key, t))
		}
	}
	return c, nil
}

// describe adds the type's number to some words about it.
func (t constraintType) describe(what string) string { return fmt.Sprintf("%s (type %d)", what, t) }

func ofType(all []constraint, t constraintType) []constraint {
	return slices.DeleteFunc(slices.Clone(all), func(c constraint) bool { return c.Type != t })
}

// rule returns the constraint's rule on a grid of some size, or "" if it stands for no one rule.
func (c constraint) rule(size int) puzzles.Rule {
	switch {
	case c.Slow:
		return "slow-thermometer"
	case c.Type == digitGroupsType:
		return ruleOfGroups(c.Groups, size)
	default:
		return ruleOfType[c.Type]
	}
}

// valueOr returns the clue's number, or the usual one if it shows none.
func (s clue) valueOr(usual int) int {
	if s.Value == nil {
		return usual
	}
	return int(*s.Value)
}

// dropZeros takes out the clues in the margin that show 0. Only for a sandwich is that a number.
func (c *constraint) dropZeros() {
	switch c.Type {
	case littleKillerType, xSumType, skyscraperType, numberedRoomsType:
		c.Clues = slices.DeleteFunc(c.Clues, func(s clue) bool { return s.valueOr(0) == 0 })
	}
}

// saysNothing is true for a place for a number that has none in it.
func (s clue) saysNothing(rule puzzles.Rule) bool {
	if rule.ListsDigits() {
		return len(s.Digits) == 0
	}
	return s.Value == nil && rules.IsInMargin(rule)
}

// hasUnfinishedClue reports whether the setter only began some clue of the constraint,
// whose rule is given: see [setter.Extras.NoteUnfinished].
func (c constraint) hasUnfinishedClue(rule puzzles.Rule) bool {
	isDot := func(line []int) bool { return !setter.IsLine(line) }
	isBareBulb := func(a arrow) bool { return !slices.ContainsFunc(a.Arrows, setter.IsLine) }
	isBlank := func(s clue) bool { return s.saysNothing(rule) }
	return slices.ContainsFunc(slices.Concat(c.Lines, c.Thermometers), isDot) ||
		slices.ContainsFunc(c.BulbsWithArrows, isBareBulb) ||
		slices.ContainsFunc(c.Clues, isBlank)
}
