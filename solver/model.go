package solver

import (
	"context"
	"fmt"
	"io"
	"slices"
	"strings"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/formulation"
)

// Model is the BILP of a puzzle, to read or export.
type Model struct{ f *formulation.Formulation }

// Family is the constraints that share one equation.
type Family struct {
	Name     string // "Rows"
	Equation string // "Σ_c x[r,c,k] = 1"
	Meaning  string // "each digit once in each row"
	Count    int
}

// Constraint is one constraint of a model.
type Constraint struct {
	Name     string // as in the LP file: "row_4_digit_7"
	Family   string
	Equation string // in full: "x_4_1_7 + x_4_2_7 + … = 1"
}

// NewModel builds the model of a puzzle.
func NewModel(p puzzles.Puzzle, objective Objective) (*Model, error) {
	err := p.Validate()
	if err != nil {
		return nil, err
	}
	f := formulation.Whole(p.Clone())
	f.Objective, err = objective.over(f)
	if err != nil {
		return nil, err
	}
	return &Model{f}, nil
}

// Variables is the number of binary variables.
func (m *Model) Variables() int { return m.f.Vars }

// Constraints is the number of constraints.
func (m *Model) Constraints() int { return len(m.f.Constraints) }

// WriteLP writes the model in the CPLEX LP format.
func (m *Model) WriteLP(w io.Writer) error { return m.f.WriteLP(w, m.f) }

// WriteMPS writes the model in the free MPS format, always as a minimization.
func (m *Model) WriteMPS(w io.Writer) error { return m.f.WriteMPS(w, m.f) }

// Remainder is what propagation leaves of a model.
type Remainder struct {
	Infeasible  bool // it broke a constraint, so nothing is left
	Variables   int  // not fixed
	Constraints int  // that those can still break
	Cells       int  // without a digit
}

// Propagate fixes each variable that a single constraint forces, until there is none.
func (m *Model) Propagate(ctx context.Context) (Remainder, error) {
	bounds, feasible, err := m.f.Propagate(ctx, nil)
	if !feasible || err != nil {
		return Remainder{Infeasible: !feasible}, err
	}
	left := Remainder{Cells: m.f.Size * m.f.Size}
	for v, low := range bounds.Low {
		if bounds.IsFree(bilp.Var(v)) {
			left.Variables++
		} else if low == 1 && v < m.f.XVars() {
			left.Cells--
		}
	}
	for i := range m.f.Constraints {
		if !bounds.Settles(&m.f.Constraints[i]) {
			left.Constraints++
		}
	}
	return left, nil
}

// Families lists the families that the model has, in the order of the LP file.
func (m *Model) Families() []Family {
	var families []Family
	for row := range m.f.Constraints {
		family := m.familyOf(bilp.Row(row))
		i := slices.IndexFunc(families, func(f Family) bool { return f.Name == family.Name })
		if i < 0 {
			i = len(families)
			families = append(families, family)
		}
		families[i].Count++
	}
	return families
}

// Touching lists the constraints that have a variable of the cell.
func (m *Model) Touching(c puzzles.Cell) []Constraint {
	if !c.Within(m.f.Size) {
		return nil
	}
	first, last := m.f.X(c, 1), m.f.X(c, puzzles.Digit(m.f.Size))
	var touching []Constraint
	for i, constraint := range m.f.Constraints {
		if slices.ContainsFunc(constraint.Vars, func(v bilp.Var) bool { return first <= v && v <= last }) {
			row := bilp.Row(i)
			touching = append(touching, Constraint{m.f.RowName(row), m.familyOf(row).Name, constraint.Equation(m.f)})
		}
	}
	return touching
}

