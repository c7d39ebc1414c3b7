package subsetsum

import (
	"math/bits"
	"slices"
)

// group is some variables that take different digits, with the ways to fill them.
//
// Their sum depends only on the set of digits that they hold. So the ways are found by
// a dynamic programme over sets: layer i has every set that the first i members can
// hold between them. For the domains {1,2,3} and {2,4}:
//
//	layer 0   {}
//	layer 1   {1} {2} {3}
//	layer 2   {1,2} {2,3} {1,4} {2,4} {3,4}     with the sums 3, 5, 5, 6 and 7
//
// A digit is added only to sets that lack it, which keeps the members different. A
// group of one member needs no layers, since its sums are its domain.
type group struct {
	members []int // indexes of variables
	weight  int
	least   int    // the least of weight × sum over the sums
	sums    bitset // what the digits can add up to, before the weight; nil if nothing
	digits  alphabet
	layers  table // each row is a family of subsets of digits
}

// newGroup finds the sums of some variables, and returns the memory that is left. It
// finds none if they cannot be filled, or have more digits than an alphabet holds.
func newGroup(members []int, weight int, domains []Domain, memory arena) (group, arena) {
	g := group{members: members, weight: weight}
	var union Domain
	for _, member := range members {
		union |= domains[member]
	}
	digitCount := bits.OnesCount32(uint32(union))
	tooWide := digitCount > maxAlphabet && len(members) > 1
	if digitCount < len(members) || tooWide {
		return g, memory
	}

	largest := bits.Len32(uint32(union)) - 1
	sums, memory := memory.bitset(len(members)*largest + 1)
	if len(members) == 1 {
		sums[0] = uint64(union)
	} else {
		g.digits.addAll(union)
		g.layers, memory = memory.table(len(members)+1, 1<<digitCount)
		g.fillLayers(domains)
		for set := range g.layers.row(len(members)).all {
			sums.add(g.digits.sumOf(set))
		}
	}

	for sum := range sums.all {
		if !g.hasSums() || weight*sum < g.least {
			g.sums = sums
			g.least = weight * sum
		}
	}
	return g, memory
}

func (g *group) hasSums() bool { return g.sums != nil }

// excess is how much more than its least the group adds to the total if it has this sum.
func (g *group) excess(sum int) int { return g.weight*sum - g.least }

// fillLayers starts from the empty set, and adds a digit of each member in turn.
func (g *group) fillLayers(domains []Domain) {
	const emptySet = 0
	g.layers.row(0).add(emptySet)
	for i, member := range g.members {
		domain := domains[member]
		before, after := family(g.layers.row(i)), family(g.layers.row(i+1))
		for element, digit := range g.digits.list() {
			if domain&(1<<digit) != 0 {
				after.addExtended(before, element)
			}
		}
	}
}

// keepSupported is stage 4 of [Propagate]. It leaves the members only the digits that
// take part in a sum which the group still has.
//
// It drops the full sets with any other sum, and then walks back through the layers. A
// set survives if a digit of the next member extends it to a set that has survived, and
// that digit is then supported. Every set in a layer can be built from the empty one,
// so each supported digit lies on a whole path, which is a way to fill the group.
func (g *group) keepSupported(domains []Domain) {
	if len(g.members) == 1 {
		domains[g.members[0]] = Domain(g.sums[0])
		return
	}
	full := g.layers.row(len(g.members))
	for set := range full.all {
		if !g.sums.has(g.digits.sumOf(set)) {
			full.remove(set)
		}
	}
	for i, member := range slices.Backward(g.members) {
		domain := domains[member]
		before, after := family(g.layers.row(i)), family(g.layers.row(i+1))
		var supported Domain
		for w, sets := range before {
			var survivors uint64
			for element, digit := range g.digits.list() {
				if domain&(1<<digit) == 0 {
					continue
				}
				if extensible := sets & after.reducedWord(w, element); extensible != 0 {
					survivors |= extensible
					supported |= 1 << digit
				}
			}
			before[w] = survivors
		}
		domains[member] = supported
	}
}

const (
	// maxAlphabet bounds the digits of a group, since a layer has a bit for each set of them.
	maxAlphabet = 16

	// A nibble is four bits of a set.
	nibbleBits = 4
	nibbleMask = 1<<nibbleBits - 1
)

// alphabet numbers the digits in a group's domains from 0, which keeps the sets of them
// small numbers. For the digits 2, 5 and 9, the set 0b101 is {2,9}.
type alphabet struct {
	digits [maxAlphabet]uint8
	count  int
	// nibbleSums[n][v] is the sum of the digits that the value v stands for in nibble n.
	nibbleSums [maxAlphabet / nibbleBits][1 << nibbleBits]uint8
}

func (a *alphabet) list() []uint8 { return a.digits[:a.count] }

// addAll adds the digits of a domain, in rising order.
func (a *alphabet) addAll(domain Domain) {
	for rest := uint32(domain); rest != 0; rest &= rest - 1 {
		digit := uint8(bits.TrailingZeros32(rest))
		// The values that have the new bit are those without it, plus the digit.
		sums := &a.nibbleSums[a.count/nibbleBits]
		bit := 1 << (a.count % nibbleBits)
		for without := range bit {
			sums[bit|without] = sums[without] + digit
		}
		a.digits[a.count] = digit
		a.count++
	}
}

// sumOf adds up the digits of a set, with one look-up for each nibble.
func (a *alphabet) sumOf(set int) int {
	return int(a.nibbleSums[0][set&nibbleMask]) +
		int(a.nibbleSums[1][(set>>nibbleBits)&nibbleMask]) +
		int(a.nibbleSums[2][(set>>(2*nibbleBits))&nibbleMask]) +
		int(a.nibbleSums[3][(set>>(3*nibbleBits))&nibbleMask])
}
