package solver

import (
	"sync"
	"sync/atomic"

	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/oracle"
)

// Solver answers questions about puzzles. It keeps the compiled rules of recent
// puzzles, so it pays to reuse one. It is safe for concurrent use.
//
// Its methods return the error of [oddoku/puzzles.Puzzle.Validate] for an invalid
// puzzle, and the context's error if that ends first.
type Solver struct {
	mu   sync.Mutex
	idle []*workspace // guarded by mu; the one used last is at the end

	lastTest atomic.Pointer[uniquenessTest]
}

// New returns a solver.
func New() *Solver { return new(Solver) }

// A workspace is the memory that one call of a method works in. A solver has as
// many as it has ever had calls running at once.
type workspace struct {
	oracle *oracle.Oracle

	// The state of a call of Count is kept here, because allocating it anew would
	// slow a batch of easy puzzles.
	counter   counter
	takePoint func(bilp.Point) // the method value counter.takePoint
}

func newWorkspace() *workspace {
	w := &workspace{oracle: new(oracle.Oracle)}
	w.takePoint = w.counter.takePoint
	return w
}

// borrow returns a workspace for the caller alone, until it is given back. It is
// the one used last, which is the likeliest to have the right rules loaded.
func (s *Solver) borrow() *workspace {
	s.mu.Lock()
	defer s.mu.Unlock()
	if len(s.idle) == 0 {
		return newWorkspace()
	}
	w := s.idle[len(s.idle)-1]
	s.idle = s.idle[:len(s.idle)-1]
	return w
}

func (s *Solver) giveBack(w *workspace) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.idle = append(s.idle, w)
}
