package search

import (
	"context"
	"slices"

	"oddoku/solver/internal/bilp"
)

// run is a query under way. It outlasts the turns, and sees to it that a point
// which several of them find is counted once.
type run struct {
	Query
	Outcome
	ctx context.Context
	err error

	// searched holds clauses that exclude the points which CDCL has found and, after
	// a change to the fallback plan, all that the first kernel went through.
	searched [][]bilp.Literal

	// kernelVars is the number of variables in the kernels' model. That of CDCL may have more.
	kernelVars int
}

// maxExcludedPoints bounds the points that CDCL may hand on in [run.searched], where
// each makes every further point slower to record.
const maxExcludedPoints = 2

// record counts a point and hands it to the caller, unless an earlier turn has done so.
func (r *run) record(p bilp.Point) {
	for _, clause := range r.searched {
		if !satisfies(p, clause) {
			return
		}
	}
	r.Count++
	if r.Found != nil {
		r.Found(p)
	}
}

func satisfies(p bilp.Point, clause []bilp.Literal) bool {
	for _, literal := range clause {
		if slices.Contains(p, literal.Var()) == literal.IsOne() {
			return true
		}
	}
	return false
}

// hasEnough reports whether the query's limit has been reached.
func (r *run) hasEnough() bool { return r.Limit > 0 && r.Count >= r.Limit }

// exclude keeps later turns from counting a point again, by the clause that one of
// its ones is 0. That excludes no other point, because a kernel's model has each
// variable in an exactly-one constraint, so no point's ones include all of another's.
func (r *run) exclude(p bilp.Point) {
	var clause []bilp.Literal
	for _, v := range p {
		if int(v) < r.kernelVars {
			clause = append(clause, v.Is(false))
		}
	}
	r.searched = append(r.searched, clause)
}

// checkIn reports progress to the caller, and sets r.err if the context has ended.
func (r *run) checkIn(provedOnes func() bilp.Point) {
	if r.Progress != nil {
		r.Progress(r.Outcome, provedOnes())
	}
	r.err = r.ctx.Err()
}
