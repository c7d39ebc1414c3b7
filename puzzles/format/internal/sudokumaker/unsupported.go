package sudokumaker

import (
	"cmp"
	"fmt"
	"slices"

	"oddoku/internal/english"
	"oddoku/puzzles"
	"oddoku/puzzles/format/internal/setter"
)

// noteUnsupported notes what the constraints ask together that oddoku's rules may not match.
func noteUnsupported(all []constraint, size int, extras *setter.Extras) {
	if len(ofType(all, regionsType)) > 1 {
		extras.NoteUnsupported("several sets of regions")
	}
	for _, t := range []constraintType{maximumType, minimumType} {
		if borderEachOther(ofType(all, t), size) {
			extras.NoteUnsupported(t.describe(fmt.Sprintf("a %s beside one of another constraint", ruleOfType[t])))
		}
	}
	for _, c := range all {
		if what := cmp.Or(c.unsupportedUse(all, size), c.unsupportedNegative(all)); what != "" {
			extras.NoteUnsupported(c.Type.describe(what))
		}
	}
}

// unsupportedUse names a use of the constraint's type that oddoku's rule may not match, or returns "".
func (c constraint) unsupportedUse(all []constraint, size int) string {
	rule := c.rule(size)
	hasNumber := func(s clue) bool { return s.Value != nil }
	slants := func(s clue) bool { return s.Diagonal != 0 }
	isBackwards := func(a arrow) bool { return !slices.IsSorted(a.BulbCells) }
	switch {
	case c.SolverIgnored:
		return "a constraint that its own solver ignores"
	case len(c.Areas) > 0:
		return "rows and columns in only some areas"
	case c.Type == numberedRoomsType && slices.ContainsFunc(c.Clues, hasNumber):
		return "numbered rooms"
	case c.Type == disjointType && !hasRegions(all):
		return "disjoint groups without regions"
	case c.Type == regionSumType && len(c.Lines) > 0 && !hasRegions(all):
		return "region sum lines without regions"
	case c.Type == digitGroupsType && rule == "":
		return "lines with digit groups of their own"
	case rule.Shape() == puzzles.OnSide && slices.ContainsFunc(c.Clues, slants):
		return english.WithArticle(rule.Noun()) + " along a diagonal"
	case slices.ContainsFunc(c.BulbsWithArrows, isBackwards):
		return "an arrow with a pill drawn backwards"
	default:
		return ""
	}
}

// hasRegions reports whether some cell is in a region. The Puzzle cannot tell that,
// since it holds a grid with no regions as one whose boxes are its rows.
func hasRegions(all []constraint) bool {
	return slices.ContainsFunc(all, func(c constraint) bool {
		return c.Type == regionsType && slices.ContainsFunc(c.Regions, func(region int) bool { return region >= 0 })
	})
}

// borderEachOther reports whether, among some constraints, a cell of one is
// beside a cell that only others have. The site compares two such maxima or minima,
// and oddoku does not.
func borderEachOther(constraints []constraint, size int) bool {
	marked := map[puzzles.Cell]bool{}
	for _, c := range constraints {
		for _, cell := range cellsAt(c.Cells, size) {
			if cell.Within(size) {
				marked[cell] = true
			}
		}
	}
	for _, c := range constraints {
		own := cellsAt(setter.Distinct(c.Cells), size)
		for cell := range marked {
			if !slices.Contains(own, cell) && slices.ContainsFunc(own, cell.Beside) {
				return true
			}
		}
	}
	return false
}
