package search

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/search/domains"
	"oddoku/solver/internal/search/lanes"
)

// The tests in this file fill each word and table of the kernels to its end, and go one further.

// strips is three rows of so many groups, each with so many values. Each row holds
// a planted permutation, and nothing ties one row to another.
type strips struct{ ruledSquare }

const stripCount = 3

func newStrips(random *rand.Rand, size int, asHouses bool) strips {
	s := strips{ruledSquare: ruledSquare{Model: &bilp.Model{}, Rand: random, size: size}}
	for range stripCount * size {
		s.newGroup(size)
	}
	for strip := range stripCount {
		s.planted = append(s.planted, s.Perm(size)...)
		if !asHouses {
			continue
		}
		for value := range size {
			var vars []bilp.Var
			for i := range size {
				vars = append(vars, s.at(strip*size+i, value))
			}
			s.add(bilp.ExactlyOne(vars))
		}
	}
	return s
}

// highest returns the groups of a strip that have its highest planted values.
func (s strips) highest(strip, count int) []int {
	var groups []int
	for g := strip * s.size; g < (strip+1)*s.size; g++ {
		if s.planted[g] >= s.size-count {
			groups = append(groups, g)
		}
	}
	return groups
}

// fixAllBut assumes the planted values, but for some groups.
func (s strips) fixAllBut(open []int) []bilp.Literal {
	var assume []bilp.Literal
	for g, value := range s.planted {
		if !slices.Contains(open, g) {
			assume = append(assume, s.at(g, value).Is(true))
		}
	}
	return assume
}

// compareLongSum adds a sum that takes up to the whole of each strip, with its largest values.
func compareLongSum(r *referee, s strips, what string, weights ...int) {
	sum := bilp.Constraint{Sense: bilp.Equal}
	var open []int
	for strip := range stripCount {
		count := pick(s.Rand, 1, 2, s.size-2, s.size-1, s.size)
		s.addToSum(&sum, s.highest(strip, count), pick(s.Rand, weights...))
		// The open groups lie on both sides of the sum's edge, so that its total can change.
		around := s.highest(strip, min(count+1, s.size))
		slices.SortFunc(around, func(a, b int) int { return s.planted[a] - s.planted[b] })
		open = append(open, around[0], pick(s.Rand, around[1:]...))
	}
	s.add(sum)
	r.compare(what, s.Model, s.fixAllBut(open))
}

func TestSumsOfSetsKeepTheirLargestTotals(t *testing.T) {
	random := rand.New(rand.NewPCG(12, 0))
	r := newReferee(t)
	for round := range rounds(300) {
		s := newStrips(random, domains.MaxSetValues+pick(random, -1, 0, 0, 1), true)
		compareLongSum(r, s, fmt.Sprintf("round %d", round), 1, -1)
	}
	r.wantTried(domainsName)
}

func TestSumsOfTheWidestHousesKeepTheirBounds(t *testing.T) {
	random := rand.New(rand.NewPCG(13, 0))
	r := newReferee(t)
	for round := range rounds(40) {
		s := newStrips(random, domains.MaxHouseValues+pick(random, -1, 0, 0, 1), true)
		compareLongSum(r, s, fmt.Sprintf("round %d", round), 1, -1, 2, -100)
	}
	r.wantTried(domainsName)
}

func TestASumOfTooManyPartsIsRefused(t *testing.T) {
	const size = 12
	random := rand.New(rand.NewPCG(14, 0))
	r := newReferee(t)
	for _, parts := range []int{domains.MaxParts, domains.MaxParts + 1} {
		s := newStrips(random, size, false)
		groups := s.Perm(stripCount * size)[:parts]
		sum := bilp.Constraint{Sense: bilp.Equal}
		s.addToSum(&sum, groups, 1)
		s.add(sum)
		r.compare(fmt.Sprintf("%d parts", parts), s.Model, s.fixAllBut(groups[parts-3:]))
	}
	if r.taken[domainsName] != 1 {
		t.Errorf("the domain kernel took %d of the sums, want the shorter alone", r.taken[domainsName])
	}
}

// Each selector has about as many cases as a word has bits, and a few of those take a value from each member.
func TestTheLargestCaseSplitsAndCountsAreKeptOrRefused(t *testing.T) {
	random := rand.New(rand.NewPCG(15, 0))
	r := newReferee(t)
	for round := range rounds(20) {
		s := newStrips(random, pick(random, 12, domains.MaxHouseValues), true)
		count := domains.MaxHouseValues + pick(random, -1, 0, 1)
		groups := s.Perm(stripCount * s.size)[:count]
		if random.IntN(2) == 0 {
			groups = s.Perm(count) // These lie in few strips, so that they are peers.
		}
		open := groups[count-5:]
		cases := s.newGroup(domains.MaxValues + pick(random, -1, 0, 0, 1))
		for _, member := range groups {
			last := len(cases) - 1
			for _, one := range []bilp.Var{cases[0], cases[last-1], cases[last], pick(random, cases...)} {
				value := s.planted[pick(random, open...)]
				s.add(bilp.AtMostOne([]bilp.Var{s.at(member, value), one}))
			}
		}
		atLeast := bilp.Constraint{Sense: bilp.AtLeast, RHS: pick(random, 1, 1, 2)}
		value := s.planted[open[0]]
		for _, g := range groups[random.IntN(2):] {
			atLeast.Vars = append(atLeast.Vars, s.at(g, value))
		}
		s.add(atLeast)
		r.compare(fmt.Sprintf("round %d", round), s.Model, s.fixAllBut(open))
	}
	r.wantTried(domainsName)
}

func TestTheLaneKernelTakesAModelUpToItsLimitsAndNoFurther(t *testing.T) {
	// A chain of pairs has two points, however long it is.
	chain := func(length int) *bilp.Model {
		m := &bilp.Model{Vars: length + 1}
		for v := range bilp.Var(length) {
			m.Constraints = append(m.Constraints, bilp.ExactlyOne([]bilp.Var{v, v + 1}))
		}
		return m
	}
	// A fan has one variable in every constraint.
	fan := func(length int) *bilp.Model {
		m := &bilp.Model{Vars: length + 1}
		for v := range bilp.Var(length) {
			m.Constraints = append(m.Constraints, bilp.ExactlyOne([]bilp.Var{0, v + 1}))
		}
		return m
	}
	oneConstraint := func(vars int) *bilp.Model {
		s := ruledSquare{Model: &bilp.Model{}}
		s.newGroup(vars)
		return s.Model
	}
	for _, limit := range []struct {
		name  string
		most  int
		model func(int) *bilp.Model
	}{
		{name: "constraints", most: lanes.MaxConstraints, model: chain},
		{name: "constraints on one variable", most: lanes.MaxConstraintsPerVar, model: fan},
		{name: "variables in a constraint", most: lanes.MaxVarsPerConstraint, model: oneConstraint},
	} {
		for _, count := range []int{limit.most - 1, limit.most, limit.most + 1} {
			r := newReferee(t)
			what := fmt.Sprintf("%d %s", count, limit.name)
			r.compare(what, limit.model(count), nil)
			if got, want := r.taken[lanesName] > 0, count <= limit.most; got != want {
				t.Errorf("%s: the lane kernel takes the model: %t, want %t", what, got, want)
			}
		}
	}
}
