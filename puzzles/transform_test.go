package puzzles

import (
	"iter"
	"slices"
	"testing"

	"oddoku/puzzles/internal/symmetry"
)

// solved fills p's grid by trial, so that a test has a grid that keeps p's rules.
func solved(t *testing.T, p Puzzle) Puzzle {
	t.Helper()
	peers := map[Cell][]Cell{}
	for _, house := range p.AllHouses() {
		for _, c := range house.Cells {
			peers[c] = append(peers[c], house.Cells...)
		}
	}
	var fill func() bool
	fill = func() bool {
		tightest := Cell{-1, -1}
		fewest := ^Digits(0)
		for c, digit := range p.Givens.All() {
			if digit != 0 {
				continue
			}
			open := AllDigits(p.Size())
			for _, peer := range peers[c] {
				open &^= DigitsOf(p.Givens.At(peer))
			}
			if open.Len() < fewest.Len() {
				tightest, fewest = c, open
			}
		}
		if tightest.Row < 0 {
			return true
		}
		for digit := range fewest.All() {
			p.Givens.Set(tightest, digit)
			if fill() {
				return true
			}
		}
		p.Givens.Set(tightest, 0)
		return false
	}
	filled := fill()
	if !filled || !keepsItsRules(p) {
		t.Fatal("the test's puzzle has no solution")
	}
	return p
}

func keepsItsRules(p Puzzle) bool {
	ok := p.Validate() == nil
	for _, house := range p.AllHouses() {
		var digits Digits
		for _, c := range house.Cells {
			digits |= DigitsOf(p.Givens.At(c))
		}
		ok = ok && digits.Len() == len(house.Cells)
	}
	for _, sum := range p.Sums() {
		ok = ok && total(p, sum.Cells) == sum.Total
	}
	for c, mark := range p.Marks.All() {
		ok = ok && mark.Digits(p.Size()).Has(p.Givens.At(c))
	}
	return ok
}

func total(p Puzzle, group []Cell) int {
	sum := 0
	for _, c := range group {
		sum += int(p.Givens.At(c))
	}
	return sum
}

// touching counts the pairs of cells that share a side within a region, house or cage.
func touching(p Puzzle) int {
	pairs := 0
	for _, house := range p.AllHouses() {
		if house.Kind != RegionHouse && house.Kind != ExtraHouse && house.Kind != CageHouse {
			continue
		}
		for _, c := range house.Cells {
			for _, next := range []Cell{{c.Row + 1, c.Col}, {c.Row, c.Col + 1}} {
				if slices.Contains(house.Cells, next) {
					pairs++
				}
			}
		}
	}
	return pairs
}

func first(count int, puzzles iter.Seq[Puzzle]) []Puzzle {
	var list []Puzzle
	for p := range puzzles {
		list = append(list, p)
		if len(list) == count {
			break
		}
	}
	return list
}

func countDistinct(t *testing.T, p Puzzle, images iter.Seq[Puzzle]) int {
	t.Helper()
	seen := map[[81]Digit]bool{[81]Digit(p.Givens.Values()): true}
	for image := range images {
		grid := [81]Digit(image.Givens.Values())
		if seen[grid] {
			t.Fatalf("%v came twice, or is the puzzle itself", grid)
		}
		seen[grid] = true
	}
	return len(seen) - 1
}

func TestRowsAndColumnsInsideBandsGive46655(t *testing.T) {
	p := solved(t, empty(t, 9))
	var swaps []symmetry.Permutation
	for top := 0; top < 9; top += 3 {
		swaps = append(swaps, symmetry.Swap(top, top+1), symmetry.Swap(top, top+2), symmetry.Swap(top+1, top+2))
	}
	insideBands := slices.DeleteFunc(cellMoves(p), func(m symmetry.Move) bool {
		rowsOnly := m.Cols == symmetry.Identity() && slices.Contains(swaps, m.Rows)
		colsOnly := m.Rows == symmetry.Identity() && slices.Contains(swaps, m.Cols)
		return !rowsOnly && !colsOnly
	})
	const want = 6*6*6*6*6*6 - 1 // Each of six bands and stacks has 3! orders.
	if got := countDistinct(t, p, imagesUnder(newOriginal(p), insideBands, 1)); got != want {
		t.Errorf("got %d other grids, want %d", got, want)
	}
}

func relabellings(p Puzzle) iter.Seq[Puzzle] {
	o := newOriginal(p)
	return imagesUnder(o, digitMoves(o), 1)
}

func TestRelabellingGives362879(t *testing.T) {
	if testing.Short() {
		t.Skip("it visits every relabelling")
	}
	p := solved(t, empty(t, 9))
	const want = 9*8*7*6*5*4*3*2 - 1
	if got := countDistinct(t, p, relabellings(p)); got != want {
		t.Errorf("got %d other grids, want %d", got, want)
	}
}

func TestRelabellingKeepsParity(t *testing.T) {
	p := solved(t, empty(t, 9))
	p.Marks.Set(Cell{}, p.Givens.At(Cell{}).Parity())
	const want = (5*4*3*2)*(4*3*2) - 1 // The odd digits and the even ones are each permuted.
	if got := countDistinct(t, p, relabellings(p)); got != want {
		t.Errorf("got %d other grids, want %d", got, want)
	}
}

