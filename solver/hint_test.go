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

// auditor follows steps with candidates of its own, and proves each from the
// constraints that it names.
type auditor struct {
	*formulation.Formulation
	rows map[string]bilp.Row
	gone []bilp.Literal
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

func (a *auditor) place(v bilp.Var) {
	for _, row := range a.Columns().Of(v) {
		for _, rival := range a.Constraints[row].Vars {
			if rival != v {
				a.gone = append(a.gone, rival.Is(false))
			}
		}
	}
}

func (a *auditor) audit(t *testing.T, step Step, solution puzzles.Grid[puzzles.Digit]) {
	t.Helper()
	var claims []bilp.Literal
	for i, c := range slices.Concat(step.Place, step.Eliminate) {
		placed := i < len(step.Place)
		claims = append(claims, a.X(c.Cell, c.Digit).Is(placed))
		if placed != (solution.At(c.Cell) == c.Digit) {
			t.Fatalf("%q is wrong about %v", step.Text, c)
		}
	}
	if claims == nil || step.Look == "" || !strings.HasSuffix(step.Text, ".") || strings.Contains(step.Text, "%!") {
		t.Fatalf("a poor step: %+v", step)
	}
	var engine search.Engine
	engine.Load(a.cited(t, step))
	for _, claim := range claims {
		if slices.Contains(a.gone, claim.Var().Is(false)) {
			t.Fatalf("%q speaks of %s, which is gone already", step.Text, a.VarName(claim.Var()))
		}
		q := search.Query{Assume: append(slices.Clone(a.gone), claim.Not()), Limit: 1}
		if step.Technique != Reveal && must(engine.Run(t.Context(), q)).Count > 0 {
			t.Fatalf("%v do not imply %q", step.Constraints, step.Text)
		}
	}
	for _, claim := range claims {
		if claim.IsOne() {
			a.place(claim.Var())
		} else {
			a.gone = append(a.gone, claim)
		}
	}
}

// cited is the model of a step's constraints. It adds each short equation that
// is some of the houses less all of the sums, since adding equations is sound
// and search alone would take an age over the total of a house.
func (a *auditor) cited(t *testing.T, step Step) *bilp.Model {
	t.Helper()
	m := &bilp.Model{Vars: a.Vars}
	var houses []int32
	for _, name := range step.Constraints {
		row, ok := a.rows[name]
		if !ok {
			t.Fatalf("the model has no constraint %s", name)
		}
		m.Constraints = append(m.Constraints, a.Constraints[row])
		if o := a.Origins[row]; o.Family == formulation.Once && a.Constraints[row].IsExactlyOne() && !slices.Contains(houses, o.Index) {
			houses = append(houses, o.Index)
		}
	}
	if name := string(step.Technique); !strings.HasPrefix(name, "Innie") && !strings.HasPrefix(name, "Outie") && name != "Sum across houses" {
		return m
	}
	balances := slices.DeleteFunc(slices.Clone(step.Constraints), func(name string) bool { // which may be added instead
		o := a.Origins[a.rows[name]]
		return o.Family != formulation.Total || a.Sums[o.Index].Plain()
	})
	for subset := range 1 << (len(houses) + len(balances)) {
		coefs := make([]int, a.Vars)
		sum := bilp.Constraint{}
		for _, name := range step.Constraints {
			o, c, times := a.Origins[a.rows[name]], a.Constraints[a.rows[name]], 0
			if i := slices.Index(houses, o.Index); o.Family == formulation.Once && i >= 0 {
				times = int(o.Digit) * (subset >> i & 1)
			} else if i := slices.Index(balances, name); i >= 0 {
				times = subset>>(len(houses)+i)&1*2 - 1
			} else if o.Family == formulation.Total {
				times = -1
			}
			sum.RHS += times * c.RHS
			for i, v := range c.Vars {
				coefs[v] += times * c.Coef(i)
			}
		}
		for v, coef := range coefs {
			if coef != 0 {
				sum.Vars = append(sum.Vars, bilp.Var(v))
				sum.Coefs = append(sum.Coefs, coef)
			}
		}
		if len(sum.Vars) < a.Size*a.Size || a.fewOpen(sum.Vars) {
			m.Constraints = append(m.Constraints, sum)
		}
	}
	return m
}

// fewOpen reports whether some variables are those of a few empty cells, and of filled ones.
func (a *auditor) fewOpen(vars []bilp.Var) bool {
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

func auditPath(t *testing.T, p puzzles.Puzzle, hint Hint) {
	t.Helper()
	a := newAuditor(p)
	solution := must(New().Solve(t.Context(), p, Options{})).Solution
	for _, step := range hint.Steps {
		a.audit(t, step, solution)
	}
}

func TestEveryStepIsTrueAndFollowsFromItsConstraints(t *testing.T) {
	levels := []Level{Medium, Expert}
	if testing.Short() {
		levels = levels[:1]
	}
	for _, level := range levels {
		forEachRule(t, level, sized[uint64](1, 2), func(t *testing.T, _ Request, p puzzles.Puzzle) {
			s := New()
			game := puzzles.NewGame(p)
			path := must(s.Path(t.Context(), game))
			auditPath(t, p, path)
			if path.Outcome != Solved || !obeys(p, path.Apply(game).WithEntries().Givens) || reveals(path) {
				t.Errorf("the path ends %s, or needs a Reveal", path.Outcome)
			}

			target := path.Steps[len(path.Steps)-1].Place[0]
			toCell := must(s.HintAt(t.Context(), game, target.Cell))
			auditPath(t, p, toCell)
			if last := toCell.Steps[len(toCell.Steps)-1]; !slices.Contains(last.Place, target) {
				t.Errorf("the hint for %s ends with %q", target.Cell, last.Text)
			}
		})
	}
}

func reveals(h Hint) bool {
	return slices.ContainsFunc(h.Steps, func(s Step) bool { return s.Technique == Reveal })
}

func TestHintsSpeakOfParity(t *testing.T) {
	s := New()
	game := puzzles.NewGame(parse(mipWise))
	want := "r5c7 can only be 4. It is even. Its row has 2; its column has 6; its box has 8."
	if got := must(s.HintAt(t.Context(), game, cell("r5c7"))).Steps; len(got) != 1 || got[0].Text != want {
		t.Errorf("got %+v", got)
	}
	steps := must(s.Path(t.Context(), game)).Steps
	i := slices.IndexFunc(steps, func(s Step) bool { return s.Technique == "Even-odd count" })
	if i < 0 || !strings.HasPrefix(steps[i].Text, "Row 2 lacks four even digits: 2, 4, 6 and 8.") || !slices.Contains(steps[i].Constraints, "mark_r2c1_even") {
		t.Errorf("no count of row 2 in %+v", steps)
	}
}

func TestMistakesComeFirst(t *testing.T) {
	s := New()
	game := puzzles.NewGame(parse(mipWise))
	game.Entries.Set(cell("r9c9"), 1)
	game.Entries.Set(cell("r1c1"), 4)
	game.EntryMarks.Set(cell("r1c3"), puzzles.Odd)
	game.Pencil.Set(cell("r1c4"), puzzles.DigitsOf(2, 3))
	for _, want := range []string{
		"The 4 in r1c1 is wrong: row 1 has one already, in r1c6.",
		"The 1 in r9c9 is wrong: no solution has it.",
		"Your odd mark on r1c3 is wrong",
	} {
		hint := must(s.Hint(t.Context(), game))
		if len(hint.Steps) != 1 || hint.Steps[0].Technique != Mistake || !strings.HasPrefix(hint.Steps[0].Text, want) {
			t.Fatalf("got %+v, want %q", hint.Steps, want)
		}
		game = hint.Apply(game)
	}
	want := puzzles.NewGame(game.Puzzle)
	want.Pencil.Set(cell("r1c4"), puzzles.DigitsOf(2, 3))
	if !game.Equal(want) {
		t.Error("something was not taken back, or the pencil marks were changed")
	}
}

func TestSeveralSolutionsGetOnlySoundSteps(t *testing.T) {
	s := New()
	p := parse(mipWise)
	p.Givens.Set(cell("r9c4"), 0)
	p.Givens.Set(cell("r1c6"), 0)
	path := must(s.Path(t.Context(), puzzles.NewGame(p)))
	report := must(s.Check(t.Context(), p))
	if path.Outcome != Ambiguous || len(path.Steps) == 0 || reveals(path) {
		t.Fatalf("got %+v", path)
	}
	for _, step := range path.Steps {
		for _, c := range step.Place {
			if report.Candidates.At(c.Cell) != puzzles.DigitsOf(c.Digit) {
				t.Errorf("%q is a guess", step.Text)
			}
		}
	}
}

func TestEntriesThatClashOnlyTogether(t *testing.T) {
	game := puzzles.NewGame(must(puzzles.New(4)))
	game.Entries.Set(cell("r1c1"), 1)
	game.Entries.Set(cell("r1c4"), 1)
	steps := must(New().Hint(t.Context(), game)).Steps
	if len(steps) != 1 || !strings.HasPrefix(steps[0].Text, "The 1 in r1c4 is wrong: no solution has it together") {
		t.Errorf("got %+v", steps)
	}
}

func TestNoSolutionHasNoSteps(t *testing.T) {
	if hint := must(New().Path(t.Context(), puzzles.NewGame(parse("11..............")))); hint.Outcome != Unsolvable || hint.Steps != nil {
		t.Errorf("got %+v", hint)
	}
}
