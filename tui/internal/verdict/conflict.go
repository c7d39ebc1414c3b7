package verdict

import (
	"fmt"
	"slices"
	"strings"

	"oddoku/puzzles"
	"oddoku/solver"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/grid"
	"oddoku/tui/internal/prose"
	"oddoku/tui/internal/theme"
)

// mostNamed is the most clues of a conflict, and the most bare edges, that are named and not just counted.
const mostNamed = 3

// conflictLine tells which clues cannot all hold. The noun is for when they are too many to name.
func (v *Verdict) conflictLine(t *theme.Theme, conflict []solver.Clue, noun string) canvas.Line {
	var names []string
	var edges []solver.Clue
	for _, clue := range conflict {
		if clue.IsBareEdge() {
			edges = append(edges, clue)
		} else {
			names = append(names, v.nameOf(clue))
		}
	}
	lead := "These cannot all hold: "
	switch {
	case len(conflict) == 0:
		return nil
	case len(conflict) == 1:
		lead = "This cannot hold: "
	case len(names) > mostNamed && edges == nil:
		return t.Faint.Line("The " + prose.Grouped(len(names)) + " lit " + noun + " cannot all hold.")
	case len(names) > mostNamed:
		names = []string{"the " + prose.Grouped(len(names)) + " lit " + noun}
	}
	return canvas.Line{t.Text.Span(lead), t.Faint.Span(strings.Join(append(names, edgeNames(t, edges)...), ", ") + ".")}
}

func (v *Verdict) nameOf(clue solver.Clue) string {
	drawn, isDrawn := drawnClue(v.screen.Puzzle(), clue)
	// A group is known by the cell that shows its number.
	if isDrawn && (drawn.Rule.Shape() != puzzles.OnGroup || drawn.Rule.IsLayout()) {
		return drawn.Name()
	}
	return strings.ReplaceAll(clue.Cell.String()+" "+clue.String(), " ", canvas.Glue)
}

func edgeNames(t *theme.Theme, edges []solver.Clue) (names []string) {
	if len(edges) <= mostNamed {
		for _, edge := range edges {
			cells := edge.Cells()
			names = append(names, fmt.Sprintf("%s between %s and %s", edge, cells[0], cells[1]))
		}
		return names
	}
	var absent []string
	for _, edge := range edges {
		if !slices.Contains(absent, edge.String()) {
			absent = append(absent, edge.String())
		}
	}
	return []string{fmt.Sprintf("%s on the %d edges marked %s", strings.Join(absent, " or "), len(edges), grid.BareEdgeSign(t.Charset))}
}
