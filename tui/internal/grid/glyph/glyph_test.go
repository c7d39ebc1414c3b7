package glyph

import (
	"testing"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
)

func TestLinesJoinUp(t *testing.T) {
	tests := []struct {
		directions     Directions
		ink            puzzles.Ink
		unicode, ascii string
	}{
		{directions: West | South, ink: puzzles.Thick, unicode: "╗", ascii: "+"},
		{directions: North | Horizontal, ink: puzzles.Thin, unicode: "┻", ascii: "+"},
		{directions: Vertical, ink: puzzles.Dashed, unicode: "┇", ascii: ";"},
		{directions: Falling | Rising, ink: puzzles.Thin, unicode: "╳", ascii: "X"},
		{directions: West | SouthEast, ink: puzzles.Thick, unicode: "•", ascii: "+"},
	}
	for _, test := range tests {
		unicode := Line(canvas.Unicode, test.directions, test.ink)
		ascii := Line(canvas.ASCII, test.directions, test.ink)
		if unicode != test.unicode || ascii != test.ascii {
			t.Errorf("%08b: got %s and %s, want %s and %s",
				test.directions, unicode, ascii, test.unicode, test.ascii)
		}
	}
}

func TestJunctionsKeepTheWeightOfEachBorder(t *testing.T) {
	upRightDownLeft := map[string][4]Border{
		" ": {None, None, None, None},
		"┠": {Heavy, Thin, Heavy, None},
		"┿": {Thin, Heavy, Thin, Broken},
		"╔": {Thin, Double, Double, Thin},
		"╂": {Heavy, Double, Heavy, Thin},
	}
	for want, b := range upRightDownLeft {
		if got := Junction(canvas.Unicode, b[0], b[1], b[2], b[3]); got != want {
			t.Errorf("%v: got %q, want %q", b, got, want)
		}
	}
}

func TestAnArrowheadPointsTheWayItsLineGoes(t *testing.T) {
	centre := puzzles.Cell{Row: 1, Col: 1}
	for row, heads := range []string{"◤▲◥", "◄ ►", "◣▼◢"} {
		for col, want := range []rune(heads) {
			to := puzzles.Cell{Row: row, Col: col}
			got := Cap(canvas.Unicode, puzzles.Arrowhead, Towards(centre, to))
			if to != centre && got != string(want) {
				t.Errorf("from %s to %s: got %s, want %c", centre, to, got, want)
			}
		}
	}
}
