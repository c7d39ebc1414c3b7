package search

import (
	"slices"

	"oddoku/solver/internal/bilp"
)

// sumSet propagates the sums of a residual model and explains what they force.
type sumSet struct {
	sums    []sum
	holding [][]int32 // by literal, the sums that have it; nil with no sums
	awake   []int32
	isAwake []bool
	clause  []bilp.Literal
}

func newSumSet(sums []sum, rest *residual) sumSet {
	if len(sums) == 0 {
		return sumSet{}
	}
	set := sumSet{holding: make([][]int32, 2*len(rest.free)), clause: []bilp.Literal{}}
	for i, s := range sums {
		s = s.reduced(rest)
		set.sums = append(set.sums, s)
		set.awake = append(set.awake, int32(i))
		set.isAwake = append(set.isAwake, true)
		for _, group := range s.groups {
			for _, t := range group {
				set.holding[t.literal] = append(set.holding[t.literal], int32(i))
			}
		}
	}
	return set
}

func (s *sumSet) wake(falsified bilp.Literal) {
	if s.holding == nil {
		return
	}
	for _, i := range s.holding[falsified] {
		if !s.isAwake[i] {
			s.awake = append(s.awake, i)
			s.isAwake[i] = true
		}
	}
}

func (s *sumSet) nextAwake() (int32, bool) {
	if len(s.awake) == 0 {
		return 0, false
	}
	i := s.awake[len(s.awake)-1]
	s.awake, s.isAwake[i] = s.awake[:len(s.awake)-1], false
	return i, true
}

// lightest returns the first term of a group that was not false before a
// position on the trail, or else its last.
//
// All can be false: where groups share literals, one run of [sumSet.tighten] may
// empty a group and go on to force others, before any clause sees the conflict.
// That a group weighs at least its last term, if all the lighter are false, holds even then.
func lightest(group []term, t *trail, before int32) int {
	i := 0
	for i < len(group)-1 && t.value[group[i].literal] == no && t.origin[group[i].literal.Var()].position < before {
		i++
	}
	return i
}

// tighten makes false each literal that is too heavy for what the other groups
// leave, or returns a conflict if the lightest are too heavy already.
func (s *sumSet) tighten(index int32, t *trail) []bilp.Literal {
	sum := &s.sums[index]
	now := int32(len(t.literals))
	slack := sum.bound
	for _, group := range sum.groups {
		slack -= group[lightest(group, t, now)].weight
	}
	if slack < 0 {
		return s.blame(sum, t, now, -1, -slack-1)
	}
	for _, group := range sum.groups {
		heaviest := group[lightest(group, t, now)].weight + slack
		for i := len(group) - 1; group[i].weight > heaviest; i-- {
			if t.value[group[i].literal] == unknown {
				t.assign(group[i].literal.Not(), reason{bySum, index})
			}
		}
	}
	return nil
}

// explain returns the false literals that made a sum force one. It is worked
// out only when a conflict needs it, from the trail as it stood then.
func (s *sumSet) explain(index int32, forced bilp.Literal, t *trail) []bilp.Literal {
	sum, then := &s.sums[index], t.origin[forced.Var()].position
	own, spare := -1, 0
	total := 0
	for g, group := range sum.groups {
		least := group[lightest(group, t, then)].weight
		total += least
		// A literal can be in several groups. Take the one where it weighs most.
		if i := slices.IndexFunc(group, func(t term) bool { return t.literal == forced.Not() }); i >= 0 {
			if extra := group[i].weight - least; own < 0 || extra > spare {
				own, spare = g, extra
			}
		}
	}
	return s.blame(sum, t, then, own, total+spare-sum.bound-1)
}

// blame lists the false literals that had made the groups other than own heavy.
// The sum would be broken even if it were lighter by spare, so groups are let
// off as far as that goes, which makes for shorter clauses.
func (s *sumSet) blame(sum *sum, t *trail, before int32, own, spare int) []bilp.Literal {
	s.clause = s.clause[:0]
	for g, group := range sum.groups {
		if g == own {
			continue
		}
		i := lightest(group, t, before)
		chosen := group[i].literal
		for ; i > 0 && group[i].weight-group[i-1].weight <= spare; i-- {
			spare -= group[i].weight - group[i-1].weight
		}
		if i > 1 && t.value[chosen] == yes && t.origin[chosen.Var()].position < before {
			s.clause = append(s.clause, chosen.Not())
			continue
		}
		for _, lighter := range group[:i] {
			s.clause = append(s.clause, lighter.literal)
		}
	}
	return s.clause
}
