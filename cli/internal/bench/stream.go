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
	var single time.Duration
	for _, trial := range []struct{ lines, cores int }{{100_000, 2}, {1_000_000, 1}, {1_000_000, 2}} {
		path, err := b.write(sets[i].puzzles, trial.lines, format.Line)
		if err != nil {
			return err
		}
		// GNU time reads the peak, since a direct child would be charged with
		// the memory of this process.
		peakFile := filepath.Join(b.dir, "peak")
		cores := strconv.Itoa(trial.cores)
		elapsed, err := command{args: []string{
			"time", "-f", "%M", "-o", peakFile, b.oddoku, "solve", "--jobs", cores,
		}, stdin: path}.run()
		if err != nil {
			return err
		}
		peak, err := os.ReadFile(peakFile)
		if err != nil {
			return err
		}
		kilobytes, err := strconv.Atoi(strings.TrimSpace(string(peak)))
		if err != nil {
			return err
		}
		gain := ""
		if trial.cores == 1 {
			single = elapsed
		} else if single != 0 {
			gain = fmt.Sprintf(": %.2f× one job", ratio(single, elapsed))
		}
		report(fmt.Sprintf("%d lines, --jobs %d", trial.lines, trial.cores), "%d MB, %v%s", kilobytes/1024, short(elapsed), gain)
	}
	return nil
}
