package tui

import (
	"slices"
	"strings"
	"testing"

	"github.com/charmbracelet/x/ansi"

	"oddoku/puzzles"
	"oddoku/puzzles/format"
)

func TestRivalRepairsAreListedTogether(t *testing.T) {
	d := launch(t, emptyLine(9)).typeIn(mistyped())
	d.shows("No solution", "repairs each give one solution", "Compare them with your source",
		"r9c3 = 5 instead of 3", "lit clues cannot all hold")
	d.shows("That was the last cell").hides("starts play").hides("Skipped")
	launch(t, emptyLine(9)).typeIn(mipWise).shows("That was the last cell", "starts play")
}

func TestTheChosenRepairIsMarkedInAnyWindow(t *testing.T) {
	for _, size := range [][2]int{{80, 24}, {80, 16}, {40, 24}} {
		d := launch(t, emptyLine(9)).resize(size[0], size[1]).typeIn(mistyped()).typeIn("l")
		equal(t, "there being rivals", len(d.verdict.Rivals()) > 1, true)
		for _, i := range d.verdict.Rivals() {
			d.shows("▸ " + d.verdict.Report().Repairs[i].Summary()).typeIn("]")
		}
	}
}

func TestASkippedKeyIsNamedAndMended(t *testing.T) {
	const paper = "53..7....6..195....98....6.8...6...34..8.3..17...2...6.6....28....419..5....8..79"
	launch(t, emptyLine(9)).typeIn(paper[:21]+paper[22:]).shows("No solution", "inserting a skipped blank").
		typeIn("a").hasClues(paper)
	launch(t, emptyLine(9)).typeIn(paper[:21]+paper[22:55]+paper[56:]).
		shows("No solution", "i to insert a cell or d to delete one")
}

func TestTakingAMarkOffIsSaid(t *testing.T) {
	d := launch(t, mipWise).typeIn("<tab>.o").shows("Odd mark taken off r1c2. u undoes")
	d.typeIn("u").hasClues(mipWise).typeIn("e").hides("taken off")
	launch(t, mipWise).typeIn("e").hides("Took").typeIn("e").shows("Took your even guess off r1c1")
}

func TestTheRepairThatTakesBackTheLastEditComesFirst(t *testing.T) {
	lettered := "rules: negative-xv\nxv: V r1c1 r1c2\ngrid:\n" + padded("14", 9)
	const removeTheV = "<tab>rxv sum<enter><delete><esc>"
	for name, test := range map[string]struct{ puzzle, keys, offer string }{
		"an added given":    {mipWise, "<tab>2", "dropping the 2 in r1c1"},
		"a changed given":   {mipWise, "<tab>kll3", "r9c3 = 5 instead of 3"},
		"a changed mark":    {mipWise, "<tab>.e", "r1c2 odd instead of even"},
		"a puzzle half in":  {padded("5", 9), "<tab>.5", "dropping the 5 in r1c2"},
		"a removed V":       {lettered, removeTheV, "adding a V between r1c1 and r1c2"},
		"a rule":            {mipWise, "<tab>rknight<enter>", "taking back the change of rules"},
		"an impossible one": {padded("1", 4), "<tab>ranti-king<enter>", "taking back the change of rules"},
	} {
		t.Run(name, func(t *testing.T) {
			d := launch(t, test.puzzle).typeIn(test.keys).shows("No solution", "This came with your last edit")
			offered, _ := d.verdict.Offered()
			equal(t, "the first repair", offered.Summary(), test.offer)
			d.typeIn("a").hasClues(test.puzzle)
		})
	}
	launch(t, mistyped()).typeIn("<tab>3").shows("No solution").hides("last edit")
}

