package solver

import (
	"fmt"
	"slices"
	"strings"

	"oddoku/internal/english"
	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/formulation"
)

// Family is the constraints of a [Model] that share one equation.
type Family struct {
	Name     string // "Rows"
	Equation string // "Σ_c x[r,c,k] = 1"
	Meaning  string // "each digit once in each row"
	Count    int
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

// familyOf describes the family of one constraint, without its count.
func (m *Model) familyOf(row bilp.Row) Family {
	switch o := m.f.Origins[row]; o.Family {
	case formulation.OneDigit:
		return Family{Name: "Cells", Equation: "Σ_k x[r,c,k] = 1", Meaning: "one digit in each cell"}
	case formulation.Once:
		hasEveryDigit := m.f.Constraints[row].Sense == bilp.Equal
		if hasEveryDigit {
			return fullHouseFamily(m.f.Houses[o.Index].Kind)
		}
		return shortHouseFamily(m.f.Houses[o.Index].Kind)
	case formulation.Total:
		return sumFamily(m.f.Sums[o.Index])
	case formulation.Given:
		return Family{Name: "Givens", Equation: "x[r,c,k] = 1", Meaning: "each given keeps its digit"}
	default:
		if part, ok := cluePartOf(o); ok {
			return part.family(m.f.Meanings[o.Clue].Rule)
		}
		return markFamily(o.Parity)
	}
}

func markFamily(mark puzzles.Parity) Family {
	if mark == puzzles.Even {
		return Family{Name: "Even cells", Equation: "Σ_{k even} x[r,c,k] = 1", Meaning: "each holds an even digit"}
	}
	return Family{Name: "Odd cells", Equation: "Σ_{k odd} x[r,c,k] = 1", Meaning: "each holds an odd digit"}
}

// housesName is the heading for the houses of a kind.
func housesName(kind puzzles.HouseKind) string {
	return [...]string{ // in the order of the kinds
		"Rows", "Columns", "Boxes", "Regions", "Diagonals", "Positions",
		"Windows", "Pyramids", "Extra houses", "Magic squares", "Cages", "Lines",
	}[kind]
}

// fullHouseFamily is for houses that have a cell for every digit.
func fullHouseFamily(kind puzzles.HouseKind) Family {
	family := Family{
		Name:     housesName(kind),
		Equation: "Σ_rc x[r,c,k] = 1",
		Meaning:  "each digit once in each " + kind.String(),
	}
	switch kind {
	case puzzles.RowHouse:
		family.Equation = "Σ_c x[r,c,k] = 1"
	case puzzles.ColumnHouse:
		family.Equation = "Σ_r x[r,c,k] = 1"
	case puzzles.CageHouse:
		family.Name = "Full cages"
	}
	return family
}

// shortHouseFamily is for houses with fewer cells than there are digits.
func shortHouseFamily(kind puzzles.HouseKind) Family {
	const equation = "Σ_rc x[r,c,k] ≤ 1"
	if kind == puzzles.ExtraHouse {
		return Family{Name: "Short houses", Equation: equation, Meaning: "no digit twice in one"}
	}
	return Family{Name: housesName(kind), Equation: equation, Meaning: "no digit twice in a " + kind.String()}
}

func sumFamily(sum formulation.ClueSum) Family {
	if !sum.Plain() {
		return cluePart{name: "sums", equation: "Σ_rc w·Σ_k k·x[r,c,k] = 0"}.family(sum.Of.Rule)
	}
	rule := strings.ReplaceAll(string(sum.Of.Rule), "-", " ")
	family := Family{Name: english.Capital(rule) + " sums"}
	if sum.Alone() {
		family.Equation = "Σ_rc Σ_k k·x[r,c,k] = s"
		family.Meaning = "each " + sum.Of.Rule.Noun() + " adds up to its sum"
	} else {
		family.Equation = fmt.Sprintf("Σ_rc Σ_k k·x[r,c,k] = %d", sum.Total)
		family.Meaning = fmt.Sprintf("each %s line adds up to %d", rule, sum.Total)
	}
	return family
}

// A cluePart is one form of constraint that the clues of any rule may have. Its
// family is named after both, as in "Thermometer pairs".
type cluePart struct {
	name     string
	equation string
	meaning  string // if it is empty, the rule's own sentence serves
}

func (p cluePart) family(rule puzzles.Rule) Family {
	meaning := p.meaning
	if meaning == "" {
		sentence := strings.TrimSuffix(rule.Sentence(), ".")
		meaning = strings.ToLower(sentence[:1]) + sentence[1:]
	}
	return Family{Name: rule.Title() + " " + p.name, Equation: p.equation, Meaning: meaning}
}

// cluePartOf returns the part of a clue that a constraint is, or false if it is none.
func cluePartOf(o formulation.Origin) (cluePart, bool) {
	var p cluePart
	switch o.Family {
	case formulation.Allowed:
		p = cluePart{name: "digits", equation: "Σ_{k allowed} x[r,c,k] = 1"}
	case formulation.Excludes:
		p = cluePart{name: "pairs", equation: "x[a,k] + Σ_{j ruled out} x[b,j] ≤ 1"}
	case formulation.Among:
		p = cluePart{name: "counts", equation: "Σ_rc x[r,c,k] ≥ m"}
	case formulation.OneCase:
		p = cluePart{name: "cases", equation: "Σ_j y[j] = 1"}
	case formulation.CaseDigit:
		p = cluePart{name: "digits", equation: "x[r,c,k] + Σ_{j without k} y[j] ≤ 1"}
		p.meaning = "the case that holds allows each digit"
	case formulation.CaseSum:
		p = cluePart{name: "sums", equation: "|Σ_rc Σ_k k·x[r,c,k] − s| ≤ M·(1 − y[j])"}
		p.meaning = "the case that holds makes the sum"
	case formulation.OneState:
		p = cluePart{name: "states", equation: "Σ_q s[i,q] = 1"}
	case formulation.Transition:
		p = cluePart{name: "steps", equation: "s[i−1,p] + Σ_k x[r,c,k] − s[i,q] ≤ 1"}
		p.meaning = "a state and a digit fix the next state"
	case formulation.DeadEnd:
		p = cluePart{name: "dead ends", equation: "s[i−1,p] + Σ_k x[r,c,k] ≤ 1"}
		p.meaning = "no digit leads nowhere"
	}
	return p, p.name != ""
}
