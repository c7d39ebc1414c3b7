package search

import "oddoku/solver/internal/bilp"

// analysis is the scratch memory of conflict analysis.
type analysis struct {
	mark      []mark // by variable
	marked    []bilp.Var
	learned   []bilp.Literal
	pair      [2]bilp.Literal
	levelSeen []int // by level, the last conflict whose clause had it
	conflicts int
	excluded  []int32 // by variable: how many literals of the clause it made false
}

type mark uint8

const (
	unmarked  mark = iota
	inClause       // in the clause being learned, or resolved out of it
	implied        // follows from literals of the clause
	unimplied      // does not
)

const maxShortenDepth = 30

func newAnalysis(vars int) analysis {
	return analysis{mark: make([]mark, vars), levelSeen: make([]int, vars+1), excluded: make([]int32, vars)}
}

func (a *analysis) setMark(v bilp.Var, m mark) {
	a.mark[v] = m
	a.marked = append(a.marked, v)
}

// learnFrom turns a conflict into a clause that prevents it, and jumps back to
// where that clause forces a literal.
func (l *learner) learnFrom(conflict []bilp.Literal) {
	// A sum can notice its conflict late, so its level is not always the latest.
	level := 0
	for _, literal := range conflict {
		level = max(level, int(l.origin[literal.Var()].level))
	}
	if level == 0 {
		l.contradicted = true
		return
	}
	l.backjump(level)
	l.resolve(conflict)
	g := l.shorten()
	for _, v := range l.marked {
		l.mark[v] = unmarked
	}
	l.marked = l.marked[:0]

	// The second watch goes to the literal that will be unassigned first.
	clause, target := l.learned, 0
	for i := 1; i < len(clause); i++ {
		if level := int(l.origin[clause[i].Var()].level); level > target {
			target, clause[1], clause[i] = level, clause[i], clause[1]
		}
	}
	l.backjump(target)
	l.assert(clause, g)
	l.order.decay()
}

// resolve replaces literals of the latest level by their reasons until one is
// left, the first unique implication point, which goes first in l.learned.
func (l *learner) resolve(conflict []bilp.Literal) {
	l.learned = append(l.learned[:0], 0)
	pending := 0
	position := len(l.literals)
	for causes := conflict; ; {
		for _, literal := range causes {
			v := literal.Var()
			level := int(l.origin[v].level)
			if l.mark[v] != unmarked || level == 0 {
				continue
			}
			l.setMark(v, inClause)
			l.order.bump(v)
			if level == l.depth() {
				pending++
			} else {
				l.learned = append(l.learned, literal)
			}
		}
		for position--; l.mark[l.literals[position].Var()] == unmarked; {
			position--
		}
		latest := l.literals[position]
		pending--
		if pending == 0 {
			l.learned[0] = latest.Not()
			return
		}
		causes = l.causesOf(latest)
	}
}

// causesOf returns the false literals that forced a true one. The result is
// valid until the next call.
func (l *learner) causesOf(literal bilp.Literal) []bilp.Literal {
	switch why := l.origin[literal.Var()].reason; why.kind {
	case byRival:
		l.pair[0] = bilp.Var(why.index).Is(false)
		return l.pair[:1]
	case byClause:
		l.clauses.markUsed(clauseRef(why.index))
		return l.clauses.literals(clauseRef(why.index))[1:]
	default:
		return l.sums.explain(why.index, literal, &l.trail)
	}
}

// shorten drops the literals of the learned clause that the others imply, and
// returns its glue.
func (l *learner) shorten() glue {
	l.conflicts++
	levels := 0
	for _, literal := range l.learned {
		if level := l.origin[literal.Var()].level; l.levelSeen[level] != l.conflicts {
			l.levelSeen[level] = l.conflicts
			levels++
		}
	}
	kept := l.learned[:1]
	for _, literal := range l.learned[1:] {
		if !l.followsFromClause(literal.Var(), 0) {
			kept = append(kept, literal)
		}
	}
	l.learned = kept
	l.condense()
	return glue(levels)
}

// condense replaces "a = 1 or b = 1 or …" by "v = 0" where all of them are 0 for
// being rivals of v. The clause is weaker but about half as long, and few
// variables are ever 1, so it is looked at far less often. For the same reason
// such literals go first, where they are chosen to be watched.
func (l *learner) condense() {
	excluder := func(literal bilp.Literal) (bilp.Var, bool) {
		why := l.origin[literal.Var()].reason
		return bilp.Var(why.index), why.kind == byRival
	}
	for _, literal := range l.learned[1:] {
		if v, ok := excluder(literal); ok {
			l.excluded[v]++
		}
	}
	kept := l.learned[:1]
	for _, literal := range l.learned[1:] {
		v, ok := excluder(literal)
		switch {
		case !ok:
			kept = append(kept, literal)
			continue
		case l.excluded[v] == 1:
			kept = append(kept, literal)
		case l.excluded[v] > 1:
			kept = append(kept, v.Is(false))
		}
		l.excluded[v] = 0
	}
	front := 1
	for i, literal := range kept {
		if i > 0 && !literal.IsOne() {
			kept[front], kept[i] = literal, kept[front]
			front++
		}
	}
	l.learned = kept
}

// followsFromClause reports whether every cause of v's value is in the learned
// clause or follows from it in turn.
func (l *learner) followsFromClause(v bilp.Var, depth int) bool {
	switch why := l.origin[v].reason; why.kind {
	case byRival:
		return l.isCovered(bilp.Var(why.index), depth)
	case byClause:
		for _, cause := range l.clauses.literals(clauseRef(why.index))[1:] {
			if !l.isCovered(cause.Var(), depth) {
				return false
			}
		}
		return true
	default:
		return false
	}
}

func (l *learner) isCovered(v bilp.Var, depth int) bool {
	if l.mark[v] != unmarked {
		return l.mark[v] != unimplied
	}
	level := l.origin[v].level
	if level == 0 {
		return true
	}
	if l.levelSeen[level] == l.conflicts && depth < maxShortenDepth && l.followsFromClause(v, depth+1) {
		l.setMark(v, implied)
		return true
	}
	l.setMark(v, unimplied)
	return false
}
