package proof

import (
	"iter"
	"slices"

	"oddoku/puzzles"
)

// Moment is the state just before one line of a proof. It is valid until the next.
type Moment struct {
	*Prover
	Implication
}

// none stands for no house or no pair in a [Ground].
const none = -1

// Ground is a candidate that an implication needs gone, and why it is gone.
type Ground struct {
	Cell  puzzles.Cell
	Digit puzzles.Digit
	// By is the earlier implication that took it.
	By Implication
	// If that put a digit in another cell, then House is the house that the two cells
	// share, or else Pair is the relation between them. Each is −1 where it does not apply.
	House, Pair int
}

// Replay goes through a proof from the state that it was found in.
func (p *Prover) Replay(proof Proof) iter.Seq[Moment] {
	return func(yield func(Moment) bool) {
		defer p.undoTo(0)
		var open []int // is a stack of the suppositions' places on the trail
		for _, im := range proof {
			switch im.Kind {
			case Suppose:
				open = append(open, len(p.trail))
			case Refuted:
				innermost := len(open) - 1
				p.undoTo(open[innermost])
				open = open[:innermost]
			default:
			}
			if !yield(Moment{Prover: p, Implication: im}) {
				return
			}
			if !im.Kind.Ends() && p.isNews(im) {
				p.apply(event{Implication: im})
			}
		}
	}
}

// Cell is the cell that the implication is about, unless it is a [NoPlace] or a [NoWay].
func (m Moment) Cell() puzzles.Cell { return m.cellAt(m.cell) }

// Candidates returns what a cell can still hold, and whether it is filled.
func (m Moment) Candidates(c puzzles.Cell) (digits puzzles.Digits, filled bool) {
	index := m.indexOf(c)
	return m.left[index], m.filled[index]
}

// Looks visits each cell that the implication looks at, with the digits that matter there.
func (m Moment) Looks(visit func(puzzles.Cell, puzzles.Digits)) {
	m.premises(m.Implication, func(c cellIndex, digits puzzles.Digits) {
		visit(m.cellAt(c), digits&puzzles.AllDigits(m.size))
	})
}

// Grounds lists the candidates that the implication looks at, and that earlier ones took.
func (m Moment) Grounds() (all []Ground) {
	m.premises(m.Implication, func(c cellIndex, digits puzzles.Digits) {
		for k := range (digits & m.lost(c)).All() {
			all = append(all, m.groundFor(c, k))
		}
	})
	return all
}

// groundFor says why a cell has lost a digit.
func (p *Prover) groundFor(c cellIndex, k puzzles.Digit) Ground {
	by := p.trail[p.takenBy[slot(c, k)]].Implication
	g := Ground{Cell: p.cellAt(c), Digit: k, By: by, House: none, Pair: none}
	if by.cell == c {
		return g
	}
	for _, h := range p.housesOf[c] {
		if by.Digit() == k && slices.Contains(p.housesOf[by.cell], h) {
			g.House = int(h)
			return g
		}
	}
	for _, i := range p.pairsOf[c] {
		pair := &p.relations[i]
		side := slices.Index(pair.cells, by.cell)
		if side >= 0 && !pair.partners[side][by.Digit()].Has(k) {
			g.Pair = int(i)
			return g
		}
	}
	return g
}
