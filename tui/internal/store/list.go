package store

import (
	"os"
	"slices"
	"strings"
	"time"

	"oddoku/puzzles"
)

// maxRecent bounds the list of recent boards. Older ones stay on disk.
const maxRecent = 500

// Summary is a saved board as a list shows it.
type Summary struct {
	ID      ID
	Saved   time.Time
	Game    puzzles.Game
	Elapsed time.Duration
	Record  Record
}

// Recent lists the boards other than the one in a slot, newest first. Of those that
// have the same game and as many edits, as when a puzzle was opened twice, it lists one.
func (s *Store) Recent(except *Slot) []Summary {
	type likeness struct {
		game         string
		done, undone int
	}
	var list []Summary
	current := s.idOf(except)
	listed := map[likeness]bool{}
	for _, id := range s.newestFirst() {
		h, err := readHeader(s.path(id))
		like := likeness{game: h.Game, done: h.Done, undone: h.Undone}
		if err != nil || id == current || listed[like] {
			continue
		}
		state, err := h.state()
		if err != nil {
			continue
		}
		listed[like] = true
		list = append(list, Summary{ID: id, Saved: h.Saved, Game: state.Game, Elapsed: h.elapsed(), Record: h.Record})
		if len(list) == maxRecent {
			break
		}
	}
	return list
}

// LastPlayed returns the newest of the recent boards on which a move was made and whose puzzle matches.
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

// newestFirst lists the saved boards by the dates of their files, without opening any.
func (s *Store) newestFirst() []ID {
	entries, _ := os.ReadDir(s.dir) // a folder that cannot be read is reported when a save fails
	var ids []ID
	dates := map[ID]time.Time{}
	for _, entry := range entries {
		name, isBoard := strings.CutSuffix(entry.Name(), extension)
		info, err := entry.Info()
		if !isBoard || err != nil || !info.Mode().IsRegular() {
			continue
		}
		ids = append(ids, ID(name))
		dates[ID(name)] = info.ModTime()
	}
	slices.SortFunc(ids, func(a, b ID) int { return dates[b].Compare(dates[a]) })
	return ids
}

// readHeader returns the header of a board's last save, without reading its history.
func readHeader(path string) (header, error) {
	last, err := readLastSave(path)
	return last.header, err
}
