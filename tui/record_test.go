package tui

import (
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	tea "charm.land/bubbletea/v2"

	"oddoku/tui/internal/store"
)

func TestPauseHidesTheBoard(t *testing.T) {
	d := launch(t, mipWise).typeIn("f").wait(1).typeIn("Z").wait(5).shows("Paused", "0:01")
	_, below, _ := strings.Cut(d.frame(), "\n")
	equal(t, "a digit or a candidate showing", strings.ContainsAny(below, "123456789₁₂₃₄₅₆₇₈₉"), false)
	d.typeIn("3").wait(1).shows("0:02")
	equal(t, "the entries after the key that resumes", d.game().Entries.Filled(), 0)
}

func TestTheTimerFollowsTheFocus(t *testing.T) {
	d := launch(t, mipWise).wait(1).shows("0:01")
	d.send(tea.BlurMsg{})
	d.wait(5).send(tea.FocusMsg{})
	d.wait(1).shows("0:02").send(tea.BlurMsg{})
	d.typeIn("l").wait(1).shows("0:03")
}

func TestTheFinishCountsHelp(t *testing.T) {
	for before, want := range map[string]string{
		"":                 "No hint, check or solve.",
		"v":                "No hint, check or solve.",
		"H<esc>":           "With 1 hint.",
		"H<enter>u":        "With 1 hint.",
		"H<esc>H<esc>":     "With 2 hints.",
		"3vu":              "With 1 check.",
		"3wu":              "With 1 check.",
		"4Su":              "With 1 check.",
		"Su":               "With 1 solve.",
		"H<esc>SC3v<esc>u": "With 1 solve, 1 hint, 1 check.",
	} {
		t.Run(before, func(t *testing.T) {
			d := launch(t, twoLeft).wait(2)
			for _, press := range keys(before) {
				d.send(press)
				d.idle()
			}
			d.send(tea.MouseClickMsg(d.pointAt(1, 1)))
			d = d.relaunch().typeIn("3l5").shows("Finished", want)
			equal(t, "there being a best time", len(d.store.Bests()) == 1, strings.HasPrefix(want, "No"))
		})
	}
}

func TestACancelledHintIsFree(t *testing.T) {
	launch(t, twoLeft).typeIn("H<esc>").shows("Cancelled").typeIn("?<esc>3l5").shows("No hint, check or solve.")
}

func TestOnlyAnUnaidedFirstAttemptSetsABestTime(t *testing.T) {
	d := launch(t, twoLeft).wait(9).typeIn("3l5")
	d.paste(mipSolved[:79] + "..").wait(7).typeIn("kh6h3").shows("Finished in 0:07")
	d.paste(twoLeft).wait(1).typeIn("3l5").shows("Finished in 0:01") // known already
	d.paste(".5." + mipSolved[3:]).wait(30).typeIn("3C").wait(1).typeIn("ull2").shows("not of one attempt")
	d.paste("..." + mipSolved[3:]).wait(4).typeIn("3H").paste(small)
	d = d.relaunch().typeIn("R").shows("33% 0:04 1 hint", "done 0:07", "unaided easy 9×9 classic: 0:07.")
	d.typeIn("<esc>:best<enter>").shows("0:07 9×9 classic easy").hides("0:09")
}

func TestASaveWithoutARecordIsNotUnaided(t *testing.T) {
	d := launch(t, twoLeft).wait(3).typeIn("3l")
	equal(t, "the error of the save", d.end(), nil)
	paths, _ := filepath.Glob(filepath.Join(d.dir, "*.jsonl"))
	writeFile(t, paths[0], regexp.MustCompile(`,"record":\{[^}]*\}`).ReplaceAllString(readFile(t, paths[0]), ""))
	d = launchIn(t, d.dir, d.solver, Config{}).typeIn("5").shows("Finished in 0:03", "not recorded")
	equal(t, "the number of best times", len(store.New(d.dir).Bests()), 0)
}

func TestTheFinishOffersAnother(t *testing.T) {
	d := launch(t, "cage: 3 r1c1 r1c2\ngrid:\n.234341221434321").
		typeIn("1").shows("Press a for the next puzzle").typeIn("a")
	equal(t, "the new puzzle", d.puzzle().Title, "Easy 4×4 killer")
}

func TestASolvedPuzzleEndsOnSuccessAndOffersTheNext(t *testing.T) {
	const oneShort = ".234341221434321"
	for _, ending := range []string{"1", "HHH", "S", "1H", "1l"} {
		for _, size := range [][2]int{{80, 24}, {40, 20}} {
			d := launch(t, oneShort).resize(size[0], size[1]).typeIn("2 ").relaunch().resize(size[0], size[1]).
				typeIn(ending)
			d.shows("Press a for the next puzzle").hides("again").
				relaunch().shows("The puzzle is solved", "next puzzle")
		}
	}
}
