package puzzles

import "slices"

// A puzzle keeps a clue in one of three places, and this file hides which. A rule of the
// whole grid is a bit of Puzzle.Rules. Marks, houses, cages and magic squares have fields
// and types of their own, which programs rely on. Every other clue is in Puzzle.Clues.

// AllClues lists every clue but the givens, rule by rule, from whichever field
// holds it. They share their cells with p. The rules of the whole grid are in p.Rules.
func (p Puzzle) AllClues() []Clue {
	var all []Clue
	for i := range declarations {
		if d := &declarations[i]; d.shape != OnGrid {
			all = append(all, storedClues(&p, d)...)
		}
	}
	return all
}

// InUse lists the rules that the puzzle has beside rows, columns and regions.
func (p Puzzle) InUse() []Rule {
	var rules []Rule
	for i := range declarations {
		if d := &declarations[i]; len(storedClues(&p, d)) > 0 {
			rules = append(rules, d.name)
		}
	}
	return rules
}

// Add puts a clue that passes [Puzzle.CheckClue] in the field that holds its
// rule. A rule of the whole grid is switched on.
func (p *Puzzle) Add(c Clue) {
	p.Clues = slices.Clip(p.Clues) // Inserting then reallocates, so copies of p keep their Clues.
	store(p, c)
}

// SetClues replaces all that [Puzzle.AllClues] lists. It leaves copies of p as they are.
func (p *Puzzle) SetClues(clues []Clue) {
	p.Marks = NewGrid[Parity](p.Size())
	p.Houses = nil
	p.Cages = nil
	p.Magic = nil
	p.Clues = nil
	for _, c := range clues {
		store(p, c)
	}
}

// Remove takes out the clues that match.
func (p *Puzzle) Remove(matches func(Clue) bool) {
	p.SetClues(slices.DeleteFunc(p.AllClues(), matches))
}

// storedClues returns the clues of one rule. A rule of the whole grid that is switched on
// has one clue, with no cells.
func storedClues(p *Puzzle, d *declaration) []Clue {
	if d.storage != nil {
		return d.storage.list(*p, d.name)
	}
	if p.Rules&d.bit != 0 {
		return []Clue{{Rule: d.name}}
	}
	var clues []Clue
	for _, c := range p.Clues {
		if c.Rule == d.name {
			clues = append(clues, c)
		}
	}
	return clues
}

// cluesInForce is storedClues with the clues that another rule stands for.
func cluesInForce(p *Puzzle, d *declaration) []Clue {
	if d.storage != nil && d.storage.listInForce != nil {
		return d.storage.listInForce(*p, d.name)
	}
	return storedClues(p, d)
}

func store(p *Puzzle, c Clue) {
	switch d := c.Rule.declaration(); {
	case d.storage != nil:
		// These fields cannot hold a muted clue. They exempt nothing, so it can be left out.
		if !c.muted {
			d.storage.add(p, c)
		}
	case d.bit != 0:
		p.Rules |= d.bit
	default:
		p.Clues = slices.Insert(p.Clues, placeFor(c.Rule, p.Clues), c)
	}
}

// placeFor returns the index at which a new clue goes: after those of its own rule and of
// earlier ones. Two puzzles are then equal whichever rule's clues were added first.
func placeFor(rule Rule, clues []Clue) int {
	at := len(clues)
	for at > 0 && clues[at-1].Rule != rule && clues[at-1].Rule.rank() > rule.rank() {
		at--
	}
	return at
}

// storage converts between a rule's clues and its own field of [Puzzle].
type storage struct {
	list func(p Puzzle, r Rule) []Clue
	add  func(p *Puzzle, c Clue)
	// listInForce is set if another rule stands for more such clues, and lists those too.
	listInForce func(p Puzzle, r Rule) []Clue
}

func markStorage(parity Parity) *storage {
	return &storage{
		list: func(p Puzzle, r Rule) []Clue {
			var clues []Clue
			for i, mark := range p.Marks.values {
				if mark == parity {
					clues = append(clues, Clue{Rule: r, Cells: []Cell{cellAt(i, p.Marks.size)}})
				}
			}
			return clues
		},
		add: func(p *Puzzle, c Clue) { p.Marks.Set(c.Cells[0], parity) },
	}
}

var houseStorage = &storage{
	list: func(p Puzzle, r Rule) []Clue {
		var clues []Clue
		for _, cells := range p.Houses {
			clues = append(clues, Clue{Rule: r, Cells: cells})
		}
		return clues
	},
	add: func(p *Puzzle, c Clue) { p.Houses = append(p.Houses, c.Cells) },
}

var cageStorage = &storage{
	list: func(p Puzzle, r Rule) []Clue {
		var clues []Clue
		for _, cage := range p.Cages {
			clues = append(clues, Clue{Rule: r, Cells: cage.Cells, Value: cage.Sum})
		}
		return clues
	},
	add: func(p *Puzzle, c Clue) { p.Cages = append(p.Cages, Cage{Sum: c.Value, Cells: c.Cells}) },
}

// magicStorage also puts in force the squares of the three-magic rule.
var magicStorage = &storage{
	list:        func(p Puzzle, r Rule) []Clue { return magicClues(p.Magic, r) },
	add:         func(p *Puzzle, c Clue) { p.Magic = append(p.Magic, magicSquareOf(c)) },
	listInForce: func(p Puzzle, r Rule) []Clue { return magicClues(p.MagicSquares(), r) },
}

func magicClues(squares []MagicSquare, r Rule) []Clue {
	var clues []Clue
	for _, square := range squares {
		c := Clue{Rule: r, Cells: square.Cells(), Value: magicPlain}
		if square.Diagonals {
			c.Value = magicWithDiagonals
		}
		clues = append(clues, c)
	}
	return clues
}

func magicSquareOf(c Clue) MagicSquare {
	return MagicSquare{Corner: c.Cells[0], Diagonals: c.Value == magicWithDiagonals}
}
