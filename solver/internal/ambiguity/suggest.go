package ambiguity

import (
	"cmp"
	"context"
	"math/rand/v2"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/edit"
	"oddoku/solver/internal/oracle"
	"oddoku/solver/internal/search"
	"oddoku/solver/internal/shapes"
)

const (
	scatteredSolutions = 24     // how many are added to a sample that is not all the solutions
	scatterBudget      = 50_000 // the engine's conflicts allowed for finding each
	layoutsTried       = 12     // how many times the clues of a rule are laid out
	mostOffersTested   = 50     // how many clues get a search of their own
)

// A sample is some different solutions of a puzzle.
type sample []puzzles.Grid[puzzles.Digit]

// An offer is a clue that could be added.
type offer struct {
	clue  edit.Clue
	keeps int // how many solutions of the sample meet it
}

// Suggest finds a clue of one kind to add to p: a Given, a Mark, or a RuleClue of
// the given rule. It is one that the fewest solutions of a sample meet, and it
// leaves one solution if any that was tested does. The result is false if no clue
// that was considered both keeps a solution and rules out another.
func Suggest(
	ctx context.Context, o *oracle.Oracle, p puzzles.Puzzle, kind edit.Kind, rule puzzles.Rule,
) (Suggestion, bool, error) {
	random := newRandom()
	solutions, err := sampleSolutions(ctx, o, p, random)
	if err != nil || len(solutions) == 0 {
		return Suggestion{}, false, err
	}
	var clues []edit.Clue
	switch kind {
	case edit.Given:
		clues = everyGiven(p)
	case edit.Mark:
		clues = everyMark(p)
	default:
		clues = someCluesOf(rule, p, solutions, random)
	}
	offers := helpfulOffers(p, clues, solutions)
	if len(offers) == 0 {
		return Suggestion{}, false, nil
	}

	var hopefuls []edit.Clue
	for _, offer := range offers {
		if offer.keeps == 1 && len(hopefuls) < mostOffersTested {
			hopefuls = append(hopefuls, offer.clue)
		}
	}
	suggestion, err := firstThatDecides(ctx, o, p, hopefuls, offers[0].clue)
	return suggestion, err == nil, err
}

// sampleSolutions returns all the solutions if they are few. Otherwise the first
// ones differ in only a few cells, so it adds some from shuffled searches.
func sampleSolutions(ctx context.Context, o *oracle.Oracle, p puzzles.Puzzle, random *rand.Rand) (sample, error) {
	solutions, err := o.Solutions(ctx, p, search.Query{Limit: sampleSize})
	if err != nil || len(solutions) < sampleSize {
		return solutions, err
	}
	for range scatteredSolutions {
		more, err := o.Solutions(ctx, p, search.Query{Limit: 1, Budget: scatterBudget, Shuffle: random})
		if oracle.IgnoreBudget(err) != nil {
			return nil, err
		}
		if len(more) > 0 && !slices.ContainsFunc(solutions, more[0].Equal) {
			solutions = append(solutions, more[0])
		}
	}
	return solutions, nil
}

// helpfulOffers returns the clues that some but not all of the solutions meet, the rarest first.
func helpfulOffers(p puzzles.Puzzle, clues []edit.Clue, solutions sample) []offer {
	var offers []offer
	for _, clue := range clues {
		keeps := 0
		for _, solution := range solutions {
			if clue.HoldsIn(p, solution) {
				keeps++
			}
		}
		if 0 < keeps && keeps < len(solutions) {
			offers = append(offers, offer{clue: clue, keeps: keeps})
		}
	}
	slices.SortStableFunc(offers, func(a, b offer) int { return cmp.Compare(a.keeps, b.keeps) })
	return offers
}

func everyGiven(p puzzles.Puzzle) []edit.Clue {
	var clues []edit.Clue
	for c := range p.Cells() {
		for digit := range puzzles.AllDigits(p.Size()).All() {
			clues = append(clues, edit.Clue{Cell: c, Digit: digit})
		}
	}
	return clues
}

func everyMark(p puzzles.Puzzle) []edit.Clue {
	var clues []edit.Clue
	for c := range p.Cells() {
		clues = append(clues, edit.Clue{Cell: c, Mark: puzzles.Even}, edit.Clue{Cell: c, Mark: puzzles.Odd})
	}
	return clues
}

// someCluesOf scatters clues of a rule as the generator would, clear of the
// puzzle's own. It does so for several solutions, going back from the end of the
// sample, where the most varied ones are. The smallest clues come first.
func someCluesOf(rule puzzles.Rule, p puzzles.Puzzle, solutions sample, random *rand.Rand) []edit.Clue {
	mayBeCrossed := func(c puzzles.Clue) bool { return c.Rule.IsLayout() || shapes.Tiles(c.Rule) && c.Rule != rule }
	obstacles := slices.DeleteFunc(edit.RuleClues(p), mayBeCrossed)
	var clues []edit.Clue
	for i := range layoutsTried {
		solution := solutions[len(solutions)-1-i%len(solutions)]
		layout := shapes.NewLayout(p, random)
		layout.Avoid(obstacles)
		layout.Fit([]puzzles.Rule{rule}, p, solution)
		for _, clue := range layout.Clues {
			clues = append(clues, edit.FromRule(clue, 0))
		}
	}
	slices.SortStableFunc(clues, func(a, b edit.Clue) int { return cmp.Compare(len(a.Of.Cells), len(b.Of.Cells)) })
	return clues
}
