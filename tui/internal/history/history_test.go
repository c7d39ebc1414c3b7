package history

import (
	"slices"
	"strings"
	"testing"

	"oddoku/puzzles"
)

func newHistory(t *testing.T) History {
	t.Helper()
	p, err := puzzles.New(4)
	if err != nil {
		t.Fatal(err)
	}
	return New(NewState(puzzles.NewGame(p)), nil, nil)
}

// enter records a digit in a cell of the first row, with the digit as its label.
func enter(h *History, col int, d puzzles.Digit) {
	c := puzzles.Cell{Col: col}
	next := h.Now().Clone()
	next.Entries.Set(c, d)
	h.Record(next, d.String(), c)
}

func wantFirstRow(t *testing.T, h History, want ...puzzles.Digit) {
	t.Helper()
	if got := h.Now().Entries.Values()[:4]; !slices.Equal(got, want) {
		t.Errorf("the first row is %v, want %v", got, want)
	}
}

func wantLabels(t *testing.T, edits []*Edit, want string) {
	t.Helper()
	var labels []string
	for _, e := range edits {
		labels = append(labels, e.Label)
	}
	if got := strings.Join(labels, ", "); got != want {
		t.Errorf("the edits are %q, want %q", got, want)
	}
}

func TestUndoAndRedoLeaveACopyAsItWas(t *testing.T) {
	h := newHistory(t)
	enter(&h, 0, 1)
	enter(&h, 1, 2)
	saved := h
	h.Undo()
	wantFirstRow(t, h, 1, 0, 0, 0)
	wantFirstRow(t, saved, 1, 2, 0, 0)
	h.Redo()
	wantFirstRow(t, h, 1, 2, 0, 0)
	if e := h.Redo(); e != nil {
		t.Errorf("redid %q, want nothing", e.Label)
	}
}

func TestANewEditDropsWhatWasUndone(t *testing.T) {
	h := newHistory(t)
	enter(&h, 0, 1)
	enter(&h, 1, 2)
	saved := h
	h.Undo()
	enter(&h, 2, 3)
	enter(&h, 2, 3) // This changes nothing, and so is no edit.
	done, undone := h.Edits()
	wantLabels(t, done, "1, 3")
	wantLabels(t, undone, "")
	since, _ := h.EditsSince(saved)
	wantLabels(t, since, "3")
}

func TestUndoRestoresTheTextAndKeepsTheCells(t *testing.T) {
	h := newHistory(t)
	enter(&h, 0, 1)
	next := h.Now().Clone()
	next.Puzzle.Title = "Odd one"
	h.Record(next, "the title", puzzles.Cell{})
	h.Undo()
	if got := h.Now().Puzzle.Title; got != "" {
		t.Errorf("the title is %q, want none", got)
	}
	wantFirstRow(t, h, 1, 0, 0, 0)
}

func TestOneEditBridgesARunOfLostOnes(t *testing.T) {
	h := newHistory(t)
	enter(&h, 0, 1)
	enter(&h, 0, 2)
	enter(&h, 1, 3)
	enter(&h, 2, 4)
	done, _ := h.Edits()
	done[1], done[2] = nil, nil

	mended := Mend(h.Now(), done, nil)
	done, _ = mended.Edits()
	wantLabels(t, done, "1, the edits that were lost, 4")
	mended.Undo()
	mended.Undo()
	wantFirstRow(t, mended, 1, 3, 0, 0) // Only a lost edit changed the second cell, so that stays.
}

func TestLostEditsAreBridgedAmongTheUndoneToo(t *testing.T) {
	h := newHistory(t)
	enter(&h, 0, 1)
	enter(&h, 0, 2)
	enter(&h, 0, 3)
	for range 3 {
		h.Undo()
	}
	_, undone := h.Edits()
	undone[1] = nil

	mended := Mend(h.Now(), nil, undone)
	_, undone = mended.Edits()
	wantLabels(t, undone, "3, the edits that were lost, 1")
	mended.Redo()
	mended.Redo()
	wantFirstRow(t, mended, 2, 0, 0, 0)
}
