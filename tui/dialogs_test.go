package tui

import (
	"os"
	"strings"
	"testing"

	"oddoku/puzzles/collection"
)

func TestOnlyODKCarriesProgress(t *testing.T) {
	classic := strings.NewReplacer("e", ".", "o", ".").Replace(mipWise)
	fresh := launch(t, classic)
	solved := launch(t, classic).typeIn("S")
	for row, label := range []string{"SudokuPad link", "f-puzzles link", "One line", "Drawn grid", "SadMan .sdk"} {
		choose := "y" + strings.Repeat("j", row+1) + "<enter>"
		fresh.typeIn(choose).shows("Copied")
		solved.typeIn(choose).shows("Copied")
		equal(t, label, solved.clipboard, fresh.clipboard)
	}
	solved.typeIn("yj").shows("The clues only").typeIn("k<enter>")
	equal(t, "the .odk being the game", items(t, solved.clipboard)[0].Game.Equal(solved.game()), true)
}

func TestARefusedCopyAdvisesOnce(t *testing.T) {
	d := launch(t, fixture(t, "killer")).typeIn("yjjj<enter>")
	equal(t, "mentions of .odk", strings.Count(d.prose(), ".odk"), 1)
}

func TestANameMustNotPromiseAnotherFormat(t *testing.T) {
	t.Chdir(t.TempDir())
	launch(t).typeIn("Wx.PDF<enter>").shows("not .pdf", "use Export", "› x.PDF")
	launch(t).typeIn("mxx.mps<enter>").shows("End the name in .lp")
	written, err := os.ReadDir(".")
	equal(t, "the error", err, nil)
	equal(t, "files written", len(written), 0)
}

func TestAFailureKeepsWhatWasTyped(t *testing.T) {
	t.Chdir(t.TempDir())
	d := launch(t, small).typeIn("Wnew/x<enter>").shows("Cannot write", "› new/x.odk")
	if err := os.Mkdir("new", 0o700); err != nil {
		t.Fatal(err)
	}
	d.typeIn("<enter>").shows("Saved")
	d = launch(t).typeIn("<ctrl+o>new/x.odd<enter>").shows("Not opened", "› new/x.odd")
	d.typeIn("<backspace>k<enter>").hasClues(small).hides("Not opened")
}

func TestOpenTakesABuiltInName(t *testing.T) {
	t.Chdir(t.TempDir())
	launch(t, small).typeIn("<ctrl+o>" + collection.Default + "<enter>").hasClues(mipWise)
}

func TestTabMovesBetweenTitleAndAuthor(t *testing.T) {
	d := launch(t, small).typeIn("<tab>T").shows("The author comes next").
		typeIn("One<tab>Ann<tab>").shows("› One")
	d.typeIn("<enter><enter>").shows("One by Ann")
}

func TestUnfinishedRegionsAreExplainedOnce(t *testing.T) {
	for _, key := range []string{"S", "H", "m"} {
		d := launch(t, fixture(t, "jigsaw")).typeIn("<tab>g0<esc>" + key).shows("Finish the regions first")
		equal(t, "the advice after "+key, strings.Count(d.prose(), "paints them"), 1)
	}
}
