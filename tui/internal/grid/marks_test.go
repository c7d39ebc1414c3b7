package grid

import (
	"image/color"
	"strings"
	"testing"

	"github.com/charmbracelet/x/ansi"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/theme"
)

// textOf returns the characters of a cell, with those of the grid lines above it and to its left.
func textOf(l Layout, rows []string, c puzzles.Cell) string {
	r := l.Rect(c)
	var text []string
	for _, row := range rows[r.Min.Y+lineAbove : r.Max.Y] {
		text = append(text, ansi.Cut(row, r.Min.X+lineLeft, r.Max.X))
	}
	return strings.Join(text, " / ")
}

func rowsOf(picture string) []string { return strings.Split(ansi.Strip(picture), "\n") }

func TestSmallDigitsAreArrangedToSuitTheRoom(t *testing.T) {
	digits := puzzles.DigitsOf
	all := puzzles.AllDigits(9)
	tests := []struct {
		name         string
		scale        Scale
		marks, notes puzzles.Digits
		parity       puzzles.Parity
		sum          int
		want         string
	}{
		{name: "keypad", scale: tall, marks: digits(1, 5, 9), want: "┼─────── / │ ₁      / │   ₅    / │     ₉ "},
		{name: "one row", scale: wide, marks: digits(1, 3, 7), want: "┼───── / │ ₁₃₇ "},
		{name: "too many for a row", scale: small, marks: all, want: "┼─── / │₁₂₊"},
		{name: "overflow", scale: wide, marks: all, want: "┼─₁₂₃₄ / │₅₆₇₈₉"},
		{name: "overflow beside a sum", scale: wide, marks: all, sum: 17, want: "17₁₂₃₄ / │₅₆₇₈₉"},
		{name: "odd marks go", scale: wide, marks: all, sum: 17, parity: puzzles.Even, want: "17₊₂₄₆ / │[  ₈]"},
		{name: "notes first", scale: wide, marks: digits(3, 7), notes: digits(2, 5), want: "┼───── / │²⁵₃₇ "},
		{name: "notes give way", scale: small, marks: digits(3, 7), notes: digits(2, 5), want: "┼─── / │⁺₃₇"},
	}
	cell := puzzles.Cell{Row: 1, Col: 1}
	for _, test := range tests {
		s := sceneOf(t, 9)
		if test.sum != 0 {
			s = sceneOf(t, 9, withValue(clue(t, "cage", "r2c2 r3c2"), test.sum))
		}
		s.Game.Puzzle.Marks.Set(cell, test.parity)
		s.Game.Pencil.Set(cell, test.marks)
		s.Game.Corners.Set(cell, test.notes)
		l := NewLayout(s.Game.Puzzle, test.scale)
		got := textOf(l, rowsOf(renderIn(l, s, plainTheme(canvas.Unicode))), cell)
		if got != test.want {
			t.Errorf("%s: got %q, want %q", test.name, got, test.want)
		}
	}
}

func TestMarksMakeWayForLabels(t *testing.T) {
	s := sceneOf(t, 9,
		withValue(clue(t, "ratio", "r1c2 r2c2"), 2),
		withDigits(clue(t, "quadruple", "r1c4 r1c5 r2c4 r2c5"), 1, 2, 3, 4),
	)
	for _, c := range cells(t, "r2c2 r2c5") {
		s.Game.Pencil.Set(c, puzzles.AllDigits(9))
	}
	const want = "┼₁₂●₃₄┼─────╂────1234₊₁₂┼"
	got := ansi.Strip(render(s, plainTheme(canvas.Unicode), wide))
	if !strings.Contains(got, want) {
		t.Errorf("got\n%s\nwant a row with %s", got, want)
	}
}

// However crowded a cell, it shows a note or the sign that there are more.
func TestNotesNeverVanish(t *testing.T) {
	signsOfNotes := map[canvas.Charset]string{canvas.Unicode: "¹⁺", canvas.ASCII: "'+"}
	for _, size := range []int{4, 9, 16} {
		// The cells have every number of notes with every number of marks, and some have brackets or a flag.
		s := sceneOf(t, size)
		for i := range size * size {
			s.Game.Corners.Values()[i] = puzzles.AllDigits(1 + i%size)
			s.Game.Pencil.Values()[i] = puzzles.AllDigits(i / size)
			s.Game.EntryMarks.Values()[i] = puzzles.Parity(i % 5 % 3)
			s.Game.Colours.Values()[i] = puzzles.Colour(i % 7 / 4)
		}
		for cs, signs := range signsOfNotes {
			untinted := theme.New(theme.Terminal{Background: color.Black, Charset: cs})
			for _, l := range Layouts(s) {
				rows := rowsOf(renderIn(l, s, untinted))
				for c := range s.Game.Puzzle.Cells() {
					if got := textOf(l, rows, c); !strings.ContainsAny(got, signs) {
						t.Fatalf("%s of size %d at %v shows %q, want one of %q", c, size, l.Scale(), got, signs)
					}
				}
			}
		}
	}
}

func TestAChainShowsItsDigitsAndNumbersItsLinks(t *testing.T) {
	supposed := puzzles.Cell{Row: 1, Col: 1}
	struckOnly := puzzles.Cell{Row: 1, Col: 2}
	s := sceneOf(t, 9)
	s.Reasoning = Reasoning{
		Struck:  puzzles.NewGrid[puzzles.Digits](9),
		Links:   puzzles.NewGrid[ChainDigit](9),
		Numbers: puzzles.NewGrid[int](9),
	}
	s.Links.Set(supposed, ChainDigit{Number: 1, Digit: 7, Supposed: true})
	s.Struck.Set(supposed, puzzles.DigitsOf(3))
	s.Struck.Set(struckOnly, puzzles.DigitsOf(7))
	s.Numbers.Set(struckOnly, 2)

	l := NewLayout(s.Game.Puzzle, wide)
	rows := rowsOf(renderIn(l, s, plainTheme(canvas.Unicode)))
	for c, want := range map[puzzles.Cell]string{supposed: "┼────3 / │ ¹?7 ", struckOnly: "┼²──── / │ 7  ×"} {
		if got := textOf(l, rows, c); got != want {
			t.Errorf("%s shows %q, want %q", c, got, want)
		}
	}
}
