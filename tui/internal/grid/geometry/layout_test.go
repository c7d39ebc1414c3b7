package geometry

import (
	"image"
	"testing"

	"oddoku/puzzles"
)

func TestScrollingMovesNoFurtherThanTheFocusNeeds(t *testing.T) {
	whole := New(9, puzzles.Shape{Rows: 3, Cols: 3}, Scale{Width: 3, Height: 1})
	const fiveColumns = 23
	tests := []struct{ first, focus, want int }{
		{first: 0, focus: 3, want: 0},
		{first: 0, focus: 4, want: 1}, // The cell after the focus is kept in view too.
		{first: 4, focus: 4, want: 3},
		{first: 0, focus: 8, want: 4},
	}
	for _, test := range tests {
		start, focus := puzzles.Cell{Col: test.first}, puzzles.Cell{Col: test.focus}
		l := whole.Within(fiveColumns, whole.Height(), start, focus)
		first, end := l.Cols.First(), l.Cols.End()
		if first != test.want || end != test.want+5 {
			t.Errorf("from %d with the focus on %d: got columns %d up to %d, want five from %d",
				test.first, test.focus, first, end, test.want)
		}
	}
}

func TestACompactGridHasLinesOnlyBetweenBoxes(t *testing.T) {
	l := New(6, puzzles.Shape{Rows: 2, Cols: 3}, Scale{Width: 3, Height: 1, Compact: true})
	for col, want := range []bool{true, false, false, true, false, false, true} {
		if _, got := l.Cols.LineBefore(col); got != want {
			t.Errorf("a line before column %d: got %t, want %t", col, got, want)
		}
	}
	got := l.Rect(puzzles.Cell{Row: 2, Col: 3})
	if want := image.Rect(13, 5, 16, 6); got != want {
		t.Errorf("r3c4 is at %v, want %v", got, want)
	}
}

func TestOneRowShortTheColumnNumbersMoveIntoTheBorder(t *testing.T) {
	whole := New(4, puzzles.Shape{Rows: 2, Cols: 2}, Scale{Width: 3, Height: 1})
	l := whole.Within(whole.Width(), whole.Height()-1, puzzles.Cell{}, puzzles.Cell{})
	if !l.ColumnNumbersInBorder() || l.Rows.End() != 4 {
		t.Errorf("got %d rows, with the numbers in the border: %t; want all 4, and true",
			l.Rows.End(), l.ColumnNumbersInBorder())
	}
}
