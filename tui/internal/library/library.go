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
	"oddoku/tui/internal/history"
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
	screen part.Host
	solver Solver
	store  *store.Store

	earlier   []store.Board  // the boards that this one took the place of
	redos     []*store.Board // for each undo since the last move, the board that it left, if any
	warnings  []string       // about the board, or the file that it came from
	hideTimer bool           // as the last run left it
	generator *dialog.Form   // kept, so that it remembers its options
	fileList  dialog.Dialog
	objective solver.Objective // of an exported model

	inFiles map[*store.Slot]history.History // each board as it was last saved to a file of the user's
	warned  bool                            // that the board as it stands would be lost on leaving
}

// New returns the part. [Library.Begin] then opens the first board.
func New(screen part.Screen, s Solver, boards *store.Store) *Library {
	return &Library{screen: part.Host{Screen: screen}, solver: s, store: boards, inFiles: map[*store.Slot]history.History{}}
}

// Commands implements [part.Part].
func (l *Library) Commands() []part.Command {
	on := func(key, help string, run func()) part.Command { return part.Files.Key(part.AnyMode, key, help, run) }
	finished := func() bool { return l.screen.Board().Finished }
	printPDF := func() { l.screen.Send(part.Export{Extension: ".pdf"}) }
	return []part.Command{
		part.Files.Keyless(part.AnyMode, "next puzzle like this one", l.makeAnother).
			Explained("generate another with the same size and rules, and as hard").
			FoundBy("another play again new game").When(finished),
		on("N", "generate a new puzzle of any level, size and rules", l.showGenerator).
			Named("new game").FoundBy("difficulty difficult level easy easier medium hard harder expert random").Ranked(part.Everyday),
		on("n", "start an empty grid of any size and rules, to type in a puzzle", l.showNewGrid).
			Named("type in a puzzle").FoundBy("new empty blank grid enter create set own custom").Ranked(part.Everyday),
		on("b", "browse the built-in puzzles", l.showCollection).
			Named("built-in puzzles").FoundBy("library examples samples collection difficulty"),
		on("R", "go back to a board that you had before", l.showRecent).
			Named("recent boards").FoundBy("resume continue history saved games"),
		part.Files.Keyless(part.AnyMode, "best unaided times", l.showBests).FoundBy("statistics stats scores records"),
		part.Files.Keyless(part.AnyMode, takeCandidatesHelp, l.takeCandidates).Ranked(part.Specialist),
		on("ctrl+o", "open a file, a link or a built-in puzzle; pasting one works too", l.showPicker).
			Named("open a file or a link").FoundBy("load import paste url"),
		on("L", "list the puzzles of the file last opened", l.showFileList).Named("list the file's puzzles"),
		on("ctrl+s", "save to the board's own file", l.save).Named("save"),
		on("W", "save to another file", l.saveAs).Named("save as"),
		on("y", "copy as text, or as an f-puzzles or SudokuPad link", l.showCopy).
			Named("copy").FoundBy("share clipboard send url"),
		part.Files.Keyless(part.AnyMode, "print", printPDF).
			Explained("write the puzzle as a PDF, to print on paper").Ranked(part.Everyday),
		on("X", "export as PDF, SVG, a link or another format", l.showExport).Named("export").FoundBy("print image convert"),
		part.TheWindow.Key(part.AnyMode, "I", "show this puzzle's rules, notes and warnings", l.showAbout).
			Named("about this puzzle").FoundBy("info information legend how to play"),
	}
}

// Update implements [part.Part].
func (l *Library) Update(msg part.Msg) {
	switch msg := msg.(type) {
	case part.Changed:
		l.warned = false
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
		advice = fmt.Sprintf(" Press `I` for %d more, `esc` to dismiss.", len(l.warnings)-1)
	}
	if l.warnings[0] == candidatesWarning {
		advice = " Press `:` and choose “" + takeCandidatesHelp + "”." + advice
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
		l.warnings = []string{b.Damage}
		b.Damage = ""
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
	l.redos = l.redos[:last]
	if left != nil {
		l.earlier = append(l.earlier, l.screen.Board().Board)
		l.switchTo(*left)
	}
	return left != nil
}
