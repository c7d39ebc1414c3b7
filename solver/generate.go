package solver

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"

	"oddoku/puzzles"
	"oddoku/solver/internal/search"
	"oddoku/solver/internal/shapes"
)

// Generation is bounded by work and never by time, so that a seed gives the same
// puzzle on every machine.
const (
	// digBudget is the conflicts allowed for proving that a clue can go. A puzzle
	// that needs more is beyond people too.
	digBudget = 300
	// patience is the trials of a clue allowed in all, on a 9×9 grid without cages.
	patience = 60_000
)

// Generate makes a puzzle with exactly one solution, which would have several
// without any one of its added rules. If the request names a level, that is
// what [Solver.Grade] says of the puzzle. A request that cannot be met is an error.
func (s *Solver) Generate(ctx context.Context, r Request) (puzzles.Puzzle, error) {
	blank, err := r.blank()
	if err != nil {
		return puzzles.Puzzle{}, err
	}
	g := &generator{
		Request: r, w: s.borrow(), blank: blank,
		orbits: r.Symmetry.orbits(blank), random: rand.New(rand.NewPCG(r.Seed, 0)),
	}
	defer s.giveBack(g.w)
	for g.effort < patience {
		p, ok, err := g.attempt(ctx)
		if err != nil {
			return puzzles.Puzzle{}, err
		}
		if ok {
			p.Title = r.title(p)
			return p, nil
		}
	}
	if r.Level != "" && !g.levelMet {
		return puzzles.Puzzle{}, fmt.Errorf("found no %s %d×%[2]d puzzle with these rules: try another level or a larger size", r.Level, r.Size)
	}
	return puzzles.Puzzle{}, fmt.Errorf("found no %d×%[1]d puzzle that needs every one of these rules: try fewer rules or a larger size", r.Size)
}

type generator struct {
	Request
	w        *workspace
	blank    puzzles.Puzzle
	orbits   [][]puzzles.Cell // in the order in which their givens are tried
	random   *rand.Rand
	effort   int  // against patience
	levelMet bool // by some attempt
}

// attempt fills a grid, and removes its givens for as long as it stays a puzzle.
func (g *generator) attempt(ctx context.Context) (p puzzles.Puzzle, ok bool, err error) {
	full, err := g.fill(ctx)
	if err != nil {
		return p, false, err
	}
	if ok, err = g.acceptable(ctx, full, g.limit()); !ok {
		return p, false, err // the marked cells alone leave it open
	}
	// Grading costs far more than counting, so first dig without it, and dig
	// again with it only if that goes too far.
	result := tooHard
	for _, limit := range []Level{"", g.limit()} {
		if err == nil && result == tooHard {
			if p, err = g.dig(ctx, full, limit); err == nil {
				result, err = g.judge(ctx, p)
			}
		}
	}
	if err == nil && result == tooTight && g.Killer {
		return g.joinCages(ctx, p, full)
	}
	return p, err == nil && result == wanted, err
}

// fit is how a puzzle with one solution compares with the request.
type fit uint8

const (
	tooHard  fit = iota
	tooTight     // its clues leave it too easy, or leave a rule idle
	wanted
)

func (g *generator) judge(ctx context.Context, p puzzles.Puzzle) (fit, error) {
	if g.limit() != "" {
		grade, err := g.w.grade(ctx, p, g.limit())
		if err != nil || grade.Hardest == Reveal {
			return tooHard, err
		}
		if g.Level != "" && grade.Level != g.Level {
			return tooTight, nil
		}
	}
	g.levelMet = true
	if needed, err := g.needsEveryRule(ctx, p); !needed {
		return tooTight, err
	}
	return wanted, nil
}

// limit is the hardest level allowed, or "" if hints need not be asked. With no
// level requested, a killer or a large grid still needs one to stay human.
func (g *generator) limit() Level {
	if g.Level == "" && (g.Killer || g.Size > 9) {
		return Medium
	}
	return g.Level
}

