// Package cli is oddoku's command line. Its one function, [Main], is the whole program:
//
//	func main() { os.Exit(cli.Main("")) }
//
// A program that wants answers rather than text should call package [oddoku/solver],
// and read its puzzles with package [oddoku/puzzles/format].
//
// # How it is built
//
// Each command is a Cobra command in a file of its name. Most of them put a question to
// many puzzles, and give only the function that answers it for one. They share the rest:
//
//	arguments ─▶ input ─▶ batch: warnings, timeout, the command's answer ─▶ output, in order
//
// That path is in question.go, and grade.go is the shortest command that takes it. To add
// a command, copy that file, add it to the list in Main, and give it a script in testdata.
//
// Under internal, each of these is a package:
//
//	input    turns arguments into a stream of puzzles
//	batch    does tasks in parallel, and prints their output in order
//	exit     has the exit statuses
//	console  writes messages and a progress bar on standard error
//	flags    has flags that check their values
//	suggest  adds "did you mean" to an error
//	spool    holds long output until its start is known
//	outfile  replaces a file only once its new contents are complete
//	book     solves, grades and draws puzzles as a PDF or an SVG
//	bench    is the benchmark, a program of its own
package cli

import (
	"context"
	"errors"
	"os"
	"runtime/debug"
	"syscall"

	"github.com/spf13/cobra"

	"oddoku/cli/internal/exit"
	"oddoku/cli/internal/suggest"
	"oddoku/solver"
)

// Main runs the command in [os.Args] on the standard streams, and returns its exit status:
//
//	0    done
//	1    a puzzle has no solution or, for check, several
//	2    the arguments or the input are wrong
//	3    time ran out, or an engine is missing or failed
//	130  it was interrupted
//
// The version is what --version prints. If it is empty, the one that Go recorded in the
// binary is used.
func Main(version string) int {
	a := &app{solver: solver.New()}
	root := rootCommand(a)
	root.Version = versionOrRecorded(version)
	root.SilenceErrors = true // they are printed below
	root.SilenceUsage = true
	root.SetFlagErrorFunc(suggest.Flag)
	root.AddCommand(
		newCommand(a),
		solveCommand(a),
		countCommand(a),
		checkCommand(a),
		hintCommand(a),
		gradeCommand(a),
		modelCommand(a),
		generateCommand(a),
		transformCommand(a),
		convertCommand(a),
		listCommand(),
	)
	// These two give way to a file of the same name, which 'oddoku FILE' then opens.
	for _, cmd := range []*cobra.Command{playCommand(a), versionCommand()} {
		if info, err := os.Stat(cmd.Name()); err != nil || info.IsDir() {
			root.AddCommand(cmd)
		}
	}

	err := root.Execute()
	if errors.Is(err, context.Canceled) || errors.Is(err, syscall.EPIPE) {
		return int(exit.Interrupted)
	}
	if err != nil {
		a.complain(err)
	}
	return int(a.status)
}

func versionOrRecorded(version string) string {
	if info, ok := debug.ReadBuildInfo(); version == "" && ok {
		return info.Main.Version
	}
	return version
}
