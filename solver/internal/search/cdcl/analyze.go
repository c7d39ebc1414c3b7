package cdcl

import "oddoku/solver/internal/bilp"

// analyzer turns a conflict into a clause to learn. It assigns nothing. Beside the
// clause, its only effects are to note which variables and clauses took part.
type analyzer struct {
	trail   *trail
	clauses *clauseStore
	bounds  *boundsPropagator
	order   *vsids

	learned []bilp.Literal // the clause being built

	mark   []mark     // indexed by variable
	marked []bilp.Var // the variables whose marks must be cleared afterwards

	// A level has a literal in the learned clause if its stamp is the current one.
	// So taking a new stamp clears all the levels at once.
	stamp      int
	levelStamp []int

	excludedBy []int32         // for each variable, how many literals of the clause it made false
	oneCause   [1]bilp.Literal // the memory for the cause of a rival's value
}

// mark is what the analysis of one conflict knows of a variable.
type mark uint8

const (
	unmarked   mark = iota
	seen            // It is in the learned clause, or has been resolved out of it.
	implied         // Its value follows from those of the clause's variables.
	notImplied      // Its value could not be shown to follow from them.
)

// maxMinimizeDepth bounds how far back minimization follows the reasons.
const maxMinimizeDepth = 30

func newAnalyzer(t *trail, clauses *clauseStore, bounds *boundsPropagator, order *vsids) analyzer {
	vars := len(t.origin)
	return analyzer{
		trail:      t,
		clauses:    clauses,
		bounds:     bounds,
		order:      order,
		mark:       make([]mark, vars),
		levelStamp: make([]int, vars+1),
		excludedBy: make([]int32, vars),
	}
}

// analyze takes a conflict that has a literal of the current level, and returns a
// clause that follows from the constraints and has just one, in first place. After a
// backjump to the assertion level the others are still false, so the clause forces
// that literal. The clause is valid until the next call.
func (a *analyzer) analyze(conflict []bilp.Literal) (clause []bilp.Literal, quality lbd, assertionLevel int) {
	a.resolveToFirstUIP(conflict)
	quality = a.stampLevels()
	a.minimize()
	a.mergeRivals()
	a.moveZerosForward()
	assertionLevel = a.moveLatestSecond()

	for _, v := range a.marked {
		a.mark[v] = unmarked
	}
	a.marked = a.marked[:0]
	return a.learned, quality, assertionLevel
}

func (a *analyzer) setMark(v bilp.Var, m mark) {
	a.mark[v] = m
	a.marked = append(a.marked, v)
}

// resolveToFirstUIP starts from the conflict, and replaces its latest literal by the
// causes of that literal until only one of the current level is left. That one is the
// first unique implication point (UIP). Each replacement is a step of resolution, so
// the clause still follows from the constraints, and all its literals are still false.
//
// In the example on the package's page the steps are:
//
//	¬e ∨ ¬f    the conflict, with two literals of level 3
//	¬e ∨ ¬d    f was forced by d
//	¬a ∨ ¬d    e was forced by a and d, and only ¬d is of level 3
//
// Literals of level 0 are false for good, and are left out.
func (a *analyzer) resolveToFirstUIP(conflict []bilp.Literal) {
	t := a.trail
	a.learned = append(a.learned[:0], 0) // The first place is kept for the UIP.
	pending := 0                         // the clause's literals of the current level, which are only marked
	index := len(t.literals)
	causes := conflict
	for {
		for _, literal := range causes {
			v := literal.Var()
			level := t.levelOf(v)
			if a.mark[v] != unmarked || level == 0 {
				continue
			}
			a.setMark(v, seen)
			a.order.bump(v)
			if level == t.level() {
				pending++
			} else {
				a.learned = append(a.learned, literal)
			}
		}

		// Walk back along the trail to the latest literal that is pending.
		index--
		for a.mark[t.literals[index].Var()] == unmarked {
			index--
		}
		latest := t.literals[index]
		pending--
		if pending == 0 {
			a.learned[0] = latest.Not()
			return
		}
		causes = a.causesOf(latest)
	}
}

// causesOf returns the false literals that forced a true one, which must not be a
// decision. The result is valid until the next call.
func (a *analyzer) causesOf(literal bilp.Literal) []bilp.Literal {
	why := a.trail.origin[literal.Var()].reason
	switch why.kind {
	case byRival:
		a.oneCause[0] = bilp.Var(why.id).Is(false)
		return a.oneCause[:]
	case byClause:
		a.clauses.markUsed(clauseRef(why.id))
		return a.clauses.literals(clauseRef(why.id))[1:]
	default:
		return a.bounds.explain(why.id, literal, a.trail)
	}
}

