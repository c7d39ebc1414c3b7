package grid

import (
	"image"
	"math/rand/v2"
	"testing"

	"oddoku/puzzles"
)

func TestTheFocusIsInViewAndTheMouseFindsIt(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for size := puzzles.MinSize; size <= puzzles.MaxSize; size++ {
		p, err := puzzles.New(size)
		if err != nil {
			t.Fatal(err)
		}
		anyCell := func() puzzles.Cell { return puzzles.Cell{Row: random.IntN(size), Col: random.IntN(size)} }
		for _, scale := range Scales(p) {
			for range 50 {
				width := 20 + random.IntN(150)
				height := 8 + random.IntN(50)
				focus := anyCell()
				l := NewLayout(p, scale).Within(width, height, anyCell(), focus)
				r := l.Rect(focus)
				if l.Width() > width || l.Height() > height || !r.In(image.Rect(0, 0, l.Width(), l.Height())) {
					t.Fatalf("size %d at %v in %d×%d: %s is at %v of %d×%d", size, scale, width, height, focus, r, l.Width(), l.Height())
				}
				for _, corner := range []image.Point{r.Min, r.Max.Sub(image.Pt(1, 1))} {
					if c, ok := l.CellAt(corner); !ok || c != focus {
						t.Fatalf("size %d at %v: a click on %s finds %s", size, scale, focus, c)
					}
				}
			}
		}
	}
}
