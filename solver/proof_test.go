package solver

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"oddoku/puzzles"
	"oddoku/solver/internal/oracle"
	"oddoku/solver/internal/search"
)

// exported is a puzzle's LP file, cut into its constraints, and the candidates
// that are gone so far.
type exported struct {
	*auditor
	rows       map[string]string
	isVariable map[string]bool
}

func export(p puzzles.Puzzle) exported {
	var lp strings.Builder
	must(0, must(NewModel(p, Zero)).WriteLP(&lp))
	_, rest, _ := strings.Cut(strings.ReplaceAll(lp.String(), "\n   ", " "), "Subject To\n")
	constraints, binary, _ := strings.Cut(rest, "Binary\n")
	e := exported{auditor: newAuditor(p), rows: map[string]string{}, isVariable: map[string]bool{}}
	for name := range strings.FieldsSeq(binary) {
		e.isVariable[name] = true
	}
	for row := range strings.Lines(constraints) {
		name, _, _ := strings.Cut(strings.TrimSpace(row), ":")
		e.rows[name] = row
	}
	return e
}

// allows asks CBC whether some constraints leave a way to break one of a step's claims.
func (e exported) allows(t *testing.T, step Step, constraints []string) bool {
	t.Helper()
	var lp strings.Builder
	lp.WriteString("Minimize\n objective: 0 x_1_1_1\nSubject To\n")
	for _, name := range constraints {
		lp.WriteString(e.rows[name])
	}
	for i, gone := range e.gone {
		if int(gone.Var()) < e.XVars() {
			fmt.Fprintf(&lp, " gone_%d: %s = 0\n", i, e.VarName(gone.Var()))
		}
	}
	lp.WriteString(" denial:")
	for _, c := range step.Eliminate {
		fmt.Fprintf(&lp, " + %s", e.VarName(e.X(c.Cell, c.Digit)))
	}
	for _, c := range step.Place {
		fmt.Fprintf(&lp, " - %s", e.VarName(e.X(c.Cell, c.Digit)))
	}
	// CBC cannot read a file that declares many more variables than it uses.
	used := slices.DeleteFunc(strings.Fields(lp.String()), func(word string) bool { return !e.isVariable[word] })
	used = slices.Compact(slices.Sorted(slices.Values(used)))
	fmt.Fprintf(&lp, " >= %d\nBinary\n%s\nEnd\n", 1-len(step.Place), strings.Join(used, "\n"))

	dir := t.TempDir()
	must(0, os.WriteFile(filepath.Join(dir, "step.lp"), []byte(lp.String()), 0o600))
	program := cmp.Or(os.Getenv("ODDOKU_CBC"), "cbc")
	cbc := exec.CommandContext(t.Context(), program, "step.lp", "-solve", "-solu", "answer")
	cbc.Dir = dir
	log := must(cbc.Output())
	answer, _ := os.ReadFile(filepath.Join(dir, "answer")) // With no file, the status is empty.
	status, _, _ := strings.Cut(strings.ToLower(string(answer)), " - ")
	if status != "optimal" && !strings.HasSuffix(status, "infeasible") {
		t.Fatalf("CBC says %q:\n%s", status, log)
	}
	return status == "optimal"
}

// confirm has CBC check the first wanted step of each technique on a path, and returns how many it checked.
func confirm(t *testing.T, p puzzles.Puzzle, wanted func(Step) bool) (checked int) {
	t.Helper()
	e := export(p)
	seen := map[Technique]bool{}
	for _, step := range must(New().Path(t.Context(), puzzles.NewGame(p))).Steps {
		if !seen[step.Technique] && wanted(step) {
			seen[step.Technique] = true
			if e.allows(t, step, step.Constraints) {
				t.Errorf("%v do not imply %q", step.Constraints, step.Text)
			}
			checked++
			if checked == 1 && !e.allows(t, step, nil) {
				t.Errorf("%q follows from no constraint at all", step.Text)
			}
		}
		e.follow(step)
	}
	return checked
}

