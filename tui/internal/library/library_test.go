package library

import (
	"fmt"
	"strings"
	"testing"

	"oddoku/puzzles"
	"oddoku/solver"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/history"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/part/parttest"
	"oddoku/tui/internal/store"
	"oddoku/tui/internal/theme"
)

func start(t *testing.T, puzzle string) (*parttest.Screen, *Library) {
	t.Helper()
	boards := store.New(t.TempDir())
	return parttest.New(t, puzzle, func(s part.Screen) *Library { return New(s, solver.New(), boards) })
}

func TestUndoLeadsFromBoardToBoard(t *testing.T) {
	s, l := start(t, "123434..2...4...")
	l.Paste("even-odd")
	s.Settle()
	parttest.Equal(t, "the size after a paste", s.Size(), 9)
	l.Back()
	parttest.Equal(t, "the size after undo", s.Tells("the board before").Size(), 4)
	parttest.Equal(t, "redo changing board", l.Forward(), true)
	parttest.Equal(t, "the size after redo", s.Size(), 9)

	l.Back()
	s.Edit("an entry", func(next *history.State) { next.Entries.Set(puzzles.Cell{Row: 3, Col: 3}, 1) })
	parttest.Equal(t, "redo changing board after a move", l.Forward(), false)
}

func TestAboutTellsEachRuleInUse(t *testing.T) {
	s, _ := start(t, "123434..2...4...")
	s.Edit("a rule", func(next *history.State) { next.Puzzle.Add(puzzles.Clue{Rule: "anti-knight"}) })
	text := fmt.Sprint(s.Press("I").Dialog.(*dialog.Pager).Text(theme.New(theme.Terminal{}), 80))
	for _, rule := range puzzles.Declared() {
		parttest.Equal(t, string(rule)+" being told", strings.Contains(text, rule.Sentence()), rule == "anti-knight")
	}
}

func TestTheDamageOfAnOlderBoardIsToldOnce(t *testing.T) {
	s, l := start(t, "123434..2...4...")
	older := s.Now.Board
	older.Damage = "a saved board was cut short"
	l.resume(older)
	parttest.Equal(t, "the warnings", fmt.Sprint(l.warnings), "[a saved board was cut short]")
	l.Paste("even-odd")
	s.Settle()
	l.Back()
	parttest.Equal(t, "the size on coming back", s.Size(), 4)
	parttest.Equal(t, "the warnings on coming back", len(l.warnings), 0)
}

func TestOnlyAPDFWarnsOfCharactersThatItLacks(t *testing.T) {
	s, _ := start(t, "title: 数独 one\ngrid:\n123434..2...4...")
	for _, o := range sheetOutputs() {
		warns := strings.Contains(o.warning(s.Puzzle()), `lacks "数独"`)
		parttest.Equal(t, o.label+" warning", warns, o.extension == ".pdf")
	}
}
