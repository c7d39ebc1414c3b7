package store

import (
	"cmp"
	"slices"
	"time"

	"oddoku/puzzles"
	"oddoku/solver"
)

// Record is how a board was played. It is no part of the history, so undo leaves it be.
// The zero value claims nothing, and is what a save without one gets.
type Record struct {
	// Whole says that the counts go back to the first move.
	Whole  bool `json:"whole,omitempty"`
	Hints  int  `json:"hints,omitempty"`
	Checks int  `json:"checks,omitempty"`
	Solves int  `json:"solves,omitempty"`
	// Retimed says that the timer is not that of one whole attempt at these clues:
	// it was reset, a clue changed, or a practice board came with a head start.
	Retimed bool         `json:"retimed,omitempty"`
	Level   solver.Level `json:"level,omitempty"`
	// Seconds is the time of an unaided first finish, or 0.
	Seconds int64 `json:"unaidedSeconds,omitempty"`
}

// Helped reports whether any help was counted.
func (r Record) Helped() bool { return r.Hints != 0 || r.Checks != 0 || r.Solves != 0 }

// Unaided reports whether it is known that there was no help.
func (r Record) Unaided() bool { return r.Whole && !r.Helped() }

// Best is the shortest unaided time for a kind of puzzle at a level.
type Best struct {
	Kind  string
	Level solver.Level
	Time  time.Duration
}

// Bests reads the best times from all saved boards, by kind and level. A puzzle
// that was finished or helped with on an earlier board does not count.
func (s *Store) Bests() (bests []Best) {
	seen := map[string][]puzzles.Puzzle{}
	for _, id := range slices.Backward(s.newestFirst()) {
		h, err := readHeader(s.path(id))
		if err != nil || h.Record.Seconds <= 0 && !h.Record.Helped() {
			continue
		}
		state, err := h.state()
		if err != nil {
			continue
		}
		p := state.Puzzle
		kind := state.Puzzle.Kind()
		known := slices.ContainsFunc(seen[kind], func(q puzzles.Puzzle) bool {
			return p.Givens.Equal(q.Givens) && p.Marks.Equal(q.Marks) && p.SameRules(q)
		})
		seen[kind] = append(seen[kind], p)
		if !known && h.Record.Seconds > 0 && h.Record.Level != "" {
			bests = append(bests, Best{kind, h.Record.Level, time.Duration(h.Record.Seconds) * time.Second})
		}
	}
	levels := []solver.Level{solver.Easy, solver.Medium, solver.Hard, solver.Expert, solver.Extreme}
	slices.SortFunc(bests, func(a, b Best) int {
		return cmp.Or(cmp.Compare(a.Kind, b.Kind), slices.Index(levels, a.Level)-slices.Index(levels, b.Level), cmp.Compare(a.Time, b.Time))
	})
	return slices.CompactFunc(bests, func(a, b Best) bool { return a.Kind == b.Kind && a.Level == b.Level })
}
