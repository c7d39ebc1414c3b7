package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"oddoku/puzzles"
	"oddoku/puzzles/format"
)

// peers measures against the fastest other solvers, which no package provides:
// the user names a command for each.
func (b *bench) peers(sets []set) error {
	for _, s := range sets {
		peer := "ISS"
		flag := "-iss"
		words := b.iss
		measure := b.againstISS
		if s.isClassic() {
			peer = "tdoku"
			flag = "-tdoku"
			words = b.tdoku
			measure = b.againstTdoku
		}
		switch args := strings.Fields(words); {
		case s.size() == puzzles.MaxSize: // which neither takes
		case len(args) == 0:
			report(s.name, "skipped: %s names no command for %s", flag, peer)
		default:
			if err := measure(s, args); err != nil {
				return fmt.Errorf("%s: %w", s.name, err)
			}
		}
	}
	return nil
}

// againstTdoku needs a command that reads one-line puzzles on its standard
// input, and prints the first solution of each, somewhere on a line of its own.
func (b *bench) againstTdoku(s set, args []string) error {
	count := len(s.puzzles) * s.times
	path, err := b.write(s.puzzles, count, format.Line)
	if err != nil {
		return err
	}
	ours := b.solveCommand(path)
	theirs := command{args: args, stdin: path}
	if err := sameSolutions(ours, theirs); err != nil {
		return err
	}
	best, err := race(7, ours, theirs)
	if err != nil {
		return err
	}
	report(fmt.Sprintf("%s × %d", s.name, s.times), "%v a puzzle, tdoku %v: %.2f×; in CPU time %v and %v: %.2f×",
		each(best[0].wall, count), each(best[1].wall, count), ratio(best[1].wall, best[0].wall),
		each(best[0].cpu, count), each(best[1].cpu, count), ratio(best[1].cpu, best[0].cpu))
	return nil
}

// sameSolutions makes sure that a peer does the work that it is timed on.
func sameSolutions(ours, theirs command) error {
	var lines [2][]string
	for i, c := range [...]command{ours, theirs} {
		var out strings.Builder
		if _, err := c.measure(&out); err != nil {
			return err
		}
		lines[i] = slices.Collect(strings.Lines(out.String()))
	}
	if !slices.EqualFunc(lines[0], lines[1], func(our, their string) bool { return strings.Contains(their, strings.TrimSpace(our)) }) {
		return fmt.Errorf("%s does not print oddoku's solution for each line", theirs.args[0])
	}
	return nil
}

func (b *bench) proveCommand(path string) command {
	return command{args: []string{b.oddoku, "count", "--limit", "2", "--jobs", "1", "--timeout", "10m", path}}
}

// againstISS has both prove each puzzle unique. To find the slowest puzzle,
// oddoku then starts once more for each.
func (b *bench) againstISS(s set, args []string) (err error) {
	path := s.path
	if path == "" {
		path, err = b.write(s.puzzles, len(s.puzzles), format.ODK)
		if err != nil {
			return err
		}
	}
	var counts strings.Builder
	ours, err := b.proveCommand(path).measure(&counts)
	if err != nil {
		return err
	}
	if counts.String() != strings.Repeat("1\n", len(s.puzzles)) {
		report(s.name, "not measured against ISS: not every puzzle has one solution")
		return nil
	}
	theirs, searches, err := b.runISS(s, args)
	if err != nil {
		return err
	}
	if unproved := len(s.puzzles) - len(searches); unproved != 0 {
		report(s.name, "%v; no ratio, since ISS left %d of %d unproved", short(ours.wall), unproved, len(s.puzzles))
		return nil
	}
	report(fmt.Sprintf("%s, %d proved unique", s.name, len(s.puzzles)), "%v, ISS %v: %.2f×; in CPU time %v and %v: %.2f×; ISS without start and parsing %v: %.2f×",
		short(ours.wall), short(theirs.wall), ratio(theirs.wall, ours.wall), short(ours.cpu), short(theirs.cpu), ratio(theirs.cpu, ours.cpu),
		short(searches.total()), ratio(searches.total(), ours.wall))
	single, err := b.oneByOne(s, b.proveCommand)
	if err != nil {
		return err
	}
	report(s.name+", the slowest", "%v, number %d; ISS %v", single.percentile(100), slices.Index(single, slices.Max(single))+1, searches.percentile(100))
	return nil
}

// runISS returns the cost of the process, and the peer's own time for each
// puzzle that it proved unique. The command is given files that hold an f-puzzles
// link or, as .jsonl, an f-puzzles object a line. For each puzzle it prints
// {"status": "unique", "iss_ms": 1.5}.
func (b *bench) runISS(s set, args []string) (cost, times, error) {
	files, err := b.asFPuzzles(s)
	if err != nil {
		return cost{}, nil, err
	}
	var out bytes.Buffer
	took, err := command{args: slices.Concat(args, files)}.measure(&out)
	if err != nil {
		return cost{}, nil, err
	}
	var searches times
	for line := range bytes.Lines(out.Bytes()) {
		var answer struct {
			Status       string  `json:"status"`
			Milliseconds float64 `json:"iss_ms"`
		}
		if err := json.Unmarshal(line, &answer); err != nil {
			return cost{}, nil, fmt.Errorf("%s printed %.60q: %w", args[0], line, err)
		}
		if answer.Status == "unique" {
			searches = append(searches, time.Duration(answer.Milliseconds*float64(time.Millisecond)))
		}
	}
	return took, searches, nil
}

func (b *bench) asFPuzzles(s set) (files []string, err error) {
	if filepath.Ext(s.path) == ".jsonl" {
		return []string{s.path}, nil
	}
	for i, p := range s.puzzles {
		link, err := format.Text(puzzles.NewGame(p), format.FPuzzles)
		if err != nil {
			return nil, err
		}
		files = append(files, filepath.Join(b.dir, fmt.Sprintf("link-%d.txt", i+1)))
		if err := os.WriteFile(files[i], []byte(link), 0o600); err != nil {
			return nil, err
		}
	}
	return files, nil
}
