// Package parttest stands in for the screen, so that a part can be tested alone.
package parttest

import (
	"strings"
	"testing"
	"time"

	tea "charm.land/bubbletea/v2"

	"oddoku/puzzles/format"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/grid"
	"oddoku/tui/internal/history"
	"oddoku/tui/internal/jobs"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/store"
	"oddoku/tui/internal/theme"
)

// Never is a [jobs.Timer] in which no time passes.
func Never(time.Duration, tea.Msg) tea.Cmd { return nil }

// Screen holds a board for one part, and takes down what the part answers.
type Screen struct {
	part.Host
	// Now is the board. A test may set its mode.
	Now    part.Board
	Sent   []part.Msg    // every message so far
	Dialog dialog.Dialog // the one last shown

	t       testing.TB
	part    part.Part
	notice  part.Notice
	jobs    *jobs.Runner
	pending []tea.Cmd
}

// New returns a screen in play on a puzzle, with the part that build makes on it.
func New[P part.Part](t testing.TB, puzzle string, build func(part.Screen) P) (*Screen, P) {
	t.Helper()
	g, err := format.Parse(puzzle)
	if err != nil {
		t.Fatal(err)
	}
	s := &Screen{t: t, jobs: jobs.NewRunner(t.Context(), Never)}
	s.Host = part.Host{Screen: s}
	s.Now.Mode = part.Play
	p := build(s)
	s.part = p
	s.Send(part.Begin{Game: g})
	s.Settle()
	return s, p
}

// Board implements [part.Screen]. If the part is the editor, that decides the mode.
func (s *Screen) Board() part.Board {
	b := s.Now
	if tools, ok := s.part.(interface{ Mode(setUp bool) part.Mode }); ok {
		b.Mode = tools.Mode(b.SetUp)
	}
	return b
}

// Notice implements [part.Screen].
func (s *Screen) Notice() part.Notice { return s.notice }

// Jobs implements [part.Screen].
func (s *Screen) Jobs() *jobs.Runner { return s.jobs }

// Play implements [part.Screen].
func (s *Screen) Play(move part.Move) bool {
	before := s.Puzzle()
	next, err := s.Now.After(move)
	if err != nil {
		s.Fail(err, "")
	}
	changed := !next.Same(s.Now.History)
	s.Now.History = next
	if changed {
		s.Send(part.Changed{Before: before, Label: move.Label})
	}
	return changed
}

// Send implements [part.Screen].
func (s *Screen) Send(msg part.Msg) {
	s.Sent = append(s.Sent, msg)
	switch msg := msg.(type) {
	case part.Open:
		s.Now.Board = msg.Board
		s.Send(part.Changed{Cause: part.Opened})
	case part.Begin:
		fresh := history.New(history.NewState(msg.Game), nil, nil)
		s.Send(part.Open{Board: store.Board{Slot: store.NewSlot(), History: fresh}})
	case part.Changed:
		s.Now = s.Now.Refreshed(msg)
	case part.MoveCursor:
		s.Now.Cursor = msg.To
	case part.SwitchMode:
		s.Now.SetUp = !s.Now.SetUp
		s.Now.Mode = part.Play
		if s.Now.SetUp {
			s.Now.Mode = part.SetUp
		}
	case part.Notice:
		s.notice = msg
	case part.Show:
		s.Dialog = msg.Dialog
	case part.Do:
		s.pending = append(s.pending, msg.Cmd)
	}
	s.part.Update(msg)
}

// Press gives the part some keys, named as in a binding and parted by spaces,
// and waits for the jobs that each starts.
func (s *Screen) Press(keys string) *Screen {
	s.t.Helper()
	for key := range strings.FieldsSeq(keys) {
		s.notice = part.Notice{}
		taken := s.part.Intercept(key)
		if !taken {
			c, ok := part.Find(s.part.Commands(), s.Board().Mode, key)
			if !ok {
				s.t.Fatalf("the part has no command on %q", key)
			}
			c.Run(key)
		}
		s.Settle()
	}
	return s
}

// Settle runs the jobs to their end. As Bubble Tea does, it runs each command on a
// goroutine of its own, and handles their messages one by one.
func (s *Screen) Settle() {
	messages := make(chan tea.Msg)
	running := 0
	for {
		for _, cmd := range s.pending {
			if cmd != nil {
				running++
				go func() { messages <- cmd() }()
			}
		}
		s.pending = nil
		if running == 0 {
			return
		}
		received := <-messages
		running--
		switch msg := received.(type) {
		case tea.BatchMsg:
			s.pending = msg
		case jobs.CrashMsg:
			s.t.Error(msg.Err)
		default:
			next := s.jobs.Update(msg)
			s.pending = append(s.pending, next)
		}
	}
}

// Tells fails the test unless the notice or the part's story has each phrase.
func (s *Screen) Tells(phrases ...string) *Screen {
	s.t.Helper()
	var text strings.Builder
	t := theme.New(theme.Terminal{})
	const listed = 10
	for _, line := range append(s.part.Story(t, listed), s.notice.Line(t)) {
		for _, span := range line {
			text.WriteString(span.Text)
		}
		text.WriteString(" ")
	}
	told := strings.Join(strings.Fields(text.String()), " ")
	for _, phrase := range phrases {
		if !strings.Contains(told, phrase) {
			s.t.Fatalf("the part tells %q, which lacks %q", told, phrase)
		}
	}
	return s
}

// Lit names the cells on which the part puts a light: "r1c1 r1c2".
func (s *Screen) Lit(light grid.Light) string {
	scene := grid.NewScene(s.Game())
	s.part.Light(&scene)
	var names []string
	for c, lights := range scene.Lights.All() {
		if lights&light != 0 {
			names = append(names, c.String())
		}
	}
	return strings.Join(names, " ")
}

// Equal fails a test unless two values are the same.
func Equal[T comparable](t testing.TB, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Fatalf("%s is %v, want %v", what, got, want)
	}
}
