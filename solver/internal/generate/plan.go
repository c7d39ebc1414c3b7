package generate

import (
	"oddoku/puzzles"
	"oddoku/solver/internal/shapes"
)

// Work is counted in trials. A trial is one test of whether a clue can go, on a
// 9×9 grid with only givens and marks.
const (
	usualPatience = 60_000            // the trials allowed for one puzzle
	rarePatience  = 5 * usualPatience // the same, for Spec.RareTarget

	usualSize     = 9
	largeGridCost = 8  // how many times longer a trial takes on a larger grid
	cluesCost     = 10 // and on a grid with other clues, whose model is often built again
)

// plan holds the decisions that follow from a spec, so that the stages need not
// ask which rules they are working for.
type plan struct {
	// The clues of a rule are laid in one of two ways.
	scattered []puzzles.Rule // here and there, like dots and lines
	tiled     []puzzles.Rule // side by side over the whole grid, like cages

	// And they are pruned in one of two ways.
	dropped []puzzles.Rule // one clue at a time
	joined  []puzzles.Rule // two tiles into one, which keeps the grid covered

	exemptions exemptions

	// passes lists what the digging must preserve. Each later pass starts again
	// from the full grid, and is made only if the one before came out too hard.
	passes []requirement

	trialCost int // roughly how many trials one test of this puzzle is worth
	patience  int
}

// planFor decides how clues are laid and pruned, how to dig, and how long to keep trying.
func planFor(spec Spec) plan {
	p := plan{trialCost: 1, patience: usualPatience}
	for _, rule := range spec.ClueRules {
		if shapes.Tiles(rule) {
			p.tiled = append(p.tiled, rule)
		} else {
			p.scattered = append(p.scattered, rule)
		}
	}
	// Tiles that are the only clues keep the grid covered, as in a plain killer.
	// Among scattered clues they are dropped like the rest.
	if len(p.scattered) == 0 {
		p.joined = p.tiled
	} else {
		p.dropped = spec.ClueRules
	}
	p.exemptions = exemptionsOf(spec.Blank, p.scattered)

	// Grading costs far more than counting solutions, so the usual way is to dig
	// without it first, and to dig again with it only if that went too far.
	switch {
	case len(p.scattered) > 0: // With such clues it nearly always goes too far.
		p.passes = []requirement{uniqueAndWithinLimit}
	case spec.RareTarget && len(p.tiled) == 0: // A new grid is the cheaper way to another chance.
		p.passes = []requirement{unique}
	default:
		p.passes = []requirement{unique, uniqueAndWithinLimit}
	}

	if spec.Blank.Size() > usualSize {
		p.trialCost *= largeGridCost
	}
	if len(spec.ClueRules) > 0 {
		p.trialCost *= cluesCost
	}
	if spec.RareTarget {
		p.patience = rarePatience
	}
	return p
}
