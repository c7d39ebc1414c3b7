package domains

import (
	"math"
	"math/rand/v2"
	"slices"

	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/search/kernel"
)

// branching is what the kernel learns about where to branch. It joins two known heuristics.
//
// As in impact-based search, it estimates the size of the search tree from the domains, and
// remembers what share of that tree was left each time that a value was tried. The shares
// of a group's values add up to the work of branching on it.
//
// As in dom/wdeg, each group has a weight, which grows when it takes part in a dead end.
//
// The group to branch on is the one with the least work² / weight. None of this can change
// which points there are, only how soon they are found.
type branching struct {
	startWeight []float32 // for each group, its weight before any dead end
	weight      []float32 // indexed by group
	share       []float32 // for each variable, a running mean of the share of the tree left once it is 1

	// growth is the factor that a domain of each size adds to the size of the tree.
	growth [MaxValues + 1]float32

	lastGroup  group    // the group that was last branched on
	trying     *float32 // the share of the variable whose trial is being propagated, or nil
	sizeBefore float64  // the size of the tree when that variable was chosen
	deadEnds   int
}

const (
	// A search tree grows with about this power of the product of the domains' sizes.
	treeExponent = 0.1

	firstShare  = 0.3  // the share of a value that has not been tried
	shareMemory = 8    // about how many trials a share is the mean of
	minShare    = 1e-9 // Shares stop here, because arithmetic on subnormal numbers is slow.

	// A dead end adds the first of these to the weight of the group that was last branched
	// on. The groups of the propagator that found it share the second.
	branchBlame  = 0.5
	culpritBlame = 2

	blameHalfLife = 8000 // in dead ends
)

func newBranching(startWeight []float32) branching {
	b := branching{startWeight: startWeight}
	for size := 1; size < len(b.growth); size++ {
		b.growth[size] = float32(math.Pow(float64(size), treeExponent))
	}
	return b
}

// startWeights favours the groups that are tightly constrained: those that are watched by
// many propagators, above all small ones, and to a lesser degree those with many peers.
func startWeights(propagators []propagator, peers *peerGraph) []float32 {
	const perPropagator = 4 // which the groups that it watches share
	const basePercent, percentPerPeer, percent = 1, 5, 100
	weights := make([]float32, len(peers.of))
	for _, p := range propagators {
		watched := watchedBy(p)
		for _, g := range watched {
			weights[g] += perPropagator / float32(len(watched))
		}
	}
	for g, own := range peers.of {
		weights[g] += float32(basePercent+percentPerPeer*len(own)) / percent
	}
	return weights
}

// reset forgets all that earlier searches have taught.
func (b *branching) reset(vars int) {
	b.weight = append(b.weight[:0], b.startWeight...)
	b.share = slices.Grow(b.share[:0], vars)[:vars]
	for v := range b.share {
		b.share[v] = firstShare
	}
	b.lastGroup = 0
	b.trying = nil
	b.deadEnds = 0
}

// noteTreeSize ends a propagation. If that followed a trial, the size is what the trial left.
func (b *branching) noteTreeSize(size float64) {
	if b.trying != nil {
		// The outer conversion forbids a fused multiply-add, which would round differently
		// and so make some processors search differently from others.
		observed := float32(size / b.sizeBefore)
		*b.trying += float32((observed - *b.trying) / shareMemory)
		*b.trying = max(*b.trying, minShare)
	}
	b.trying = nil
	b.sizeBefore = size
}

// noteDeadEnd blames a dead end on the last branch, and on the groups of the constraint that failed.
func (b *branching) noteDeadEnd(culprits []group) {
	b.noteTreeSize(0)
	b.weight[b.lastGroup] += branchBlame
	for _, g := range culprits {
		b.weight[g] += culpritBlame / float32(len(culprits))
	}
	b.deadEnds++
	if b.deadEnds%blameHalfLife == 0 {
		for g := range b.weight {
			b.weight[g] = (b.weight[g] + b.startWeight[g]) / 2
		}
	}
}

// Choose implements [kernel.Kernel]. It branches on the group that should leave the least to
// search, going by earlier trials and dead ends.
func (k *Kernel) Choose(shuffle *rand.Rand) (bilp.Var, bool) {
	b := &k.branching
	best := noGroup
	bestCost, bestWeight := float32(1), float32(0) // Any group beats this ratio.
	treeSize := 1.0
	for g, domain := range k.store.domains {
		if domain.isSingle() {
			continue
		}
		treeSize *= float64(b.growth[domain.count()])

		var work float32
		shares := b.share[k.groups.first[g]:]
		for rest := domain; rest != 0; rest &= rest - 1 {
			work += shares[rest.lowest()]
		}
		cost := work * work
		if cost*bestWeight < bestCost*b.weight[g] { // This compares cost / weight without dividing.
			best = group(g)
			bestCost = cost
			bestWeight = b.weight[g]
		}
	}
	b.noteTreeSize(treeSize)
	if best == noGroup {
		return 0, false
	}
	v := k.groups.variable(best, kernel.PickBit(uint(k.store.domains[best]), shuffle))
	b.trying = &b.share[v]
	return v, true
}
