package main

import (
	"fmt"
	"strconv"

	"oddoku/solver"
)

func (b *bench) generate([]set) error {
	const count, sampled = 500, 41
	for _, symmetry := range [][2]string{{"half-turn", "rotate180"}, {"none", "none"}} {
		best, err := race(2,
			command{args: []string{b.oddoku, "generate", "--rules", "classic", "--jobs", "1", "--count", strconv.Itoa(count), "--symmetry", symmetry[0]}},
			command{args: []string{"qqwing", "--generate", strconv.Itoa(count), "--one-line", "--symmetry", symmetry[1]}})
		if err != nil {
			return err
		}
		report("generate classic, "+symmetry[0], "%v a puzzle, qqwing %v: %.1f×", each(best[0].wall, count), each(best[1].wall, count), ratio(best[1].wall, best[0].wall))
	}
	for _, level := range []solver.Level{solver.Easy, solver.Medium, solver.Hard, solver.Expert} {
		var sample times
		for seed := range uint64(sampled) {
			if err := sample.add(func() error {
				_, err := b.solver.Generate(b.ctx, solver.Request{Size: 9, Marks: solver.SomeMarks, Level: level, Seed: seed})
				return err
			}); err != nil {
				return err
			}
		}
		report(fmt.Sprint("generate even-odd, ", level), "median %v, slowest %v", sample.percentile(50), sample.percentile(100))
	}
	return nil
}
