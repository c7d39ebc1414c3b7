package main

import (
	"encoding/json"
	"fmt"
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
	tdoku := peer{name: "tdoku", flag: "-tdoku", args: strings.Fields(b.tdoku), measure: b.againstTdoku}
	iss := peer{name: "ISS", flag: "-iss", args: strings.Fields(b.iss), measure: b.againstISS}
	for _, s := range forPeople(sets) { // neither takes a 25×25 grid
		p := iss
		if s.isClassic() {
			p = tdoku
		}
		if len(p.args) == 0 {
			report(s.name, "skipped: %s names no command for %s", p.flag, p.name)
			continue
		}
		if err := p.measure(s, p.args); err != nil {
			return fmt.Errorf("%s: %w", s.name, err)
		}
	}
	return nil
}

type peer struct {
	name, flag string
	args       []string // its command; empty if the user named none
	measure    func(s set, args []string) error
}

// againstTdoku needs a command that reads one-line puzzles on its standard
// input, and prints the first solution of each, somewhere on a line of its own.
func (b *bench) againstTdoku(s set, args []string) error {
	const rounds = 7
	count := len(s.puzzles) * s.repeats
	path, err := b.write(s.puzzles, count, format.Line)
	if err != nil {
		return err
	}
	oddoku := b.solveCommand(path)
	tdoku := commandOf(args...).reading(path)
	if err := sameSolutions(oddoku, tdoku); err != nil {
		return err
	}
	ours, theirs, err := race(rounds, oddoku, tdoku)
	if err != nil {
		return err
	}
	report(fmt.Sprintf("%s × %d", s.name, s.repeats), "%v a puzzle, tdoku %v: %.2f×; in CPU time %v and %v: %.2f×",
		each(ours.wall, count), each(theirs.wall, count), ratio(theirs.wall, ours.wall),
		each(ours.cpu, count), each(theirs.cpu, count), ratio(theirs.cpu, ours.cpu))
	return nil
}

// sameSolutions makes sure that a peer does the work that it is timed on.
func sameSolutions(ours, theirs command) error {
	ourText, _, err := ours.output()
	if err != nil {
		return err
	}
	theirText, _, err := theirs.output()
	if err != nil {
		return err
	}
	ourLines := slices.Collect(strings.Lines(ourText))
	theirLines := slices.Collect(strings.Lines(theirText))
	agree := func(our, their string) bool { return strings.Contains(their, strings.TrimSpace(our)) }
	if !slices.EqualFunc(ourLines, theirLines, agree) {
		return fmt.Errorf("%s does not print oddoku's solution for each line", theirs.args[0])
	}
	return nil
}

func (b *bench) proveCommand(path string) command {
	return commandOf(b.oddoku, "count", "--limit", "2", "--jobs", "1", "--timeout", "10m", path)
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
	counts, ours, err := b.proveCommand(path).output()
	if err != nil {
		return err
	}
	if counts != strings.Repeat("1\n", len(s.puzzles)) {
		report(s.name, "not measured against ISS: not every puzzle has one solution")
		return nil
	}
	theirs, searches, err := b.runISS(s, args)
	if err != nil {
		return err
	}
	if unproved := len(s.puzzles) - len(searches); unproved != 0 {
		report(s.name, "%v; no ratio, since ISS left %d of %d unproved", rounded(ours.wall), unproved, len(s.puzzles))
		return nil
	}
	report(fmt.Sprintf("%s, %d proved unique", s.name, len(s.puzzles)),
		"%v, ISS %v: %.2f×; in CPU time %v and %v: %.2f×; ISS without start and parsing %v: %.2f×",
		rounded(ours.wall), rounded(theirs.wall), ratio(theirs.wall, ours.wall),
		rounded(ours.cpu), rounded(theirs.cpu), ratio(theirs.cpu, ours.cpu),
		rounded(searches.total()), ratio(searches.total(), ours.wall))

	singly, err := b.oneByOne(s, b.proveCommand)
	if err != nil {
		return err
	}
	number := 1 + slices.Index(singly, slices.Max(singly))
	report(s.name+", the slowest", "%v, number %d; ISS %v", singly.slowest(), number, searches.slowest())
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
	out, took, err := commandOf(slices.Concat(args, files)...).output()
	if err != nil {
		return cost{}, nil, err
	}
	var searches times
	for line := range strings.Lines(out) {
		var answer struct {
			Status       string  `json:"status"`
			Milliseconds float64 `json:"iss_ms"`
		}
		if err := json.Unmarshal([]byte(line), &answer); err != nil {
			return cost{}, nil, fmt.Errorf("%s printed %.60q: %w", args[0], line, err)
		}
		if answer.Status == "unique" {
			searches = append(searches, time.Duration(answer.Milliseconds*float64(time.Millisecond)))
		}
	}
	return took, searches, nil
}

// asFPuzzles returns files that hold a set in a form that ISS reads.
func (b *bench) asFPuzzles(s set) (files []string, err error) {
	if filepath.Ext(s.path) == ".jsonl" {
		return []string{s.path}, nil
	}
	for i, p := range s.puzzles {
		link, err := format.Text(puzzles.NewGame(p), format.FPuzzles)
		if err != nil {
			return nil, err
		}
		path, err := b.save(fmt.Sprintf("link-%d.txt", i+1), link)
		if err != nil {
			return nil, err
		}
		files = append(files, path)
	}
	return files, nil
}
