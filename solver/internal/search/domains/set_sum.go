package domains

import "slices"

// maxSetParts is the most parts that a setSum has. Stage 3 is written for up to three.
const maxSetParts = 3

// setSum propagates a sum by its combinations, as a killer solver does. The sum is split into
// parts, each of groups that have the same weight and are all peers. A cage is one part. An arrow
// is two or more, since its shaft has the weight 1 and its circle −1.
//
// # The idea
//
// The groups of a part all differ, so in any solution the part holds a set of exactly as many
// values as it has groups. Call that its true set. For each part, propagate starts from all the
// sets of that size and crosses out those that cannot be the true set. It then removes the values
// that are in no surviving set, and sees that some group takes each value that is in all of them.
//
// # Why it is sound
//
// Take any solution within the present domains. Stages 1 to 3 cross out only sets that fail a test
// which that solution's true set passes, so the true set survives:
//
//  1. fitDomains: the true set has a value from each group's domain, and no value outside them all.
//  2. fitHouses: in a house that contains the part, the other groups hold just the values that the
//     true set lacks. So it leaves each of them a value, and has every value that none of them has.
//     Only the values in the part's own domains are asked for, since the table has nine values
//     and the house may have fewer.
//  3. fitTotal: the totals of the parts' true sets, with their signs, add up to the sum's total.
//
// So if no set survives, there is no solution. Otherwise:
//
//  4. prune: a value in no surviving set is not in the true set, so no group of the part has it.
//     A value in every surviving set is in the true set, so some group of the part has it.
//     [store.require] then gives it to the only group that can hold it, or else takes it from every
//     group that is a peer of all those that can. Such a peer may lie outside the sum.
//  5. With three open groups or fewer, [openSum.solve] keeps just the values that make the total.
//
// A set may survive although the groups cannot share out its values, since the tests do not look for
// a matching. That only leaves more to search. No wrong point gets through, because when all
// groups are fixed, [openSum.solve] compares their sum with the total.
//
// # What it relies on
//
//   - The groups of a part have one weight and are all peers. [sumBuilder.joinParts] sees to that.
//   - Each weight is 1 or −1, and the parts and values fit the tables. [sumBuilder.suitsSets] checks that.
//   - A house holds every value exactly once. [loader.addHouse] makes a house only of constraints that
//     say "exactly one" of every value, and [restsOfHouses] takes only houses that contain the whole part.
//   - Values count from 0, and [loader.addSum] has adjusted the total to match.
//   - [Kernel.Propagate] runs a propagator again after any of its groups is fixed, even by itself. So
//     the last run sees all the groups fixed.
//
// # An example
//
// The sum is a + b + c − d = 4, with the parts {a,b,c} and {d}. The groups a, b, c, x and y are a house
// of the values 0 to 4. TestSetSumFollowsItsWorkedExample runs this.
//
//	domains   a {0,1}  b {1,2,3,4}  c {2,3,4}  d {0,1,2}  x {2,3}  y {0,1,2,3}
//
//	sets of {a,b,c}   012 013 014 023 024 034 123 124 134 234
//	after stage 1     012 013 014 023 024 034 123 124 134
//	after stage 2             014     024 034     124 134
//	their totals               5       6   7       7   8
//	after stage 3             014     024
//
// Stage 1 crosses out 234, which has nothing for a. Stage 2 crosses out the sets with both 2 and 3,
// which would leave x nothing, and those without 4, which neither x nor y can take. Stage 3 finds that
// the totals 7 and 8 would need d to be 3 or 4, and that d = 0 would need the total 4. In stage 4, d
// loses 0, and b and c lose 3, which is in neither set. Both sets have 0, and only a can hold it, so a
// gets it. Both have 4 too, but b and c can each hold that, and their peers have lost it already. Four
// groups were open, so there is no stage 5.
//
//	domains   a {0}    b {1,2,4}    c {2,4}    d {1,2}
type setSum struct {
	parts  []setPart
	total  int
	groups []group // those of all the parts

	// alsoWatched holds groups outside the sum whose changes are worth another run, for stage 2.
	alsoWatched []group
}

