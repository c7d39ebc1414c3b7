package solver

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"

	"oddoku/puzzles"
	"oddoku/solver/internal/generate"
	"oddoku/solver/internal/oracle"
)

// Generate makes a puzzle with exactly one solution, which would have several
// without any one of its added rules. If the request names a level, that is
// what [Solver.Grade] says of the puzzle. A request that cannot be met is an error.
func (s *Solver) Generate(ctx context.Context, r Request) (puzzles.Puzzle, error) {
	p, _, err := s.generate(ctx, r)
	return p, err
}

// generate makes a puzzle. If the request names a technique, it also returns the
// game at the moment when that technique is the next step.
func (s *Solver) generate(ctx context.Context, r Request) (puzzles.Puzzle, puzzles.Game, error) {
	w := s.borrow()
	defer s.giveBack(w)
	o, err := newOrder(w.oracle, r)
	if err != nil {
		return puzzles.Puzzle{}, puzzles.Game{}, err
	}
	p, err := o.fulfil(ctx)
	if err != nil {
		return puzzles.Puzzle{}, puzzles.Game{}, err
	}
	p.Title = r.title(p)
	if r.Technique != "" {
		p.Title = fmt.Sprintf("%s: %s", o.drill.Technique, p.Title)
		o.moment.Puzzle = p
	}
	return p, o.moment, nil
}

// An order is a request that has been checked and is being met. It is the
// generator's [generate.Grader], since levels and techniques are known only here.
type order struct {
	request Request
	blank   puzzles.Puzzle
	drill   Drill // of the request's technique, if it names one
	oracle  *oracle.Oracle

	moment puzzles.Game // of the last puzzle that had the technique
}

func newOrder(o *oracle.Oracle, r Request) (*order, error) {
	blank, err := r.startingGrid()
	if err != nil {
		return nil, err
	}
	drill, err := r.drill()
	if err != nil {
		return nil, err
	}
	return &order{request: r, blank: blank, drill: drill, oracle: o}, nil
}

func (o *order) fulfil(ctx context.Context) (puzzles.Puzzle, error) {
	random := rand.New(rand.NewPCG(o.request.Seed, 0))
	p, ok, err := o.fromSpecimen(ctx, random)
	if err != nil || ok {
		return p, err
	}
	p, err = generate.Puzzle(ctx, o.oracle, o.spec(), random)
	return p, o.advise(err)
}

// fromSpecimen disguises a puzzle that is kept for a rare technique. It returns
// false if none is kept, or if the request asks for more than the drill's own does.
func (o *order) fromSpecimen(ctx context.Context, random *rand.Rand) (puzzles.Puzzle, bool, error) {
	r := o.request
	usual := o.drill.Request()
	usual.Seed = r.Seed
	usual.Technique = r.Technique // The request may spell it in another way.
	if r.Technique == "" || r != usual {
		return puzzles.Puzzle{}, false, nil
	}
	kept, err := specimens(o.drill.Technique)
	if err != nil || len(kept) == 0 {
		return puzzles.Puzzle{}, false, err
	}
	hasTechnique := func(p puzzles.Puzzle, solution puzzles.Grid[puzzles.Digit]) bool {
		return o.findMoment(ctx, p, solution)
	}
	return generate.Disguise(ctx, o.oracle, kept, r.Seed, random, hasTechnique)
}

// spec puts the request in the generator's terms.
func (o *order) spec() generate.Spec {
	r := o.request
	spec := generate.Spec{
		Blank:       o.blank,
		Jigsaw:      r.Jigsaw,
		ClueRules:   r.clueRules(),
		Marks:       r.Marks.internal(),
		Symmetry:    r.Symmetry.internal(),
		LargestTile: r.largestCage(),
		LowLimit:    o.limit() == Easy,
		RareTarget:  r.Technique != "",
	}
	if o.limit() != "" {
		spec.Grader = o
	}
	return spec
}

// limit is the hardest level allowed, or "" if the puzzle need not be graded. Even
// if no level is requested, a large grid or one with cages or other clues needs a
// limit, or it would come out beyond any person.
func (o *order) limit() Level {
	const usualSize = 9
	switch r := o.request; {
	case r.Level != "":
		return r.Level
	case r.Technique != "":
		return o.drill.limit()
	case r.hasClues() || r.Size > usualSize:
		return Medium
	default:
		return ""
	}
}

// WithinLimit reports whether hints within the limit solve p.
func (o *order) WithinLimit(ctx context.Context, p puzzles.Puzzle) (bool, error) {
	grade, err := gradeUpTo(ctx, o.oracle, p, o.limit())
	return err == nil && grade.Hardest != Reveal, err
}

// Judge wants a puzzle that is within the limit, and has the requested technique and level.
func (o *order) Judge(
	ctx context.Context, p puzzles.Puzzle, solution puzzles.Grid[puzzles.Digit],
) (generate.Verdict, error) {
	if o.request.Technique != "" {
		used, within := usesTechnique(ctx, o.oracle, p, solution, o.drill.Technique, o.limit())
		if !within {
			return generate.TooHard, ctx.Err()
		}
		if !used {
			return generate.TooEasy, ctx.Err()
		}
		found := o.findMoment(ctx, p, solution)
		if !found || ctx.Err() != nil {
			return generate.TooEasy, ctx.Err()
		}
	}
	grade, err := gradeUpTo(ctx, o.oracle, p, o.limit())
	switch {
	case err != nil || grade.Hardest == Reveal:
		return generate.TooHard, err
	case o.request.Level != "" && grade.Level != o.request.Level:
		return generate.TooEasy, nil
	default:
		return generate.Wanted, nil
	}
}

// findMoment records the game in which the technique is the next hint, and reports whether there is one.
func (o *order) findMoment(ctx context.Context, p puzzles.Puzzle, solution puzzles.Grid[puzzles.Digit]) bool {
	moment, found := firstMoment(ctx, o.oracle, p, solution, o.drill.Technique)
	o.moment = moment
	return found
}

// advise turns the generator's reason for giving up into advice on what to change
// in the request. It returns any other error as it is.
func (o *order) advise(err error) error {
	r := o.request
	size := fmt.Sprintf("%d×%[1]d", r.Size)
	missedDifficulty := errors.Is(err, generate.ErrDifficulty)
	switch {
	case errors.Is(err, generate.ErrNoPlace):
		const advice = "drop a rule, or try a larger size"
		return fmt.Errorf("found no %s grid with a place for each of these rules: %s", size, advice)
	case missedDifficulty && r.Technique != "":
		const advice = "try another seed, or leave the size, rules, level and symmetry open"
		return fmt.Errorf("found no %s puzzle with %s: %s", size, o.drill.Technique, advice)
	case missedDifficulty && r.Level != "":
		const advice = "try another level or a larger size"
		return fmt.Errorf("found no %s %s puzzle with these rules: %s", r.Level, size, advice)
	case missedDifficulty || errors.Is(err, generate.ErrIdleRule):
		const advice = "try fewer rules or a larger size"
		return fmt.Errorf("found no %s puzzle that needs every one of these rules: %s", size, advice)
	default:
		return err
	}
}
