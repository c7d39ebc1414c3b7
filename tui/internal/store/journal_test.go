package store

import (
	"fmt"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"

	"oddoku/puzzles"
	"oddoku/tui/internal/history"
)

func contents(path string) string {
	data, _ := os.ReadFile(path)
	return string(data)
}

// states lists all that undo and redo lead to, the oldest first.
func states(h history.History) []history.State {
	for h.Undo() != nil {
		continue
	}
	all := []history.State{h.Now()}
	for h.Redo() != nil {
		all = append(all, h.Now())
	}
	return all
}

func opensAs(t *testing.T, dir string, want Board) {
	t.Helper()
	got := latest(t, dir).History
	must(t, "the board being the same", same(got.Now(), want.History.Now()), true)
	must(t, "the history being the same", slices.EqualFunc(states(got), states(want.History), same), true)
}

// press changes a pencil mark, as one key does.
func press(b *Board) {
	s := b.History.Now().Clone()
	s.Pencil.Values()[0] ^= puzzles.DigitsOf(1)
	b.History.Record(s, "a mark", puzzles.Cell{})
}

func longBoard(t testing.TB, edits int) (s *Store, b Board, path string) {
	s = New(t.TempDir())
	b = newBoard(t, 9)
	for range edits {
		press(&b)
	}
	save(t, s, b)
	return s, b, s.path(b.Slot.id)
}

func TestAKeyWritesAsMuchWhateverTheHistory(t *testing.T) {
	for _, edits := range []int{500, 10_000} {
		s, b, path := longBoard(t, edits)
		before := contents(path)
		press(&b)
		save(t, s, b)
		must(t, "the file being left alone", contents(path) == before, true)
		if n := len(contents(journalOf(path))); n == 0 || n > 1000 {
			t.Errorf("after %d edits a key wrote %d bytes, want 1 to 1000", edits, n)
		}
	}
}

func TestAJournalKeepsEveryUndoAndRedo(t *testing.T) {
	s, b, path := longBoard(t, 300)
	random := rand.New(rand.NewPCG(1, 2))
	for round := range uint64(60) {
		for range random.IntN(6) {
			b.History.Undo()
		}
		for range random.IntN(3) {
			b.History.Redo()
		}
		playOn(&b, round, random.IntN(3))
		save(t, s, b)
		if round%6 == 0 {
			opensAs(t, s.dir, b)
		}
	}
	must(t, "the listed game", s.Recent(NewSlot())[0].Game.Equal(b.History.Now().Game), true)
	journal := contents(journalOf(path))
	s.FoldJournals()
	must(t, "a journal before and none after", journal != "" && contents(journalOf(path)) == "", true)

	// A crash may leave the old journal behind.
	must(t, "writing", os.WriteFile(journalOf(path), []byte(journal), 0o600), nil)
	opensAs(t, s.dir, b)
	press(&b)
	save(t, s, b)
	opensAs(t, s.dir, b)
	must(t, "boards", len(s.newestFirst()), 1)
}

func TestTwoCopiesDoNotShareAJournal(t *testing.T) {
	s, first, _ := longBoard(t, 300)
	second := latest(t, s.dir)
	playOn(&first, 1, 3)
	playOn(&second, 2, 3)
	save(t, s, first)
	save(t, New(s.dir), second)
	opensAs(t, s.dir, second)
	save(t, s, first)
	opensAs(t, s.dir, first)
	must(t, "boards", len(s.newestFirst()), 2)
}

func TestAFailedAppendIsMadeUpFor(t *testing.T) {
	s, b, path := longBoard(t, 300)
	must(t, "blocking the journal", os.Mkdir(journalOf(path), 0o700), nil)
	playOn(&b, 1, 3)
	s.Put(b)
	must(t, "the save failing", s.Flush() != nil, true)
	must(t, "unblocking it", os.Remove(journalOf(path)), nil)
	must(t, "the next save", s.Flush(), nil)
	opensAs(t, s.dir, b)
}

func cutShort(t *testing.T, dir, path string, lost int) Board {
	t.Helper()
	text := contents(path)
	text = text[:len(text)-lost]
	must(t, "cutting", os.WriteFile(path, []byte(text), 0o600), nil)
	b, found, problems := New(dir).Latest()
	if !found || len(problems) != 1 || !strings.Contains(problems[0].Error(), "cut short") {
		t.Fatalf("found a board: %t, problems: %v; want a board that is cut short", found, problems)
	}
	must(t, "the damaged file being kept", contents(path+".damaged") == text, true)
	opensAs(t, dir, b) // and with no further warning
	return b
}

func TestASaveThatIsCutShortOpensWithWhatIsLeft(t *testing.T) {
	for _, undos := range []int{0, 5} {
		s := New(t.TempDir())
		b := newBoard(t, 4)
		playOn(&b, 1, 200) // which touches every cell, so the last edit can be worked out
		for range undos {
			b.History.Undo()
		}
		save(t, s, b)
		got := cutShort(t, s.dir, s.path(b.Slot.id), 10).History
		must(t, "the board", same(got.Now(), b.History.Now()), true)
		must(t, "the states before", slices.EqualFunc(states(got)[:195], states(b.History)[:195], same), true)
	}
}

func TestOnlyTheFirstLineIsNeeded(t *testing.T) {
	s, b, path := longBoard(t, 3)
	_, edits, _ := strings.Cut(contents(path), "\n")
	got := cutShort(t, s.dir, path, len(edits)).History
	must(t, "the board", same(got.Now(), b.History.Now()), true)
	must(t, "states", len(states(got)), 1)
}

func TestAJournalThatIsCutShortLosesOneSave(t *testing.T) {
	s, b, path := longBoard(t, 300)
	playOn(&b, 1, 2)
	save(t, s, b)
	before := b
	playOn(&b, 2, 1)
	save(t, s, b)
	cutShort(t, s.dir, journalOf(path), 10)
	opensAs(t, s.dir, before)
}

func TestALostJournalEntryCostsOnlyOlderHistory(t *testing.T) {
	s, b, path := longBoard(t, 300)
	for round := range uint64(3) {
		playOn(&b, round, 1)
		save(t, s, b)
	}
	entries := slices.Collect(strings.Lines(contents(journalOf(path))))
	must(t, "dropping an entry", os.WriteFile(journalOf(path), []byte(entries[0]+entries[2]), 0o600), nil)
	got, err := New(s.dir).Load(b.Slot.id)
	must(t, "loading", err, nil)
	must(t, "a warning", strings.Contains(got.Damage, "cut short"), true)
	must(t, "the board", same(got.History.Now(), b.History.Now()), true)
	must(t, "the states that undo reaches", len(states(got.History)), 2)
}

func BenchmarkKey(b *testing.B) {
	for _, edits := range []int{10, 1000, 10_000, 100_000} {
		b.Run(fmt.Sprint("after ", edits), func(b *testing.B) {
			s, board, _ := longBoard(b, edits)
			for b.Loop() {
				press(&board)
				save(b, s, board)
			}
		})
	}
}
