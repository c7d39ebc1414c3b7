package puzzles

import (
	"cmp"
	"crypto/sha256"
	"encoding/binary"
	"slices"

	"oddoku/puzzles/internal/symmetry"
)

// original is a puzzle that is about to be moved, with its relations worked out once.
type original struct {
	puzzle        Puzzle
	clues         []Clue
	clueRelations [][]Relation // those of each clue
	relations     []Relation   // those of all clues, and of the rules of the whole grid
}

func newOriginal(p Puzzle) *original {
	o := &original{puzzle: p, clues: p.AllClues(), relations: allRelations(p)}
	for _, c := range o.clues {
		o.clueRelations = append(o.clueRelations, newRelationBuilder(p).build(c))
	}
	return o
}

func allRelations(p Puzzle) []Relation {
	var all []Relation
	for _, m := range meaningsOf(p, anyRule) {
		all = append(all, m.Relations...)
	}
	return all
}

// image is a puzzle after a move.
type image struct {
	puzzle Puzzle
	forms  []canonicalForm // those of its relations
}

// apply makes a move, and reports whether the result is equivalent to the original.
//
// There are two ways from a puzzle to a set of moved relations, and apply checks that
// they agree:
//
//	original ── move the clues ──▶ image
//	    │                            │
//	relations ── move them ──▶ the same set?
//
// A move is a one-to-one map of full grids that keeps rows and columns, and a grid meets
// a relation exactly when the moved grid meets the moved relation. So if the sets agree,
// the move maps the original's solutions one to one onto the image's. The boxes are not
// among the relations, and are left to keepsBoxes.
//
// For example, counting from the other end on 9×9 turns a cage's a + b = 3 into
// a + b = 17. A cage of 17 on the same cells says just that, so the move is accepted.
// It turns "a is even" on 6×6 into "a is odd", which no even mark can say, so that
// move is refused.
func (o *original) apply(move symmetry.Move) (image, bool) {
	m := &mapping{move: move, size: o.puzzle.Size()}
	forms, ok := canonicalForms(o.relations, m)
	if !ok {
		return image{}, false
	}
	moved, ok := o.withCluesMoved(m, withGridsMoved(m, o.puzzle))
	if !ok {
		return image{}, false
	}
	hasRelations := len(o.clues) > 0 || o.puzzle.Rules != 0
	if hasRelations && !haveForms(allRelations(moved), forms, m.size) {
		return image{}, false
	}
	return image{puzzle: moved, forms: forms}, true
}

// survives reports whether apply accepts a move.
func (o *original) survives(move symmetry.Move) bool {
	_, ok := o.apply(move)
	return ok
}

// withGridsMoved returns p with its givens and its regions moved.
func withGridsMoved(m *mapping, p Puzzle) Puzzle {
	moved := p
	moved.Givens = NewGrid[Digit](p.Size())
	for c, given := range p.Givens.All() {
		moved.Givens.Set(m.cell(c), m.digit(given))
	}
	moved.Regions = p.Regions.Clone()
	for c, region := range p.Regions.All() {
		moved.Regions.Set(m.cell(c), region)
	}
	renumber(moved.Regions)
	return moved
}

// renumber numbers the regions in the order of their first cells, so that equal
// layouts are equal grids.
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

// withCluesMoved returns p with the original's clues moved onto it, in reading order. It
// fails if a clue loses its shape, or cannot be made to say what it should.
func (o *original) withCluesMoved(m *mapping, p Puzzle) (Puzzle, bool) {
	// First place all the clues, since what one says can depend on where the others are.
	clues := make([]Clue, len(o.clues))
	for i, old := range o.clues {
		clues[i] = m.clue(old)
		misleads := readsPlainly(old) && !readsPlainly(clues[i])
		if p.CheckClue(clues[i]) != nil || misleads {
			return Puzzle{}, false
		}
	}
	p.SetClues(clues)
	if len(clues) == 0 {
		return p, true
	}

	// Then mend each, so that it says what its old self said of the moved cells and digits.
	for i, c := range clues {
		want, _ := canonicalForms(o.clueRelations[i], m)
		restated, ok := restate(p, c, want)
		// Marks and cages that say something else may still stand in for each other,
		// which the comparison of the whole puzzle decides.
		if !ok && c.Rule.declaration().storage == nil {
			return Puzzle{}, false
		}
		clues[i] = restated
	}
	slices.SortStableFunc(clues, func(a, b Clue) int {
		return cmp.Or(slices.CompareFunc(a.Cells, b.Cells, Cell.Compare), a.Value-b.Value)
	})
	p.SetClues(clues)
	return p, true
}

