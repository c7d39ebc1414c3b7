package puzzles

import (
	"iter"
	"slices"
)

// absence is what a negative rule speaks of: an edge with no clue of some rules.
type absence struct {
	words string
	of    []Rule
}

// BareEdge is an edge on which a negative rule applies, because no dot or letter
// stands there. It tells the solver as much as a clue does, and is as easily
// copied wrongly.
type BareEdge struct {
	Rule  Rule   // the negative rule, or the first of those that the same clues lift
	Words string // for what is absent: "no dot"
	// Missing lists the clues that may have been forgotten here. Each lifts the
	// rule from the edge, and those of the kinds that the puzzle has come first.
	Missing []Clue
}

// BareEdges lists the edges that the puzzle's negative rules speak of. An edge
// is listed once for dots, and once for X and V.
func (p Puzzle) BareEdges() []BareEdge {
	var edges []BareEdge
	var listed []*absence
	for i := range declarations {
		d := &declarations[i]
		if d.absence == nil || !p.Rules.Has(d.bit) || slices.Contains(listed, d.absence) {
			continue
		}
		listed = append(listed, d.absence)
		kinds := p.kindsOf(d.absence.of)
		for a, b := range p.edgesLeftBare(d.absence) {
			edge := BareEdge{Rule: d.name, Words: d.absence.words, Missing: slices.Clone(kinds)}
			for j := range edge.Missing {
				edge.Missing[j].Cells = []Cell{a, b}
			}
			edges = append(edges, edge)
		}
	}
	return edges
}

// kindsOf returns a clue without cells for each number that the puzzle shows on
// clues of some rules, and then for each that needs no figure: the plain dots,
// the V and the X.
func (p Puzzle) kindsOf(rules []Rule) []Clue {
	var kinds []Clue
	add := func(c Clue) {
		kind := Clue{Rule: c.Rule, Value: c.Value}
		if slices.Contains(rules, c.Rule) && !slices.ContainsFunc(kinds, kind.Equal) {
			kinds = append(kinds, kind)
		}
	}
	for _, c := range p.Clues {
		add(c)
	}
	for _, rule := range rules {
		plain := rule.At(p.Size())
		if plain.Value != 0 {
			add(plain)
			continue
		}
		for _, lettered := range plain.Variants(p.Size()) {
			add(lettered)
		}
	}
	return kinds
}

// edgesLeftBare yields the two cells of each edge that has none of the clues.
func (p Puzzle) edgesLeftBare(absent *absence) iter.Seq2[Cell, Cell] {
	taken := map[[2]Cell]bool{}
	for _, c := range p.Clues {
		if len(c.Cells) == 2 && slices.Contains(absent.of, c.Rule) {
			taken[[2]Cell{c.Cells[0], c.Cells[1]}] = true
			taken[[2]Cell{c.Cells[1], c.Cells[0]}] = true
		}
	}
	return func(yield func(Cell, Cell) bool) {
		for a, b := range p.movesApart(Cell{0, 1}, Cell{1, 0}) {
			if !taken[[2]Cell{a, b}] && !yield(a, b) {
				return
			}
		}
	}
}
