package search

import (
	"context"
	"errors"
	"math/rand/v2"
	"slices"
	"testing"

	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/search/kernel"
	"oddoku/solver/internal/search/searchtest"
)

// sudokuWithExtras adds to a Sudoku a few random constraints, each on one digit.
func sudokuWithExtras(random *rand.Rand) *bilp.Model {
	m := searchtest.Sudoku()
	for range random.IntN(12) {
		digit := random.IntN(side)
		cells := searchtest.Shape(random.Perm(searchtest.CellCount)[:5+random.IntN(5)])
		m.Constraints = append(m.Constraints, cells.Constraint(digit, pick(random, exclusiveSenses...)))
	}
	return m
}

// nearSolution assumes some ones of a random point of a Sudoku, and a few literals at random.
func nearSolution(t *testing.T, engine *Engine, random *rand.Rand) []bilp.Literal {
	t.Helper()
	const givens, others = 26, 30
	var assume []bilp.Literal
	takeGivens := func(p bilp.Point) {
		for _, i := range random.Perm(len(p))[:givens] {
			assume = append(assume, p[i].Is(true))
		}
	}
	if _, err := engine.Run(t.Context(), Query{Limit: 1, Shuffle: random, Found: takeGivens}); err != nil {
		t.Fatal(err)
	}
	for range others {
		v := bilp.Var(random.IntN(engine.vars))
		assume = append(assume, v.Is(random.IntN(100) == 0))
	}
	return assume
}

func TestEveryPlanFindsThePointsOfCDCL(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 0))
	points, unsolvable := 0, 0
	for range 300 {
		var engine Engine
		m := sudokuWithExtras(random)
		engine.Load(m)
		if engine.plan.kernel != &engine.bands || !engine.lanes.Load(m) {
			t.Fatal("a kernel refuses the model, want the band and lane kernels to take it")
		}
		assume := nearSolution(t, &engine, random)
		fallback := engine.fallback
		engine.fallback = nil
		want := pointsByPlan(t, &engine, cdclAlone(), assume)
		for name, p := range map[string]plan{
			"bands":                 {kernel: &engine.bands, patience: shortPatience},
			"bands, then CDCL":      {kernel: &engine.bands, patience: 1},
			"bands, with all turns": shortestTurns(&engine.bands),
			"lanes":                 {kernel: &engine.lanes, patience: shortPatience},
			"lanes, then CDCL":      {kernel: &engine.lanes, patience: 1},
			"lanes, with all turns": shortestTurns(&engine.lanes),
		} {
			engine.fallback = nil
			if p.hasTurns() {
				engine.fallback = fallback
			}
			if got := pointsByPlan(t, &engine, p, assume); !samePoints(got, want) {
				t.Fatalf("the plan %q finds %d points, want the %d of CDCL", name, len(got), len(want))
			}
		}
		points += len(want)
		if len(want) == 0 {
			unsolvable++
		}
	}
	if points < 1000 || unsolvable < 30 {
		t.Errorf("got %d points and %d unsolvable models, want at least 1000 and 30", points, unsolvable)
	}
}

func TestSearchStopsWhenCancelled(t *testing.T) {
	const forLanes, forCDCL = 9, 12
	for _, size := range []int{forLanes, forCDCL} {
		var engine Engine
		engine.Load(searchtest.LatinSquare(size))
		ctx, cancel := context.WithCancel(t.Context())
		outcome, err := engine.Run(ctx, Query{Found: func(bilp.Point) { cancel() }})
		if !errors.Is(err, context.Canceled) || outcome.Complete {
			t.Errorf("size %d: got %+v, %v; want an incomplete search and context.Canceled", size, outcome, err)
		}
	}
}

