// Package hinttest is for the tests of finders. A test gives [Check] a small position and
// what a finder should make of it, and Check also proves what the finder concludes.
//
// Positions and conclusions are written as players write them, with spaces between:
//
//	r1c1=5      r1c1 is 5
//	r1c1=27     r1c1 can only be 2 or 7
//	r1c1-27     r1c1 is neither 2 nor 7
//	r23c456-7   no cell of rows 2 and 3 and columns 4 to 6 is 7
package hinttest

import (
	"slices"
	"strings"
	"testing"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/deduce"
	"oddoku/solver/internal/formulation"
	"oddoku/solver/internal/hints/position"
	"oddoku/solver/internal/hints/technique"
	"oddoku/solver/internal/search"
)

// Example is a position on an otherwise empty 9×9 grid, and one finding that it must give.
type Example struct {
	Name    string
	Find    technique.Finder
	Clues   []puzzles.Clue
	Start   string            // the digits and candidates of the position
	Gives   string            // all that the finding places or rules out; empty if there must be none
	Variant technique.Variant // the finding's variant, if it has one
	Says    string            // a part of its text
}

// Check runs a subtest for each example.
func Check(t *testing.T, examples []Example) {
	t.Helper()
	for _, example := range examples {
		t.Run(example.Name, example.check)
	}
}

func (e Example) check(t *testing.T) {
	p := Position(t, e.Start, e.Clues...).Position
	want := conclusions(p, read(t, p.Layout, e.Gives))
	var got []string
	for finding := range e.Find(t.Context(), p) {
		own := conclusions(p, finding.Deduction)
		if own != want {
			got = append(got, own)
			continue
		}
		Audit(t, p, finding.Deduction, finding.Tell())
		if text := finding.Tell().Text; !strings.Contains(text, e.Says) {
			t.Errorf("the text is %q, want it to say %q", text, e.Says)
		}
		if finding.Variant != e.Variant {
			t.Errorf("the variant is %q, want %q", finding.Variant, e.Variant)
		}
		return
	}
	if e.Gives != "" {
		t.Errorf("the findings give %q, want one to give %q", got, want)
	} else if got != nil {
		t.Errorf("the findings give %q, want none", got)
	}
}

// conclusions writes what a deduction adds to a position, always in the same order.
func conclusions(p *position.Position, d deduce.Deduction) string {
	var all []string
	for sign, vars := range map[string][]bilp.Var{"=": d.Ones, "-": d.Zeros} {
		for _, v := range vars {
			if p.Known.IsOpen(v) {
				all = append(all, p.CellOf(v).String()+sign+p.DigitOf(v).String())
			}
		}
	}
	slices.Sort(all)
	return strings.Join(all, " ")
}

// Position returns a 9×9 position with some clues, and the digits and candidates of a text.
func Position(t testing.TB, start string, clues ...puzzles.Clue) position.Editor {
	t.Helper()
	puzzle, err := puzzles.New(9)
	if err != nil {
		t.Fatal(err)
	}
	puzzle.SetClues(clues)
	p := position.New(formulation.Rules(puzzle), puzzle, puzzles.Grid[puzzles.Digit]{})
	p.Apply(read(t, p.Layout, start))

	var fixed []bilp.Literal
	for v := range bilp.Var(p.XVars()) {
		if p.Known.Value(v) == deduce.Zero {
			fixed = append(fixed, v.Is(false))
		}
	}
	if !hasSolution(t, &p.Model, fixed) {
		t.Fatalf("the position %q has no solution, and finders may count on one", start)
	}
	return p
}

