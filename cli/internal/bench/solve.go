package main

import (
	"fmt"
	"strings"

	"oddoku/puzzles"
	"oddoku/puzzles/format"
	"oddoku/solver"
)

// solve measures each set against the packaged peer that suits it. Killers have none.
func (b *bench) solve(sets []set) error {
	for _, s := range sets {
		measure := b.againstCBC
		switch {
		case s.isKiller():
			measure = b.alone
		case s.size() > classicSize:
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
	return commandOf(b.oddoku, "solve", "--jobs", "1", "--timeout", "10m", path)
}

func (b *bench) alone(s set) error {
	ours, err := b.oneByOne(s, b.solveCommand)
	if err != nil {
		return err
	}
	report(s.name, "%v", ours)
	return nil
}

func (b *bench) againstQQWing(s set) error {
	const rounds = 5
	count := len(s.puzzles)
	path, err := b.write(s.puzzles, count, format.Line)
	if err != nil {
		return err
	}
	qqwing := commandOf("qqwing", "--solve", "--one-line").reading(path)
	ours, theirs, err := race(rounds, b.solveCommand(path), qqwing)
	if err != nil {
		return err
	}
	report(s.name, "%v a puzzle, qqwing %v: %.0f×",
		each(ours.wall, count), each(theirs.wall, count), ratio(theirs.wall, ours.wall))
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
	cbc := func(path string) command { return commandOf("cbc", path, "solve") }
	theirs, err := b.timeEach(s.spread(sampled), "model.lp", asLP, cbc)
	if err != nil {
		return err
	}
	report(s.name, "%v a puzzle, CBC %v (median): %.0f×",
		each(ours, repeated), theirs.median(), ratio(theirs.median(), ours/repeated))
	return nil
}

func (b *bench) againstCaDiCaL(s set) error {
	ours, err := b.oneByOne(s, b.solveCommand)
	if err != nil {
		return err
	}
	const satisfiable = 10 // the exit code by which a SAT solver says so
	cadical := func(path string) command {
		return command{args: []string{"cadical", "-q", path}, exitCode: satisfiable}
	}
	asCNF := func(p puzzles.Puzzle) (string, error) { return plainCNF(p), nil }
	theirs, err := b.timeEach(s.puzzles, "puzzle.cnf", asCNF, cadical)
	if err != nil {
		return err
	}
	report(s.name, "%v; CaDiCaL %v: %.1f×", ours, theirs, ratio(theirs.total(), ours.total()))
	return nil
}

// oneByOne times a command of oddoku's on each puzzle of a set.
func (b *bench) oneByOne(s set, commandFor func(path string) command) (times, error) {
	asODK := func(p puzzles.Puzzle) (string, error) { return format.Text(puzzles.NewGame(p), format.ODK) }
	return b.timeEach(s.puzzles, "puzzle.odk", asODK, commandFor)
}

// timeEach encodes each puzzle in turn as a scratch file, and times a command on it.
func (b *bench) timeEach(
	all []puzzles.Puzzle,
	fileName string,
	encode func(puzzles.Puzzle) (string, error),
	commandFor func(path string) command,
) (times, error) {
	var sample times
	for _, p := range all {
		text, err := encode(p)
		if err != nil {
			return nil, err
		}
		path, err := b.save(fileName, text)
		if err != nil {
			return nil, err
		}
		elapsed, err := commandFor(path).run()
		if err != nil {
			return nil, err
		}
		sample = append(sample, elapsed)
	}
	return sample, nil
}

func asLP(p puzzles.Puzzle) (string, error) {
	model, err := solver.NewModel(p, solver.Zero)
	if err != nil {
		return "", err
	}
	var lp strings.Builder
	err = model.WriteLP(&lp)
	return lp.String(), err
}
