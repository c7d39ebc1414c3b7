package store

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"oddoku/puzzles"
	"oddoku/tui/internal/history"
	"oddoku/tui/internal/moves"
)

func must[T comparable](t testing.TB, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Fatalf("%s: got %v, want %v", what, got, want)
	}
}

func newBoard(t testing.TB, size int) Board {
	t.Helper()
	p, err := puzzles.New(size)
	must(t, "making a puzzle", err, nil)
	return Board{Slot: NewSlot(), History: history.New(history.NewState(puzzles.NewGame(p)), nil, nil)}
}

// playOn makes random edits of every kind, and returns the state before each.
func playOn(b *Board, seed uint64, edits int) (states []history.State) {
	random := rand.New(rand.NewPCG(seed, 0))
	for len(states) < edits {
		before := b.History.Now()
		s := b.History.Now().Clone()
		n := s.Puzzle.Size()
		c := puzzles.Cell{Row: random.IntN(n), Col: random.IntN(n)}
		d := puzzles.Digit(1 + random.IntN(n))
		switch random.IntN(11) {
		case 0:
			s.Puzzle.Givens.Set(c, d)
		case 1:
			moves.Toggle(s.Puzzle.Marks, c, d.Parity())
		case 2:
			moves.Enter(&s, c, d)
			s.Solved.Set(c, d%2 == 0)
		case 3:
			s.Pencil.Set(c, s.Pencil.At(c)^puzzles.DigitsOf(d))
		case 4:
			moves.Toggle(s.EntryMarks, c, d.Parity())
		case 5:
			moves.StartJigsaw(&s.Puzzle)
			s.Puzzle.Regions.Set(c, puzzles.Region(d-1))
		case 6:
			s.Puzzle.Regions = puzzles.Grid[puzzles.Region]{}
			s.Puzzle.Title = "# " + c.String()
		case 7:
			moves.AddClue(&s.Puzzle, puzzles.Clue{Rule: "cage", Cells: []puzzles.Cell{c}, Value: int(d)})
		case 8:
			moves.Corner.Toggle(&s, d, c)
		case 9:
			moves.Paint(&s, 1+puzzles.Colour(d)%puzzles.MaxColour, c)
		default:
			moves.EraseClue(&s, c)
		}
		moves.Tidy(&s)
		if b.History.Record(s, "an edit", c) {
			states = append(states, before)
		}
	}
	return states
}

func save(t testing.TB, s *Store, b Board) {
	t.Helper()
	s.Put(b)
	must(t, "saving", s.Flush(), nil)
}

func latest(t *testing.T, dir string) Board {
	t.Helper()
	b, found, problems := New(dir).Latest()
	if !found || problems != nil {
		t.Fatalf("found a board: %t, problems: %v; want a board and no problem", found, problems)
	}
	return b
}

func same(a, b history.State) bool {
	return a.Equal(b.Game) && a.Solved.Equal(b.Solved) &&
		a.Covered.Equal(b.Covered) && a.CoveredCorners.Equal(b.CoveredCorners)
}

func TestUndoAndRedoSurviveSaving(t *testing.T) {
	for _, size := range []int{4, 9, 12} {
		dir := t.TempDir()
		b := newBoard(t, size)
		states := append(playOn(&b, 1, 200), b.History.Now())
		for range 50 {
			b.History.Undo()
		}
		save(t, New(dir), b)

		h := latest(t, dir).History
		for h.Redo() != nil {
			continue
		}
		for i, want := range slices.Backward(states) {
			must(t, fmt.Sprintf("state %d at size %d being restored", i, size), same(h.Now(), want), true)
			h.Undo()
		}
	}
}

func keptBoard(t *testing.T, id ID) Board {
	t.Helper()
	dir := t.TempDir()
	must(t, "copying", os.CopyFS(dir, os.DirFS("testdata")), nil)
	b, err := New(dir).Load(id)
	must(t, "loading", err, nil)
	return b
}

