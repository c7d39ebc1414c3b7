package cli

import (
	"runtime"
	"time"

	"github.com/spf13/cobra"

	"oddoku/cli/internal/flags"
	"oddoku/solver"
)

// This file has the flags that several commands take. Each function sets its flag's default.

// style is a value of --format.
type style string

const (
	lineStyle style = "line"
	gridStyle style = "grid"
	textStyle style = "text"
	jsonStyle style = "json"
)

// batchFlags are the flags of every command that works on many puzzles.
type batchFlags struct {
	jobs    int
	timeout time.Duration // for each puzzle, or 0 for no limit
	style   style
}

// addTo adds --jobs and --timeout.
func (f *batchFlags) addTo(cmd *cobra.Command) {
	f.jobs = runtime.GOMAXPROCS(0)
	flags.AddCount(cmd, &f.jobs, "jobs", "puzzles to work on at once")
	addTimeout(cmd, &f.timeout)
}

// addWithFormat also adds --format, which takes the command's plain style or json.
func (f *batchFlags) addWithFormat(cmd *cobra.Command, plain style) {
	f.addTo(cmd)
	f.style = plain
	flags.AddChoice(cmd, &f.style, "format", "output", plain, jsonStyle)
}

func addTimeout(cmd *cobra.Command, timeout *time.Duration) {
	*timeout = time.Minute
	flags.AddTimeLimit(cmd, timeout, "timeout", "for each puzzle, 0 for no limit")
}

func addEngine(cmd *cobra.Command, engine *solver.Engine) {
	*engine = solver.Builtin
	flags.AddChoice(cmd, engine, "engine", "the solver", solver.Builtin, solver.HiGHS, solver.CBC)
}

func addObjective(cmd *cobra.Command, objective *solver.Objective) {
	const usage = "zero for none, ones for min Σx,\nor first for max x_1_1_1"
	*objective = solver.Zero
	flags.AddChoice(cmd, objective, "objective", usage, solver.Zero, solver.Ones, solver.First)
}

func addLimit(cmd *cobra.Command, limit *int) {
	*limit = 1000
	flags.AddLimit(cmd, limit, "limit", "most solutions, 0 for no limit")
}
