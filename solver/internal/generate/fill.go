package generate

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/oracle"
	"oddoku/solver/internal/search"
	"oddoku/solver/internal/shapes"
)

// The conflicts allowed for finding a random solution.
const (
	fillBudget    = 50_000 // of an empty grid
	plantedBudget = 5_000  // around planted clues, which may be easier to meet elsewhere
	refillBudget  = 500    // of a partly filled grid with new regions
)

// layoutTrials is how many trials take about as long as scattering the clues.
const layoutTrials = 10

// fill starts an attempt. It returns a puzzle with its regions, clues and marks,
// and a given in every cell that may have one. It returns false if some rule
// found no place.
func (g *generator) fill(ctx context.Context) (p puzzles.Puzzle, ok bool, err error) {
	p = g.Blank.Clone()
	if g.Jigsaw {
		p.Regions = shapes.Regions(p)
	}
	layout := shapes.NewLayout(p, g.random)
	for _, rule := range g.plan.scattered {
		if g.scarce[rule] {
			layout.Plant(rule)
		}
	}
	if len(g.plan.scattered) > 0 {
		g.effort += layoutTrials * g.plan.trialCost
	}

	g.solution, ok, err = g.solveAround(ctx, p, layout.Clues)
	if err != nil || !ok {
		return p, false, err
	}
	p.Givens = g.solution.Clone()

	layout.Cover(g.plan.exemptions.by, g.solution)
	layout.Fit(g.plan.scattered, p, g.solution)
	p.SetClues(layout.Clues)
	lacking := lackingIn(p, g.plan.scattered)
	for _, rule := range lacking {
		g.scarce[rule] = true
	}
	// An edge that needs an exemption may have had no room for its clue.
	if len(lacking) > 0 || len(g.plan.scattered) > 0 && !g.keepsSolution(p) {
		return p, false, nil
	}
	// Tiles cannot fail to find a place, so they wait until the rest has.
	for _, rule := range g.plan.tiled {
		layout.Tile(rule, g.solution, g.LargestTile)
	}
	p.SetClues(layout.Clues)

	shuffle(g.orbits, g.random) // This chooses the cells to mark,
	g.markParities(p)
	shuffle(g.orbits, g.random) // and this the order of digging.
	return p, true, nil
}

// solveAround returns a random solution of an empty grid that meets some planted
// clues. For a jigsaw it also changes the regions of p, in place.
func (g *generator) solveAround(
	ctx context.Context, p puzzles.Puzzle, planted []puzzles.Clue,
) (solution puzzles.Grid[puzzles.Digit], ok bool, err error) {
	p.SetClues(planted)
	p.Rules &^= g.plan.exemptions.from
	budget := fillBudget
	if len(planted) > 0 {
		budget = plantedBudget
	}
	solution, ok, err = randomSolution(ctx, g.oracle, p, budget, g.random)
	switch {
	case err != nil:
	case !ok && len(planted) == 0: // Another attempt would ask the same again.
		const message = "found no %d×%[1]d grid that satisfies %s: drop a rule, or try another size"
		err = fmt.Errorf(message, g.size, g.Blank.Rules)
	case ok && g.Jigsaw:
		solution, err = g.reshapeRegions(ctx, p, solution)
	}
	return solution, ok, err
}

// randomSolution returns a random solution of p, or false if it finds none within the budget.
func randomSolution(
	ctx context.Context, o *oracle.Oracle, p puzzles.Puzzle, budget int, random *rand.Rand,
) (solution puzzles.Grid[puzzles.Digit], ok bool, err error) {
	solutions, err := o.Solutions(ctx, p, search.Query{Limit: 1, Budget: budget, Shuffle: random})
	if len(solutions) == 0 {
		return solution, false, oracle.IgnoreBudget(err)
	}
	return solutions[0], true, nil
}

// reshapeRegions makes the regions of p irregular, and returns a solution for the new ones.
//
// Regions that are drawn at random often have no solution, or one that is very
// hard to find. So the regions change only by trades that keep the solution at
// hand. Those soon run out, so after each round most digits are placed afresh,
// which allows new trades.
func (g *generator) reshapeRegions(
	ctx context.Context, p puzzles.Puzzle, solution puzzles.Grid[puzzles.Digit],
) (puzzles.Grid[puzzles.Digit], error) {
	const (
		rounds        = 12
		tradesPerCell = 4 // that are tried in a round
		freedDigits   = 7
	)
	for range rounds {
		g.effort += g.plan.trialCost
		shapes.Trade(p.Regions, solution, tradesPerCell*g.size*g.size, g.random)

		var freed puzzles.Digits
		for _, i := range g.random.Perm(g.size)[:min(g.size, freedDigits)] {
			freed |= puzzles.DigitsOf(puzzles.Digit(i + 1))
		}
		partial := p.Clone()
		for c, digit := range solution.All() {
			if !freed.Has(digit) {
				partial.Givens.Set(c, digit)
			}
		}
		fresh, ok, err := randomSolution(ctx, g.oracle, partial, refillBudget, g.random)
		if err != nil {
			return solution, err
		}
		if ok {
			solution = fresh
		}
	}
	return solution, nil
}

// lackingIn returns those of the rules of which p has no clue.
func lackingIn(p puzzles.Puzzle, rules []puzzles.Rule) []puzzles.Rule {
	inUse := p.InUse()
	var lacking []puzzles.Rule
	for _, rule := range rules {
		if !slices.Contains(inUse, rule) {
			lacking = append(lacking, rule)
		}
	}
	return lacking
}

// markParities marks the cells of the first orbits even or odd.
func (g *generator) markParities(p puzzles.Puzzle) {
	for _, cells := range g.orbits[:g.orbitsToMark()] {
		for _, c := range cells {
			p.Marks.Set(c, g.solution.At(c).Parity())
			if g.Marks == SomeMarks {
				p.Givens.Set(c, 0)
			}
		}
	}
}

func (g *generator) orbitsToMark() int {
	const leastPercent, mostPercent = 20, 32
	switch g.Marks {
	case AllMarks:
		return len(g.orbits)
	case SomeMarks:
		percent := leastPercent + g.random.IntN(mostPercent-leastPercent+1)
		if len(g.plan.joined) > 0 {
			// A covered grid leaves little for marks to settle, and they will not be pruned.
			percent /= 3
		}
		return max(1, len(g.orbits)*percent/100)
	default:
		return 0
	}
}

func shuffle[T any](list []T, random *rand.Rand) {
	random.Shuffle(len(list), func(i, j int) { list[i], list[j] = list[j], list[i] })
}