// The file is a board as version 1 saved it. Never rewrite it.
func TestVersion1StillLoads(t *testing.T) {
	b := keptBoard(t, "version-1")
	now := b.History.Now()
	must(t, "title", now.Puzzle.Title, "Kept for good")
	must(t, "cage", now.Puzzle.Cages[0].Sum, 8)
	must(t, "entry", now.Entries.Values()[0], 3)
	must(t, "pencil marks", now.Pencil.Values()[1], puzzles.DigitsOf(5, 7))
	must(t, "time on the clock", b.Elapsed >= time.Second, true)
	must(t, "redo", b.History.Redo().Label, "the solve")
	for b.History.Undo() != nil {
		continue
	}
	now = b.History.Now()
	must(t, "the title at the start", now.Puzzle.Title, "Even-odd Sudoku")
	must(t, "the cages at the start", len(now.Puzzle.Cages), 0)
	must(t, "progress at the start", now.Started(), false)
}

// The file is a board as version 2 saved it. Never rewrite it.
func TestVersion2StillLoads(t *testing.T) {
	h := keptBoard(t, "version-2").History
	must(t, "notes", h.Now().Corners.Values()[0], puzzles.DigitsOf(7))
	must(t, "covered notes", h.Now().CoveredCorners.Values()[0], puzzles.DigitsOf(2))
	must(t, "colour", h.Now().Colours.Values()[2].String(), "green")
	for h.Undo() != nil {
		continue
	}
	must(t, "progress at the start", h.Now().Started(), false)
}

func TestOnlyNotesAndColoursRaiseTheVersion(t *testing.T) {
	b := keptBoard(t, "version-1")
	savedAs := func() int {
		data, err := encode(b, "", time.Time{})
		must(t, "encoding", err, nil)
		h, err := decode(data, nil)
		must(t, "decoding", err, nil)
		return h.Version
	}
	must(t, "without any", savedAs(), 1)
	s := b.History.Now().Clone()
	moves.Paint(&s, 1, puzzles.Cell{})
	b.History.Record(s, "the colouring", puzzles.Cell{})
	must(t, "with a colour", savedAs(), 2)
	b.History.Undo()
	must(t, "with one to redo", savedAs(), 2)
}

func TestTwoCopiesKeepTheirOwnWork(t *testing.T) {
	dir := t.TempDir()
	save(t, New(dir), newBoard(t, 4))
	first, second, idle := latest(t, dir), latest(t, dir), latest(t, dir)
	for round := range uint64(3) {
		playOn(&first, round, 5)
		playOn(&second, 10+round, 5)
		save(t, New(dir), first)
		save(t, New(dir), second)
	}
	save(t, New(dir), idle)

	recent := New(dir).Recent(NewSlot())
	must(t, "boards", len(recent), 2)
	must(t, "the newest being the second copy's", recent[0].Game.Equal(second.History.Now().Game), true)
	must(t, "the other being the first copy's", recent[1].Game.Equal(first.History.Now().Game), true)
}

func TestUnreadableSavesAreKept(t *testing.T) {
	data, err := os.ReadFile("testdata/version-1.jsonl")
	must(t, "reading", err, nil)
	good := string(data)
	for name, test := range map[string]struct{ text, keptAs, message string }{
		"empty":    {"", ".damaged", "damaged"},
		"no game":  {good[:strings.Index(good, "\n")-10], ".damaged", "(its text is garbled)"},
		"off grid": {strings.Replace(good, `"cell":"r1c1"`, `"cell":"r12c1"`, 1), ".damaged", "does not fit"},
		"garbled":  {"\x00{", ".damaged", "(its text is garbled)"},
		"mistyped": {`{"version":1,"done":"x"}`, ".damaged", "(its text is garbled)"},
		"bad edit": {strings.Replace(good, `"label":`, `"label"`, 1), ".damaged", "its text is garbled)"},
		"newer":    {`{"version":3,"game":{}}`, "", "newer"},
	} {
		t.Run(name, func(t *testing.T) {
			dir := t.TempDir()
			path := filepath.Join(dir, "board"+extension)
			must(t, "writing", os.WriteFile(path, []byte(test.text), 0o600), nil)
			_, found, problems := New(dir).Latest()
			if found || len(problems) != 1 || !strings.Contains(problems[0].Error(), test.message) {
				t.Fatalf("found a board: %t, problems: %v; want none, and %q", found, problems, test.message)
			}
			save(t, New(dir), newBoard(t, 4))
			kept, _ := os.ReadFile(path + test.keptAs)
			must(t, "the file", string(kept), test.text)
		})
	}
}
