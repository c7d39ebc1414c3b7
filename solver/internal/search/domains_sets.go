package search

import "math/bits"

// mostSetValues is the most values of a group in a setSum, whose tables have an entry for each set of them.
const mostSetValues = 9

// mostSetParts is the most parts of a setSum.
const mostSetParts = 3

// family is some of the sets of one size, of which there are at most 126, as bits.
type family struct{ low, high uint64 }

func (f family) and(g family) family    { return family{f.low & g.low, f.high & g.high} }
func (f family) or(g family) family     { return family{f.low | g.low, f.high | g.high} }
func (f family) except(g family) family { return family{f.low &^ g.low, f.high &^ g.high} }
func (f family) empty() bool            { return f.low|f.high == 0 }

func (f family) first() int {
	if f.low != 0 {
		return bits.TrailingZeros64(f.low)
	}
	return 64 + bits.TrailingZeros64(f.high)
}

// setTable answers questions about the sets of so many values.
type setTable struct {
	all             family
	meeting, having [1 << mostSetValues]family // by set of values: the sets that have some of them, and all of them
	making          [64]family                 // by total
	total           [128]uint8                 // by set
	members         [128]uint16
}

func newSetTable(size int) *setTable {
	t := new(setTable)
	count := 0
	for set := range values(1 << mostSetValues) {
		if set.count() != size {
			continue
		}
		own := family{1 << count, 1 << uint(count-64)}
		total := 0
		for rest := set; rest != 0; rest &= rest - 1 {
			t.meeting[rest&-rest], total = t.meeting[rest&-rest].or(own), total+rest.lowest()
		}
		t.all, t.making[total] = t.all.or(own), t.making[total].or(own)
		t.total[count] = uint8(total)
		t.members[count] = uint16(set)
		count++
	}
	t.having[0] = t.all
	for s := 1; s < len(t.having); s++ {
		low := s & -s
		t.meeting[s], t.having[s] = t.meeting[low].or(t.meeting[s^low]), t.meeting[low].and(t.having[s^low])
	}
	return t
}

// setSum is a sum of up to three parts, each with the weight 1 or −1. It asks
// which sets of values each part can hold, where [linear] knows only bounds.
type setSum struct {
	parts  []setPart
	groups []group // of the parts
	around []group // the rests of their houses, where a change is worth another look
	total  int
}

type setPart struct {
	part
	*setTable
	possible family    // whatever the other parts hold
	rests    [][]group // of each house that has the whole part
	sight    sight
}

func (s *setSum) reads() []group { return s.groups }

const setIndex = 1<<mostSetValues - 1

func (s *setSum) narrow(k *domainKernel) bool {
	var (
		open          [3]openTerm
		alive         [3]family
		totals        [3]values
		some, settled [3]values
	)
	left, opens, rest := k.left, 0, s.total
	for i := range s.parts {
		p := &s.parts[i]
		sets := p.possible
		held := values(0)
		fixed := values(0)
		for _, g := range p.groups {
			own := left[g]
			held, sets = held|own, sets.and(p.meeting[own&setIndex])
			if own.single() {
				fixed, rest = fixed|own, rest-p.weight*own.lowest()
			} else if opens++; opens <= len(open) {
				open[opens-1] = openTerm{g, p.weight}
			}
		}
		alive[i] = sets.except(p.meeting[^held&setIndex])
		some[i] = held
		settled[i] = fixed
	}
	if opens <= 1 {
		return opens == 0 && rest == 0 || opens > 0 && k.solveFew(open[:opens], rest)
	}
	for i := range s.parts {
		p, sets := &s.parts[i], alive[i]
		for _, others := range p.rests {
			var outside values
			for _, g := range others {
				outside, sets = outside|left[g], sets.except(p.having[left[g]&setIndex])
			}
			sets = sets.and(p.having[some[i]&^outside&setIndex])
		}
		alive[i] = sets
		if sets.empty() {
			return false
		}
		if len(p.groups) == 1 {
			totals[i] = some[i]
			continue
		}
		for !sets.empty() && len(s.parts) > 1 {
			total := p.total[sets.first()&127] & 63
			totals[i], sets = totals[i]|1<<total, sets.except(p.making[total])
		}
	}
	kept := s.agree(totals)
	if len(s.parts) > 1 && kept[0] == 0 {
		return false
	}
	for i := range s.parts {
		p, sets := &s.parts[i], alive[i]
		if len(p.groups) == 1 && len(s.parts) > 1 {
			if !k.keep(p.groups[0], kept[i]) {
				return false
			}
			continue
		}
		if len(s.parts) > 1 && totals[i] == kept[i] {
			continue
		}
		for gone := totals[i] &^ kept[i]; gone != 0; gone &= gone - 1 {
			sets = sets.except(p.making[gone.lowest()&63])
		}
		if !p.keepTo(k, sets, some[i]&^settled[i]) {
			return false
		}
	}
	return opens > len(open) || k.solveFew(open[:opens], rest)
}

// agree returns those of the parts' totals that together can make the sum's.
func (s *setSum) agree(totals [3]values) (kept [3]values) {
	switch p := s.parts; len(p) {
	case 2:
		kept[0], kept[1] = solveTwo(totals[0], totals[1], p[0].weight, p[1].weight, s.total, false)
	case 3:
		for rest := totals[2]; rest != 0; rest &= rest - 1 {
			if a, b := solveTwo(totals[0], totals[1], p[0].weight, p[1].weight, s.total-p[2].weight*rest.lowest(), false); a != 0 {
				kept = [3]values{kept[0] | a, kept[1] | b, kept[2] | rest&-rest}
			}
		}
	}
	return kept
}

// keepTo takes the values that are in none of the sets, and places those that are in all.
func (p *setPart) keepTo(k *domainKernel, sets family, open values) bool {
	if sets.empty() {
		return false
	}
	var gone, needed values
	for rest := open; rest != 0; rest &= rest - 1 {
		value := rest & -rest
		if with := sets.and(p.meeting[value&setIndex]); with == sets {
			needed |= value
		} else if with.empty() {
			gone |= value
		}
	}
	if gone != 0 && !k.takeFrom(p.groups, gone) {
		return false
	}
	for ; needed != 0; needed &= needed - 1 {
		if !k.place(needed&-needed, p.groups, &p.sight) {
			return false
		}
	}
	return true
}
