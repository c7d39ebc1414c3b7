package layout

import (
	"image"
	"strings"
	"testing"

	"oddoku/puzzles/format"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/grid"
)

// blankRows is a text of so many rows, whatever room it gets.
type blankRows int

func (blankRows) HasStory() bool                     { return true }
func (n blankRows) Beside(_, _, _ int) []canvas.Line { return make([]canvas.Line, n) }
func (n blankRows) Under(int) []canvas.Line          { return make([]canvas.Line, n) }

func emptyGridWith(t *testing.T, text Text) Content {
	t.Helper()
	game, err := format.Parse(strings.Repeat(".", 81))
	if err != nil {
		t.Fatal(err)
	}
	return Content{Grids: grid.Layouts(grid.NewScene(game)), Text: text}
}

func TestThePiecesFitTheWindowAndDoNotOverlapAtAnySize(t *testing.T) {
	content := emptyGridWith(t, blankRows(5))
	for width := MinWidth; width <= 140; width++ {
		for height := MinHeight; height <= 60; height++ {
			w := Window{Width: width, Height: height}
			w.Arrange(content)
			pieces := []image.Rectangle{w.Page.Header, w.Page.Grid, w.Page.Panel, w.Page.Status, w.Page.Help}
			for i, piece := range pieces {
				if !piece.In(image.Rect(0, 0, width, height)) {
					t.Fatalf("at %d×%d a piece lies at %v, want it inside the window", width, height, piece)
				}
				for _, other := range pieces[:i] {
					if piece.Overlaps(other) {
						t.Fatalf("at %d×%d pieces lie at %v and %v, want them apart", width, height, piece, other)
					}
				}
			}
		}
	}
}

func TestZoomingPastTheLargestCellsIsForgotten(t *testing.T) {
	content := emptyGridWith(t, blankRows(0))
	w := Window{Width: 80, Height: 24, Zoom: 100}
	w.Arrange(content)
	w.Zoom--
	w.Arrange(content)
	if got, want := w.Page.Cells.Scale(), content.Grids[1].Scale(); got != want {
		t.Errorf("one step out, the scale is %v, want the second largest, %v", got, want)
	}
}

func TestTheTextScrollsNoFurtherThanItsEnd(t *testing.T) {
	content := emptyGridWith(t, blankRows(50))
	w := Window{Width: 80, Height: 24}
	for range 10 {
		w.TurnPage(1)
		w.Arrange(content)
	}
	if got, want := w.TextTop, 50-w.Page.Panel.Dy(); got != want {
		t.Errorf("the first row in view is %d, want %d", got, want)
	}
}
