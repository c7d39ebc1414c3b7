package edit

import (
	"slices"

	"oddoku/puzzles"
)

// Change replaces one clue by another. If From is NoClue it adds one, and if To is NoClue it drops one.
type Change struct{ From, To Clue }

// Equal reports whether two changes are the same.
func (c Change) Equal(other Change) bool { return c.From.Equal(other.From) && c.To.Equal(other.To) }

// Adding returns the change that adds a clue.
func Adding(clue Clue) Change { return Change{From: Clue{Cell: clue.Cell}, To: clue} }

// Dropping returns the change that drops a clue.
func Dropping(clue Clue) Change { return Change{From: clue, To: Clue{Cell: clue.Cell}} }

// Replacing returns the change of one clue into another. A bare edge has nothing
// to take away, so there the other is added.
func Replacing(from, to Clue) Change {
	if from.Kind() == BareEdge {
		from = Clue{Cell: from.Cell}
	}
	return Change{From: from, To: to}
}

// Apply returns a copy of p with some changes made to its clues.
func Apply(p puzzles.Puzzle, changes ...Change) puzzles.Puzzle {
	p = p.Clone()
	changesARule := false
	for _, change := range changes {
		from, to := change.From, change.To
		if from.Digit != 0 || to.Digit != 0 {
			p.Givens.Set(to.Cell, to.Digit)
		}
		if from.Mark != puzzles.Unmarked || to.Mark != puzzles.Unmarked {
			p.Marks.Set(to.Cell, to.Mark)
		}
		changesARule = changesARule || from.FromARule() || to.FromARule()
	}
	if changesARule {
		p = withRuleClues(p, changed(RuleClues(p), changes))
	}
	return p
}

// changed applies changes to a puzzle's [RuleClues]. A dropped clue is blanked first
// and deleted at the end, so that the indices of the others stay true meanwhile.
func changed(clues []puzzles.Clue, changes []Change) []puzzles.Clue {
	for _, change := range changes {
		from, to := change.From, change.To
		switch {
		case from.Kind() == RuleClue && from.Index < len(clues):
			clues[from.Index] = to.Of
		case !from.FromARule() && to.FromARule():
			clues = append(clues, to.Of)
		}
	}
	return slices.DeleteFunc(clues, func(c puzzles.Clue) bool { return c.Rule == "" })
}

// Lifted returns a copy of p in which some of its clues demand nothing. It has
// every solution that p has, which the searches for conflicts depend on.
//
// Dropping the clues would not ensure that. Under a negative rule, an edge that
// loses its dot gains a demand: its digits must not be what the dot said. So the
// clue of a rule stays, and is [puzzles.Clue.Muted]. In the same way, a bare edge
// is lifted by giving it a muted dot.
func Lifted(p puzzles.Puzzle, clues ...Clue) puzzles.Puzzle {
	var drops []Change
	var toMute []Clue
	for _, clue := range clues {
		if clue.FromARule() {
			toMute = append(toMute, clue)
		} else {
			drops = append(drops, Dropping(clue))
		}
	}
	p = Apply(p, drops...)
	if len(toMute) == 0 {
		return p
	}
	all := RuleClues(p)
	for _, clue := range toMute {
		if clue.Kind() == BareEdge {
			all = append(all, clue.Of.Muted())
		} else {
			all[clue.Index] = all[clue.Index].Muted()
		}
	}
	return withRuleClues(p, all)
}

// withRuleClues returns p with other [RuleClues], and the same parity marks.
func withRuleClues(p puzzles.Puzzle, clues []puzzles.Clue) puzzles.Puzzle {
	marks := p.Marks
	p.SetClues(clues)
	p.Marks = marks
	return p
}
