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

// However crowded a cell, it shows a note or the sign that there are more.
func TestNotesNeverVanish(t *testing.T) {
	for _, size := range []int{4, 9, 16} {
		p, err := puzzles.New(size)
		if err != nil {
			t.Fatal(err)
		}
		s := NewScene(puzzles.NewGame(p))
		for i := range size * size {
			s.Game.Corners.Values()[i] = puzzles.AllDigits(1 + i%size)
			s.Game.Pencil.Values()[i] = puzzles.AllDigits(i / size)
			s.Game.EntryMarks.Values()[i] = puzzles.Parity(i % 5 % 3)
			s.Game.Colours.Values()[i] = puzzles.Colour(i % 7 / 4)
		}
		for charset, signs := range map[canvas.Charset]string{canvas.Unicode: "¹⁺", canvas.ASCII: "'+"} {
			for _, l := range Layouts(s) {
				c := canvas.New(l.Width(), l.Height(), charset)
				Draw(c, theme.New(theme.Terminal{Background: color.Black, Charset: charset}), l, s)
				rows := strings.Split(ansi.Strip(c.String()), "\n")
				for cell := range p.Cells() {
					r := l.Rect(cell)
					text := ""
					for _, row := range rows[r.Min.Y-1 : r.Max.Y] {
						text += ansi.Cut(row, r.Min.X+lineLeft, r.Max.X)
					}
					if !strings.ContainsAny(text, signs) {
						t.Fatalf("%s of %d×%[2]d at %v shows %q", cell, size, l.Scale(), text)
					}
				}
			}
		}
	}
}
