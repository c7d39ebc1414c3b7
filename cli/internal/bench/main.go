// Bench runs oddoku and its peers side by side and prints their ratios.
//
//	go run ./cli/internal/bench [-only PART,…] [FILE…]
//
// Each file is measured against the peer that suits its puzzles: qqwing for
// classic 9×9, CaDiCaL above 9×9, and CBC for the rest. With no files it makes
// its own puzzles. docs/performance.md explains each line.
package main

import (
	"context"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"

	"oddoku/solver"
)

// bench is one run.
type bench struct {
	ctx    context.Context
	dir    string // for scratch files
	oddoku string // the binary under test
	solver *solver.Solver
}

func main() {
	only := flag.String("only", "solve,stream,generate,latency,hints,paths", "the `parts` to run")
	flag.Parse()
	if err := run(strings.Split(*only, ","), flag.Args()); err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func run(parts, files []string) error {
	dir, err := os.MkdirTemp("", "oddoku-bench-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir) //nolint:errcheck // scratch files
	b := &bench{context.Background(), dir, filepath.Join(dir, "oddoku"), solver.New()}
	if out, err := exec.Command("go", "build", "-o", b.oddoku, "oddoku").CombinedOutput(); err != nil {
		return fmt.Errorf("building oddoku: %w\n%s", err, out)
	}
	sets, err := b.load(files)
	if err != nil {
		return err
	}
	for _, part := range []struct {
		name string
		run  func([]set) error
	}{{"solve", b.solve}, {"stream", b.stream}, {"generate", b.generate}, {"latency", b.latency}, {"hints", b.hints}, {"paths", b.paths}} {
		if slices.Contains(parts, part.name) {
			if err := part.run(sets); err != nil {
				return fmt.Errorf("%s: %w", part.name, err)
			}
		}
	}
	return nil
}

func report(work, format string, args ...any) {
	fmt.Printf("%-34s %s\n", work, fmt.Sprintf(format, args...))
}
