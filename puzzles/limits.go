package puzzles

import "fmt"

// The limits keep a model to what is built in moments. Rules of the whole grid and
// parity marks are not counted: the grid's size bounds them.
const (
	maxClues     = 3000
	maxClueCells = 20_000    // counting a cell once for each clue on it
	maxTerms     = 5_000_000 // in all the constraints of the clues
)

// clueCount counts the clues other than givens and parity marks.
func clueCount(p *Puzzle) int { return len(p.Houses) + len(p.Cages) + len(p.Magic) + len(p.Clues) }

func checkClueCount(p *Puzzle) error {
	if count := clueCount(p); count > maxClues {
		return fmt.Errorf("the puzzle has %d clues, and the limit is %d", count, maxClues)
	}
	return nil
}

// checkModelSize estimates the model of clues that have each passed [Puzzle.CheckClue].
func checkModelSize(p *Puzzle, clues []Clue) error {
	n := p.Size()
	cells := 0
	for _, c := range clues {
		cells += len(c.Cells)
	}
	cells -= p.Marks.Filled()
	if cells > maxClueCells {
		return fmt.Errorf("the clues cover %d cells between them, and the limit is %d", cells, maxClueCells)
	}
	if cells*n*n*n <= maxTerms {
		return nil // No rule comes to n³ terms for a cell, so most puzzles need no count.
	}

	builder := newRelationBuilder(*p)
	terms := 0
	for _, c := range clues {
		if c.muted {
			continue
		}
		for _, relation := range builder.build(c) {
			terms += termsOf(relation, n)
		}
		if terms > maxTerms {
			return fmt.Errorf(
				"the clues make too large a model: it passes the limit of %d terms with the %s at %s",
				maxTerms, c.Rule.Noun(), c.Cells[0])
		}
	}
	return nil
}

// termsOf is roughly how often the constraints of a relation name a variable.
func termsOf(relation Relation, size int) int {
	switch r := relation.(type) {
	case Pair:
		return size * size
	case Cases:
		return len(r.Cases) * len(r.Cells) * size
	case Automaton:
		// A step ties two states to a digit, in three constraints that name all three.
		const termsPerDigit = 3 * 3
		terms := 0
		for _, steps := range r.Steps {
			for _, step := range steps {
				terms += termsPerDigit * step.Digits.Len()
			}
		}
		return terms
	default:
		return len(relation.Scope()) * size
	}
}
