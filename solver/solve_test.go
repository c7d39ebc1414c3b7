package solver

import (
	"context"
	"errors"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"oddoku/puzzles"
	"oddoku/solver/internal/edit"
	"oddoku/solver/internal/formulation"
	"oddoku/solver/internal/search"
)

func TestEveryObjectiveGivesTheMipWiseSolution(t *testing.T) {
	onEachEngine(t, func(t *testing.T, engine Engine) {
		for _, objective := range []Objective{Zero, Ones, First} {
			opts := Options{Engine: engine, Objective: objective}
			result := must(New().Count(t.Context(), parse(mipWise), 2, opts))
			if line(result.Solution) != mipWiseSolution || result.Count != 1 || !result.Complete {
				t.Errorf("%s: got %s, %+v; want just %s", objective, line(result.Solution), result, mipWiseSolution)
			}
			if stats := result.Stats; stats.Variables != 729 || stats.Constraints != 366 {
				t.Errorf("%s: the model has %+v, want 729 variables and 366 constraints", objective, stats)
			}
		}
	})
}

func TestFirstPutsOneInTheCorner(t *testing.T) {
	onEachEngine(t, func(t *testing.T, engine Engine) {
		for _, size := range []int{4, 9} {
			opts := Options{Engine: engine, Objective: First}
			result := must(New().Solve(t.Context(), must(puzzles.New(size)), opts))
			if got := result.Solution.At(cell("r1c1")); got != 1 {
				t.Errorf("size %d: r1c1 is %d, want 1", size, got)
			}
		}
	})
}

func TestEachEngineListsAllThreeSolutionsOfASmallPuzzle(t *testing.T) {
	want := []string{"1234341221434321", "1234341223414123", "1234342121434312"}
	onEachEngine(t, func(t *testing.T, engine Engine) {
		var got []string
		must(New().Count(t.Context(), parse("123434..2...4..."), 0, Options{
			Engine: engine, Objective: First,
			Found: func(g puzzles.Grid[puzzles.Digit]) { got = append(got, line(g)) },
		}))
		slices.Sort(got)
		if !slices.Equal(got, want) {
			t.Errorf("got %v, want %v", got, want)
		}
	})
}

func TestEnginesAgreeOnUnsolvablePuzzles(t *testing.T) {
	onEachEngine(t, func(t *testing.T, engine Engine) {
		for _, text := range []string{
			"11..............",
			"eee.............",
			"1" + mipWise[1:],
			"cage: 3 r1c1 r1c2\ncage: 4 r2c1 r2c2\ngrid:\n....\n....\n....\n....\n",
		} {
			result := must(New().Solve(t.Context(), parse(text), Options{Engine: engine}))
			if result.Count != 0 || !result.Complete {
				t.Errorf("%q: got %+v, want a complete search with no solution", text, result)
			}
		}
	})
}

func TestEnginesConfirmGeneratedPuzzles(t *testing.T) {
	if testing.Short() {
		t.Skip("starts many processes")
	}
	onEachEngine(t, func(t *testing.T, engine Engine) {
		forEachRule(t, Easy, 1, func(t *testing.T, _ Request, p puzzles.Puzzle) {
			result := must(New().Count(t.Context(), p, 2, Options{Engine: engine}))
			if result.Count != 1 || !obeys(p, result.Solution) {
				t.Errorf("%d solutions, the first %s; want one that obeys the rules", result.Count, line(result.Solution))
			}
		})
	})
}

func TestCountsAgreeWithTheKnownOnes(t *testing.T) {
	if got := count(t, must(puzzles.New(4)), 0); got != 288 {
		t.Errorf("the empty 4×4 has %d solutions, want 288", got)
	}
	if testing.Short() {
		return
	}
	if got := count(t, parse(strings.NewReplacer("e", ".", "o", ".").Replace(mipWise)), 0); got != 1_537_109 {
		t.Errorf("Mip Wise without its marks has %d solutions, want 1537109", got)
	}
}

func TestNoGoodCutsCountASmallGrid(t *testing.T) {
	needTool(t, "cbc")
	if testing.Short() {
		t.Skip("starts many processes")
	}
	t.Parallel()
	// One given keeps a quarter of the 288 grids, and a run of CBC finds one.
	p := parse(sized("1...............", "................"))
	want := sized(72, 288)
	if result := must(New().Count(t.Context(), p, 0, Options{Engine: CBC})); result.Count != want {
		t.Errorf("got %d, want %d", result.Count, want)
	}
}

