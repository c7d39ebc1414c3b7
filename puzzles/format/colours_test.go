package format

import (
	"strings"
	"testing"

	"oddoku/puzzles"
)

func TestAGameWithoutNotesOrColoursStaysValid(t *testing.T) {
	whole := readOne(t, "1..4.41..14....1").Game
	byHand := puzzles.Game{Puzzle: whole.Puzzle, Entries: whole.Entries.Clone(), EntryMarks: whole.EntryMarks, Pencil: whole.Pencil.Clone()}
	whole.Enter(at(1, 2), 2)
	byHand.Enter(at(1, 2), 2)
	if err := byHand.Validate(); err != nil || !byHand.Equal(whole) || !whole.Equal(byHand.Clone()) {
		t.Fatalf("it differs from a new game, or is invalid: %v", err)
	}
	for _, f := range allFormats() {
		got, _ := Text(byHand, f)
		if want, _ := Text(whole, f); got != want || f == ODK && !strings.HasPrefix(got, "version: 1") {
			t.Errorf("%s: got %q, want %q", f, got, want)
		}
	}
}

func TestHighlightsAreRead(t *testing.T) {
	for cell, want := range map[string]string{
		`{"highlight":"#ffa0a0"}`: "red", `{"highlightArray":["#60D060","#FFA0A0"]}`: "green", `{"highlight":"#123456"}`: "slate",
		`{"highlight":"#FFFFFF"}`: "none", `{"highlight":null,"highlightArray":[]}`: "none",
	} {
		if got := readOne(t, fourByFour(cell, "")).Game.Colours.At(at(1, 1)).String(); got != want {
			t.Errorf("%s is %s, want %s", cell, got, want)
		}
	}
}

func TestBadColoursAreNamed(t *testing.T) {
	for line, want := range map[string]string{
		"mauve r1c1": "the colours are red,", "": "the colours are", "red r5c1": "outside", "red r1c1\ncolour: blue r1c1": "both red and blue",
	} {
		if _, err := Parse("grid:\n1..4.41..14....1\ncolour: " + line); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", line, err, want)
		}
	}
}
