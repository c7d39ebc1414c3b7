package tui

import (
	"slices"
	"testing"

	tea "charm.land/bubbletea/v2"

	"oddoku/puzzles"
)

func TestCopyHintAndSolveInOneBurst(t *testing.T) {
	d := launch(t, emptyLine(9)).shows("SET UP").typeIn(mipWise + "HS")
	equal(t, "the grid", d.digits(), mipSolved)
	d.hasClues(mipWise).shows("PLAY", "This is the only solution", "729 binaries · 366 constraints")
	d.typeIn("u")
	equal(t, "entries after undo", d.game().Entries.Filled(), 0)
	d.typeIn("<ctrl+r>")
	equal(t, "the grid after redo", d.digits(), mipSolved)
}

func TestMendingSkippedAndDoubledKeys(t *testing.T) {
	launch(t, emptyLine(4)).typeIn("1e<backspace><backspace>2o").hasClues("2o..............")
	launch(t, emptyLine(4)).typeIn("13e<left><left>i2").hasClues("123e............")
	launch(t, emptyLine(4)).typeIn("1223klld").hasClues("123.............")
	launch(t, emptyLine(4)).typeIn("e<left>4<left>0").hasClues(emptyLine(4))
	launch(t, emptyLine(4)).typeIn("e<left>e7").hasClues(emptyLine(4)).shows("7 is too large")
}

func TestPlayCannotChangeAClue(t *testing.T) {
	for _, attempt := range []string{"<left>1", "<left> ", "<left>e", "lo", "le", "l.", "r", "c", "i", "a"} {
		d := launch(t, mipWise).typeIn(attempt).hasClues(mipWise).shows("tab switches to set-up")
		equal(t, "progress after "+attempt, d.game().Started(), false)
	}
}

func TestNumbersAboveNineAreTypedFigureByFigure(t *testing.T) {
	d := launchEmpty(t, 16).typeIn("161<enter>2101<backspace>17")
	got := d.puzzle().Givens.Values()[:7]
	want := []puzzles.Digit{16, 1, 2, 10, 1, 7, 0}
	if !slices.Equal(got, want) {
		t.Fatalf("the first row starts %v, want %v", got, want)
	}
	d.typeIn("<tab>17").shows("17 is too large").typeIn("1j")
	equal(t, "the entry that a move ended", d.game().Entries.At(puzzles.Cell{Col: 6}), 1)
}

func TestPencilMarksToggleFillAndFollowEntries(t *testing.T) {
	d := launch(t, mipWise).typeIn("p2353").shows("pencilled 2 5").typeIn("pFf").shows("pencilled 2 3 5 7")
	d.typeIn("l").shows("pencilled 1 3 5 7").typeIn("h3l").shows("pencilled 1 5 7")
	d.typeIn("uuu").shows("r1c1 pencilled 2 5")
}

func TestFinishStopsTheTimer(t *testing.T) {
	d := launch(t, "."+mipSolved[1:])
	d.send(secondMsg{}, secondMsg{})
	d.typeIn("5").hides("Finished").typeIn("3").send(secondMsg{})
	d.shows("Finished in 0:02").typeIn("t").hides("0:02")
}

func TestAClickMovesTheCursorOrSwitchesModeAtAnySize(t *testing.T) {
	for _, size := range [][2]int{{80, 24}, {120, 40}, {50, 16}, {200, 60}} {
		d := launch(t, mipWise).resize(size[0], size[1])
		d.send(tea.MouseClickMsg(d.pointAt(5, 7)))
		d.shows("r5c7 even")
		clickHeader := func(x int) *driver {
			d.send(tea.MouseClickMsg{X: x, Y: d.otherTab().Min.Y, Button: tea.MouseLeft})
			return d
		}
		clickHeader(d.otherTab().Min.X).shows("SET UP")
		clickHeader(d.otherTab().Min.X - 2).shows("SET UP")
		clickHeader(d.otherTab().Max.X - 1).shows("PLAY")
		clickHeader(d.otherTab().Max.X + 2).shows("PLAY")
	}
}

func TestADragSelectsTheCellsOfACage(t *testing.T) {
	d := launch(t, emptyLine(4)).typeIn("c")
	d.send(tea.MouseClickMsg(d.pointAt(2, 2)), tea.MouseMotionMsg(d.pointAt(2, 3)))
	d.typeIn("5<enter>").hasClues("cage: 5 r2c2 r2c3\ngrid:\n" + emptyLine(4))
}

func TestSettingRulesByKeyboard(t *testing.T) {
	t.Run("jigsaw", func(t *testing.T) {
		d := launch(t).typeIn("n<left><left><left><left><enter>").shows("No boxes fit a 5×5 grid")
		d.typeIn("<left><down> <enter>1112").shows("Regions unfinished", "1:-1").hides("No solution")
		d.typeIn("S").shows("region 1 has 3 of 4 cells")
		d.typeIn("1222334334<left><shift+right><shift+right><esc>")
		d.hasClues("regions:\n1112\n1222\n3343\n3444\ngrid:\n" + emptyLine(4))
	})
	t.Run("named rules", func(t *testing.T) {
		d := launch(t, emptyLine(6)).typeIn("rwindoku<enter>").shows("Four-square needs a 9×9 grid, not 6×6")
		d.typeIn("<esc>rsudoku x<enter>").hasClues("rules: diagonal\ngrid:\n" + emptyLine(6))
		d.typeIn("u").hasClues(emptyLine(6))
	})
	t.Run("magic square", func(t *testing.T) {
		d := launch(t, emptyLine(9)).
			typeIn("jlrmagic<enter>  ").hasClues("magic: r2c2 diagonals\ngrid:\n" + emptyLine(9))
		d.typeIn("hh ").shows("does not fit")
	})
	t.Run("cages", func(t *testing.T) {
		d := launch(t, emptyLine(9)).typeIn("c l 18<enter>").shows("between 3 and 17, not 18")
		d.typeIn("12<enter><shift+down><shift+right>20<enter>").
			hasClues("cage: 12 r1c1 r1c2\ncage: 20 r1c3 r2c3 r2c4\ngrid:\n" + emptyLine(9))
		d.typeIn("h<delete>h9<enter>").hasClues("cage: 9 r1c1 r1c2\ngrid:\n" + emptyLine(9))
	})
	t.Run("houses", func(t *testing.T) {
		d := launch(t, emptyLine(4)).
			typeIn("x jjll <enter>").hasClues("house: r1c1 r3c3\ngrid:\n" + emptyLine(4))
		d.typeIn(" h h j l <enter>").shows("only 4 different digits").
			typeIn("<esc>kl<delete>").hasClues(emptyLine(4))
	})
}

func TestSettingAntiKnightAndAThermometer(t *testing.T) {
	d := launch(t, emptyLine(6)).typeIn("rknight<enter>rthermo<enter>").shows("THERMOMETER").
		typeIn(" l3<enter><esc>")
	want := items(t, emptyLine(6))[0].Game.Puzzle
	want.Add(puzzles.Clue{Rule: "anti-knight"})
	want.Add(puzzles.Clue{Rule: "thermometer", Cells: []puzzles.Cell{{}, {Col: 1}, {Row: 1, Col: 2}}})
	equal(t, "the puzzle being set", d.shows("1 thermometer", "r2c3 thermometer").puzzle().Equal(want), true)
	d.typeIn("1").shows("No solution").typeIn("uu").hides("1 thermometer")
}
