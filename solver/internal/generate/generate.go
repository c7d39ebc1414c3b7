// Package generate makes puzzles that have exactly one solution.
//
// It works backwards from a solution, by the method known as digging holes. One
// attempt has four stages:
//
//  1. Fill. Find a random solution, and write on it all that a puzzle could say:
//     a given in every cell, and more clues of each rule than are needed.
//  2. Dig. Remove givens for as long as the solution stays unique and the puzzle
//     does not get too hard.
//  3. Prune. Do the same to the other clues. Those that tile the grid, as a
//     killer's cages do, are joined in pairs and not dropped.
//  4. Judge. Keep the puzzle if it is as hard as wanted and needs each of its rules.
//
// Removing givens can only add solutions, so one that was needed at its turn stays
// needed, and one pass over them is enough. If the puzzle is not kept, the next
// attempt starts from a new solution.
//
// The package knows nothing of levels and techniques: it asks a [Grader]. It is
// bounded by work and never by time, so that a seed gives the same puzzle on
// every machine.
//
//	generate.go  the attempts, and the judging
//	plan.go      what the requested rules mean for each stage
//	fill.go      stage 1, with negative.go for rules such as non-consecutive
//	dig.go       stage 2, with symmetry.go for the pattern of the givens
//	prune.go     stage 3
//	needed.go    whether a puzzle needs each of its rules
//	disguise.go  a short cut for puzzles that are too rare to wait for
package generate

import (
	"context"
	"errors"
	"math/rand/v2"

	"oddoku/puzzles"
	"oddoku/solver/internal/oracle"
)

// Spec describes the puzzle to make.
type Spec struct {
	Blank     puzzles.Puzzle // an empty grid with boxes, and the rules of the whole grid
	Jigsaw    bool           // whether irregular regions are to replace the boxes
	ClueRules []puzzles.Rule // the rules that have clues, other than parity marks
	Marks     Marking
	Symmetry  Symmetry
	// LargestTile is the most cells under a clue that tiles the grid, such as a
	// cage, when it is first drawn.
	LargestTile int

	// Grader says how hard the puzzle is to be. If it is nil, any puzzle will do.
	Grader Grader
	// LowLimit says that even a puzzle which the engine solves without a guess
	// is often too hard for the Grader.
	LowLimit bool
	// RareTarget says that the Grader wants something that few puzzles have, such as one technique.
	RareTarget bool
}

// Marking says how many cells are marked even or odd.
type Marking int

// The markings.
const (
	NoMarks   Marking = iota
	SomeMarks         // about a quarter of the cells, which then have no given
	AllMarks
)

// Grader knows how hard the puzzle is to be. It is asked only about puzzles with one solution.
type Grader interface {
	// WithinLimit reports whether p is not too hard.
	WithinLimit(ctx context.Context, p puzzles.Puzzle) (bool, error)
	// Judge compares a finished puzzle with what is wanted.
	Judge(ctx context.Context, p puzzles.Puzzle, solution puzzles.Grid[puzzles.Digit]) (Verdict, error)
}

// Verdict says how a puzzle with one solution compares with what is wanted.
type Verdict int

// The verdicts.
const (
	TooHard Verdict = iota
	TooEasy         // its clues say too much: it is below the level, or can do without a rule
	Wanted
)

// The errors of a search that ran out of patience, by the furthest that any attempt got.
var (
	ErrNoPlace    = errors.New("found no grid with a place for a clue of each rule")
	ErrDifficulty = errors.New("found no puzzle of the wanted difficulty")
	ErrIdleRule   = errors.New("found no puzzle that needs every rule")
)

// generator is the state of one call of [Puzzle].
type generator struct {
	Spec
	plan   plan
	size   int
	oracle *oracle.Oracle
	random *rand.Rand

	solution puzzles.Grid[puzzles.Digit] // of the current attempt
	orbits   []orbit                     // in the order in which their givens are tried
	scarce   map[puzzles.Rule]bool       // the rules for which some attempt found no place

	effort  int   // the work done so far, in the units of plan.patience
	failure error // what to report if the patience ends now
}

func newGenerator(o *oracle.Oracle, spec Spec, random *rand.Rand) *generator {
	return &generator{
		Spec:    spec,
		plan:    planFor(spec),
		size:    spec.Blank.Size(),
		oracle:  o,
		random:  random,
		orbits:  spec.Symmetry.orbits(spec.Blank),
		scarce:  map[puzzles.Rule]bool{},
		failure: ErrNoPlace,
	}
}

// Puzzle makes attempts until one meets the spec, or its patience ends. The puzzle
// that it returns is the last one that the Grader was asked to judge.
func Puzzle(ctx context.Context, o *oracle.Oracle, spec Spec, random *rand.Rand) (puzzles.Puzzle, error) {
	g := newGenerator(o, spec, random)
	for g.effort < g.plan.patience {
		p, verdict, err := g.attempt(ctx)
		if err != nil {
			return puzzles.Puzzle{}, err
		}
		if verdict == Wanted {
			return p, nil
		}
	}
	return puzzles.Puzzle{}, g.failure
}

// attempt goes through the four stages once. An attempt that comes to no puzzle counts as TooHard.
func (g *generator) attempt(ctx context.Context) (p puzzles.Puzzle, verdict Verdict, err error) {
	full, filled, err := g.fill(ctx)
	if err != nil || !filled {
		return p, TooHard, err
	}
	if errors.Is(g.failure, ErrNoPlace) {
		g.failure = ErrDifficulty
	}
	// Marked cells have no givens, so even the full puzzle may have several solutions.
	ok, err := g.acceptable(ctx, full, uniqueAndWithinLimit)
	if err != nil || !ok {
		return p, TooHard, err
	}
	for _, need := range g.plan.passes {
		p, err = g.dig(ctx, full, need)
		if err == nil {
			p, err = g.dropClues(ctx, p, need)
		}
		if err == nil {
			verdict, err = g.judge(ctx, p)
		}
		if err != nil {
			return p, TooHard, err
		}
		if verdict != TooHard {
			break
		}
	}
	for _, rule := range g.plan.joined {
		if err == nil && verdict == TooEasy {
			p, verdict, err = g.joinTiles(ctx, p, rule)
		}
	}
	return p, verdict, err
}

// judge compares a puzzle that has one solution with the spec.
func (g *generator) judge(ctx context.Context, p puzzles.Puzzle) (Verdict, error) {
	if g.Grader != nil {
		verdict, err := g.Grader.Judge(ctx, p, g.solution)
		if err != nil || verdict != Wanted {
			return verdict, err
		}
	}
	g.failure = ErrIdleRule
	needed, err := g.needsEveryRule(ctx, p)
	if err != nil || !needed {
		return TooEasy, err
	}
	return Wanted, nil
}
