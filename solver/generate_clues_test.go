package solver

import (
	"slices"
	"strings"
	"testing"

	"oddoku/puzzles"
	"oddoku/solver/internal/oracle"
	"oddoku/solver/internal/search"
)

// clueRequests has a request for each declared rule that has clues, and some that combine them.
func clueRequests() map[string]Request {
	six := Request{Size: 6, Level: Easy}
	nine := Request{Size: 9, Level: Medium}
	requests := map[string]Request{
		"magic":             nine.With("magic"),
		"lines":             nine.With("thermometer", "arrow", "whispers"),
		"marked dots":       nine.With("difference", "ratio", "even"),
		"margin":            six.With("sandwich", "little-killer"),
		"killer with lines": six.With("cage", "renban"),
		"exempting dots":    six.With("non-consecutive", "difference", "ratio"),
		"exempting letters": six.With("negative-xv", "xv"),
		"jigsaw":            Request{Size: 7, Level: Easy, Jigsaw: true}.With("region-sum"),
	}
	for _, rule := range puzzles.Declared() {
		if r := six.With(rule); r.clues != "" && rule.Fits(must(six.Blank())) == nil {
			requests[string(rule)] = r
		}
	}
	return requests
}

func TestGeneratedCluesMatterAndKeepApart(t *testing.T) {
	for name, r := range clueRequests() {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			s := New()
			p := must(s.Generate(t.Context(), r))
			if grade := must(s.Grade(t.Context(), p)); grade.Level != r.Level {
				t.Errorf("got %+v, want %s", grade, r.Level)
			}
			if !p.Equal(must(s.Generate(t.Context(), r))) {
				t.Error("the same seed gave another puzzle")
			}
			solution := must(new(oracle.Oracle).Solutions(t.Context(), p, search.Query{Limit: 1}))[0]
			for _, rule := range r.clueRules() {
				if fewer := withoutRule(p, rule); obeys(fewer, solution) && count(t, fewer, 2) != 2 {
					t.Errorf("it is unique without %s, want it to need that rule", rule)
				}
			}
			checkApart(t, p)
			if r.Rules != 0 {
				return // A dot may be there only to exempt its edge.
			}
			for _, c := range p.Clues {
				fewer := p
				fewer.Remove(c.Equal)
				grade, err := s.Grade(t.Context(), fewer)
				if err == nil && (grade.Level == Easy || grade.Level == r.Level) {
					t.Errorf("%s can go, want every clue needed", c.Name())
				}
			}
		})
	}
}

func withoutRule(p puzzles.Puzzle, rule puzzles.Rule) puzzles.Puzzle {
	p.Remove(func(c puzzles.Clue) bool { return c.Rule == rule })
	return p
}

// checkApart fails if lines share a cell or cross, or two clues share a place in the margin.
func checkApart(t *testing.T, p puzzles.Puzzle) {
	t.Helper()
	used := map[string]bool{}
	use := func(c puzzles.Clue, place string) {
		if used[place] {
			t.Errorf("%s shares %s", c.Name(), place)
		}
		used[place] = true
	}
	for _, c := range p.Clues {
		switch c.Rule.Shape() {
		case puzzles.OnSide, puzzles.OnSlant:
			use(c, c.Margin().String())
		case puzzles.OnLine, puzzles.OnArrow:
			if len(c.Cells) < 3 {
				t.Errorf("%s is a stub", c.Name())
			}
			for i, cell := range c.Cells {
				use(c, cell.String())
				if i > 0 && !cell.Beside(c.Cells[i-1]) {
					previous := c.Cells[i-1]
					topLeft := puzzles.Cell{Row: min(cell.Row, previous.Row), Col: min(cell.Col, previous.Col)}
					use(c, "the corner below "+topLeft.String())
				}
			}
		}
	}
}

func TestTheOrderOfAddedRulesDoesNotMatter(t *testing.T) {
	a := Request{}.With("xv", "cage", "arrow", "anti-king", "odd")
	b := Request{Killer: true, Rules: puzzles.AntiKing, Marks: SomeMarks}.With("arrow").With("xv", "arrow")
	if a != b || !slices.Equal(a.added(), []puzzles.Rule{"arrow", "xv"}) {
		t.Errorf("got %+v and %+v, want them equal, with arrow and xv added", a, b)
	}
}

func TestImpossibleCluesSayWhy(t *testing.T) {
	for want, r := range map[string]Request{
		`no rule "thermo"`: Request{Size: 9}.With("thermo"),
		"end at 6":         Request{Size: 6}.With("magic"),
		"a place for each": Request{Size: 4}.With("nabner"),
	} {
		if _, err := New().Generate(t.Context(), r); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%+v: got %v, want %q", r, err, want)
		}
	}
}

func BenchmarkGenerate(b *testing.B) {
	for _, rule := range puzzles.Declared() {
		b.Run(string(rule), func(b *testing.B) {
			s := New()
			r := Request{Size: 9, Level: Medium}.With(rule)
			for ; b.Loop(); r.Seed++ {
				must(s.Generate(b.Context(), r))
			}
		})
	}
}
