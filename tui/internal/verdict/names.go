package verdict

import (
	"fmt"
	"slices"
	"strings"

	"oddoku/internal/cluename"
	"oddoku/puzzles"
	"oddoku/solver"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/grid"
	"oddoku/tui/internal/prose"
	"oddoku/tui/internal/theme"
)

// mostNamed is the most clues of a conflict, and the most bare edges, that are named.
// More than that are only counted.
const mostNamed = 3

// conflictLine tells which clues cannot all hold. The noun is for when they are too many to name.
func conflictLine(t *theme.Theme, p puzzles.Puzzle, conflict []solver.Clue, noun string) canvas.Line {
	if len(conflict) == 0 {
		return nil
	}
	var names []string
	var edges []solver.Clue
	for _, clue := range conflict {
		if clue.IsBareEdge() {
			edges = append(edges, clue)
		} else {
			names = append(names, nameInList(p, clue))
		}
	}
	if len(names) > mostNamed {
		counted := prose.Grouped(len(names)) + " lit " + noun
		if len(edges) == 0 {
			return t.Faint.Line("The " + counted + " cannot all hold.")
		}
		names = []string{"the " + counted}
	}
	names = append(names, bareEdgeNames(t, edges)...)

	lead := "These cannot all hold: "
	if len(conflict) == 1 {
		lead = "This cannot hold: "
	}
	return canvas.Line{t.Text.Span(lead), t.Faint.Span(strings.Join(names, ", ") + ".")}
}

// bareEdgeNames names a few bare edges one by one, and sums up more of them in one phrase.
func bareEdgeNames(t *theme.Theme, edges []solver.Clue) (names []string) {
	if len(edges) <= mostNamed {
		for _, edge := range edges {
			names = append(names, cluename.Of(edge))
		}
		return names
	}
	var absences []string // such as "no dot"
	for _, edge := range edges {
		if !slices.Contains(absences, edge.String()) {
			absences = append(absences, edge.String())
		}
	}
	sign := grid.BareEdgeSign(t.Charset)
	return []string{fmt.Sprintf("%s on the %d edges marked %s", strings.Join(absences, " or "), len(edges), sign)}
}

// nameInList is a short name for a clue, such as "r1c1 5".
func nameInList(p puzzles.Puzzle, clue solver.Clue) string {
	if drawn, isDrawn := drawnClue(p, clue); isDrawn {
		// A group such as a cage is best known by the cell that shows its number.
		isNumberedGroup := drawn.Rule.Shape() == puzzles.OnGroup && !drawn.Rule.IsLayout()
		if !isNumberedGroup {
			return drawn.Name()
		}
	}
	return strings.ReplaceAll(clue.Cell.String()+" "+clue.String(), " ", canvas.Glue)
}

// nameInSentence is a full name for a clue, such as "the 5 in r1c1".
func nameInSentence(p puzzles.Puzzle, clue solver.Clue) string {
	if drawn, isDrawn := drawnClue(p, clue); isDrawn {
		return drawn.Name()
	}
	if clue.Digit != 0 {
		return cluename.Given(clue.Cell, clue.Digit)
	}
	return cluename.Mark(clue.Cell, clue.Mark)
}

// drawnClue finds the puzzle's own clue, such as a cage or a line, for one that the solver
// names. A given, a parity mark and a bare edge have none.
func drawnClue(p puzzles.Puzzle, clue solver.Clue) (puzzles.Clue, bool) {
	if clue.Digit != 0 || clue.Mark != puzzles.Unmarked {
		return puzzles.Clue{}, false
	}
	cells := clue.Cells()
	for _, drawn := range p.AllClues() {
		if drawn.Rule == clue.Rule && slices.Equal(drawn.Cells, cells) {
			return drawn, true
		}
	}
	return puzzles.Clue{}, false
}