func TestImagesKeepTheRules(t *testing.T) {
	named := func(size int, rules Rules) Puzzle {
		p := empty(t, size)
		p.Rules = rules
		return solved(t, p)
	}
	marked := func(p Puzzle) Puzzle {
		for _, c := range cells(t, "r1c1 r1c2 r2c4 r4c3") {
			p.Marks.Set(c, p.Givens.At(c).Parity())
		}
		return p
	}
	caged := func(p Puzzle) Puzzle {
		for _, names := range []string{"r1c1 r1c2 r2c2", "r3c3 r3c4", "r4c6 r5c6 r6c6"} {
			p.Cages = append(p.Cages, Cage{Sum: total(p, cells(t, names)), Cells: cells(t, names)})
		}
		return p
	}
	magic := func(rules Rules, squares ...MagicSquare) Puzzle {
		p := empty(t, 9)
		p.Rules = rules
		p.Magic = squares
		for i, square := range p.MagicSquares() {
			for j, c := range square.Cells() {
				p.Givens.Set(c, []Digit{2, 7, 6, 9, 5, 1, 4, 3, 8}[(j+3*i)%9])
			}
		}
		return solved(t, p)
	}
	jigsaw := empty(t, 6)
	jigsaw.Regions = NewGrid[Region](6)
	for i, label := range "111122112222333344334444555566556666" {
		jigsaw.Regions.Values()[i] = Region(label - '0')
	}
	housed := empty(t, 9)
	housed.Houses = [][]Cell{block(Cell{1, 1}, 3), diagonals(Cell{}, 9)[1]}

	for name, test := range map[string]struct {
		puzzle  Puzzle
		atLeast int
	}{
		"classic":         {named(9, 0), 60},
		"oblong boxes":    {named(8, 0), 60},
		"12×12":           {named(12, 0), 60},
		"even-odd":        {marked(named(9, 0)), 60},
		"diagonal":        {named(9, Diagonal), 60},
		"6×6 diagonal":    {named(6, Diagonal), 60},
		"position":        {named(9, Position), 60},
		"four-square":     {named(9, FourSquare), 60},
		"four-pyramids":   {named(9, FourPyramids), 60},
		"three-magic":     {magic(ThreeMagic), 60},
		"magic":           {magic(0, MagicSquare{Corner: Cell{1, 2}, Diagonals: true}), 60},
		"jigsaw":          {solved(t, jigsaw), 60},
		"houses":          {solved(t, housed), 60},
		"killer":          {caged(named(9, 0)), 60},
		"even-odd killer": {marked(caged(named(6, 0))), 3},
	} {
		p := test.puzzle
		before := p.Clone()
		images := first(60, p.Equivalents(7))
		if len(images) < test.atLeast {
			t.Errorf("%s: got %d images, want at least %d", name, len(images), test.atLeast)
		}
		if !p.Equal(before) {
			t.Errorf("%s: the puzzle became %+v, want it unchanged", name, p)
		}
		moved := false
		for i, image := range images {
			sameGrid := image.Rules == p.Rules && image.Boxes == p.Boxes
			if !keepsItsRules(image) || !sameGrid || touching(image) < touching(p) {
				t.Fatalf("%s: an image breaks its rules or a shape: %+v", name, image)
			}
			if image.Equal(p) || slices.ContainsFunc(images[:i], image.Equal) {
				t.Fatalf("%s: image %d is not new", name, i)
			}
			moved = moved || !isRelabelling(p, image)
		}
		if !moved {
			t.Errorf("%s: no image moves a cell", name)
		}
	}
}

func isRelabelling(p, q Puzzle) bool {
	pairs := map[[2]Digit]bool{}
	for c, digit := range p.Givens.All() {
		pairs[[2]Digit{digit, q.Givens.At(c)}] = true
	}
	return len(pairs) == p.Size()
}

func TestEquivalentsAreMixedAndFollowTheSeed(t *testing.T) {
	p := empty(t, 9)
	p.Givens.Set(Cell{}, 1)
	p.Givens.Set(Cell{0, 1}, 2)
	images := first(400, p.Equivalents(3))
	if again := first(400, p.Equivalents(3)); !slices.EqualFunc(images, again, Puzzle.Equal) {
		t.Error("one seed gave two orders, want the same twice")
	}
	if other := first(1, p.Equivalents(4)); images[0].Equal(other[0]) {
		t.Error("two seeds gave the same first image, want different ones")
	}
	reached := NewGrid[bool](9)
	for _, image := range images {
		for c, digit := range image.Givens.All() {
			reached.Set(c, reached.At(c) || digit != 0)
		}
	}
	if reached.Filled() != 81 {
		t.Errorf("the givens reached %d cells, want all 81", reached.Filled())
	}
}

func TestEquivalentsEnd(t *testing.T) {
	for _, p := range []Puzzle{empty(t, 9), empty(t, 25), {}} {
		if images := first(1, p.Equivalents(1)); images != nil {
			t.Errorf("a grid of size %d with no clues has an equivalent", p.Size())
		}
	}
	// The 288 full 4×4 grids fall into two classes, of 96 and of 192.
	if got := len(slices.Collect(solved(t, empty(t, 4)).Equivalents(1))) + 1; got != 96 && got != 192 {
		t.Errorf("a full 4×4 grid is in a class of %d, want 96 or 192", got)
	}
}
