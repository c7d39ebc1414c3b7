package search

import (
	"math"

	"oddoku/solver/internal/search/cdcl"
)

// turnEnd is how a turn of either search ends.
type turnEnd uint8

const (
	// finished means that the query is over. All points or enough of them have been
	// found, or the run has an error.
	finished turnEnd = iota
	// stalled means that the turn was used up first.
	stalled
)

const (
	// unlimited is a count of conflicts or dead ends that is never reached.
	unlimited = math.MaxInt

	// cdclCheckInterval is the number of steps of CDCL between looks at the context.
	cdclCheckInterval = 128

	// maxPointsForFallback is the most points after which the fallback may start.
	// Its kernel cannot be told what has been searched, so it finds them all again.
	maxPointsForFallback = 1
)

// takeTurns carries out the engine's plan until the query is over. A query with a budget
// gets no fallback and no rounds: the kernel has one turn, and then CDCL has one.
func (e *Engine) takeTurns(r *run) {
	p := e.plan
	if e.firstKernelTurn(r, p) == finished {
		return
	}
	if e.fallback != nil && r.Count <= maxPointsForFallback && r.Budget == 0 {
		r.searched = e.backtracker.searchedClauses()
		p = e.fallback()
		if e.firstKernelTurn(r, p) == finished {
			return
		}
	}
	if r.Budget > 0 {
		e.cdclTurn(r, unlimited) // The budget is what ends this turn.
		return
	}
	patience := p.patience
	for {
		if e.cdclTurn(r, p.conflictsAfter(patience)) == finished {
			return
		}
		patience *= turnGrowth
		if e.backtracker.search(r, patience) == finished {
			return
		}
	}
}

// firstKernelTurn starts backtracking on a plan's kernel. A plan without one stalls at once.
func (e *Engine) firstKernelTurn(r *run, p plan) turnEnd {
	e.backtracker.reset(p.kernel)
	if p.kernel == nil {
		return stalled
	}
	if !p.kernel.Reset(r.Assume) {
		r.Complete = true
		return finished
	}
	patience := p.patience
	if r.Budget > 0 { // A budget leaves the kernel one short turn.
		patience = min(patience, shortPatience, r.Budget)
	}
	return e.backtracker.search(r, patience)
}

// cdclTurn runs a new CDCL search on all that no earlier turn has been through. It
// stalls once it has met more than maxConflicts.
func (e *Engine) cdclTurn(r *run, maxConflicts int) turnEnd {
	e.compileForCDCL()
	solver := cdcl.NewSolver(e.problem, cdcl.Options{
		Assume:       r.Assume,
		Clauses:      append(e.backtracker.searchedClauses(), r.searched...),
		Shuffle:      r.Shuffle,
		TargetPhases: !r.Exhaustive,
	})
	conflicts := 0
	for step := 0; !solver.Exhausted(); step++ {
		switch solver.Advance() {
		case cdcl.Conflict:
			r.Conflicts++
			conflicts++
		case cdcl.Decision:
			r.Decisions++
		case cdcl.Solution:
			r.record(solver.Point())
			if r.hasEnough() {
				return finished
			}
			if r.Count > maxExcludedPoints {
				maxConflicts = unlimited // With no later turn, no point needs excluding.
			}
			if maxConflicts != unlimited {
				r.exclude(solver.Point())
			}
		}
		if step%cdclCheckInterval == 0 {
			r.checkIn(solver.ProvedOnes)
		}
		if r.err == nil && r.Budget > 0 && conflicts > r.Budget {
			r.err = ErrBudget
		}
		if r.err != nil {
			return finished
		}
		if conflicts > maxConflicts {
			return stalled
		}
	}
	r.Complete = true
	return finished
}
