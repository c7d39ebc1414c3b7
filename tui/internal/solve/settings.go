package solve

import (
	"context"
	"slices"

	"oddoku/solver"
	"oddoku/tui/internal/jobs"
	"oddoku/tui/internal/part"
)

// switchEngine goes on to the next engine, and looks in the background whether it is installed.
func (s *Solve) switchEngine() {
	s.screen.Jobs().Cancel(jobs.Solving)
	engine := following(s.engine, []solver.Engine{solver.Builtin, solver.HiGHS, solver.CBC})
	s.engine = engine
	s.screen.Start(jobs.DiskWork, "Looking for "+engine.Title(), func(context.Context, func(jobs.Update)) jobs.Update {
		err := engine.Find()
		return func() {
			if err != nil {
				s.screen.Say(part.Warning, "Engine: "+err.Error()+".", "`ctrl+e` tries the next.")
			} else {
				s.screen.Say(part.Neutral, "Engine: "+engine.Title()+".", "`S` solves on it.")
			}
		}
	})
}

func (s *Solve) switchObjective() {
	s.screen.Jobs().Cancel(jobs.Solving)
	s.objective = following(s.objective, []solver.Objective{solver.Zero, solver.Ones, solver.First})
	s.relaxation = nil
	s.screen.Send(part.SetObjective{To: s.objective})
	formula, effect := describe(s.objective)
	s.screen.Say(part.Neutral, "Objective: "+formula+".", effect)
}

// following returns the choice after the current one, and the first after the last.
func following[T comparable](current T, choices []T) T {
	next := slices.Index(choices, current) + 1
	return choices[next%len(choices)]
}

// describe returns an objective's formula, and a sentence on what it does to a solve.
func describe(o solver.Objective) (formula, effect string) {
	switch o {
	case solver.Ones:
		return "min Σx", "It is the same at every feasible point."
	case solver.First:
		return "max x_1_1_1", "It puts a 1 in r1c1, if that can be."
	default:
		return "none", "Any feasible point will do."
	}
}

// engineName names an engine within a sentence.
func engineName(e solver.Engine) string {
	if e == solver.Builtin {
		return "the built-in engine"
	}
	return e.Title()
}
