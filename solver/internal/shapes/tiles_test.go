package shapes

import (
	"math/rand/v2"
	"slices"
	"testing"

	"oddoku/puzzles"
	"oddoku/puzzles/format"
)

func TestCagesAloneTileTheGrid(t *testing.T) {
	for _, rule := range puzzles.Declared() {
		if got, want := Tiles(rule), rule == "cage"; got != want {
			t.Errorf("Tiles(%s) is %t, want %t", rule, got, want)
		}
	}
}

func TestTilesCoverEachCellOnceHoweverTheyAreJoined(t *testing.T) {
	const largest = 4
	game, err := format.Parse("123456456123231564564231312645645312")
	if err != nil {
		t.Fatal(err)
	}
	p := game.Puzzle
	layout := NewLayout(p, rand.New(rand.NewPCG(1, 0)))
	layout.Tile("cage", p.Givens, largest)
	tiles := layout.Clues
	wantTiling(t, p, tiles, largest)

	for range 100 {
		if fewer, ok := layout.Join(tiles, p.Givens, largest+1); ok {
			wantTiling(t, p, fewer, largest+1)
			tiles = fewer
		}
	}
	if len(tiles) >= len(layout.Clues) {
		t.Errorf("joining left %d of %d tiles, want fewer", len(tiles), len(layout.Clues))
	}
}

// wantTiling checks that some clues hold in a solved puzzle, and cover each of its cells once.
func wantTiling(t *testing.T, solved puzzles.Puzzle, tiles []puzzles.Clue, largest int) {
	t.Helper()
	var covered []puzzles.Cell
	for _, clue := range tiles {
		if !solved.Holds(clue, solved.Givens) || len(clue.Cells) > largest {
			t.Errorf("got %+v, want a clue that holds, on up to %d cells", clue, largest)
		}
		covered = append(covered, clue.Cells...)
	}
	slices.SortFunc(covered, puzzles.Cell.Compare)
	if !slices.Equal(covered, slices.Collect(solved.Cells())) {
		t.Errorf("the tiles cover %v, want each cell once", covered)
	}
}
