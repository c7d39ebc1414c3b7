package store

import (
	"context"
	"crypto/rand"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"time"

	"github.com/gofrs/flock"

	"oddoku/internal/replace"
)

// Saved boards are for their owner alone to read.
const (
	folderMode = 0o700
	fileMode   = 0o600
)

const (
	lockWait  = 2 * time.Second
	lockRetry = 5 * time.Millisecond
)

// lockFolder keeps other copies of oddoku out of the folder. Without the lock, only two
// saves in the same instant could meet, so work goes on if it cannot be had.
func (s *Store) lockFolder() (unlock func()) {
	ctx, cancel := context.WithTimeout(context.Background(), lockWait)
	defer cancel()
	lock := flock.New(filepath.Join(s.dir, "lock"))
	_, _ = lock.TryLockContext(ctx, lockRetry)
	return func() { _ = lock.Close() } // the lock ends with the process at the latest
}

// save writes one board. The caller holds diskMu.
func (s *Store) save(b Board) error {
	if err := os.MkdirAll(s.dir, folderMode); err != nil {
		return err
	}
	unlock := s.lockFolder()
	defer unlock()

	// Never write over a save that this copy has not seen.
	slot := b.Slot
	last, err := readLastSave(s.path(slot.id))
	switch {
	case errors.Is(err, fs.ErrNotExist):
		// This is the board's first save.
	case err == nil && last.Stamp == slot.stamp:
		// The file is as this copy left it.
	case err == nil && !b.hasUnsavedEdits():
		return nil // only another copy has played on, so there is nothing to add
	default:
		// Both copies have played on, or the file cannot be read.
		slot.id = newID()
		last = lastSave{}
	}

	path := s.path(slot.id)
	stamp := rand.Text()
	if last.takesJournalEntry() {
		s.journaled[slot.id] = true
		err = appendToJournal(path, last, b, stamp, time.Now())
	} else {
		err = writeWhole(path, b, stamp, time.Now())
	}
	if err != nil {
		return err
	}
	slot.stamp = stamp
	slot.history = b.History
	return nil
}

// FoldJournals writes whole the boards that were saved to a journal, so that each
// is one file again, which an older oddoku reads too. A failure loses nothing.
func (s *Store) FoldJournals() {
	s.diskMu.Lock()
	defer s.diskMu.Unlock()
	for id := range s.journaled {
		s.foldJournal(id)
	}
	clear(s.journaled)
}

// foldJournal works from the disk, and keeps the stamp and the time of the last save.
// So it is no new save, even to another copy of oddoku that has the board open.
func (s *Store) foldJournal(id ID) {
	unlock := s.lockFolder()
	defer unlock()
	data, journal, err := readFiles(s.path(id))
	if err != nil || journal == nil {
		return
	}
	saved, err := decode(data, journal)
	if err != nil || saved.cutShort {
		return // Load deals with damage, and tells the user
	}
	_ = writeWhole(s.path(id), saved.board(id), saved.Stamp, saved.Saved)
}

// writeWhole replaces a board's file in one step, and removes its journal.
func writeWhole(path string, b Board, stamp string, now time.Time) error {
	data, err := encode(b, stamp, now)
	if err != nil {
		return err
	}
	if err := writeFile(path, data); err != nil {
		return err
	}
	_ = os.Remove(journalOf(path)) // a journal that stays has another base, and is ignored
	touch(path, now)
	return nil
}

// touch dates a board's file, by which the boards are ordered. The file system's own
// clock is too coarse to order two saves in a row.
func touch(path string, now time.Time) { _ = os.Chtimes(path, now, now) }

func writeFile(path string, data []byte) error {
	return replace.File(path, fileMode, func(w io.Writer) error {
		_, err := w.Write(data)
		return err
	})
}
