package solver

import (
	"fmt"
	"slices"
	"strings"

	"oddoku/internal/english"
	"oddoku/puzzles"
	"oddoku/solver/internal/edit"
)

// Change replaces a clue. An empty From adds one, and an empty To drops one.
type Change struct{ From, To Clue }

func publicChange(c edit.Change) Change {
	return Change{From: publicClue(c.From), To: publicClue(c.To)}
}

// internal converts a change to one of the clues of p.
func (c Change) internal(p puzzles.Puzzle) edit.Change {
	change := edit.Change{From: c.From.internal(), To: c.To.internal()}
	if !c.To.fromARule() || c.To.packed != "" {
		return change
	}
	// The caller wrote To, so it does not say which cells it stands on. All that it
	// can do is to give the clue From a new sum.
	change.To.Of = puzzles.Clue{}
	if clues := edit.RuleClues(p); c.To.Sum != 0 && c.From.fromARule() && c.From.index < len(clues) {
		change.To.Of = clues[c.From.index].Clone()
		change.To.Of.Value = c.To.Sum
	}
	return change
}

// String is a phrase such as "r4c3 = 5 instead of 4".
func (c Change) String() string {
	from, to := c.From, c.To
	switch {
	case to.Digit != 0 && from.isEmpty():
		return fmt.Sprintf("%s = %s", to.Cell, to)
	case to.Digit != 0:
		return fmt.Sprintf("%s = %s instead of %s", to.Cell, to, from)
	case from.fromARule() || to.fromARule():
		return c.ruleWords()
	case from.isEmpty():
		return fmt.Sprintf("marking %s %s", to.Cell, to)
	case !to.isEmpty():
		return fmt.Sprintf("%s %s instead of %s", to.Cell, to, from)
	case from.Digit != 0:
		return fmt.Sprintf("dropping the %s in %s", from, from.Cell)
	default:
		return fmt.Sprintf("dropping the %s mark on %s", from, from.Cell)
	}
}

// ruleWords is [Change.String] for a clue that is neither a given nor a parity mark.
func (c Change) ruleWords() string {
	from, to := c.From.unpack(), c.To.unpack()
	switch {
	case c.From.isEmpty():
		return "adding " + indefinite(to.Name())
	case c.To.isEmpty():
		return "dropping " + from.Name()
	case from.Rule != to.Rule:
		return fmt.Sprintf("%s instead of the %s", indefinite(to.Name()), from.Rule.Noun())
	case from.Rule.NumberNoun() == "letter":
		return fmt.Sprintf("%s instead of the %s", indefinite(to.Name()), from.Label(puzzles.MaxSize))
	case !slices.Equal(from.Cells, to.Cells):
		return "turning " + from.Name() + " round"
	case from.Rule.NumberNoun() == "sum":
		return fmt.Sprintf("a sum of %d instead of %d at %s", to.Value, from.Value, c.To.Cell)
	default:
		return fmt.Sprintf("%s instead of %s at %s", to, from, c.To.Cell)
	}
}

// indefinite turns "the black dot between …" into "a black dot between …".
func indefinite(name string) string {
	return english.WithArticle(strings.TrimPrefix(name, "the "))
}
