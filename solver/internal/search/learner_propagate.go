package search

import "oddoku/solver/internal/bilp"

// propagate draws every consequence of the trail. On a conflict it returns a
// clause, implied by the model, whose literals are all false.
//
// The cheaper a kind of constraint, the sooner it has its turn: most conflicts
// are then found before the long lists of learned clauses are touched.
func (l *learner) propagate() (conflict []bilp.Literal) {
	for conflict == nil {
		if l.modelDone < len(l.literals) {
			literal := l.literals[l.modelDone]
			l.modelDone++
			l.sums.wake(literal.Not())
			if literal.IsOne() {
				conflict = l.excludeRivals(literal.Var())
			}
			if conflict == nil {
				conflict = l.visitWatchers(l.clauses.modelWatchers, literal.Not())
			}
		} else if l.learnedDone < len(l.literals) {
			l.learnedDone++
			conflict = l.visitWatchers(l.clauses.learnedWatchers, l.literals[l.learnedDone-1].Not())
		} else if index, awake := l.sums.nextAwake(); awake {
			conflict = l.sums.tighten(index, &l.trail)
		} else {
			break
		}
	}
	return conflict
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
func (l *learner) visitWatchers(lists [][]watcher, falsified bilp.Literal) []bilp.Literal {
	value, watchers := l.value, lists[falsified]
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
						lists[next] = append(lists[next], w)
						continue nextWatcher
					}
				}
				if value[other] == no {
					lists[falsified] = append(watchers[:kept], watchers[i:]...)
					return clause
				}
				l.assign(other, reason{byClause, int32(w.clause)})
			}
		}
		watchers[kept] = w
		kept++
	}
	lists[falsified] = watchers[:kept]
	return nil
}
