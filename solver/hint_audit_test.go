package solver

import (
	"slices"
	"strings"
	"testing"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/formulation"
	"oddoku/solver/internal/search"
)

// auditPath fails the test unless each step of a hint is true of the puzzle's solution,
// and follows from the constraints that it names.
func auditPath(t *testing.T, p puzzles.Puzzle, hint Hint) {
	t.Helper()
	a := newAuditor(p)
	solution := must(New().Solve(t.Context(), p, Options{})).Solution
	for _, step := range hint.Steps {
		a.audit(t, step, solution)
	}
}

// auditor follows steps with candidates of its own, so it shares nothing with the coach but the model.
type auditor struct {
	*formulation.Formulation
	rows map[string]bilp.Row // by name
	gone []bilp.Literal      // the candidates that the clues and the steps so far have ruled out
}

func newAuditor(p puzzles.Puzzle) *auditor {
	a := &auditor{Formulation: formulation.Whole(p), rows: map[string]bilp.Row{}}
	for row := range a.Constraints {
		a.rows[a.RowName(bilp.Row(row))] = bilp.Row(row)
	}
	for _, clue := range p.Clues {
		if clue.Rule.Shape() == puzzles.OnCell && clue.Digits != nil {
			a.gone = a.Restrict(a.gone, clue.First(), puzzles.DigitsOf(clue.Digits...))
		}
	}
	for c, digit := range p.Givens.All() {
		a.gone = a.Restrict(a.gone, c, p.Marks.At(c).Digits(p.Size()))
		if digit != 0 {
			a.place(a.X(c, digit))
		}
	}
	return a
}

// place rules out the rivals of a digit.
func (a *auditor) place(v bilp.Var) {
	for _, row := range a.Columns().Of(v) {
		for _, rival := range a.Constraints[row].Vars {
			if rival != v {
				a.gone = append(a.gone, rival.Is(false))
			}
		}
	}
}

// follow makes a step in the auditor's own candidates.
func (a *auditor) follow(step Step) {
	for _, c := range step.Place {
		a.place(a.X(c.Cell, c.Digit))
	}
	for _, c := range step.Eliminate {
		a.gone = append(a.gone, a.X(c.Cell, c.Digit).Is(false))
	}
}

// audit checks a step and then follows it. A claim is proved if its denial, with the cited
// constraints and the candidates that are gone, has no solution.
func (a *auditor) audit(t *testing.T, step Step, solution puzzles.Grid[puzzles.Digit]) {
	t.Helper()
	var claims []bilp.Literal
	for i, c := range slices.Concat(step.Place, step.Eliminate) {
		placed := i < len(step.Place)
		claims = append(claims, a.X(c.Cell, c.Digit).Is(placed))
		if placed != (solution.At(c.Cell) == c.Digit) {
			t.Fatalf("%q is wrong about %v: the solution has %s there", step.Text, c, solution.At(c.Cell))
		}
	}
	isWellWorded := step.Look != "" && strings.HasSuffix(step.Text, ".") && !strings.Contains(step.Text, "%!")
	if claims == nil || !isWellWorded {
		t.Fatalf("the step is %+v, want a conclusion, a Look and a Text in full sentences", step)
	}
	var engine search.Engine
	engine.Load(a.cited(t, step))
	for _, claim := range claims {
		if slices.Contains(a.gone, claim.Var().Is(false)) {
			t.Fatalf("%q speaks of %s, which is gone already", step.Text, a.VarName(claim.Var()))
		}
		denial := search.Query{Assume: append(slices.Clone(a.gone), claim.Not()), Limit: 1}
		if step.Technique != Reveal && must(engine.Run(t.Context(), denial)).Count > 0 {
			t.Fatalf("%v do not imply %q", step.Constraints, step.Text)
		}
	}
	a.follow(step)
}

// cited returns the model of a step's constraints.
func (a *auditor) cited(t *testing.T, step Step) *bilp.Model {
	t.Helper()
	m := &bilp.Model{Vars: a.Vars}
	var rows []bilp.Row
	for _, name := range step.Constraints {
		row, ok := a.rows[name]
		if !ok {
			t.Fatalf("%q cites %s, but the model has no such constraint", step.Text, name)
		}
		rows = append(rows, row)
		m.Constraints = append(m.Constraints, a.Constraints[row])
	}
	switch step.Technique {
	case "Innie", "Innies", "Outie", "Outies", "Sum across houses":
		m.Constraints = append(m.Constraints, a.shortEquations(rows)...)
	}
	return m
}

// shortEquations helps the search with the total of a house, over which it would take an
// age. Adding equations together is sound. So it takes each choice of the cited houses,
// subtracts the plain sums, adds or subtracts each other sum, and keeps the short results.
func (a *auditor) shortEquations(rows []bilp.Row) []bilp.Constraint {
	var houses []int32
	var otherSums []bilp.Row
	for _, row := range rows {
		origin := a.Origins[row]
		isOfAFullHouse := origin.Family == formulation.Once && a.Constraints[row].IsExactlyOne()
		if isOfAFullHouse && !slices.Contains(houses, origin.Index) {
			houses = append(houses, origin.Index)
		}
		if origin.Family == formulation.Total && !a.Sums[origin.Index].Plain() {
			otherSums = append(otherSums, row)
		}
	}

	var equations []bilp.Constraint
	for choice := range 1 << (len(houses) + len(otherSums)) {
		isChosen := func(bit int) bool { return choice&(1<<bit) != 0 }
		equation := a.combine(rows, func(row bilp.Row) int {
			origin := a.Origins[row]
			house := slices.Index(houses, origin.Index)
			other := slices.Index(otherSums, row)
			switch {
			case origin.Family == formulation.Once && house >= 0 && isChosen(house):
				return int(origin.Digit) // "The house has one 7", seven times, counts towards its total.
			case other >= 0 && isChosen(len(houses)+other):
				return 1
			case origin.Family == formulation.Total:
				return -1
			default:
				return 0
			}
		})
		if len(equation.Vars) < a.Size*a.Size || a.hasFewEmptyCells(equation.Vars) {
			equations = append(equations, equation)
		}
	}
	return equations
}

// combine adds up some equations, each so many times.
func (a *auditor) combine(rows []bilp.Row, times func(bilp.Row) int) bilp.Constraint {
	var sum bilp.Constraint
	coefs := make([]int, a.Vars)
	for _, row := range rows {
		c := a.Constraints[row]
		factor := times(row)
		sum.RHS += factor * c.RHS
		for i, v := range c.Vars {
			coefs[v] += factor * c.Coef(i)
		}
	}
	for v, coef := range coefs {
		if coef != 0 {
			sum.Vars = append(sum.Vars, bilp.Var(v))
			sum.Coefs = append(sum.Coefs, coef)
		}
	}
	return sum
}

// hasFewEmptyCells reports whether at most four of the cells of some variables still have a choice.
func (a *auditor) hasFewEmptyCells(vars []bilp.Var) bool {
	gone := make([]bool, a.Vars)
	left := map[puzzles.Cell]int{}
	empty := 0
	for _, l := range a.gone {
		gone[l.Var()] = true
	}
	for _, v := range vars {
		if c, _ := a.Meaning(v); !gone[v] {
			left[c]++
			if left[c] == 2 {
				empty++
			}
		}
	}
	return empty <= 4
}
