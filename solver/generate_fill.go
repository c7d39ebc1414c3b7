package solver

import (
	"context"
	"fmt"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/oracle"
	"oddoku/solver/internal/search"
	"oddoku/solver/internal/shapes"
)

const (
	fillBudget   = 50_000 // conflicts for filling an empty grid
	refillBudget = 500    // and for filling it again in new regions
	jigsawRounds = 12
	layoutTrials = 10 // that take about as long as laying out clues
)

// fill returns a new puzzle with its regions, clues and marks, and a given in
// every cell that may have one. It is the zero Puzzle if some rule found no place.
func (g *generator) fill(ctx context.Context) (puzzles.Puzzle, error) {
	p := g.blank.Clone()
	if g.Jigsaw {
		p.Regions = shapes.Regions(p)
	}
	layout := shapes.NewLayout(p, g.random)
	rules := g.added()
	for _, rule := range rules {
		if g.scarce[rule] {
			layout.Plant(rule)
		}
	}
	p.SetClues(layout.Clues)
	p.Rules &^= g.excused
	planted := len(layout.Clues) > 0
	budget := fillBudget
	if planted {
		budget /= 10 // other places may be easier
	}
	solution, err := g.anySolution(ctx, p, budget)
	switch {
	case err == nil && solution.Size() == 0 && !planted:
		err = fmt.Errorf("found no %d×%[1]d grid that satisfies %s: drop a rule, or try another size", g.Size, g.Rules)
	case err == nil && solution.Size() != 0 && g.Jigsaw:
		solution, err = g.reshape(ctx, p, solution)
	}
	if len(rules) > 0 {
		g.effort += layoutTrials * g.trialCost()
	}
	if err != nil || solution.Size() == 0 {
		return puzzles.Puzzle{}, err
	}
	g.solution, p.Givens = solution, solution.Clone()
	p.Rules |= g.excused
	layout.Cover(g.excusing, solution)
	layout.Fit(rules, p, solution)
	p.SetClues(layout.Clues)
	if !g.hasEach(rules, p) || len(rules) > 0 && !g.solves(p) {
		return puzzles.Puzzle{}, nil
	}
	if g.Killer {
		p.Cages = shapes.Cages(solution, g.largestCage(), g.random)
	}
	g.shuffleOrbits()
	g.mark(p)
	g.shuffleOrbits()
	return p, nil
}

// excuses returns the negative rules that forbid an added rule's clue wherever it
// is not shown, and those added rules. Any grid meets them once all such clues are shown.
func (g *generator) excuses() (negatives puzzles.Rules, by []puzzles.Rule) {
	a, b := puzzles.Cell{}, puzzles.Cell{Col: 1}
	for _, rule := range g.added() {
		if rule.Shape() != puzzles.OnEdge {
			continue
		}
		for negative := range g.Rules.All() {
			p := g.blank
			p.Rules = negative
			if forbids(p, rule.At(g.Size, a, b)) {
				negatives |= negative
				by = append(by, rule)
			}
		}
	}
	return negatives, by
}

// forbids reports whether p's rules allow on an edge no two digits that the clue would.
func forbids(p puzzles.Puzzle, c puzzles.Clue) bool {
	if _, err := c.WithLabel("", p.Size()); err != nil {
		c = c.Variants(p.Size())[0] // it has no usual number
	}
	meanings := p.Meanings()
	p.Rules = 0
	p.Clues = []puzzles.Clue{c}
	meanings = append(meanings, p.Meanings()...)
	for digit := range puzzles.AllDigits(p.Size()).All() {
		candidates := puzzles.NewGrid[puzzles.Digits](p.Size())
		for cell := range p.Cells() {
			candidates.Set(cell, puzzles.AllDigits(p.Size()))
		}
		candidates.Set(c.Cells[0], puzzles.DigitsOf(digit))
		if !slices.ContainsFunc(meanings, func(m puzzles.Meaning) bool { return !m.Narrow(candidates) }) {
			return false
		}
	}
	return true
}

// hasEach reports whether p has a clue of each rule, and notes those that it lacks.
func (g *generator) hasEach(rules []puzzles.Rule, p puzzles.Puzzle) bool {
	inUse := p.InUse()
	all := true
	for _, rule := range rules {
		if !slices.Contains(inUse, rule) {
			g.scarce[rule], all = true, false
		}
	}
	return all
}

// anySolution returns a random solution, or the zero Grid if it finds none.
func (g *generator) anySolution(ctx context.Context, p puzzles.Puzzle, budget int) (puzzles.Grid[puzzles.Digit], error) {
	solutions, err := g.oracle.Solutions(ctx, p, search.Query{Limit: 1, Budget: budget, Shuffle: g.random})
	if len(solutions) == 0 {
		return puzzles.Grid[puzzles.Digit]{}, oracle.IgnoreBudget(err)
	}
	return solutions[0], nil
}

// reshape changes the regions of p, and returns a solution for the new ones.
// Regions drawn at random often have none, or one that is very hard to find. So
// they change only in ways that keep the solution at hand, and between rounds
// some of its digits are placed afresh, which opens new ways.
func (g *generator) reshape(ctx context.Context, p puzzles.Puzzle, solution puzzles.Grid[puzzles.Digit]) (puzzles.Grid[puzzles.Digit], error) {
	const freedDigits = 7
	for range jigsawRounds {
		g.effort += g.trialCost()
		shapes.Trade(p.Regions, solution, 4*g.Size*g.Size, g.random)
		var freed puzzles.Digits
		for _, i := range g.random.Perm(g.Size)[:min(g.Size, freedDigits)] {
			freed |= puzzles.DigitsOf(puzzles.Digit(i + 1))
		}
		partial := p.Clone()
		for c, digit := range solution.All() {
			if !freed.Has(digit) {
				partial.Givens.Set(c, digit)
			}
		}
		fresh, err := g.anySolution(ctx, partial, refillBudget)
		if err != nil {
			return solution, err
		}
		if fresh.Size() != 0 {
			solution = fresh
		}
	}
	return solution, nil
}

func (g *generator) largestCage() int {
	switch {
	case g.Level == Easy || g.Size <= 5:
		return 3
	case g.Level == Hard || g.Level == Expert:
		return 5
	default:
		return 4
	}
}

// mark marks all cells, or else about a quarter of them, which then have no given.
func (g *generator) mark(p puzzles.Puzzle) {
	count := 0
	switch g.Marks {
	case AllMarks:
		count = len(g.orbits)
	case SomeMarks:
		percent := 20 + g.random.IntN(13)
		if g.Killer && g.clues == "" {
			percent /= 3 // cages leave little for marks to settle, and these are not pruned
		}
		count = max(1, len(g.orbits)*percent/100)
	}
	for _, orbit := range g.orbits[:count] {
		for _, c := range orbit {
			p.Marks.Set(c, p.Givens.At(c).Parity())
			if g.Marks == SomeMarks {
				p.Givens.Set(c, 0)
			}
		}
	}
}

func (g *generator) shuffleOrbits() {
	g.random.Shuffle(len(g.orbits), func(i, j int) { g.orbits[i], g.orbits[j] = g.orbits[j], g.orbits[i] })
}
