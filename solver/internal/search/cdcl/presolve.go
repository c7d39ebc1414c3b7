package cdcl

import "oddoku/solver/internal/bilp"

// residual is what is left of a model once its assumptions have been propagated
// through the exclusive constraints. Its free variables are numbered afresh from 0,
// which keeps the solver's tables small:
//
//	the model's variable   0  1  2  3  4
//	value                  0  ?  1  ?  ?
//	renumbered                0     1  2     so free is 1, 3, 4
type residual struct {
	model      *bilp.Model
	value      []truth    // for each of the model's variables, whether it is 1
	renumbered []bilp.Var // for each of them that is free, its new number
	free       []bilp.Var // for each new number, the model's variable
}

// presolve returns the residual model, or false if it finds a contradiction.
func presolve(m *bilp.Model, assume []bilp.Literal) (*residual, bool) {
	p := presolver{
		constraints: m.Constraints,
		columns:     m.Columns(),
		value:       make([]truth, m.Vars),
		notZero:     make([]int32, len(m.Constraints)),
	}
	if !p.run(assume) {
		return nil, false
	}
	r := &residual{model: m, value: p.value, renumbered: make([]bilp.Var, m.Vars)}
	for v, value := range r.value {
		if value == unassigned {
			r.renumbered[v] = bilp.Var(len(r.free))
			r.free = append(r.free, bilp.Var(v))
		}
	}
	return r, true
}

// presolver is unit propagation over the exclusive constraints: a 1 makes its rivals
// 0, and the last variable left in an exactly-one constraint is 1. Each of its methods
// returns false at a contradiction.
type presolver struct {
	constraints []bilp.Constraint
	columns     *bilp.Columns
	value       []truth    // indexed by variable
	notZero     []int32    // for each constraint, how many of its variables are not 0
	forced      []bilp.Var // a stack of the variables that must be set to 1
}

// run starts from the constraints that have one variable and from the assumptions, and
// follows their consequences to the end.
func (p *presolver) run(assume []bilp.Literal) bool {
	for i := range p.constraints {
		c := &p.constraints[i]
		p.notZero[i] = int32(len(c.Vars))
		if c.IsExactlyOne() && len(c.Vars) <= 1 {
			if len(c.Vars) == 0 {
				return false
			}
			p.forced = append(p.forced, c.Vars[0])
		}
	}
	for _, literal := range assume {
		if literal.IsOne() {
			p.forced = append(p.forced, literal.Var())
		} else if !p.setZero(literal.Var()) {
			return false
		}
	}
	for len(p.forced) > 0 {
		v := p.forced[len(p.forced)-1]
		p.forced = p.forced[:len(p.forced)-1]
		if !p.setOne(v) {
			return false
		}
	}
	return true
}

func (p *presolver) setOne(v bilp.Var) bool {
	if p.value[v] != unassigned {
		return p.value[v] == isTrue
	}
	p.value[v] = isTrue
	for _, row := range p.columns.Of(v) {
		for _, rival := range p.constraints[row].Vars {
			if rival == v || p.value[rival] == isFalse {
				continue
			}
			if !p.setZero(rival) {
				return false
			}
		}
	}
	return true
}

func (p *presolver) setZero(v bilp.Var) bool {
	if p.value[v] != unassigned {
		return p.value[v] == isFalse
	}
	p.value[v] = isFalse
	for _, row := range p.columns.Of(v) {
		p.notZero[row]--
		c := &p.constraints[row]
		if p.notZero[row] > 1 || c.Sense != bilp.Equal {
			continue
		}
		if p.notZero[row] == 0 {
			return false
		}
		for _, last := range c.Vars {
			if p.value[last] == unassigned {
				p.forced = append(p.forced, last)
			}
		}
	}
	return true
}

// translate returns what is known of one of the model's literals and, if nothing is,
// the same literal in the new numbering.
func (r *residual) translate(l bilp.Literal) (renumbered bilp.Literal, known truth) {
	known = r.value[l.Var()]
	if !l.IsOne() {
		known = -known
	}
	return r.renumbered[l.Var()].Is(l.IsOne()), known
}

// onesWith returns the model's variables that are 1, either by presolve or by some
// literals in the new numbering.
func (r *residual) onesWith(literals []bilp.Literal) bilp.Point {
	var ones bilp.Point
	for v, value := range r.value {
		if value == isTrue {
			ones = append(ones, bilp.Var(v))
		}
	}
	for _, literal := range literals {
		if literal.IsOne() {
			ones = append(ones, r.free[literal.Var()])
		}
	}
	return ones
}

// rivals lists, for each free variable, the others that share an exclusive constraint
// with it. The lists are in the new numbering.
func (r *residual) rivals() [][]bilp.Var {
	// The lists are cut from large chunks, to save an allocation for each. One that
	// outgrows the room in its chunk is still right, since append moves it.
	const chunkLength, leastRoom = 4096, 256
	var chunk []bilp.Var

	rivals := make([][]bilp.Var, len(r.free))
	listedIn := make([]int, len(r.value)) // for each variable, the stamp of the last list that took it
	for i, v := range r.free {
		if cap(chunk)-len(chunk) < leastRoom {
			chunk = make([]bilp.Var, 0, chunkLength)
		}
		start := len(chunk)
		stamp := i + 1
		listedIn[v] = stamp
		for _, row := range r.model.Columns().Of(v) {
			for _, rival := range r.model.Constraints[row].Vars {
				if r.value[rival] == unassigned && listedIn[rival] != stamp {
					listedIn[rival] = stamp
					chunk = append(chunk, r.renumbered[rival])
				}
			}
		}
		rivals[i] = chunk[start:]
	}
	return rivals
}
