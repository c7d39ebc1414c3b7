package domains

import (
	"math/bits"
	"slices"
)

// peerGraph says which groups cannot have the same value. Peers always have the same number
// of values, and no group is its own peer. [Kernel.Propagate] enforces the graph itself, so
// every propagator may take it for granted that peers differ.
type peerGraph struct {
	of     [][]group // for each group, its peers
	matrix []bool    // the same, with a row for each group
}

func newPeerGraph(groups int) peerGraph {
	return peerGraph{of: make([][]group, groups), matrix: make([]bool, groups*groups)}
}

func (p *peerGraph) arePeers(a, b group) bool { return p.matrix[int(a)*len(p.of)+int(b)] }

func (p *peerGraph) connect(a, b group) {
	if p.arePeers(a, b) {
		return
	}
	p.matrix[int(a)*len(p.of)+int(b)] = true
	p.matrix[int(b)*len(p.of)+int(a)] = true
	p.of[a] = append(p.of[a], b)
	p.of[b] = append(p.of[b], a)
}

// hasPeers tells the cells of a grid from helper groups, such as the cases of a rule, which have none.
func (p *peerGraph) hasPeers(g group) bool { return len(p.of[g]) > 0 }

// isPeerOfAll reports whether g is a peer of every one of some groups.
func (p *peerGraph) isPeerOfAll(g group, groups []group) bool {
	for _, other := range groups {
		if !p.arePeers(other, g) {
			return false
		}
	}
	return true
}

// allDiffer reports whether every two of some groups are peers.
func (p *peerGraph) allDiffer(groups []group) bool {
	for i, g := range groups {
		if !p.isPeerOfAll(g, groups[:i]) {
			return false
		}
	}
	return true
}

// peersOfBoth returns the groups that are peers of a and of b.
func (p *peerGraph) peersOfBoth(a, b group) []group {
	isNotPeerOfB := func(g group) bool { return !p.arePeers(b, g) }
	return slices.DeleteFunc(slices.Clone(p.of[a]), isNotPeerOfB)
}

// sharedPeers lists the outside groups that are peers of two or more of a propagator's own.
// It lets [store.require] find the peers of any few of those by ANDing their words:
//
//	outsiders   p q r s
//	peersOf[0]  1 1 0 1
//	peersOf[1]  1 0 1 1     p and s are peers of own groups 0 and 1
//	peersOf[2]  0 1 1 0
//
// It stops at 64 outsiders, which can only make propagation weaker.
type sharedPeers struct {
	outsiders []group
	peersOf   []uint64 // for each own group, a bit for each outsider that is its peer
}

func (p *peerGraph) sharedPeersOf(own []group) sharedPeers {
	sees := make([]uint, len(p.of)) // for every group, a bit for each own group that is its peer
	for i, g := range own {
		for _, peer := range p.of[g] {
			sees[peer] |= 1 << i
		}
	}
	shared := sharedPeers{peersOf: make([]uint64, len(own))}
	for g, seen := range sees {
		seesSeveral := seen&(seen-1) != 0
		if !seesSeveral || len(shared.outsiders) == wordBits || slices.Contains(own, group(g)) {
			continue
		}
		for ; seen != 0; seen &= seen - 1 {
			shared.peersOf[bits.TrailingZeros(seen)] |= 1 << len(shared.outsiders)
		}
		shared.outsiders = append(shared.outsiders, group(g))
	}
	return shared
}

// require draws the consequences of knowing that at least one of some groups has a value,
// which is given as a set of one.
//
// If no group can have it, that is a dead end. If just one can, that one has it, which is a
// hidden single. Otherwise a group that is a peer of all that can have it cannot have it
// too, whichever of them does. In Sudoku that is known as pointing.
func (st *store) require(value valueSet, groups []group, shared *sharedPeers) bool {
	domains := st.domains
	peersOfAll := ^uint64(0)
	holders := 0
	var lastHolder group
	for i, g := range groups {
		if domains[g]&value != 0 {
			peersOfAll &= shared.peersOf[i]
			holders++
			lastHolder = g
		}
	}
	if holders == 0 {
		return false
	}
	if holders == 1 {
		return st.keep(lastHolder, value)
	}
	for ; peersOfAll != 0; peersOfAll &= peersOfAll - 1 {
		outsider := shared.outsiders[bits.TrailingZeros64(peersOfAll)]
		if domains[outsider]&value == 0 {
			continue
		}
		if !st.shrink(outsider, ^value) {
			return false
		}
	}
	return true
}
