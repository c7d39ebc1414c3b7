package solve

import (
	"oddoku/puzzles"
	"oddoku/solver"
	"oddoku/tui/internal/prose"
)

// run is what one call of an engine found, and what that cost. Its job fills it in,
// and nothing changes it once the job has ended.
type run struct {
	solver.Stats
	engine    solver.Engine
	objective solver.Objective

	relaxed     bool // it solved the LP relaxation
	withEntries bool // it took the player's entries as givens
	failed      bool // it ended in an error

	solution puzzles.Grid[puzzles.Digit] // empty for a relaxation, or if there is no solution
	point    *solver.Point               // the answer of a relaxation, if that is feasible
}

// isWorthKeeping reports whether the model view has something to show of the run.
// Of one that failed, that is only its log, which may say why.
func (r *run) isWorthKeeping() bool { return !r.failed || r.Log != "" }

// name names the run within a sentence.
func (r *run) name() string {
	switch {
	case r.relaxed:
		return "the LP relaxation on " + engineName(r.engine)
	case r.withEntries:
		return "the solve on " + engineName(r.engine) + ", with the entries as givens"
	default:
		return "the solve on " + engineName(r.engine)
	}
}

// figures gives the run's time, and its work in the engine's own units.
func (r *run) figures() string {
	elapsed := prose.Duration(r.Elapsed) + " · "
	iterations := prose.Count(r.Iterations, "iteration")
	switch {
	case r.failed:
		return elapsed + "failed"
	case r.engine == solver.Builtin:
		return elapsed + searchFigures(r.Stats)
	case r.relaxed:
		return elapsed + iterations
	default:
		return elapsed + prose.Count(r.Nodes, "node") + " · " + iterations
	}
}

// unitsExplained says what the units of the figures mean.
func (r *run) unitsExplained() string {
	switch {
	case r.engine == solver.Builtin:
		return "A decision is a guess, and a conflict a dead end. " +
			"This engine adds implied constraints, so it may need neither."
	case r.relaxed:
		return "An iteration is one step of the LP solver. A relaxation has no branching."
	default:
		return "A node is a subproblem of branch and bound; an iteration, an LP step."
	}
}

// searchFigures says how much guessing the built-in engine did.
func searchFigures(stats solver.Stats) string {
	return prose.Count(stats.Decisions, "decision") + " · " + prose.Count(stats.Conflicts, "conflict")
}
