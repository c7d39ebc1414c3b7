// Package cli is oddoku's command line, one file a command.
//
// The commands that take many puzzles share input.go, which turns arguments
// into puzzles, and batch.go, which answers them in parallel and in order.
package cli

import (
	"context"
	"errors"
	"os"
	"os/signal"
	"runtime/debug"
	"slices"
	"syscall"
	"time"

	"github.com/charmbracelet/x/term"
	"github.com/spf13/cobra"

	"oddoku/solver"
)

// status is an exit status. When several apply, the highest wins.
type status int

const (
	done        status = 0
	unsolved    status = 1
	badInput    status = 2
	gaveUp      status = 3 // a timeout, or an engine that is missing or failed
	interrupted status = 130
)

// app is what the commands share.
type app struct {
	solver *solver.Solver
	status status
}

// Main runs the command in os.Args and returns its exit status. An empty
// version means the one that Go recorded in the binary.
func Main(version string) int {
	a := &app{solver: solver.New()}
	root := rootCommand()
	root.Version = versionOr(version)
	root.SilenceErrors, root.SilenceUsage = true, true
	root.SetFlagErrorFunc(guessFlag)
	root.AddCommand(
		newCommand(), a.solveCommand(), a.countCommand(), a.checkCommand(), a.hintCommand(),
		a.gradeCommand(), a.modelCommand(), a.generateCommand(), a.transformCommand(),
		a.convertCommand(), listCommand(),
	)
	// 'oddoku FILE' opens a file even if it is named like one of these.
	for _, cmd := range []*cobra.Command{playCommand(), versionCommand()} {
		if info, err := os.Stat(cmd.Name()); err != nil || info.IsDir() {
			root.AddCommand(cmd)
		}
	}
	switch err := root.Execute(); {
	case errors.Is(err, context.Canceled), errors.Is(err, syscall.EPIPE):
		return int(interrupted)
	case err != nil:
		a.complain(err)
	}
	return int(a.status)
}

func versionOr(stamped string) string {
	if info, ok := debug.ReadBuildInfo(); stamped == "" && ok {
		return info.Main.Version
	}
	return stamped
}

func statusOf(err error) status {
	switch {
	case isTimeout(err), errors.Is(err, solver.ErrEngine):
		return gaveUp
	case errors.Is(err, solver.ErrNoSolution):
		return unsolved
	default:
		return badInput
	}
}

func isTimeout(err error) bool { return errors.Is(err, context.DeadlineExceeded) }

// cleanUpTime is how long further signals are held off: they often come in pairs.
const cleanUpTime = 500 * time.Millisecond

// untilSignal returns a context that a signal ends, so that child processes
// and temporary files are cleared away before the program exits. After that, a further
// signal ends the program even if it is stuck writing to a full pipe.
func untilSignal(ctx context.Context) (context.Context, context.CancelFunc) {
	// To listen for a signal would undo nohup, which has it ignored.
	heeded := slices.DeleteFunc([]os.Signal{os.Interrupt, syscall.SIGHUP}, signal.Ignored)
	ctx, stop := signal.NotifyContext(ctx, append(heeded, syscall.SIGTERM, syscall.SIGPIPE)...)
	context.AfterFunc(ctx, func() { time.AfterFunc(cleanUpTime, stop) })
	return ctx, stop
}

func isTerminal(f *os.File) bool { return term.IsTerminal(f.Fd()) }
