// Package store keeps every board, with its undo history, in a file of its own.
//
// A save replaces the file in one step or, once the history is long, adds a line
// to a journal beside it. Each save has a stamp. A copy of oddoku that
// finds a stamp other than the one it last saw leaves that file to the copy
// that wrote it, and carries on in a new one.
package store

import (
	"context"
	"crypto/rand"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/gofrs/flock"

	"oddoku/internal/replace"
	"oddoku/puzzles"
	"oddoku/tui/internal/files"
	"oddoku/tui/internal/history"
)

const (
	extension = ".jsonl"
	lockWait  = 2 * time.Second
)

// Board is a game as the user left it.
type Board struct {
	Slot      *Slot
	Previous  *Slot // of the board that this one took the place of, if any
	History   history.History
	Cursor    puzzles.Cell
	SetUp     bool
	Elapsed   time.Duration
	HideTimer bool
	File      files.Origin
	Record    Record
	Damage    string // for the user, if the save that it was read from was cut short
}

// ID names a saved board.
type ID string

// Slot is where one board is saved. Its fields belong to the store.
type Slot struct {
	id      ID
	stamp   string
	history history.History // as the file with that stamp has it
}

// NewSlot returns a slot that no board has had.
func NewSlot() *Slot { return &Slot{id: newID()} }

func newID() ID {
	return ID(time.Now().Format("20060102-150405-") + strings.ToLower(rand.Text()[:8]))
}

// Store is a folder of saved boards. It is safe for concurrent use.
type Store struct {
	dir       string
	disk      sync.Mutex // held while saving or reading a Slot
	journaled map[ID]bool

	queue   sync.Mutex
	pending []Board
}

// New returns the store in a folder, which is made at the first save.
func New(dir string) *Store { return &Store{dir: dir, journaled: map[ID]bool{}} }

func (s *Store) path(id ID) string { return filepath.Join(s.dir, filepath.Base(string(id))+extension) }

// Put queues a board for the next [Store.Flush], in place of any older state of
// it. It never waits for the disk.
func (s *Store) Put(b Board) {
	s.queue.Lock()
	defer s.queue.Unlock()
	s.pending = append(slices.DeleteFunc(s.pending, func(old Board) bool { return old.Slot == b.Slot }), b)
}

// Flush saves the queued boards. Those that it cannot save stay queued.
func (s *Store) Flush() error {
	s.disk.Lock()
	defer s.disk.Unlock()
	s.queue.Lock()
	boards := s.pending
	s.pending = nil
	s.queue.Unlock()

	for i, b := range boards {
		if err := s.save(b); err != nil {
			s.requeue(boards[i:])
			return files.Cause(err)
		}
	}
	return nil
}

// Unsaved returns the queued boards that have edits which no save holds.
func (s *Store) Unsaved() []Board {
	s.disk.Lock()
	defer s.disk.Unlock()
	s.queue.Lock()
	defer s.queue.Unlock()
	return slices.DeleteFunc(slices.Clone(s.pending), func(b Board) bool { return b.History.Same(b.Slot.history) })
}

func (s *Store) requeue(unsaved []Board) {
	s.queue.Lock()
	defer s.queue.Unlock()
	for _, newer := range s.pending {
		unsaved = slices.DeleteFunc(unsaved, func(old Board) bool { return old.Slot == newer.Slot })
	}
	s.pending = append(unsaved, s.pending...)
}

// lock keeps other copies of oddoku out of the folder. Without the lock, only two
// saves in the same instant could meet, so work goes on if it cannot be had.
func (s *Store) lock() (unlock func()) {
	ctx, cancel := context.WithTimeout(context.Background(), lockWait)
	defer cancel()
	lock := flock.New(filepath.Join(s.dir, "lock"))
	_, _ = lock.TryLockContext(ctx, 5*time.Millisecond)
	return func() { _ = lock.Close() } // it goes with the process at the latest
}

func (s *Store) save(b Board) error {
	if err := os.MkdirAll(s.dir, 0o700); err != nil {
		return err
	}
	defer s.lock()()

	slot := b.Slot
	last, err := readTip(s.path(slot.id))
	if !errors.Is(err, fs.ErrNotExist) && (err != nil || last.Stamp != slot.stamp) {
		if err == nil && b.History.Same(slot.history) {
			return nil // only the other copy has played on
		}
		slot.id = newID()
		last = tip{}
	}
	path := s.path(slot.id)
	stamp := rand.Text()
	now := time.Now()
	if last.hasRoom() {
		s.journaled[slot.id] = true
		err = appendEntry(path, last, b, stamp, now)
	} else {
		err = writeWhole(path, b, stamp, now)
	}
	if err == nil {
		slot.stamp, slot.history = stamp, b.History
	}
	return err
}

// FoldJournals writes whole the boards that were saved to a journal, so that each
// is one file again, which an older oddoku reads too. A failure loses nothing.
func (s *Store) FoldJournals() {
	s.disk.Lock()
	defer s.disk.Unlock()
	for id := range s.journaled {
		unlock := s.lock()
		if data, journal, err := readFiles(s.path(id)); err == nil && journal != nil {
			if read, err := decode(data, journal); err == nil && !read.cut {
				_ = writeWhole(s.path(id), read.board(id), read.Stamp, read.Saved)
			}
		}
		unlock()
	}
	clear(s.journaled)
}

func writeWhole(path string, b Board, stamp string, now time.Time) error {
	data, err := encode(b, stamp, now)
	if err != nil {
		return err
	}
	if err := writeFile(path, data); err != nil {
		return err
	}
	_ = os.Remove(journalOf(path)) // one that stays has another base, and is not read
	touch(path, now)
	return nil
}

// touch dates a board. The file system's own clock is too coarse to order two saves in a row.
func touch(path string, now time.Time) { _ = os.Chtimes(path, now, now) }

func writeFile(path string, data []byte) error {
	return replace.File(path, 0o600, func(w io.Writer) error {
		_, err := w.Write(data)
		return err
	})
}