func (g *generator) dig(ctx context.Context, full puzzles.Puzzle, limit Level) (puzzles.Puzzle, error) {
	p := full.Clone()
	for _, orbit := range g.orbits {
		if p.Givens.At(orbit[0]) == 0 {
			continue
		}
		for _, c := range orbit {
			p.Givens.Set(c, 0)
		}
		ok, err := g.acceptable(ctx, p, limit)
		if err != nil {
			return p, err
		}
		if !ok {
			for _, c := range orbit {
				p.Givens.Set(c, full.Givens.At(c))
			}
		}
	}
	return p, nil
}

// joinCages goes on where no given is left to remove: two cages made one are a clue less.
func (g *generator) joinCages(ctx context.Context, p, full puzzles.Puzzle) (puzzles.Puzzle, bool, error) {
	solutions, err := g.w.solutions(ctx, full, search.Query{Limit: 1})
	for tries := 2 * len(p.Cages); err == nil && tries > 0; tries-- {
		joined := p
		cages, ok := shapes.Join(p.Cages, solutions[0], g.largestCage()+1, g.random)
		if joined.Cages = cages; ok {
			ok, err = g.acceptable(ctx, joined, "")
		}
		result := tooHard
		if ok {
			result, err = g.judge(ctx, joined)
		}
		if result == wanted {
			return joined, true, nil
		}
		if result == tooTight {
			p = joined
		}
	}
	return p, false, err
}

// acceptable reports whether p has one solution, and is within the limit if there is one.
func (g *generator) acceptable(ctx context.Context, p puzzles.Puzzle, limit Level) (bool, error) {
	g.effort += g.trialCost()
	outcome, err := g.w.search(ctx, p, search.Query{Limit: 2, Budget: digBudget})
	if errors.Is(err, search.ErrBudget) {
		return false, nil
	}
	if err != nil || outcome.Count != 1 {
		return false, err
	}
	// What propagation alone solves is often medium but seldom more, and judge grades the result anyway.
	if limit == "" || limit != Easy && outcome.Decisions == 0 && !g.Killer {
		return true, nil
	}
	grade, err := g.w.grade(ctx, p, limit)
	return err == nil && grade.Hardest != Reveal, err
}

// trialCost is roughly the time of one trial, against that of a plain 9×9 grid.
func (g *generator) trialCost() int {
	cost := 1
	if g.Size > 9 {
		cost = 8
	}
	if g.Killer {
		cost *= 10
	}
	return cost
}

// needsEveryRule reports whether p has several solutions without each added rule.
func (g *generator) needsEveryRule(ctx context.Context, p puzzles.Puzzle) (bool, error) {
	var weaker []puzzles.Puzzle
	drop := func(applies bool, change func(*puzzles.Puzzle)) {
		if applies {
			weaker = append(weaker, p)
			change(&weaker[len(weaker)-1])
		}
	}
	drop(g.Marks != NoMarks, func(q *puzzles.Puzzle) { q.Marks = puzzles.NewGrid[puzzles.Parity](g.Size) })
	drop(g.Killer, func(q *puzzles.Puzzle) { q.Cages = nil })
	drop(g.Jigsaw, func(q *puzzles.Puzzle) {
		q.Regions = puzzles.NewGrid[puzzles.Region](g.Size)
		for c := range q.Cells() {
			q.Regions.Set(c, puzzles.Region(c.Row+1)) // regions that are the rows add nothing
		}
	})
	for rule := range g.Rules.All() {
		drop(true, func(q *puzzles.Puzzle) { q.Rules &^= rule })
	}
	for _, q := range weaker {
		outcome, err := g.w.search(ctx, q, search.Query{Limit: 2, Budget: fillBudget})
		if outcome.Count < 2 {
			return false, unlessBudget(err)
		}
	}
	return true, nil
}

func unlessBudget(err error) error {
	if errors.Is(err, search.ErrBudget) {
		return nil
	}
	return err
}
