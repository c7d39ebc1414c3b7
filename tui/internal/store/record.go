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
func (s *Store) Bests() []Best {
	var times []Best
	known := map[string][]puzzles.Puzzle{} // by kind, the puzzles that were finished or helped with
	for _, id := range slices.Backward(s.newestFirst()) {
		h, err := readHeader(s.path(id))
		hasTime := h.Record.Seconds > 0
		if err != nil || (!hasTime && !h.Record.Helped()) {
			continue
		}
		state, err := h.state()
		if err != nil {
			continue
		}
		p := state.Puzzle
		kind := p.Kind()
		if hasTime && h.Record.Level != "" && !containsClues(known[kind], p) {
			taken := time.Duration(h.Record.Seconds) * time.Second
			times = append(times, Best{Kind: kind, Level: h.Record.Level, Time: taken})
		}
		known[kind] = append(known[kind], p)
	}
	return shortestOfEach(times)
}

func containsClues(list []puzzles.Puzzle, p puzzles.Puzzle) bool {
	return slices.ContainsFunc(list, func(q puzzles.Puzzle) bool {
		return p.Givens.Equal(q.Givens) && p.Marks.Equal(q.Marks) && p.SameRules(q)
	})
}

// shortestOfEach sorts times by kind and level, and keeps the shortest of each pair.
func shortestOfEach(times []Best) []Best {
	levels := []solver.Level{solver.Easy, solver.Medium, solver.Hard, solver.Expert, solver.Extreme}
	slices.SortFunc(times, func(a, b Best) int {
		return cmp.Or(
			cmp.Compare(a.Kind, b.Kind),
			cmp.Compare(slices.Index(levels, a.Level), slices.Index(levels, b.Level)),
			cmp.Compare(a.Time, b.Time),
		)
	})
	return slices.CompactFunc(times, func(a, b Best) bool { return a.Kind == b.Kind && a.Level == b.Level })
}
