package proof

import (
	"cmp"
	"context"
	"slices"
)

const (
	maxProbed = 8          // So many suspects get a short search each,
	probeWork = 40_000     // with this much work.
	maxWork   = 80_000_000 // The one long search ends after this, which is half a minute or so.
	maxLines  = 600_000    // A longer proof would not fit in memory when it is told.
)

// Cases returns a small proof against one of the suspects, which must all be
// wrong, with suppositions within suppositions. It returns nil if the context
// ends first, or if that takes more work than anyone would wait for.
func (p *Prover) Cases(ctx context.Context, suspects []Suspect) Proof {
	s := caseSearch{Prover: p, ctx: ctx, mostLines: maxLines}
	for _, suspect := range firstFew(suspects, maxProbed) {
		s.try(suspect, probeWork)
	}

	// Those probes have shown where the puzzle is tight, and a long search pays best there.
	if s.best == nil && len(suspects) > 0 {
		tightest := slices.MaxFunc(suspects, func(a, b Suspect) int {
			return cmp.Compare(p.tightness(p.indexOf(a.Cell)), p.tightness(p.indexOf(b.Cell)))
		})
		s.try(tightest, maxWork)
	}
	if s.best == nil || ctx.Err() != nil {
		return nil
	}
	return s.best.flatten(nil, 1)
}

// caseSearch is one call of [Prover.Cases].
type caseSearch struct {
	*Prover
	ctx       context.Context
	best      *refutation
	mostLines int // is the size of the largest proof that is still of use
	lastWork  int // is the prover's work at which the current try gives up
}

// try looks for a proof against a suspect that is smaller than the best so far.
func (s *caseSearch) try(suspect Suspect, work int) {
	s.lastWork = s.work + work
	r := s.refute(s.supposing(suspect))
	if r != nil && r.usesSupposition() && r.size <= s.mostLines {
		s.best = r
		s.mostLines = r.size - 1
	}
}

// refute returns why a supposition fails, or nil if it gives up. The state is left
// as it was.
//
// This is backtracking search that writes down what it does. While propagation
// finds no contradiction, it refutes a further supposition, and goes on without
// that candidate. Each round takes a candidate away, so a wrong supposition must
// fail in the end.
func (s *caseSearch) refute(supposition Implication) *refutation {
	from := len(s.trail)
	defer s.undoTo(from)

	contradiction, found := s.propagate(event{Implication: supposition})
	for !found {
		next, ok := s.nextSupposition()
		if !ok || s.work > s.lastWork || s.ctx.Err() != nil {
			return nil
		}
		inner := s.refute(next)
		if inner == nil || inner.size > s.mostLines {
			return nil
		}
		if !inner.usesSupposition() {
			return s.backjump(from, inner)
		}
		next.Kind = Refuted
		contradiction, found = s.propagate(event{Implication: next, refuted: inner})
	}
	s.blamePremises(contradiction)
	r := s.trim(from, contradiction)
	s.noteRefutation(r)
	return r
}

// backjump finishes a refutation whose inner one did not need its own supposition.
// That inner proof holds one level up just as well, so no other case need be tried.
func (s *caseSearch) backjump(from int, inner *refutation) *refutation {
	t := s.newTrimmer(from)
	t.wantAll(inner.outer)
	r := t.walkBack()
	r.lines = append(r.lines, inner.lines...)
	r.inner = append(r.inner, inner.inner...)
	r.size += inner.size
	return r
}
