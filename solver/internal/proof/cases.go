package proof

import (
	"cmp"
	"context"
	"slices"

	"oddoku/puzzles"
)

// Work is counted in links followed and relations asked, so that a search ends at the same place on every machine.
const (
	firstTry     = 40_000 // for each of the first few suspects
	mostTried    = 8
	mostWork     = 80_000_000 // for one proof: half a minute or so
	mostLinks    = 600_000    // in one proof, which must fit in memory when it is told
	forksWeighed = 4          // at each split
	blameLasts   = 2000       // refutations, until it is halved
)

// Cases returns a small proof against one of the suspects, which must all be
// wrong, with suppositions within suppositions. It returns nil if the context
// ends first, or if that takes more work than anyone would wait for.
func (p *Prover) Cases(ctx context.Context, suspects []Suspect) Proof {
	var best *refutation
	try := func(s Suspect, work int) {
		search := caseSearch{Prover: p, ctx: ctx, lastWork: p.work + work, mostLinks: mostLinks}
		if best != nil {
			search.mostLinks = best.size - 1
		}
		if r := search.refute(p.supposing(s)); r != nil && r.links[0].Kind == Suppose && r.size <= search.mostLinks {
			best = r
		}
	}
	for _, s := range suspects[:min(len(suspects), mostTried)] {
		try(s, firstTry)
	}
	// Those tries have shown where the puzzle is tight, and a long search pays best there.
	if best == nil && len(suspects) > 0 {
		try(slices.MaxFunc(suspects, func(a, b Suspect) int {
			return cmp.Compare(p.tightness(p.placeOf(a.Cell)), p.tightness(p.placeOf(b.Cell)))
		}), mostWork)
	}
	if best == nil || ctx.Err() != nil {
		return nil
	}
	return best.flatten(nil, 1)
}

// tightness is high for a cell with few candidates and a part in many contradictions.
func (p *Prover) tightness(c place) float32 {
	count := float32(p.left[c].Len())
	return (p.blame[c] + 1) / (count * count)
}

type caseSearch struct {
	*Prover
	ctx       context.Context
	lastWork  int
	mostLinks int
}

// refute returns why a supposition fails, or nil if it gives up. The state is left as it was.
func (s *caseSearch) refute(supposition Implication) *refutation {
	from := len(s.trail)
	defer s.undoTo(from)
	end, found := s.follow(event{Implication: supposition})
	for !found {
		next, ok := s.fork()
		if !ok || s.work > s.lastWork || s.ctx.Err() != nil {
			return nil
		}
		inner := s.refute(next)
		if inner == nil || inner.size > s.mostLinks {
			return nil
		}
		if inner.links[0].Kind != Suppose {
			return s.without(from, inner)
		}
		next.Kind = Refuted
		end, found = s.follow(event{Implication: next, refuted: inner})
	}
	s.grounds(end, func(c place, _ puzzles.Digits) { s.blame[c]++ })
	r := s.trim(from, end)
	for _, l := range r.outer {
		s.blame[l.cell] += 0.5
	}
	s.refuted++
	if s.refuted%blameLasts == 0 {
		for c := range s.blame {
			s.blame[c] /= 2
		}
	}
	return r
}

// without finishes a refutation whose inner one did not need its own supposition.
func (s *caseSearch) without(from int, inner *refutation) *refutation {
	r := s.trimFor(from, func(t *trimmer) {
		for _, l := range inner.outer {
			t.want(l.cell, l.digits)
		}
	})
	r.links = append(r.links, inner.links...)
	r.inner = append(r.inner, inner.inner...)
	r.size += inner.size
	return r
}

// fork chooses what to suppose next. It tries out the narrowest choices, and
// takes an option that fails at once, or else one of the choice whose options
// all force the most.
func (s *caseSearch) fork() (supposition Implication, found bool) {
	var best float64
	for _, options := range s.choices() {
		leaves, strongest, most := 0.0, options[0], 0
		for _, option := range options {
			events, losses := len(s.trail), len(s.losses)
			end, fails := s.follow(event{Implication: option})
			forced := len(s.losses) - losses
			if fails {
				s.grounds(end, func(c place, _ puzzles.Digits) { s.blame[c]++ })
			}
			s.undoTo(events)
			if fails {
				return option, true
			}
			leaves += 1 / float64(forced*forced+1)
			if forced > most {
				strongest, most = option, forced
			}
		}
		if promise := 1 / (leaves * float64(len(options))); promise > best {
			supposition, best, found = strongest, promise, true
		}
	}
	return supposition, found
}

// choices returns a few cells, and digits with two places in a house: those
// with few options, in the part of the grid where contradictions have been.
func (s *caseSearch) choices() [][]Implication {
	type choice struct {
		first, second Implication // the second only for two places
		rank          float32
	}
	var all []choice
	for c := range place(len(s.left)) {
		if !s.filled[c] {
			all = append(all, choice{first: Implication{cell: c, Digits: s.left[c]}, rank: s.tightness(c)})
		}
	}
	for h, house := range s.houses {
		for k := range puzzles.AllDigits(s.size).All() {
			if len(house) == s.size && s.room[slot(int16(h), k)] == 2 {
				has := func(c place) bool { return s.left[c].Has(k) }
				i := slices.IndexFunc(house, has)
				a, b := house[i], house[i+1+slices.IndexFunc(house[i+1:], has)]
				digit := puzzles.DigitsOf(k)
				all = append(all, choice{Implication{cell: a, Digits: digit}, Implication{cell: b, Digits: digit}, (s.blame[a] + s.blame[b] + 2) / 10})
			}
		}
	}
	slices.SortStableFunc(all, func(a, b choice) int { return cmp.Compare(b.rank, a.rank) })
	var choices [][]Implication
	for _, c := range all[:min(len(all), forksWeighed)] {
		var options []Implication
		for k := range c.first.Digits.All() {
			options = append(options, Implication{cell: c.first.cell, Digits: puzzles.DigitsOf(k)})
		}
		if c.second.Digits != 0 {
			options = append(options, c.second)
		}
		choices = append(choices, options)
	}
	return choices
}

// Reach is the number of candidates that supposing a suspect takes away.
func (p *Prover) Reach(s Suspect) int {
	defer p.undoTo(0)
	p.follow(event{Implication: p.supposing(s)})
	return len(p.losses)
}
