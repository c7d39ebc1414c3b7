package puzzles

import "slices"

// The narrowing of a [Linear]. Hints ask for it millions of times, so both the
// totals that can be reached and the sets of digits that can be held are bits.

// Narrow implements [Relation]. It lists what each group can add, keeps what
// leads to the total, and then the digits that make up what is kept.
func (r Linear) Narrow(candidates Grid[Digits]) bool {
	var (
		words  [128]uint64
		few    [6]group
		room   = arena(words[:])
		groups = few[:0]
		rest   = r.Total // less the least that each group adds
	)
	for _, places := range r.Apart {
		var g group
		g, room = r.newGroup(places, candidates, room)
		if g.sums != nil {
			groups = append(groups, g)
			continue
		}
		// There are too many digits, or a repeat, which is the house's business.
		for i := range places {
			g, room = r.newGroup(places[i:i+1], candidates, room)
			if g.sums == nil {
				return false
			}
			groups = append(groups, g)
		}
	}
	for i := range groups {
		rest -= groups[i].least
	}
	if rest < 0 {
		return false
	}

	// Bit t of reached[i] says that the first i groups can add t more than their least.
	width := rest/64 + 1
	reached, room := room.take(width * (len(groups) + 1))
	reached[0] = 1
	for i := range groups {
		before, after := reached[i*width:][:width], reached[(i+1)*width:][:width]
		for sum := range groups[i].sums.all {
			after.addShifted(before, groups[i].extra(sum))
		}
	}
	if !reached[len(groups)*width:].has(rest) {
		return false
	}
	wanted, _ := room.take(width * (len(groups) + 1))
	wanted[len(groups)*width:].add(rest)
	for i := len(groups) - 1; i >= 0; i-- {
		g := &groups[i]
		before := wanted[i*width:][:width]
		after := wanted[(i+1)*width:][:width]
		for sum := range g.sums.all {
			if after.meetsShifted(reached[i*width:][:width], g.extra(sum)) {
				before.addShifted(after, -g.extra(sum))
			} else {
				g.sums[sum/64] &^= 1 << (sum % 64)
			}
		}
		r.keepWays(g, candidates)
	}
	return true
}

// mostApart is the most digits among a group's candidates. Its sets take a bit each.
const mostApart = 16

// group is cells of different digits, and the ways to fill them.
type group struct {
	places        []int // in the relation's cells
	weight, least int
	sums          bitset                   // that the digits can add up to
	digits        [mostApart]Digit         // bit j of a set stands for digits[j]
	count         int                      // of those
	sumsOf        [mostApart / 4][16]uint8 // four bits of a set at a time
	layers        bitset                   // for each i in turn, the sets that the first i cells can hold
}

func (g *group) extra(sum int) int { return g.weight*sum - g.least }

func (g *group) layer(i int) bitset {
	width := len(g.layers) / (len(g.places) + 1)
	return g.layers[i*width:][:width]
}

func (g *group) sumOf(set int) int {
	return int(g.sumsOf[0][set&15]) + int(g.sumsOf[1][set>>4&15]) + int(g.sumsOf[2][set>>8&15]) + int(g.sumsOf[3][set>>12&15])
}

func (g *group) addDigit(k Digit) {
	table := &g.sumsOf[g.count/4]
	bit := 1 << (g.count % 4)
	for set := range bit {
		table[bit|set] = table[set] + uint8(k)
	}
	g.digits[g.count] = k
	g.count++
}

// newGroup leaves sums nil if there is no way to fill the cells, or it cannot tell.
func (r Linear) newGroup(places []int, candidates Grid[Digits], room arena) (group, arena) {
	g := group{places: places, weight: r.Weights[places[0]]}
	var all Digits
	for _, i := range places {
		all |= candidates.At(r.Cells[i])
	}
	if all.Len() < len(places) || all.Len() > mostApart && len(places) > 1 {
		return g, room
	}
	sums, room := room.take(len(places)*candidates.size/64 + 1)
	if len(places) == 1 {
		sums[0] = uint64(all)
	} else {
		for k := range all.All() {
			g.addDigit(k)
		}
		g.layers, room = room.take(max(1, 1<<g.count/64) * (len(places) + 1))
		g.layers[0] = 1
		for i, place := range places {
			offer := candidates.At(r.Cells[place])
			before := g.layer(i)
			after := g.layer(i + 1)
			for j, k := range g.digits[:g.count] {
				if offer.Has(k) {
					after.addWith(before, j)
				}
			}
		}
		for set := range g.layer(len(places)).all {
			sums.add(g.sumOf(set))
		}
	}
	for sum := range sums.all {
		if g.sums == nil || g.weight*sum < g.least {
			g.sums = sums
			g.least = g.weight * sum
		}
	}
	return g, room
}

// keepWays walks back from the sets whose sum is kept, and keeps the digits on the way.
func (r Linear) keepWays(g *group, candidates Grid[Digits]) {
	if len(g.places) == 1 {
		candidates.Set(r.Cells[g.places[0]], Digits(g.sums[0]))
		return
	}
	last := g.layer(len(g.places))
	for set := range last.all {
		if !g.sums.has(g.sumOf(set)) {
			last[set/64] &^= 1 << (set % 64)
		}
	}
	for i, place := range slices.Backward(g.places) {
		c := r.Cells[place]
		before := g.layer(i)
		after := g.layer(i + 1)
		var used Digits
		for w := range before {
			var alive uint64
			for j, k := range g.digits[:g.count] {
				if leading := before[w] & after.without(w, j); leading != 0 && candidates.At(c).Has(k) {
					alive, used = alive|leading, used|1<<k
				}
			}
			before[w] = alive
		}
		candidates.Set(c, used)
	}
}
