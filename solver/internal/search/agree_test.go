package search

import (
	"flag"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"oddoku/solver/internal/bilp"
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

// The kernels, as a failure names them.
const (
	bandsName   = "band"
	lanesName   = "lane"
	domainsName = "domain"
)

// referee offers a model to every kernel, whichever the plan would choose, and
// holds those that take it against clause learning. It compares sets of points:
// a kernel that ignores a constraint has too many, and one that misreads it may
// have too few, or as many but others.
type referee struct {
	*testing.T
	engine Engine // shared, so that anything left over from one model shows in the next

	models, solvable int
	taken            map[string]int // by kernel
}

func newReferee(t *testing.T) *referee { return &referee{T: t, taken: map[string]int{}} }

// compare returns the model's points, each as a string of bits.
func (r *referee) compare(what string, m *bilp.Model, assume []bilp.Literal) []string {
	r.Helper()
	e := &r.engine
	e.vars = m.Vars
	e.model = m
	e.sums = compileSums(m)
	want := r.points(nil, assume)
	r.models++
	if len(want) > 0 {
		r.solvable++
	}
	for _, k := range []struct {
		name   string
		kernel kernel
		load   func(*bilp.Model) bool
	}{
		{bandsName, &e.bands, e.bands.load},
		{lanesName, &e.lanes, e.lanes.load},
		{domainsName, &e.domains, e.domains.load},
	} {
		if !k.load(m) {
			continue
		}
		r.taken[k.name]++
		got := r.points(k.kernel, assume)
		if !slices.Equal(got, want) {
			r.Fatalf("%s: the %s kernel finds %d points, want the %d of clause learning; %d are wrong and %d are missing",
				what, k.name, len(got), len(want), countOutside(got, want), countOutside(want, got))
		}
	}
	return want
}

// points searches with one kernel and no hand-over, or for nil with clause learning alone.
func (r *referee) points(k kernel, assume []bilp.Literal) []string {
	r.Helper()
	var points []string
	note := func(p bilp.Point) {
		set := make([]byte, r.engine.vars/8+1)
		for _, v := range p {
			set[v/8] |= 1 << (v % 8)
		}
		points = append(points, string(set))
	}
	r.engine.plan = plan{kernel: k, patience: math.MaxInt}
	if _, err := r.engine.Run(r.Context(), Query{Assume: assume, Found: note}); err != nil {
		r.Fatal(err)
	}
	slices.Sort(points)
	return points
}

func countOutside(points, sorted []string) int {
	count := 0
	for _, p := range points {
		if _, found := slices.BinarySearch(sorted, p); !found {
			count++
		}
	}
	return count
}

// wantTried fails a test that has passed only because the kernels refused its
// models, or because these had no points. Each needs a tenth of the models.
func (r *referee) wantTried(kernels ...string) {
	r.Helper()
	r.Logf("of %d models, %d have points, and the kernels took %v", r.models, r.solvable, r.taken)
	least := r.models/10 + 1
	if r.solvable < least {
		r.Errorf("%d of %d models have points, want at least %d", r.solvable, r.models, least)
	}
	for _, name := range kernels {
		if r.taken[name] < least {
			r.Errorf("the %s kernel took %d of %d models, want at least %d", name, r.taken[name], r.models, least)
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

// reordered returns a model that has the same points, with a stretch of its rows
// shuffled, or their terms, or both. The stretch is anything from two rows to all.
func reordered(random *rand.Rand, m *bilp.Model) *bilp.Model {
	m = m.With()
	length := min(len(m.Constraints), pick(random, 2, 3, 10, len(m.Constraints)))
	stretch := m.Constraints[random.IntN(len(m.Constraints)-length+1):][:length]
	const rowsOnly, termsOnly, ways = 0, 1, 3
	way := random.IntN(ways)
	if way != termsOnly {
		copy(stretch, shuffled(random, stretch))
	}
	if way != rowsOnly {
		for i, c := range stretch {
			stretch[i] = withTermsShuffled(random, c)
		}
	}
	return m
}