func TestCBCConfirmsTheStepsOfEachRule(t *testing.T) {
	needTool(t, "cbc")
	if testing.Short() {
		t.Skip("it starts CBC some hundred times")
	}
	for _, rule := range puzzles.Declared() {
		t.Run(string(rule), func(t *testing.T) {
			t.Parallel()
			grids := smallest(rule)
			p := minimalWith(t, rule, grids[len(grids)-1])
			beyondSingles := func(s Step) bool {
				return !strings.HasSuffix(string(s.Technique), "single") && s.Technique != "Full house"
			}
			if confirm(t, p, beyondSingles) == 0 && confirm(t, p, func(Step) bool { return true }) == 0 {
				t.Error("there was no step to check")
			}
		})
	}
}

// minimalWith returns a puzzle with a few clues of a rule, and no given to spare.
func minimalWith(t *testing.T, rule puzzles.Rule, p puzzles.Puzzle) puzzles.Puzzle {
	t.Helper()
	random := rand.New(rand.NewPCG(9, 10))
	o := new(oracle.Oracle)
	for range 6 {
		more := p.Clone()
		more.Add(sample(rule, p, random))
		if must(o.Solvable(t.Context(), more)) {
			p = more
		}
	}
	p.Givens = must(o.Solutions(t.Context(), p, search.Query{Limit: 1, Shuffle: random}))[0]
	for _, i := range random.Perm(len(p.Givens.Values())) {
		digit := p.Givens.Values()[i]
		p.Givens.Values()[i] = 0
		if must(o.Status(t.Context(), p)) != oracle.Unique {
			p.Givens.Values()[i] = digit
		}
	}
	return p
}

func TestCBCConfirmsChainsAndCasesOnPublicPuzzles(t *testing.T) {
	needTool(t, "cbc")
	if testing.Short() {
		t.Skip("it starts CBC some dozen times")
	}
	t.Parallel()
	setters := corpus(t, "../rules/ordinary.jsonl")
	checked := 0
	all := corpus(t, "hardest.txt")[:1]
	for i := 0; i < len(setters); i += sized(58, 29) {
		all = append(all, setters[i])
	}
	for _, p := range all {
		checked += confirm(t, p, func(s Step) bool { return s.Links != nil && len(s.Links) < 100 })
	}
	if checked < 5 {
		t.Errorf("only %d chains were checked", checked)
	}
}

// The links of a proof are a tree that a reader can keep on a stack.
func TestLinksAreWellNested(t *testing.T) {
	p := generated(Request{Size: 9, Killer: true, Level: Expert})
	puzzlesWithLinks := []puzzles.Puzzle{p}
	if os.Getenv("ODDOKU_CORPUS") != "" {
		puzzlesWithLinks = append(puzzlesWithLinks, corpus(t, "hardest.txt")[0])
	}
	for _, p := range puzzlesWithLinks {
		links := 0
		for _, step := range must(New().Path(t.Context(), puzzles.NewGame(p))).Steps {
			links += len(step.Links)
			checkNesting(t, step)
		}
		if links == 0 {
			t.Errorf("%s has no links", p.Title)
		}
	}
}

// checkNesting reads a step's links with a stack of the suppositions that stand open.
func checkNesting(t *testing.T, step Step) {
	t.Helper()
	var supposed []Candidate
	for i, link := range step.Links {
		closesACase := i > 0 && step.Links[i-1].Contradiction
		switch {
		case closesACase && (link.Holds || link.Candidate != supposed[len(supposed)-1]):
			t.Fatalf("%q follows a contradiction, want it to rule out the last of %v", link.Text, supposed)
		case closesACase:
			supposed = supposed[:len(supposed)-1]
		case link.Supposed:
			supposed = append(supposed, link.Candidate)
		}
		isWellWorded := !strings.Contains(link.Text, "%!") && !strings.Contains(link.Text, "no other")
		if link.Depth != len(supposed) || link.Digit == 0 || !isWellWorded {
			t.Fatalf("the link is %+v, want a digit, a reason and the depth of %v", link, supposed)
		}
	}
	if len(step.Links) == 0 {
		return
	}
	if last := step.Links[len(step.Links)-1]; !last.Contradiction || !slices.Equal(supposed, step.Eliminate) {
		t.Fatalf("%q ends under %v, want a contradiction under %v", step.Text, supposed, step.Eliminate)
	}
}
