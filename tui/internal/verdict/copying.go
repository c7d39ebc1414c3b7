package verdict

import (
	"fmt"
	"slices"
	"strings"

	"oddoku/puzzles"
	"oddoku/solver"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/prose"
	"oddoku/tui/internal/theme"
)

// This file advises someone who is copying a puzzle. A repair or an added clue makes
// a puzzle, but only their source can say whether it is the one that they wanted.

func (v *Verdict) typingAdvice(t *theme.Theme) prose.Section {
	p := v.screen.Puzzle()
	var keys, asking prose.Section
	if len(p.Clues)+len(p.Cages) == 0 {
		keys = prose.Section{prose.Advice(t, "`.` skips a cell, `enter` the rest of a row. `r` adds dots, cages and lines.")}
	}
	if p.Givens.Filled()+len(p.AllClues()) > 0 {
		asking = prose.Section{prose.Advice(t, "Press `v` for the true candidates, or `a` to add "+v.kindPhrase()+" that helps.")}
	}
	return prose.Join(keys, negativeRuleAdvice(t, p), asking)
}

// copyingAdvice is for clues with a few solutions. If those that were typed are
// right, a forgotten one must touch a cell in which the solutions differ.
func (v *Verdict) copyingAdvice(t *theme.Theme) prose.Section {
	if !v.screen.Board().SetUp {
		return nil
	}
	where := "compare with your source."
	if v.clues.lightsOpenCells() {
		where = "compare the cells that show small digits with your source."
	}
	return append(prose.Section{t.Text.Line("Copying? Then a clue is missing: " + where)}, negativeRuleAdvice(t, v.screen.Puzzle())...)
}

// negativeRuleAdvice is for dots or letters without a negative rule, which has nothing to draw and is easily overlooked.
func negativeRuleAdvice(t *theme.Theme, p puzzles.Puzzle) prose.Section {
	onEdge := func(c puzzles.Clue) bool { return c.Rule.Shape() == puzzles.OnEdge }
	if !slices.ContainsFunc(p.Clues, onEdge) || len(p.BareEdges()) > 0 {
		return nil
	}
	return prose.Section{prose.Advice(t, "Are all dots or letters given? Then press `r` and type all.")}
}

// suspectsAdvice names each clue whose change alone would do, where no such change
// gives one solution and so stands out. That is how a typo looks beside a forgotten clue.
func (v *Verdict) suspectsAdvice(t *theme.Theme) prose.Section {
	const mostSuspects = 24
	var suspects []solver.Clue
	for i, repair := range v.clues.Repairs {
		if takesBack := i == 0 && v.clues.cause != nil; takesBack && len(repair.Changes) != 1 {
			continue
		}
		if repair.Unique || len(repair.Changes) != 1 {
			return nil
		}
		if from := repair.Changes[0].From; from.String() != "" && !slices.Contains(suspects, from) {
			suspects = append(suspects, from)
		}
	}
	if len(v.clues.Conflict) <= mostNamed || len(suspects) < 2 || len(suspects) > mostSuspects {
		return nil // the conflict names them, or a list would not help
	}
	slices.SortStableFunc(suspects, func(a, b solver.Clue) int { return a.Cell.Compare(b.Cell) })
	var names []string
	for _, clue := range suspects {
		names = append(names, v.nameOf(clue))
	}
	lead := fmt.Sprintf("A typo would be in one of these %d. Compare them with your source: ", len(names))
	return prose.Section{canvas.Line{t.Text.Span(lead), t.Strong.Span(strings.Join(names, ", ") + ".")}}
}

// slipAdvice is for clues that no slip or few changes explain: there may have been two slips.
func (v *Verdict) slipAdvice(t *theme.Theme) prose.Section {
	const mostTypos = 2 // more changes than this are likelier to come from a shift
	if repairs := v.clues.Repairs; len(repairs) > 0 && (repairs[0].Slip != "" || len(repairs[0].Changes) <= mostTypos) {
		return nil
	}
	if p := v.screen.Puzzle(); p.Givens.Filled()+p.Marks.Filled() < p.Size() { // little was typed key by key
		return nil
	}
	return prose.Section{prose.Advice(t, "Skipped or doubled a key? In set-up, press `i` to insert a cell or `d` to delete one.")}
}
