package search

import "oddoku/solver/internal/bilp"

// learner is conflict-driven clause learning over a residual model. An
// exactly-one constraint is a clause (at least one) and lists of rivals (at
// most one); any other constraint is a clause or a sum.
type learner struct {
	rest *residual
	trail
	clauses clauseStore
	rivals  [][]bilp.Var
	sums    sumSet
	order   order
	analysis

	contradicted bool // no further point exists
}

const (
	learnerCheckIn = 128  // decisions between looks at the context
	restartUnit    = 1000 // conflicts, scaled by the Luby sequence
)

// newLearner takes further clauses over the model's own variables.
func newLearner(rest *residual, sums []sum, clauses [][]bilp.Literal) *learner {
	n := len(rest.free)
	l := &learner{
		rest:     rest,
		trail:    newTrail(n),
		clauses:  newClauseStore(n),
		rivals:   rest.rivals(),
		sums:     newSumSet(sums, rest),
		order:    newOrder(n),
		analysis: newAnalysis(n),
	}
	var atLeastOne []bilp.Literal
	for i := range rest.model.Constraints {
		if c := &rest.model.Constraints[i]; c.IsExactlyOne() || c.IsClause() {
			atLeastOne = atLeastOne[:0]
			for j, v := range c.Vars {
				atLeastOne = append(atLeastOne, v.Is(c.Coef(j) > 0))
			}
			l.require(atLeastOne)
		}
	}
	for _, clause := range clauses {
		l.require(clause)
	}
	return l
}

// require adds a clause over the model's variables, before the search starts.
func (l *learner) require(clause []bilp.Literal) {
	free := l.learned[:0]
	for _, literal := range clause {
		switch renumbered, known := l.rest.translate(literal); known {
		case yes:
			return
		case unknown:
			free = append(free, renumbered)
		}
	}
	l.learned = free
	switch {
	case len(free) > 1:
		l.clauses.add(free, permanent)
		l.order.favour(free)
	case len(free) == 0 || l.value[free[0]] == no:
		l.contradicted = true
	case l.value[free[0]] == unknown:
		l.assign(free[0], reason{})
	}
}

func (l *learner) search(r *run, trial int) (gaveUp bool) {
	l.order.start(r.Shuffle)
	conflicts, restarts, nextRestart := 0, 0, restartUnit
	for step := 0; !l.contradicted; step++ {
		if conflict := l.propagate(); conflict != nil {
			r.Conflicts++
			conflicts++
			if l.depth() > 0 && !r.Exhaustive {
				l.order.aimAt(l.literals[:l.levelStart[l.depth()-1]])
			}
			l.learnFrom(conflict)
		} else if l.clauses.dueForTidying(conflicts) {
			l.backjump(0)
			l.clauses.tidy(conflicts, &l.trail)
		} else if conflicts >= nextRestart {
			restarts++
			l.order.targetLength = 0 // so that a shorter trail may become the target
			nextRestart = conflicts + restartUnit*luby(restarts)
			l.backjump(0)
		} else if v, open := l.order.next(l.value, l.rivals); open {
			r.Decisions++
			l.decide(v.Is(true))
		} else {
			point := l.onesAmong(l.literals)
			if !r.accept(point) {
				return false
			}
			l.blockPoint()
			if trial > 0 && !r.exclude(point) {
				trial = 0
			}
		}
		if step%learnerCheckIn == 0 && !r.checkIn(l.provedOnes) {
			return false
		}
		if r.Budget > 0 && conflicts > r.Budget {
			r.err = ErrBudget
			return false
		}
		if trial > 0 && conflicts > trial {
			return true
		}
	}
	r.Complete = true
	return false
}

// luby is the i-th term of 1 1 2 1 1 2 4 1 1 2 …, from 0.
func luby(i int) int {
	size, term := 1, 1
	for size < i+1 {
		size, term = 2*size+1, 2*term
	}
	for size-1 != i {
		size, term = size/2, term/2
		i %= size
	}
	return term
}

// blockPoint rules out the point just found: its decisions may not all hold again.
func (l *learner) blockPoint() {
	depth := l.depth()
	if depth == 0 {
		l.contradicted = true
		return
	}
	clause := l.learned[:0]
	for i := depth - 1; i >= 0; i-- {
		clause = append(clause, l.literals[l.levelStart[i]].Not())
	}
	l.learned = clause
	l.backjump(depth - 1)
	l.clauses.dropSubsumedBy(clause)
	l.assert(clause, blocking)
}

// assert stores a clause whose first literal alone is not false, and makes that true.
func (l *learner) assert(clause []bilp.Literal, g glue) {
	if len(clause) == 1 {
		l.assign(clause[0], reason{})
		return
	}
	l.assign(clause[0], reason{byClause, int32(l.clauses.add(clause, g))})
}

func (l *learner) backjump(depth int) {
	if depth >= l.depth() {
		return
	}
	for _, literal := range l.literals[l.levelStart[depth]:] {
		l.order.release(literal.Var())
	}
	l.undo(depth)
}

func (l *learner) provedOnes() bilp.Point {
	if l.depth() == 0 {
		return l.onesAmong(l.literals)
	}
	return l.onesAmong(l.literals[:l.levelStart[0]])
}

// onesAmong returns the model's variables that presolve or the literals set to 1.
func (l *learner) onesAmong(literals []bilp.Literal) bilp.Point {
	var ones bilp.Point
	for v, value := range l.rest.value {
		if value == yes {
			ones = append(ones, bilp.Var(v))
		}
	}
	for _, literal := range literals {
		if literal.IsOne() {
			ones = append(ones, l.rest.free[literal.Var()])
		}
	}
	return ones
}
