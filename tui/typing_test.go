package tui

import (
	"strings"
	"testing"

	tea "charm.land/bubbletea/v2"
)

func padded(start string, size int) string { return start + emptyLine(size)[len(start):] }

func TestArrowsFollowReadingOrderInSetUp(t *testing.T) {
	launch(t, emptyLine(9)).typeIn("53<right><right>7<right><right><right><right>6").hasClues(padded("53..7....6", 9))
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
		launch(t, emptyLine(4)).typeIn(typed + extra).hasClues(typed).shows("The grid is full")
	}
	launch(t, emptyLine(4)).typeIn(typed + "<backspace>3").hasClues("1..............3")
	launch(t, emptyLine(4)).typeIn(typed + "<left>3").hasClues("1..............3")
	launch(t, emptyLine(4)).typeIn(typed + "u3").hasClues("1..............3")
	launch(t, typed).typeIn("<tab><backspace><backspace>").hasClues("...............2")
}

func TestKeysOfOtherKeyboardsCount(t *testing.T) {
	d := launch(t, emptyLine(4)).typeIn("1<shift+space>2,33<shift+backspace>44<ctrl+h>").hasClues(padded("1.2.34", 4))
	d.send(tea.KeyPressMsg{Code: 'у', Text: "у"}) // the Russian letter on the e key
	d.hasClues(padded("1.2.34e", 4))
	equal(t, "asking for alternate keys", d.View().KeyboardEnhancements.ReportAlternateKeys, true)
}

func TestAKeyWithNoMeaningInSetUpSaysSo(t *testing.T) {
	for key := range strings.FieldsSeq("z & <end> <ctrl+t>") {
		launch(t, emptyLine(4)).typeIn(key).shows("means nothing here")
	}
	launch(t, emptyLine(4)).typeIn("-").shows("types a blank")
}
