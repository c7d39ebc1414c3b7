package puzzles

import "fmt"

// The limits keep a model to what is built in moments. Rules of the whole grid and
// parity marks are not counted: the grid's size bounds them.
const (
	maxClues     = 3000
	maxClueCells = 20_000
	maxTerms     = 5_000_000
)

func checkClueCount(p *Puzzle) error {
	if count := len(p.Houses) + len(p.Cages) + len(p.Magic) + len(p.Clues); count > maxClues {
		return fmt.Errorf("the puzzle has %d clues, and the limit is %d", count, maxClues)
	}
	return nil
}

// checkModelSize takes clues that have each been checked.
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
		return nil // no rule comes to n³ terms a cell, so most puzzles need no count
	}
	say := speaker{Puzzle: *p}
	terms := 0
	for _, c := range clues {
		d := c.Rule.declaration()
		say.house, say.said = d.house, nil
		if !c.muted {
			d.means(c, &say)
		}
		for _, relation := range say.said {
			terms += termsOf(relation, n)
		}
		if terms > maxTerms {
			return fmt.Errorf("the clues make too large a model: it passes the limit of %d terms with the %s at %s", maxTerms, c.Rule.Noun(), c.Cells[0])
		}
	}
	return nil
}

// termsOf is roughly how often the constraints of a relation name a variable.
func termsOf(relation Relation, n int) (terms int) {
	switch r := relation.(type) {
	case Pair:
		return n * n
	case Cases:
		return len(r.Cases) * len(r.Cells) * n
	case Automaton:
		for _, steps := range r.Steps {
			for _, step := range steps {
				terms += 9 * step.Digits.Len() // three variables, each in three constraints
			}
		}
		return terms
	default:
		return len(relation.Scope()) * n
	}
}
