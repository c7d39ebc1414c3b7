package cdcl

import (
	"slices"

	"oddoku/solver/internal/bilp"
)

// boundsPropagator propagates the inequalities of a residual model.
//
// Each group adds at least the weight of its lightest term that is not false. What the
// bound leaves over those least weights is the slack. A term that outweighs its group's
// lightest by more than the slack would break the bound, so it is false.
//
//	A + B ≤ 9
//	A weighs 1, 2, 3, 4 or 7, and the first three are false
//	B weighs 2, 5 or 6
//	The slack is 9 − 4 − 2 = 3, so B cannot weigh 6.
//
// Conflict analysis needs that step as a clause: A is 1, 2 or 3, or B is not 6. Most
// steps are never asked about, so the clause is made only on demand, which is known as
// lazy explanation.
type boundsPropagator struct {
	inequalities []inequality
	holding      [][]int32 // for each literal, the inequalities that have it; nil if there are none

	pending   []int32 // a stack of the inequalities that have lost a term since they last ran
	isPending []bool

	clause []bilp.Literal // the memory for an explanation
}

// noGroup stands in for the index of a group.
const noGroup = -1

func newBoundsPropagator(all []inequality, rest *residual) boundsPropagator {
	if len(all) == 0 {
		return boundsPropagator{}
	}
	b := boundsPropagator{
		holding: make([][]int32, 2*len(rest.free)),
		clause:  []bilp.Literal{}, // A conflict may be empty, but nil would mean no conflict.
	}
	for i, whole := range all {
		q := whole.over(rest)
		b.inequalities = append(b.inequalities, q)
		b.pending = append(b.pending, int32(i))
		b.isPending = append(b.isPending, true)
		for _, group := range q.groups {
			for _, t := range group {
				b.holding[t.literal] = append(b.holding[t.literal], int32(i))
			}
		}
	}
	return b
}

// wake schedules the inequalities that hold a literal which has become false.
func (b *boundsPropagator) wake(falsified bilp.Literal) {
	if b.holding == nil {
		return
	}
	for _, i := range b.holding[falsified] {
		if !b.isPending[i] {
			b.pending = append(b.pending, i)
			b.isPending[i] = true
		}
	}
}

func (b *boundsPropagator) hasPending() bool { return len(b.pending) > 0 }

// propagateNext runs one pending inequality. It makes false each term that is too
// heavy, or returns a conflict if even the lightest terms break the bound.
func (b *boundsPropagator) propagateNext(t *trail) (conflict []bilp.Literal) {
	index := b.pending[len(b.pending)-1]
	b.pending = b.pending[:len(b.pending)-1]
	b.isPending[index] = false

	q := &b.inequalities[index]
	now := int32(len(t.literals))
	slack := q.bound
	for _, group := range q.groups {
		slack -= group[group.lightest(t, now)].weight
	}
	if slack < 0 {
		return b.whyHeavy(q, t, now, noGroup, -slack-1)
	}
	for _, group := range q.groups {
		heaviestAllowed := group[group.lightest(t, now)].weight + slack
		for i := len(group) - 1; group[i].weight > heaviestAllowed; i-- {
			if t.value[group[i].literal] == unassigned {
				t.assign(group[i].literal.Not(), inequalityReason(index))
			}
		}
	}
	return nil
}

// lightest returns the index of the first term that was not false when the trail had
// some length, or of the last term if all were.
//
// All can be false: where groups share literals, one run of an inequality may empty a
// group and go on to force others, before any clause sees the conflict. Even then it is
// true that a group weighs as much as its last term if all the lighter ones are false.
func (g termGroup) lightest(t *trail, length int32) int {
	i := 0
	for i < len(g)-1 && t.hadValue(g[i].literal, isFalse, length) {
		i++
	}
	return i
}

// explain returns the false literals that made an inequality force a literal. It
// works them out from the trail as it stood then, and they are valid until the next call.
func (b *boundsPropagator) explain(index int32, forced bilp.Literal, t *trail) []bilp.Literal {
	q := &b.inequalities[index]
	then := t.origin[forced.Var()].index
	isTooHeavyTerm := func(candidate term) bool { return candidate.literal == forced.Not() }

	leastTotal := 0
	ownGroup := noGroup // the group of the term that was too heavy
	ownExtra := 0       // how much more that term weighs than its group's lightest
	for g, group := range q.groups {
		least := group[group.lightest(t, then)].weight
		leastTotal += least

		// A literal can be in several groups. Take the one where it adds the most.
		i := slices.IndexFunc(group, isTooHeavyTerm)
		if i < 0 {
			continue
		}
		if extra := group[i].weight - least; ownGroup == noGroup || extra > ownExtra {
			ownGroup = g
			ownExtra = extra
		}
	}
	spare := leastTotal + ownExtra - q.bound - 1
	return b.whyHeavy(q, t, then, ownGroup, spare)
}

// whyHeavy returns false literals that made the groups, other than the skipped one, as
// heavy as they were when the trail had some length.
//
// The bound would be broken even if the groups were lighter by spare in all. So each
// is blamed for a lower weight while the spare lasts, which makes the clause shorter.
func (b *boundsPropagator) whyHeavy(q *inequality, t *trail, length int32, skipped, spare int) []bilp.Literal {
	b.clause = b.clause[:0]
	for g, group := range q.groups {
		if g == skipped {
			continue
		}
		blamed := group.lightest(t, length)
		lightest := group[blamed].literal
		for blamed > 0 && group[blamed].weight-group[blamed-1].weight <= spare {
			spare -= group[blamed].weight - group[blamed-1].weight
			blamed--
		}

		// The group is that heavy because all its lighter terms are false. If it has a
		// true term, that one literal says as much as several.
		if blamed > 1 && t.hadValue(lightest, isTrue, length) {
			b.clause = append(b.clause, lightest.Not())
			continue
		}
		for _, lighter := range group[:blamed] {
			b.clause = append(b.clause, lighter.literal)
		}
	}
	return b.clause
}
