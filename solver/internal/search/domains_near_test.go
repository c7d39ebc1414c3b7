package search

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"oddoku/solver/internal/bilp"
)

// A spoiler makes a near miss of one row, and returns the rows to stand in its place.
type spoiler struct {
	name  string
	spoil func(random *rand.Rand, c bilp.Constraint, vars int) []bilp.Constraint
}

func spoilers() []spoiler {
	type rows = []bilp.Constraint
	return []spoiler{
		{"as it is", func(_ *rand.Rand, c bilp.Constraint, _ int) rows { return rows{c} }},
		{"dropped", func(*rand.Rand, bilp.Constraint, int) rows { return nil }},
		{"doubled", func(_ *rand.Rand, c bilp.Constraint, _ int) rows { return rows{c, c} }},
		{"with another sense", func(random *rand.Rand, c bilp.Constraint, _ int) rows {
			c.Sense = pick(random, bilp.Equal, bilp.AtMost, bilp.AtLeast)
			return rows{c}
		}},
		{"with another right-hand side", func(random *rand.Rand, c bilp.Constraint, _ int) rows {
			c.RHS = pick(random, c.RHS-1, c.RHS+1, -c.RHS, 0)
			return rows{c}
		}},
		{"with another coefficient", func(random *rand.Rand, c bilp.Constraint, _ int) rows {
			coefs := make([]int, len(c.Vars))
			for i := range coefs {
				coefs[i] = c.Coef(i)
			}
			i := random.IntN(len(coefs))
			coefs[i] = pick(random, coefs[i], coefs[i]+1, -coefs[i], 0)
			c.Coefs = coefs
			return rows{c}
		}},
		{"with a variable missing", func(random *rand.Rand, c bilp.Constraint, _ int) rows {
			i := random.IntN(len(c.Vars))
			c.Vars = slices.Concat(c.Vars[:i], c.Vars[i+1:])
			if c.Coefs != nil {
				c.Coefs = slices.Concat(c.Coefs[:i], c.Coefs[i+1:])
			}
			return rows{c}
		}},
		{"with a variable moved", func(random *rand.Rand, c bilp.Constraint, vars int) rows {
			moved := slices.Clone(c.Vars)
			moved[random.IntN(len(moved))] = variableNear(random, c, vars)
			c.Vars = moved
			return rows{c}
		}},
		{"with a variable added", func(random *rand.Rand, c bilp.Constraint, vars int) rows {
			i := random.IntN(len(c.Vars) + 1)
			c.Vars = slices.Insert(slices.Clone(c.Vars), i, variableNear(random, c, vars))
			if c.Coefs != nil {
				c.Coefs = slices.Insert(slices.Clone(c.Coefs), i, pick(random, 1, -1))
			}
			return rows{c}
		}},
		{"with its terms shuffled", func(random *rand.Rand, c bilp.Constraint, _ int) rows {
			return rows{withTermsShuffled(random, c)}
		}},
	}
}

// variableNear returns a variable that the row lacks, often of a group that it has.
func variableNear(random *rand.Rand, c bilp.Constraint, vars int) bilp.Var {
	for {
		own := pick(random, c.Vars...)
		v := pick(random, own-1, own+1, bilp.Var(random.IntN(vars)))
		if v >= 0 && int(v) < vars && !slices.Contains(c.Vars, v) {
			return v
		}
	}
}

// plantedSquare is a Latin square of four that has no further rows yet.
func plantedSquare(random *rand.Rand) (ruledSquare, []bilp.Literal) {
	const size, given = 4, 2
	s := plant(random, size)
	var assume []bilp.Literal
	for _, g := range s.Perm(size * size)[:given] {
		assume = append(assume, s.at(g, s.planted[g]).Is(true))
	}
	return s, assume
}

// addHouse keeps three groups apart, whatever the planted square has there.
func (s ruledSquare) addHouse() {
	groups := s.Perm(s.size * s.size)[:3]
	for value := range s.size {
		s.add(bilp.AtMostOne([]bilp.Var{s.at(groups[0], value), s.at(groups[1], value), s.at(groups[2], value)}))
	}
}

func TestNearMissesOfTheDomainPatternsAreKeptOrRefused(t *testing.T) {
	for name, addPattern := range map[string]func(ruledSquare){
		"house": ruledSquare.addHouse,
		"table": ruledSquare.addTable,
		"star":  ruledSquare.addStar,
		"steps": ruledSquare.addSteps,
		"quota": ruledSquare.addQuota,
		"sum":   ruledSquare.addSum,
	} {
		t.Run(name, func(t *testing.T) {
			random := rand.New(rand.NewPCG(9, 0))
			r := newReferee(t)
			for round := range rounds(250) {
				s, assume := plantedSquare(random)
				first := len(s.Constraints)
				addPattern(s)
				if len(s.Constraints) == first {
					continue
				}
				i := first + random.IntN(len(s.Constraints)-first)
				row := s.Constraints[i]
				how := pick(random, spoilers()...)
				s.Constraints = slices.Replace(s.Constraints, i, i+1, how.spoil(random, row, s.Vars)...)
				r.compare(fmt.Sprintf("round %d, the row %v %s", round, row, how.name), s.Model, assume)
			}
			r.wantTried(domainsName)
		})
	}
}

func TestTheOrderOfARuledSquareDoesNotMatter(t *testing.T) {
	random := rand.New(rand.NewPCG(10, 0))
	r := newReferee(t)
	for round := range rounds(300) {
		s, assume := plantedSquare(random)
		first := len(s.Constraints)
		for range 3 {
			pick(random, s.addSum, s.addTable, s.addQuota, s.addStar, s.addSteps)()
		}
		want := r.compare(fmt.Sprintf("round %d", round), s.Model, assume)

		// The kernel refuses most orders of the square's own rows, so these often stay.
		first = pick(random, 0, first, first)
		rest := reordered(random, &bilp.Model{Constraints: s.Constraints[first:]})
		m := &bilp.Model{Vars: s.Vars, Constraints: slices.Concat(s.Constraints[:first], rest.Constraints)}
		if got := r.compare(fmt.Sprintf("round %d, reordered", round), m, assume); !slices.Equal(got, want) {
			t.Fatalf("round %d: the reordered model has %d points, want the same %d", round, len(got), len(want))
		}
	}
	r.wantTried(domainsName)
}

func TestTwoGroupsMayDecideSeveralOthers(t *testing.T) {
	s, assume := plantedSquare(rand.New(rand.NewPCG(11, 0)))
	before := s.newGroup(2)
	s.add(bilp.AtMostOne([]bilp.Var{s.at(0, 0), before[0]}))
	for range 2 {
		after := s.newGroup(3)
		for i, from := range before {
			for value := range s.size {
				if i == 0 && value == 0 {
					continue
				}
				terms := bilp.Expr{Vars: []bilp.Var{s.at(0, value), from, pick(s.Rand, after...)}, Coefs: []int{1, 1, -1}}
				s.add(bilp.Constraint{Expr: terms, Sense: bilp.AtMost, RHS: 1})
			}
		}
	}
	r := newReferee(t)
	r.compare("two sets of steps that share a table", s.Model, assume)
	r.wantTried(domainsName)
}
