package main

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"oddoku/puzzles"
	"oddoku/puzzles/format"
	"oddoku/solver"
)

func (b *bench) solve(sets []set) error {
	for _, s := range sets {
		measure := b.againstCBC
		switch {
		case s.isKiller():
			measure = b.alone
		case s.size() > 9:
			measure = b.againstCaDiCaL
		case s.isClassic():
			measure = b.againstQQWing
		}
		if err := measure(s); err != nil {
			return fmt.Errorf("%s: %w", s.name, err)
		}
	}
	return nil
}

func (b *bench) solveCommand(path string) command {
	return command{args: []string{b.oddoku, "solve", "--jobs", "1", "--timeout", "10m", path}}
}

func (b *bench) againstQQWing(s set) error {
	count := len(s.puzzles)
	path, err := b.write(s.puzzles, count, format.Line)
	if err != nil {
		return err
	}
	best, err := race(5, b.solveCommand(path), command{args: []string{"qqwing", "--solve", "--one-line"}, stdin: path})
	if err != nil {
		return err
	}
	report(s.name, "%v a puzzle, qqwing %v: %.0f×", each(best[0].wall, count), each(best[1].wall, count), ratio(best[1].wall, best[0].wall))
	return nil
}

// againstCBC repeats the set for oddoku, whose start-up would otherwise be most
// of its time. CBC reads one model a run, so it starts once for each puzzle.
func (b *bench) againstCBC(s set) error {
	const repeated, sampled = 5000, 20
	path, err := b.write(s.puzzles, repeated, format.ODK)
	if err != nil {
		return err
	}
	ours, err := b.solveCommand(path).run()
	if err != nil {
		return err
	}
	var theirs times
	for i := 0; i < len(s.puzzles); i += max(1, len(s.puzzles)/sampled) {
		model, err := solver.NewModel(s.puzzles[i], solver.Zero)
		if err != nil {
			return err
		}
		var lp strings.Builder
		if err := model.WriteLP(&lp); err != nil {
			return err
		}
		if err := b.runOn(&theirs, "model.lp", lp.String(), func(path string) command { return command{args: []string{"cbc", path, "solve"}} }); err != nil {
			return err
		}
	}
	report(s.name, "%v a puzzle, CBC %v (median): %.0f×", each(ours, repeated), theirs.percentile(50), ratio(theirs.percentile(50), ours/repeated))
	return nil
}

// runOn saves a text and times a command on it.
func (b *bench) runOn(sample *times, name, text string, c func(path string) command) error {
	path := filepath.Join(b.dir, name)
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		return err
	}
	elapsed, err := c(path).run()
	*sample = append(*sample, elapsed)
	return err
}

func (b *bench) oneByOne(s set, c func(path string) command) (times, error) {
	var sample times
	for _, p := range s.puzzles {
		text, err := format.Text(puzzles.NewGame(p), format.ODK)
		if err != nil {
			return nil, err
		}
		if err := b.runOn(&sample, "puzzle.odk", text, c); err != nil {
			return nil, err
		}
	}
	return sample, nil
}

func (t times) String() string {
	return fmt.Sprintf("%v in all, median %v, slowest %v", short(t.total()), t.percentile(50), t.percentile(100))
}

func (b *bench) alone(s set) error {
	ours, err := b.oneByOne(s, b.solveCommand)
	if err == nil {
		report(s.name, "%v", ours)
	}
	return err
}

func (b *bench) againstCaDiCaL(s set) error {
	ours, err := b.oneByOne(s, b.solveCommand)
	if err != nil {
		return err
	}
	var theirs times
	for _, p := range s.puzzles {
		const satisfiable = 10
		cadical := func(path string) command {
			return command{args: []string{"cadical", "-q", path}, exitCode: satisfiable}
		}
		if err := b.runOn(&theirs, "puzzle.cnf", plainCNF(p), cadical); err != nil {
			return err
		}
	}
	report(s.name, "%v; CaDiCaL %v: %.1f×", ours, theirs, ratio(theirs.total(), ours.total()))
	return nil
}

// plainCNF has, for each cell and for each digit of each house, a clause for
// "at least one" and one for each pair for "at most one".
func plainCNF(p puzzles.Puzzle) string {
	n := p.Size()
	clauses := 0
	var text strings.Builder
	clause := func(literals ...int) {
		clauses++
		fmt.Fprintln(&text, strings.Trim(fmt.Sprint(literals), "[]"), 0)
	}
	x := func(c puzzles.Cell, k puzzles.Digit) int { return (c.Row*n+c.Col)*n + int(k) }
	once := func(vars []int) {
		if len(vars) == n {
			clause(vars...)
		}
		for i, a := range vars {
			for _, b := range vars[:i] {
				clause(-a, -b)
			}
		}
	}
	for c, given := range p.Givens.All() {
		var vars []int
		for k := range puzzles.AllDigits(n).All() {
			vars = append(vars, x(c, k))
			if k == given {
				clause(x(c, k))
			} else if !p.Marks.At(c).Digits(n).Has(k) {
				clause(-x(c, k))
			}
		}
		once(vars)
	}
	for _, house := range p.AllHouses() {
		for k := range puzzles.AllDigits(n).All() {
			var vars []int
			for _, c := range house.Cells {
				vars = append(vars, x(c, k))
			}
			once(vars)
		}
	}
	return fmt.Sprintf("p cnf %d %d\n%s", n*n*n, clauses, &text)
}
