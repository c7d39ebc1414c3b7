package tui

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"oddoku/solver"
)

func TestResumingKeepsProgressAndUndo(t *testing.T) {
	d := launch(t, mipWise).typeIn("3lp57u")
	d.send(secondMsg{})
	before := d.game()
	d = d.relaunch().shows("0:01", "r1c2")
	equal(t, "the game being the same", d.game().Equal(before), true)
	equal(t, "progress after undoing it all", d.typeIn("uu").game().Started(), false)
}

func TestAPasteCanBeUndoneEvenAfterARestart(t *testing.T) {
	d := launch(t, mipWise).typeIn("3").paste(small).hasClues(small)
	d.typeIn("u").hasClues(mipWise).shows("your 3").typeIn("<ctrl+r>").hasClues(small)
	d.relaunch().hasClues(small).typeIn("u").hasClues(mipWise).shows("your 3")
}

func TestABadPasteLosesNothing(t *testing.T) {
	launch(t, mipWise).typeIn("3").paste("dear diary \x1b[2J").shows("Not opened", "your 3").hasClues(mipWise)
}

func TestARecentBoardComesBackWithItsProgress(t *testing.T) {
	d := launch(t, mipWise).typeIn("R").shows("your only board").typeIn("3n<enter>").hasClues(emptyLine(9))
	d.typeIn("R").shows("Recent boards · 1 of 1", "just now").
		typeIn("<enter>").hasClues(mipWise).shows("your 3")
}

func TestTypingFiltersAList(t *testing.T) {
	d := launch(t, mipWise, small).shows("1 of 2").typeIn("zebra<enter>").shows("Nothing matches")
	d.typeIn("<ctrl+u>4x4<enter>").hasClues(small).typeIn("L").shows("1 of 1")
	launch(t, small).typeIn("bmip wise<enter>").hasClues(mipWise)
}

func TestTheOpenDialogBrowsesOrTakesAPath(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := os.Mkdir("folder", 0o700); err != nil {
		t.Fatal(err)
	}
	writeFile(t, "folder/a.txt", "no puzzle here")
	writeFile(t, "folder/b.txt", small)
	launch(t).typeIn("<ctrl+o><enter>").shows("▸ a.txt", "b.txt").typeIn("<down><enter>").hasClues(small)
	launch(t).typeIn("<ctrl+o><enter><enter>").shows("Not opened").hasClues(mipWise)
	launch(t).typeIn("<ctrl+o>folder/b.txt<enter>").hasClues(small)
	launch(t).typeIn("<ctrl+o>gone.odk<enter>").shows("Not opened: gone.odk:")
	launch(t).paste("'folder/b.txt' ").hasClues(small)
}

func TestSaveAsksBeforeReplacingAnythingElse(t *testing.T) {
	t.Chdir(t.TempDir())
	open := func(name, text string) *driver {
		writeFile(t, name, text)
		return launchIn(t, t.TempDir(), solver.New(), Config{Items: items(t, text), Path: name})
	}
	own := "grid:\n" + small + "\n"

	d := open("own.odk", own).typeIn("jll1")
	equal(t, "the file before a save", readFile(t, "own.odk"), own)
	d.typeIn("<ctrl+s>").shows("Saved")
	equal(t, "the saved game being the board", items(t, readFile(t, "own.odk"))[0].Game.Equal(d.game()), true)

	writeFile(t, "own.odk", "changed elsewhere")
	d.typeIn("<ctrl+s>").shows("own.odk already exists").typeIn("<esc>")
	equal(t, "the file after declining", readFile(t, "own.odk"), "changed elsewhere")
	d.typeIn("<ctrl+s>j<enter>").shows("Saved")

	open("foreign.txt", small).typeIn("<ctrl+s>").shows("foreign.odk").typeIn("<enter>").shows("Saved")
	equal(t, "the foreign file", readFile(t, "foreign.txt"), small)

	writeFile(t, "many.odk", own+"===\n"+own)
	launch(t).paste("many.odk").typeIn("<enter><ctrl+s>many<enter>").shows("many.odk already exists")
	launch(t).typeIn("Wnowhere/x<enter>").shows("Cannot write nowhere/x.odk")
}

func TestTheBoardCanBeCopiedAndExported(t *testing.T) {
	t.Chdir(t.TempDir())
	d := launch(t, mipWise).typeIn("yjjj<enter>")
	equal(t, "the clipboard", d.clipboard, mipWise)
	launch(t, small).paste(d.typeIn("yj<enter>").clipboard).hasClues(mipWise).hides("as imported")
	d.typeIn("y<end><enter>").shows("Copy it as .odk")

	d.typeIn("X<enter>j <enter><enter>Xj<enter><enter>picture<enter>")
	equal(t, "the start of the PDF", readFile(t, "puzzle.pdf")[:4], "%PDF")
	equal(t, "the SVG having its element", strings.Contains(readFile(t, "picture.svg"), "<svg"), true)
}

func TestAnImportThatMayHaveLostCluesIsWarnedOf(t *testing.T) {
	imported := items(t, "notes: Knights may not repeat.\ngrid:\n"+small)
	imported[0].Imported = true
	launchIn(t, t.TempDir(), solver.New(), Config{Items: imported}).
		shows("has several solutions", "Knights may not repeat.")

	imported = items(t, mipWise)
	imported[0].Imported = true
	imported[0].Solution = items(t, emptyLine(9))[0].Game.Puzzle.Givens
	launchIn(t, t.TempDir(), solver.New(), Config{Items: imported}).
		shows("another solution than the one it came with")
}

func TestPlayGoesOnWhenAutosaveFails(t *testing.T) {
	blocker := filepath.Join(t.TempDir(), "state")
	writeFile(t, blocker, "")
	d := launchIn(t, filepath.Join(blocker, "boards"), solver.New(), Config{}).
		typeIn("3").shows("Autosave failed", "your 3")
	if err := os.Remove(blocker); err != nil {
		t.Fatal(err)
	}
	d.typeIn("l5").hides("Autosave failed").relaunch().shows("your 5")
}

func TestTextFromAFileStaysText(t *testing.T) {
	hostile := items(t, mipWise)
	hostile[0].Game.Puzzle.Title = "a\x1b]0;b\a\u202e\u009bc"
	d := launchIn(t, t.TempDir(), solver.New(), Config{Items: hostile, Warnings: []string{"d\x1b[2Je"}})
	d.shows("a]0;bc", "d[2Je")
}