func TestBudgetEndsAHardSearch(t *testing.T) {
	// Seven cells of a row must share six values, and the pigeonhole principle is hard for CDCL.
	const size, cells, values = 12, 7, 6
	var pigeons []bilp.Literal
	for cell := range cells {
		for value := range size - values {
			pigeons = append(pigeons, bilp.Var(cell*size+value).Is(false))
		}
	}
	var engine Engine
	engine.Load(searchtest.LatinSquare(size))
	if outcome, err := engine.Run(t.Context(), Query{Assume: pigeons, Budget: 10}); !errors.Is(err, ErrBudget) {
		t.Errorf("with a budget, got %+v, %v; want ErrBudget", outcome, err)
	}
	if outcome, err := engine.Run(t.Context(), Query{Assume: pigeons}); err != nil || outcome.Count != 0 {
		t.Errorf("with no budget, got %+v, %v; want no point and no error", outcome, err)
	}
}

// transversalsOfCyclicSquare asks for one cell in each row and column of the square whose symbols are
// (row + column) mod size, with no symbol twice. For an even size there is no such choice, and a
// search needs many dead ends to see that.
func transversalsOfCyclicSquare(size int) *bilp.Model {
	// Each row is a group, whose value is the column of its cell.
	s := ruledSquare{Model: &bilp.Model{}, size: size}
	for range size {
		s.newGroup(size)
	}
	for column := range size {
		var vars []bilp.Var
		for row := range size {
			vars = append(vars, s.at(row, column))
		}
		s.add(bilp.ExactlyOne(vars))
	}
	for a := range size {
		for b := range a {
			for column := range size {
				sameSymbol := (column + a - b) % size
				s.add(bilp.AtMostOne([]bilp.Var{s.at(a, column), s.at(b, sameSymbol)}))
			}
		}
	}
	return s.Model
}

// watchedRestarts counts the restarts of a kernel.
type watchedRestarts struct {
	kernel.Restarter
	count int
}

func (w *watchedRestarts) Restart() {
	w.count++
	w.Restarter.Restart()
}

func TestRestartsStillEndInAProofThatThereIsNoPoint(t *testing.T) {
	var engine Engine
	engine.Load(transversalsOfCyclicSquare(10))
	watched := &watchedRestarts{Restarter: &engine.domains}
	engine.plan = plan{kernel: watched, patience: unlimited}
	outcome, err := engine.Run(t.Context(), Query{})
	if err != nil || !outcome.Complete || outcome.Count != 0 || watched.count == 0 {
		t.Errorf("got %+v, %v after %d restarts; want no point after at least one", outcome, err, watched.count)
	}
}

func TestProgressReportsTheOnesThatAreProved(t *testing.T) {
	// In a square of three, two givens of the first row decide the third, and leave two points.
	assume := []bilp.Literal{bilp.Var(0).Is(true), bilp.Var(4).Is(true)}
	want := bilp.Point{0, 4, 8}
	var engine Engine
	engine.Load(searchtest.LatinSquare(3))
	for name, p := range map[string]plan{"backtracking": engine.plan, "CDCL": cdclAlone()} {
		var reports []bilp.Point
		note := func(_ Outcome, ones bilp.Point) {
			reports = append(reports, slices.Sorted(slices.Values(ones)))
		}
		engine.plan = p
		if _, err := engine.Run(t.Context(), Query{Assume: assume, Progress: note}); err != nil {
			t.Fatal(err)
		}
		if len(reports) == 0 || !slices.Equal(reports[0], want) {
			t.Errorf("%s reports %v, want %v first", name, reports, want)
		}
	}
}

func TestBudgetEndsASearchThatStartsOnAKernel(t *testing.T) {
	const budget = 10
	var engine Engine
	engine.Load(transversalsOfCyclicSquare(10))
	outcome, err := engine.Run(t.Context(), Query{Budget: budget})
	// The kernel stalls at its budget, and CDCL stops at the first conflict beyond it.
	if want := 2*budget + 1; !errors.Is(err, ErrBudget) || outcome.Conflicts != want {
		t.Errorf("got %+v, %v; want ErrBudget after %d conflicts", outcome, err, want)
	}
}
