package main

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"os/exec"
	"slices"
	"strings"
	"time"
)

// command is a program to time.
type command struct {
	args     []string
	stdin    string // a file, if any
	exitCode int    // the one that means success
}

func commandOf(args ...string) command { return command{args: args} }

// reading returns the command with a file on its standard input.
func (c command) reading(path string) command {
	c.stdin = path
	return c
}

// cost is what a whole process took, start-up included.
type cost struct{ wall, cpu time.Duration }

func leastOf(a, b cost) cost { return cost{wall: min(a.wall, b.wall), cpu: min(a.cpu, b.cpu)} }

// run returns the wall time, and drops the output.
func (c command) run() (time.Duration, error) {
	took, err := c.measure(nil)
	return took.wall, err
}

// output runs the command for what it prints.
func (c command) output() (string, cost, error) {
	var out strings.Builder
	took, err := c.measure(&out)
	return out.String(), took, err
}

// measure sends the command's output to out, unless that is nil.
func (c command) measure(out io.Writer) (cost, error) {
	cmd := exec.Command(c.args[0], c.args[1:]...)
	var messages bytes.Buffer
	cmd.Stdout = out
	cmd.Stderr = &messages
	if c.stdin != "" {
		file, err := os.Open(c.stdin)
		if err != nil {
			return cost{}, err
		}
		defer file.Close() //nolint:errcheck // only read from
		cmd.Stdin = file
	}
	started := time.Now()
	err := cmd.Run()
	elapsed := time.Since(started)
	if errors.Is(err, exec.ErrNotFound) {
		return cost{}, fmt.Errorf("%w; docs/performance.md lists the peers", err)
	}
	if cmd.ProcessState.ExitCode() != c.exitCode {
		return cost{}, fmt.Errorf("%.200s: %w\n%s", strings.Join(c.args, " "), err, &messages)
	}
	return cost{wall: elapsed, cpu: cmd.ProcessState.UserTime() + cmd.ProcessState.SystemTime()}, nil
}

// race runs two commands in turn, so that a busy spell of the machine hits both alike.
// Noise only adds time, so it returns the least that each took.
func race(rounds int, ours, theirs command) (ourBest, theirBest cost, err error) {
	ourBest = cost{wall: math.MaxInt64, cpu: math.MaxInt64}
	theirBest = ourBest
	for range rounds {
		took, err := ours.measure(nil)
		if err != nil {
			return cost{}, cost{}, err
		}
		ourBest = leastOf(ourBest, took)

		took, err = theirs.measure(nil)
		if err != nil {
			return cost{}, cost{}, err
		}
		theirBest = leastOf(theirBest, took)
	}
	return ourBest, theirBest, nil
}

// times is a sample of measurements.
type times []time.Duration

// start starts a stopwatch, whose time joins the sample when it is stopped.
func (t *times) start() (stop func()) {
	started := time.Now()
	return func() { *t = append(*t, time.Since(started)) }
}

func (t times) percentile(p int) time.Duration {
	sorted := slices.Sorted(slices.Values(t))
	return rounded(sorted[min(len(t)-1, len(t)*p/100)])
}

func (t times) median() time.Duration  { return t.percentile(50) }
func (t times) slowest() time.Duration { return t.percentile(100) }

func (t times) String() string {
	return fmt.Sprintf("%v in all, median %v, slowest %v", rounded(t.total()), t.median(), t.slowest())
}

func (t times) total() time.Duration {
	var total time.Duration
	for _, d := range t {
		total += d
	}
	return total
}

// rounded keeps three significant digits.
func rounded(d time.Duration) time.Duration {
	unit := time.Nanosecond
	for d >= 1000*unit {
		unit *= 10
	}
	return d.Round(unit)
}

// each returns one puzzle's share of a total.
func each(total time.Duration, count int) time.Duration { return rounded(total / time.Duration(count)) }

func ratio(a, b time.Duration) float64 { return float64(a) / float64(b) }
