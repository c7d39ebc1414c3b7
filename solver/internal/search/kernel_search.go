package search

import (
	"slices"

	"oddoku/solver/internal/bilp"
)

const (
	// kernelPatience is how many dead ends in a row count as a stall. It is
	// about a millisecond's worth, and more than the hardest 9×9 puzzles need.
	kernelPatience = 3000
	// kernelCheckIn is the number of decisions between looks at the context.
	kernelCheckIn = 1 << 12
)

// choice is a variable that the search has tried at 1.
type choice struct {
	v     bilp.Var
	ones  int  // how many variables were 1 before it
	spent bool // everything with v = 1 has been searched, so v is now 0
}

// search backtracks through the model. If it stalls, it returns clauses that
// exclude the part already searched, so that no point is found twice.
func (k *kernel) search(r *run) (searched [][]bilp.Literal, stalled bool) {
	k.ones, k.choices = k.ones[:0], k.choices[:0]
	depth, deadEnds := 0, 0
	state := k.state(0)
	copy(state, k.start)
	if !k.assume(state, r.Assume) {
		r.Complete = true
		return nil, false
	}
	for {
		if !k.propagate(state) {
			r.Conflicts++
			deadEnds++
		} else if v, open := k.choose(state, r.Shuffle); open {
			if r.Decisions%kernelCheckIn == 0 && !r.checkIn(k.provedOnes) {
				return nil, false
			}
			r.Decisions++
			k.choices = append(k.choices, choice{v: v, ones: len(k.ones)})
			depth++
			copy(k.state(depth), state)
			state = k.state(depth)
			k.setOne(state, v)
			continue
		} else {
			if !r.accept(k.currentPoint()) {
				return nil, false
			}
			deadEnds = 0
		}

		if depth == 0 {
			r.Complete = true
			return nil, false
		}
		depth--
		state = k.state(depth)
		k.setZero(state, k.backtrack())
		if deadEnds >= k.patience {
			return k.searchedClauses(), true
		}
	}
}

func (k *kernel) state(depth int) []block { return k.states[depth*k.blocks:][:k.blocks] }

// assume applies the zeros first, so that a variable assumed both ways is
// found not to be free.
func (k *kernel) assume(state []block, literals []bilp.Literal) bool {
	for _, l := range literals {
		if !l.IsOne() {
			k.setZero(state, l.Var())
		}
	}
	for _, l := range literals {
		switch v := l.Var(); {
		case !l.IsOne():
		case k.isFree(state, v):
			k.setOne(state, v)
		case !slices.Contains(k.ones, v):
			return false
		}
	}
	return true
}

// backtrack takes back the latest choice that is not spent, and returns its variable.
func (k *kernel) backtrack() bilp.Var {
	last := len(k.choices) - 1
	for k.choices[last].spent {
		last--
	}
	k.choices = k.choices[:last+1]
	c := &k.choices[last]
	c.spent, k.ones = true, k.ones[:c.ones]
	return c.v
}

// searchedClauses has a clause for each spent choice: not that variable
// together with the choices that still stand before it.
func (k *kernel) searchedClauses() [][]bilp.Literal {
	var clauses [][]bilp.Literal
	var standing []bilp.Literal
	for _, c := range k.choices {
		if c.spent {
			clauses = append(clauses, append(slices.Clone(standing), c.v.Is(false)))
		} else {
			standing = append(standing, c.v.Is(false))
		}
	}
	return clauses
}

func (k *kernel) provedOnes() []bilp.Var {
	if len(k.choices) == 0 {
		return k.ones
	}
	return k.ones[:k.choices[0].ones]
}

func (k *kernel) currentPoint() bilp.Point {
	clear(k.point)
	for _, v := range k.ones {
		k.point[v] = 1
	}
	return k.point
}
