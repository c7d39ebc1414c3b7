package tui

import (
	"strings"
	"testing"
)

func TestThePanelSaysWhatTheCluesDemand(t *testing.T) {
	d := launch(t, withClues).resize(80, 24)
	d.shows("Anti-knight").shows("black dot").
		shows("One digit is").shows("Digits rise").hides("The first digit")
	d.typeIn("jjj").shows("The first digit").hides("Digits rise")
	d.typeIn("I").shows("◉════ Digits rise").shows("(n) A number in a circle")
}

func TestThePanelListsTheCombinationsOfASum(t *testing.T) {
	start := func(clue string) *driver { return launch(t, clue+"\ngrid:\n"+emptyLine(9)).resize(120, 40) }
	d := start("cage: 10 r1c1 r1c2 r1c3").shows("cage: 127 136 145 235")
	d.typeIn("j1k").shows("cage: 235").typeIn("u").typeIn("kp67").shows("cage: 127 136").hides("145")
	d.typeIn("679").shows("No set fits the cage")
	start("arrow: r1c1 r1c2 r1c3").typeIn("5").shows("arrow: 1+4=5 2+3=5").hides("=6")
	start("arrow: r3c3 r3c4 r4c5").typeIn("jjll4").shows("arrow: 1+3=4 2+2=4")
	start("cage: 45 r1c1 r1c2 r1c3 r1c4 r1c5 r1c6 r1c7 r1c8 r1c9").shows("cage: 123456789")
}

func TestFourMarginsFitBesideMarksAndThePanel(t *testing.T) {
	d := launch(t, withClues).resize(80, 24).typeIn("f")
	for _, text := range []string{"(20)", "(21)", "[3]", " 12\n", "₅₆₇₈₉"} {
		equal(t, text+" showing", strings.Contains(d.frame(), text), true)
	}
	equal(t, "the grid scrolling", d.page().Scrolls, false)
	equal(t, "the panel showing", d.page().HasPanel(), true)
}

func TestClashesAreNamed(t *testing.T) {
	launch(t, mipWise).typeIn("9").shows("Row 1 has 9 more than once")
	launch(t, mipWise).typeIn("l8").shows("r1c2 is marked odd but holds 8")
	launch(t, mipWise).typeIn("e3").shows("r1c1 is marked even but holds 3")
	launch(t, "cage: 5 r1c1 r1c2\ngrid:\n"+emptyLine(9)).typeIn("6").shows("cage's cells add up to 6, not 5")
	launch(t, "cage: 5 r1c1 r1c2\ngrid:\n"+emptyLine(9)).typeIn("1").hides("add up").
		typeIn("l2").shows("add up to 3, not 5")
}
