package tui

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	tea "charm.land/bubbletea/v2"
)

func TestArrowsFollowReadingOrderInSetUp(t *testing.T) {
	launch(t, emptyLine(9)).typeIn("53<right><right>7<right><right><right><right>6").
		hasClues(padded("53..7....6", 9))
	launch(t, emptyLine(4)).typeIn("1233<left>4").hasClues(padded("1234", 4))
	launch(t, emptyLine(4)).typeIn("1<shift+right>2").hasClues(padded("1.2", 4))
	launch(t, padded("1", 4)).typeIn("<left>2").shows("r1c4 your 2")
}

func TestEnterEndsARowOnce(t *testing.T) {
	for typed, want := range map[string]string{
		"1<enter>2":                      "1...2",
		"1234<enter>2":                   "12342",
		"12<right><right><enter>3":       "12..3",
		"1234<enter><enter>2":            "1234....2",
		"<enter><enter>1":                "........1",
		"1234<down><up><enter>2":         "1234....2",
		"1234<backspace>3<enter>2":       "12332",
		"<enter><enter><enter>1<enter>2": "............1",
	} {
		launch(t, emptyLine(4)).typeIn(typed).hasClues(padded(want, 4))
	}
}

func TestAKeyAfterTheLastCellChangesNothing(t *testing.T) {
	const typed = "1..............2"
	for _, extra := range []string{"3", ".", "e", "<right>", "<enter>3", "<right>3"} {
		launch(t, emptyLine(4)).typeIn(typed + extra).hasClues(typed).shows("past the last cell")
	}
	launch(t, emptyLine(4)).typeIn(typed + "<backspace>3").hasClues("1..............3")
	launch(t, emptyLine(4)).typeIn(typed + "<left>3").hasClues("1..............3")
	launch(t, emptyLine(4)).typeIn(typed + "u3").hasClues("1..............3")
	launch(t, typed).typeIn("<tab><backspace><backspace>").hasClues("...............2")
}

func TestKeysOfOtherKeyboardsCount(t *testing.T) {
	d := launch(t, emptyLine(4)).typeIn("1<shift+space>2,33<shift+backspace>44<ctrl+h>").
		hasClues(padded("1.2.34", 4))
	d.send(tea.KeyPressMsg{Code: 'у', Text: "у"}) // the Russian letter on the e key
	d.hasClues(padded("1.2.34e", 4))
	equal(t, "asking for alternate keys", d.View().KeyboardEnhancements.ReportAlternateKeys, true)
}

func TestAKeyWithNoMeaningInSetUpSaysSo(t *testing.T) {
	for key := range strings.FieldsSeq("z & <end> <ctrl+t>") {
		launch(t, emptyLine(4)).typeIn(key).shows("means nothing here")
	}
	launch(t, emptyLine(4)).typeIn("-").shows("steps over a cell")
}

func TestBackspaceTakesBackTypingAndElseClearsTheCellUnderTheCursor(t *testing.T) {
	const typed = "53..7....6..195"
	for keys, want := range map[string]string{
		"<backspace>":                        "53..7....6..19",
		"<backspace><backspace>8":            "53..7....6..18",
		"<left><backspace>":                  "53..7....6..19",
		"<left><left><backspace>":            "53..7....6..1.5",
		"<left><left><backspace>8":           "53..7....6..185",
		"<left><left><backspace><backspace>": "53..7....6..1.5",
		"<right><backspace>":                 typed,
		"<left><left><up><backspace>":        "53.......6..195",
		"<left>4<backspace>":                 typed,
		"<left>o<backspace>":                 typed,
		"<enter><backspace>2":                typed + "2",
		"<left><left><delete>8":              "53..7....6..185",
	} {
		launch(t, emptyLine(9)).typeIn(typed + keys).hasClues(padded(want, 9))
	}
	d := launch(t, emptyLine(9)).typeIn(typed)
	d.send(tea.MouseClickMsg(d.pointAt(1, 2)))
	d.typeIn("<backspace>").hasClues(padded("5...7....6..195", 9))
}

func TestBackspaceHitsTheCellMeantAmongRegionsToo(t *testing.T) {
	firstRow := func(keys string) string {
		return fmt.Sprintf("%d", launch(t, emptyLine(4)).typeIn("g" + keys).puzzle().Regions.Values()[:4])
	}
	equal(t, "the regions after typing and Backspace", firstRow("343<backspace>4"), "[3 4 4 2]")
	equal(t, "the regions after a move and Backspace", firstRow("343<left><backspace>"), "[3 4 0 2]")
}

func TestASecondPassStepsOverTheGivensOfTheFirst(t *testing.T) {
	givens := strings.NewReplacer("e", ".", "o", ".").Replace(mipWise)
	marks := regexp.MustCompile("[1-9]").ReplaceAllString(mipWise, ".")
	for _, blank := range []string{".", " ", "<right>"} {
		launch(t, emptyLine(9)).typeIn(givens + "<home>").
			typeIn(strings.ReplaceAll(marks, ".", blank)).hasClues(mipWise)
	}
	launch(t, padded("12", 4)).typeIn("<tab>.").shows("Stepped over the 1 in r1c1", "type 0").typeIn("0").
		shows("Cleared the 2 in r1c2").hasClues(padded("1", 4))
}

func TestAQuestionWithNoAnswerLeavesSetUpAsItWas(t *testing.T) {
	for _, key := range []string{"H", "w", "S"} {
		launch(t, emptyLine(9)).typeIn("55"+key).shows("SET UP", "Mend them first")
		launch(t, emptyLine(9)).typeIn("55" + key + "3").hasClues(padded("553", 9))
	}
	launch(t, emptyLine(9)).typeIn("5H3").shows("SET UP").hasClues(padded("53", 9))
}

func TestAnAnswerSwitchesToPlayBeforeTheNextKey(t *testing.T) {
	d := launch(t, emptyLine(9)).typeIn(mipWise + "H3").shows("PLAY").hasClues(mipWise)
	equal(t, "the entries", d.game().Entries.Filled(), 1)
	equal(t, "the hints counted", d.board.Record.Hints, 1)
}

func TestAKeyWithAltIsEscAndThenTheKeyExceptInATextField(t *testing.T) {
	d := launch(t, mipWise).typeIn("?")
	d.send(tea.KeyPressMsg{Code: '3', Mod: tea.ModAlt})
	d.shows("r1c1 your 3")

	d.typeIn(":fill in")
	d.send(tea.KeyPressMsg{Code: tea.KeyBackspace, Mod: tea.ModAlt})
	d.shows("Commands", "› fill").hides("› fill in")
}
