package search

import (
	"math/bits"
	"slices"
)

// linear says that the values of some groups, each times its weight, make a total.
type linear struct {
	groups []group
	parts  []part // of those, in turn
	total  int
}

// part is groups that have one weight and are all rivals of each other.
type part struct {
	groups []group
	weight int
}

func (l *linear) reads() []group { return l.groups }

// mostParts bounds the scratch memory of a sum.
const mostParts = 32

// narrow keeps each part within what the others leave at their least and their most.
func (l *linear) narrow(k *domainKernel) bool {
	var low, high [mostParts]values // the distinct values that make each part's least and most
	var open [3]openTerm
	below := l.total
	above := -l.total
	rest := l.total
	opens := 0
	for i := range l.parts {
		p := &l.parts[i]
		var lows, highs values
		least, most := 0, 0
		for _, g := range p.groups {
			s := k.left[g]
			if s.single() {
				rest -= p.weight * s.lowest()
			} else if opens++; opens <= len(open) {
				open[opens-1] = openTerm{g, p.weight}
			}
			// Each takes the nearest value to its bound that the others have left.
			lowest := (-(s & -s) &^ lows).lowest()
			highest := (firstValues(s.highest()+1) &^ highs).highest()
			if highest < 0 {
				return false
			}
			lows |= 1 << lowest
			highs |= 1 << highest
			least += lowest
			most += highest
		}
		low[i], high[i] = lows, highs
		if p.weight < 0 {
			least, most = most, least
		}
		below, above = below-p.weight*least, above+p.weight*most
	}
	if below < 0 || above < 0 || opens == 0 {
		return below >= 0 && above >= 0 && rest == 0
	}
	if opens <= len(open) && !slices.ContainsFunc(open[:opens], func(t openTerm) bool { return t.weight*t.weight != 1 }) {
		return k.solveFew(open[:opens], rest)
	}
	for i := range l.parts {
		p := &l.parts[i]
		up, down := below, above
		if p.weight < 0 {
			up, down = down, up
		}
		if scale := max(p.weight, -p.weight); scale > 1 {
			up, down = up/scale, down/scale
		}
		if min(up, down) < mostHouseValues && !p.keepWithin(k, low[i], high[i], up, down) {
			return false
		}
	}
	return true
}

// keepWithin lets the part's total be so much above its least, and below its most.
func (p *part) keepWithin(k *domainKernel, lows, highs values, up, down int) bool {
	near := spread(lows, up) & reverse(spread(reverse(highs), down))
	for _, g := range p.groups {
		if !k.keep(g, near) {
			return false
		}
	}
	return true
}

// spread adds the values that are up to so much above one of the set.
func spread(s values, by int) values {
	for done := 0; done < min(by, mostHouseValues); {
		step := min(done+1, by-done)
		s, done = s|s<<step, done+step
	}
	return s
}

func reverse(s values) values { return values(bits.Reverse32(uint32(s))) }

type openTerm struct {
	group  group
	weight int // 1 or −1
}

// solveFew keeps just the values of one, two or three terms that can make a total.
func (k *domainKernel) solveFew(open []openTerm, total int) bool {
	a := open[0]
	if len(open) == 1 {
		return uint(total*a.weight) < 64 && k.keep(a.group, 1<<(total*a.weight))
	}
	b := open[1]
	ab := k.areRivals(a.group, b.group)
	if len(open) == 2 {
		forA, forB := solveTwo(k.left[a.group], k.left[b.group], a.weight, b.weight, total, ab)
		return k.keep(a.group, forA) && k.keep(b.group, forB)
	}
	c := open[2]
	var forA, forB, forC, fromA, fromB values
	if k.areRivals(a.group, c.group) {
		fromA = ^fromA
	}
	if k.areRivals(b.group, c.group) {
		fromB = ^fromB
	}
	for rest := k.left[c.group]; rest != 0; rest &= rest - 1 {
		value := rest & -rest
		x, y := solveTwo(k.left[a.group]&^(value&fromA), k.left[b.group]&^(value&fromB), a.weight, b.weight, total-c.weight*rest.lowest(), ab)
		if x != 0 {
			forA, forB, forC = forA|x, forB|y, forC|value
		}
	}
	return k.keep(a.group, forA) && k.keep(b.group, forB) && k.keep(c.group, forC)
}

// mirror returns total − v for each value v of a set, as far as a word has room
// for it. The total may lie beyond the word, as that of two parts of a [setSum] can.
func mirror(s values, total int) values {
	const lastValue = 63
	reversed := values(bits.Reverse64(uint64(s))) // lastValue − v
	if total > lastValue {
		return reversed << (total - lastValue)
	}
	return reversed >> (lastValue - total)
}

// solveTwo returns the values of a and of b that have a part in weightA·a + weightB·b = total.
// The weights are 1 or −1, and rivals cannot be equal.
func solveTwo(a, b values, weightA, weightB, total int, rivals bool) (forA, forB values) {
	total *= weightA
	if weightA == weightB { // a + b = total, so one set is the other mirrored
		if total < 0 {
			return 0, 0
		}
		forA = a & mirror(b, total)
		if rivals && total%2 == 0 {
			forA &^= 1 << (total / 2)
		}
		return forA, mirror(forA, total)
	}
	switch { // a − b = total
	case total == 0 && rivals:
		return 0, 0
	case total >= 0:
		forA = a & (b << total)
		return forA, forA >> total
	default:
		forA = a & (b >> -total)
		return forA, forA << -total
	}
}
