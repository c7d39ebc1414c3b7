package search

import (
	"slices"
	"sync"

	"oddoku/solver/internal/bilp"
)

// plan is how plain search and clause learning share the work. The first is
// usually ahead, but now and then far behind, so they take turns that grow.
type plan struct {
	kernel   kernel // nil for clause learning alone
	patience int    // the dead ends in a row that end the kernel's first turn
	least    int    // the fewest conflicts in a turn of the learner
	share    int    // it gets a conflict for so many dead ends; 0 if it takes over for good
}

const (
	// patience is a millisecond or so, and more than nearly any proper 9×9 puzzle needs.
	patience                     = 1000
	lanePatience, domainPatience = 4000, 16_000
	turnGrowth                   = 4
	leastTurn                    = 500 // conflicts, below which setting up the learner is not worth it

	// A conflict costs the learner much more than a dead end costs a kernel.
	domainShare, laneShare = 16, 64

	mostBandRows   = 600 // beyond which those outside the pattern take all the time
	mostDomainVars = 10_000
)

// Load compiles a model, which must not change while it is loaded.
func (e *Engine) Load(m *bilp.Model) { e.LoadWith(m, func() *bilp.Model { return m }) }

// LoadWith is Load with another form of the model for clause learning, which
// may be asked for only when it comes to that. Its first variables are those of m.
func (e *Engine) LoadWith(m *bilp.Model, tighten func() *bilp.Model) {
	e.vars = m.Vars
	e.model = nil
	e.tighten = tighten
	e.second = nil
	if len(m.Constraints) <= mostBandRows && e.bands.load(m) {
		e.plan = plan{kernel: &e.bands, patience: patience}
		e.second = sync.OnceValue(func() plan { return e.onLanes(m) })
		return
	}
	mixed := slices.ContainsFunc(m.Constraints, func(c bilp.Constraint) bool { return !c.IsExactlyOne() })
	switch {
	case !mixed || m.Vars > mostDomainVars || !e.domains.load(m):
		e.plan = e.onLanes(m)
	case e.domains.small():
		e.plan = plan{&e.domains, domainPatience, leastTurn, domainShare}
	default:
		e.plan = plan{kernel: &e.domains, patience: patience}
	}
	if e.plan.share == 0 {
		e.prepareLearning()
	}
}

func (e *Engine) onLanes(m *bilp.Model) plan {
	if !e.lanes.load(m) {
		return plan{}
	}
	return plan{&e.lanes, lanePatience, leastTurn, laneShare}
}

func (e *Engine) prepareLearning() {
	if e.model == nil {
		e.model = e.tighten()
		e.sums = compileSums(e.model)
	}
}
