package solver

import (
	"context"
	"math"
	"math/rand/v2"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/oracle"
	"oddoku/solver/internal/search"
)

// sampleSize is how many solutions are listed outright. Most slips in setting
// leave fewer, and then the list answers everything.
const sampleSize = 200

// tally counts, for each variable, the known solutions in which it is 1.
type tally []int

func (t tally) add(point bilp.Point) {
	for _, v := range point {
		if int(v) < len(t) {
			t[v]++
		}
	}
}

// explainAmbiguity fills in the report on a puzzle with several solutions.
func explainAmbiguity(ctx context.Context, o *oracle.Oracle, p puzzles.Puzzle, report *Report) error {
	seen, err := support(ctx, o, p)
	if err != nil {
		return err
	}
	report.Candidates = puzzles.NewGrid[puzzles.Digits](p.Size())
	for v, count := range seen {
		if c, digit := o.Rules().Meaning(bilp.Var(v)); count > 0 {
			report.Candidates.Set(c, report.Candidates.At(c)|puzzles.DigitsOf(digit))
		}
	}
	for c, digits := range report.Candidates.All() {
		if digits.Len() > 1 {
			report.Undetermined = append(report.Undetermined, c)
		}
	}
	repair, err := decidingClue(ctx, o, p, report, seen)
	if err == nil {
		report.Repairs = []Repair{repair}
	}
	return err
}

// support tallies different solutions until each variable that is 1 in some
// solution is 1 in one of them.
func support(ctx context.Context, o *oracle.Oracle, p puzzles.Puzzle) (tally, error) {
	o.Load(p)
	seen := make(tally, o.Rules().XVars())
	sample, err := o.Search(ctx, p, search.Query{Limit: sampleSize, Found: seen.add})
	if err != nil || sample.Complete {
		return seen, err
	}
	// Solutions far apart each bring many new variables. The seed is fixed so
	// that a puzzle always gets the same report.
	q := search.Query{Limit: 1, Found: seen.add, Shuffle: rand.New(rand.NewPCG(0, 0))}
	var impossible []bilp.Literal // which no later search need prove again
	for v := range seen {
		c, _ := o.Rules().Meaning(bilp.Var(v))
		if seen[v] == 0 && p.Givens.At(c) == 0 {
			q.Assume = append(append(q.Assume[:0], impossible...), bilp.Var(v).Is(true))
			if _, err := o.Search(ctx, p, q); err != nil {
				return nil, err
			}
			if seen[v] == 0 {
				impossible = append(impossible, bilp.Var(v).Is(false))
			}
		}
	}
	return seen, nil
}

// decidingClue looks for one clue that leaves one solution. Only a clue that
// just one of the known solutions meets can do so.
func decidingClue(ctx context.Context, o *oracle.Oracle, p puzzles.Puzzle, report *Report, seen tally) (Repair, error) {
	var marks, digits []Clue
	var best Clue
	bestScore := math.Inf(1)
	for _, c := range report.Undetermined {
		var withParity [puzzles.Odd + 1]int
		for digit := range report.Candidates.At(c).All() {
			count := seen[o.Rules().X(c, digit)]
			withParity[digit.Parity()] += count
			if count == 1 {
				digits = append(digits, Clue{Cell: c, Digit: digit})
			}
			// The rarest digit helps most, and more so where it had many rivals.
			if score := float64(count) / float64(report.Candidates.At(c).Len()); score < bestScore {
				best = Clue{Cell: c, Digit: digit}
				bestScore = score
			}
		}
		for _, mark := range [...]puzzles.Parity{puzzles.Even, puzzles.Odd} {
			if withParity[mark] == 1 {
				marks = append(marks, Clue{Cell: c, Mark: mark})
			}
		}
	}
	for _, clue := range append(marks, digits...) {
		repair := adding(clue)
		status, err := o.Status(ctx, repair.Apply(p))
		repair.Unique = status == oracle.Unique
		if err != nil || repair.Unique {
			return repair, err
		}
	}
	return adding(best), nil
}

func adding(clue Clue) Repair { return Repair{Changes: []Change{{Clue{Cell: clue.Cell}, clue}}} }
