package tui

import (
	"strings"
	"testing"

	"oddoku/tui/internal/palette"
	"oddoku/tui/internal/part"
)

func TestACommandOfTheOtherModeSwitchesToIt(t *testing.T) {
	d := launch(t, mipWise).typeIn(":recent").shows("Commands", "recent boards R")
	d.typeIn("<esc><ctrl+p>title<enter>").shows("Title")
	equal(t, "the mode after a command of set-up", d.mode(), part.SetUp)
	d.typeIn("<esc>:fill in all").shows("switch to play and run").typeIn("<enter>")
	equal(t, "the candidates being pencilled in play", d.mode() == part.Play && d.game().Pencil.Filled() > 0, true)
	d.typeIn("<tab>g:fill in all<enter>").shows("Put the tool down first")
}

func TestACommandThatFailsChangesNoMode(t *testing.T) {
	launch(t, mipWise).byName("apply the repair").shows("no repair on offer", "PLAY")
	launch(t, emptyLine(4)).byName("rub out all colours").shows("none to rub out", "SET UP")
}

func TestEverydayWordsFindTheirCommand(t *testing.T) {
	for word, want := range map[string]string{
		"check": "check for mistakes", "mistake": "check for mistakes", "errors": "check for mistakes",
		"restart": "restart this puzzle", "reset": "restart this puzzle", "start over": "restart this puzzle",
		"new game": "new game", "difficulty": "new game", "level": "new game", "print": "print",
		"stuck": "hint", "answer": "solve", "exit": "quit", "load": "open a file", "share": "copy",
		"thermo": "add a rule", "kropki": "add a rule", "practice": "practise a technique",
	} {
		launch(t, mipWise).typeIn(":" + word).shows("▸ " + want)
	}
	launch(t, mipWise).byName("print").shows("PDF to print", "Paper")
}

func TestTheListOfCommandsOpensOnWhatFitsTheMoment(t *testing.T) {
	launch(t, mipWise).typeIn(":").shows("▸ hint").hides("relaxation")
	launch(t, mipWise).typeIn("4:").shows("▸ check for mistakes")
	launch(t, mipWise).typeIn("S").typeIn(":").shows("▸ next puzzle")
	launch(t, mistyped()).typeIn(":").shows("▸ apply the repair")
	launch(t, emptyLine(9)).typeIn(":").shows("▸ add a rule")
	launch(t, emptyLine(9)).typeIn(mipWise).typeIn(":").shows("▸ switch between set-up and play")
}

func TestKeysThatOnlyMoveOrTypeAreNoCommands(t *testing.T) {
	for _, scrap := range []string{"finish painting", "put a digit", "scroll", "diagonally"} {
		launch(t, mipWise).typeIn(":" + scrap).shows("Nothing matches")
	}
}

func TestACommandWithNoKeyIsListedAndRuns(t *testing.T) {
	d := launch(t, mipWise).resize(120, 160)
	runs := 0
	d.commands = append(d.commands, part.TheWindow.Keyless(part.AnyMode, "ring the bell", func() { runs++ }))
	d.typeIn("?").shows("search all commands", "ring the bell").typeIn("<esc>:bell<enter>")
	equal(t, "the number of runs", runs, 1)
}

func TestTheFirstScreenOfHelpHasWhatMostPeopleNeed(t *testing.T) {
	launch(t, mipWise).typeIn("?").shows(
		"put a digit", "u undo", "H hint", "v check", "S show the solution",
		"e o mark a cell", "N new game", "q quit", "Scroll down")
	launch(t, emptyLine(9)).typeIn("c?").shows("Drawing clues", "select the cell")
}

// The first screen of the help is written out, so it could drift from the commands.
func TestEveryKeyOnTheFirstScreenOfHelpIsBound(t *testing.T) {
	commands := launch(t).commands
	several := map[string][]string{
		"arrows": {"up", "down", "left", "right"},
		"1-9":    strings.Split("123456789", ""),
	}
	for _, group := range palette.Basics() {
		for _, row := range group.Rows {
			for keycap := range strings.FieldsSeq(row.Keys) {
				names, isSeveral := several[keycap]
				if !isSeveral {
					names = []string{keycap}
				}
				for _, name := range names {
					if _, found := part.Find(commands, group.Mode, name); !found {
						t.Errorf("under %q the help has %q for %q, want a key that is bound",
							group.Heading, name, row.Does)
					}
				}
			}
		}
	}
}

func TestTheHelpLineLeadsToCheckingAndToEveryCommand(t *testing.T) {
	for _, d := range []*driver{launch(t, mipWise), launch(t, emptyLine(9))} {
		d.shows("H hint", "v check", ": menu", "? help")
	}
}

func TestNoKeyIsLeftInItsBackquotes(t *testing.T) {
	d := launch(t, mipWise).resize(120, 160).typeIn("?").hides("`").typeIn("<esc>")
	for _, menu := range []string{":", "<tab>r"} {
		d.resize(80, 24).typeIn(menu)
		for range len(d.commands) {
			if frame := d.typeIn("<down>").frame(); strings.Contains(frame, "`") {
				t.Fatalf("a key is not drawn as one:\n%s", frame)
			}
		}
		d.typeIn("<esc>")
	}
}

func TestNoKeyMeansTwoThings(t *testing.T) {
	taken := map[string]part.Mode{}
	for _, c := range launch(t).commands {
		for _, name := range c.Keys() {
			if taken[name]&c.Modes != 0 {
				t.Errorf("%s is bound twice in one mode", name)
			}
			taken[name] |= c.Modes
		}
	}
}

// A row may wrap anywhere, even inside a word, so the help is read without its spaces.
func TestHelpListsEveryCommand(t *testing.T) {
	d := launch(t)
	d.resize(100, 3*len(d.commands)).typeIn("?").hides("↑↓ scroll")
	help := strings.ReplaceAll(d.prose(), " ", "")
	for _, c := range d.commands {
		row := c.Help().Key + " " + strings.ReplaceAll(c.Help().Desc, "`", "")
		if c.Help().Key == "" {
			row = c.Name
		}
		if !strings.Contains(help, strings.ReplaceAll(row, " ", "")) {
			t.Errorf("the help lacks %q", row)
		}
	}
}

func TestHelpNamesTheOtherKeys(t *testing.T) {
	launch(t).resize(100, 100).typeIn("?").shows("also f1", "also ctrl+z", "also ctrl+c")
}

func TestHelpOpensOverAPager(t *testing.T) {
	launch(t).typeIn("m?").shows("Keys").typeIn("?").shows("Keys").typeIn("<esc>").shows("The model")
	launch(t).typeIn("I?<esc>").shows("About this puzzle")
}
