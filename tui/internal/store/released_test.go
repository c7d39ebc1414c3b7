package store

import (
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"oddoku/puzzles"
	"oddoku/puzzles/collection"
	"oddoku/solver"
	"oddoku/tui/internal/files"
	"oddoku/tui/internal/history"
)

// The release 74e51aa saved these boards as it was played. Only the path in the
// first has been changed since, to a made-up one. Never rewrite them.
const (
	releasedFolder = "testdata/74e51aa"

	releasedInPlay    ID = "20261221-052610-ncqrdwwa"
	releasedInSetUp   ID = "20261221-052620-tv3er2iv"
	releasedFinished  ID = "20261221-052532-6cleg7eb"
	releasedSolved    ID = "20261221-052542-5l5mcy2x"
	releasedJournaled ID = "20261221-052548-vzd7xbyi" // as a crash would leave it
)

func releasedStore(t *testing.T) *Store {
	t.Helper()
	dir := t.TempDir()
	must(t, "copying", os.CopyFS(dir, os.DirFS(releasedFolder)), nil)
	return New(dir)
}

func releasedBoard(t *testing.T, id ID) Board {
	t.Helper()
	b, err := releasedStore(t).Load(id)
	must(t, "loading", err, nil)
	must(t, "damage", b.Damage, "")
	return b
}

func rc(row, col int) puzzles.Cell { return puzzles.Cell{Row: row - 1, Col: col - 1} }

func builtIn(t *testing.T, name string) puzzles.Puzzle {
	t.Helper()
	entry, found := collection.Find(name)
	must(t, "finding "+name, found, true)
	return entry.Puzzle
}

// script is the edits that were made on a released board, and the states between them.
type script struct {
	states []history.State
	edits  []history.Edit // their labels and cursors
}

func newScript(p puzzles.Puzzle) *script {
	return &script{states: []history.State{history.NewState(puzzles.NewGame(p))}}
}

// edit returns the state after a further edit, for the caller to make its changes in.
func (s *script) edit(label string, cursor puzzles.Cell) *history.State {
	s.edits = append(s.edits, history.Edit{Label: label, Cursor: cursor})
	s.states = append(s.states, s.states[len(s.states)-1].Clone())
	return &s.states[len(s.states)-1]
}

func (s *script) entry(c puzzles.Cell) *history.State { return s.edit("the entry in "+c.String(), c) }

// check wants a history that stands before the last few edits, and leads through every state.
func (s *script) check(t *testing.T, h history.History, undone int) {
	t.Helper()
	wantState := func(i int) {
		t.Helper()
		if !same(h.Now(), s.states[i]) {
			t.Fatalf("after %d edits the board is\n%+v\nwant\n%+v", i, h.Now(), s.states[i])
		}
	}
	done := len(s.edits) - undone
	gotDone, gotUndone := h.Len()
	must(t, "edits to undo", gotDone, done)
	must(t, "edits to redo", gotUndone, undone)
	for i := done; i > 0; i-- {
		wantState(i)
		h.Undo()
	}
	wantState(0)
	for i, want := range s.edits {
		got := h.Redo()
		must(t, "an edit's label", got.Label, want.Label)
		must(t, "the cursor of "+want.Label, got.Cursor, want.Cursor)
		wantState(i + 1)
	}
}

