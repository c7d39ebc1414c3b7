package search

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"oddoku/solver/internal/bilp"
)

// A spoiler makes a near miss of one constraint, and returns the constraints to stand in its place.
type spoiler struct {
	name  string
	spoil func(random *rand.Rand, c bilp.Constraint, vars int) []bilp.Constraint
}

// spoilers lists the ways to spoil a constraint, starting with one that leaves it alone.
func spoilers() []spoiler {
	type constraints = []bilp.Constraint
	return []spoiler{
		{name: "as it is", spoil: func(_ *rand.Rand, c bilp.Constraint, _ int) constraints {
			return constraints{c}
		}},
		{name: "dropped", spoil: func(*rand.Rand, bilp.Constraint, int) constraints {
			return nil
		}},
		{name: "doubled", spoil: func(_ *rand.Rand, c bilp.Constraint, _ int) constraints {
			return constraints{c, c}
		}},
		{name: "with another sense", spoil: func(random *rand.Rand, c bilp.Constraint, _ int) constraints {
			c.Sense = pick(random, bilp.Equal, bilp.AtMost, bilp.AtLeast)
			return constraints{c}
		}},
		{name: "with another RHS", spoil: func(random *rand.Rand, c bilp.Constraint, _ int) constraints {
			c.RHS = pick(random, c.RHS-1, c.RHS+1, -c.RHS, 0)
			return constraints{c}
		}},
		{name: "with another coefficient", spoil: func(random *rand.Rand, c bilp.Constraint, _ int) constraints {
			coefs := make([]int, len(c.Vars))
			for i := range coefs {
				coefs[i] = c.Coef(i)
			}
			i := random.IntN(len(coefs))
			coefs[i] = pick(random, coefs[i], coefs[i]+1, -coefs[i], 0)
			c.Coefs = coefs
			return constraints{c}
		}},
		{name: "with a variable missing", spoil: func(random *rand.Rand, c bilp.Constraint, _ int) constraints {
			i := random.IntN(len(c.Vars))
			c.Vars = slices.Concat(c.Vars[:i], c.Vars[i+1:])
			if c.Coefs != nil {
				c.Coefs = slices.Concat(c.Coefs[:i], c.Coefs[i+1:])
			}
			return constraints{c}
		}},
		{name: "with a variable moved", spoil: func(random *rand.Rand, c bilp.Constraint, vars int) constraints {
			moved := slices.Clone(c.Vars)
			moved[random.IntN(len(moved))] = variableNear(random, c, vars)
			c.Vars = moved
			return constraints{c}
		}},
		{name: "with a variable added", spoil: func(random *rand.Rand, c bilp.Constraint, vars int) constraints {
			i := random.IntN(len(c.Vars) + 1)
			c.Vars = slices.Insert(slices.Clone(c.Vars), i, variableNear(random, c, vars))
			if c.Coefs != nil {
				c.Coefs = slices.Insert(slices.Clone(c.Coefs), i, pick(random, 1, -1))
			}
			return constraints{c}
		}},
		{name: "with its terms shuffled", spoil: func(random *rand.Rand, c bilp.Constraint, _ int) constraints {
			return constraints{withTermsShuffled(random, c)}
		}},
	}
}

// variableNear returns a variable that the constraint lacks, often of a group that it has.
func variableNear(random *rand.Rand, c bilp.Constraint, vars int) bilp.Var {
	for {
		own := pick(random, c.Vars...)
		v := pick(random, own-1, own+1, bilp.Var(random.IntN(vars)))
		if v >= 0 && int(v) < vars && !slices.Contains(c.Vars, v) {
			return v
		}
	}
}

// plantedSquare returns a Latin square of four with no further constraints yet, and two givens.
func plantedSquare(random *rand.Rand) (ruledSquare, []bilp.Literal) {
	const size, given = 4, 2
	s := plant(random, size)
	var assume []bilp.Literal
	for _, g := range s.Perm(size * size)[:given] {
		assume = append(assume, s.at(g, s.planted[g]).Is(true))
	}
	return s, assume
}

// addPeers keeps three groups apart, whatever the planted square has there.
func (s ruledSquare) addPeers() {
	groups := s.Perm(s.size * s.size)[:3]
	for value := range s.size {
		s.add(bilp.AtMostOne([]bilp.Var{s.at(groups[0], value), s.at(groups[1], value), s.at(groups[2], value)}))
	}
}

func TestNearMissesOfTheDomainFormsAreKeptOrRefused(t *testing.T) {
	for name, addForm := range map[string]func(ruledSquare){
		"peers":       ruledSquare.addPeers,
		"table":       ruledSquare.addTable,
		"caseSplit":   ruledSquare.addCaseSplit,
		"transitions": ruledSquare.addTransitions,
		"atLeast":     ruledSquare.addAtLeast,
		"sum":         ruledSquare.addSum,
	} {
		t.Run(name, func(t *testing.T) {
			random := rand.New(rand.NewPCG(9, 0))
			r := newReferee(t)
			for round := range rounds(250) {
				s, assume := plantedSquare(random)
				first := len(s.Constraints)
				addForm(s)
				if len(s.Constraints) == first {
					continue
				}
				i := first + random.IntN(len(s.Constraints)-first)
				constraint := s.Constraints[i]
				how := pick(random, spoilers()...)
				s.Constraints = slices.Replace(s.Constraints, i, i+1, how.spoil(random, constraint, s.Vars)...)
				what := fmt.Sprintf("round %d, the constraint %v %s", round, constraint, how.name)
				r.compare(what, s.Model, assume)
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
			add := pick(random, s.addSum, s.addTable, s.addAtLeast, s.addCaseSplit, s.addTransitions)
			add()
		}
		want := r.compare(fmt.Sprintf("round %d", round), s.Model, assume)

		// The kernel refuses most orders of the square's own constraints, so these often stay.
		first = pick(random, 0, first, first)
		rest := reordered(random, &bilp.Model{Constraints: s.Constraints[first:]})
		m := &bilp.Model{Vars: s.Vars, Constraints: slices.Concat(s.Constraints[:first], rest.Constraints)}
		got := r.compare(fmt.Sprintf("round %d, reordered", round), m, assume)
		if !samePoints(got, want) {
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
				s.add(move(s.at(0, value), from, pick(s.Rand, after...)))
			}
		}
	}
	r := newReferee(t)
	r.compare("two sets of transitions that share a table", s.Model, assume)
	r.wantTried(domainsName)
}
