package library

import (
	"math/rand/v2"

	"oddoku/puzzles"
	"oddoku/solver"
	"oddoku/tui/internal/part"
)

// Intercept implements [part.Part]: it takes up the offer that the finish makes.
func (l *Library) Intercept(key string) bool {
	b := l.screen.Board()
	taken := key == "a" && b.Finished && b.Mode == part.Play
	if taken {
		l.makeAnother()
	}
	return taken
}

func (l *Library) makeAnother() {
	l.generate(requestLike(l.screen.Puzzle(), l.screen.Board().Record.Level))
}

// requestLike asks for a puzzle of the same size and rules, at the nearest level that is made.
func requestLike(p puzzles.Puzzle, level solver.Level) solver.Request {
	if level == solver.Extreme {
		level = solver.Expert
	}
	r := solver.Request{Size: p.Size(), Jigsaw: p.IsJigsaw(), Level: level, Symmetry: solver.HalfTurn, Seed: rand.Uint64()}
	if marks := p.Marks.Filled(); marks > 0 && marks+p.Givens.Filled() >= p.Size()*p.Size() {
		r.Marks = solver.AllMarks
	}
	return r.With(p.InUse()...)
}
