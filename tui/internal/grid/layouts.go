package grid

import (
	"slices"
	"strconv"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/grid/geometry"
	"oddoku/tui/internal/grid/glyph"
)

// Scale is the size of a cell, in characters.
type Scale = geometry.Scale

// Layout says where each cell goes, for drawing and for the mouse alike.
type Layout = geometry.Layout

// Scales lists the scales that can show a puzzle, largest first. For a 9×9 grid they are:
//
//	11×5  large digits, and each mark in a place of its own
//	 7×3  each mark in a place of its own
//	 5×2  marks in two rows
//	 5×1  marks in one row and on the grid line above it
//	 3×1  room for a digit and its brackets
//	 5×1, 4×1 and 3×1 with grid lines only between boxes
func Scales(p puzzles.Puzzle) []Scale {
	forMarks := !isCrowded(p)
	scales := []Scale{
		{Width: 11, Height: 5},
		{Width: 7, Height: 3},
		{Width: 5, Height: 2, ForMarks: forMarks},
		{Width: geometry.OverflowWidth, Height: 1, ForMarks: forMarks},
		{Width: 3, Height: 1},
	}
	if p.Size() > geometry.LargestOneFigureSize {
		scales = []Scale{
			{Width: 12, Height: 5},
			{Width: 8, Height: 3},
			{Width: 8, Height: 2, ForMarks: forMarks},
			{Width: 6, Height: 1, ForMarks: forMarks},
			{Width: 4, Height: 1},
		}
	}
	if !canBeCompact(p) {
		return scales
	}
	narrowest := scales[len(scales)-1].Width
	return append(scales,
		Scale{Width: narrowest + 2, Height: 1, Compact: true, ForMarks: true},
		Scale{Width: narrowest + 1, Height: 1, Compact: true, ForMarks: true},
		Scale{Width: narrowest, Height: 1, Compact: true},
	)
}

// canBeCompact reports whether a puzzle can do without the grid lines inside its boxes. Regions, cages and
// traced clues can need a line between any two cells.
func canBeCompact(p puzzles.Puzzle) bool {
	needsEveryLine := func(r puzzles.Rule) bool { return isTraced(r.Shape()) || r.Look().Ink == puzzles.Caged }
	return !p.IsJigsaw() && hasBoxes(p.Boxes) && !slices.ContainsFunc(p.InUse(), needsEveryLine)
}

// hasBoxes is false for a grid whose boxes are only its rows or its columns.
func hasBoxes(boxes puzzles.Shape) bool { return boxes.Rows > 1 && boxes.Cols > 1 }

// isCrowded reports whether the narrowest cells would run clues together. That is so if a clue lists
// digits or is a dot with a number, or if lines share the grid with clues of another rule.
func isCrowded(p puzzles.Puzzle) bool {
	rulesInside := map[puzzles.Rule]bool{}
	hasLines := false
	for _, c := range p.Clues {
		shape := c.Rule.Shape()
		isDot := shape == puzzles.OnEdge && c.Rule.Look().First != puzzles.NoCap
		if len(c.Digits) > 0 || isDot && c.Label(p.Size()) != "" {
			return true
		}
		if !isInMargin(shape) {
			rulesInside[c.Rule] = true
			hasLines = hasLines || isLine(shape)
		}
	}
	return hasLines && (len(rulesInside) > 1 || len(p.Cages) > 0 || p.Marks.Filled() > 0)
}

// NewLayout lays out a whole puzzle, with numbers beside and above it, and a margin on each side that has
// clues.
func NewLayout(p puzzles.Puzzle, scale Scale) Layout {
	l := geometry.New(p.Size(), p.Boxes, scale)
	widths := map[puzzles.Cell]int{} // of the text at each place, where two diagonals can share one
	for _, c := range p.Clues {
		if !isInMargin(c.Rule.Shape()) {
			continue
		}
		place := c.Margin()
		if _, shared := widths[place]; shared {
			widths[place] += len(" ")
		}
		widths[place] += len(glyph.MarginText(canvas.ASCII, c, c.Label(p.Size())))
		l = l.WithMargin(place, widths[place])
	}
	return l
}

// Layouts lists the ways to lay out a scene, largest first.
func Layouts(s Scene) []Layout {
	var layouts []Layout
	for _, scale := range Scales(s.Game.Puzzle) {
		if scale.Compact && isTraced(s.Draft.Rule.Shape()) {
			break
		}
		l := NewLayout(s.Game.Puzzle, scale)
		if s.Margins {
			l = withAllMargins(l)
		}
		layouts = append(layouts, l)
	}
	return layouts
}

// withAllMargins opens all four margins wide enough for a sum in brackets, so that the grid holds still
// while clues are put there.
func withAllMargins(l Layout) Layout {
	n := l.Size()
	width := len(strconv.Itoa(n*n)) + len("()")
	topLeft := puzzles.Cell{Row: geometry.BeforeGrid, Col: geometry.BeforeGrid}
	bottomRight := puzzles.Cell{Row: n, Col: n}
	return l.WithMargin(topLeft, width).WithMargin(bottomRight, width)
}
