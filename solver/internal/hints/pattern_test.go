package hints

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/deduce"
	"oddoku/solver/internal/formulation"
	"oddoku/solver/internal/search"
)

// auditPattern proves a step's eliminations by search, from its rows and premises alone.
func auditPattern(t *testing.T, c *Coach, step Step) {
	t.Helper()
	story := c.Tell(step)
	if step.Zeros == nil || story.Pattern == nil || story.Look == "" || strings.Contains(story.Look+story.Text, "%!") {
		t.Fatalf("a poor %s: %+v", step.Technique, story)
	}
	for _, v := range story.Pattern {
		if c.known.Value(v) != deduce.Open || !slices.Contains(story.Cells, c.cellOf(v)) {
			t.Fatalf("%q marks %s", story.Text, c.f.VarName(v))
		}
	}
	m := &bilp.Model{Vars: c.f.Vars}
	for _, row := range step.Rows {
		m.Constraints = append(m.Constraints, c.f.Constraints[row])
	}
	var premises []bilp.Literal
	for _, v := range step.Premises {
		if value := c.known.Value(v); value != deduce.Open {
			premises = append(premises, v.Is(value == deduce.One))
		}
	}
	var engine search.Engine
	engine.Load(m)
	for _, v := range step.Zeros {
		result, err := engine.Run(t.Context(), search.Query{Assume: append(slices.Clone(premises), v.Is(true)), Limit: 1})
		if err != nil || result.Count > 0 || c.known.Value(v) != deduce.Open {
			t.Fatalf("%q does not prove %s false: %v", story.Text, c.f.VarName(v), err)
		}
	}
}

// scattered returns a coach for a random position that has a solution: each cell
// of one keeps its digit, and up to so many false candidates.
func scattered(t testing.TB, p puzzles.Puzzle, seed uint64, mostFalse int) *Coach {
	t.Helper()
	f := formulation.Rules(p)
	random := rand.New(rand.NewPCG(seed, 1))
	pencil := puzzles.NewGrid[puzzles.Digits](f.Size)
	var engine search.Engine
	engine.Load(&f.Model)
	result, err := engine.Run(t.Context(), search.Query{Limit: 1, Shuffle: random, Found: func(point bilp.Point) {
		for cell, digit := range f.Grid(point).All() {
			digits := puzzles.DigitsOf(digit)
			for range 1 + random.IntN(mostFalse) {
				for digits.Len() < f.Size {
					if other := puzzles.Digit(1 + random.IntN(f.Size)); !digits.Has(other) {
						digits |= puzzles.DigitsOf(other)
						break
					}
				}
			}
			pencil.Set(cell, digits)
		}
	}})
	if err != nil || result.Count == 0 {
		t.Fatal("no solution:", err)
	}
	c := NewCoach(f, p)
	for cell, digits := range pencil.All() {
		c.Restrict(cell, digits)
	}
	return c
}

func emptyGrid(t testing.TB, size int, rules puzzles.Rules) puzzles.Puzzle {
	t.Helper()
	p, err := puzzles.New(size)
	if err != nil {
		t.Fatal(err)
	}
	p.Rules = rules
	return p
}

func TestPatternsAreProofsAndSeeThroughEveryRule(t *testing.T) {
	for sight, rules := range map[string]puzzles.Rules{"by the anti-knight rule": puzzles.AntiKnight, "diagonal": puzzles.Diagonal} {
		told := map[string]bool{}
		for seed := range uint64(12) {
			c := scattered(t, emptyGrid(t, 9, rules), seed, 2)
			audited := map[string]int{}
			for _, r := range slices.Concat(c.ladder[:len(c.ladder)-1], c.expertRungs()) {
				if r.score < shortChainScore {
					continue
				}
				for step := range r.steps(t.Context(), r.score) {
					audited[step.Technique]++
					if audited[step.Technique] > 10 {
						break
					}
					auditPattern(t, c, step)
					told[step.Technique] = told[step.Technique] || strings.Contains(c.Tell(step).Text, sight)
				}
			}
		}
		for _, name := range []string{"XY-wing", "XYZ-wing", "W-wing", turbotFish, groupedTurbot, "Finned X-wing", "Colour trap", "ALS-XZ"} {
			if !told[name] {
				t.Errorf("no %s says %q", name, sight)
			}
		}
	}
}

// BenchmarkPatterns climbs every rung of a pattern to its first step.
func BenchmarkPatterns(b *testing.B) {
	for _, size := range []int{9, 16, 25} {
		b.Run(strconv.Itoa(size), func(b *testing.B) {
			c := scattered(b, emptyGrid(b, size, 0), 1, size/2)
			for b.Loop() {
				for _, r := range slices.Concat(c.ladder[:len(c.ladder)-1], c.expertRungs()) {
					for range r.steps(b.Context(), r.score) {
						break
					}
				}
			}
		})
	}
}