// setPart is a part, with what the loader has worked out for it.
type setPart struct {
	part
	table  *setTable // for sets of as many values as the part has groups
	start  setFamily // the sets that stage 1 starts from
	rests  [][]group // for each house that contains the part, its other groups
	shared sharedPeers
}

// partState is what one run knows of a part.
type partState struct {
	sets       setFamily // those that have survived so far
	values     valueSet  // the union of the groups' domains
	fixed      valueSet  // the values of the fixed groups
	lostTotals valueSet  // the totals that stage 3 has ruled out
}

func (s *setSum) scope() []group { return s.groups }

// propagate runs the five stages. The comment on [setSum] says why each is sound.
func (s *setSum) propagate(st *store) bool {
	var states [maxSetParts]partState

	// Stage 1: keep the sets that fit the domains.
	open := openSum{total: s.total}
	for i := range s.parts {
		s.parts[i].fitDomains(st, &states[i], &open)
	}
	if open.count <= 1 {
		return open.solve(st) // The total decides the last group, so the sets can add nothing.
	}

	// Stage 2: keep the sets that fit the houses.
	for i := range s.parts {
		states[i].sets = s.parts[i].fitHouses(st, &states[i])
		if states[i].sets.isEmpty() {
			return false
		}
	}

	// Stage 3: keep the sets that fit the total. A lone part has started from just those.
	severalParts := len(s.parts) > 1
	if severalParts {
		if !s.fitTotal(&states) {
			return false
		}
	}

	// Stage 4: prune the domains by the sets that are left.
	for i := range s.parts {
		if severalParts && states[i].lostTotals == 0 {
			continue // The sum has told this part nothing. Skipping is only weaker, and saves time.
		}
		if !s.parts[i].prune(st, &states[i]) {
			return false
		}
	}

	// Stage 5: solve for a few open groups. They were listed before stage 4, but solve reads
	// their domains as they are now.
	if open.hasFewTerms() {
		return open.solve(st)
	}
	return true
}

// fitDomains is stage 1. It fills in the part's state, and on the same pass adds its groups to open.
func (p *setPart) fitDomains(st *store, state *partState, open *openSum) {
	sets := p.start
	var values, fixed valueSet
	for _, g := range p.groups {
		domain := st.domains[g]
		sets = sets.and(p.table.withAnyOf(domain)) // This group's value is in the true set.
		values |= domain
		if domain.isSingle() {
			fixed |= domain
		}
		open.add(g, p.weight, domain)
	}
	state.sets = sets.except(p.table.withAnyOf(^values)) // Each value of the true set is some group's.
	state.values = values
	state.fixed = fixed
}

// fitHouses is stage 2. It returns the part's sets that let the rest of each house be filled.
func (p *setPart) fitHouses(st *store, state *partState) setFamily {
	sets := state.sets
	for _, rest := range p.rests {
		var elsewhere valueSet
		for _, g := range rest {
			domain := st.domains[g]
			sets = sets.except(p.table.withAllOf(domain)) // Such a set would leave this group nothing.
			elsewhere |= domain
		}
		sets = sets.and(p.table.withAllOf(state.values &^ elsewhere)) // These have nowhere else to go.
	}
	return sets
}

// fitTotal is stage 3, for two or three parts. It crosses out the sets whose total cannot make the
// sum's with any totals of the other parts. It returns false if that is all of them.
func (s *setSum) fitTotal(states *[maxSetParts]partState) bool {
	var totals [maxSetParts]valueSet
	for i := range s.parts {
		p := &s.parts[i]
		if len(p.groups) == 1 {
			totals[i] = states[i].values // A set of one value has that value as its total.
		} else {
			totals[i] = p.table.totalsOf(states[i].sets)
		}
	}

	// Two parts may have equal totals, even where their groups are peers.
	var supported [maxSetParts]valueSet
	firstTwo := pairSum{weightA: s.parts[0].weight, weightB: s.parts[1].weight, differ: false}
	if len(s.parts) == 2 {
		supported[0], supported[1] = firstTwo.supports(totals[0], totals[1], s.total)
	} else {
		for rest := totals[2]; rest != 0; rest &= rest - 1 {
			first, second := firstTwo.supports(totals[0], totals[1], s.total-s.parts[2].weight*rest.lowest())
			if first != 0 {
				supported[0] |= first
				supported[1] |= second
				supported[2] |= rest.lowestOnly()
			}
		}
	}
	if supported[0] == 0 {
		return false
	}

	for i := range s.parts {
		p, state := &s.parts[i], &states[i]
		state.lostTotals = totals[i] &^ supported[i]
		if len(p.groups) == 1 {
			continue // Stage 4 needs only its lost totals.
		}
		for lost := state.lostTotals; lost != 0; lost &= lost - 1 {
			state.sets = state.sets.except(p.table.withTotal(lost.lowest()))
		}
	}
	return true
}

