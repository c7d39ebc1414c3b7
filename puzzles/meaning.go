package puzzles

// Meaning is all that one clue says, or one rule of the whole grid.
type Meaning struct {
	Clue
	Number    int // the clue's place among those of its rule, from 1
	Relations []Relation
}

// Meanings spells out a valid puzzle in relations, rule by rule: all of it but
// the givens, rows, columns and regions.
func (p Puzzle) Meanings() []Meaning {
	meanings := meaningsOf(p, anyRule)

	// A sum can be grouped only now, since any clue may add a house that its cells share.
	var houses []cellSet // These are listed at the first sum, as most puzzles have none.
	for _, m := range meanings {
		for i, relation := range m.Relations {
			linear, ok := relation.(Linear)
			if !ok {
				continue
			}
			if houses == nil {
				houses = listHouses(p, meanings).sets
			}
			linear.Apart = linear.groupByHouse(houses)
			m.Relations[i] = linear
		}
	}
	return meanings
}

// meaningsOf is [Puzzle.Meanings] for the rules that are wanted, without Linear.Apart.
func meaningsOf(p Puzzle, wanted func(*declaration) bool) []Meaning {
	var meanings []Meaning
	builder := newRelationBuilder(p)
	for i := range declarations {
		d := &declarations[i]
		if !wanted(d) {
			continue
		}
		for j, c := range cluesInForce(&p, d) {
			m := Meaning{Clue: c, Number: j + 1}
			if !c.muted {
				m.Relations = builder.build(c)
			}
			meanings = append(meanings, m)
		}
	}
	return meanings
}

func anyRule(*declaration) bool { return true }

// Narrow applies the relations' propagators in turn until they remove no more
// candidates. It returns false if it finds that the clue cannot be met.
func (m Meaning) Narrow(candidates Grid[Digits]) bool {
	for {
		before := candidates.Clone()
		for _, relation := range m.Relations {
			possible := relation.Narrow(candidates)
			if !possible {
				return false
			}
		}
		// A lone relation has no other to pass its findings to, and gets one round.
		if len(m.Relations) == 1 || before.Equal(candidates) {
			return true
		}
	}
}