func (m *Model) familyOf(row bilp.Row) Family {
	switch o := m.f.Origins[row]; o.Family {
	case formulation.OneDigit:
		return Family{Name: "Cells", Equation: "Σ_k x[r,c,k] = 1", Meaning: "one digit in each cell"}
	case formulation.Once:
		return houseFamily(m.f.Houses[o.Index].Kind, m.f.Constraints[row].Sense == bilp.Equal)
	case formulation.Total:
		return sumFamily(m.f.Sums[o.Index])
	case formulation.Allowed:
		return clueFamily(m.f.Meanings[o.Clue].Rule, "digits", "Σ_{k allowed} x[r,c,k] = 1")
	case formulation.Excludes:
		return clueFamily(m.f.Meanings[o.Clue].Rule, "pairs", "x[a,k] + Σ_{j ruled out} x[b,j] ≤ 1")
	case formulation.Among:
		return clueFamily(m.f.Meanings[o.Clue].Rule, "counts", "Σ_rc x[r,c,k] ≥ m")
	case formulation.OneCase:
		return clueFamily(m.f.Meanings[o.Clue].Rule, "cases", "Σ_j y[j] = 1")
	case formulation.CaseDigit:
		return m.partFamily(o, "digits", "x[r,c,k] + Σ_{j without k} y[j] ≤ 1", "the case that holds allows each digit")
	case formulation.CaseSum:
		return m.partFamily(o, "sums", "|Σ_rc Σ_k k·x[r,c,k] − s| ≤ M·(1 − y[j])", "the case that holds makes the sum")
	case formulation.OneState:
		return clueFamily(m.f.Meanings[o.Clue].Rule, "states", "Σ_q s[i,q] = 1")
	case formulation.Transition:
		return m.partFamily(o, "steps", "s[i−1,p] + Σ_k x[r,c,k] − s[i,q] ≤ 1", "a state and a digit fix the next state")
	case formulation.DeadEnd:
		return m.partFamily(o, "dead ends", "s[i−1,p] + Σ_k x[r,c,k] ≤ 1", "no digit leads nowhere")
	case formulation.Given:
		return Family{Name: "Givens", Equation: "x[r,c,k] = 1", Meaning: "each given keeps its digit"}
	default:
		if o.Parity == puzzles.Even {
			return Family{Name: "Even cells", Equation: "Σ_{k even} x[r,c,k] = 1", Meaning: "each holds an even digit"}
		}
		return Family{Name: "Odd cells", Equation: "Σ_{k odd} x[r,c,k] = 1", Meaning: "each holds an odd digit"}
	}
}

func houseFamily(kind puzzles.HouseKind, full bool) Family {
	name := [...]string{
		"Rows", "Columns", "Boxes", "Regions", "Diagonals", "Positions",
		"Windows", "Pyramids", "Extra houses", "Magic squares", "Cages", "Lines",
	}[kind]
	family := Family{Name: name, Equation: "Σ_rc x[r,c,k] = 1", Meaning: "each digit once in each " + kind.String()}
	switch {
	case kind == puzzles.RowHouse:
		family.Equation = "Σ_c x[r,c,k] = 1"
	case kind == puzzles.ColumnHouse:
		family.Equation = "Σ_r x[r,c,k] = 1"
	case kind == puzzles.ExtraHouse && !full:
		family.Name = "Short houses"
		family.Equation = "Σ_rc x[r,c,k] ≤ 1"
		family.Meaning = "no digit twice in one"
	case kind == puzzles.CageHouse && full:
		family.Name = "Full cages"
	case !full:
		family.Equation, family.Meaning = "Σ_rc x[r,c,k] ≤ 1", "no digit twice in a "+kind.String()
	}
	return family
}

func clueFamily(rule puzzles.Rule, part, equation string) Family {
	meaning := strings.TrimSuffix(rule.Sentence(), ".")
	return Family{Name: rule.Title() + " " + part, Equation: equation, Meaning: strings.ToLower(meaning[:1]) + meaning[1:]}
}

func (m *Model) partFamily(o formulation.Origin, part, equation, meaning string) Family {
	return Family{Name: m.f.Meanings[o.Clue].Rule.Title() + " " + part, Equation: equation, Meaning: meaning}
}

func sumFamily(sum formulation.ClueSum) Family {
	rule := strings.ReplaceAll(string(sum.Of.Rule), "-", " ")
	family := Family{Name: strings.ToUpper(rule[:1]) + rule[1:] + " sums", Equation: "Σ_rc Σ_k k·x[r,c,k] = s"}
	switch {
	case !sum.Plain():
		family = clueFamily(sum.Of.Rule, "sums", "Σ_rc w·Σ_k k·x[r,c,k] = 0")
	case sum.Alone():
		family.Meaning = "each " + sum.Of.Rule.Noun() + " adds up to its sum"
	default:
		family.Equation = fmt.Sprintf("Σ_rc Σ_k k·x[r,c,k] = %d", sum.Total)
		family.Meaning = fmt.Sprintf("each %s line adds up to %d", rule, sum.Total)
	}
	return family
}
