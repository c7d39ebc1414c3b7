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
	depth, deadEnds := 0, 0
	state := k.state(0)
	k.assume(state, r.Assume)
	for {
		if !k.propagate(state) {
			r.Conflicts++
			deadEnds++
		} else if k.lockPairs(state) {
			continue
		} else if v, open := k.choose(state, r.Shuffle); open {
			if r.Decisions%kernelCheckIn == 0 && !r.checkIn(k.provedOnes) {
				return nil, false
			}
			r.Decisions++
			k.choices = append(k.choices, choice{v: v, ones: len(k.ones)})
			depth++
			copy(k.state(depth), state)
			state = k.state(depth)
			k.setOne(v)
			continue
		} else {
			if !r.accept(k.ones) {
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

func (k *kernel) state(depth int) []block {
	size := len(k.layouts)
	if end := (depth + 1) * size; len(k.states) < end {
		k.states = append(k.states, make([]block, end)...)
	}
	return k.states[depth*size:][:size]
}

// assume puts the kernel at the start of a search.
func (k *kernel) assume(state []block, literals []bilp.Literal) {
	k.ones, k.choices = k.ones[:0], k.choices[:0]
	for i := range state {
		state[i] = block{lanes: k.layouts[i].start}
	}
	clear(k.assumed)
	for _, l := range literals {
		if v := l.Var(); !l.IsOne() {
			k.setZero(state, v)
		} else if !k.assumed[v] {
			k.assumed[v] = true
			k.setOne(v)
		}
	}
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

func (k *kernel) provedOnes() bilp.Point {
	if len(k.choices) == 0 {
		return k.ones
	}
	return k.ones[:k.choices[0].ones]
}
