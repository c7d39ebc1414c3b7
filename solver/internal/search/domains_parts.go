package search

import "slices"

const (
	longSum     = 7 // groups, from which one way of parting them is not enough
	watchedPart = 4 // groups, from which a part follows the rest of its house
)

// narrowersOf returns the strongest narrowers that suit a sum.
func (l *loader) narrowersOf(sum *linear) []narrower {
	if sets := l.asSets(sum); sets != nil {
		return []narrower{sets}
	}
	all := []narrower{sum}
	if len(sum.groups) < longSum || len(l.houses) == 0 {
		return all
	}
	// Houses that follow each other tend to share out the groups, as the rows of a grid do.
	for houses := range slices.Chunk(l.houses, len(l.houses[0].groups)) {
		if parts := partedBy(houses, sum); parts != nil && len(parts) <= min(mostParts, len(sum.groups)/2) {
			all = append(all, &linear{sum.groups, parts, sum.total})
		}
	}
	return all
}

// partedBy parts a sum along some houses, or returns nil if they miss a group.
func partedBy(houses []*house, sum *linear) (parts []part) {
	placed := map[group]bool{}
	for _, h := range houses {
		first := len(parts)
		for _, p := range sum.parts {
			for _, g := range p.groups {
				if placed[g] || !slices.Contains(h.groups, g) {
					continue
				}
				i := slices.IndexFunc(parts[first:], func(q part) bool { return q.weight == p.weight })
				if i < 0 {
					i = len(parts) - first
					parts = append(parts, part{weight: p.weight})
				}
				parts[first+i].groups = append(parts[first+i].groups, g)
				placed[g] = true
			}
		}
	}
	if len(placed) < len(sum.groups) {
		return nil
	}
	return parts
}

// joinParts makes a sum's parts as large as it can, the largest first.
func (l *loader) joinParts(sum *linear) {
	rest := sum.parts
	for sum.parts = nil; len(rest) > 0; {
		var best part
		for _, seed := range rest {
			joined := part{slices.Clone(seed.groups), seed.weight}
			for _, other := range rest {
				if g := other.groups[0]; other.weight == seed.weight && !slices.ContainsFunc(joined.groups, func(own group) bool { return !l.areRivals(own, g) }) {
					joined.groups = append(joined.groups, g)
				}
			}
			if len(joined.groups) > len(best.groups) {
				best = joined
			}
			if len(best.groups) == len(rest) {
				break
			}
		}
		sum.parts = append(sum.parts, best)
		rest = slices.DeleteFunc(rest, func(p part) bool { return slices.Contains(best.groups, p.groups[0]) })
	}
}

// asSets returns a sum as a setSum, or nil if it is not one.
func (l *loader) asSets(sum *linear) *setSum {
	if len(sum.parts) > mostSetParts || len(sum.parts) == 0 || slices.ContainsFunc(sum.parts, func(p part) bool { return p.weight*p.weight != 1 || len(p.groups) > mostSetValues }) ||
		slices.ContainsFunc(sum.groups, func(g group) bool { return l.sizes[g] > mostSetValues }) || sum.total > 63 || sum.total < -63 {
		return nil
	}
	s := &setSum{groups: sum.groups, total: sum.total}
	for _, p := range sum.parts {
		size := len(p.groups)
		if l.setTables[size] == nil {
			l.setTables[size] = newSetTable(size)
		}
		own := setPart{part: p, setTable: l.setTables[size], possible: l.setTables[size].all}
		if total := sum.total * p.weight; len(sum.parts) == 1 {
			own.possible = own.making[uint(total)&63]
			if total < 0 {
				own.possible = family{}
			}
		}
		if size > 1 || len(sum.parts) == 1 {
			own.sight = l.sightOf(p.groups)
		}
		for _, h := range l.houses {
			if size < 2 || !slices.Contains(h.groups, p.groups[0]) {
				continue
			}
			rest := slices.DeleteFunc(slices.Clone(h.groups), func(g group) bool { return slices.Contains(p.groups, g) })
			if len(rest)+size == len(h.groups) {
				own.rests = append(own.rests, rest)
				if size >= watchedPart {
					s.around = append(s.around, rest...)
				}
			}
		}
		s.parts = append(s.parts, own)
	}
	return s
}
