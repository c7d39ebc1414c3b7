package bilp

import "context"

// Bounds is the least and the greatest value that each variable can still take.
type Bounds struct{ Low, High []int8 }

// Propagate takes one constraint at a time, and fixes each variable whose other
// value would break it, until nothing changes. It reports false if a constraint
// cannot hold. No feasible point is lost, but a model may pass and still have none.
//
// This is bounds propagation as a textbook has it, which the model view shows to
// students. The engine has faster procedures of its own.
func (m *Model) Propagate(ctx context.Context, assume []Literal) (b Bounds, feasible bool, err error) {
	b = Bounds{Low: make([]int8, m.Vars), High: make([]int8, m.Vars)}
	for v := range b.High {
		b.High[v] = 1
	}
	for _, l := range assume {
		if b.denies(l) {
			return b, false, nil
		}
		b.fix(l)
	}
	for changed := true; changed && ctx.Err() == nil; {
		changed = false
		for i := range m.Constraints {
			fixedAny, holds := b.tighten(&m.Constraints[i])
			if !holds {
				return b, false, nil
			}
			changed = changed || fixedAny
		}
	}
	return b, true, ctx.Err()
}

// tighten fixes the variables that one constraint forces.
//
// A free variable moves the left side by the size of its coefficient. If that is
// more than the left side may rise from its least value, the variable must take
// the value that adds less, and likewise for a fall from the greatest value. In
// 3a + b ≤ 2 the left side may rise by 2, so a is 0.
func (b Bounds) tighten(c *Constraint) (fixedAny, holds bool) {
	mayRise, mayFall := b.slack(c)
	if mayRise < 0 || mayFall < 0 {
		return false, false
	}
	mustStayHigh := mayFall < mayRise
	for i, v := range c.Vars {
		coef := c.Coef(i)
		swing := max(coef, -coef)
		if b.IsFree(v) && swing > min(mayRise, mayFall) {
			oneAddsMore := coef > 0
			b.fix(v.Is(oneAddsMore == mustStayHigh))
			fixedAny = true
		}
	}
	return fixedAny, true
}

// IsFree reports whether a variable can still take both values.
func (b Bounds) IsFree(v Var) bool { return b.Low[v] != b.High[v] }

// Settles reports whether a constraint holds whatever the free variables are.
func (b Bounds) Settles(c *Constraint) bool {
	least, most := b.span(c.Expr)
	return c.holdsAt(least) && c.holdsAt(most)
}

// denies reports whether the literal's variable is fixed at the other value.
func (b Bounds) denies(l Literal) bool {
	if l.IsOne() {
		return b.High[l.Var()] == 0
	}
	return b.Low[l.Var()] == 1
}

func (b Bounds) fix(l Literal) {
	if l.IsOne() {
		b.Low[l.Var()] = 1
	} else {
		b.High[l.Var()] = 0
	}
}

// slack is how far the left side may rise from its least value, and fall from its
// greatest. On a side that the constraint does not bound, it is the whole span.
func (b Bounds) slack(c *Constraint) (mayRise, mayFall int) {
	least, most := b.span(c.Expr)
	mayRise, mayFall = most-least, most-least
	if c.Sense != AtLeast {
		mayRise = c.RHS - least
	}
	if c.Sense != AtMost {
		mayFall = most - c.RHS
	}
	return mayRise, mayFall
}

// span returns the least and the greatest value that an expression can still take.
func (b Bounds) span(e Expr) (least, most int) {
	for i, v := range e.Vars {
		atLow := e.Coef(i) * int(b.Low[v])
		atHigh := e.Coef(i) * int(b.High[v])
		least += min(atLow, atHigh)
		most += max(atLow, atHigh)
	}
	return least, most
}
