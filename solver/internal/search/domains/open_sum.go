package domains

import "math/bits"

// fewTerms is the most open groups for which a sum is solved outright.
const fewTerms = 3

// openSum is what is left of a sum once its fixed groups have moved to the right-hand side.
// With b fixed at 4, the sum a + b − c = 7 leaves a − c = 3.
type openSum struct {
	terms [fewTerms]openTerm // the first of the open groups
	count int                // of all the open groups
	total int
}

type openTerm struct {
	group  group
	weight int
}

// add takes in one more group of the sum.
func (o *openSum) add(g group, weight int, domain valueSet) {
	if domain.isSingle() {
		o.total -= weight * domain.lowest()
		return
	}
	if o.count < fewTerms {
		o.terms[o.count] = openTerm{group: g, weight: weight}
	}
	o.count++
}

func (o *openSum) hasFewTerms() bool { return o.count <= fewTerms }

// hasUnitWeights reports whether a sum with few terms has only the weights 1 and −1.
func (o *openSum) hasUnitWeights() bool {
	for _, t := range o.terms[:o.count] {
		if !isUnit(t.weight) {
			return false
		}
	}
	return true
}

func isUnit(weight int) bool { return weight == 1 || weight == -1 }

// solve keeps just the values that take part in some solution of the sum in which peers differ.
// The sum must have few terms, with unit weights. With no term at all, this is the check that
// the fixed groups make the total.
func (o *openSum) solve(st *store) bool {
	switch o.count {
	case 0:
		return o.total == 0
	case 1:
		a := o.terms[0]
		value := o.total * a.weight // A unit weight is its own inverse.
		if value < 0 || value >= MaxValues {
			return false
		}
		return st.keep(a.group, 1<<value)
	case 2:
		a, b := o.terms[0], o.terms[1]
		pair := pairSum{weightA: a.weight, weightB: b.weight, differ: st.peers.arePeers(a.group, b.group)}
		forA, forB := pair.supports(st.domains[a.group], st.domains[b.group], o.total)
		if !st.keep(a.group, forA) {
			return false
		}
		return st.keep(b.group, forB)
	default:
		return o.solveThree(st)
	}
}

// solveThree tries each value of the third term, and solves for the other two.
func (o *openSum) solveThree(st *store) bool {
	a, b, c := o.terms[0], o.terms[1], o.terms[2]
	pair := pairSum{weightA: a.weight, weightB: b.weight, differ: st.peers.arePeers(a.group, b.group)}

	// These are the values that a and b cannot share with c: all of them, or none.
	var clashA, clashB valueSet
	if st.peers.arePeers(a.group, c.group) {
		clashA = ^valueSet(0)
	}
	if st.peers.arePeers(b.group, c.group) {
		clashB = ^valueSet(0)
	}

	var forA, forB, forC valueSet
	for rest := st.domains[c.group]; rest != 0; rest &= rest - 1 {
		value := rest.lowestOnly()
		leftA := st.domains[a.group] &^ (value & clashA)
		leftB := st.domains[b.group] &^ (value & clashB)
		withA, withB := pair.supports(leftA, leftB, o.total-c.weight*rest.lowest())
		if withA != 0 {
			forA |= withA
			forB |= withB
			forC |= value
		}
	}
	if !st.keep(a.group, forA) {
		return false
	}
	if !st.keep(b.group, forB) {
		return false
	}
	return st.keep(c.group, forC)
}

// pairSum is the expression weightA·a + weightB·b, where each weight is 1 or −1.
type pairSum struct {
	weightA, weightB int
	differ           bool // whether a and b cannot be equal
}

// supports returns the values of a and of b that take part in making a total. Both results are
// empty if none do.
//
// It needs no loop. Each value of b fits just one value of a, and the whole set of those is b
// shifted, for a difference, or b mirrored, for a sum:
//
//	a + b = 5    a {1,2,3}    b {0,2,4} mirrors to {5,3,1}    so a is in {1,3}, and b in {4,2}
func (p pairSum) supports(a, b valueSet, total int) (forA, forB valueSet) {
	total *= p.weightA // The equation is now a + b = total, or a − b = total.
	if p.weightA == p.weightB {
		if total < 0 {
			return 0, 0
		}
		forA = a & b.mirrored(total)
		if p.differ && total%2 == 0 {
			forA &^= 1 << (total / 2)
		}
		return forA, forA.mirrored(total)
	}
	switch {
	case total == 0 && p.differ:
		return 0, 0
	case total >= 0:
		forA = a & (b << total)
		return forA, forA >> total
	default:
		forA = a & (b >> -total)
		return forA, forA << -total
	}
}

// mirrored returns total − v for each value v of the set, as far as a word has room for that. The
// total may lie beyond the word, as that of two parts of a [setSum] can.
func (s valueSet) mirrored(total int) valueSet {
	const lastValue = MaxValues - 1
	reversed := valueSet(bits.Reverse64(uint64(s))) // This is lastValue − v for each v.
	if total > lastValue {
		return reversed << (total - lastValue)
	}
	return reversed >> (lastValue - total)
}
