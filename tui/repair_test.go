package tui

import (
	"strings"
	"testing"
)

// mistyped has r9c3 = 3 for 5, which several different repairs mend.
func mistyped() string { return strings.Replace(mipWise, "8.57", "8.37", 1) }

func TestRivalRepairsAreListedTogether(t *testing.T) {
	d := launch(t, emptyLine(9)).typeIn(mistyped())
	d.shows("No solution", "repairs each give one solution", "Compare them with your source", "r9c3 = 5 instead of 3", "lit clues cannot all hold")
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
	launch(t, emptyLine(9)).typeIn(paper[:21]+paper[22:]).shows("No solution", "inserting a skipped blank").typeIn("a").hasClues(paper)
	launch(t, emptyLine(9)).typeIn(paper[:21]+paper[22:55]+paper[56:]).shows("No solution", "i inserts a cell and d deletes one")
}

func TestTakingAMarkOffIsSaid(t *testing.T) {
	d := launch(t, mipWise).typeIn("<tab>.o").shows("Odd mark taken off r1c2. u undoes")
	d.typeIn("u").hasClues(mipWise).typeIn("e").hides("taken off")
	launch(t, mipWise).typeIn("e").hides("taken off").typeIn("e").shows("Even mark taken off r1c1")
}
