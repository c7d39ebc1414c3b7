package cdcl

import "oddoku/solver/internal/bilp"

// propagate draws every consequence of the trail. On a conflict it returns a clause
// that every further point meets, and whose literals are all false. Otherwise it
// returns nil.
//
// The cheaper a kind of constraint is, the sooner it has its turn: rivals and the
// model's clauses, then learned clauses, then inequalities. Most conflicts are then
// found before the long watch lists of the learned clauses are touched.
func (s *Solver) propagate() (conflict []bilp.Literal) {
	t := &s.trail
	for conflict == nil {
		switch {
		case t.modelHead < len(t.literals):
			literal := t.literals[t.modelHead]
			t.modelHead++
			s.bounds.wake(literal.Not())
			if literal.IsOne() {
				conflict = s.excludeRivals(literal.Var())
			}
			if conflict == nil {
				conflict = s.visitWatchers(s.clauses.modelWatchers, literal.Not())
			}
		case t.learnedHead < len(t.literals):
			literal := t.literals[t.learnedHead]
			t.learnedHead++
			conflict = s.visitWatchers(s.clauses.learnedWatchers, literal.Not())
		case s.bounds.hasPending():
			conflict = s.bounds.propagateNext(t)
		default:
			return nil
		}
	}
	return conflict
}

// excludeRivals sets to 0 the rivals of a variable that has become 1. It returns a
// conflict if one of them is 1 already.
func (s *Solver) excludeRivals(v bilp.Var) (conflict []bilp.Literal) {
	for _, rival := range s.rivals[v] {
		zero := rival.Is(false)
		switch s.trail.value[zero] {
		case unassigned:
			s.trail.assign(zero, rivalReason(v))
		case isFalse:
			s.clash = [2]bilp.Literal{zero, v.Is(false)}
			return s.clash[:]
		}
	}
	return nil
}

// visitWatchers propagates the clauses that watch a literal which has become false.
//
// This is the scheme of two watched literals. A clause can force nothing while two
// of its literals are not false, so it watches two, which it keeps at its front, and
// is visited only when one of them becomes false. It then watches another if it can.
// If it cannot, the other watched literal is its last hope, and is forced. Backjumping
// makes no literal false, so the watches need no undoing.
//
// A clause that forces a literal has it in first place, which conflict analysis relies on.
func (s *Solver) visitWatchers(lists [][]watcher, falsified bilp.Literal) (conflict []bilp.Literal) {
	value := s.trail.value
	watchers := lists[falsified]
	kept := 0 // The watchers that stay in this list are moved up to its front.
nextWatcher:
	for i, w := range watchers {
		// A true blocker shows that the clause is satisfied, without reading it.
		if value[w.blocker] != isTrue {
			clause := s.clauses.literals(w.clause)
			other := clause[0] ^ clause[1] ^ falsified // One of the two is falsified, and cancels out.
			w.blocker = other
			if value[other] != isTrue {
				clause[0] = other
				clause[1] = falsified

				// Watch another literal, if there is one that is not false.
				for j := 2; j < len(clause); j++ {
					if next := clause[j]; value[next] != isFalse {
						clause[1] = next
						clause[j] = falsified
						lists[next] = append(lists[next], w)
						continue nextWatcher
					}
				}

				// There is none, so the clause is a conflict or forces its first literal.
				if value[other] == isFalse {
					lists[falsified] = append(watchers[:kept], watchers[i:]...)
					return clause
				}
				s.trail.assign(other, clauseReason(w.clause))
			}
		}
		watchers[kept] = w
		kept++
	}
	lists[falsified] = watchers[:kept]
	return nil
}
