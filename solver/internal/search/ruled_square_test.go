package search

import (
	"math/rand/v2"
	"slices"
	"testing"

	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/search/searchtest"
)

// ruledSquare is a Latin square to which constraints of the domain kernel's forms are added at
// random. Most of them hold in one planted square, so that many of the models have points.
type ruledSquare struct {
	*bilp.Model
	*rand.Rand
	size    int
	planted []int // a value for each group
}

// plant returns a square that has no further constraints yet.
func plant(random *rand.Rand, size int) ruledSquare {
	s := ruledSquare{Model: searchtest.LatinSquare(size), Rand: random, size: size}
	rows := s.Perm(size)
	columns := s.Perm(size)
	for g := range size * size {
		s.planted = append(s.planted, (rows[g/size]+columns[g%size])%size)
	}
	return s
}

// someGroups returns from two to most groups. Half the time they lie in one or two rows, so that
// many of them are peers.
func (s ruledSquare) someGroups(most int) []int {
	among := s.size * s.size
	if s.IntN(2) == 0 {
		among = s.size * (1 + s.IntN(2))
		most = min(most, s.size)
	}
	return s.Perm(among)[:2+s.IntN(most-1)]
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

// addToSum gives some groups a weight in a sum, and raises its total by what their planted values add.
func (s ruledSquare) addToSum(sum *bilp.Constraint, groups []int, weight int) {
	for _, g := range groups {
		sum.RHS += weight * (s.planted[g] + 1)
		for value := range s.size {
			sum.Vars = append(sum.Vars, s.at(g, value))
			sum.Coefs = append(sum.Coefs, weight*(value+1))
		}
	}
}

// addSum adds a sum. One time in twelve, the planted square misses its total.
func (s ruledSquare) addSum() {
	sum := bilp.Constraint{Sense: bilp.Equal}
	if s.IntN(12) == 11 {
		sum.RHS = 1
	}
	weights := []int{1, 1, -1, 2, -10}
	weights = weights[:1+s.IntN(len(weights))]
	for _, g := range s.someGroups(9) {
		s.addToSum(&sum, []int{g}, pick(s.Rand, weights...))
	}
	s.add(sum)
}

func (s ruledSquare) addTable() {
	pair := s.someGroups(2)
	for range 3 * s.size {
		a, b := s.IntN(s.size), s.IntN(s.size)
		if a != s.planted[pair[0]] || b != s.planted[pair[1]] {
			s.add(bilp.AtMostOne([]bilp.Var{s.at(pair[0], a), s.at(pair[1], b)}))
		}
	}
}

// addAtLeast asks some groups for up to three values, each as often as it is planted there.
func (s ruledSquare) addAtLeast() {
	groups := s.someGroups(5)
	for _, value := range s.Perm(s.size)[:3] {
		c := bilp.Constraint{Sense: bilp.AtLeast}
		for _, g := range groups {
			c.Vars = append(c.Vars, s.at(g, value))
			if s.planted[g] == value {
				c.RHS++
			}
		}
		if c.RHS > 0 {
			s.add(c)
		}
	}
}

// addCaseSplit adds three cases, which each allow some groups as many values as there are groups.
// The first case allows the planted values.
func (s ruledSquare) addCaseSplit() {
	groups := s.someGroups(3)
	for i, oneCase := range s.newGroup(3) {
		allowed := s.Perm(s.size)[:len(groups)]
		if i == 0 {
			for j, g := range groups {
				allowed[j] = s.planted[g]
			}
		}
		for _, g := range groups {
			for value := range s.size {
				if !slices.Contains(allowed, value) {
					s.add(bilp.AtMostOne([]bilp.Var{s.at(g, value), oneCase}))
				}
			}
		}
	}
}

// addTransitions adds a state before a group and one after it. A third of the moves lead nowhere.
func (s ruledSquare) addTransitions() {
	g := s.IntN(s.size * s.size)
	before := s.newGroup(2)
	after := s.newGroup(3)
	for _, from := range before {
		for value := range s.size {
			input := s.at(g, value)
			to := pick(s.Rand, after...)
			if s.IntN(3) == 0 {
				s.add(bilp.AtMostOne([]bilp.Var{input, from}))
			} else {
				s.add(move(input, from, to))
			}
		}
	}
}

// move is the constraint that an input and a state lead to another state.
func move(input, from, to bilp.Var) bilp.Constraint {
	terms := bilp.Expr{Vars: []bilp.Var{input, from, to}, Coefs: []int{1, 1, -1}}
	return bilp.Constraint{Expr: terms, Sense: bilp.AtMost, RHS: 1}
}

// newRuledSquare returns a square of four to six, with enough assumptions to keep its points few.
func newRuledSquare(random *rand.Rand) (*bilp.Model, []bilp.Literal) {
	const leastSize = 4
	size := leastSize + random.IntN(3)
	s := plant(random, size)
	s.addSum()
	for range size {
		add := pick(random, s.addSum, s.addSum, s.addTable, s.addAtLeast, s.addCaseSplit, s.addTransitions)
		add()
	}
	givens := (size-leastSize)*(size-1) + 1
	var assume []bilp.Literal
	for _, g := range s.Perm(size * size)[:givens] {
		other := s.IntN(size * size)
		notPlanted := (s.planted[other] + 1) % size
		assume = append(assume, s.at(g, s.planted[g]).Is(true), s.at(other, notPlanted).Is(false))
	}
	return s.Model, assume
}

func TestTheDomainKernelAgreesWithCDCL(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 0))
	var engine Engine
	points, unsolvable := 0, 0
	for round := range 1500 {
		m, assume := newRuledSquare(random)
		engine.Load(m)
		if engine.plan.kernel != &engine.domains {
			t.Fatalf("round %d: the plan has the kernel %T, want the domain kernel", round, engine.plan.kernel)
		}
		plans := map[string]plan{
			"the usual plan":     engine.plan,
			"the shortest turns": shortestTurns(&engine.domains),
		}
		want := pointsByPlan(t, &engine, cdclAlone(), assume)
		for name, p := range plans {
			if got := pointsByPlan(t, &engine, p, assume); !samePoints(got, want) {
				t.Fatalf("round %d: %s found %d points, want the %d of CDCL", round, name, len(got), len(want))
			}
		}
		points += len(want)
		if len(want) == 0 {
			unsolvable++
		}
	}
	if points < 3000 || unsolvable < 100 {
		t.Errorf("got %d points and %d unsolvable models, want at least 3000 and 100", points, unsolvable)
	}
}
