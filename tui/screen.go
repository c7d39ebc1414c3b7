package tui

import (
	"context"
	"slices"
	"time"

	tea "charm.land/bubbletea/v2"

	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/editor"
	"oddoku/tui/internal/files"
	"oddoku/tui/internal/finish"
	"oddoku/tui/internal/hint"
	"oddoku/tui/internal/jobs"
	"oddoku/tui/internal/library"
	"oddoku/tui/internal/palette"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/practice"
	"oddoku/tui/internal/solve"
	"oddoku/tui/internal/store"
	"oddoku/tui/internal/sums"
	"oddoku/tui/internal/theme"
	"oddoku/tui/internal/verdict"
)

// oracle is what the parts ask of [solver.Solver].
type oracle interface {
	hint.Solver
	solve.Solver
	verdict.Solver
	library.Solver
	practice.Solver
}

// screen is the root. It holds the board, routes input to a dialog or a command,
// acts on what the parts answer, and lays out what they have to show.
type screen struct {
	board   part.Board
	store   *store.Store
	unsaved bool
	saveErr error

	editor   *editor.Editor
	hint     *hint.Hint
	solve    *solve.Solve
	verdict  *verdict.Verdict
	library  *library.Library
	parts    []part.Part // those and more, the most pressing first
	commands []part.Command
	host     part.Host // the screen as its parts see it

	jobs    *jobs.Runner
	after   jobs.Timer
	waiting []tea.Msg // input that came before the screen was ready for it
	pending []tea.Cmd // for Update to return

	dialogs       []dialog.Dialog
	notice        part.Notice
	terminal      theme.Terminal
	theme         *theme.Theme
	width, height int
	zoom          int
	storyTop      int // the first row in view of a text that is too long
	page          page
	sums          sums.Lister
	away          bool // the terminal has said that it lost the focus
}

type (
	secondMsg struct{}
	savedMsg  struct{ err error }
)

// newScreen returns the screen with its first board on it. It may read the disk.
func newScreen(ctx context.Context, cfg Config, ask oracle, boards *store.Store, term theme.Terminal, after jobs.Timer) *screen {
	s := &screen{store: boards, jobs: jobs.NewRunner(ctx, after), after: after, terminal: term, theme: theme.New(term)}
	s.host = part.Host{Screen: s}
	s.editor = editor.New(s)
	s.hint = hint.New(s, ask)
	s.solve = solve.New(s, ask, cfg.Engine)
	s.verdict = verdict.New(s, ask)
	s.library = library.New(s, ask, boards)
	s.parts = []part.Part{
		s.editor, s.hint, s.solve, finish.New(s), practice.New(s, ask), s.verdict, s.library,
		palette.New(s, func() []part.Command { return s.commands }),
	}
	s.commands = s.gatherCommands()
	s.library.Begin(files.Batch{Items: cfg.Items, Problems: cfg.Warnings}, cfg.Path)
	if s.notice.Text == "" {
		s.notice = s.editor.Reminder()
	}
	return s
}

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
		s.away = false // even if the terminal never says that the focus is back
		s.receive(msg)
	case tea.MouseReleaseMsg, tea.MouseMotionMsg, tea.MouseWheelMsg:
		s.receive(msg)
	case tea.FocusMsg:
		s.away = false
	case tea.BlurMsg:
		s.away = true
	case tea.WindowSizeMsg:
		s.width, s.height = msg.Width, msg.Height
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
	s.catchUp()
	return s, s.settle()
}

// hearFromJobs applies a job's report, and tells the parts if that ended a search.
func (s *screen) hearFromJobs(msg tea.Msg) {
	searches := slices.DeleteFunc([]jobs.Kind{jobs.Hinting, jobs.Solving}, func(kind jobs.Kind) bool { return !s.jobs.Running(kind) })
	reminder := s.editor.Reminder()
	s.do(s.jobs.Update(msg))
	if s.notice == reminder {
		s.notice = s.editor.Reminder()
	}
	for _, kind := range slices.DeleteFunc(searches, s.jobs.Running) {
		s.Send(part.Searched{Kind: kind})
	}
}

func (s *screen) do(cmd tea.Cmd) { s.pending = append(s.pending, cmd) }

// settle ends an update: it starts the autosave, lays out the next frame and
// hands over the commands.
func (s *screen) settle() tea.Cmd {
	if level := s.verdict.Level(); level != "" && level != s.board.Record.Level {
		s.board.Record.Level, s.unsaved = level, true
	}
	if boards := s.store; s.unsaved {
		s.unsaved = false
		boards.Put(s.board.Board)
		s.do(func() tea.Msg { return savedMsg{boards.Flush()} })
	}
	s.page = s.arrange()
	cmd := tea.Batch(s.pending...)
	s.pending = nil
	return cmd
}

// end saves the board and waits for the jobs to clean up after themselves.
func (s *screen) end() error {
	s.jobs.Stop()
	s.store.Put(s.board.Board)
	err := s.store.Flush()
	s.jobs.Wait()
	return err
}

func (s *screen) countSecond() {
	s.do(s.after(time.Second, secondMsg{}))
	if s.mode() == part.Play && !s.board.Finished && len(s.dialogs) == 0 && !s.away {
		s.board.Elapsed += time.Second
	}
}

func (s *screen) mode() part.Mode { return s.editor.Mode(s.board.SetUp) }