// readsPlainly is false for a clue whose drawing would mislead: a pill that
// reads backwards, or twins that do not lie the same way round.
func readsPlainly(c Clue) bool {
	if c.Rule.Shape() != OnTwins {
		return slices.IsSortedFunc(c.Cells[:c.Head], Cell.Compare)
	}
	shift := c.Cells[c.Head].minus(c.Cells[0])
	for cell, twin := range stepsApart(c.Cells, c.Head) {
		if twin != cell.plus(shift) {
			return false
		}
	}
	return true
}

// restate changes a clue's number or turns its line round, if that is what it takes for
// its relations to have some forms. If nothing does, it returns the clue as it is, and false.
func restate(p Puzzle, c Clue, want []canonicalForm) (Clue, bool) {
	builder := newRelationBuilder(p)
	fits := func(c Clue) bool { return haveForms(builder.build(c), want, p.Size()) }
	if fits(c) {
		return c, true
	}
	variants := c.Variants(p.Size())
	if c.Rule.Shape() == OnLine {
		turned := c.Clone()
		slices.Reverse(turned.Cells)
		variants = append(variants, turned.Variants(p.Size())...)
	}
	for _, variant := range variants {
		if p.CheckClue(variant) == nil && fits(variant) {
			return variant, true
		}
	}
	return c, false
}

// fingerprint hashes the image's givens, regions and relations. Two images that draw the
// same relations differently, such as a palindrome from either end, are the same puzzle.
func (im image) fingerprint() symmetry.Fingerprint {
	data := make([]byte, 0, 2*MaxSize*MaxSize)
	for _, given := range im.puzzle.Givens.values {
		data = append(data, byte(given))
	}
	for _, region := range im.puzzle.Regions.values {
		data = append(data, byte(region))
	}
	for _, form := range im.forms {
		data = binary.AppendVarint(data, int64(len(form)))
		data = append(data, form...)
	}
	hash := sha256.Sum256(data)
	return symmetry.Fingerprint(hash[:])
}

// mapping applies a move to the types of this package.
type mapping struct {
	move symmetry.Move
	size int
}

func (m *mapping) cell(c Cell) Cell {
	row, col := m.move.Cell(c.Row, c.Col)
	return Cell{Row: row, Col: col}
}

// cells moves some cells, and keeps their order.
func (m *mapping) cells(cells []Cell) []Cell {
	moved := make([]Cell, len(cells))
	for i, c := range cells {
		moved[i] = m.cell(c)
	}
	return moved
}

// sortedCells moves some cells, and puts them in reading order.
func (m *mapping) sortedCells(cells []Cell) []Cell {
	moved := m.cells(cells)
	slices.SortFunc(moved, Cell.Compare)
	return moved
}

func (m *mapping) digit(d Digit) Digit { return Digit(m.move.Digit(uint8(d))) }

func (m *mapping) digitSet(digits Digits) Digits {
	var moved Digits
	for d := range digits.All() {
		moved |= DigitsOf(m.digit(d))
	}
	return moved
}

// sortedDigits relabels a list of digits, and puts it in rising order.
func (m *mapping) sortedDigits(digits []Digit) []Digit {
	var moved []Digit
	for _, d := range digits {
		moved = append(moved, m.digit(d))
	}
	slices.Sort(moved)
	return moved
}

// clue moves a clue's cells and the digits that it lists, and leaves its Value. Cells
// whose order means nothing are put in reading order.
func (m *mapping) clue(c Clue) Clue {
	if shape := c.Rule.Shape(); shape.isArea() || shape == OnEdge {
		c.Cells = m.sortedCells(c.Cells)
	} else {
		c.Cells = m.cells(c.Cells)
	}
	c.Digits = m.sortedDigits(c.Digits)
	return c
}