// stampLevels notes which levels the learned clause has, and returns how many.
func (a *analyzer) stampLevels() lbd {
	a.stamp++
	var levels lbd
	for _, literal := range a.learned {
		level := a.trail.levelOf(literal.Var())
		if a.levelStamp[level] != a.stamp {
			a.levelStamp[level] = a.stamp
			levels++
		}
	}
	return levels
}

// minimize is recursive clause minimization. It drops each literal that is false
// whenever the others are. If p forced q, then ¬u ∨ ¬p ∨ ¬q says no more than ¬u ∨ ¬p.
func (a *analyzer) minimize() {
	kept := a.learned[:1]
	for _, literal := range a.learned[1:] {
		if !a.areCausesImplied(literal.Var(), 0) {
			kept = append(kept, literal)
		}
	}
	a.learned = kept
}

// areCausesImplied reports whether every cause of v's value is in the learned clause,
// or follows from it in turn. A decision has no causes, and those of an inequality
// are costly to work out, so for them the answer is no.
func (a *analyzer) areCausesImplied(v bilp.Var, depth int) bool {
	why := a.trail.origin[v].reason
	switch why.kind {
	case byRival:
		return a.isImplied(bilp.Var(why.id), depth)
	case byClause:
		for _, cause := range a.clauses.literals(clauseRef(why.id))[1:] {
			if !a.isImplied(cause.Var(), depth) {
				return false
			}
		}
		return true
	default:
		return false
	}
}

// isImplied reports whether v is in the learned clause, or has a value that follows
// from it. It remembers the answer in v's mark.
func (a *analyzer) isImplied(v bilp.Var, depth int) bool {
	if a.mark[v] != unmarked {
		return a.mark[v] != notImplied
	}
	level := a.trail.levelOf(v)
	if level == 0 {
		return true
	}
	// On a level that the clause lacks, the causes lead back to that level's decision.
	worthFollowing := a.levelStamp[level] == a.stamp && depth < maxMinimizeDepth
	if worthFollowing && a.areCausesImplied(v, depth+1) {
		a.setMark(v, implied)
		return true
	}
	a.setMark(v, notImplied)
	return false
}

// mergeRivals replaces "p = 1 or q = 1 or …" by "v = 0", where p and q are 0 for being
// rivals of v. That is sound, because any of them at 1 makes v 0.
//
// The clause becomes weaker, but about half as long. And since few variables are ever
// 1, a literal "v = 0" is seldom false, so the clause is visited far less often.
func (a *analyzer) mergeRivals() {
	origins := a.trail.origin
	for _, literal := range a.learned[1:] {
		if why := origins[literal.Var()].reason; why.kind == byRival {
			a.excludedBy[why.id]++
		}
	}
	kept := a.learned[:1]
	for _, literal := range a.learned[1:] {
		why := origins[literal.Var()].reason
		if why.kind != byRival {
			kept = append(kept, literal)
			continue
		}
		// The first literal that v excluded stands for them all, and resets the count.
		v := bilp.Var(why.id)
		switch {
		case a.excludedBy[v] == 1:
			kept = append(kept, literal)
		case a.excludedBy[v] > 1:
			kept = append(kept, v.Is(false))
		}
		a.excludedBy[v] = 0
	}
	a.learned = kept
}

// moveZerosForward puts the literals "v = 0" right after the UIP. They are seldom
// false, so they are the best to watch, and the search for a watch starts at the front.
func (a *analyzer) moveZerosForward() {
	rest := a.learned[1:]
	front := 0
	for i, literal := range rest {
		if !literal.IsOne() {
			rest[front], rest[i] = rest[i], rest[front]
			front++
		}
	}
}

// moveLatestSecond returns the highest level in the clause apart from the UIP's, or 0
// if the UIP is alone. It puts a literal of that level in second place, because the
// second watch must be on the literal that a later backjump unassigns first.
func (a *analyzer) moveLatestSecond() (highest int) {
	clause := a.learned
	for i := 1; i < len(clause); i++ {
		if level := a.trail.levelOf(clause[i].Var()); level > highest {
			highest = level
			clause[1], clause[i] = clause[i], clause[1]
		}
	}
	return highest
}
