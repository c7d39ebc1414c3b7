package search

import "oddoku/solver/internal/bilp"

// trail is the literals made true so far, in order, each with its reason.
type trail struct {
	value      []truth // by literal
	origin     []origin
	literals   []bilp.Literal
	levelStart []int32 // where each decision stands in literals

	// How many literals have been followed through each kind of clause.
	modelDone, learnedDone int
}

// origin is when and why a variable got its value.
type origin struct {
	level, position int32
	reason          reason
}

// reason names what forced a literal. The zero reason is a decision or a fact.
type reason struct {
	kind  reasonKind
	index int32 // of the rival, clause or sum
}

type reasonKind uint8

const (
	byChoice reasonKind = iota
	byRival
	byClause
	bySum
)

func newTrail(vars int) trail {
	return trail{
		value:    make([]truth, 2*vars),
		origin:   make([]origin, vars),
		literals: make([]bilp.Literal, 0, vars),
	}
}

func (t *trail) depth() int { return len(t.levelStart) }

func (t *trail) assign(l bilp.Literal, why reason) {
	t.value[l], t.value[l.Not()] = yes, no
	t.origin[l.Var()] = origin{int32(len(t.levelStart)), int32(len(t.literals)), why}
	t.literals = append(t.literals, l)
}

func (t *trail) decide(l bilp.Literal) {
	t.levelStart = append(t.levelStart, int32(len(t.literals)))
	t.assign(l, reason{})
}

// undo takes back all but the first depth decisions.
func (t *trail) undo(depth int) {
	keep := t.levelStart[depth]
	for _, l := range t.literals[keep:] {
		t.value[l], t.value[l.Not()] = unknown, unknown
	}
	t.literals, t.levelStart = t.literals[:keep], t.levelStart[:depth]
	t.modelDone, t.learnedDone = int(keep), int(keep)
}
