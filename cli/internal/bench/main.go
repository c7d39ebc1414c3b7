// Bench runs oddoku and its peers side by side and prints their ratios.
//
//	go run ./cli/internal/bench [-only PART,…] [-tdoku COMMAND] [-iss COMMAND] [FILE[:TIMES]…]
//
// Each file is measured against the peers that suit its puzzles: tdoku and qqwing
// for classic 9×9, CaDiCaL above 9×9, and Interactive Sudoku Solver and CBC for
// the rest. With no files it makes its own puzzles. docs/performance.md explains
// each line.
//
// A ratio is the peer's time over oddoku's, so above 1 oddoku is the faster. The parts are:
//
//	peers     against tdoku and ISS, which the user provides    peers.go
//	setting   the wait after each clue of a variant             setting.go
//	solve     against qqwing, CBC and CaDiCaL                   solve.go
//	stream    memory and a second core, on a million lines      stream.go
//	generate  the making of puzzles                             generate.go
//	latency   the wait after each key, and after a cancel       latency.go
//	hints     the wait for each hint                            hints.go
//	paths     how many puzzles the hints solve by reasoning     hints.go
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"oddoku/solver"
)

// bench is one run.
type bench struct {
	ctx    context.Context
	dir    string // for scratch files
	oddoku string // the binary under test
	solver *solver.Solver

	tdoku, iss string // the commands of those peers, if the user has them

	// These are for the part setting.
	every    int           // it takes every nth puzzle of a set
	boardCap time.Duration // it gives up on a question after so long
}

func main() {
	b := &bench{ctx: context.Background(), solver: solver.New()}
	only := flag.String("only", "peers,setting,solve,stream,generate,latency,hints,paths", "the `parts` to run")
	flag.StringVar(&b.tdoku, "tdoku", os.Getenv("ODDOKU_TDOKU"),
		"a `command` that solves each line of its input with tdoku (default $ODDOKU_TDOKU)")
	flag.StringVar(&b.iss, "iss", os.Getenv("ODDOKU_ISS"),
		"a `command` that counts to two with Interactive Sudoku Solver (default $ODDOKU_ISS)")
	flag.IntVar(&b.every, "every", 1, "set only every `n`-th puzzle, in the part setting")
	flag.DurationVar(&b.boardCap, "cap", 2*time.Second, "the `time` allowed for each question, in the part setting")
	flag.Parse()
	if err := b.run(strings.Split(*only, ","), flag.Args()); err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

// run builds oddoku, loads the sets, and runs the wanted parts in their usual order.
func (b *bench) run(wanted, files []string) error {
	if b.every < 1 || b.boardCap <= 0 {
		return errors.New("-every and -cap must be above 0")
	}
	dir, err := os.MkdirTemp("", "oddoku-bench-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir) //nolint:errcheck // scratch files
	b.dir = dir
	b.oddoku = filepath.Join(dir, "oddoku")
	if out, err := exec.Command("go", "build", "-o", b.oddoku, "oddoku").CombinedOutput(); err != nil {
		return fmt.Errorf("building oddoku: %w\n%s", err, out)
	}
	sets, err := b.load(files)
	if err != nil {
		return err
	}
	for _, part := range b.parts() {
		if !slices.Contains(wanted, part.name) {
			continue
		}
		if err := part.run(sets); err != nil {
			return fmt.Errorf("%s: %w", part.name, err)
		}
	}
	return nil
}

type part struct {
	name string
	run  func([]set) error
}

func (b *bench) parts() []part {
	return []part{
		{name: "peers", run: b.peers},
		{name: "setting", run: b.setting},
		{name: "solve", run: b.solve},
		{name: "stream", run: b.stream},
		{name: "generate", run: b.generate},
		{name: "latency", run: b.latency},
		{name: "hints", run: b.hints},
		{name: "paths", run: b.paths},
	}
}

// report prints one line: what was measured, and then the figures.
func report(work, format string, args ...any) {
	fmt.Printf("%-34s %s\n", work, fmt.Sprintf(format, args...))
}
