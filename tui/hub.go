package tui

import (
	tea "charm.land/bubbletea/v2"

	"oddoku/solver"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/editor"
	"oddoku/tui/internal/finish"
	"oddoku/tui/internal/grid"
	"oddoku/tui/internal/hint"
	"oddoku/tui/internal/jobs"
	"oddoku/tui/internal/layout"
	"oddoku/tui/internal/library"
	"oddoku/tui/internal/palette"
	"oddoku/tui/internal/panel"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/practice"
	"oddoku/tui/internal/solve"
	"oddoku/tui/internal/store"
	"oddoku/tui/internal/sums"
	"oddoku/tui/internal/theme"
	"oddoku/tui/internal/verdict"
)

// partsSolver is all that the parts ask of [solver.Solver]. Tests replace some of it.
type partsSolver interface {
	hint.Solver
	solve.Solver
	verdict.Solver
	library.Solver
	practice.Solver
}

// hub holds the parts and the state that they share. To them it is the [part.Screen].
//
// The types router, mouse, view, header, helpLine and ownCommands each wrap the hub
// with the methods for one job. They hold nothing else, so one converts to another.
type hub struct {
	host part.Host // the hub itself, with the short ways to say things that a part has

	board   part.Board
	store   *store.Store
	unsaved bool  // the board has changed since it was last handed to the store
	saveErr error // why the last autosave failed, or nil

	// parts lists every part, the most pressing first. Some are also kept by name,
	// because the screen asks more of them than [part.Part] offers.
	parts    []part.Part
	editor   *editor.Editor
	hint     *hint.Hint
	solve    *solve.Solve
	verdict  *verdict.Verdict
	library  *library.Library
	commands []part.Command // of the parts and of the screen, sorted by topic

	jobs    *jobs.Runner
	pending []tea.Cmd // what Update is going to return

	dialogs dialog.Stack
	notice  part.Notice
	theme   *theme.Theme
	window  layout.Window

	// Two pieces of a frame are too slow to make anew for each.
	sums      sums.Lister
	helpCache dialog.HelpCache
}

// newHub returns a hub with all its parts, and no board yet.
func newHub(s partsSolver, engine solver.Engine, boards *store.Store, runner *jobs.Runner) *hub {
	h := &hub{store: boards, jobs: runner}
	h.host = part.Host{Screen: h}
	h.editor = editor.New(h)
	h.hint = hint.New(h, s)
	h.solve = solve.New(h, s, engine)
	h.verdict = verdict.New(h, s)
	h.library = library.New(h, s, boards)
	h.parts = []part.Part{
		h.editor,
		h.hint,
		h.solve,
		finish.New(h),
		practice.New(h, s),
		h.verdict,
		h.library,
		palette.New(h, func() []part.Command { return h.commands }),
	}
	h.commands = gatherCommands(h)
	return h
}

// Board implements [part.Screen].
func (h *hub) Board() part.Board {
	b := h.board
	b.Mode = h.mode()
	b.Hinting = h.hint.Showing()
	b.Covered = h.solve.Covers()
	return b
}

// Jobs implements [part.Screen].
func (h *hub) Jobs() *jobs.Runner { return h.jobs }

// Notice implements [part.Screen].
func (h *hub) Notice() part.Notice {
	notice := h.notice
	if notice.NeedsSolution && h.verdict.Report().Status == solver.None {
		notice.Advice = ""
	}
	return notice
}

// Play implements [part.Screen].
func (h *hub) Play(move part.Move) bool {
	next, err := h.board.After(move)
	if err != nil {
		h.host.Fail(err, "Nothing was changed.")
		return false
	}
	if next.Same(h.board.History) {
		return false
	}
	before := h.host.Puzzle()
	h.board.History = next
	h.Send(part.Changed{Before: before, Cause: part.Moved, Label: move.Label})
	return true
}

// Send implements [part.Screen]: it acts on a message, and then tells the parts.
func (h *hub) Send(msg part.Msg) {
	h.actOn(msg)
	for _, p := range h.parts {
		p.Update(msg)
	}
}

// actOn makes the change that a message asks for. Those that are meant only for the parts ask for none.
func (h *hub) actOn(msg part.Msg) {
	switch msg := msg.(type) {
	case part.Changed:
		h.board = h.board.Refreshed(msg)
		h.unsaved = true
		h.window.TextTop = 0
	case part.MoveCursor:
		h.board.Cursor = msg.To
	case part.SwitchMode:
		h.board.SetUp = !h.board.SetUp
		h.unsaved = true
	case part.SetFile:
		h.board.File = msg.File
		h.unsaved = true
	case part.SetRecord:
		h.board.Record = msg.Record
		h.unsaved = true
	case part.ResetTimer:
		h.board.Elapsed = 0
	case part.Open:
		h.open(msg.Board)
	case part.Notice:
		h.notice = msg
	case part.Show:
		h.dialogs = append(h.dialogs, msg.Dialog)
	case part.Close:
		h.dialogs.Close(func(d dialog.Dialog) bool { return msg.Dialog == nil || d == msg.Dialog })
	case part.Rewind, part.Asking, part.Browse:
		h.window.TextTop = 0
	case part.Do:
		h.do(msg.Cmd)
	}
}

// open puts another board on the screen, and leaves the one before in the store.
func (h *hub) open(board store.Board) {
	if h.board.Slot != nil {
		h.store.Put(h.board.Board)
	}
	h.board.Board = board
	h.notice = part.Notice{}
	h.window.Zoom = 0
	// A puzzle whose making ends during a pause stays hidden behind it.
	h.dialogs.Close(func(d dialog.Dialog) bool { return !dialog.Is[*dialog.Pause](d) })
	h.Send(part.Changed{Cause: part.Opened})
}

// do keeps a command for Bubble Tea, until the update ends.
func (h *hub) do(cmd tea.Cmd) { h.pending = append(h.pending, cmd) }

func (h *hub) mode() part.Mode { return h.editor.Mode(h.board.SetUp) }

// commandFor returns the command that a key runs in the present mode.
func (h *hub) commandFor(key string) (part.Command, bool) {
	return part.Find(h.commands, h.mode(), key)
}

// switchMode goes from set-up to play or back, and keeps a number that is half typed.
func (h *hub) switchMode() {
	h.editor.FinishNumber()
	h.Send(part.SwitchMode{})
}

// quit ends the program once the board is saved, and asks what to do if it cannot be.
func (h *hub) quit() {
	h.editor.FinishNumber()
	h.library.Leave()
}

// scene gathers from the parts all that is drawn on the grid.
func (h *hub) scene() grid.Scene {
	scene := grid.NewScene(h.board.Game())
	scene.Solved = h.board.History.Now().Solved
	scene.Finished = h.board.Finished
	scene.Light(grid.Cursor, h.board.Cursor)
	for _, p := range h.parts {
		p.Light(&scene)
	}
	return scene
}

// panel gathers all that is said beside the grid.
func (h *hub) panel() *panel.Panel {
	return &panel.Panel{
		Theme:   h.theme,
		Screen:  h.host,
		Scene:   h.scene,
		SaveErr: h.saveErr,
		Parts:   h.parts,
		Hint:    h.hint,
		Solve:   h.solve,
		Verdict: h.verdict,
		Library: h.library,
		Sums:    &h.sums,
	}
}