func TestASmallGridNeedsFourGivens(t *testing.T) {
	s := New()
	p := must(puzzles.New(4))
	var place func(from, left int)
	place = func(from, left int) {
		if left == 0 {
			if must(s.Count(t.Context(), p, 2, Options{})).Count == 1 {
				t.Fatalf("%s is unique, want no such puzzle with three givens", line(p.Givens))
			}
			return
		}
		for i := from; i < 16; i++ {
			for digit := range puzzles.AllDigits(4).All() {
				p.Givens.Values()[i] = digit
				place(i+1, left-1)
			}
			p.Givens.Values()[i] = 0
		}
	}
	place(0, 3)
	if got := count(t, parse("1.....2..3.....4"), 0); got != 1 {
		t.Errorf("the puzzle with four givens has %d solutions, want 1", got)
	}
}

// The engine searches a tightened model, with the clues as assumptions. It must
// count what the model as exported counts.
func TestTighteningKeepsTheSolutions(t *testing.T) {
	const limit = 300
	forEachRule(t, "", sized[uint64](1, 2), func(t *testing.T, r Request, p puzzles.Puzzle) {
		random := rand.New(rand.NewPCG(r.Seed, 1))
		clues := edit.CluesOf(p)
		p = edit.Lifted(p, clues[random.IntN(len(clues))], clues[random.IntN(len(clues))])
		var plain search.Engine
		plain.Load(&formulation.Whole(p).Model)
		want := must(plain.Run(t.Context(), search.Query{Limit: limit})).Count
		if got := count(t, p, limit); got != want {
			t.Errorf("seed %d: %d solutions, but the plain model has %d", r.Seed, got, want)
		}
	})
}

func TestEverySizeIsSolved(t *testing.T) {
	for size := puzzles.MinSize; size <= puzzles.MaxSize; size++ {
		p := must(puzzles.New(size))
		if result := must(New().Solve(t.Context(), p, Options{Objective: Ones})); !obeys(p, result.Solution) {
			t.Errorf("size %d: got %s, want a solution", size, line(result.Solution))
		}
	}
}

func TestTooManyEvenCellsInARowAreRefutedWithoutSearch(t *testing.T) {
	p := must(puzzles.New(25))
	for col := range 13 {
		p.Marks.Set(puzzles.Cell{Col: col}, puzzles.Even)
	}
	if result := must(New().Solve(t.Context(), p, Options{})); result.Count != 0 || result.Stats.Conflicts > 0 {
		t.Errorf("got %d solutions after %d conflicts, want 0 of each", result.Count, result.Stats.Conflicts)
	}
}

func TestProgressStartsWithTheModel(t *testing.T) {
	var reports []Stats
	progress := func(s Stats) { reports = append(reports, s) }
	must(New().Solve(t.Context(), parse(mipWise), Options{Progress: progress}))
	if len(reports) == 0 || reports[0].Constraints != 366 || reports[0].Fixed.Filled() != 18 {
		t.Errorf("got %+v, want a first report with 366 constraints and the 18 givens", reports)
	}
}

func TestBadRequestsAreErrors(t *testing.T) {
	s := New()
	p := parse(mipWise)
	unfinished := p.Clone()
	unfinished.Regions = puzzles.NewGrid[puzzles.Region](9)
	if _, err := s.Solve(t.Context(), unfinished, Options{}); !errors.Is(err, puzzles.ErrUnfinished) {
		t.Errorf("unfinished regions: got %v, want ErrUnfinished", err)
	}
	for _, opts := range []Options{{Engine: "gurobi"}, {Objective: "most"}} {
		if _, err := s.Solve(t.Context(), p, opts); err == nil {
			t.Errorf("%+v was accepted", opts)
		}
	}
	if _, err := s.Hint(t.Context(), puzzles.Game{Puzzle: p}); err == nil {
		t.Error("a game without its grids was accepted")
	}
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := s.Solve(cancelled, p, Options{}); !errors.Is(err, context.Canceled) {
		t.Errorf("cancelled: got %v, want context.Canceled", err)
	}
}
