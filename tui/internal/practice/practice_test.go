package practice

import (
	"strings"
	"testing"

	tea "charm.land/bubbletea/v2"
	"github.com/charmbracelet/x/ansi"

	"oddoku/puzzles"
	"oddoku/solver"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/history"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/part/parttest"
	"oddoku/tui/internal/theme"
)

func start(t *testing.T, puzzle string) (*parttest.Screen, *Practice) {
	t.Helper()
	return parttest.New(t, puzzle, func(s part.Screen) *Practice { return New(s, solver.New()) })
}

func choose(s *parttest.Screen, search string) {
	s.Dialog.Update(tea.PasteMsg{Content: search})
	s.Dialog.Update(tea.KeyPressMsg{Code: tea.KeyEnter})
	s.Settle()
}

func nextTechnique(t *testing.T, s *parttest.Screen) solver.Technique {
	t.Helper()
	hint, err := solver.New().Hint(t.Context(), s.Game())
	if err != nil {
		t.Fatal(err)
	}
	return hint.Steps[0].Technique
}

func TestPracticeAndTheOutlineLeadToTheSameTechnique(t *testing.T) {
	s, p := start(t, ".234341221434321")
	p.showDrills()
	choose(s, "naked pair")
	s.Tells("Naked pair", "Two cells of a house")
	parttest.Equal(t, "the next step", nextTechnique(t, s), "Naked pair")

	p.findOutline()
	s.Settle()
	choose(s, "naked pair")
	s.Tells("Before step", "Naked pair")
	parttest.Equal(t, "the next step after the jump", nextTechnique(t, s), "Naked pair")
}

func TestAJumpIsOneMove(t *testing.T) {
	s, p := start(t, "....341221434321")
	before := s.Game()
	p.findOutline()
	s.Settle()
	for range 3 {
		s.Dialog.Update(tea.KeyPressMsg{Code: tea.KeyDown})
	}
	choose(s, "")
	parttest.Equal(t, "the entries", s.Tells("Before step 3 of 4").Game().Entries.Filled(), 2)
	parttest.Equal(t, "the cells with marks", s.Game().Pencil.Filled(), 2)
	s.Now.History.Undo()
	parttest.Equal(t, "the game being as it was", s.Game().Equal(before), true)
}

func TestStrikingTheMarksEndsTheExercise(t *testing.T) {
	s, p := start(t, ".234341221434321")
	p.showDrills()
	choose(s, "xwing")
	s.Send(part.Asking{Searches: true})
	for _, out := range p.exercise.step.Eliminate {
		s.Tells("X-wing", "Strike marks")
		s.Edit("a mark", func(next *history.State) {
			next.Pencil.Set(out.Cell, next.Pencil.At(out.Cell)&^puzzles.DigitsOf(out.Digit))
		})
	}
	s.Tells("The step is made")
	s.Now.History.Undo()
	s.Send(part.Changed{Cause: part.Undone})
	s.Tells("Strike marks")
}

func TestTheMenuShowsEachDefinitionWhole(t *testing.T) {
	s, p := start(t, ".234341221434321")
	p.showDrills()
	plain := theme.New(theme.Terminal{})
	for _, drill := range solver.Drills() {
		if drill.Technique == solver.Reveal || drill.Technique == solver.Mistake {
			continue // They are not in the menu.
		}
		window := canvas.New(80, 24, canvas.Unicode)
		s.Dialog.Draw(window, plain)
		unframed := strings.ReplaceAll(ansi.Strip(window.String()), "│", " ")
		shown := strings.Join(strings.Fields(unframed), " ")
		if drill.Refusal == nil && !strings.Contains(shown, drill.About) {
			t.Errorf("the menu cuts off the About of %s, want all of %q: shorten it", drill.Technique, drill.About)
		}
		s.Dialog.Update(tea.KeyPressMsg{Code: tea.KeyDown})
	}
}
