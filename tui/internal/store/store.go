// Package store keeps every board, with its undo history, in a file of its own.
//
// A save replaces the file in one step and stamps it. A copy of oddoku that
// finds a stamp other than the one it last saw leaves that file to the copy
// that wrote it, and carries on in a new one.
package store

import (
	"bufio"
	"context"
	"crypto/rand"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/gofrs/flock"
	"github.com/google/renameio/v2/maybe"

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
}

// ID names a saved board.
type ID string

// Slot is where one board is saved. Its fields belong to the store.
type Slot struct {
	id      ID
	stamp   string
	history history.History // as the file with that stamp has it
	encoded map[*history.Edit][]byte
}

// NewSlot returns a slot that no board has had.
func NewSlot() *Slot { return slotAt(newID(), "") }

func slotAt(id ID, stamp string) *Slot {
	return &Slot{id: id, stamp: stamp, encoded: map[*history.Edit][]byte{}}
}

func newID() ID {
	return ID(time.Now().Format("20060102-150405-") + strings.ToLower(rand.Text()[:8]))
}

// Store is a folder of saved boards. It is safe for concurrent use.
type Store struct {
	dir  string
	disk sync.Mutex // held while saving or reading a Slot

	queue   sync.Mutex
	pending []Board
}

// New returns the store in a folder, which is made at the first save.
func New(dir string) *Store { return &Store{dir: dir} }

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

func (s *Store) requeue(unsaved []Board) {
	s.queue.Lock()
	defer s.queue.Unlock()
	for _, newer := range s.pending {
		unsaved = slices.DeleteFunc(unsaved, func(old Board) bool { return old.Slot == newer.Slot })
	}
	s.pending = append(unsaved, s.pending...)
}

func (s *Store) save(b Board) error {
	if err := os.MkdirAll(s.dir, 0o700); err != nil {
		return err
	}
	ctx, cancel := context.WithTimeout(context.Background(), lockWait)
	defer cancel()
	lock := flock.New(filepath.Join(s.dir, "lock"))
	defer lock.Close() //nolint:errcheck // the lock goes with the process at the latest
	// Without the lock, only two saves in the same instant could meet: save anyway.
	_, _ = lock.TryLockContext(ctx, 5*time.Millisecond)

	slot := b.Slot
	if h, err := readHeader(s.path(slot.id)); !errors.Is(err, fs.ErrNotExist) && (err != nil || h.Stamp != slot.stamp) {
		if err == nil && b.History.Same(slot.history) {
			return nil // only the other copy has played on
		}
		slot.id = newID()
	}
	stamp, now := rand.Text(), time.Now()
	data, err := slot.encode(b, stamp, now)
	if err != nil {
		return err
	}
	if err := maybe.WriteFile(s.path(slot.id), data, 0o600); err != nil {
		return err
	}
	slot.stamp, slot.history = stamp, b.History
	// The file system's own clock is too coarse to order two saves in a row.
	_ = os.Chtimes(s.path(slot.id), now, now)
	return nil
}

func readHeader(path string) (header, error) {
	file, err := os.Open(path)
	if err != nil {
		return header{}, err
	}
	defer file.Close()                               //nolint:errcheck // only read
	line, _ := bufio.NewReader(file).ReadBytes('\n') // a short line fails to decode
	return decodeHeader(line)
}
