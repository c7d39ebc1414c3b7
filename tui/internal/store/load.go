package store

import (
	"errors"
	"fmt"
	"io/fs"
	"os"

	"oddoku/puzzles/format"
)

// Load reads a board. One that is cut short opens with what is left, and says so
// in its Damage. Load renames any other damaged file, to keep it out of the way, and
// leaves one from a newer version alone. The error is a message for the user.
func (s *Store) Load(id ID) (Board, error) {
	unlock := s.lockFolder()
	defer unlock()
	path := s.path(id)
	data, journal, err := readFiles(path)
	if err != nil {
		return Board{}, fmt.Errorf("a saved board cannot be read: %w", err)
	}
	saved, err := decode(data, journal)
	if errors.Is(err, format.ErrNewerVersion) {
		return Board{}, errors.New("a board saved by a newer oddoku was left untouched: upgrade to open it")
	}
	if err != nil {
		return Board{}, setAside(path, err)
	}
	b := saved.board(id)
	if saved.cutShort {
		b.Damage = salvage(path, b, saved.Saved, data, journal)
	}
	return b, nil
}

// readFiles returns the bytes of a board's file and of its journal, which is nil if there is none.
func readFiles(path string) (data, journal []byte, err error) {
	data, err = os.ReadFile(path)
	if err != nil {
		return nil, nil, err
	}
	journal, err = os.ReadFile(journalOf(path))
	if errors.Is(err, fs.ErrNotExist) {
		return data, nil, nil
	}
	return data, journal, err
}

// Reload reads the board in a slot, such as a board's Previous.
func (s *Store) Reload(slot *Slot) (Board, error) { return s.Load(s.idOf(slot)) }

// Latest returns the last board saved that can be read, if there is one, and
// what was wrong with it and with any later ones.
func (s *Store) Latest() (b Board, found bool, problems []error) {
	for _, id := range s.newestFirst() {
		b, err := s.Load(id)
		if err != nil {
			problems = append(problems, err)
			continue
		}
		if b.Damage != "" {
			problems = append(problems, errors.New(b.Damage))
			b.Damage = ""
		}
		return b, true, problems
	}
	return Board{}, false, problems
}
