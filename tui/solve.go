package tui

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver"
	"oddoku/tui/internal/history"
	"oddoku/tui/internal/moves"
)

// solveRecord is what the last solve cost.
type solveRecord struct {
	engine solver.Engine
	solver.Stats
}

func (m *model) switchEngine() {
	engines := []solver.Engine{solver.Builtin, solver.HiGHS, solver.CBC}
	m.cancel(solving)
	m.engine = engines[(slices.Index(engines, m.engine)+1)%len(engines)]
	engine := m.engine
	m.start(errand, "Looking for "+engine.Title(), func(context.Context, func(update)) update {
		err := engine.Find()
		return func() {
			if err != nil {
				m.say(warning, "Engine: "+err.Error()+".", "`ctrl+e` tries the next.")
			} else {
				m.say(neutral, "Engine: "+engine.Title()+".", "`S` solves on it.")
			}
		}
	})
}

// askToSolve guards a game against a stray key.
func (m *model) askToSolve() {
	if m.confirming = m.game().Started() && !m.finished; m.confirming {
		m.say(warning, "Show the whole solution?", "`y` shows it; any other key plays on.")
	} else {
		m.solve()
	}
}

// answerSolve reports whether a key was an answer, and so is used up.
func (m *model) answerSolve(key string) bool {
	m.confirming = false
	if key == "y" || key == "Y" || key == "enter" {
		m.solve()
		return true
	}
	return key == "n" || key == "N" || key == "esc"
}

// readyToAsk switches to play for a hint or a solve, unless the regions are unfinished.
func (m *model) readyToAsk() bool {
	if err := m.puzzle().Validate(); err != nil {
		m.refusePuzzle(err)
		return false
	}
	m.setMode(false)
	m.hint, m.storyTop = nil, 0
	m.cancel(hinting, solving)
	return true
}

// refusePuzzle says why no question can be put to the puzzle. Outside a tool,
// the verdict tells already what is wrong with unfinished regions.
func (m *model) refusePuzzle(err error) {
	if errors.Is(err, puzzles.ErrUnfinished) && m.tool == 0 {
		m.say(warning, "Finish the regions first.", "")
	} else {
		m.fail(err, "")
	}
}

func (m *model) solve() {
	if !m.readyToAsk() {
		return
	}
	s, engine, g := m.solver, m.engine, m.game()
	m.progress = solver.Stats{}
	m.start(solving, "Solving on "+engineName(engine), func(ctx context.Context, report func(update)) update {
		options := solver.Options{Engine: engine, Progress: func(stats solver.Stats) {
			stats.Fixed = stats.Fixed.Clone()
			report(func() { m.progress = stats })
		}}
		full := g.WithEntries()
		result, err := s.Solve(ctx, full, options)
		entriesToBlame := false
		if err == nil && result.Count == 0 && !sameClues(full, g.Puzzle) {
			var ofClues solver.Result
			ofClues, err = s.Solve(ctx, g.Puzzle, options)
			entriesToBlame = ofClues.Count > 0
		}
		return func() {
			if err != nil {
				m.fail(err, "`ctrl+e` switches engine.")
				return
			}
			m.lastSolve = &solveRecord{engine, result.Stats}
			switch {
			case result.Count > 0:
				m.edit("the solve", func(s *history.State) { moves.FillIn(s, result.Solution) })
				m.askIfOnlySolution(g.Puzzle)
			case entriesToBlame:
				m.say(bad, "No solution: your entries are to blame, not the clues.", "`H` finds the wrong one.")
			default:
				m.say(bad, "No solution: the clues are to blame.", "`tab` switches to set-up, to mend them.")
			}
		}
	})
}

// askIfOnlySolution follows a solve. Proving that there is no other solution
// can take far longer than finding one, so the first is on the board already.
func (m *model) askIfOnlySolution(p puzzles.Puzzle) {
	s, engine := m.solver, m.engine
	m.progress = solver.Stats{}
	m.start(solving, "Solved. Looking for another solution", func(ctx context.Context, _ func(update)) update {
		result, err := s.Count(ctx, p, 2, solver.Options{Engine: engine})
		return func() {
			switch {
			case err != nil:
				m.say(warning, "Solved, but it is not known whether there is another solution: "+err.Error()+".", "")
			case result.Count == 1:
				m.say(good, "Solved on "+engineName(engine)+". This is the only solution.", "`u` takes it back.")
			default:
				m.say(warning, "Solved, but this is one of several solutions.", "`u` takes it back.")
			}
		}
	})
}

func engineName(e solver.Engine) string {
	if e == solver.Builtin {
		return "the built-in engine"
	}
	return e.Title()
}

// searchFigures says how much guessing the built-in engine did. The others do not tell.
func searchFigures(stats solver.Stats) string {
	return fmt.Sprintf("%s · %s", count(stats.Decisions, "decision"), count(stats.Conflicts, "conflict"))
}

func inPlainWords(err error) error {
	if errors.Is(err, context.DeadlineExceeded) {
		return errors.New("no answer was found in time")
	}
	return err
}
