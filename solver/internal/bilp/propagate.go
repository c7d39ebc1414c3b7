package bilp

import "context"

// Bounds is the least and the greatest value that each variable can still take.
type Bounds struct{ Low, High []int8 }

// Propagate takes one constraint at a time, and fixes each variable whose other
// value would break it, until nothing changes. It reports false if one cannot
// hold. This is the textbook procedure, for showing: the engine has faster ones.
func (m *Model) Propagate(ctx context.Context, assume []Literal) (b Bounds, feasible bool, err error) {
	b = Bounds{make([]int8, m.Vars), make([]int8, m.Vars)}
	for v := range b.High {
		b.High[v] = 1
	}
	for _, l := range assume {
		if !b.IsFree(l.Var()) && (b.Low[l.Var()] == 1) != l.IsOne() {
			return b, false, nil
		}
		b.fix(l)
	}
	for changed := true; changed && ctx.Err() == nil; {
		changed = false
		for i := range m.Constraints {
			c := &m.Constraints[i]
			up, down := b.room(c)
			if up < 0 || down < 0 {
				return b, false, nil
			}
			for j, v := range c.Vars {
				if coef := c.Coef(j); b.IsFree(v) && max(coef, -coef) > min(up, down) {
					b.fix(v.Is((coef > 0) == (down < up)))
					changed = true
				}
			}
		}
	}
	return b, true, ctx.Err()
}

// IsFree reports whether a variable can still take both values.
func (b Bounds) IsFree(v Var) bool { return b.Low[v] != b.High[v] }

// Settles reports whether a constraint holds whatever the free variables are.
func (b Bounds) Settles(c *Constraint) bool {
	least, most := b.span(c.Expr)
	return (c.Sense == AtLeast || most <= c.RHS) && (c.Sense == AtMost || least >= c.RHS)
}

func (b Bounds) fix(l Literal) {
	if l.IsOne() {
		b.Low[l.Var()] = 1
	} else {
		b.High[l.Var()] = 0
	}
}

// room is how far the left side may rise from its least value, and fall from its greatest.
func (b Bounds) room(c *Constraint) (up, down int) {
	least, most := b.span(c.Expr)
	up, down = most-least, most-least
	if c.Sense != AtLeast {
		up = c.RHS - least
	}
	if c.Sense != AtMost {
		down = most - c.RHS
	}
	return up, down
}

func (b Bounds) span(e Expr) (least, most int) {
	for i, v := range e.Vars {
		low, high := e.Coef(i)*int(b.Low[v]), e.Coef(i)*int(b.High[v])
		least, most = least+min(low, high), most+max(low, high)
	}
	return least, most
}
