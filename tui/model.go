package tui

import (
	"context"
	"time"

	tea "charm.land/bubbletea/v2"

	"oddoku/puzzles"
	"oddoku/solver"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/moves"
	"oddoku/tui/internal/store"
	"oddoku/tui/internal/theme"
)

// oracle is the part of [solver.Solver] that the screen asks its questions of.
type oracle interface {
	Solve(context.Context, puzzles.Puzzle, solver.Options) (solver.Result, error)
	Count(context.Context, puzzles.Puzzle, int, solver.Options) (solver.Result, error)
	Check(context.Context, puzzles.Puzzle) (solver.Report, error)
	Grade(context.Context, puzzles.Puzzle) (solver.Grade, error)
	Hint(context.Context, puzzles.Game) (solver.Hint, error)
	HintAt(context.Context, puzzles.Game, puzzles.Cell) (solver.Hint, error)
	Generate(context.Context, solver.Request) (puzzles.Puzzle, error)
}

// model is the whole screen. Its methods change it in place, and leave any
// command with do for Update to return.
type model struct {
	solver   oracle
	engine   solver.Engine
	store    *store.Store
	commands []command
	after    func(time.Duration, tea.Msg) tea.Cmd

	// The board, and what follows from it.
	board    store.Board
	revision int // goes up with each change to the board
	houses   []puzzles.House
	clashes  []moves.Clash
	finished bool
	earlier  []store.Board  // the boards that this one took the place of
	redos    []*store.Board // for each undo since the last edit, the board that it left, if any

	// What the user is in the middle of.
	tool       mode // regions, cages, houses or none
	pencil     bool
	typed      int // the start of a number
	arrived    arrival
	confirming bool // s has asked whether to solve
	brush      puzzles.Region
	selection  []puzzles.Cell
	dialogs    []dialog.Dialog
	generator  *dialog.Form // kept, so that it remembers its options
	fileList   dialog.Dialog
	waiting    []tea.Msg // input that came before the screen was ready for it

	// What the screen has to say.
	notice         notice
	warnings       []string
	saveErr        error
	clues, entries verdict
	checked        checkStage
	wrong          []puzzles.Cell // the entries that v has marked,
	checkedGame    puzzles.Game   // as they were then
	hint           *hint
	progress       solver.Stats
	lastSolve      *solveRecord

	// The window.
	terminal      theme.Terminal
	theme         *theme.Theme
	width, height int
	zoom          int
	storyTop      int // the first row in view of a text that is too long
	page          page

	jobs    jobs
	unsaved bool
	pending []tea.Cmd
}

type (
	secondMsg struct{}
	savedMsg  struct{ err error }
)

func newModel(ctx context.Context, s oracle, boards *store.Store, term theme.Terminal) *model {
	m := &model{
		solver: s, engine: solver.Builtin, store: boards, commands: commands(),
		terminal: term, theme: theme.New(term),
		after: func(d time.Duration, msg tea.Msg) tea.Cmd {
			return tea.Tick(d, func(time.Time) tea.Msg { return msg })
		},
	}
	m.jobs.ctx, m.jobs.stopAll = context.WithCancel(ctx)
	return m
}

// Init implements [tea.Model].
func (m *model) Init() tea.Cmd {
	m.do(tea.RequestBackgroundColor)
	m.do(m.after(time.Second, secondMsg{}))
	return m.settle()
}

// Update implements [tea.Model].
func (m *model) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	switch msg := msg.(type) {
	case tea.KeyPressMsg, tea.PasteMsg, tea.MouseClickMsg, tea.MouseMotionMsg, tea.MouseWheelMsg:
		m.receive(msg)
	case tea.WindowSizeMsg:
		m.width, m.height = msg.Width, msg.Height
	case tea.BackgroundColorMsg:
		if msg.Color != nil {
			m.terminal.Background = msg.Color
			m.theme = theme.New(m.terminal)
		}
	case jobMsg:
		m.land(msg)
	case pulseMsg:
		m.pulse()
	case secondMsg:
		m.countSecond()
	case savedMsg:
		m.saveErr = msg.err
	}
	m.catchUp()
	return m, m.settle()
}

func (m *model) do(cmd tea.Cmd) { m.pending = append(m.pending, cmd) }

// settle ends an update: it starts the autosave, lays out the next frame and
// hands over the commands.
func (m *model) settle() tea.Cmd {
	if boards := m.store; m.unsaved {
		m.unsaved = false
		boards.Put(m.board)
		m.do(func() tea.Msg { return savedMsg{boards.Flush()} })
	}
	m.page = m.arrange()
	cmd := tea.Batch(m.pending...)
	m.pending = nil
	return cmd
}

// end saves the board and waits for the jobs to clean up after themselves.
func (m *model) end() error {
	m.jobs.stopAll()
	m.store.Put(m.board)
	err := m.store.Flush()
	m.jobs.wait()
	return err
}

func (m *model) countSecond() {
	m.do(m.after(time.Second, secondMsg{}))
	if m.mode() == play && !m.finished && len(m.dialogs) == 0 {
		m.board.Elapsed += time.Second
	}
}

func (m *model) game() puzzles.Game     { return m.board.History.Now().Game }
func (m *model) puzzle() puzzles.Puzzle { return m.game().Puzzle }
func (m *model) size() int              { return m.puzzle().Size() }

// mode says what the keys mean. As a set, it says where a command applies.
type mode uint8

const (
	play mode = 1 << iota
	setUp
	regions
	cages
	houses

	tools    = regions | cages | houses
	building = setUp | tools
	anyMode  = play | building
)

func (m *model) mode() mode {
	switch {
	case m.tool != 0:
		return m.tool
	case m.board.SetUp:
		return setUp
	default:
		return play
	}
}

// tone is how a message is meant.
type tone uint8

const (
	neutral tone = iota
	good
	warning
	bad
)

// notice is a message that stays until the next key.
type notice struct {
	tone   tone
	text   string
	advice string // what to do next, with `keys` in backquotes

	needsSolution bool // the advice is dropped if the clues turn out to have none
}

func (m *model) say(tone tone, text, advice string) {
	m.notice = notice{tone: tone, text: text, advice: advice}
}

// fail shows an error, which may quote a file and so is kept apart from advice.
func (m *model) fail(err error, advice string) { m.say(bad, dialog.Sentence(err.Error()), advice) }
