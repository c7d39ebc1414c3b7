package tui

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"oddoku/solver"
)

// launchUnsavable starts the screen with a file where its folder of boards should be.
func launchUnsavable(t *testing.T) *driver {
	t.Helper()
	t.Chdir(t.TempDir())
	blocked := filepath.Join(t.TempDir(), "boards")
	writeFile(t, blocked, "")
	return launchIn(t, blocked, solver.New(), Config{Items: items(t, mipWise)})
}

func (d *driver) hasQuit(want bool) *driver {
	d.t.Helper()
	if d.quitted != want {
		d.t.Fatalf("having quit is %t, want %t:\n%s", d.quitted, want, d.frame())
	}
	return d
}

func TestQuittingAsksOnlyIfEditsWouldBeLost(t *testing.T) {
	launch(t, mipWise).typeIn("3q").hasQuit(true)
	launchUnsavable(t).typeIn("llq").hasQuit(true)
	launchUnsavable(t).typeIn("3Wkept<enter>q").hasQuit(true)
	for _, keys := range []string{"3q", "3<ctrl+c>", "3Wkept<enter>l5q"} {
		launchUnsavable(t).typeIn(keys).
			hasQuit(false).shows("This board is not saved", "Save to a file", "Copy the board")
	}
}

func TestEachWayOutOfAFailedSave(t *testing.T) {
	launchUnsavable(t).typeIn("3q<enter>rescued<enter>").hasQuit(true)
	equal(t, "the entry in the file", items(t, readFile(t, "rescued.odk"))[0].Game.Entries.Values()[0], 3)

	d := launchUnsavable(t).typeIn("3qj<enter>").hasQuit(false).shows("Copied")
	equal(t, "the entry in the clipboard", items(t, d.clipboard)[0].Game.Entries.Values()[0], 3)

	d = launchUnsavable(t).typeIn("3qjj<enter>").hasQuit(false).shows("not saved")
	if err := os.Remove(d.dir); err != nil {
		t.Fatal(err)
	}
	equal(t, "the entry in the autosave", d.typeIn("jj<enter>").hasQuit(true).relaunch().digits()[:1], "3")

	launchUnsavable(t).typeIn("3qjjj<enter>").hasQuit(true)
	launchUnsavable(t).typeIn("3q").typeIn("<ctrl+c>").hasQuit(true)
	launchUnsavable(t).typeIn("3q<esc>").hasQuit(false).hides("not saved")
}

func TestAnEarlierBoardThatIsNotSavedIsAskedAboutToo(t *testing.T) {
	d := launchUnsavable(t).typeIn("3").paste(emptyLine(4)).
		typeIn("1q<enter>small<enter>").hasQuit(false).shows("not saved")
	d.typeIn("<enter>large<enter>").hasQuit(true)
	equal(t, "the earlier board being in its file", strings.Contains(readFile(t, "large.odk"), "entries:"), true)
}

func TestBoardsThatCannotBeSavedArePrintedAsOneFile(t *testing.T) {
	d := launchUnsavable(t).typeIn("3").paste(emptyLine(4)).typeIn("1")
	saveErr := d.end()
	var printed strings.Builder
	err := rescue(&printed, d.library.AtRisk(d.store.Unsaved()), saveErr)
	if saveErr == nil || !errors.Is(err, saveErr) {
		t.Fatalf("the error is %v, want it to give the cause, %v", err, saveErr)
	}
	launch(t).paste(printed.String()).shows("1 of 2")
}
