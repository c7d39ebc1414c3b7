package search

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"oddoku/solver/internal/bilp"
)

// ruledSquare is a Latin square to which rows of the domain kernel's patterns
// are added at random. Most of them hold in one planted square.
type ruledSquare struct {
	*bilp.Model
	*rand.Rand
	size    int
	planted []int // a value by group
}

func (s ruledSquare) someGroups(most int) []int {
	if s.IntN(2) == 0 { // in one or two rows, so that many are rivals
		return s.Perm(s.size * (1 + s.IntN(2)))[:2+s.IntN(min(most, s.size)-1)]
	}
	return s.Perm(s.size * s.size)[:2+s.IntN(most-1)]
}

func (s ruledSquare) at(group, value int) bilp.Var { return bilp.Var(group*s.size + value) }
func (s ruledSquare) add(c bilp.Constraint)        { s.Constraints = append(s.Constraints, c) }

func (s ruledSquare) newGroup(size int) (vars []bilp.Var) {
	for range size {
		vars = append(vars, bilp.Var(s.Vars))
		s.Vars++
	}
	s.add(bilp.ExactlyOne(vars))
	return vars
}

func (s ruledSquare) addSum() {
	c := bilp.Constraint{Sense: bilp.Equal, RHS: s.IntN(12) / 11}
	weights := []int{1, 1, -1, 2, -10}[:1+s.IntN(5)]
	for _, g := range s.someGroups(9) {
		weight := weights[s.IntN(len(weights))]
		c.RHS += weight * (s.planted[g] + 1)
		for value := range s.size {
			c.Vars = append(c.Vars, s.at(g, value))
			c.Coefs = append(c.Coefs, weight*(value+1))
		}
	}
	s.add(c)
}

func (s ruledSquare) addTable() {
	pair := s.someGroups(2)
	for range 3 * s.size {
		if a, b := s.IntN(s.size), s.IntN(s.size); a != s.planted[pair[0]] || b != s.planted[pair[1]] {
			s.add(bilp.AtMostOne([]bilp.Var{s.at(pair[0], a), s.at(pair[1], b)}))
		}
	}
}

func (s ruledSquare) addQuota() {
	groups := s.someGroups(5)
	for _, value := range s.Perm(s.size)[:3] {
		c := bilp.Constraint{Sense: bilp.AtLeast}
		for _, g := range groups {
			c.Vars, c.RHS = append(c.Vars, s.at(g, value)), c.RHS+oneIf(s.planted[g] == value)
		}
		if c.RHS > 0 {
			s.add(c)
		}
	}
}

// addStar adds cases that each allow the groups as many values as they are.
func (s ruledSquare) addStar() {
	groups := s.someGroups(3)
	for i, one := range s.newGroup(3) {
		allowed := s.Perm(s.size)[:len(groups)]
		for j, g := range groups[:len(groups)*oneIf(i == 0)] {
			allowed[j] = s.planted[g]
		}
		for _, g := range groups {
			for value := range s.size {
				if !slices.Contains(allowed, value) {
					s.add(bilp.AtMostOne([]bilp.Var{s.at(g, value), one}))
				}
			}
		}
	}
}

// addSteps adds a state before a group and one after it.
func (s ruledSquare) addSteps() {
	g := s.IntN(s.size * s.size)
	before := s.newGroup(2)
	after := s.newGroup(3)
	for _, from := range before {
		for value := range s.size {
			if vars := []bilp.Var{s.at(g, value), from, after[s.IntN(len(after))]}; s.IntN(3) == 0 {
				s.add(bilp.AtMostOne(vars[:2]))
			} else {
				s.add(bilp.Constraint{Expr: bilp.Expr{Vars: vars, Coefs: []int{1, 1, -1}}, Sense: bilp.AtMost, RHS: 1})
			}
		}
	}
}

func plant(random *rand.Rand, size int) ruledSquare {
	s := ruledSquare{Model: latinSquare(size), Rand: random, size: size}
	rows, cols := s.Perm(size), s.Perm(size)
	for g := range size * size {
		s.planted = append(s.planted, (rows[g/size]+cols[g%size])%size)
	}
	return s
}

func newRuledSquare(random *rand.Rand) (*bilp.Model, []bilp.Literal) {
	size := 4 + random.IntN(3)
	s := plant(random, size)
	s.addSum()
	for range size {
		[]func(){s.addSum, s.addSum, s.addTable, s.addQuota, s.addStar, s.addSteps}[s.IntN(6)]()
	}
	var assume []bilp.Literal
	for _, g := range s.Perm(size * size)[:(size-4)*(size-1)+1] {
		other := s.IntN(size * size)
		assume = append(assume, s.at(g, s.planted[g]).Is(true), s.at(other, (s.planted[other]+1)%size).Is(false))
	}
	return s.Model, assume
}

func TestTheDomainKernelAgreesWithClauseLearning(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 0))
	var engine Engine
	points, unsolvable := 0, 0
	for round := range 1500 {
		m, assume := newRuledSquare(random)
		engine.Load(m)
		if engine.plan.kernel != &engine.domains {
			t.Fatalf("round %d: the kernel refuses the model", round)
		}
		var want []string
		for way, plan := range []plan{{}, engine.plan, {&engine.domains, 1, 1, 1}} {
			var got []string
			engine.plan = plan
			_, err := engine.Run(t.Context(), Query{Assume: assume, Found: func(p bilp.Point) {
				got = append(got, fmt.Sprint(slices.Sorted(slices.Values(p))))
			}})
			slices.Sort(got)
			if way == 0 {
				want = got
			}
			if err != nil || !slices.Equal(got, want) {
				t.Fatalf("round %d: way %d found %d points, and clause learning alone %d; %v", round, way, len(got), len(want), err)
			}
		}
		points, unsolvable = points+len(want), unsolvable+oneIf(want == nil)
	}
	if points < 3000 || unsolvable < 100 {
		t.Errorf("%d points and %d unsolvable models are too few to tell", points, unsolvable)
	}
}
