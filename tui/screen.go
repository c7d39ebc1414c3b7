package tui

import (
	"context"
	"slices"
	"time"

	tea "charm.land/bubbletea/v2"

	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/files"
	"oddoku/tui/internal/grid"
	"oddoku/tui/internal/jobs"
	"oddoku/tui/internal/layout"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/store"
	"oddoku/tui/internal/theme"
)

// screen is the Bubble Tea model. It passes input on, deals with the messages that
// come from the terminal, the clock and the jobs, and ends each update with [screen.settle].
type screen struct {
	*hub
	input    typeAhead
	after    jobs.Timer
	terminal theme.Terminal
	blurred  bool // the terminal has said that it lost the focus
}

type (
	// secondMsg says that a second has passed.
	secondMsg struct{}
	// savedMsg says how an autosave went.
	savedMsg struct{ err error }
)

// newScreen returns the screen with its first board on it. It may read the disk.
func newScreen(
	ctx context.Context, cfg Config, solver partsSolver, boards *store.Store, term theme.Terminal, after jobs.Timer,
) *screen {
	h := newHub(solver, cfg.Engine, boards, jobs.NewRunner(ctx, after))
	h.theme = theme.New(term)
	h.library.Begin(files.Batch{Items: cfg.Items, Problems: cfg.Warnings}, cfg.Path)
	if h.notice.Text == "" {
		h.notice = h.editor.Reminder()
	}
	return &screen{hub: h, input: typeAhead{hub: h}, after: after, terminal: term}
}

// after is the [jobs.Timer] in which real time passes.
func after(d time.Duration, msg tea.Msg) tea.Cmd {
	return tea.Tick(d, func(time.Time) tea.Msg { return msg })
}

// Init implements [tea.Model].
func (s *screen) Init() tea.Cmd {
	s.do(tea.RequestBackgroundColor)
	s.do(s.after(time.Second, secondMsg{}))
	return s.settle()
}

// Update implements [tea.Model].
func (s *screen) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	switch msg := msg.(type) {
	case tea.KeyPressMsg, tea.PasteMsg, tea.MouseClickMsg:
		s.blurred = false // Some terminals never say that the focus is back.
		s.input.receive(msg)
	case tea.MouseReleaseMsg, tea.MouseMotionMsg, tea.MouseWheelMsg:
		s.input.receive(msg)
	case tea.FocusMsg:
		s.blurred = false
	case tea.BlurMsg:
		s.blurred = true
	case tea.WindowSizeMsg:
		s.window.Width, s.window.Height = msg.Width, msg.Height
	case tea.BackgroundColorMsg:
		if msg.Color != nil {
			s.terminal.Background = msg.Color
			s.theme = theme.New(s.terminal)
		}
	case secondMsg:
		s.countSecond()
	case savedMsg:
		s.saveErr = msg.err
	case jobs.CrashMsg:
		s.host.Fail(msg.Err, "Your board is safe. Please report it, with the puzzle: `y` copies that.")
		s.Send(msg)
	default:
		s.hearFromJobs(msg)
	}
	s.input.catchUp() // Any message may have ended the work that a key was waiting for.
	return s, s.settle()
}

// View implements [tea.Model].
func (s *screen) View() tea.View {
	v := tea.NewView(view{s.hub}.render())
	v.AltScreen = true
	v.ReportFocus = true
	v.KeyboardEnhancements.ReportAlternateKeys = true // With this, Ctrl+C is known in any alphabet.
	v.MouseMode = tea.MouseModeCellMotion
	if s.dialogs.Has(dialog.Is[*dialog.Selectable]) {
		v.MouseMode = tea.MouseModeNone // The terminal needs the mouse, to select text.
	}
	return v
}

// countSecond advances the timer, unless the user cannot be playing.
func (s *screen) countSecond() {
	s.do(s.after(time.Second, secondMsg{}))
	playing := s.mode() == part.Play && !s.board.Finished
	watching := len(s.dialogs) == 0 && !s.blurred
	if playing && watching {
		s.board.Elapsed += time.Second
	}
}

// hearFromJobs applies a job's report, and tells the parts if that ended a search.
func (s *screen) hearFromJobs(msg tea.Msg) {
	searchesBefore := s.runningSearches()
	reminderBefore := s.editor.Reminder()
	s.do(s.jobs.Update(msg))
	if s.notice == reminderBefore {
		s.notice = s.editor.Reminder()
	}
	searchesNow := s.runningSearches()
	for _, kind := range searchesBefore {
		if !slices.Contains(searchesNow, kind) {
			s.Send(part.Searched{Kind: kind})
		}
	}
}

// runningSearches lists the jobs that are looking for a hint or a solution.
func (s *screen) runningSearches() []jobs.Kind {
	var running []jobs.Kind
	for _, kind := range []jobs.Kind{jobs.Hinting, jobs.Solving} {
		if s.jobs.Running(kind) {
			running = append(running, kind)
		}
	}
	return running
}

// settle ends an update. It starts the autosave, lays out the next frame, and
// returns the commands that have gathered for Bubble Tea to run.
//
// The layout is made here and not in View, because the next click is read against it.
func (s *screen) settle() tea.Cmd {
	s.recordLevel()
	s.autosave()
	s.window.Arrange(layout.Content{
		Grids:    grid.Layouts(s.scene()),
		Cursor:   s.board.Cursor,
		HasMarks: s.editor.NeedsRoom() || s.verdict.NeedsRoom() || s.hint.NeedsRoom(),
		Text:     s.panel(),
	})
	cmd := tea.Batch(s.pending...)
	s.pending = nil
	return cmd
}

// recordLevel saves the puzzle's level with the board, once the verdict has graded it.
func (s *screen) recordLevel() {
	level := s.verdict.Level()
	if level != "" && level != s.board.Record.Level {
		s.board.Record.Level = level
		s.unsaved = true
	}
}

// autosave hands a changed board to the store, and has it written in the background.
func (s *screen) autosave() {
	if !s.unsaved {
		return
	}
	s.unsaved = false
	boards := s.store
	boards.Put(s.board.Board)
	s.do(func() tea.Msg { return savedMsg{err: boards.Flush()} })
}

// end saves the board and waits for the jobs to clean up after themselves.
func (s *screen) end() error {
	s.jobs.Stop()
	s.store.Put(s.board.Board)
	err := s.store.Flush()
	s.jobs.Wait()
	return err
}
