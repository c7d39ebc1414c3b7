package bilp

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func TestTheExactCoverCheckAgreesWithTheGeneralOne(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 0))
	accepted := 0
	for range 200 {
		// Four times, the variables are paired off, each even one with an odd one.
		pairs := 3 * (1 + random.IntN(maxCoverRows/12))
		m := &Model{Vars: 2 * pairs}
		var evens Point
		for i := range pairs {
			evens = append(evens, Var(2*i))
		}
		for range 4 {
			for i, j := range random.Perm(pairs) {
				m.Constraints = append(m.Constraints, ExactlyOne([]Var{evens[i], evens[j] + 1}))
			}
		}
		checker := NewChecker(m)
		for range 20 {
			p := slices.Clone(evens)
			for range random.IntN(3) {
				p[random.IntN(len(p))] = Var(random.IntN(m.Vars + 2))
			}
			want := checker.meetsExclusive(p)
			if checker.isExactCover(p) != want || checker.Accepts(p, []Literal{Var(0).Is(true)}) != want {
				t.Fatalf("the checks disagree on %v: want %v, as the general one says", p, want)
			}
			if want {
				accepted++
			}
		}
	}
	if accepted < 1000 || accepted > 3000 {
		t.Errorf("%d of 4,000 points were accepted, which tells too little", accepted)
	}
}
