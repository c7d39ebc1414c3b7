// Package ambiguity explains a puzzle that has several solutions, and suggests
// clues that would leave it one.
//
// The solutions may be far too many to list, but a few tell nearly as much.
// [Explain] finds, for each digit in each cell, one solution that has it or a
// proof that none does. That is how SAT solvers compute a formula's backbone, the
// variables that have the same value in every solution. The cells outside the
// backbone are the ones that need another clue.
//
// A clue leaves one solution only if at most one of the known solutions meets it.
// So both [Explain] and [Suggest] count the known solutions that each possible
// clue would keep, and spend a search only on those that keep exactly one.
package ambiguity

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/edit"
	"oddoku/solver/internal/oracle"
	"oddoku/solver/internal/search"
)

// sampleSize is how many solutions are listed outright. A puzzle that lacks only a
// clue or two mostly has fewer, and then the list answers everything.
const sampleSize = 200

// newRandom returns a source with a fixed seed, so that a puzzle always gets the same answer.
func newRandom() *rand.Rand { return rand.New(rand.NewPCG(0, 0)) }

// Explanation says where the solutions of a puzzle differ, and what would settle it.
type Explanation struct {
	Candidates   puzzles.Grid[puzzles.Digits] // the digits that each cell takes in some solution
	Undetermined []puzzles.Cell               // the cells that take more than one
	// Suggestion is a parity mark if one leaves one solution, else a digit that
	// does, else the digit that helps most.
	Suggestion Suggestion
}

// Suggestion is a clue to add.
type Suggestion struct {
	Clue   edit.Clue
	Unique bool // whether the puzzle then has exactly one solution
}

// Explain explains a puzzle that has several solutions. Beside an error it returns
// the parts that were finished.
func Explain(ctx context.Context, o *oracle.Oracle, p puzzles.Puzzle) (Explanation, error) {
	var e Explanation
	seen, err := witnessEveryCandidate(ctx, o, p)
	if err != nil {
		return e, err
	}
	rules := o.Load(p)
	e.Candidates = puzzles.NewGrid[puzzles.Digits](p.Size())
	for v, count := range seen {
		if count > 0 {
			c, digit := rules.Meaning(bilp.Var(v))
			e.Candidates.Set(c, e.Candidates.At(c)|puzzles.DigitsOf(digit))
		}
	}
	for c, digits := range e.Candidates.All() {
		if digits.Len() > 1 {
			e.Undetermined = append(e.Undetermined, c)
		}
	}
	timesSeen := func(c puzzles.Cell, digit puzzles.Digit) int { return seen[rules.X(c, digit)] }
	hopefuls, fallback := e.promisingClues(timesSeen)
	e.Suggestion, err = firstThatDecides(ctx, o, p, hopefuls, fallback)
	return e, err
}

// A tally counts, for each variable x[r,c,k], the known solutions in which it is 1.
type tally []int

func (t tally) add(point bilp.Point) {
	for _, v := range point {
		if int(v) < len(t) { // The model may have further variables.
			t[v]++
		}
	}
}

// witnessEveryCandidate tallies different solutions, until each variable that is 1
// in any solution is 1 in one of those.
//
// If a first sample is not all the solutions, it asks for one with each variable
// that has not been seen yet. The searches are shuffled, because a solution far
// from the others is a witness for many new variables at once.
func witnessEveryCandidate(ctx context.Context, o *oracle.Oracle, p puzzles.Puzzle) (tally, error) {
	rules := o.Load(p)
	seen := make(tally, rules.XVars())
	sample, err := o.Search(ctx, p, search.Query{Limit: sampleSize, Found: seen.add})
	if err != nil || sample.Complete {
		return seen, err
	}
	q := search.Query{Limit: 1, Found: seen.add, Shuffle: newRandom()}
	var backbone []bilp.Literal // what has been proved, so that no later search proves it again
	for i := range seen {
		v := bilp.Var(i)
		c, _ := rules.Meaning(v)
		if seen[v] > 0 || p.Givens.At(c) != 0 {
			continue
		}
		q.Assume = append(q.Assume[:0], backbone...)
		q.Assume = append(q.Assume, v.Is(true))
		if _, err := o.Search(ctx, p, q); err != nil {
			return nil, err
		}
		if seen[v] == 0 {
			backbone = append(backbone, v.Is(false))
		}
	}
	return seen, nil
}

// promisingClues returns the parity marks and then the digits that just one known
// solution meets. It also returns the digit that seems to help most.
func (e Explanation) promisingClues(
	timesSeen func(puzzles.Cell, puzzles.Digit) int,
) (hopefuls []edit.Clue, best edit.Clue) {
	var marks, digits []edit.Clue
	bestScore := math.Inf(1)
	for _, c := range e.Undetermined {
		candidates := e.Candidates.At(c)
		var withParity [puzzles.Odd + 1]int
		for digit := range candidates.All() {
			count := timesSeen(c, digit)
			withParity[digit.Parity()] += count
			if count == 1 {
				digits = append(digits, edit.Clue{Cell: c, Digit: digit})
			}
			// The rarest digit helps most, and more so where it had many rivals.
			if score := float64(count) / float64(candidates.Len()); score < bestScore {
				best = edit.Clue{Cell: c, Digit: digit}
				bestScore = score
			}
		}
		for _, mark := range [...]puzzles.Parity{puzzles.Even, puzzles.Odd} {
			if withParity[mark] == 1 {
				marks = append(marks, edit.Clue{Cell: c, Mark: mark})
			}
		}
	}
	return slices.Concat(marks, digits), best
}

// firstThatDecides suggests the first of some clues that leaves p one solution, or else a fallback.
func firstThatDecides(
	ctx context.Context, o *oracle.Oracle, p puzzles.Puzzle, hopefuls []edit.Clue, fallback edit.Clue,
) (Suggestion, error) {
	for _, clue := range hopefuls {
		status, err := o.Status(ctx, edit.Apply(p, edit.Adding(clue)))
		if err != nil {
			return Suggestion{}, err
		}
		if status == oracle.Unique {
			return Suggestion{Clue: clue, Unique: true}, nil
		}
	}
	return Suggestion{Clue: fallback}, nil
}
