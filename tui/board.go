package tui

import (
	"slices"

	"oddoku/solver"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/jobs"
	"oddoku/tui/internal/part"
)

// Board implements [part.Screen].
func (s *screen) Board() part.Board {
	b := s.board
	b.Mode, b.Hinting, b.Covered = s.mode(), s.hint.Showing(), s.solve.Covers()
	return b
}

// Jobs implements [part.Screen].
func (s *screen) Jobs() *jobs.Runner { return s.jobs }

// Notice implements [part.Screen].
func (s *screen) Notice() part.Notice {
	n := s.notice
	if n.NeedsSolution && s.verdict.Report().Status == solver.None {
		n.Advice = ""
	}
	return n
}

// Play implements [part.Screen].
func (s *screen) Play(move part.Move) bool {
	next, err := s.board.After(move)
	if err != nil {
		s.host.Fail(err, "Nothing was changed.")
	}
	if next.Same(s.board.History) {
		return false
	}
	before := s.host.Puzzle()
	s.board.History = next
	s.Send(part.Changed{Before: before, Cause: part.Moved, Label: move.Label})
	return true
}

// Send implements [part.Screen]: it acts on a message, and then tells the parts.
func (s *screen) Send(msg part.Msg) {
	switch msg := msg.(type) {
	case part.Changed:
		s.board = s.board.Refreshed(msg)
		s.unsaved = true
		s.storyTop = 0
	case part.MoveCursor:
		s.board.Cursor = msg.To
	case part.SwitchMode:
		s.board.SetUp, s.unsaved = !s.board.SetUp, true
	case part.SetFile:
		s.board.File, s.unsaved = msg.File, true
	case part.SetRecord:
		s.board.Record, s.unsaved = msg.Record, true
	case part.ResetTimer:
		s.board.Elapsed = 0
	case part.Open:
		if s.board.Slot != nil {
			s.store.Put(s.board.Board)
		}
		s.board.Board = msg.Board
		s.notice = part.Notice{}
		s.zoom = 0
		// A puzzle that is made during a pause waits behind it.
		s.dialogs = slices.DeleteFunc(s.dialogs, func(open dialog.Dialog) bool { return !dialog.Is[*dialog.Pause](open) })
		s.Send(part.Changed{Cause: part.Opened})
	case part.Notice:
		s.notice = msg
	case part.Show:
		s.dialogs = append(s.dialogs, msg.Dialog)
	case part.Close:
		s.dialogs = slices.DeleteFunc(s.dialogs, func(open dialog.Dialog) bool { return msg.Dialog == nil || open == msg.Dialog })
	case part.Rewind, part.Asking, part.Leaf:
		s.storyTop = 0
	case part.Do:
		s.do(msg.Cmd)
	}
	for _, p := range s.parts {
		p.Update(msg)
	}
}

func (s *screen) undo() {
	before := s.host.Puzzle()
	e := s.board.History.Undo()
	if e == nil {
		s.library.Back()
		return
	}
	s.board.Cursor = e.Cursor
	s.Send(part.Changed{Before: before, Cause: part.Undone})
	s.host.Say(part.Neutral, "Undid "+e.Label+".", "`ctrl+r` redoes it.")
}

func (s *screen) redo() {
	if s.library.Forward() {
		return
	}
	before := s.host.Puzzle()
	e := s.board.History.Redo()
	if e == nil {
		s.host.Say(part.Neutral, "There is nothing to redo.", "")
		return
	}
	s.board.Cursor = e.Cursor
	s.Send(part.Changed{Before: before, Cause: part.Redone})
	s.host.Say(part.Neutral, "Redid "+e.Label+".", "")
}
