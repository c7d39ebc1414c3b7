package grid

import (
	"image"
	"math/rand/v2"
	"slices"
	"testing"

	"oddoku/puzzles"
	"oddoku/tui/internal/grid/geometry"
)

func TestTheFocusIsInViewAndTheMouseFindsIt(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for size := puzzles.MinSize; size <= puzzles.MaxSize; size++ {
		p := sceneOf(t, size).Game.Puzzle
		anyCell := func() puzzles.Cell { return puzzles.Cell{Row: random.IntN(size), Col: random.IntN(size)} }
		for _, scale := range Scales(p) {
			for range 50 {
				width := 20 + random.IntN(150)
				height := 8 + random.IntN(50)
				focus := anyCell()
				l := NewLayout(p, scale).Within(width, height, anyCell(), focus)
				if l.Width() > width || l.Height() > height {
					t.Fatalf("size %d at %v takes %d×%d, want at most %d×%d",
						size, scale, l.Width(), l.Height(), width, height)
				}
				wantCellInView(t, l, focus)
			}
		}
	}
}

func wantCellInView(t *testing.T, l Layout, cell puzzles.Cell) {
	t.Helper()
	r := l.Rect(cell)
	if whole := image.Rect(0, 0, l.Width(), l.Height()); !r.In(whole) {
		t.Fatalf("size %d at %v: %s is at %v, want it within %v", l.Size(), l.Scale(), cell, r, whole)
	}
	for _, corner := range []image.Point{r.Min, r.Max.Sub(image.Pt(1, 1))} {
		if got, ok := l.CellAt(corner); !ok || got != cell {
			t.Fatalf("size %d at %v: a click at %v finds %s, want %s", l.Size(), l.Scale(), corner, got, cell)
		}
	}
}

func TestFourMarginsFitAndTheMouseFindsEveryPlace(t *testing.T) {
	const size = 9
	const roomWidth, roomHeight = 63, 21 // what a window of 80×24 leaves beside the narrowest panel
	s := sceneOf(t, size, clue(t, "thermometer", "r1c1 r1c2"))
	s.Margins = true
	for _, l := range Layouts(s) {
		if l.Scale().Height == 1 && !l.Fits(roomWidth, roomHeight) {
			t.Errorf("%v takes %d×%d, want at most %d×%d",
				l.Scale(), l.Width(), l.Height(), roomWidth, roomHeight)
		}
		wantAt := func(point image.Point, want ...puzzles.Cell) {
			if got := l.PlaceAt(point); !slices.Equal(got, want) {
				t.Fatalf("%v: at %v got %v, want %v", l.Scale(), point, got, want)
			}
		}
		for row := geometry.BeforeGrid; row <= size; row++ {
			for col := geometry.BeforeGrid; col <= size; col++ {
				place := puzzles.Cell{Row: row, Col: col}
				wantAt(l.Rect(place).Min, place)
			}
		}
		for _, names := range []string{"r2c2 r2c3", "r8c9 r9c9", "r3c3 r3c4 r4c3 r4c4"} {
			around := cells(t, names)
			wantAt(l.Between(around...), around...)
		}
		wantAt(image.Pt(l.Width(), 0))
	}
}
