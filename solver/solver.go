package solver

import (
	"sync"
	"sync/atomic"

	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/oracle"
)

// Solver answers questions about puzzles. It keeps the compiled rules of recent
// puzzles, so reuse one. It is safe for concurrent use.
//
// Its methods return the error of [puzzles.Puzzle.Validate] for an invalid
// puzzle, and the context's error when that ends first.
type Solver struct {
	mu   sync.Mutex
	idle []*workspace

	last atomic.Pointer[proof]
}

// New returns a solver.
func New() *Solver { return new(Solver) }

// workspace is the memory that one call of a method works in.
type workspace struct {
	oracle *oracle.Oracle

	// The state of a call of Count is kept here, because allocating it anew would
	// slow a batch of easy puzzles.
	job  solve
	take func(bilp.Point) // the method value job.takePoint
}

// borrow returns a workspace for the caller alone, until it is given back.
func (s *Solver) borrow() *workspace {
	s.mu.Lock()
	defer s.mu.Unlock()
	if len(s.idle) == 0 {
		return &workspace{oracle: new(oracle.Oracle)}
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

func wrongAnswer(e Engine) error { return oracle.WrongAnswer(e.Title()) }
