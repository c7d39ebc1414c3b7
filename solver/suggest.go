package solver

import (
	"cmp"
	"context"
	"errors"
	"math/rand/v2"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/oracle"
	"oddoku/solver/internal/search"
	"oddoku/solver/internal/shapes"
)

// ClueKind is a kind of clue to add: one of the two below, or the name of a rule.
type ClueKind string

// The kinds that every puzzle can take.
const (
	DigitClue  ClueKind = "digit"
	ParityClue ClueKind = "parity mark"
)

// Noun is what one such clue is called.
func (k ClueKind) Noun() string {
	if k == DigitClue || k == ParityClue {
		return string(k)
	}
	return puzzles.Rule(k).Noun()
}

// ClueKinds lists the kinds that suit a puzzle: those two, and its own rules that have clues.
func ClueKinds(p puzzles.Puzzle) []ClueKind {
	kinds := []ClueKind{DigitClue, ParityClue}
	for _, rule := range p.InUse() {
		if !rule.IsLayout() && !isMark(rule) {
			kinds = append(kinds, ClueKind(rule))
		}
	}
	return kinds
}

// ErrNoSuggestion says that no clue of a kind was found that rules out a solution and keeps another.
var ErrNoSuggestion = errors.New("found no such clue that helps")

const (
	scatteredSolutions = 24 // added to a sample that is not all of them
	layoutsTried       = 12 // each fitted to one solution
)

// Suggest finds one clue of a kind, from [ClueKinds], to add to a puzzle with several
// solutions. It is the one that the fewest of a sample of them meet, and gives one
// solution if any that was tried does. A puzzle always gets the same answer.
func (s *Solver) Suggest(ctx context.Context, p puzzles.Puzzle, kind ClueKind) (Repair, error) {
	if err := p.Validate(); err != nil {
		return Repair{}, err
	}
	if !slices.Contains(ClueKinds(p), kind) {
		return Repair{}, ErrNoSuggestion
	}
	w := s.borrow()
	random := rand.New(rand.NewPCG(0, 0))
	defer s.giveBack(w)
	o := w.oracle
	sample, err := sampleSolutions(ctx, o, p, random)
	if err != nil {
		return Repair{}, err
	}
	offers := slices.DeleteFunc(offersOf(kind, p, sample, random), func(o offer) bool { return o.keeps == 0 || o.keeps == len(sample) })
	if len(offers) == 0 {
		return Repair{}, ErrNoSuggestion
	}
	slices.SortStableFunc(offers, func(a, b offer) int { return cmp.Compare(a.keeps, b.keeps) })
	for _, o := range offers[:min(len(offers), mostOffersTried)] {
		if o.keeps > 1 {
			break
		}
		repair := adding(o.clue)
		status, err := w.oracle.Status(ctx, repair.Apply(p))
		repair.Unique = status == oracle.Unique
		if err != nil || repair.Unique {
			return repair, err
		}
	}
	return adding(offers[0].clue), nil
}

const mostOffersTried = 50

// offer is a clue, and how many solutions of a sample meet it.
type offer struct {
	clue  Clue
	keeps int
}

// sampleSolutions returns all the solutions if they are few. Else it adds some far apart
// to the first, which differ in only a few cells.
func sampleSolutions(ctx context.Context, o *oracle.Oracle, p puzzles.Puzzle, random *rand.Rand) ([]puzzles.Grid[puzzles.Digit], error) {
	sample, err := o.Solutions(ctx, p, search.Query{Limit: sampleSize})
	if err != nil || len(sample) < sampleSize {
		return sample, err
	}
	for range scatteredSolutions {
		more, err := o.Solutions(ctx, p, search.Query{Limit: 1, Budget: 50_000, Shuffle: random})
		if oracle.IgnoreBudget(err) != nil {
			return nil, err
		}
		if len(more) > 0 && !slices.ContainsFunc(sample, more[0].Equal) {
			sample = append(sample, more[0])
		}
	}
	return sample, nil
}

func offersOf(kind ClueKind, p puzzles.Puzzle, sample []puzzles.Grid[puzzles.Digit], random *rand.Rand) (offers []offer) {
	add := func(clue Clue, holds func(puzzles.Grid[puzzles.Digit]) bool) {
		o := offer{clue: clue}
		for _, solution := range sample {
			if holds(solution) {
				o.keeps++
			}
		}
		offers = append(offers, o)
	}
	switch kind {
	case DigitClue:
		for c := range p.Cells() {
			for digit := range puzzles.AllDigits(p.Size()).All() {
				add(Clue{Cell: c, Digit: digit}, func(g puzzles.Grid[puzzles.Digit]) bool { return g.At(c) == digit })
			}
		}
	case ParityClue:
		for c := range p.Cells() {
			for _, mark := range [...]puzzles.Parity{puzzles.Even, puzzles.Odd} {
				add(Clue{Cell: c, Mark: mark}, func(g puzzles.Grid[puzzles.Digit]) bool { return g.At(c).Parity() == mark })
			}
		}
	default:
		for _, clue := range fitting(puzzles.Rule(kind), p, sample, random) {
			add(pack(clue, 0), func(g puzzles.Grid[puzzles.Digit]) bool { return p.Holds(clue, g) })
		}
	}
	return offers
}

// fitting lays out clues of a rule as the generator would, clear of the puzzle's
// own, for some solutions of a sample. The smallest come first.
func fitting(rule puzzles.Rule, p puzzles.Puzzle, sample []puzzles.Grid[puzzles.Digit], random *rand.Rand) (clues []puzzles.Clue) {
	if len(sample) == 0 {
		return nil
	}
	standing := slices.DeleteFunc(unmarked(p).AllClues(), func(c puzzles.Clue) bool {
		return c.Rule.IsLayout() || c.Rule.Shape() == puzzles.OnGroup && c.Rule != rule // a line may cross a cage
	})
	for i := range layoutsTried {
		layout := shapes.NewLayout(p, random)
		layout.Avoid(standing)
		layout.Fit([]puzzles.Rule{rule}, p, sample[len(sample)-1-i%len(sample)])
		clues = append(clues, layout.Clues...)
	}
	slices.SortStableFunc(clues, func(a, b puzzles.Clue) int { return cmp.Compare(len(a.Cells), len(b.Cells)) })
	return clues
}