// read turns the notation of the package comment into variables.
func read(t testing.TB, layout position.Layout, text string) deduce.Deduction {
	t.Helper()
	var d deduce.Deduction
	for word := range strings.FieldsSeq(text) {
		at := strings.IndexAny(word, "=-")
		if at < 0 {
			t.Fatalf("%q has neither = nor -", word)
		}
		var digits puzzles.Digits
		for _, figure := range word[at+1:] {
			digits |= puzzles.DigitsOf(puzzles.Digit(figure - '0'))
		}
		vars := &d.Zeros
		switch isKept := word[at] == '='; {
		case isKept && digits.Len() == 1:
			vars = &d.Ones
		case isKept:
			digits = layout.Digits() &^ digits
		}
		for _, cell := range Cells(word[:at]) {
			for digit := range digits.All() {
				*vars = append(*vars, layout.X(cell, digit))
			}
		}
	}
	return d
}

// Cells reads the names of cells, where r12c3 stands for r1c3 and r2c3.
func Cells(names string) []puzzles.Cell {
	var cells []puzzles.Cell
	for name := range strings.FieldsSeq(names) {
		rows, columns, _ := strings.Cut(strings.TrimPrefix(name, "r"), "c")
		for _, row := range rows {
			for _, column := range columns {
				cells = append(cells, puzzles.Cell{Row: int(row - '1'), Col: int(column - '1')})
			}
		}
	}
	return cells
}

// Clue returns a clue of some rule, with its number or 0, on the named cells.
func Clue(rule puzzles.Rule, value int, cells string, digits ...puzzles.Digit) puzzles.Clue {
	return puzzles.Clue{Rule: rule, Value: value, Cells: Cells(cells), Digits: digits}
}

// Arrow returns an arrow whose bulb is the first of the named cells.
func Arrow(cells string) puzzles.Clue {
	return puzzles.Clue{Rule: "arrow", Head: 1, Cells: Cells(cells)}
}

// Audit fails the test unless a story is complete, and a deduction follows from the
// constraints and the premises that it cites. A search engine is the judge of that.
func Audit(t testing.TB, p *position.Position, d deduce.Deduction, story technique.Story) {
	t.Helper()
	auditStory(t, p, story)
	cited := &bilp.Model{Vars: p.Vars}
	for _, row := range d.Rows {
		cited.Constraints = append(cited.Constraints, p.Constraints[row])
	}
	var premises, denials []bilp.Literal
	for _, v := range d.Premises {
		if !p.Known.IsOpen(v) {
			premises = append(premises, v.Is(p.Known.Value(v) == deduce.One))
		}
	}
	for _, v := range d.Zeros {
		denials = append(denials, v.Is(true))
	}
	for _, v := range d.Ones {
		denials = append(denials, v.Is(false))
	}
	if denials == nil {
		t.Fatalf("%q has no Ones and no Zeros, want it to conclude something", story.Text)
	}
	for _, denial := range denials {
		name := p.VarName(denial.Var())
		if !p.Known.IsOpen(denial.Var()) {
			t.Fatalf("%q concludes about %s, which is no candidate", story.Text, name)
		}
		if hasSolution(t, cited, append(slices.Clone(premises), denial)) {
			t.Fatalf("%q does not settle %s: it is unsound, or its Rows or Premises lack something", story.Text, name)
		}
	}
}

func auditStory(t testing.TB, p *position.Position, story technique.Story) {
	t.Helper()
	if story.Look == "" || story.Text == "" || strings.Contains(story.Look+story.Text, "%!") {
		t.Fatalf("the story is %+v, want a Look and a Text, both well formatted", story)
	}
	if story.Pattern == nil && story.Links == nil {
		t.Fatalf("%q has no Pattern, want the candidates that it rests on", story.Text)
	}
	for _, v := range story.Pattern {
		if !p.Known.IsOpen(v) || !slices.Contains(story.Cells, p.CellOf(v)) {
			t.Fatalf("%q has %s in its Pattern, want only candidates of its Cells", story.Text, p.VarName(v))
		}
	}
}

func hasSolution(t testing.TB, m *bilp.Model, assume []bilp.Literal) bool {
	t.Helper()
	var engine search.Engine
	engine.Load(m)
	result, err := engine.Run(t.Context(), search.Query{Assume: assume, Limit: 1})
	if err != nil {
		t.Fatal(err)
	}
	return result.Count > 0
}
