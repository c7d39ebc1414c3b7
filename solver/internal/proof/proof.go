// Package proof shows that a candidate is wrong by supposing it, and following
// what that forces to a contradiction. It knows houses and relations.
//
//	proof.go     what a proof is
//	state.go     the candidates under some suppositions, and what took each away
//	follow.go    what the state forces next
//	relation.go  what one relation leaves of some candidates
//	trim.go      the links that a contradiction needs
//	chain.go     the shortest proof with one supposition
//	cases.go     suppositions within suppositions
//	replay.go    a proof link by link, with the reasons for each
package proof

import (
	"math/bits"

	"oddoku/puzzles"
)

// Kind is how a link follows from those before it.
type Kind uint8

// The kinds of link. The first three put a digit in a cell, the next three rule
// digits out of one, and the last three are contradictions.
const (
	Suppose   Kind = iota
	LastDigit      // of its cell
	LastPlace      // in a house
	Narrowed       // the digits are in no way of meeting a relation
	Taken          // a relation needs the digit, in other cells of a house
	Refuted        // the deeper links before it supposed the digit
	NoDigit        // is left in the cell
	NoPlace        // is left for the digit in a house
	NoWay          // is left to meet a relation
)

// Places reports whether such a link puts a digit in a cell.
func (k Kind) Places() bool { return k <= LastPlace }

// Ends reports whether such a link is a contradiction.
func (k Kind) Ends() bool { return k >= NoDigit }

// Implication is one implication. Its kind says which fields apply.
type Implication struct {
	Digits   puzzles.Digits
	cell     place
	House    int16 // an index into the prover's houses
	Relation int16 // and into its relations
	Kind     Kind
	Depth    uint8 // the suppositions that it stands under
}

// Digit is the link's lowest digit, which is often its only one.
func (l Implication) Digit() puzzles.Digit { return lowest(l.Digits) }

// Proof starts with a supposition and ends with a contradiction at depth 1.
type Proof []Implication

// Relation is one that links may pass through.
type Relation struct {
	puzzles.Relation
	Effort   int // of one link through it, where a single takes 1
	MostOpen int // if not 0, it is left aside while more of its cells are undecided
}

// place numbers the cells in reading order.
type place int16

// Prover finds proofs on one puzzle. It is not safe for concurrent use.
type Prover struct {
	size        int
	houses      [][]place
	housesOf    [][]int16 // by cell
	relations   []relation
	relationsOf [][]int16 // by cell: those that can say more than a filled cell does by itself
	pairsOf     [][]int16 // by cell
	scratch     puzzles.Grid[puzzles.Digits]

	state
	agenda
	blame   []float32 // by cell: how often it was in a contradiction lately
	refuted int       // suppositions so far
	doom    []int32   // by cell and digit: the effort of the last chain against it, if any
	dear    bool      // the last search through all candidates was
	work    int       // links followed and relations asked so far
}

// New returns a prover for a grid with these houses and further relations.
func New(size int, houses []puzzles.House, relations []Relation) *Prover {
	cells := size * size
	p := &Prover{
		size: size, housesOf: make([][]int16, cells), relationsOf: make([][]int16, cells), pairsOf: make([][]int16, cells),
		blame: make([]float32, cells), scratch: puzzles.NewGrid[puzzles.Digits](size), doom: make([]int32, cells*stride),
	}
	for h, house := range houses {
		p.houses = append(p.houses, p.places(house.Cells))
		for _, c := range p.houses[h] {
			p.housesOf[c] = append(p.housesOf[c], int16(h))
		}
	}
	for i, given := range relations {
		r := p.newRelation(given)
		p.relations = append(p.relations, r)
		for _, c := range r.cells {
			if r.partners[0] != nil {
				p.pairsOf[c] = append(p.pairsOf[c], int16(i))
			}
			if !r.onlyWhenFilled {
				p.relationsOf[c] = append(p.relationsOf[c], int16(i))
			}
		}
	}
	p.state = newState(size, len(houses))
	p.isStale = make([]bool, len(relations))
	return p
}

func (p *Prover) places(cells []puzzles.Cell) []place {
	places := make([]place, len(cells))
	for i, c := range cells {
		places[i] = p.placeOf(c)
	}
	return places
}

func (p *Prover) placeOf(c puzzles.Cell) place { return place(c.Row*p.size + c.Col) }

func (p *Prover) cellAt(c place) puzzles.Cell {
	return puzzles.Cell{Row: int(c) / p.size, Col: int(c) % p.size}
}

// CellOf returns the cell that a link is about, unless it is a [NoPlace] or a [NoWay].
func (p *Prover) CellOf(l Implication) puzzles.Cell { return p.cellAt(l.cell) }

func lowest(digits puzzles.Digits) puzzles.Digit {
	return puzzles.Digit(bits.TrailingZeros32(uint32(digits)))
}
