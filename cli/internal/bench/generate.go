package main

import (
	"fmt"
	"strconv"

	"oddoku/solver"
)

// generate measures the making of classic puzzles against qqwing, and of even-odd ones by level.
func (b *bench) generate([]set) error {
	if err := b.generateAgainstQQWing("half-turn", "rotate180"); err != nil {
		return err
	}
	if err := b.generateAgainstQQWing("none", "none"); err != nil {
		return err
	}
	const sampled = 41
	for _, level := range []solver.Level{solver.Easy, solver.Medium, solver.Hard, solver.Expert} {
		var sample times
		for seed := range uint64(sampled) {
			request := solver.Request{Size: classicSize, Marks: solver.SomeMarks, Level: level, Seed: seed}
			stop := sample.start()
			_, err := b.solver.Generate(b.ctx, request)
			stop()
			if err != nil {
				return err
			}
		}
		report(fmt.Sprint("generate even-odd, ", level), "median %v, slowest %v", sample.median(), sample.slowest())
	}
	return nil
}

// generateAgainstQQWing takes one symmetry, as each program names it.
func (b *bench) generateAgainstQQWing(ourSymmetry, theirSymmetry string) error {
	const count, rounds = 500, 2
	n := strconv.Itoa(count)
	ours, theirs, err := race(rounds,
		commandOf(b.oddoku, "generate", "--rules", "classic", "--jobs", "1", "--count", n, "--symmetry", ourSymmetry),
		commandOf("qqwing", "--generate", n, "--one-line", "--symmetry", theirSymmetry))
	if err != nil {
		return err
	}
	report("generate classic, "+ourSymmetry, "%v a puzzle, qqwing %v: %.1f×",
		each(ours.wall, count), each(theirs.wall, count), ratio(theirs.wall, ours.wall))
	return nil
}
