package bands

import (
	"slices"
	"testing"

	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/search/searchtest"
)

func TestOnlyRowsColumnsAndBoxesAreTakenForHouses(t *testing.T) {
	houses := searchtest.Houses()
	within, wrapped := searchtest.Rectangles()
	missing, moved, added := searchtest.NearMisses(houses...)
	empty := []searchtest.Shape{{}}
	var seen uint32
	for _, shape := range slices.Concat(within, wrapped, missing, moved, added, searchtest.Lattices(), empty) {
		var cells cellSet
		for _, cell := range shape {
			cells[cell/bandCells] |= 1 << (cell % bandCells)
		}
		want := slices.ContainsFunc(houses, func(h searchtest.Shape) bool { return slices.Equal(h, shape) })
		bit := cells.houseBit()
		if got := bit != 0; got != want {
			t.Errorf("%v is taken for a house: %t, want %t", shape, got, want)
		}
		seen |= bit
	}
	if want := uint32(1)<<len(houses) - 1; seen != want {
		t.Errorf("the houses have the bits %b, want one each: %b", seen, want)
	}
}

func TestLoadNeedsEveryConstraintOfASudoku(t *testing.T) {
	sudoku := searchtest.Sudoku()
	var k Kernel
	if !k.Load(sudoku) {
		t.Fatal("the whole Sudoku is refused, want it taken")
	}
	for i := range sudoku.Constraints {
		fewer := slices.Delete(slices.Clone(sudoku.Constraints), i, i+1)
		if k.Load(&bilp.Model{Vars: sudoku.Vars, Constraints: fewer}) {
			t.Fatalf("the model without constraint %d is taken, want it refused", i)
		}
	}
}

func TestLoadRefusesAnExtraConstraintOnTwoDigits(t *testing.T) {
	twoDigits := bilp.AtMostOne([]bilp.Var{variableOf(0, 0), variableOf(1, 1)})
	var k Kernel
	if k.Load(searchtest.Sudoku().With(twoDigits)) {
		t.Error("the model is taken, want it refused")
	}
}
