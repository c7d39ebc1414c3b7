package tui

import (
	"context"
	"fmt"
	"time"

	"oddoku/puzzles"
	"oddoku/solver"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/history"
	"oddoku/tui/internal/moves"
)

const (
	hintDeadline = time.Minute // a backstop: the solver reveals a digit well before it
	stepsAhead   = 3           // shown after the one that is lit
)

// hint is given away in three stages: where to look, why, and then the move.
type hint struct {
	solver.Hint
	about     *puzzles.Cell // if it was asked for one cell
	explained bool          // it has reached the second stage
	step      int           // the one that is lit
}

func (m *model) askHint() {
	if m.hint != nil {
		m.escalate()
		return
	}
	m.findHint(nil, m.solver.Hint)
}

func (m *model) askHintHere() {
	c, s := m.board.Cursor, m.solver
	if m.hint != nil && m.hint.about != nil && *m.hint.about == c {
		m.escalate()
		return
	}
	m.findHint(&c, func(ctx context.Context, g puzzles.Game) (solver.Hint, error) { return s.HintAt(ctx, g, c) })
}

func (m *model) findHint(about *puzzles.Cell, find func(context.Context, puzzles.Game) (solver.Hint, error)) {
	if !m.readyToAsk() {
		return
	}
	g := m.game()
	m.start(hinting, "Looking for a hint", func(ctx context.Context, _ func(update)) update {
		ctx, cancel := context.WithTimeout(ctx, hintDeadline)
		defer cancel()
		found, err := find(ctx, g)
		return func() {
			switch {
			case err != nil:
				m.fail(inPlainWords(err), "`S` solves with no time limit.")
			case len(found.Steps) > 0:
				m.hint = &hint{Hint: found, about: about}
			case found.Outcome == solver.Unsolvable:
				m.say(bad, "There is no hint: the clues have no solution.", "`tab` switches to set-up.")
			case found.Outcome == solver.Ambiguous:
				m.logicRanOut()
			case about != nil && !m.finished:
				m.say(good, about.String()+" is right as it is.", "Move to an empty cell, or press `H`.")
			default:
				m.say(good, "The grid is complete.", "`N` makes a new puzzle.")
			}
		}
	})
}

func (m *model) logicRanOut() {
	m.say(warning, "Logic has run out: the puzzle has several solutions.", "`v` shows where.")
}

func (m *model) escalate() {
	h := m.hint
	if m.storyTop = 0; !h.explained {
		h.explained = true
		if c, ok := targetOf(h.Steps[0]); ok && h.about == nil {
			m.board.Cursor = c
		}
		return
	}
	last, before := h.Steps[len(h.Steps)-1], m.game()
	if c, ok := targetOf(last); ok {
		m.board.Cursor = c
	}
	m.edit("the hint", func(s *history.State) { moves.Follow(s, h.Steps...) })
	m.hint = nil
	switch c := m.board.Cursor; {
	case last.Technique == solver.Mistake && m.game().Entries.Equal(before.Entries) && m.game().EntryMarks.Equal(before.EntryMarks):
		m.say(good, "The missing pencil marks are back.", "`H` gives the next hint.")
	case last.Technique == solver.Mistake:
		m.say(good, "The mistake in "+c.String()+" is taken back.", "`H` gives the next hint.")
	case h.Outcome == solver.Ambiguous:
		m.logicRanOut()
	case !m.finished:
		m.say(good, fmt.Sprintf("%s is %d.", c, moves.DigitAt(m.game(), c)), "`H` gives the next hint, `u` takes this one back.")
	}
}

// targetOf returns the first cell that a step changes.
func targetOf(step solver.Step) (puzzles.Cell, bool) {
	switch {
	case len(step.Place) > 0:
		return step.Place[0].Cell, true
	case len(step.Eliminate) > 0:
		return step.Eliminate[0].Cell, true
	case len(step.Cells) > 0:
		return step.Cells[0], true
	default:
		return puzzles.Cell{}, false
	}
}

// leaf goes to the previous or the next step of a hint, or else repair.
func (m *model) leaf(key string) {
	turn := func(at, length int) int {
		if key == "[" {
			return (at + length - 1) % length
		}
		return (at + 1) % length
	}
	m.storyTop = 0
	if h := m.hint; h != nil && h.explained {
		h.step = turn(h.step, len(h.Steps))
		if c, ok := targetOf(h.Steps[h.step]); ok && h.about == nil {
			m.board.Cursor = c
		}
	} else if repairs := len(m.clues.Repairs); repairs > 0 {
		m.clues.repair = turn(m.clues.repair, repairs)
	}
}

func (m *model) hintStory() section {
	h, t := m.hint, m.theme
	step := h.Steps[h.step]
	if !h.explained {
		return section{
			{t.Hint.Span("Hint"), t.Faint.Span(" · where to look")},
			t.Text.Line(step.Look),
			m.advice("`H` says why, `esc` dismisses."),
		}
	}
	story := section{{t.Hint.Span("Hint"), t.Faint.Span(" · why · "), t.Strong.Span(string(step.Technique))}}
	if len(h.Steps) == 1 {
		return append(story, t.Text.Line(step.Text), m.advice("`H` makes the move, `esc` dismisses."))
	}
	story = append(story,
		canvas.Line{t.Faint.Span(fmt.Sprintf("Step %d of %d. ", h.step+1, len(h.Steps))), t.Text.Span(step.Text)},
		m.advice("`]` next step, `[` back, `H` makes them all."))
	for i, later := range h.Steps[h.step+1 : min(h.step+1+stepsAhead, len(h.Steps))] {
		story = append(story, nil, t.Faint.Line(fmt.Sprintf("Step %d, %s. %s", h.step+i+2, later.Technique, later.Text)))
	}
	return story
}
