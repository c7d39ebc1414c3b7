package puzzles

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
)

// ErrUnfinished is wrapped by the error for a jigsaw whose regions do not yet
// all have the right number of cells. Such a puzzle can be drawn, edited and
// saved, but not solved.
var ErrUnfinished = errors.New("the regions are unfinished")

// Validate says why the fields do not make a puzzle, or returns nil. Clues that
// contradict each other are valid: they make a puzzle with no solution.
// [ErrUnfinished] is reported only when nothing else is wrong.
func (p Puzzle) Validate() error {
	if err := checkGrids(&p); err != nil {
		return err
	}
	return cmp.Or(checkNamedRules(&p), checkGroups(&p), checkMagic(&p), checkRegions(&p))
}

func checkSize(size int) error {
	if size < MinSize || size > MaxSize {
		return fmt.Errorf("a grid of %d×%[1]d is outside the limits of %d×%[2]d to %d×%[3]d", size, MinSize, MaxSize)
	}
	return nil
}

func checkGrids(p *Puzzle) error {
	n := p.Size()
	if err := checkSize(n); err != nil {
		return err
	}
	if p.Marks.size != n || p.IsJigsaw() && p.Regions.size != n {
		return fmt.Errorf("the marks and regions must be %d×%[1]d, like the givens", n)
	}
	if p.Boxes.Rows < 1 || p.Boxes.Rows > n || n%p.Boxes.Rows != 0 || p.Boxes.Cols != n/p.Boxes.Rows {
		return fmt.Errorf("boxes of %s do not hold %d cells", p.Boxes, n)
	}
	if digit := slices.Max(p.Givens.values); int(digit) > n {
		i := slices.Index(p.Givens.values, digit)
		return fmt.Errorf("%s holds %d, but the digits end at %d", Cell{i / n, i % n}, digit, n)
	}
	if mark := slices.Max(p.Marks.values); mark > Odd {
		i := slices.Index(p.Marks.values, mark)
		return fmt.Errorf("%s has a mark that is neither even nor odd", Cell{i / n, i % n})
	}
	return nil
}

func checkNamedRules(p *Puzzle) error {
	n := p.Size()
	if !AllRules.Has(p.Rules) {
		return fmt.Errorf("the set of rules %#x has one that does not exist", uint16(p.Rules))
	}
	if needsNine := p.Rules & (FourSquare | FourPyramids | ThreeMagic); needsNine != 0 && n != 9 {
		return fmt.Errorf("%s needs a 9×9 grid, not %d×%[2]d", needsNine&-needsNine, n)
	}
	if p.Rules.Has(Position) && min(p.Boxes.Rows, p.Boxes.Cols) == 1 {
		return fmt.Errorf("position needs boxes, and this %d×%[1]d grid has none", n)
	}
	return nil
}

func checkGroups(p *Puzzle) error {
	for _, house := range p.Houses {
		if err := checkGroup("house", house, p.Size()); err != nil {
			return err
		}
	}
	for _, cage := range p.Cages {
		if err := checkGroup("cage", cage.Cells, p.Size()); err != nil {
			return err
		}
		// A sum that is merely out of the cage's reach is a clue to be repaired.
		if limit := MaxSize * MaxSize; cage.Sum < 1 || cage.Sum > limit {
			return fmt.Errorf("the cage at %s has the sum %d: a sum runs from 1 to %d", cage.First(), cage.Sum, limit)
		}
	}
	return nil
}

func checkGroup(noun string, cells []Cell, size int) error {
	if len(cells) == 0 {
		return fmt.Errorf("a %s has no cells", noun)
	}
	if len(cells) > size {
		return fmt.Errorf("the %s at %s has %d cells, but there are only %d different digits", noun, cells[0], len(cells), size)
	}
	for i, c := range cells {
		if !c.Within(size) {
			return fmt.Errorf("a %s has the cell %s, which is outside the %d×%[3]d grid", noun, c, size)
		}
		if slices.Contains(cells[:i], c) {
			return fmt.Errorf("a %s lists %s twice", noun, c)
		}
	}
	return nil
}

func checkMagic(p *Puzzle) error {
	n := p.Size()
	for _, magic := range p.Magic {
		if n < 9 {
			return fmt.Errorf("a magic square holds 1–9, but the digits of this grid end at %d", n)
		}
		if !magic.Corner.Within(n - 2) {
			return fmt.Errorf("a magic square at %s does not fit in the %d×%[2]d grid", magic.Corner, n)
		}
	}
	return nil
}

func checkRegions(p *Puzzle) error {
	if !p.IsJigsaw() {
		return nil
	}
	n := p.Size()
	var cellsIn [MaxSize + 1]int
	for c, region := range p.Regions.All() {
		if int(region) > n {
			return fmt.Errorf("%s is in region %d, but the grid has only %d regions", c, region, n)
		}
		cellsIn[region]++
	}
	for region := 1; region <= n; region++ {
		if cellsIn[region] != n {
			return fmt.Errorf("%w: region %d has %d of %d cells", ErrUnfinished, region, cellsIn[region], n)
		}
	}
	return nil
}
