package dialog

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"charm.land/bubbles/v2/key"
	tea "charm.land/bubbletea/v2"
	"github.com/charmbracelet/x/ansi"

	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/theme"
)

// shows fails the test unless a dialog, drawn at 80×24, has each phrase.
func shows(t *testing.T, d Dialog, phrases ...string) {
	t.Helper()
	window := canvas.New(80, 24, canvas.Unicode)
	d.Draw(window, theme.New(theme.Terminal{}))
	drawn := ansi.Strip(window.String())
	for _, phrase := range phrases {
		if !strings.Contains(drawn, phrase) {
			t.Fatalf("want %q in\n%s", phrase, drawn)
		}
	}
}

func TestTheHelpLineDropsWholeEntriesButNeverThePinnedOne(t *testing.T) {
	bindings := []key.Binding{Bind("H", "hint"), Bind("tab", "mode…")}
	pinned := []key.Binding{Bind("?", "help")}
	var cache HelpCache
	for _, test := range []struct {
		charset canvas.Charset
		width   int
		want    string
	}{
		{canvas.Unicode, 26, " H hint  tab mode…  ? help "},
		{canvas.Unicode, 25, " H hint  ? help "},
		{canvas.ASCII, 28, " H hint  tab mode...  ? help "},
		{canvas.ASCII, 27, " H hint  ? help "},
		{canvas.Unicode, 7, " ? help "},
		{canvas.Unicode, 0, " ? help "},
	} {
		styles := theme.New(theme.Terminal{Charset: test.charset})
		got := ansi.Strip(styles.Render(cache.Line(styles, test.width, bindings, pinned)...))
		if got != test.want {
			t.Errorf("in %d columns the line is %q, want %q", test.width, got, test.want)
		}
	}
}

func TestAKeyOnTheHelpLineLooksLikeAnyOtherKeycap(t *testing.T) {
	styles := theme.New(theme.Terminal{})
	got := styles.Render(HelpLine(styles, 80, nil, Bind("any key", "play on"))...)
	want := styles.Render(styles.Keycap("any key"), styles.Faint.Span("play on "))
	if got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestAListOfAMillionMakesOnlyTheRowsInView(t *testing.T) {
	made := 0
	row := func(i int) Row {
		made++
		return Row{Name: fmt.Sprint("puzzle ", i)}
	}
	chosen := -1
	list := NewList("Puzzles", 1_000_000, row, func(canvas.Canvas, *theme.Theme, int) {}, func(i int) { chosen = i })
	list.Update(tea.KeyPressMsg{Code: tea.KeyEnd})
	shows(t, list, "1000000 of 1000000", "▸ puzzle 999999")
	list.Update(tea.KeyPressMsg{Code: tea.KeyEnter})
	if made > 24 || chosen != 999_999 {
		t.Errorf("%d rows were made and row %d chosen, want at most 24 and the last", made, chosen)
	}
}

func TestAMenuPutsTheClosestMatchFirst(t *testing.T) {
	want := []Item{
		{Name: "row"},
		{Name: "rowing"},
		{Name: "top row"},
		{Name: "band", Aliases: "rows"},
		{Name: "line", About: "It fills a row."},
		{Name: "arrow"},
		{Name: "r-owl"},
	}
	items := append(slices.Clone(want), Item{Name: "cage"})
	slices.Reverse(items)
	menu := NewMenu("Rules", items)
	menu.Update(tea.PasteMsg{Content: "row"})
	if !slices.EqualFunc(menu.matches, want, func(a, b Item) bool { return a.Name == b.Name }) {
		t.Errorf("the matches are %v, want %v", menu.matches, want)
	}
}

func TestAClickPicksARowAndASecondRunsIt(t *testing.T) {
	runs := 0
	menu := NewMenu("Rules", []Item{{Name: "first"}, {Name: "second", Run: func() { runs++ }}})
	shows(t, menu, "▸ first")
	top := menu.search.rows.drawn.Min
	click := tea.MouseClickMsg{X: top.X, Y: top.Y + 1, Button: tea.MouseLeft}
	for clicks := 1; clicks <= 2; clicks++ {
		done := menu.Update(click)
		if done != (clicks == 2) || runs != clicks-1 {
			t.Fatalf("after click %d, done is %t and it ran %d times; want only the second to run it", clicks, done, runs)
		}
	}
}

func TestAPagerScrollsEvenBeforeItsFirstFrame(t *testing.T) {
	pager := &Pager{Width: 30, Text: func(styles *theme.Theme, _ int) []canvas.Line {
		var lines []canvas.Line
		for i := range 100 {
			lines = append(lines, styles.Text.Line(fmt.Sprintf("row %d.", i)))
		}
		return lines
	}}
	pager.Update(tea.KeyPressMsg{Code: tea.KeyEnd})
	shows(t, pager, "row 80.", "row 99.", "scroll")
	pager.Update(tea.KeyPressMsg{Code: tea.KeyPgUp})
	shows(t, pager, "row 61.", "row 80.")
}

func TestTheLastPageOfALinkRepeatsNoRow(t *testing.T) {
	link := &Selectable{
		Heading: func(styles *theme.Theme) canvas.Line { return styles.Text.Line("Copied") },
		Text:    strings.Repeat("x", 25*80),
	}
	shows(t, link, "rows 1-20 of 25")
	link.Update(tea.KeyPressMsg{Code: tea.KeyPgDown})
	shows(t, link, "rows 21-25 of 25")
}

func TestALongPathKeepsItsEnd(t *testing.T) {
	if got, want := endOfPath("/home/ann/puzzles", 11), "…/puzzles"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
