package search

import (
	"flag"
	"math/rand/v2"
	"slices"
	"testing"

	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/search/cdcl"
	"oddoku/solver/internal/search/kernel"
)

var sweep = flag.Bool("sweep", false, "try many more models")

// rounds is how many random models a test tries.
func rounds(usual int) int {
	const sweepFactor = 30
	if *sweep {
		return sweepFactor * usual
	}
	return usual
}

// cdclAlone is the plan that the others are held against.
func cdclAlone() plan { return plan{} }

// shortestTurns is a plan in which a kernel and CDCL hand over as often as they can.
func shortestTurns(k kernel.Kernel) plan {
	return plan{kernel: k, patience: 1, deadEndsPerConflict: 1, minConflicts: 1}
}

// pointsByPlan makes an engine follow a plan, and returns the points that it finds, sorted.
func pointsByPlan(t *testing.T, engine *Engine, p plan, assume []bilp.Literal) []bilp.Point {
	t.Helper()
	var points []bilp.Point
	note := func(point bilp.Point) {
		point = slices.Clone(point)
		slices.Sort(point)
		points = append(points, point)
	}
	engine.plan = p
	if _, err := engine.Run(t.Context(), Query{Assume: assume, Found: note}); err != nil {
		t.Fatal(err)
	}
	slices.SortFunc(points, slices.Compare)
	return points
}

func samePoints(a, b []bilp.Point) bool { return slices.EqualFunc(a, b, slices.Equal) }

// countOutside returns how many of some points are not among the sorted ones.
func countOutside(points, sorted []bilp.Point) int {
	count := 0
	for _, p := range points {
		if _, found := slices.BinarySearchFunc(sorted, p, slices.Compare); !found {
			count++
		}
	}
	return count
}

// kernelName is how a failure names a kernel.
type kernelName string

const (
	bandsName   kernelName = "band"
	lanesName   kernelName = "lane"
	domainsName kernelName = "domain"
)

// loadable is a kernel of any of the three packages.
type loadable interface {
	kernel.Kernel
	Load(*bilp.Model) bool
}

// referee offers a model to every kernel, whichever the plan would choose, and holds those that
// take it against CDCL. It compares sets of points: a kernel that ignores a constraint has too
// many, and one that misreads it may have too few, or as many but others.
type referee struct {
	*testing.T
	engine Engine // It is shared, so that anything left over from one model shows in the next.

	models   int
	solvable int
	taken    map[kernelName]int
}

func newReferee(t *testing.T) *referee { return &referee{T: t, taken: map[kernelName]int{}} }

// compare searches a model with each kernel alone, and returns its points.
func (r *referee) compare(what string, m *bilp.Model, assume []bilp.Literal) []bilp.Point {
	r.Helper()
	e := &r.engine
	e.vars = m.Vars
	e.problem = cdcl.Compile(m)
	want := pointsByPlan(r.T, e, cdclAlone(), assume)
	r.models++
	if len(want) > 0 {
		r.solvable++
	}
	kernels := map[kernelName]loadable{bandsName: &e.bands, lanesName: &e.lanes, domainsName: &e.domains}
	for name, k := range kernels {
		if !k.Load(m) {
			continue
		}
		r.taken[name]++
		got := pointsByPlan(r.T, e, plan{kernel: k, patience: unlimited}, assume)
		if !samePoints(got, want) {
			r.Fatalf("%s: the %s kernel finds %d points, want the %d of CDCL; %d are wrong and %d are missing",
				what, name, len(got), len(want), countOutside(got, want), countOutside(want, got))
		}
	}
	return want
}

// wantTried fails a test that has passed only because the kernels refused its
// models, or because these had no points. Each needs a tenth of the models.
func (r *referee) wantTried(kernels ...kernelName) {
	r.Helper()
	r.Logf("of %d models, %d have points, and the kernels took %v", r.models, r.solvable, r.taken)
	least := r.models/10 + 1
	if r.solvable < least {
		r.Errorf("%d of %d models have points, want at least %d", r.solvable, r.models, least)
	}
	for _, name := range kernels {
		if r.taken[name] < least {
			r.Errorf("the %s kernel took %d of %d models, want at least %d",
				name, r.taken[name], r.models, least)
		}
	}
}

func pick[T any](random *rand.Rand, from ...T) T { return from[random.IntN(len(from))] }

func shuffled[T any](random *rand.Rand, items []T) []T {
	items = slices.Clone(items)
	random.Shuffle(len(items), func(i, j int) { items[i], items[j] = items[j], items[i] })
	return items
}

// withTermsShuffled returns the same constraint, written in another order.
func withTermsShuffled(random *rand.Rand, c bilp.Constraint) bilp.Constraint {
	var terms bilp.Expr
	for _, i := range random.Perm(len(c.Vars)) {
		terms.Vars = append(terms.Vars, c.Vars[i])
		if c.Coefs != nil {
			terms.Coefs = append(terms.Coefs, c.Coefs[i])
		}
	}
	c.Expr = terms
	return c
}

// reordered returns a model that has the same points, with a stretch of its constraints
// shuffled, or their terms, or both. The stretch is anything from two constraints to all.
func reordered(random *rand.Rand, m *bilp.Model) *bilp.Model {
	m = m.With()
	length := min(len(m.Constraints), pick(random, 2, 3, 10, len(m.Constraints)))
	stretch := m.Constraints[random.IntN(len(m.Constraints)-length+1):][:length]
	const constraintsOnly, termsOnly, ways = 0, 1, 3
	way := random.IntN(ways)
	if way != termsOnly {
		copy(stretch, shuffled(random, stretch))
	}
	if way != constraintsOnly {
		for i, c := range stretch {
			stretch[i] = withTermsShuffled(random, c)
		}
	}
	return m
}
