package main

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"

	"oddoku/puzzles/format"
)

// stream measures memory and the gain from a second core, on the first classic set.
func (b *bench) stream(sets []set) error {
	i := slices.IndexFunc(sets, set.isClassic)
	if i < 0 {
		return nil
	}
	// The short trial shows that memory does not grow with the input.
	trials := []struct{ lines, jobs int }{
		{lines: 100_000, jobs: 2},
		{lines: 1_000_000, jobs: 1},
		{lines: 1_000_000, jobs: 2},
	}
	var withOneJob time.Duration
	for _, trial := range trials {
		path, err := b.write(sets[i].puzzles, trial.lines, format.Line)
		if err != nil {
			return err
		}
		elapsed, megabytes, err := b.solveStream(path, trial.jobs)
		if err != nil {
			return err
		}
		gain := ""
		if trial.jobs == 1 {
			withOneJob = elapsed
		} else if withOneJob != 0 {
			gain = fmt.Sprintf(": %.2f× one job", ratio(withOneJob, elapsed))
		}
		work := fmt.Sprintf("%d lines, --jobs %d", trial.lines, trial.jobs)
		report(work, "%d MB, %v%s", megabytes, rounded(elapsed), gain)
	}
	return nil
}

// solveStream returns the time and the peak memory of solving a file on standard input.
// GNU time reads the peak, since a direct child would be charged with the memory of this process.
func (b *bench) solveStream(path string, jobs int) (elapsed time.Duration, megabytes int, err error) {
	peakFile := filepath.Join(b.dir, "peak")
	timed := commandOf("time", "-f", "%M", "-o", peakFile, b.oddoku, "solve", "--jobs", strconv.Itoa(jobs))
	elapsed, err = timed.reading(path).run()
	if err != nil {
		return 0, 0, err
	}
	peak, err := os.ReadFile(peakFile)
	if err != nil {
		return 0, 0, err
	}
	kilobytes, err := strconv.Atoi(strings.TrimSpace(string(peak)))
	return elapsed, kilobytes / 1024, err
}
