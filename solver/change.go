package solver

import (
	"fmt"
	"slices"
	"strings"

	"oddoku/internal/english"
	"oddoku/puzzles"
)

// Change replaces a clue. An empty From adds one, and an empty To drops one.
type Change struct{ From, To Clue }

// String is a phrase such as "r4c3 = 5 instead of 4".
func (c Change) String() string {
	from, to := c.From, c.To
	switch {
	case to.Digit != 0 && from.isEmpty():
		return fmt.Sprintf("%s = %s", to.Cell, to)
	case to.Digit != 0:
		return fmt.Sprintf("%s = %s instead of %s", to.Cell, to, from)
	case from.changesModel() || to.changesModel():
		return c.ofRule()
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

func (c Change) ofRule() string {
	switch from, to := c.From.unpack(), c.To.unpack(); {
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

// Repair is a set of changes after which a puzzle can be solved.
type Repair struct {
	Changes []Change
	Unique  bool // the repaired puzzle has exactly one solution
	// Slip is a phrase such as "inserting a skipped blank at r5c4", if the changes
	// undo one slip in typing. They are then in reading order.
	Slip string

	telling []Change // that set it apart from the other repairs of its report
}

// mostTold is the most changes that are all named.
const mostTold = 4

// Summary is [Repair.String] without the outcome. A long repair is abbreviated,
// in words that tell it from the others of its report.
func (r Repair) Summary() string {
	if r.Slip != "" {
		return r.Slip
	}
	var phrases []string
	spare := mostTold - 1 - len(r.telling)
	for _, change := range r.Changes {
		if len(r.Changes) <= mostTold || slices.Contains(r.telling, change) {
			phrases = append(phrases, change.String())
		} else if spare > 0 {
			phrases = append(phrases, change.String())
			spare--
		}
	}
	if more := len(r.Changes) - len(phrases); more == 1 {
		phrases = append(phrases, "1 more change")
	} else if more > 1 {
		phrases = append(phrases, fmt.Sprintf("%d more changes", more))
	}
	return listed(phrases)
}

// listed joins phrases as "a, b and c".
func listed(phrases []string) string {
	if last := len(phrases) - 1; last > 0 {
		return strings.Join(phrases[:last], ", ") + " and " + phrases[last]
	}
	return strings.Join(phrases, "")
}

// String is a sentence such as "r4c3 = 5 instead of 4 gives one solution".
func (r Repair) String() string {
	ending := "s"
	if r.Slip == "" && len(r.Changes) > 1 {
		ending = ""
	}
	if r.Unique {
		return r.Summary() + " give" + ending + " one solution"
	}
	return r.Summary() + " leave" + ending + " several solutions"
}

// tellApart makes each long repair name a change that each other one lacks.
func tellApart(repairs []Repair) {
	for i := range repairs {
		r := &repairs[i]
		for _, other := range repairs {
			if len(r.Changes) <= mostTold || len(other.Changes) != len(r.Changes) {
				continue
			}
			lacks := func(c Change) bool { return !slices.Contains(other.Changes, c) }
			if at := slices.IndexFunc(r.Changes, lacks); at >= 0 && !slices.ContainsFunc(r.telling, lacks) {
				r.telling = append(r.telling, r.Changes[at])
			}
		}
	}
}

// Apply returns a repaired copy of the puzzle that the repair was found for.
func (r Repair) Apply(p puzzles.Puzzle) puzzles.Puzzle {
	p = p.Clone()
	for _, change := range r.Changes {
		from, to := change.From, change.To
		if from.Digit != 0 || to.Digit != 0 {
			p.Givens.Set(to.Cell, to.Digit)
		}
		if from.Mark != puzzles.Unmarked || to.Mark != puzzles.Unmarked {
			p.Marks.Set(to.Cell, to.Mark)
		}
	}
	if slices.ContainsFunc(r.Changes, func(c Change) bool { return c.From.changesModel() || c.To.changesModel() }) {
		marks := p.Marks
		p.SetClues(r.applyTo(unmarked(p).AllClues()))
		p.Marks = marks
	}
	return p
}

func (r Repair) applyTo(clues []puzzles.Clue) []puzzles.Clue {
	for _, change := range r.Changes {
		switch from, to := change.From, change.To; {
		case from.IsBareEdge(), from.changesModel() && from.index >= len(clues):
		case from.changesModel() && to.packed != "":
			clues[from.index] = to.unpack()
		case from.changesModel() && to.Sum != 0:
			clues[from.index].Value = to.Sum
		case from.changesModel():
			clues[from.index].Rule = ""
		case to.packed != "":
			clues = append(clues, to.unpack())
		}
	}
	return slices.DeleteFunc(clues, func(c puzzles.Clue) bool { return c.Rule == "" })
}
