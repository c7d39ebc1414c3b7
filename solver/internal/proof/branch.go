package proof

import (
	"cmp"
	"slices"

	"oddoku/puzzles"
)

const (
	maxBranchesTried = 4    // So many of the tightest branchings are tried out at each split.
	blameHalfLife    = 2000 // After so many refutations, all blame is halved.
	outerBlame       = 0.5  // A cell gets this for an outer loss that a refutation rests on.
	twoPlacesDivisor = 10   // This ranks a digit with two places between cells with two and three digits.
)

// activity remembers where contradictions have been lately, as a SAT solver's
// variable activity does. Suppositions there tend to fail soon, which keeps proofs small.
type activity struct {
	blame       []float32 // by cell
	refutations int
}

func (p *Prover) blamePremises(contradiction Implication) {
	p.premises(contradiction, func(c cellIndex, _ puzzles.Digits) { p.blame[c]++ })
}

func (a *activity) noteRefutation(r *refutation) {
	for _, l := range r.outer {
		a.blame[l.cell] += outerBlame
	}
	a.refutations++
	if a.refutations%blameHalfLife == 0 {
		for c := range a.blame {
			a.blame[c] /= 2
		}
	}
}

// tightness is high for a cell with few candidates and a part in many contradictions.
func (p *Prover) tightness(c cellIndex) float32 {
	count := float32(p.left[c].Len())
	return (p.blame[c] + 1) / (count * count)
}

// nextSupposition chooses by looking ahead: it propagates each option of the
// tightest branchings. An option that fails at once is the best there is. Failing
// that, it takes the branching whose options all force much, and of that the option
// that forces the most. It returns false if the grid is full.
func (p *Prover) nextSupposition() (next Implication, found bool) {
	var bestPromise float64
	for _, b := range firstFew(p.branchings(), maxBranchesTried) {
		options := b.options()
		strongest := options[0]
		mostForced := 0
		treeSize := 0.0 // guesses at what is left to search below all the options
		for _, option := range options {
			forced, fails := p.lookAhead(option)
			if fails {
				return option, true
			}
			treeSize += 1 / float64(forced*forced+1)
			if forced > mostForced {
				strongest = option
				mostForced = forced
			}
		}
		if promise := 1 / (treeSize * float64(len(options))); promise > bestPromise {
			next = strongest
			bestPromise = promise
			found = true
		}
	}
	return next, found
}

// lookAhead propagates a supposition and takes it back. It counts the losses.
func (p *Prover) lookAhead(option Implication) (forced int, fails bool) {
	eventsBefore := len(p.trail)
	lossesBefore := len(p.losses)
	contradiction, fails := p.propagate(event{Implication: option})
	forced = len(p.losses) - lossesBefore
	if fails {
		p.blamePremises(contradiction)
	}
	p.undoTo(eventsBefore)
	return forced, fails
}

// branching is some suppositions of which one must be true: the digits of a cell,
// or the two places of a digit in a house.
type branching struct {
	cell, otherPlace cellIndex // are the same, for the digits of a cell
	digits           puzzles.Digits
	tightness        float32
}

func (b branching) options() (options []Implication) {
	for k := range b.digits.All() {
		options = append(options, supposition(b.cell, k))
	}
	if b.otherPlace != b.cell {
		options = append(options, supposition(b.otherPlace, lowest(b.digits)))
	}
	return options
}

// branchings lists all there are, the tightest first.
func (p *Prover) branchings() (all []branching) {
	for c := range cellIndex(len(p.left)) {
		if !p.filled[c] {
			all = append(all, branching{cell: c, otherPlace: c, digits: p.left[c], tightness: p.tightness(c)})
		}
	}
	for h := range int16(len(p.houses)) {
		if !p.isFull(h) {
			continue
		}
		for k := range puzzles.AllDigits(p.size).All() {
			if p.places[slot(h, k)] == 2 {
				all = append(all, p.twoPlaces(h, k))
			}
		}
	}
	slices.SortStableFunc(all, func(a, b branching) int { return cmp.Compare(b.tightness, a.tightness) })
	return all
}

func (p *Prover) twoPlaces(h int16, k puzzles.Digit) branching {
	places := make([]cellIndex, 0, 2)
	for _, c := range p.houses[h] {
		if p.left[c].Has(k) {
			places = append(places, c)
		}
	}
	a, b := places[0], places[1]
	return branching{
		cell:       a,
		otherPlace: b,
		digits:     puzzles.DigitsOf(k),
		tightness:  (p.blame[a] + p.blame[b] + 2) / twoPlacesDivisor,
	}
}
