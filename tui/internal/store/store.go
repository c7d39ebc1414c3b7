package store

import (
	"crypto/rand"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"time"

	"oddoku/puzzles"
	"oddoku/tui/internal/files"
	"oddoku/tui/internal/history"
)

// extension ends the name of a board's file.
const extension = ".jsonl"

// Board is a game as the user left it.
type Board struct {
	Slot      *Slot
	Previous  *Slot // that of the board which this one took the place of, if any
	History   history.History
	Cursor    puzzles.Cell
	SetUp     bool
	Elapsed   time.Duration
	HideTimer bool
	File      files.Origin
	Record    Record
	Damage    string // a warning for the user, if the save that it was read from was cut short
}

// ID names a saved board.
type ID string

// Slot is where one board is saved. Every copy of a [Board] points to the same slot,
// so the pointer is also the board's identity. Its fields belong to the store.
type Slot struct {
	id      ID              // changes if another copy of oddoku has taken over the file
	stamp   string          // that of the last save which this copy read or wrote
	history history.History // as that save has it
}

// NewSlot returns a slot that no board has had.
func NewSlot() *Slot { return &Slot{id: newID()} }

// newID returns a name such as "20261221-052532-6cleg7eb".
func newID() ID {
	const randomLetters = 8
	return ID(time.Now().Format("20060102-150405-") + strings.ToLower(rand.Text()[:randomLetters]))
}

// Store is a folder of saved boards. It is safe for concurrent use.
type Store struct {
	dir string

	// diskMu is held for the whole of a flush. It guards the fields of every Slot, and
	// journaled. It is taken before queueMu.
	diskMu    sync.Mutex
	journaled map[ID]bool // the boards to whose journals this copy has written

	// queueMu guards queue, and is never held while the disk is used.
	queueMu sync.Mutex
	queue   []Board
}

// New returns the store in a folder, which is made at the first save.
func New(dir string) *Store { return &Store{dir: dir, journaled: map[ID]bool{}} }

// path returns the board's file. An ID may have been read from a file, so it is kept within the folder.
func (s *Store) path(id ID) string { return filepath.Join(s.dir, filepath.Base(string(id))+extension) }

func (s *Store) idOf(slot *Slot) ID {
	s.diskMu.Lock()
	defer s.diskMu.Unlock()
	return slot.id
}

// Same reports whether two slots are those of one board, which may have been loaded twice.
func (s *Store) Same(a, b *Slot) bool { return s.idOf(a) == s.idOf(b) }

// Put queues a board for the next [Store.Flush], in place of any older state of
// it. It never waits for the disk.
func (s *Store) Put(b Board) {
	s.queueMu.Lock()
	defer s.queueMu.Unlock()
	s.queue = append(without(s.queue, b.Slot), b)
}

func without(boards []Board, slot *Slot) []Board {
	return slices.DeleteFunc(boards, func(b Board) bool { return b.Slot == slot })
}

// Flush saves the queued boards. It stops at the first that it cannot save, and
// leaves that and the rest queued.
func (s *Store) Flush() error {
	s.diskMu.Lock()
	defer s.diskMu.Unlock()
	boards := s.takeQueue()
	for i, b := range boards {
		if err := s.save(b); err != nil {
			s.requeue(boards[i:])
			return files.Cause(err)
		}
	}
	return nil
}

func (s *Store) takeQueue() []Board {
	s.queueMu.Lock()
	defer s.queueMu.Unlock()
	boards := s.queue
	s.queue = nil
	return boards
}

// requeue puts boards back at the head of the queue, unless a newer state has been put meanwhile.
func (s *Store) requeue(unsaved []Board) {
	s.queueMu.Lock()
	defer s.queueMu.Unlock()
	for _, newer := range s.queue {
		unsaved = without(unsaved, newer.Slot)
	}
	s.queue = append(unsaved, s.queue...)
}

// Unsaved returns the queued boards that have edits which no save holds.
func (s *Store) Unsaved() (unsaved []Board) {
	s.diskMu.Lock()
	defer s.diskMu.Unlock()
	s.queueMu.Lock()
	defer s.queueMu.Unlock()
	for _, b := range s.queue {
		if b.hasUnsavedEdits() {
			unsaved = append(unsaved, b)
		}
	}
	return unsaved
}

func (b Board) hasUnsavedEdits() bool { return !b.History.Same(b.Slot.history) }
