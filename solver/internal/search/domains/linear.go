package domains

import "math/bits"

// MaxParts is the most parts that a sum may have, which bounds the memory of its propagator. A part
// is groups of the sum that have the same weight, and whose values must all differ.
const MaxParts = 32

// linear says that the values of some groups, each times its weight, add up to a total. It takes
// any weights, and propagates by bounds. Where [setSum] can be used, that is usually stronger,
// although it does not see that two groups compete for the same values.
//
// The groups are split into parts whose values all differ, which tightens the bounds: three such
// groups add up to at least 0 + 1 + 2. With every part at its least, the sum falls short of the
// total by some slack, and no part can rise by more than that. Likewise from above.
//
// Why that limits each group: a part's least total is made by some different values, its lows.
// Sort the values that the part has in any solution. The smallest is at least the smallest low,
// the next at least the next low, and so on, and the excesses add up to the part's rise. So every
// value lies at most the slack above some low.
//
//	a + b + c + d = 12, all different, with d in {7,8,9} and the others in {0,…,9}
//	The lows are 0, 1, 2 and 7, which make 10, so the slack is 2.
//	Every value is in 0–2, 1–3, 2–4 or 7–9, which rules out 5 and 6.
type linear struct {
	groups []group
	parts  []part // each group is in just one
	total  int
}

// part is some groups of a sum that have the same weight, and are all peers of each other.
type part struct {
	groups []group
	weight int
}

func (l *linear) scope() []group { return l.groups }

func (l *linear) propagate(st *store) bool {
	// Find the lows and highs of each part, and from them the slack on both sides of the total.
	var lows, highs [MaxParts]valueSet
	slackAbove := l.total  // how far the total is above the least that the sum can be
	slackBelow := -l.total // how far it is below the most
	open := openSum{total: l.total}
	for i := range l.parts {
		p := &l.parts[i]
		var partLows, partHighs valueSet
		least, most := 0, 0
		for _, g := range p.groups {
			domain := st.domains[g]
			open.add(g, p.weight, domain)

			// Each group takes the value nearest to its bound that the others have left. The
			// values that are taken in the end do not depend on the order of the groups.
			low := (domain.fromLowestUp() &^ partLows).lowest()
			high := (domain.fromHighestDown() &^ partHighs).highest()
			if high < 0 {
				return false // There are more groups than values for them.
			}
			partLows |= 1 << low
			partHighs |= 1 << high
			least += low
			most += high
		}
		lows[i] = partLows
		highs[i] = partHighs
		if p.weight < 0 {
			least, most = most, least
		}
		slackAbove -= p.weight * least
		slackBelow += p.weight * most
	}
	if slackAbove < 0 || slackBelow < 0 {
		return false
	}
	if open.hasFewTerms() && open.hasUnitWeights() {
		return open.solve(st)
	}

	// Keep each part's values near its lows and near its highs.
	for i := range l.parts {
		p := &l.parts[i]
		rise, fall := slackAbove, slackBelow
		if p.weight < 0 {
			rise, fall = fall, rise
		}
		if scale := max(p.weight, -p.weight); scale > 1 {
			rise /= scale
			fall /= scale
		}
		if min(rise, fall) >= MaxHouseValues {
			continue // That much room is no limit.
		}
		if !p.keepNear(st, lows[i], highs[i], rise, fall) {
			return false
		}
	}
	return true
}

// keepNear keeps the values that are at most rise above one of the lows, and at most fall below
// one of the highs.
func (p *part) keepNear(st *store, lows, highs valueSet, rise, fall int) bool {
	near := lows.spreadUp(rise) & highs.reversed().spreadUp(fall).reversed()
	for _, g := range p.groups {
		if !st.keep(g, near) {
			return false
		}
	}
	return true
}

// fromLowestUp returns the lowest value of a set, and all values above it.
func (s valueSet) fromLowestUp() valueSet { return -s.lowestOnly() }

// fromHighestDown returns the highest value of a set, and all values below it.
func (s valueSet) fromHighestDown() valueSet { return firstValues(s.highest() + 1) }

// spreadUp adds the values that are up to some distance above one of the set, as far as a group
// of a sum can have them. Each round doubles the distance that is covered.
func (s valueSet) spreadUp(distance int) valueSet {
	covered := 0
	for covered < min(distance, MaxHouseValues) {
		shift := min(covered+1, distance-covered)
		s |= s << shift
		covered += shift
	}
	return s
}

// reversed turns round the first MaxHouseValues values, and drops any others.
func (s valueSet) reversed() valueSet { return valueSet(bits.Reverse32(uint32(s))) }
