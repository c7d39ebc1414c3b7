package hints

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/formulation"
	"oddoku/solver/internal/hints/hinttest"
	"oddoku/solver/internal/hints/position"
	"oddoku/solver/internal/search"
)

// scattered returns a random position that has a solution. Each cell keeps its digit in
// that solution, and from one to mostFalse false candidates.
func scattered(tb testing.TB, size int, rules puzzles.Rules, seed uint64, mostFalse int) *position.Position {
	tb.Helper()
	puzzle, err := puzzles.New(size)
	if err != nil {
		tb.Fatal(err)
	}
	puzzle.Rules = rules
	f := formulation.Rules(puzzle)
	p := position.New(f, puzzle, puzzles.Grid[puzzles.Digit]{})

	random := rand.New(rand.NewPCG(seed, 1))
	var solution puzzles.Grid[puzzles.Digit]
	keep := func(point bilp.Point) { solution = f.Grid(point) }
	var engine search.Engine
	engine.Load(&f.Model)
	result, err := engine.Run(tb.Context(), search.Query{Limit: 1, Shuffle: random, Found: keep})
	if err != nil || result.Count == 0 {
		tb.Fatalf("the empty grid has %d solutions and the error %v, want one solution", result.Count, err)
	}
	for cell, digit := range solution.All() {
		digits := puzzles.DigitsOf(digit)
		wanted := min(size, 2+random.IntN(mostFalse))
		for digits.Len() < wanted {
			digits |= puzzles.DigitsOf(puzzles.Digit(1 + random.IntN(size)))
		}
		p.Restrict(cell, digits)
	}
	return p.Position
}

func TestPatternsAreProofsAndSeeThroughEveryRule(t *testing.T) {
	const seeds, mostAudited = 12, 10
	r := theRoutine()
	phrases := map[string]puzzles.Rules{"by the anti-knight rule": puzzles.AntiKnight, "diagonal": puzzles.Diagonal}
	for phrase, rules := range phrases {
		saysIt := map[string]bool{}
		for seed := range uint64(seeds) {
			p := scattered(t, 9, rules, seed, 2)
			audited := map[string]int{}
			for _, a := range slices.Concat(r.patterns, r.expertPatterns) {
				if a.Score <= EasyCeiling {
					continue
				}
				for step := range everyFinding(t, p, []attempt{a}) {
					audited[step.Technique]++
					if audited[step.Technique] > mostAudited {
						break
					}
					story := step.Tell()
					hinttest.Audit(t, p, step.Deduction, story)
					if strings.Contains(story.Text, phrase) {
						saysIt[step.Technique] = true
					}
				}
			}
		}
		for _, name := range []string{
			"XY-wing", "XYZ-wing", "W-wing", "Turbot fish", "Grouped turbot fish",
			"Finned X-wing", "Colour trap", "ALS-XZ",
		} {
			if !saysIt[name] {
				t.Errorf("no %s says %q, want at least one", name, phrase)
			}
		}
	}
}

// BenchmarkPatterns runs the finder of every pattern up to its first finding.
func BenchmarkPatterns(b *testing.B) {
	r := theRoutine()
	for _, size := range []int{9, 16, 25} {
		b.Run(strconv.Itoa(size), func(b *testing.B) {
			p := scattered(b, size, 0, 1, size/2)
			for b.Loop() {
				for _, a := range slices.Concat(r.patterns, r.expertPatterns) {
					for range a.Find(b.Context(), p) {
						break
					}
				}
			}
		})
	}
}
