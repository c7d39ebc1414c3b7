package cdcl

import "oddoku/solver/internal/bilp"

// truth is what is known of a literal. Negating a truth gives that of the opposite literal.
type truth int8

const (
	unassigned truth = 0
	isTrue     truth = 1
	isFalse    truth = -1
)

// trail holds the literals that are true, in the order in which they were assigned.
// Each level starts with a decision, and goes on with what that forced. Level 0 has
// no decision, so its literals are facts.
//
//	literals    p  q │ a  r  s │ b │ c  t
//	level       0    │ 1       │ 2 │ 3
//	levelStart         2         5   6
type trail struct {
	literals   []bilp.Literal
	levelStart []int32  // where each decision stands in literals
	value      []truth  // indexed by literal
	origin     []origin // indexed by variable, and valid while that is assigned

	// The trail is also the queue of propagation, with a head for each kind of
	// clause. The literals before a head have been propagated through that kind.
	modelHead   int
	learnedHead int
}

// origin says when and why a variable got its value.
type origin struct {
	level  int32
	index  int32 // in the trail's literals
	reason reason
}

// reason names the constraint that forced a literal. A decision has the zero reason,
// and so may a fact.
type reason struct {
	kind reasonKind
	id   int32 // which rival, clause or inequality it was
}

type reasonKind uint8

const (
	noReason reasonKind = iota
	byRival
	byClause
	byInequality
)

func rivalReason(v bilp.Var) reason       { return reason{kind: byRival, id: int32(v)} }
func clauseReason(c clauseRef) reason     { return reason{kind: byClause, id: int32(c)} }
func inequalityReason(index int32) reason { return reason{kind: byInequality, id: index} }

func newTrail(vars int) trail {
	return trail{
		literals: make([]bilp.Literal, 0, vars),
		value:    make([]truth, 2*vars),
		origin:   make([]origin, vars),
	}
}

// level returns the current decision level, which is the number of decisions.
func (t *trail) level() int { return len(t.levelStart) }

// levelOf returns the level at which a variable was assigned.
func (t *trail) levelOf(v bilp.Var) int { return int(t.origin[v].level) }

// decisionAt returns the first literal of a level above 0.
func (t *trail) decisionAt(level int) bilp.Literal { return t.literals[t.levelStart[level-1]] }

// upTo returns the literals of a level and all lower ones.
func (t *trail) upTo(level int) []bilp.Literal {
	if level == t.level() {
		return t.literals
	}
	return t.literals[:t.levelStart[level]]
}

// above returns the literals of all levels above one that is not the current level.
func (t *trail) above(level int) []bilp.Literal { return t.literals[t.levelStart[level]:] }

// hadValue reports whether a literal had some truth when the trail had some length.
func (t *trail) hadValue(l bilp.Literal, value truth, length int32) bool {
	return t.value[l] == value && t.origin[l.Var()].index < length
}

// assign makes an unassigned literal true.
func (t *trail) assign(l bilp.Literal, why reason) {
	t.value[l] = isTrue
	t.value[l.Not()] = isFalse
	t.origin[l.Var()] = origin{
		level:  int32(len(t.levelStart)),
		index:  int32(len(t.literals)),
		reason: why,
	}
	t.literals = append(t.literals, l)
}

// decide opens a new level with a literal.
func (t *trail) decide(l bilp.Literal) {
	t.levelStart = append(t.levelStart, int32(len(t.literals)))
	t.assign(l, reason{})
}

// undoAbove unassigns the literals of all levels above one that is not the current level.
func (t *trail) undoAbove(level int) {
	kept := int(t.levelStart[level])
	for _, l := range t.literals[kept:] {
		t.value[l] = unassigned
		t.value[l.Not()] = unassigned
	}
	t.literals = t.literals[:kept]
	t.levelStart = t.levelStart[:level]
	t.modelHead = kept
	t.learnedHead = kept
}
