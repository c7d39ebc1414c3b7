package search

import (
	"math/bits"
	"slices"
)

// finish makes the narrowers, now that all rivals are known.
func (l *loader) finish() bool {
	for _, s := range l.steps {
		if !l.complete(s) {
			return false
		}
	}
	// Steps say all that the table of their first two groups says. It goes only
	// now, since several of them may have been checked against the same one.
	for _, s := range l.steps {
		if t := l.tableOf(s); t != nil {
			t.with = nil
		}
	}
	l.findRivalsInTables()
	stars := l.gatherStars()
	for _, t := range l.ordered {
		if t.with != nil {
			if a, b := t.groups[0], t.groups[1]; l.sizes[a] == l.sizes[b] {
				t.common = slices.DeleteFunc(slices.Clone(l.rivals[a]), func(g group) bool { return !l.areRivals(b, g) })
			}
			l.narrowers = append(l.narrowers, t)
		}
	}
	var long []narrower
	for _, sum := range l.sums {
		l.joinParts(sum)
		if len(sum.parts) > mostParts {
			return false
		}
		if len(sum.parts) == 1 {
			l.narrowers = append(l.narrowers, l.narrowersOf(sum)...)
		} else {
			long = append(long, l.narrowersOf(sum)...)
		}
	}
	for _, q := range l.quotas {
		q.sight = l.sightOf(q.groups)
		l.narrowers = append(l.narrowers, q)
	}
	for _, h := range l.houses {
		l.narrowers = append(l.narrowers, h)
	}
	l.cheap = len(l.narrowers)
	l.narrowers = slices.Concat(l.narrowers, long, stars)
	for _, s := range l.steps {
		l.narrowers = append(l.narrowers, s)
	}
	l.watch()
	return true
}

// complete reports whether the steps and the table of their first two groups
// say, of each two values, either where they lead or that they cannot be.
func (l *loader) complete(s *steps) bool {
	a, b := s.groups[0], s.groups[1]
	leading := make([]values, l.sizes[b])
	for _, one := range s.list {
		if leading[one[1].lowest()]&one[0] != 0 {
			return false
		}
		leading[one[1].lowest()] |= one[0]
	}
	t := l.tableOf(s)
	for from, led := range leading {
		for value := range l.sizes[a] {
			if allowed := t == nil || t.with[value]>>from&1 != 0; allowed != (led>>value&1 != 0) {
				return false
			}
		}
	}
	return true
}

// tableOf returns the table of the first two groups of some steps, or nil.
func (l *loader) tableOf(s *steps) *table { return l.tables[[2]group{s.groups[0], s.groups[1]}] }

// findRivalsInTables drops the tables that say only that two values differ. In
// the others, rivals cannot be equal, though no row needs to say so.
func (l *loader) findRivalsInTables() {
	for _, t := range l.ordered {
		a, b := t.groups[0], t.groups[1]
		if t.with == nil || l.sizes[a] != l.sizes[b] || len(l.rivals[a]) == 0 || len(l.rivals[b]) == 0 {
			continue
		}
		differ, noMore := true, true
		for value := range t.with {
			if l.areRivals(a, b) {
				t.with[value] &^= 1 << value
			}
			differ = differ && t.with[value]>>value&1 == 0
			noMore = noMore && t.with[value]|1<<value == firstValues(l.sizes[b])
		}
		if differ {
			l.makeRivals(a, b)
		}
		if differ && noMore {
			t.with = nil
		}
	}
}

// gatherStars joins the tables of each group that is in no house.
func (l *loader) gatherStars() (stars []narrower) {
	byHub := map[group]*star{}
	for _, t := range l.ordered {
		ray, hub := t.groups[0], t.groups[1]
		if t.with == nil || len(l.rivals[hub]) > 0 || len(l.rivals[ray]) == 0 || l.sizes[ray] > mostHouseValues {
			continue
		}
		s := byHub[hub]
		if s == nil {
			s = &star{groups: []group{hub}}
			byHub[hub] = s
			stars = append(stars, s)
		}
		if len(s.cases) < mostHouseValues {
			s.groups = slices.Insert(s.groups, len(s.cases), ray)
			s.cases = append(s.cases, t.with)
			t.with = nil
		}
	}
	for hub, s := range byHub {
		rays := s.groups[:len(s.cases)]
		if !l.allRivals(rays) {
			continue
		}
		// A case that leaves rivals no more values than they are many needs them all.
		s.needs, s.sight = make([]values, l.sizes[rays[0]]), l.sightOf(rays)
		for one := range l.sizes[hub] {
			var allowed values
			for _, cases := range s.cases {
				for value, allowing := range cases {
					allowed |= allowing >> one & 1 << value
				}
			}
			for rest := allowed; rest != 0 && allowed.count() == len(rays); rest &= rest - 1 {
				s.needs[rest.lowest()] |= 1 << one
			}
		}
	}
	return stars
}

func (l *loader) allRivals(groups []group) bool {
	for i, a := range groups {
		if slices.ContainsFunc(groups[:i], func(b group) bool { return !l.areRivals(a, b) }) {
			return false
		}
	}
	return true
}

func (l *loader) sightOf(groups []group) sight {
	s := sight{seenBy: make([]uint64, len(groups))}
	sees := make([]uint, len(l.first))
	for i, g := range groups {
		for _, rival := range l.rivals[g] {
			sees[rival] |= 1 << i
		}
	}
	for g, seen := range sees {
		if seen&(seen-1) != 0 && len(s.onlookers) < 64 && !slices.Contains(groups, group(g)) {
			for ; seen != 0; seen &= seen - 1 {
				s.seenBy[bits.TrailingZeros(seen)] |= 1 << len(s.onlookers)
			}
			s.onlookers = append(s.onlookers, group(g))
		}
	}
	return s
}

// watch notes which narrowers read each group. Small ones make it worth branching on.
func (l *loader) watch() {
	words := len(l.narrowers)/64 + 1
	l.stale, l.watchers = make([]uint64, words), make([]uint64, words*len(l.first))
	l.priority = make([]float32, len(l.first))
	for i, n := range l.narrowers {
		watched := n.reads()
		if sum, ok := n.(*setSum); ok {
			watched = slices.Concat(watched, sum.around)
		}
		for _, g := range watched {
			l.watchers[int(g)*words+i/64] |= 1 << (i % 64)
			l.priority[g] += 4 / float32(len(watched))
		}
	}
	for g, rivals := range l.rivals {
		l.priority[g] += float32(1+5*len(rivals)) / 100
	}
}
