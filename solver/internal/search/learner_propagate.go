package search

import "oddoku/solver/internal/bilp"

// propagate draws every consequence of the trail. On a conflict it returns a
// clause, implied by the model, whose literals are all false.
func (l *learner) propagate() []bilp.Literal {
	for {
		for l.propagated < len(l.literals) {
			literal := l.literals[l.propagated]
			l.propagated++
			if literal.IsOne() {
				if conflict := l.excludeRivals(literal.Var()); conflict != nil {
					return conflict
				}
			}
			if conflict := l.visitWatchers(literal.Not()); conflict != nil {
				return conflict
			}
			l.sums.wake(literal.Not())
		}
		// Sums cost more, so they wait until nothing else is left to do.
		index, awake := l.sums.nextAwake()
		if !awake {
			return nil
		}
		if conflict := l.sums.tighten(index, &l.trail); conflict != nil {
			return conflict
		}
	}
}

func (l *learner) excludeRivals(v bilp.Var) []bilp.Literal {
	for _, rival := range l.rivals[v] {
		switch zero := rival.Is(false); l.value[zero] {
		case unknown:
			l.assign(zero, reason{byRival, int32(v)})
		case no:
			l.pair = [2]bilp.Literal{zero, v.Is(false)}
			return l.pair[:]
		}
	}
	return nil
}

// visitWatchers finds another literal to watch for each clause that watched
// one that is now false. A clause watches its first two literals.
func (l *learner) visitWatchers(falsified bilp.Literal) []bilp.Literal {
	value, watchers := l.value, l.clauses.watchers[falsified]
	kept := 0
nextWatcher:
	for i, w := range watchers {
		if value[w.witness] != yes {
			clause := l.clauses.literals(w.clause)
			other := clause[0] ^ clause[1] ^ falsified
			w.witness = other
			if value[other] != yes {
				clause[0], clause[1] = other, falsified
				for j := 2; j < len(clause); j++ {
					if next := clause[j]; value[next] != no {
						clause[1], clause[j] = next, falsified
						l.clauses.watchers[next] = append(l.clauses.watchers[next], w)
						continue nextWatcher
					}
				}
				if value[other] == no {
					l.clauses.watchers[falsified] = append(watchers[:kept], watchers[i:]...)
					return clause
				}
				l.assign(other, reason{byClause, int32(w.clause)})
			}
		}
		watchers[kept] = w
		kept++
	}
	l.clauses.watchers[falsified] = watchers[:kept]
	return nil
}
