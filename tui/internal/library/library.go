// Package library is the part of the screen that keeps the boards: it opens,
// resumes, creates, saves and exports them, and leads undo from one to another.
package library

import (
	"context"
	"fmt"
	"slices"

	"oddoku/puzzles"
	"oddoku/puzzles/format"
	"oddoku/solver"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/files"
	"oddoku/tui/internal/jobs"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/prose"
	"oddoku/tui/internal/store"
	"oddoku/tui/internal/theme"
)

// Solver is what the part asks its questions of.
type Solver interface {
	Solve(context.Context, puzzles.Puzzle, solver.Options) (solver.Result, error)
	Count(context.Context, puzzles.Puzzle, int, solver.Options) (solver.Result, error)
	Grade(context.Context, puzzles.Puzzle) (solver.Grade, error)
	Vet(context.Context, puzzles.Puzzle, puzzles.Grid[puzzles.Digit]) string
	Generate(context.Context, solver.Request) (puzzles.Puzzle, error)
}

// Library is the part.
type Library struct {
	part.Quiet
	screen part.Link
	solver Solver
	store  *store.Store

	earlier   []store.Board  // the boards that this one took the place of
	redos     []*store.Board // for each undo since the last move, the board that it left, if any
	warnings  []string       // about the board, or the file that it came from
	hideTimer bool           // as the last run left it
	generator *dialog.Form   // kept, so that it remembers its options
	fileList  dialog.Dialog
	objective solver.Objective // of an exported model
}

// New returns the part. [Library.Begin] then opens the first board.
func New(screen part.Screen, s Solver, boards *store.Store) *Library {
	return &Library{screen: part.Link{Screen: screen}, solver: s, store: boards}
}

// Commands implements [part.Part].
func (l *Library) Commands() []part.Command {
	on := func(key, help string, run func()) part.Command { return part.Files.Key(part.AnyMode, key, help, run) }
	return []part.Command{
		on("n", "new empty grid, of any size and rules", l.showNewGrid),
		on("N", "generate a new puzzle", l.showGenerator),
		on("b", "browse the built-in puzzles", l.showCollection),
		on("R", "recent boards", l.showRecent),
		part.Files.Keyless(part.AnyMode, "another puzzle of this kind and level", l.makeAnother),
		part.Files.Keyless(part.AnyMode, "best unaided times", l.showBests),
		part.Files.Keyless(part.AnyMode, takeCandidatesHelp, l.takeCandidates),
		on("ctrl+o", "open a file, a link or a built-in puzzle; pasting one works too", l.showPicker),
		on("L", "list the puzzles of the file last opened", l.showFileList),
		on("ctrl+s", "save", l.save),
		on("W", "save as", l.saveAs),
		on("y", "copy as text, or as an f-puzzles or SudokuPad link", l.showCopy),
		on("X", "export: PDF, SVG, links, other formats", l.showExport),
		part.TheWindow.Key(part.AnyMode, "I", "about this puzzle: its rules, notes and warnings", l.showAbout),
	}
}

// Update implements [part.Part].
func (l *Library) Update(msg part.Msg) {
	switch msg := msg.(type) {
	case part.Changed:
		switch msg.Cause {
		case part.Moved:
			l.redos = nil
		case part.Undone:
			l.redos = append(l.redos, nil)
		}
	case part.Begin: // all help is known, but a head start sets no best time
		l.open(format.Item{Game: msg.Game}, files.Origin{})
		l.screen.Send(part.SetRecord{Record: store.Record{Whole: true, Retimed: msg.Game.Started()}})
	case part.SetObjective:
		l.objective = msg.To
	case part.Export:
		for _, o := range l.exports() {
			if o.extension == msg.Extension {
				l.export(o)
				return
			}
		}
	}
}

// Alert is the first of the warnings, or nil.
func (l *Library) Alert(t *theme.Theme) canvas.Line {
	if len(l.warnings) == 0 {
		return nil
	}
	advice := " `esc` dismisses."
	if len(l.warnings) > 1 {
		advice = fmt.Sprintf(" `I` lists %d more, `esc` dismisses.", len(l.warnings)-1)
	}
	return slices.Concat(t.Warn.Line("! \t"), t.Text.Line(dialog.Sentence(l.warnings[0])), prose.Advice(t, advice))
}

// DismissWarnings forgets the warnings.
func (l *Library) DismissWarnings() { l.warnings = nil }

// switchTo puts another board on the screen, with the timer shown or hidden as before.
func (l *Library) switchTo(b store.Board) {
	if old := l.screen.Board(); old.Slot != nil {
		l.hideTimer = old.HideTimer
	}
	b.HideTimer, l.warnings = l.hideTimer, nil
	if b.Damage != "" {
		l.warnings, b.Damage = []string{b.Damage}, ""
	}
	l.screen.Jobs().Cancel(jobs.Errand, jobs.Generating, jobs.Vetting)
	l.screen.Send(part.Open{Board: b})
}

// Back is undo on a board that has nothing left to undo: it returns to the board before.
func (l *Library) Back() {
	goBack := func(b store.Board) {
		left := l.screen.Board().Board
		l.redos = append(l.redos, &left)
		l.switchTo(b)
		l.screen.Say(part.Neutral, "Back on the board before.", "`ctrl+r` returns to the newer one.")
	}
	switch last, previous, boards := len(l.earlier)-1, l.screen.Board().Previous, l.store; {
	case last >= 0:
		b := l.earlier[last]
		l.earlier = l.earlier[:last]
		goBack(b)
	case previous != nil:
		l.fetch(func() (store.Board, error) { return boards.Reload(previous) }, goBack)
	default:
		l.screen.Say(part.Neutral, "There is nothing to undo.", "")
	}
}

// Forward comes before each redo. If the undo to be reversed left a board, it
// returns there and reports true.
func (l *Library) Forward() bool {
	last := len(l.redos) - 1
	if last < 0 {
		return false
	}
	left := l.redos[last]
	if l.redos = l.redos[:last]; left != nil {
		l.earlier = append(l.earlier, l.screen.Board().Board)
		l.switchTo(*left)
	}
	return left != nil
}
