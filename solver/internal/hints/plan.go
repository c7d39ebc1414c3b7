package hints

import (
	"context"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/deduce"
	"oddoku/solver/internal/hints/position"
	"oddoku/solver/internal/hints/sets"
	"oddoku/solver/internal/hints/technique"
)

// Plan returns the steps to the next digit, or to that of the target cell if there is
// one, using none harder than the ceiling. It returns nil if logic does not get there,
// or the context ends. It leaves the position as it is.
//
// Taking the easiest step again and again gets to a digit, but by way of eliminations
// all over the grid that have nothing to do with it. So the plan is made in three passes:
// forward to the digit, back to keep the steps that it needs, and forward to widen those.
func (c *Coach) Plan(ctx context.Context, target *puzzles.Cell, ceiling technique.Score) []Inference {
	p := c.position
	p.SetTarget(target)
	step, found := theRoutine().easiest(ctx, p.Position, ceiling)
	if !found {
		return nil
	}
	steps := []Inference{step}
	if isWanted(p.Position, step.Deduction) {
		return steps // This is the usual case, and it needs no snapshot.
	}

	start := p.Snapshot()
	defer p.Restore(start)
	for !isWanted(p.Position, step.Deduction) {
		p.Apply(step.Deduction)
		step, found = theRoutine().easiest(ctx, p.Position, ceiling)
		if !found {
			return nil
		}
		steps = append(steps, step)
	}
	steps = needed(steps, start)
	p.Restore(start)
	c.widen(ctx, steps)
	return steps
}

// needed keeps the last step, the steps that fixed its premises, those that fixed theirs, and so on.
func needed(steps []Inference, start *deduce.Known) []Inference {
	fixedBy := firstToFix(steps, start)
	isNeeded := make([]bool, len(steps))
	isNeeded[len(steps)-1] = true
	var kept []Inference
	for i, step := range slices.Backward(steps) {
		if !isNeeded[i] {
			continue
		}
		kept = append(kept, step)
		for _, premise := range step.Premises {
			if earlier, ok := fixedBy[premise]; ok && earlier < i {
				isNeeded[earlier] = true
			}
		}
	}
	slices.Reverse(kept)
	return kept
}

// firstToFix gives, for each variable that some steps fix, the index of the first that does.
// A step that places a digit also fixes all that digit's rivals.
func firstToFix(steps []Inference, start *deduce.Known) map[bilp.Var]int {
	fixedBy := map[bilp.Var]int{}
	note := func(step int, vars []bilp.Var) {
		for _, v := range vars {
			if _, noted := fixedBy[v]; !noted && start.IsOpen(v) {
				fixedBy[v] = step
			}
		}
	}
	for i, step := range steps {
		note(i, step.Zeros)
		for _, one := range step.Ones {
			for _, row := range start.Rows(one) {
				note(i, start.Vars(row))
			}
		}
	}
	return fixedBy
}

// widen makes the steps, and first lets each rule out all that it can where it now stands.
//
// Say that a dropped step had removed the 1 from r1c9, and a kept naked pair of 1 and 2
// came later in that row. The player still has that 1, and would wonder why the pair
// spares it. So the pair is found again, in the position that the kept steps leave.
func (c *Coach) widen(ctx context.Context, steps []Inference) {
	r := theRoutine()
	for i := range steps {
		// Only patterns can grow. A single places its digit, and a chain refutes what it supposes.
		for _, attempts := range [...][]attempt{r.patterns, r.expertPatterns} {
			for _, a := range attempts {
				if a.Score == steps[i].Score && len(steps[i].Ones) == 0 {
					steps[i] = a.widened(ctx, c.position.Position, steps[i], steps[i+1:])
				}
			}
		}
		c.Make(steps[i])
	}
}

// widened returns a finding of the attempt that is the same argument as a step but rules
// out more, or else the step itself. It must leave the later steps their own eliminations.
func (a attempt) widened(ctx context.Context, p *position.Position, step Inference, later []Inference) Inference {
	for finding := range a.Find(ctx, p) {
		isWider := len(finding.Zeros) > len(step.Zeros) && sets.IsSubset(step.Zeros, finding.Zeros)
		if !isWider || !slices.Equal(finding.Rows, step.Rows) {
			continue
		}
		isForestalled := func(next Inference) bool { return sets.Overlap(next.Zeros, finding.Zeros) }
		if again := a.infer(finding); again.Technique == step.Technique && !slices.ContainsFunc(later, isForestalled) {
			return again
		}
	}
	return step
}