func TestAReleasedBoardInPlayOpensWhole(t *testing.T) {
	const green = 3
	p, _ := puzzles.New(4)
	p.Title = "4×4 thermometer"
	p.Clues = []puzzles.Clue{{Rule: "thermometer", Cells: []puzzles.Cell{rc(4, 2), rc(3, 2), rc(3, 3), rc(2, 4)}}}
	p.Givens.Set(rc(1, 3), 1)
	p.Givens.Set(rc(4, 2), 1)

	s := newScript(p)
	first := rc(1, 1)
	second := rc(1, 2)
	s.entry(first).Pencil.Set(first, puzzles.DigitsOf(2))
	s.entry(first).Pencil.Set(first, puzzles.DigitsOf(2, 3))
	s.entry(first).Corners.Set(first, puzzles.DigitsOf(3))
	s.entry(first).Corners.Set(first, puzzles.DigitsOf(3, 4))
	s.entry(second).Pencil.Set(second, puzzles.DigitsOf(2))
	s.entry(second).Pencil.Set(second, puzzles.DigitsOf(2, 4))
	s.entry(second).Corners.Set(second, puzzles.DigitsOf(2))
	s.entry(second).Corners.Set(second, puzzles.DigitsOf(2, 4))
	covering := s.entry(first)
	covering.Enter(first, 2)
	covering.Covered.Set(first, puzzles.DigitsOf(2, 3))
	covering.Covered.Set(second, puzzles.DigitsOf(2))
	covering.CoveredCorners.Set(first, puzzles.DigitsOf(3, 4))
	covering.CoveredCorners.Set(second, puzzles.DigitsOf(2))
	s.entry(rc(2, 1)).EntryMarks.Set(rc(2, 1), puzzles.Odd)
	s.edit("the colouring of r2c1", rc(2, 1)).Colours.Set(rc(2, 1), green)
	s.entry(rc(2, 2)).Entries.Set(rc(2, 2), 3)
	s.entry(rc(2, 3)).Entries.Set(rc(2, 3), 2)

	b := releasedBoard(t, releasedInPlay)
	s.check(t, b.History, 1)
	must(t, "set-up mode", b.SetUp, false)
	must(t, "cursor", b.Cursor, rc(2, 3))
	must(t, "timer", b.Elapsed, 9*time.Second)
	must(t, "hidden timer", b.HideTimer, true)
	must(t, "record", b.Record, Record{Whole: true, Hints: 1, Checks: 1, Level: solver.Easy})
	must(t, "file", b.File, files.Origin{
		Path:        "/home/player/small.odk",
		Fingerprint: "a21d66276213c7d8355f95b9d0a4caac79954a0a8b429101611a8e8640e19d35",
	})
}

func TestAReleasedBoardInSetUpOpensWhole(t *testing.T) {
	p, _ := puzzles.New(6)
	s := newScript(p)
	s.edit("the clue in r1c1", rc(1, 1)).Puzzle.Givens.Set(rc(1, 1), 5)
	s.edit("the clue in r1c2", rc(1, 2)).Puzzle.Marks.Set(rc(1, 2), puzzles.Even)
	s.edit("the clue in r1c3", rc(1, 3)).Puzzle.Givens.Set(rc(1, 3), 6)
	s.edit("the title", rc(1, 4)).Puzzle.Title = "Kept set-up"
	s.edit("the author", rc(1, 4)).Puzzle.Author = "oddoku"
	s.edit("the change of rules", rc(1, 4)).Puzzle.Rules = puzzles.AntiKnight
	thermometer := puzzles.Clue{Rule: "thermometer", Cells: []puzzles.Cell{rc(2, 1), rc(2, 2), rc(3, 2)}}
	s.edit("the thermometer", rc(3, 2)).Puzzle.Clues = []puzzles.Clue{thermometer}
	s.edit("the cage", rc(4, 3)).Puzzle.Cages = []puzzles.Cage{{Sum: 7, Cells: []puzzles.Cell{rc(4, 2), rc(4, 3)}}}
	boxes := puzzles.NewGrid[puzzles.Region](p.Size())
	for c := range p.Cells() {
		boxes.Set(c, p.RegionOf(c))
	}
	s.edit("the change to a jigsaw", rc(4, 4)).Puzzle.Regions = boxes
	s.edit("the painting of r4c4", rc(4, 4)).Puzzle.Regions.Set(rc(4, 4), 1)

	b := releasedBoard(t, releasedInSetUp)
	s.check(t, b.History, 2)
	must(t, "set-up mode", b.SetUp, true)
	must(t, "cursor", b.Cursor, rc(4, 4))
	previous, err := releasedStore(t).Reload(b.Previous)
	must(t, "loading the board before", err, nil)
	must(t, "the board before", previous.Slot.id, releasedInPlay)
}

