package verdict

import (
	"fmt"
	"slices"
	"strings"

	"oddoku/puzzles"
	"oddoku/solver"
	"oddoku/tui/internal/prose"
)

// This file advises someone who is copying a puzzle. A repair or an added clue makes
// a puzzle, but only their source can say whether it is the one that they wanted.

// typingAdvice is for clues that are far from having one solution.
func (e explainer) typingAdvice() prose.Section {
	p := e.puzzle
	var howToType, howToAsk prose.Section
	if len(p.Clues)+len(p.Cages) == 0 {
		const keys = "`.` skips a cell, `enter` the rest of a row. `r` adds dots, cages and lines."
		howToType = prose.Section{prose.Advice(e.t, keys)}
	}
	if p.Givens.Filled()+len(p.AllClues()) > 0 {
		keys := "Press `v` for the true candidates, or `a` to add " + e.kindPhrase() + " that helps."
		howToAsk = prose.Section{prose.Advice(e.t, keys)}
	}
	return prose.Join(howToType, e.negativeRuleAdvice(), howToAsk)
}

// missingClueAdvice is for clues with a few solutions. If those that were typed are
// right, a forgotten one must touch a cell in which the solutions differ.
func (e explainer) missingClueAdvice() prose.Section {
	if !e.setUp {
		return nil
	}
	where := "compare with your source."
	if e.showsOpenCells() {
		where = "compare the cells that show small digits with your source."
	}
	advice := prose.Section{e.t.Text.Line("Copying? Then a clue is missing: " + where)}
	return append(advice, e.negativeRuleAdvice()...)
}

// negativeRuleAdvice reminds of the rule that all dots or letters are given. It has
// nothing to draw, and so is easily overlooked.
func (e explainer) negativeRuleAdvice() prose.Section {
	if !e.mayLackNegativeRule {
		return nil
	}
	return prose.Section{prose.Advice(e.t, "Are all dots or letters given? Then press `r` and type all.")}
}

func mayLackNegativeRule(p puzzles.Puzzle) bool {
	isOnEdge := func(c puzzles.Clue) bool { return c.Rule.Shape() == puzzles.OnEdge }
	return slices.ContainsFunc(p.Clues, isOnEdge) && len(p.BareEdges()) == 0
}

// suspectsAdvice lists the clues to compare with the source, where the conflict is too
// large to name them and the list is short enough to help.
func (e explainer) suspectsAdvice() prose.Section {
	const mostSuspects = 24
	suspects := e.suspects()
	if len(e.Conflict) <= mostNamed || len(suspects) < 2 || len(suspects) > mostSuspects {
		return nil
	}
	var names []string
	for _, clue := range suspects {
		names = append(names, nameInList(e.puzzle, clue))
	}
	lead := fmt.Sprintf("A typo would be in one of these %d. Compare them with your source: ", len(names))
	return prose.Section{{e.t.Text.Span(lead), e.t.Strong.Span(strings.Join(names, ", ") + ".")}}
}

// suspects returns, in reading order, each clue whose change alone would give the puzzle
// solutions. It returns none if some repair gives just one, and so stands out by itself.
// Many repairs with no such favourite are how a typo looks beside a forgotten clue.
func (f *finding) suspects() (clues []solver.Clue) {
	for i, repair := range f.Repairs {
		changesOneClue := len(repair.Changes) == 1
		if f.takesBack(i) && !changesOneClue {
			continue
		}
		if repair.Unique || !changesOneClue {
			return nil
		}
		if change := repair.Changes[0]; !addsClue(change) && !slices.Contains(clues, change.From) {
			clues = append(clues, change.From)
		}
	}
	slices.SortStableFunc(clues, func(a, b solver.Clue) int { return a.Cell.Compare(b.Cell) })
	return clues
}

// slipAdvice is for clues that neither one slip (a skipped or doubled key) nor a few
// typos explain. There may have been two slips, each shifting the cells after it.
func (e explainer) slipAdvice() prose.Section {
	const mostTypos = 2 // more changes than this are likelier to come from a shift
	if len(e.Repairs) > 0 {
		if best := e.Repairs[0]; best.Slip != "" || len(best.Changes) <= mostTypos {
			return nil
		}
	}
	typedCells := e.puzzle.Givens.Filled() + e.puzzle.Marks.Filled()
	if typedCells < e.puzzle.Size() {
		return nil
	}
	const advice = "Skipped or doubled a key? In set-up, press `i` to insert a cell or `d` to delete one."
	return prose.Section{prose.Advice(e.t, advice)}
}
