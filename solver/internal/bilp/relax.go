package bilp

import "math"

// Tolerance is how far an engine's value may be from the true one. It is ten
// times the default of both HiGHS and CBC for a linear program.
const Tolerance = 1e-6

// Weights gives each variable a value. In the LP relaxation, any from 0 to 1 is allowed.
type Weights []float64

// At is the value of the expression.
func (e Expr) At(w Weights) (total float64) {
	for i, v := range e.Vars {
		total += float64(e.Coef(i)) * w[v]
	}
	return total
}

// Admits reports whether the weights are a point of the model's LP relaxation,
// if each may be off by [Tolerance].
func (m *Model) Admits(w Weights) bool {
	if len(w) != m.Vars {
		return false
	}
	for _, weight := range w {
		if math.IsNaN(weight) || weight < -Tolerance || weight > 1+Tolerance {
			return false
		}
	}
	for _, c := range m.Constraints {
		slack := 0.0
		for i := range c.Vars {
			slack += Tolerance * math.Abs(float64(c.Coef(i)))
		}
		excess := c.At(w) - float64(c.RHS)
		tooHigh := excess > slack && c.Sense != AtLeast
		tooLow := excess < -slack && c.Sense != AtMost
		if tooHigh || tooLow {
			return false
		}
	}
	return true
}
