package proof

import (
	"iter"
	"slices"

	"oddoku/puzzles"
)

// Moment is the state just before one link of a proof. It is valid until the next.
type Moment struct {
	*Prover
	Implication
}

// Ground is a candidate that a link needs gone, and why it is.
type Ground struct {
	Cell  puzzles.Cell
	Digit puzzles.Digit
	By    Implication // the earlier link that took it, and if that put a digit in another cell,
	House int         // the house that they share, or else −1 and
	Pair  int         // the relation between them
}

// Replay goes through a proof from the state that it was found in.
func (p *Prover) Replay(proof Proof) iter.Seq[Moment] {
	return func(yield func(Moment) bool) {
		defer p.undoTo(0)
		var suppositions []int
		for _, l := range proof {
			switch l.Kind {
			case Suppose:
				suppositions = append(suppositions, len(p.trail))
			case Refuted:
				p.undoTo(suppositions[len(suppositions)-1])
				suppositions = suppositions[:len(suppositions)-1]
			default:
			}
			if !yield(Moment{p, l}) {
				return
			}
			if !l.Kind.Ends() {
				p.apply(event{Implication: l})
			}
		}
	}
}

// Cell is the cell that the link is about, unless it is a [NoPlace] or a [NoWay].
func (m Moment) Cell() puzzles.Cell { return m.cellAt(m.cell) }

// Candidates returns what a cell can still hold, and whether it is filled.
func (m Moment) Candidates(c puzzles.Cell) (digits puzzles.Digits, filled bool) {
	return m.left[m.placeOf(c)], m.filled[m.placeOf(c)]
}

// Looks visits each cell that the link looks at, with the digits that matter there.
func (m Moment) Looks(visit func(puzzles.Cell, puzzles.Digits)) {
	m.grounds(m.Implication, func(c place, digits puzzles.Digits) { visit(m.cellAt(c), digits&puzzles.AllDigits(m.size)) })
}

// Grounds lists the candidates that the link looks at and earlier ones took.
func (m Moment) Grounds() (all []Ground) {
	m.grounds(m.Implication, func(c place, digits puzzles.Digits) {
		for k := range (digits & m.lost(c)).All() {
			g := Ground{Cell: m.cellAt(c), Digit: k, By: m.trail[m.takenBy[slot(c, k)]].Implication, House: -1, Pair: -1}
			if g.By.cell != c {
				g.House, g.Pair = m.between(g.By, c, k)
			}
			all = append(all, g)
		}
	})
	return all
}

// between returns the house or else the pair through which a digit takes k from another cell.
func (p *Prover) between(placed Implication, c place, k puzzles.Digit) (house, pair int) {
	for _, h := range p.housesOf[c] {
		if placed.Digit() == k && slices.Contains(p.housesOf[placed.cell], h) {
			return int(h), -1
		}
	}
	for _, i := range p.pairsOf[c] {
		r := &p.relations[i]
		if own := slices.Index(r.cells, placed.cell); own >= 0 && !r.partners[own][placed.Digit()].Has(k) {
			return -1, int(i)
		}
	}
	return -1, -1
}

// Scope lists the cells of a link's relation.
func (p *Prover) Scope(relation int16) []puzzles.Cell { return p.relations[relation].Scope() }
