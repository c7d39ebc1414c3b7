package solver

import (
	"fmt"
	"time"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/external"
	"oddoku/solver/internal/formulation"
	"oddoku/solver/internal/oracle"
	"oddoku/solver/internal/search"
)

// Engine is what solves the model.
type Engine string

// The engines. HiGHS and CBC must be installed, on PATH or where the
// environment variables ODDOKU_HIGHS and ODDOKU_CBC say.
const (
	Builtin Engine = "builtin" // also the meaning of ""
	HiGHS   Engine = "highs"
	CBC     Engine = "cbc"
)

// ErrEngine is wrapped by the error for an engine that is missing or failed.
var ErrEngine = oracle.ErrEngine

// Title is the engine's name in a sentence: "built-in", "HiGHS" or "CBC".
func (e Engine) Title() string {
	switch e {
	case HiGHS:
		return "HiGHS"
	case CBC:
		return "CBC"
	default:
		return "built-in"
	}
}

// Find returns nil if the engine is installed, and otherwise says how to get it.
// It is meant for the screen.
func (e Engine) Find() (err error) {
	if program, ok := e.program(); ok {
		_, err = program.Find()
	}
	return err
}

// program returns the engine's executable, or false for the built-in engine and an unknown one.
func (e Engine) program() (external.Program, bool) {
	switch e {
	case HiGHS:
		return external.HiGHS(), true
	case CBC:
		return external.CBC(), true
	default:
		return external.Program{}, false
	}
}

// Objective is the model's objective function. A puzzle with one solution has
// the same answer under each.
type Objective string

// The objectives.
const (
	Zero  Objective = "zero"  // none; also the meaning of ""
	Ones  Objective = "ones"  // min Σx, which is n² at every feasible point
	First Objective = "first" // max x_1_1_1: a 1 in r1c1 if that can be
)

// over returns the objective as an expression over the variables of a model.
func (o Objective) over(f *formulation.Formulation) (bilp.Objective, error) {
	var objective bilp.Objective
	switch o {
	case Zero, "":
	case Ones:
		for v := range f.XVars() {
			objective.Vars = append(objective.Vars, bilp.Var(v))
		}
	case First:
		objective.Vars = []bilp.Var{f.X(puzzles.Cell{}, 1)}
		objective.Maximize = true
	default:
		return objective, fmt.Errorf("there is no objective %q: choose zero, ones or first", o)
	}
	return objective, nil
}

// Options say how to solve. The zero value is the built-in engine with no objective.
type Options struct {
	Engine    Engine
	Objective Objective
	// Progress is called once when the model is built, then up to 20 times a second.
	Progress func(Stats)
	// Found is called with each solution.
	Found func(puzzles.Grid[puzzles.Digit])
}

// Stats describe a solve, finished or under way.
type Stats struct {
	// Variables and Constraints are the size of the model.
	Variables, Constraints int
	// Fixed is set in reports of progress, to the digits that are given or proved so far.
	Fixed puzzles.Grid[puzzles.Digit]
	// Decisions and Conflicts count the guesses and the dead ends of the built-in engine.
	Decisions, Conflicts int
	// Nodes and Iterations count the branch-and-bound nodes and the simplex
	// iterations of HiGHS or CBC, over all its runs.
	Nodes, Iterations int
	// Log is the end of what HiGHS or CBC printed in its last run, as plain text.
	Log     string
	Elapsed time.Duration
}

// addSearch counts the work of the built-in engine.
func (s *Stats) addSearch(outcome search.Outcome) {
	s.Decisions += outcome.Decisions
	s.Conflicts += outcome.Conflicts
}

// addRun counts the work of one run of HiGHS or CBC.
func (s *Stats) addRun(work external.Work) {
	s.Nodes += work.Nodes
	s.Iterations += work.Iterations
	s.Log = work.Log
}
