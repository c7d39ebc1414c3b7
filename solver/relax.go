package solver

import (
	"context"
	"errors"
	"math"
	"slices"
	"time"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/formulation"
	"oddoku/solver/internal/oracle"
)

// Value is the value of one variable. Most variables are an x[r,c,k], which stands
// for a digit in a cell. Some clues add further variables of their own.
type Value struct {
	Name   string        // as in the LP file
	Cell   puzzles.Cell  // of an x
	Digit  puzzles.Digit // of an x; 0 for a further variable
	Weight float64       // from 0 to 1, to six decimals
}

// Point is a value for each variable of a model, from [Model.Relax] or [Model.At].
type Point struct {
	Values []Value // those above 0, in the model's order

	f       *formulation.Formulation
	weights bilp.Weights
}

func (m *Model) point(weights bilp.Weights) *Point {
	p := &Point{f: m.f, weights: weights}
	for i, weight := range weights {
		if weight > bilp.Tolerance {
			p.Values = append(p.Values, p.value(bilp.Var(i)))
		}
	}
	return p
}

func (p *Point) value(v bilp.Var) Value {
	value := Value{Name: p.f.VarName(v), Weight: rounded(p.weights[v])}
	if int(v) < p.f.XVars() {
		value.Cell, value.Digit = p.f.Meaning(v)
	}
	return value
}

// rounded drops the noise of an engine's floating-point arithmetic.
func rounded(weight float64) float64 {
	const sixDecimals = 1e6
	if whole := math.Round(weight); math.Abs(weight-whole) <= bilp.Tolerance {
		return math.Abs(whole) // A value just below 0 would round to −0.
	}
	return math.Round(weight*sixDecimals) / sixDecimals
}

// In returns the value of each variable of a cell.
func (p *Point) In(c puzzles.Cell) (values []Value) {
	if !c.Within(p.f.Size) {
		return nil
	}
	for k := range puzzles.AllDigits(p.f.Size).All() {
		values = append(values, p.value(p.f.X(c, k)))
	}
	return values
}

// Fractional returns the values strictly between 0 and 1. With none, the point is a solution.
func (p *Point) Fractional() []Value {
	return slices.DeleteFunc(slices.Clone(p.Values), func(v Value) bool { return v.Weight == 1 })
}

// Digits returns the digit of each cell that has a whole one, and the digits that share each other cell.
func (p *Point) Digits() (whole puzzles.Grid[puzzles.Digit], shared puzzles.Grid[puzzles.Digits]) {
	whole = puzzles.NewGrid[puzzles.Digit](p.f.Size)
	shared = puzzles.NewGrid[puzzles.Digits](p.f.Size)
	for _, v := range p.Values {
		switch {
		case v.Digit == 0: // A further variable belongs to no cell.
		case v.Weight == 1:
			whole.Set(v.Cell, v.Digit)
		default:
			shared.Set(v.Cell, shared.At(v.Cell)|puzzles.DigitsOf(v.Digit))
		}
	}
	return whole, shared
}

// Objective returns the value of an objective at the point.
func (p *Point) Objective(o Objective) (float64, error) {
	objective, err := o.over(p.f)
	return rounded(objective.At(p.weights)), err
}

// At returns the model's point for a solution, with the further variables that its
// digits decide. It is meant for the screen.
func (m *Model) At(ctx context.Context, solution puzzles.Grid[puzzles.Digit]) (*Point, error) {
	if solution.Size() != m.f.Size {
		return nil, errors.New("the grid has another size than the model")
	}
	// Fix every x, and let propagation fix the further variables.
	digits := make([]bilp.Literal, m.f.XVars())
	for v := range digits {
		c, k := m.f.Meaning(bilp.Var(v))
		digits[v] = bilp.Var(v).Is(solution.At(c) == k)
	}
	bounds, _, err := m.f.Propagate(ctx, digits)
	if err != nil {
		return nil, err
	}
	weights := make(bilp.Weights, m.f.Vars)
	for v, low := range bounds.Low {
		weights[v] = float64(low)
	}
	if !m.f.Admits(weights) {
		return nil, errors.New("the grid is not a solution of the model")
	}
	return m.point(weights), nil
}

// Relaxation is the answer to a model whose variables may take any value from 0 to 1.
type Relaxation struct {
	Point *Point // nil if it is infeasible, which proves that the puzzle has no solution
	Stats Stats
}

// Relax solves the LP relaxation on HiGHS or CBC, and checks the point against the
// constraints. Every solution of the puzzle is a point of the relaxation, but the
// point that is found may share a cell between several digits.
func (m *Model) Relax(ctx context.Context, engine Engine) (Relaxation, error) {
	program, ok := engine.program()
	if !ok {
		return Relaxation{}, errors.New("only HiGHS and CBC solve an LP relaxation")
	}
	started := time.Now()
	weights, work, err := program.Relax(ctx, &m.f.Model)
	var r Relaxation
	r.Stats = Stats{Variables: m.Variables(), Constraints: m.Constraints(), Elapsed: time.Since(started)}
	r.Stats.addRun(work)
	switch {
	case err != nil:
		return r, engineFailure(ctx, err)
	case weights == nil: // It is infeasible.
	case !m.f.Admits(weights):
		return r, oracle.WrongAnswer(engine.Title())
	default:
		r.Point = m.point(weights)
	}
	return r, nil
}