// prune is stage 4. It removes the values that are in none of the part's surviving sets, and requires
// those that are in all. Pruning another part may since have shrunk this one's domains. The true set
// is still among the survivors, because that pruning has lost no solution.
func (p *setPart) prune(st *store, state *partState) bool {
	if len(p.groups) == 1 {
		return st.keep(p.groups[0], ^state.lostTotals) // Its totals are its values.
	}

	// The values of the fixed groups are in every set, and have their place already.
	sets := state.sets
	var inNone, inAll valueSet
	for rest := state.values &^ state.fixed; rest != 0; rest &= rest - 1 {
		value := rest.lowestOnly()
		holding := sets.and(p.table.withAnyOf(value))
		if holding == sets {
			inAll |= value
		} else if holding.isEmpty() {
			inNone |= value
		}
	}
	if inNone != 0 {
		if !st.removeFrom(p.groups, inNone) {
			return false
		}
	}
	for ; inAll != 0; inAll &= inAll - 1 {
		if !st.require(inAll.lowestOnly(), p.groups, &p.shared) {
			return false
		}
	}
	return true
}

// suitsSets reports whether a sum that has been split into parts can be a setSum.
func (b *sumBuilder) suitsSets(sum *linear) bool {
	if len(sum.parts) == 0 || len(sum.parts) > maxSetParts {
		return false
	}
	if sum.total < -maxSetTotal || sum.total > maxSetTotal {
		return false
	}
	for _, p := range sum.parts {
		if !isUnit(p.weight) || len(p.groups) > MaxSetValues {
			return false
		}
	}
	return !slices.ContainsFunc(sum.groups, func(g group) bool { return b.sizes[g] > MaxSetValues })
}

// newSetSum makes the propagator for a sum that suits sets.
func (b *sumBuilder) newSetSum(sum *linear) *setSum {
	// A part of this many groups also runs when the rest of its house changes. For a smaller one
	// that seldom pays, and a run that is left out can only make propagation weaker.
	const watchesHouseFrom = 4

	s := &setSum{groups: sum.groups, total: sum.total}
	for _, p := range sum.parts {
		table := b.setTables.forSize(len(p.groups))
		own := setPart{part: p, table: table, start: table.all}
		if len(sum.parts) == 1 {
			// A lone part's total is known, so stage 3 is done here, once.
			own.start = setFamily{}
			if total := sum.total * p.weight; total >= 0 {
				own.start = table.withTotal(total)
			}
		}
		if len(p.groups) > 1 {
			own.shared = b.peers.sharedPeersOf(p.groups)
			own.rests = restsOfHouses(b.houses, p.groups)
		}
		if len(p.groups) >= watchesHouseFrom {
			s.alsoWatched = append(s.alsoWatched, slices.Concat(own.rests...)...)
		}
		s.parts = append(s.parts, own)
	}
	return s
}

// restsOfHouses returns the other groups of each house that contains all of some groups.
func restsOfHouses(houses []*house, groups []group) (rests [][]group) {
	isOwn := func(g group) bool { return slices.Contains(groups, g) }
	for _, h := range houses {
		if !slices.Contains(h.groups, groups[0]) {
			continue
		}
		rest := slices.DeleteFunc(slices.Clone(h.groups), isOwn)
		if len(rest)+len(groups) == len(h.groups) {
			rests = append(rests, rest)
		}
	}
	return rests
}
