package puzzles

import (
	"iter"
	"slices"
)

// BareEdge is an edge on which a negative rule applies, because no dot or letter
// stands there. It tells the solver as much as a clue does, and is as easily
// copied wrongly.
type BareEdge struct {
	Rule  Rule   // the negative rule, or the first of those that the same clues lift
	Words string // what is absent, in words: "no dot"
	// Missing lists the clues that may have been forgotten here. Each lifts the
	// rule from the edge, and those of the kinds that the puzzle has come first.
	Missing []Clue
}

// BareEdges lists the edges that the puzzle's negative rules apply to. An edge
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
		likely := d.absence.likelyClues(p)
		for a, b := range d.absence.edges(p) {
			missing := slices.Clone(likely)
			for j := range missing {
				missing[j].Cells = []Cell{a, b}
			}
			edges = append(edges, BareEdge{Rule: d.name, Words: d.absence.words, Missing: missing})
		}
	}
	return edges
}

// absence picks the edges that a negative rule applies to: those with no clue of some rules.
type absence struct {
	words string // "no dot"
	rules []Rule
}

// edges yields the two cells of each edge that has no clue of the rules.
func (absent *absence) edges(p Puzzle) iter.Seq2[Cell, Cell] {
	hasClue := map[[2]Cell]bool{}
	for _, c := range p.Clues {
		if len(c.Cells) == 2 && slices.Contains(absent.rules, c.Rule) {
			hasClue[[2]Cell{c.Cells[0], c.Cells[1]}] = true
			hasClue[[2]Cell{c.Cells[1], c.Cells[0]}] = true
		}
	}
	return func(yield func(Cell, Cell) bool) {
		for a, b := range cellsApart(p, Cell{Col: 1}, Cell{Row: 1}) {
			if hasClue[[2]Cell{a, b}] {
				continue
			}
			if !yield(a, b) {
				return
			}
		}
	}
}

// likelyClues returns the clues, without cells, that may have been forgotten on an
// edge. First come those with a number that the puzzle shows elsewhere, and then
// those that need no figure: the plain dots, the V and the X.
func (absent *absence) likelyClues(p Puzzle) []Clue {
	var likely []Clue
	add := func(c Clue) {
		unplaced := Clue{Rule: c.Rule, Value: c.Value}
		if !slices.ContainsFunc(likely, unplaced.Equal) {
			likely = append(likely, unplaced)
		}
	}
	for _, c := range p.Clues {
		if slices.Contains(absent.rules, c.Rule) {
			add(c)
		}
	}
	for _, rule := range absent.rules {
		plain := rule.At(p.Size())
		if plain.Value != 0 {
			add(plain)
			continue
		}
		for _, lettered := range plain.Variants(p.Size()) {
			add(lettered)
		}
	}
	return likely
}
