package puzzles

import (
	"cmp"
	"crypto/sha256"
	"slices"
)

// original is a puzzle that is about to be moved, with what it says.
type original struct {
	Puzzle
	clues     []Clue
	ofClue    [][]Relation
	relations []Relation // of the clues and of the rules of the whole grid
}

func newOriginal(p Puzzle) *original {
	o := &original{Puzzle: p, clues: p.AllClues(), relations: p.allRelations()}
	for _, c := range o.clues {
		o.ofClue = append(o.ofClue, p.relationsOf(c))
	}
	return o
}

func (p Puzzle) allRelations() (all []Relation) {
	for _, m := range p.meanings(func(*declaration) bool { return true }) {
		all = append(all, m.Relations...)
	}
	return all
}

func (p Puzzle) relationsOf(c Clue) []Relation {
	say := speaker{Puzzle: p}
	c.Rule.declaration().means(c, &say)
	return say.said
}

// image is a puzzle after a move.
type image struct {
	Puzzle
	says []statement
}

func (o *original) survives(m move) bool {
	_, kept := o.image(m)
	return kept
}

// image makes a move, and reports whether the result is valid and says just
// what the original says of the moved cells and digits.
func (o *original) image(m move) (image, bool) {
	says, ok := m.statements(o.relations, o.Size())
	if !ok {
		return image{}, false
	}
	q := o.Puzzle
	q.Givens, q.Regions = NewGrid[Digit](o.Size()), o.Regions.Clone()
	for c, given := range o.Givens.All() {
		q.Givens.Set(m.cell(c), m.digit(given))
	}
	for c, region := range o.Regions.All() {
		q.Regions.Set(m.cell(c), region)
	}
	renumber(q.Regions)
	if !o.moveClues(m, &q) {
		return image{}, false
	}
	plain := len(o.clues) == 0 && o.Rules == 0
	return image{q, says}, plain || saysJust(q.allRelations(), says, q.Size())
}

// moveClues gives q the moved clues, in reading order. It fails if one of them
// loses its shape.
func (o *original) moveClues(m move, q *Puzzle) bool {
	n := o.Size()
	clues := slices.Clone(o.clues)
	for i := range clues {
		clues[i].Cells, clues[i].Digits = m.cells(clues[i].Cells), m.digitList(clues[i].Digits)
		if !q.arrange(clues[i]) || readsPlainly(o.clues[i]) && !readsPlainly(clues[i]) {
			return false
		}
	}
	q.SetClues(clues) // what one says can depend on where the others are
	if len(clues) == 0 {
		return true
	}
	for i, c := range clues {
		says, _ := m.statements(o.ofClue[i], n)
		var fits bool
		// Marks and cages that say something else may still stand in for each other.
		clues[i], fits = q.restate(c, says)
		if !fits && c.Rule.declaration().field == nil {
			return false
		}
	}
	slices.SortStableFunc(clues, func(a, b Clue) int {
		return cmp.Or(slices.CompareFunc(a.Cells, b.Cells, Cell.Compare), a.Value-b.Value)
	})
	q.SetClues(clues)
	return true
}

// isArea reports whether the order of a clue's cells means nothing.
func isArea(c Clue) bool { return c.Rule.Shape() == OnGroup || c.Rule.Shape().side() > 0 }

// readsPlainly is false for a clue whose drawing would mislead: a pill that
// reads backwards, or twins that do not lie the same way round.
func readsPlainly(c Clue) bool {
	if c.Rule.Shape() == OnTwins {
		for a, b := range apart(c.Cells, c.Head) {
			if a.plus(c.Cells[c.Head]) != b.plus(c.Cells[0]) {
				return false
			}
		}
		return true
	}
	return slices.IsSortedFunc(c.Cells[:c.Head], Cell.Compare)
}

// arrange puts a clue's cells in reading order if its shape wants that, and
// reports whether the clue can then stand.
func (p Puzzle) arrange(c Clue) bool {
	if isArea(c) || c.Rule.Shape() == OnEdge {
		slices.SortFunc(c.Cells, Cell.Compare)
	}
	return p.CheckClue(c) == nil
}

// restate turns a clue round or changes its number, if that is what it takes
// to say something. If nothing does, it returns the clue as it is, and false.
func (p Puzzle) restate(c Clue, says []statement) (Clue, bool) {
	fits := func(c Clue) bool { return saysJust(p.relationsOf(c), says, p.Size()) }
	if fits(c) {
		return c, true
	}
	ways := c.Variants(p.Size())
	if c.Rule.Shape() == OnLine {
		turned := c.Clone()
		slices.Reverse(turned.Cells)
		ways = append(ways, turned.Variants(p.Size())...)
	}
	for _, way := range ways {
		if p.CheckClue(way) == nil && fits(way) {
			return way, true
		}
	}
	return c, false
}

// renumber numbers the regions in the order of their first cells.
func renumber(regions Grid[Region]) {
	var numberOf [MaxSize + 1]Region
	var last Region
	for i, region := range regions.values {
		if region != 0 && numberOf[region] == 0 {
			last++
			numberOf[region] = last
		}
		regions.values[i] = numberOf[region]
	}
}

// fingerprint tells the images of one puzzle apart without keeping them.
type fingerprint [16]byte

func (im image) fingerprint() fingerprint {
	data := make([]byte, 0, 2*MaxSize*MaxSize)
	for _, given := range im.Givens.values {
		data = append(data, byte(given))
	}
	for _, region := range im.Regions.values {
		data = append(data, byte(region))
	}
	for _, s := range im.says {
		data = append(appendNumbers(data, len(s)), s...)
	}
	sum := sha256.Sum256(data)
	return fingerprint(sum[:])
}
