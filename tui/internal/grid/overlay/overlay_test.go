package overlay

import (
	"image"
	"testing"

	"github.com/charmbracelet/x/ansi"

	"oddoku/tui/internal/canvas"
)

func TestFreeRoomIsNeitherPinnedNorReserved(t *testing.T) {
	row := image.Rect(0, 0, 8, 1)
	l := New(row)
	l.Pin(image.Pt(1, 0), "●", canvas.Style{})
	l.Reserve(image.Pt(4, 0), 5)
	for length, wantX := range map[int]int{1: 0, 2: 2, 3: 5} {
		if got, found := l.FreeRun(row, length); !found || got.X != wantX {
			t.Errorf("a run of %d: got %v, %t; want column %d", length, got, found, wantX)
		}
	}
	if got, found := l.FreeRun(row, 4); found {
		t.Errorf("a run of 4: got %v, want none", got)
	}
}

func TestNothingIsKeptOutOfBounds(t *testing.T) {
	var l Layer
	l.Pin(image.Pt(3, 3), "●", canvas.Style{})
	if got := *l.At(image.Pt(3, 3)); got != (Char{}) {
		t.Errorf("got %+v, want an empty character", got)
	}
}

func TestABarIsPaintedInHalvesOfCharacters(t *testing.T) {
	const width, height = 7, 3
	const anyColour = canvas.Color(1)
	l := New(image.Rect(0, 0, width, height))
	l.PaintBar(image.Pt(0, 1), image.Pt(6, 1), 1.5, anyColour)
	c := canvas.New(width, height, canvas.Unicode)
	for y := range height {
		for x := range width {
			l.At(image.Pt(x, y)).Draw(c, canvas.Unicode, image.Pt(x, y), canvas.Style{})
		}
	}
	const want = " ▄▄▄▄▄\n      \n ▀▀▀▀▀"
	if got := ansi.Strip(c.String()); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
