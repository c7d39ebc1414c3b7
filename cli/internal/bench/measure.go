package main

import (
	"bytes"
	"errors"
	"fmt"
	"io"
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
	exitCode int    // that means success
}

// cost is what a whole process took, start-up included.
type cost struct{ wall, cpu time.Duration }

// run returns the wall time.
func (c command) run() (time.Duration, error) {
	took, err := c.measure(nil)
	return took.wall, err
}

// measure sends the command's output to out, unless that is nil.
func (c command) measure(out io.Writer) (cost, error) {
	cmd := exec.Command(c.args[0], c.args[1:]...)
	var messages bytes.Buffer
	cmd.Stdout, cmd.Stderr = out, &messages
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
	return cost{elapsed, cmd.ProcessState.UserTime() + cmd.ProcessState.SystemTime()}, nil
}

// race runs two commands in turn a few times, and returns the best times of each.
func race(rounds int, a, b command) (best [2]cost, err error) {
	for round := range rounds {
		for i, c := range [...]command{a, b} {
			took, err := c.measure(nil)
			if err != nil {
				return best, err
			}
			if round == 0 {
				best[i] = took
			}
			best[i] = cost{min(best[i].wall, took.wall), min(best[i].cpu, took.cpu)}
		}
	}
	return best, nil
}

// times is a sample of measurements.
type times []time.Duration

func (t times) percentile(p int) time.Duration {
	return short(slices.Sorted(slices.Values(t))[min(len(t)-1, len(t)*p/100)])
}

func (t times) total() time.Duration {
	var total time.Duration
	for _, d := range t {
		total += d
	}
	return total
}

// add times one call.
func (t *times) add(work func() error) error {
	started := time.Now()
	err := work()
	*t = append(*t, time.Since(started))
	return err
}

// short keeps three significant digits.
func short(d time.Duration) time.Duration {
	unit := time.Nanosecond
	for d >= 1000*unit {
		unit *= 10
	}
	return d.Round(unit)
}

func each(total time.Duration, count int) time.Duration { return short(total / time.Duration(count)) }

func ratio(a, b time.Duration) float64 { return float64(a) / float64(b) }
