package build

import (
	"fmt"
	"slices"

	"oddoku/puzzles"
)

// CellsByLabel gathers the cells that share a label, in the order of their first cells.
func CellsByLabel[T comparable](labels []T, size int) (groups [][]puzzles.Cell) {
	place := map[T]int{}
	for i, label := range labels {
		if _, seen := place[label]; !seen {
			place[label] = len(groups)
			groups = append(groups, nil)
		}
		groups[place[label]] = append(groups[place[label]], NthCell(i, size))
	}
	return groups
}

// SetLabelledRegions is [SetRegions] for a label in each cell. If the regions are
// uneven, the error names the smallest, since a mistyped label makes a region of one cell.
func SetLabelledRegions[T comparable](p *puzzles.Puzzle, labels []T) error {
	n := p.Size()
	groups := CellsByLabel(labels, n)
	smallest := slices.MinFunc(groups, func(a, b []puzzles.Cell) int { return len(a) - len(b) })
	if len(smallest) != n {
		return wrongRegionSize(smallest, n)
	}
	regions := puzzles.NewGrid[puzzles.Region](n)
	for i, cells := range groups {
		if len(cells) != n {
			return wrongRegionSize(cells, n)
		}
		for _, c := range cells {
			regions.Set(c, puzzles.Region(i+1))
		}
	}
	SetRegions(p, regions)
	return nil
}

func wrongRegionSize(cells []puzzles.Cell, want int) error {
	return fmt.Errorf("the region at %s has a size of %d, expected %d cells", cells[0], len(cells), want)
}

// SetNoRegions makes p a Latin square, by giving it boxes that are its rows.
func SetNoRegions(p *puzzles.Puzzle) { p.Boxes = puzzles.Shape{Rows: 1, Cols: p.Size()} }

// HasUsualBoxes reports whether p's boxes have the shape that [puzzles.New] gives its size.
func HasUsualBoxes(p puzzles.Puzzle) bool {
	usual, err := puzzles.New(p.Size())
	return err == nil && p.Boxes == usual.Boxes
}

// SetRegions makes p a jigsaw, unless the regions are just boxes of some shape.
func SetRegions(p *puzzles.Puzzle, regions puzzles.Grid[puzzles.Region]) {
	for _, shape := range BoxShapes(p.Size()) {
		boxed := puzzles.Puzzle{Boxes: shape}
		same := true
		for c, region := range regions.All() {
			same = same && region == boxed.RegionOf(c)
		}
		if same {
			p.Boxes = shape
			return
		}
	}
	p.Regions = regions
}

// BoxShapes lists the shapes of box that tile a grid.
func BoxShapes(size int) []puzzles.Shape {
	var shapes []puzzles.Shape
	for rows := 1; rows <= size; rows++ {
		if size%rows == 0 {
			shapes = append(shapes, puzzles.Shape{Rows: rows, Cols: size / rows})
		}
	}
	return shapes
}
