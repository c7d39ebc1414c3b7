package library

import (
	"context"

	"oddoku/puzzles"
	"oddoku/puzzles/format"
	"oddoku/solver"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/files"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/store"
)

// Solver is the subset of [solver.Solver] that the part calls.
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

	creator  *creator
	exporter *exporter

	trail        trail
	warnings     []string      // about the board, or the file that it came from
	fileList     dialog.Dialog // the puzzles of the last file that had several, or nil
	hideTimer    bool          // carried from each board to the next, and from the last run
	warnedOfLoss bool          // the user knows that quitting would lose the board as it stands
}

// New returns the part. [Library.Begin] then opens the first board.
func New(screen part.Screen, s Solver, boards *store.Store) *Library {
	l := &Library{screen: part.Host{Screen: screen}, solver: s, store: boards}
	l.creator = &creator{screen: l.screen, solver: s, open: l.openPuzzle}
	l.exporter = newExporter(l.screen, s)
	return l
}

// Commands implements [part.Part].
func (l *Library) Commands() []part.Command {
	onKey := func(key, help string, run func()) part.Command { return part.Files.Key(part.AnyMode, key, help, run) }
	keyless := func(name string, run func()) part.Command { return part.Files.Keyless(part.AnyMode, name, run) }
	finished := func() bool { return l.screen.Board().Finished }
	return []part.Command{
		keyless("next puzzle like this one", l.creator.generateAnother).
			Explained("generate another with the same size and rules, and as hard").
			FoundBy("another play again new game").
			When(finished),
		onKey("N", "generate a new puzzle of any level, size and rules", l.creator.showGenerator).
			Named("new game").
			FoundBy("difficulty difficult level easy easier medium hard harder expert random").
			Ranked(part.Everyday),
		onKey("n", "start an empty grid of any size and rules, to type in a puzzle", l.creator.showNewGrid).
			Named("type in a puzzle").
			FoundBy("new empty blank grid enter create set own custom").
			Ranked(part.Everyday),
		onKey("b", "browse the built-in puzzles", l.showCollection).
			Named("built-in puzzles").
			FoundBy("library examples samples collection difficulty"),
		onKey("R", "go back to a board that you had before", l.showRecent).
			Named("recent boards").
			FoundBy("resume continue history saved games"),
		keyless("best unaided times", l.showBests).
			FoundBy("statistics stats scores records"),
		keyless(takeCandidatesName, l.takeCandidates).
			Ranked(part.Specialist),
		onKey("ctrl+o", "open a file, a link or a built-in puzzle; pasting one works too", l.showPicker).
			Named("open a file or a link").
			FoundBy("load import paste url"),
		onKey("L", "list the puzzles of the file last opened", l.showFileList).
			Named("list the file's puzzles"),
		onKey("ctrl+s", "save to the board's own file", l.exporter.save).
			Named("save"),
		onKey("W", "save to another file", l.exporter.saveAs).
			Named("save as"),
		onKey("y", "copy as text, or as an f-puzzles or SudokuPad link", l.exporter.showCopyMenu).
			Named("copy").
			FoundBy("share clipboard send url"),
		keyless("print", func() { l.screen.Send(part.Export{Extension: ".pdf"}) }).
			Explained("write the puzzle as a PDF, to print on paper").
			Ranked(part.Everyday),
		onKey("X", "export as PDF, SVG, a link or another format", l.exporter.showExportMenu).
			Named("export").
			FoundBy("print image convert"),
		part.TheWindow.Key(part.AnyMode, "I", "show this puzzle's rules, notes and warnings", l.showAbout).
			Named("about this puzzle").
			FoundBy("info information legend how to play"),
	}
}

// Intercept implements [part.Part]. On a finished board in play, the key a makes the next puzzle.
func (l *Library) Intercept(key string) bool {
	if b := l.screen.Board(); key != "a" || !b.Finished || b.Mode != part.Play {
		return false
	}
	l.creator.generateAnother()
	return true
}

// Update implements [part.Part].
func (l *Library) Update(msg part.Msg) {
	switch msg := msg.(type) {
	case part.Changed:
		l.warnedOfLoss = false
		l.trail.follow(msg.Cause)
	case part.Begin:
		l.open(format.Item{Game: msg.Game}, files.Origin{})
		// Any progress is oddoku's own, so all the player's help will be counted.
		// But it is a head start, which must not set a best time.
		l.screen.Send(part.SetRecord{Record: store.Record{Whole: true, Retimed: msg.Game.Started()}})
	case part.SetObjective:
		l.exporter.objective = msg.To
	case part.Export:
		l.exporter.exportAs(msg.Extension)
	}
}
