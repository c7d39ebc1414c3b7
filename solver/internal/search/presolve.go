package search

import "oddoku/solver/internal/bilp"

// truth is what is known of a literal.
type truth int8

const (
	unknown truth = 0
	yes     truth = 1
	no      truth = -1
)

// residual is what is left of a model once its assumptions have been followed
// through the exclusive constraints. Its free variables are numbered afresh
// from 0, which keeps the learner's tables small.
type residual struct {
	model    *bilp.Model
	value    []truth    // by the model's variable
	free     []bilp.Var // the model's variable for each new number
	renumber []bilp.Var // the new number of each free variable
}

// presolve returns false if propagation alone finds a contradiction.
func presolve(m *bilp.Model, assume []bilp.Literal) (*residual, bool) {
	columns := m.Columns()
	r := &residual{model: m, value: make([]truth, m.Vars)}
	left := make([]int32, len(m.Constraints)) // variables that are not 0
	var ones []bilp.Var                       // to be set
	for i := range m.Constraints {
		c := &m.Constraints[i]
		left[i] = int32(len(c.Vars))
		if c.IsExactlyOne() && len(c.Vars) <= 1 {
			if len(c.Vars) == 0 {
				return nil, false
			}
			ones = append(ones, c.Vars[0])
		}
	}
	setZero := func(v bilp.Var) bool {
		if r.value[v] != unknown {
			return r.value[v] == no
		}
		r.value[v] = no
		for _, row := range columns.Of(v) {
			left[row]--
			if c := &m.Constraints[row]; left[row] <= 1 && c.Sense == bilp.Equal {
				if left[row] == 0 {
					return false
				}
				for _, last := range c.Vars {
					if r.value[last] == unknown {
						ones = append(ones, last)
					}
				}
			}
		}
		return true
	}

	for _, l := range assume {
		if l.IsOne() {
			ones = append(ones, l.Var())
		} else if !setZero(l.Var()) {
			return nil, false
		}
	}
	for len(ones) > 0 {
		v := ones[len(ones)-1]
		ones = ones[:len(ones)-1]
		if r.value[v] == no {
			return nil, false
		}
		if r.value[v] == yes {
			continue
		}
		r.value[v] = yes
		for _, row := range columns.Of(v) {
			for _, rival := range m.Constraints[row].Vars {
				if rival != v && r.value[rival] != no && !setZero(rival) {
					return nil, false
				}
			}
		}
	}

	r.renumber = make([]bilp.Var, m.Vars)
	for v, value := range r.value {
		if value == unknown {
			r.renumber[v] = bilp.Var(len(r.free))
			r.free = append(r.free, bilp.Var(v))
		}
	}
	return r, true
}

// translate returns what is known of one of the model's literals and, if
// nothing is, the same literal in the new numbering.
func (r *residual) translate(l bilp.Literal) (bilp.Literal, truth) {
	known := r.value[l.Var()]
	if !l.IsOne() {
		known = -known
	}
	return r.renumber[l.Var()].Is(l.IsOne()), known
}

// rivals lists, for each free variable, those that cannot be 1 beside it.
func (r *residual) rivals() [][]bilp.Var {
	rivals := make([][]bilp.Var, len(r.free))
	listedFor := make([]int, len(r.value))
	var storage []bilp.Var
	for i, v := range r.free {
		if cap(storage)-len(storage) < 256 {
			storage = make([]bilp.Var, 0, 4096)
		}
		start := len(storage)
		listedFor[v] = i + 1
		for _, row := range r.model.Columns().Of(v) {
			for _, rival := range r.model.Constraints[row].Vars {
				if r.value[rival] == unknown && listedFor[rival] != i+1 {
					listedFor[rival] = i + 1
					storage = append(storage, r.renumber[rival])
				}
			}
		}
		rivals[i] = storage[start:]
	}
	return rivals
}
