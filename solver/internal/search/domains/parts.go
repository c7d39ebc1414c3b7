package domains

import "slices"

// longSum is the number of groups from which one way of splitting a sum into parts is not enough.
const longSum = 7

// sumBuilder makes the propagators of sums, once all peers and houses are known.
type sumBuilder struct {
	sizes     []int // indexed by group
	peers     *peerGraph
	houses    []*house
	setTables *setTables
}

// joinParts takes parts of one group each, and joins those that have the same weight and are all
// peers of each other. Any such split is sound, and larger parts propagate more. So it greedily
// takes the largest part that it can grow, and repeats with the groups that are left.
func (b *sumBuilder) joinParts(singles []part) (parts []part) {
	for len(singles) > 0 {
		var best part
		for _, seed := range singles {
			if grown := b.grow(seed, singles); len(grown.groups) > len(best.groups) {
				best = grown
			}
			if len(best.groups) == len(singles) {
				break
			}
		}
		parts = append(parts, best)
		isTaken := func(p part) bool { return slices.Contains(best.groups, p.groups[0]) }
		singles = slices.DeleteFunc(singles, isTaken)
	}
	return parts
}

// grow adds to a part each single group that has its weight and is a peer of all its groups so far.
func (b *sumBuilder) grow(seed part, singles []part) part {
	grown := part{groups: slices.Clone(seed.groups), weight: seed.weight}
	for _, single := range singles {
		g := single.groups[0]
		if single.weight == grown.weight && b.peers.isPeerOfAll(g, grown.groups) {
			grown.groups = append(grown.groups, g)
		}
	}
	return grown
}

// propagatorsOf returns the strongest propagators that suit a sum whose parts have been joined.
//
// A long sum that must go by bounds also gets copies of itself that are split in other ways, such as
// by rows and by columns. Each split sees different groups that must differ.
func (b *sumBuilder) propagatorsOf(sum *linear) []propagator {
	if b.suitsSets(sum) {
		return []propagator{b.newSetSum(sum)}
	}
	all := []propagator{sum}
	if len(sum.groups) < longSum || len(b.houses) == 0 {
		return all
	}
	// A split pays only if its parts have two groups each, on average.
	mostParts := min(MaxParts, len(sum.groups)/2)

	// Houses that follow each other tend to share out the groups, as the nine rows of a grid do.
	for houses := range slices.Chunk(b.houses, len(b.houses[0].groups)) {
		if parts := splitAlong(houses, sum); parts != nil && len(parts) <= mostParts {
			all = append(all, &linear{groups: sum.groups, parts: parts, total: sum.total})
		}
	}
	return all
}

// splitAlong splits a sum into a part for each weight in each of some houses. A group goes with the
// first house that has it. The result is nil if some group is in none.
func splitAlong(houses []*house, sum *linear) []part {
	var parts []part
	placed := map[group]bool{}
	for _, h := range houses {
		var inHouse []part
		for _, p := range sum.parts {
			for _, g := range p.groups {
				if !placed[g] && slices.Contains(h.groups, g) {
					inHouse = addByWeight(inHouse, g, p.weight)
					placed[g] = true
				}
			}
		}
		parts = append(parts, inHouse...)
	}
	if len(placed) < len(sum.groups) {
		return nil
	}
	return parts
}

// addByWeight adds a group to the part that has its weight, or to a new one.
func addByWeight(parts []part, g group, weight int) []part {
	for i := range parts {
		if parts[i].weight == weight {
			parts[i].groups = append(parts[i].groups, g)
			return parts
		}
	}
	return append(parts, part{groups: []group{g}, weight: weight})
}
