package tui

import (
	"image/color"
	"strings"
	"testing"

	tea "charm.land/bubbletea/v2"
	"github.com/charmbracelet/colorprofile"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
)

func TestAKeyActsOnTheWholeSelectionInOneStep(t *testing.T) {
	d := launch(t, mipWise).typeIn("p3<shift+right><shift+right>").shows("3 selected")
	equal(t, "cells marked when one had it", d.typeIn("3").game().Pencil.Filled(), 3)
	equal(t, "cells marked when all had it", d.typeIn("3").game().Pencil.Filled(), 0)
	equal(t, "cells marked after one undo", d.typeIn("u").game().Pencil.Filled(), 3)
	equal(t, "parity marks beside a clue's", d.typeIn("e").game().EntryMarks.Filled(), 2)
	equal(t, "entries", d.typeIn("p7").digits()[:4], "777.")
	equal(t, "entries when all had it", d.typeIn("7").digits()[:4], "....")
	equal(t, "progress after clearing", d.typeIn(" ").game().Started(), false)
	equal(t, "entries after a plain move", d.typeIn("<right>8").hides("selected").digits()[:4], "...8")
}

func TestTheMouseSelects(t *testing.T) {
	d := launch(t, mipWise)
	from, to := d.pointAt(1, 4), d.pointAt(1, 8)
	d.send(tea.MouseClickMsg(from), tea.MouseMotionMsg(to), tea.MouseReleaseMsg(to))
	adding := d.shows("5 selected").pointAt(1, 5)
	adding.Mod = tea.ModCtrl
	d.send(tea.MouseClickMsg(adding))
	equal(t, "the row", d.typeIn("2").digits()[:9], "...2.4629")
	d.typeIn("<esc>").hides("selected")
}

func TestCornerNotesComeBackAndAreNoMistake(t *testing.T) {
	launch(t, mipWise).typeIn("P27").shows("noted 2 7").typeIn("HH").shows("Hint").hides("Mistake")
	d := launch(t, mipWise).typeIn("P27Pll2hh").shows("noted 7").relaunch()
	d.typeIn("ll hh").shows("noted 2 7")
	d.typeIn("3").hides("noted").typeIn(" ").shows("noted 2 7")
	d.typeIn("P3PS").hides("noted").typeIn(" ").shows("noted 3")
}

func TestPartialMarksGetTheRealHintAndStayAsTheyAre(t *testing.T) {
	for _, marks := range []string{"p2", "p3", "p27", "fp3"} {
		d := launch(t, mipWise).typeIn(marks)
		written := d.game().Pencil.At(puzzles.Cell{})
		d.typeIn("HH").shows("Hidden single").hides("pencil marks").typeIn("H").shows("r1c5 is 7")
		equal(t, "the marks after "+marks, d.game().Pencil.At(puzzles.Cell{}), written&^puzzles.DigitsOf(7))
	}
}

func TestAnEntryThatWasBuiltOnAMissingMarkIsTracedToIt(t *testing.T) {
	launch(t, mipWise).typeIn("p27p2HH").
		shows("The 2 in r1c1 is wrong", "It came from your pencil marks in r1c1")
	launch(t, mipWise).typeIn("f2HH").shows("The 2 in r1c1 is wrong").hides("pencil marks")
}

func TestNotesAndMarksAreToldApart(t *testing.T) {
	for charset, want := range map[canvas.Charset]string{canvas.Unicode: "²⁵₃₇", canvas.ASCII: "25'37"} {
		d := launch(t, mipWise).on(colorprofile.ASCII, color.Black, charset).typeIn("P25p37")
		equal(t, want+" showing", strings.Contains(d.frame(), want), true)
	}
	frame := launch(t, mipWise).typeIn("fP235").frame()
	equal(t, "a full cell showing", strings.Contains(frame, "²³⁵") && strings.Contains(frame, "₂₃₅₇"), true)
}

func TestColoursHaveSignsAndAreSaved(t *testing.T) {
	d := launch(t, mipWise).byName("colour cells").shows("1 red", "1-6 colour").hides("1-9 digit").
		typeIn("<shift+right>39<esc><esc>j").relaunch()
	equal(t, "coloured cells", d.game().Colours.Filled(), 2)
	d.on(colorprofile.ASCII, color.Black, canvas.Unicode).typeIn("k").shows("r1c2 is green")
	equal(t, "the sign showing", strings.Contains(d.frame(), "g│"), true)
	equal(t, "coloured cells after clearing one", d.typeIn(" ").game().Colours.Filled(), 1)
	equal(t, "coloured cells after undoing", d.typeIn("uu").game().Colours.Filled(), 0)
}

func TestAPickedDigitLightsItsMarksAndNotes(t *testing.T) {
	for _, written := range []string{"p2j", "P2j"} {
		d := launch(t, mipWise).typeIn(written + "<esc>")
		row := func() string { return strings.Split(d.View().Content, "\n")[d.pointAt(1, 1).Y] }
		plain := row()
		d.byName("highlight a digit").typeIn("2").shows("2 is lit")
		equal(t, "the row changing", row() != plain, true)
		equal(t, "entries", d.game().Entries.Filled(), 0)
		d.typeIn("<esc>")
		equal(t, "the row after Esc", row(), plain)
	}
}

func TestTheTabNamesWhatDigitsWrite(t *testing.T) {
	launch(t, mipWise).typeIn("p").shows("PENCIL").typeIn("P").shows("NOTES").byName("color").shows("COLOUR").
		typeIn("<esc>").shows("PLAY")
}

func TestEvenAndOddInPlayAreGuessesUntilTheyAreMadeClues(t *testing.T) {
	d := launch(t, mipWise).typeIn("o").
		shows("Marked r1c1 odd as your guess, not a clue", "Press a to make it a clue").hasClues(mipWise)
	d.typeIn("lle").shows("make all 2 clues").typeIn("hh").shows("You guess odd", "Press a")
	d.typeIn("a").shows("Added 2 clues", "PLAY").hasClues("ooe" + mipWise[3:])
	equal(t, "the guesses that are left", d.game().EntryMarks.Filled(), 0)
	equal(t, "the guesses after undo", d.typeIn("u").hasClues(mipWise).game().EntryMarks.Filled(), 2)
}
