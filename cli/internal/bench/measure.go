package main

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"slices"
	"time"
)

// command is a program to time.
type command struct {
	args     []string
	stdin    string // a file, if any
	exitCode int    // that means success
}

// run returns the wall time of the whole process, start-up included.
func (c command) run() (time.Duration, error) {
	cmd := exec.Command(c.args[0], c.args[1:]...)
	var messages bytes.Buffer
	cmd.Stderr = &messages
	if c.stdin != "" {
		file, err := os.Open(c.stdin)
		if err != nil {
			return 0, err
		}
		defer file.Close() //nolint:errcheck // only read from
		cmd.Stdin = file
	}
	started := time.Now()
	err := cmd.Run()
	elapsed := time.Since(started)
	if errors.Is(err, exec.ErrNotFound) {
		return 0, fmt.Errorf("%w; the peers are the Debian packages qqwing, coinor-cbc, cadical and time", err)
	}
	if cmd.ProcessState.ExitCode() != c.exitCode {
		return 0, fmt.Errorf("%v: %w\n%s", c.args, err, &messages)
	}
	return elapsed, nil
}

// race runs two commands in turn a few times, and returns the best time of each.
func race(rounds int, a, b command) (best [2]time.Duration, err error) {
	for round := range rounds {
		for i, c := range [...]command{a, b} {
			elapsed, err := c.run()
			if err != nil {
				return best, err
			}
			if round == 0 || elapsed < best[i] {
				best[i] = elapsed
			}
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
