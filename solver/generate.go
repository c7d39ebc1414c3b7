package solver

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/oracle"
	"oddoku/solver/internal/search"
)

// Generation is bounded by work and never by time, so that a seed gives the same
// puzzle on every machine.
const (
	// digBudget is the conflicts allowed for proving that a clue can go. A puzzle
	// that needs more is beyond people too.
	digBudget = 300
	// patience is the trials of a clue allowed in all, on a 9×9 grid with only givens and marks.
	patience = 60_000
)

// Generate makes a puzzle with exactly one solution, which would have several
// without any one of its added rules. If the request names a level, that is
// what [Solver.Grade] says of the puzzle. A request that cannot be met is an error.
func (s *Solver) Generate(ctx context.Context, r Request) (puzzles.Puzzle, error) {
	p, _, err := s.generate(ctx, r)
	return p, err
}

// generate also returns the game at the technique that the request names, if any.
func (s *Solver) generate(ctx context.Context, r Request) (p puzzles.Puzzle, moment puzzles.Game, err error) {
	w := s.borrow()
	defer s.giveBack(w)
	g := &generator{Request: r, oracle: w.oracle, scarce: map[puzzles.Rule]bool{}, random: rand.New(rand.NewPCG(r.Seed, 0))}
	g.blank, err = r.blank()
	if err != nil {
		return p, moment, err
	}
	g.drill, err = r.drill()
	if err != nil {
		return p, moment, err
	}
	p, err = g.disguise(ctx)
	if err == nil && p.Size() == 0 {
		p, err = g.search(ctx)
	}
	if err != nil {
		return puzzles.Puzzle{}, moment, err
	}
	p.Title = r.title(p)
	if r.Technique != "" {
		p.Title = fmt.Sprintf("%s: %s", g.drill.Technique, p.Title)
		g.moment.Puzzle = p
	}
	return p, g.moment, nil
}

// search makes attempts until one meets the request, or its patience ends.
func (g *generator) search(ctx context.Context) (puzzles.Puzzle, error) {
	g.orbits = g.Symmetry.orbits(g.blank)
	g.excused, g.excusing = g.excuses()
	most := patience
	if g.Technique != "" {
		most *= drillPatience
	}
	for g.effort < most {
		if p, ok, err := g.attempt(ctx); ok || err != nil {
			return p, err
		}
	}
	var none puzzles.Puzzle
	switch {
	case !g.filled:
		return none, fmt.Errorf("found no %d×%[1]d grid with a place for each of these rules: drop a rule, or try a larger size", g.Size)
	case g.Technique != "" && !g.levelMet:
		return none, fmt.Errorf("found no %d×%[1]d puzzle with %s: try another seed, or leave the size, rules, level and symmetry open", g.Size, g.drill.Technique)
	case g.Level != "" && !g.levelMet:
		return none, fmt.Errorf("found no %s %d×%[2]d puzzle with these rules: try another level or a larger size", g.Level, g.Size)
	default:
		return none, fmt.Errorf("found no %d×%[1]d puzzle that needs every one of these rules: try fewer rules or a larger size", g.Size)
	}
}

type generator struct {
	Request
	oracle   *oracle.Oracle
	blank    puzzles.Puzzle
	drill    Drill            // of the technique, if one is named
	moment   puzzles.Game     // at which that is the next step
	orbits   [][]puzzles.Cell // in the order in which their givens are tried
	excused  puzzles.Rules    // see excuses
	excusing []puzzles.Rule
	random   *rand.Rand
	solution puzzles.Grid[puzzles.Digit] // of this attempt
	scarce   map[puzzles.Rule]bool       // an attempt found no place where they hold
	effort   int                         // against patience
	filled   bool                        // some attempt had clues of every rule
	levelMet bool                        // by some attempt
}

// attempt fills a grid, and removes its givens and then its clues for as long as it stays a puzzle.
func (g *generator) attempt(ctx context.Context) (p puzzles.Puzzle, ok bool, err error) {
	full, err := g.fill(ctx)
	if err != nil || full.Size() == 0 {
		return p, false, err
	}
	g.filled = true
	ok, err = g.acceptable(ctx, full, g.limit())
	if !ok {
		return p, false, err // the marked cells alone leave it open
	}
	// Grading costs far more than counting, so first dig without it, and dig
	// again with it only if that goes too far.
	result := tooHard
	limits := []Level{"", g.limit()}
	if g.clues != "" {
		limits = limits[1:] // with such clues it nearly always does
	} else if g.Technique != "" && !g.Killer {
		limits = limits[:1] // a new grid is the cheaper way to another chance
	}
	for _, limit := range limits {
		if err == nil && result == tooHard {
			p, err = g.dig(ctx, full, limit)
			if err == nil {
				result, err = g.judge(ctx, p)
			}
		}
	}
	if err == nil && result == tooTight && g.Killer && g.clues == "" {
		return g.joinCages(ctx, p)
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
	if g.Technique != "" {
		if result, err := g.judgeTechnique(ctx, p); err != nil || result != wanted {
			return result, err
		}
	}
	if g.limit() != "" {
		grade, err := gradeUpTo(ctx, g.oracle, p, g.limit())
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
// level requested, one with cages or other clues, or a large grid, still needs one to stay human.
func (g *generator) limit() Level {
	if g.Level == "" && g.Technique != "" {
		return g.drill.limit()
	}
	if g.Level == "" && (g.hasClues() || g.Size > 9) {
		return Medium
	}
	return g.Level
}

func (g *generator) dig(ctx context.Context, full puzzles.Puzzle, limit Level) (puzzles.Puzzle, error) {
	p := full.Clone()
	orbits := slices.DeleteFunc(slices.Clone(g.orbits), func(orbit []puzzles.Cell) bool { return p.Givens.At(orbit[0]) == 0 })
	// Most givens can go, so they go in batches, which halve where one must stay.
	for batch := max(1, len(orbits)/3); len(orbits) > 0; {
		batch = min(batch, len(orbits))
		fewer := p
		fewer.Givens = p.Givens.Clone()
		for _, c := range slices.Concat(orbits[:batch]...) {
			fewer.Givens.Set(c, 0)
		}
		ok, err := g.acceptable(ctx, fewer, limit)
		switch {
		case err != nil:
			return p, err
		case ok:
			p, orbits = fewer, orbits[batch:]
		case batch == 1:
			orbits = orbits[1:]
		default:
			batch /= 2
		}
	}
	return g.prune(ctx, p, limit)
}

// acceptable reports whether p has one solution, and is within the limit if there is one.
func (g *generator) acceptable(ctx context.Context, p puzzles.Puzzle, limit Level) (bool, error) {
	g.effort += g.trialCost()
	outcome, err := g.oracle.Search(ctx, p, search.Query{Limit: 2, Budget: digBudget})
	if errors.Is(err, search.ErrBudget) {
		return false, nil
	}
	if err != nil || outcome.Count != 1 {
		return false, err
	}
	// What propagation alone solves is often medium but seldom more, and judge grades the result anyway.
	if limit == "" || limit != Easy && outcome.Decisions == 0 && !g.hasClues() {
		return true, nil
	}
	grade, err := gradeUpTo(ctx, g.oracle, p, limit)
	return err == nil && grade.Hardest != Reveal, err
}

// trialCost is roughly the time of one trial, against that of a plain 9×9 grid.
func (g *generator) trialCost() int {
	cost := 1
	if g.Size > 9 {
		cost = 8
	}
	if g.hasClues() {
		cost *= 10
	}
	return cost
}
