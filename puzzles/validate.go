package puzzles

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"oddoku/puzzles/internal/eight"
)

// ErrUnfinished is wrapped by the error for a jigsaw whose regions do not yet
// all have the right number of cells. Such a puzzle can be drawn, edited and
// saved, but not solved.
var ErrUnfinished = errors.New("the regions are unfinished")

// Validate says why the fields do not make a puzzle, or returns nil. Clues that
// contradict each other are valid: they make a puzzle with no solution. Clues far
// beyond those of any real puzzle, in number or in the size of their model, are not valid.
// [ErrUnfinished] is reported only when nothing else is wrong.
func (p Puzzle) Validate() error {
	if err := checkGrids(&p); err != nil {
		return err
	}
	return cmp.Or(checkGridRules(&p), checkClues(&p), checkRegions(&p))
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
	if p.Marks.size != n || (p.IsJigsaw() && p.Regions.size != n) {
		return fmt.Errorf("the marks and regions must be %d×%[1]d, like the givens", n)
	}
	heightDivides := 1 <= p.Boxes.Rows && p.Boxes.Rows <= n && n%p.Boxes.Rows == 0
	if !heightDivides || p.Boxes.Cols != n/p.Boxes.Rows {
		return fmt.Errorf("boxes of %s do not hold %d cells", p.Boxes, n)
	}
	if eight.CountAbove(p.Givens.values, uint8(n)) > 0 {
		digit := slices.Max(p.Givens.values)
		i := slices.Index(p.Givens.values, digit)
		return fmt.Errorf("%s holds %d, but the digits end at %d", cellAt(i, n), digit, n)
	}
	if eight.CountAbove(p.Marks.values, uint8(Odd)) > 0 {
		i := slices.Index(p.Marks.values, slices.Max(p.Marks.values))
		return fmt.Errorf("%s has a mark that is neither even nor odd", cellAt(i, n))
	}
	return nil
}

func checkGridRules(p *Puzzle) error {
	if !AllRules.Has(p.Rules) {
		return fmt.Errorf("the set of rules %#x has one that does not exist", uint16(p.Rules))
	}
	for rule := range p.Rules.All() {
		if err := rule.name().Fits(*p); err != nil {
			return err
		}
	}
	return nil
}

func checkClues(p *Puzzle) error {
	if clueCount(p) == 0 {
		return nil // Marks need no check here, and listing them would slow a large batch.
	}
	if err := checkClueCount(p); err != nil {
		return err
	}
	for _, c := range p.Clues {
		d := c.Rule.declaration()
		if d.storage != nil || d.bit != 0 {
			return fmt.Errorf("%s has a field of its own, and is not among the Clues: use Add", d.subject())
		}
		if d.name == "" { // AllClues would pass over a rule that is not declared.
			return c.Rule.Fits(*p)
		}
	}
	clues := p.AllClues()
	for _, c := range clues {
		if err := p.CheckClue(c); err != nil {
			return err
		}
	}
	return checkModelSize(p, clues)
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
