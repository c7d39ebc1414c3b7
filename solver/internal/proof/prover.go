package proof

import "oddoku/puzzles"

// Relation is one that a proof may pass through.
type Relation struct {
	puzzles.Relation
	// Effort is what one implication through it costs a reader. A single costs 1.
	Effort int
	// MostOpen, if it is not 0, leaves the relation aside while more of its cells
	// than that are undecided.
	MostOpen int
}

// cellIndex numbers the cells in reading order.
type cellIndex int16

// Prover finds proofs on one puzzle. It learns from each search where to look in
// the next, so keep it for the whole path of hints. It is not safe for concurrent use.
type Prover struct {
	size      int
	houses    [][]cellIndex
	relations []relation

	// These list indexes for each cell.
	housesOf [][]int16
	pairsOf  [][]int16 // the relations that are pairs
	watchers [][]int16 // the relations to ask again when the cell loses a candidate

	state
	agenda
	chainHistory
	activity

	// work counts the implications followed and the relations asked. Limits are set
	// in work and not in time, so that a search ends at the same place on every machine.
	work    int
	scratch puzzles.Grid[puzzles.Digits]
}

// New returns a prover for a grid with these houses and further relations.
func New(size int, houses []puzzles.House, relations []Relation) *Prover {
	cells := size * size
	p := &Prover{
		size:         size,
		housesOf:     make([][]int16, cells),
		pairsOf:      make([][]int16, cells),
		watchers:     make([][]int16, cells),
		state:        newState(cells, len(houses)),
		agenda:       agenda{isStale: make([]bool, len(relations))},
		chainHistory: chainHistory{lastEffort: make([]int32, cells*digitSlots)},
		activity:     activity{blame: make([]float32, cells)},
		scratch:      puzzles.NewGrid[puzzles.Digits](size),
	}
	for h, house := range houses {
		p.houses = append(p.houses, p.indexesOf(house.Cells))
		for _, c := range p.houses[h] {
			p.housesOf[c] = append(p.housesOf[c], int16(h))
		}
	}
	for i, given := range relations {
		r := p.newRelation(given)
		p.relations = append(p.relations, r)
		for _, c := range r.cells {
			if r.isPair() {
				p.pairsOf[c] = append(p.pairsOf[c], int16(i))
			}
			if !r.onlyWhenFilled {
				p.watchers[c] = append(p.watchers[c], int16(i))
			}
		}
	}
	return p
}

// CellOf returns the cell that an implication is about, unless it is a [NoPlace] or a [NoWay].
func (p *Prover) CellOf(im Implication) puzzles.Cell { return p.cellAt(im.cell) }

// Scope lists the cells of an implication's relation.
func (p *Prover) Scope(relation int16) []puzzles.Cell { return p.relations[relation].Scope() }

// Effort adds up the effort of the implications after the supposition.
func (p *Prover) Effort(proof Proof) (effort int) {
	for _, im := range proof[1:] {
		effort += p.effortOf(im)
	}
	return effort
}

func (p *Prover) effortOf(im Implication) int {
	switch im.Kind {
	case Narrowed, NoWay:
		return p.relations[im.Relation].Effort
	case Taken:
		return p.relations[im.Relation].Effort + 1 // for the house as well
	default:
		return 1
	}
}

func (p *Prover) supposing(s Suspect) Implication {
	return supposition(p.indexOf(s.Cell), s.Digit)
}

func supposition(c cellIndex, k puzzles.Digit) Implication {
	return Implication{Kind: Suppose, cell: c, Digits: puzzles.DigitsOf(k)}
}

// isFull reports whether a house must hold every digit. A cage need not.
func (p *Prover) isFull(house int16) bool { return len(p.houses[house]) == p.size }

func (p *Prover) indexOf(c puzzles.Cell) cellIndex { return cellIndex(c.Row*p.size + c.Col) }

func (p *Prover) indexesOf(cells []puzzles.Cell) []cellIndex {
	indexes := make([]cellIndex, len(cells))
	for i, c := range cells {
		indexes[i] = p.indexOf(c)
	}
	return indexes
}

func (p *Prover) cellAt(c cellIndex) puzzles.Cell {
	return puzzles.Cell{Row: int(c) / p.size, Col: int(c) % p.size}
}
