package solver

import (
	"fmt"
	"strings"
	"testing"

	"oddoku/puzzles"
)

func emptyGridWithHouse(cells []puzzles.Cell) puzzles.Puzzle {
	var text strings.Builder
	text.WriteString("house:")
	for _, c := range cells {
		fmt.Fprintf(&text, " %s", c)
	}
	return parse(text.String() + "\ngrid:\n" + strings.Repeat(".........\n", 9))
}

// wantHouseKept looks at several solutions, since the first may meet the house by chance.
func wantHouseKept(t *testing.T, house []puzzles.Cell) {
	t.Helper()
	const wanted = 50
	repeats := 0
	check := func(grid puzzles.Grid[puzzles.Digit]) {
		var digits puzzles.Digits
		for _, c := range house {
			digits |= puzzles.DigitsOf(grid.At(c))
		}
		if digits.Len() != len(house) {
			repeats++
		}
	}
	result, err := New().Count(t.Context(), emptyGridWithHouse(house), wanted, Options{Found: check})
	if err != nil || result.Count != wanted || repeats > 0 {
		t.Errorf("the house %v: %d solutions, %d with a digit twice in it, and the error %v; want %d that keep it",
			house, result.Count, repeats, err, wanted)
	}
}

func TestASquareExtraHouseIsKeptAtEveryPosition(t *testing.T) {
	const side, positions = 3, 7
	for top := 1; top <= positions; top++ {
		for left := 1; left <= positions; left++ {
			var house []puzzles.Cell
			for i := range side * side {
				house = append(house, cell(fmt.Sprintf("r%dc%d", top+i/side, left+i%side)))
			}
			wantHouseKept(t, house)
		}
	}
}