func TestARepairOfSeveralChangesIsAListWithAHangingIndent(t *testing.T) {
	d := launch(t, "difference: r1c1 r1c2\ndifference: r4c1 r4c2\ngrid:\n2413132431424231").resize(60, 24)
	var rows []string
	for _, row := range d.page().Text {
		rows = append(rows, strings.TrimRight(ansi.Strip(d.theme.Render(row...)), " "))
	}
	const want = "▸ a black dot between r1c1 and r1c2\n  instead of the white dot\n" +
		"+ a black dot between r4c1 and r4c2\n  instead"
	if panel := strings.Join(rows, "\n"); !strings.Contains(panel, want) {
		t.Errorf("the panel lacks\n%s\nin\n%s", want, panel)
	}
}

func TestABareEdgeOfAConflictIsNamedAndMarked(t *testing.T) {
	d := launch(t, "rules: negative-xv\ngrid:\n"+padded("14", 9)).
		shows("no X or V between r1c1 and r1c2", "dding a V between r1c1 and r1c2")
	equal(t, "the edges that are marked", strings.Count(d.frame(), "∅"), 1)
	d.typeIn("<tab>a").hides("No solution").shows("1 XV sum")
}

func TestAClueThatSaysNothingIsReportedUntilItIsDismissed(t *testing.T) {
	const warning = "The double arrow at r1c1 says nothing"
	launch(t, "double-arrow: r1c1 r1c2\ngrid:\n"+emptyLine(4)).shows(warning).typeIn("<esc>").hides(warning)
	launch(t, emptyLine(4)).typeIn("rdouble arrow<enter> l<enter>").shows(warning).typeIn("u").hides(warning)
}

// fullKropkiLessADot is a 4×4 with one given and every dot but the black one between r1c1 and r1c2.
func fullKropkiLessADot(t *testing.T) string {
	t.Helper()
	p := items(t, "rules: non-consecutive, negative-ratio\ngrid: 2413132431424231")[0].Game.Puzzle
	for _, edge := range p.BareEdges()[1:] {
		holds := func(c puzzles.Clue) bool { return p.Holds(c, p.Givens) }
		if at := slices.IndexFunc(edge.Missing, holds); at >= 0 {
			p.Add(edge.Missing[at])
		}
	}
	p.Rules = 0
	clear(p.Givens.Values()[1:])
	text, err := format.Text(puzzles.NewGame(p), format.ODK)
	if err != nil {
		t.Fatal(err)
	}
	return text
}

func TestARuleThatBringsAnOlderSlipToLightDoesNotHideItsRepair(t *testing.T) {
	d := launch(t, fullKropkiLessADot(t)).resize(100, 40).typeIn("<tab>rfull kropki<enter>")
	d.shows("No solution", "▸ taking back the change of rules", "○ adding a black dot between r1c1 and r1c2")
	d.typeIn("]a").shows("One solution", "Non-consecutive, All black dots given")
}

func TestATypoBesideAForgottenClueIsAmongTheSuspects(t *testing.T) {
	// It has 8 for the 3 in r4c4, and lacks the even mark on r5c8.
	const typed = "3.1oo.2...429o....o.o.e.1oo..o8....6.o.e.o...1....4o..oe3.o.e.e....e586...4.eo5.7"
	d := launch(t, emptyLine(9)).typeIn(typed).shows("No solution", "A typo would be in one of these", "r4c4 8")
	d.typeIn("<home><down><down><down>...3").
		shows("7 solutions", "cells that show small digits with your source")
	open := d.verdict.Report().Undetermined
	equal(t, "r5c8 being open", slices.Contains(open, puzzles.Cell{Row: 4, Col: 7}), true)
}

func TestSomeoneCopyingIsToldThatAClueIsMissing(t *testing.T) {
	launch(t, "123434..2...4...").
		typeIn("<tab>").shows("Copying? Then a clue is missing", "Clue on offer").hides("all dots")
	launch(t, "difference: r1c1 r1c2\ngrid: "+emptyLine(9)).
		typeIn("<tab>").shows("Are all dots or letters given?").
		typeIn("rall<enter>").shows("All dots given: on")
}
