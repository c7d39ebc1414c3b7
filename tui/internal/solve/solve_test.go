package solve

import (
	"testing"

	tea "charm.land/bubbletea/v2"

	"oddoku/puzzles"
	"oddoku/solver"
	"oddoku/tui/internal/history"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/part/parttest"
	"oddoku/tui/internal/theme"
)

func start(t *testing.T) *parttest.Screen {
	t.Helper()
	s, _ := parttest.New(t, "..34341221434321", func(s part.Screen) *Solve { return New(s, solver.New(), "") })
	return s
}

func TestSolvingAGameUnderWayAsksFirst(t *testing.T) {
	s := start(t)
	s.Edit("an entry", func(next *history.State) { next.Entries.Set(puzzles.Cell{}, 1) })
	parttest.Equal(t, "entries after no", s.Press("s").Tells("whole solution?").Press("n").Game().Entries.Filled(), 1)
	parttest.Equal(t, "entries after yes", s.Press("s y").Tells("the only solution").Game().Entries.Filled(), 2)
}

func TestTheModelViewFitsAndAsksForAnExport(t *testing.T) {
	s := start(t).Press("m")
	plain := theme.New(theme.Terminal{})
	rows := solver.Family{Count: 81, Name: "Rows", Equation: "Σ_c x[r,c,k] = 1", Meaning: "each digit once in each row"}
	for _, width := range []int{46, 76, 114} {
		table := familyTable(plain, []solver.Family{rows}, width)
		parttest.Equal(t, "the meaning being beside", len(table) == 1, width > 46)
		parttest.Equal(t, "the table fitting", len(plain.Wrap(width, table...)), len(table))
	}
	s.Dialog.Update(tea.KeyPressMsg{Code: 'x', Text: "x"})
	parttest.Equal[part.Msg](t, "the answer to x", s.Sent[len(s.Sent)-1], part.Export{Extension: ".lp"})
}
