package solve

import (
	"os"
	"strings"
	"testing"

	tea "charm.land/bubbletea/v2"

	"oddoku/puzzles"
	"oddoku/puzzles/collection"
	"oddoku/puzzles/format"
	"oddoku/solver"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/grid"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/part/parttest"
	"oddoku/tui/internal/theme"
)

func startOn(t *testing.T, name string, engine solver.Engine) (*parttest.Screen, *Solve) {
	t.Helper()
	if err := engine.Find(); err != nil && os.Getenv("ODDOKU_REQUIRE_TOOLS") == "" {
		t.Skip(err)
	}
	entry, _ := collection.Find(name)
	text, err := format.Text(puzzles.NewGame(entry.Puzzle), format.ODK)
	if err != nil {
		t.Fatal(err)
	}
	return parttest.New(t, text, func(s part.Screen) *Solve { return New(s, solver.New(), engine) })
}

// inView opens the model view, presses some keys there, and returns its text.
func inView(s *parttest.Screen, keys ...rune) string {
	s.Press("m")
	for _, key := range keys {
		s.Dialog.Update(tea.KeyPressMsg{Code: key})
		s.Settle()
	}
	var text strings.Builder
	for _, line := range s.Dialog.(*dialog.Pager).Text(theme.New(theme.Terminal{}), 76) {
		for _, span := range line {
			text.WriteString(span.Text)
		}
		text.WriteString("\n")
	}
	return strings.Join(strings.Fields(text.String()), " ")
}

func wantIn(t *testing.T, text string, phrases ...string) {
	t.Helper()
	for _, phrase := range phrases {
		if !strings.Contains(text, phrase) {
			t.Errorf("%q is not in %.600q", phrase, text)
		}
	}
}

func TestTheNamedExampleIsFractionalOnBothEngines(t *testing.T) {
	for _, engine := range []solver.Engine{solver.CBC, solver.HiGHS} {
		t.Run(string(engine), func(t *testing.T) {
			s, solve := startOn(t, fractionalExample, engine)
			inView(s, 'r')
			s.Tells("LP relaxation", "Fractional")
			v := solve.relaxation.point.Fractional()[0]
			s.MoveCursor(v.Cell)
			s.Tells(v.Digit.String() + ": " + formatWeight(v.Weight))
			wantIn(t, s.Lit(grid.Open), v.Cell.String())
			wantIn(t, inView(s), v.Name+" = "+formatWeight(v.Weight))
			wantIn(t, inView(s, tea.KeyTab), "The log of "+engine.Title())
			parttest.Equal(t, "some iterations being counted", solve.lastRun.Iterations > 0, true)
			parttest.Equal(t, "Esc hiding it", solve.Dismiss() && s.Lit(grid.Open) == "", true)
		})
	}
}

func TestRelaxingWithNoEngineSaysHowToGetOne(t *testing.T) {
	t.Setenv("PATH", t.TempDir())
	t.Setenv("ODDOKU_HIGHS", "")
	t.Setenv("ODDOKU_CBC", "")
	s := start(t)
	inView(s, 'r')
	s.Tells("highs.dev", "apt install coinor-cbc")
}

func TestASolveFollowsTheObjectiveAndLeavesItsValues(t *testing.T) {
	s, _ := parttest.New(t, strings.Repeat(".", 16), func(s part.Screen) *Solve { return New(s, solver.New(), "") })
	wantIn(t, inView(s, 'o', 'o'), "o Objective: max x_1_1_1")
	wantIn(t, inView(s, tea.KeyTab), "no values yet")
	wantIn(t, inView(s, tea.KeyTab, tea.KeyTab), "leaves 64 of 64 binaries and 64 of 64 constraints, in 16 cells")
	wantIn(t, inView(s.Press("S"), tea.KeyTab), "The objective, max x_1_1_1, is 1", "x_1_1_1 = 1 x_1_1_2 = 0")
	wantIn(t, inView(start(t), tea.KeyTab, tea.KeyTab), "fixes every variable")
}

func TestFurtherVariablesHaveValues(t *testing.T) {
	for _, name := range []string{"renban", "sandwich", "between"} {
		s, _ := startOn(t, name, solver.Builtin)
		wantIn(t, inView(s.Press("S"), tea.KeyTab), "y_"+name+"_1_case_")
	}
}
