package search

import (
	"slices"
	"sync"

	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/search/kernel"
)

// plan says how backtracking and CDCL share the work on a model. The zero plan
// leaves it all to CDCL.
type plan struct {
	kernel kernel.Kernel

	// patience is the number of dead ends in a row that ends the kernel's first turn.
	patience int

	// deadEndsPerConflict gives CDCL one conflict for so many of the kernel's dead
	// ends. If it is 0 there are no turns, and CDCL takes over for good.
	deadEndsPerConflict int

	// minConflicts is the length of the shortest turn of CDCL.
	minConflicts int
}

const (
	// shortPatience is a millisecond or so, which is more than nearly any proper
	// 9×9 puzzle needs.
	shortPatience  = 1000
	lanePatience   = 4000
	domainPatience = 16_000

	// A conflict costs CDCL much more than a dead end costs a kernel.
	laneDeadEndsPerConflict   = 64
	domainDeadEndsPerConflict = 16

	// minCDCLTurn is the fewest conflicts for which setting up CDCL is worth it.
	minCDCLTurn = 500

	// turnGrowth is how many times longer a turn is than the one before.
	turnGrowth = 4

	// maxBandConstraints is the largest model that the band kernel is offered.
	// Beyond it, the constraints that are not those of a Sudoku take all the time.
	maxBandConstraints = 600

	// maxDomainVars is the largest model that the domain kernel is offered.
	maxDomainVars = 10_000
)

// choosePlan offers a model to the kernels, the most specialised first, and plans
// around the one that takes it.
func (e *Engine) choosePlan(m *bilp.Model) {
	if len(m.Constraints) <= maxBandConstraints && e.bands.Load(m) {
		e.plan = plan{kernel: &e.bands, patience: shortPatience}
		// Few queries stall on the band kernel, so the lanes are loaded only if one does.
		e.fallback = sync.OnceValue(func() plan { return e.planOnLanes(m) })
		return
	}

	e.fallback = nil
	if suitsDomains(m) && e.domains.Load(m) {
		e.plan = e.planOnDomains()
	} else {
		e.plan = e.planOnLanes(m)
	}
	// A plan without turns expects to need CDCL, so its slow setup is part of loading.
	if !e.plan.hasTurns() {
		e.compileForCDCL()
	}
}

// suitsDomains reports whether to offer a model to the domain kernel. One that has
// only exactly-one constraints is left to the lane kernel, or to CDCL.
func suitsDomains(m *bilp.Model) bool {
	isOtherKind := func(c bilp.Constraint) bool { return !c.IsExactlyOne() }
	return m.Vars <= maxDomainVars && slices.ContainsFunc(m.Constraints, isOtherKind)
}

// planOnDomains plans for the model that the domain kernel has loaded.
func (e *Engine) planOnDomains() plan {
	if !e.domains.HasSmallHouses() {
		// Its sums propagate only by their bounds, and at that CDCL is stronger.
		return plan{kernel: &e.domains, patience: shortPatience}
	}
	return plan{
		kernel:              &e.domains,
		patience:            domainPatience,
		deadEndsPerConflict: domainDeadEndsPerConflict,
		minConflicts:        minCDCLTurn,
	}
}

// planOnLanes offers a model to the lane kernel. If that refuses it, the plan is
// CDCL alone.
func (e *Engine) planOnLanes(m *bilp.Model) plan {
	if !e.lanes.Load(m) {
		return plan{}
	}
	return plan{
		kernel:              &e.lanes,
		patience:            lanePatience,
		deadEndsPerConflict: laneDeadEndsPerConflict,
		minConflicts:        minCDCLTurn,
	}
}

// hasTurns reports whether CDCL ever hands the search back to the kernel.
func (p plan) hasTurns() bool { return p.deadEndsPerConflict > 0 }

// conflictsAfter returns the length of the turn of CDCL that follows a turn of the
// kernel with some patience.
func (p plan) conflictsAfter(patience int) int {
	if !p.hasTurns() {
		return unlimited
	}
	return max(patience/p.deadEndsPerConflict, p.minConflicts)
}
