package puzzles

// Meaning is all that one clue says, or one rule of the whole grid.
type Meaning struct {
	Clue
	Number    int // among the clues of its rule, from 1
	Relations []Relation
}

// Meanings spells out a valid puzzle in relations, rule by rule: all of it but
// the givens, rows, columns and regions.
func (p Puzzle) Meanings() []Meaning {
	meanings := p.meanings(func(*declaration) bool { return true })
	var houses []cellSet
	for _, m := range meanings {
		for i, relation := range m.Relations {
			if linear, ok := relation.(Linear); ok {
				if houses == nil {
					houses = p.housesWith(meanings).seen
				}
				linear.findApart(houses)
				m.Relations[i] = linear
			}
		}
	}
	return meanings
}

func (p Puzzle) meanings(wanted func(*declaration) bool) []Meaning {
	var all []Meaning
	say := speaker{Puzzle: p}
	for i := range declarations {
		d := &declarations[i]
		if !wanted(d) {
			continue
		}
		clues := p.cluesOf(d)
		if d.field != nil && d.field.meant != nil {
			clues = d.field.meant(p, d.name)
		}
		for j, c := range clues {
			say.house, say.said = d.house, nil
			if !c.muted {
				d.means(c, &say)
			}
			all = append(all, Meaning{c, j + 1, say.said})
		}
	}
	return all
}

// Narrow applies the relations in turn until they take no more candidates. It
// returns false if the clue cannot be met.
func (m Meaning) Narrow(candidates Grid[Digits]) bool {
	for {
		before := candidates.Clone()
		for _, relation := range m.Relations {
			if !relation.Narrow(candidates) {
				return false
			}
		}
		if len(m.Relations) == 1 || before.Equal(candidates) {
			return true
		}
	}
}
