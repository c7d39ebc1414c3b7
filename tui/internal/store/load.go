package store

import (
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"
	"time"

	"oddoku/puzzles"
	"oddoku/puzzles/format"
	"oddoku/tui/internal/files"
)

// maxRecent bounds the list of recent boards. Older ones stay on disk.
const maxRecent = 500

// Load reads a board. One that is cut short opens with what is left, and says so
// in its Damage. Load renames any other damaged file, to keep it out of the way, and
// leaves one from a newer version alone. The error is a message for the user.
func (s *Store) Load(id ID) (Board, error) {
	defer s.lock()()
	path := s.path(id)
	data, journal, err := readFiles(path)
	if err != nil {
		return Board{}, fmt.Errorf("a saved board cannot be read: %w", err)
	}
	read, err := decode(data, journal)
	if errors.Is(err, format.ErrNewerVersion) {
		return Board{}, errors.New("a board saved by a newer oddoku was left untouched: upgrade to open it")
	}
	if err != nil {
		return Board{}, setAside(path, err)
	}
	b := read.board(id)
	if read.cut {
		b.Damage = s.repair(b, read.header, data, journal)
	}
	return b, nil
}

func readFiles(path string) (data, journal []byte, err error) {
	data, err = os.ReadFile(path)
	if err == nil {
		journal, err = readJournal(path)
	}
	return data, journal, err
}

func (s saved) board(id ID) Board {
	h := s.header
	b := Board{
		Slot: &Slot{id, h.Stamp, s.history}, History: s.history, Cursor: puzzles.Cell(h.Cursor), SetUp: h.SetUp,
		Elapsed: h.elapsed(), Record: h.Record, HideTimer: h.HideTimer,
		File: files.Origin{Path: h.Path, Fingerprint: h.Fingerprint},
	}
	if h.Previous != "" {
		b.Previous = &Slot{id: h.Previous}
	}
	return b
}

// Reload reads the board in a slot, such as a board's Previous.
func (s *Store) Reload(slot *Slot) (Board, error) { return s.Load(s.idOf(slot)) }

func (s *Store) idOf(slot *Slot) ID {
	s.disk.Lock()
	defer s.disk.Unlock()
	return slot.id
}

// Latest returns the last board saved that can be read, if there is one, and
// what was wrong with it and with any later ones.
func (s *Store) Latest() (b Board, found bool, problems []error) {
	for _, id := range s.newestFirst() {
		b, err := s.Load(id)
		if b.Damage != "" {
			problems = append(problems, errors.New(b.Damage))
			b.Damage = ""
		}
		if err == nil {
			return b, true, problems
		}
		problems = append(problems, err)
	}
	return Board{}, false, problems
}

// Summary is a saved board as a list shows it.
type Summary struct {
	ID      ID
	Saved   time.Time
	Game    puzzles.Game
	Elapsed time.Duration
	Record  Record
}

func (h header) elapsed() time.Duration { return time.Duration(max(h.Seconds, 0)) * time.Second }

// Recent lists the boards other than the one in a slot, newest first. Of those
// that are alike, it lists one.
func (s *Store) Recent(except *Slot) []Summary {
	type likeness struct {
		game         string
		done, undone int
	}
	var list []Summary
	current := s.idOf(except)
	seen := map[likeness]bool{}
	for _, id := range s.newestFirst() {
		h, err := readHeader(s.path(id))
		like := likeness{h.Game, h.Done, h.Undone}
		if err != nil || id == current || seen[like] {
			continue
		}
		if state, err := h.state(); err == nil {
			seen[like] = true
			list = append(list, Summary{id, h.Saved, state.Game, h.elapsed(), h.Record})
		}
		if len(list) == maxRecent {
			break
		}
	}
	return list
}

func (s *Store) newestFirst() []ID {
	entries, _ := os.ReadDir(s.dir) // a folder that cannot be read is reported when a save fails
	var ids []ID
	saved := map[ID]time.Time{}
	for _, entry := range entries {
		name, isBoard := strings.CutSuffix(entry.Name(), extension)
		if info, err := entry.Info(); isBoard && err == nil && info.Mode().IsRegular() {
			ids, saved[ID(name)] = append(ids, ID(name)), info.ModTime()
		}
	}
	slices.SortFunc(ids, func(a, b ID) int { return saved[b].Compare(saved[a]) })
	return ids
}

// LastPlayed returns the newest board on which a move was made and whose puzzle matches.
func (s *Store) LastPlayed(matches func(puzzles.Puzzle) bool) (Board, bool) {
	ids := s.newestFirst()
	for _, id := range ids[:min(len(ids), maxRecent)] {
		h, err := readHeader(s.path(id))
		if err != nil || h.Done+h.Undone == 0 {
			continue
		}
		if state, err := h.state(); err == nil && matches(state.Puzzle) {
			b, err := s.Load(id)
			return b, err == nil
		}
	}
	return Board{}, false
}

// Same reports whether two slots are those of one board.
func (s *Store) Same(a, b *Slot) bool { return s.idOf(a) == s.idOf(b) }