func TestAReleasedSolveOpensWhole(t *testing.T) {
	p := builtIn(t, "even-odd-4x4")
	first := rc(1, 1)
	solution := []puzzles.Digit{2, 1, 3, 4, 3, 4, 1, 2, 1, 2, 4, 3, 4, 3, 2, 1}
	s := newScript(p)
	s.entry(first).Entries.Set(first, 2)
	s.edit("the fresh start", first).Entries.Set(first, 0)
	s.entry(first).Entries.Set(first, 2)
	solved := s.edit("the solve", first)
	for c, given := range p.Givens.All() {
		if given == 0 && c != first {
			solved.Entries.Set(c, solution[c.Row*p.Size()+c.Col])
			solved.Solved.Set(c, true)
		}
	}

	b := releasedBoard(t, releasedSolved)
	s.check(t, b.History, 0)
	must(t, "record", b.Record, Record{Whole: true, Solves: 1, Retimed: true, Level: solver.Easy})
}

func TestAReleasedJournalOpensWhole(t *testing.T) {
	const fills = 5
	s := newScript(builtIn(t, "even-odd"))
	first := rc(1, 1)
	for range fills {
		s.edit("the filling in of pencil marks", first).FillPencil()
		clear(s.edit("the rubbing out of pencil marks", first).Pencil.Values())
	}
	s.entry(first).Corners.Set(first, puzzles.DigitsOf(3))
	s.entry(rc(1, 3)).Entries.Set(rc(1, 3), 2)
	s.entry(rc(2, 2)).Entries.Set(rc(2, 2), 1)

	b := releasedBoard(t, releasedJournaled)
	s.check(t, b.History, 1)
	must(t, "cursor", b.Cursor, rc(2, 2))
	must(t, "timer", b.Elapsed, 5*time.Second)
	must(t, "record", b.Record, Record{Whole: true, Level: solver.Medium})
}

func TestAReleasedBestTimeStillCounts(t *testing.T) {
	const unaided = 7 * time.Second
	store := releasedStore(t)
	// A later finish of a puzzle does not count, and a copy has lost the order of the saves.
	touch(store.path(releasedFinished), time.Unix(1, 0))
	want := []Best{{Kind: builtIn(t, "even-odd-4x4").Kind(), Level: solver.Easy, Time: unaided}}
	if got := store.Bests(); !slices.Equal(got, want) {
		t.Errorf("the best times are %v, want %v", got, want)
	}
}

func TestEveryReleasedBoardIsAmongTheRecent(t *testing.T) {
	var got []ID
	for _, summary := range releasedStore(t).Recent(NewSlot()) {
		got = append(got, summary.ID)
	}
	slices.Sort(got)
	want := []ID{releasedFinished, releasedSolved, releasedJournaled, releasedInPlay, releasedInSetUp}
	if !slices.Equal(got, want) {
		t.Errorf("the recent boards are %v, want %v", got, want)
	}
}

func TestAReleasedFileIsWrittenBackByteForByte(t *testing.T) {
	for _, id := range []ID{releasedInPlay, releasedInSetUp, releasedFinished, releasedSolved, releasedJournaled} {
		want := contents(New(releasedFolder).path(id))
		saved, err := decode([]byte(want), nil)
		must(t, "decoding", err, nil)
		got, err := encode(saved.board(id), saved.Stamp, saved.Saved)
		must(t, "encoding", err, nil)
		must(t, "the file of "+string(id), string(got), want)
	}
}

func TestAReleasedJournalIsWrittenBackByteForByte(t *testing.T) {
	path := New(releasedFolder).path(releasedJournaled)
	data := []byte(contents(path))
	saved, err := decode(data, nil)
	must(t, "decoding", err, nil)
	last := lastSave{header: saved.header, base: saved.Stamp}

	// The first entry has only new edits, so playing them again must give the same line.
	want, _, _ := strings.Cut(contents(journalOf(path)), "\n")
	after, err := decode(data, []byte(want+"\n"))
	must(t, "decoding the entry", err, nil)
	b := after.board(releasedJournaled)
	for range after.Done - saved.Done {
		b.Slot.history.Undo()
	}
	got, err := encodeJournalEntry(last, b, after.Stamp, after.Saved)
	must(t, "encoding", err, nil)
	must(t, "the entry", string(got), want+"\n")
}
