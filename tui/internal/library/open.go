package library

import (
	"context"
	"errors"
	"slices"

	"oddoku/puzzles"
	"oddoku/puzzles/collection"
	"oddoku/puzzles/format"
	"oddoku/tui/internal/files"
	"oddoku/tui/internal/history"
	"oddoku/tui/internal/jobs"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/store"
)

// Begin puts the first board on the screen. That is the puzzle of the batch, if it has
// just one. Otherwise it is the last run's board or else the default puzzle, and any
// puzzles of the batch are listed over it. The path is that of the batch's file, or "".
//
// Begin runs before the program does, so it may read the disk.
func (l *Library) Begin(batch files.Batch, path string) {
	last, hasLast, problems := l.store.Latest()
	l.hideTimer = last.HideTimer

	switch {
	case len(batch.Items) == 1:
		l.beginOn(batch, path)
	case hasLast:
		l.switchTo(last)
		l.offer(batch)
	default:
		entry, _ := collection.Find(collection.Default) // the collection's tests see that it is there
		l.openPuzzle(entry.Puzzle)
		l.screen.Say(part.Neutral, "Square cells are even, round ones odd.", "`n` types in your own, `N` makes one.")
		l.offer(batch)
	}
	for _, problem := range problems {
		l.warnings = append(l.warnings, problem.Error())
	}
}

// beginOn is openOrResume for a batch of one puzzle, done at once and not in a job.
func (l *Library) beginOn(batch files.Batch, path string) {
	if path != "" && len(batch.Problems) == 0 {
		batch.Origin = files.OriginOf(path)
	}
	if old, found := findUnfinished(l.store, batch.Items[0], batch.Origin); found {
		l.resume(old)
	} else {
		l.open(batch.Items[0], batch.Origin)
	}
	l.warnings = append(l.warnings, batch.Problems...)
}

// Paste opens what was pasted on the board.
func (l *Library) Paste(text string) {
	l.load(text, func(problem string) { l.screen.Say(part.Bad, problem, "Your board is as it was.") })
}

// load opens a file or a built-in puzzle by name, or text that was pasted or typed.
// If there is no puzzle in it, refuse is told why.
func (l *Library) load(text string, refuse func(problem string)) {
	l.screen.Start(jobs.DiskWork, "Reading", func(ctx context.Context, _ func(jobs.Update)) jobs.Update {
		batch, err := files.Open(ctx, text)
		return func() {
			if err != nil {
				refuse("Not opened: " + err.Error() + ".")
				return
			}
			l.offer(batch)
		}
	})
}

// offer opens a batch of one puzzle, and lists a batch of several.
func (l *Library) offer(batch files.Batch) {
	choose := func(i int) { l.openOrResume(batch.Items[i], batch.Origin, batch.Problems) }
	if len(batch.Items) == 1 {
		choose(0)
		return
	}
	l.warnings = append(l.warnings, batch.Problems...)
	if len(batch.Items) > 1 {
		l.fileList = newBatchList(batch, choose)
		l.screen.Show(l.fileList)
	}
}

func (l *Library) openPuzzle(p puzzles.Puzzle) {
	l.open(format.Item{Game: puzzles.NewGame(p)}, files.Origin{})
}

// open starts a new board, from which undo leads back to the one before.
// A grid that cannot be played yet opens in set-up.
func (l *Library) open(item format.Item, origin files.Origin) {
	previous := l.screen.Board().Board
	hasPrevious := previous.Slot != nil
	if hasPrevious {
		l.trail.branchFrom(previous)
	}
	g := item.Game
	isEmpty := !hasClues(g.Puzzle) && !g.Started()
	lacksRegions := errors.Is(g.Puzzle.Validate(), puzzles.ErrUnfinished)
	l.switchTo(store.Board{
		Slot:     store.NewSlot(),
		Previous: previous.Slot,
		History:  history.New(history.NewState(g), nil, nil),
		SetUp:    isEmpty || lacksRegions,
		File:     origin,
		Record:   store.Record{Whole: !g.Started()},
	})
	l.warnings = slices.Clone(item.Warnings)

	switch {
	case lacksRegions:
		l.screen.Send(part.PaintRegions{})
	case isEmpty:
		l.screen.Say(part.Neutral, "Type the puzzle in reading order:", "a digit, `e` even, `o` odd, `.` blank.")
	case hasPrevious:
		l.screen.Say(part.Good, "Opened.", "`u` goes back; `R` lists your recent boards.")
	}
	l.lookForMissingClues(item)
}

func hasClues(p puzzles.Puzzle) bool { return p.Givens.Filled()+len(p.AllClues()) > 0 }

const takeCandidatesName = "take the candidates as clues"

// takeCandidates opens a new board on which the pencil marks are clues.
func (l *Library) takeCandidates() {
	item := format.Item{Game: l.screen.Game()}
	if item.Game.Pencil.Filled() == 0 {
		l.screen.Say(part.Neutral, "There are no pencil marks to take as clues.", "")
		return
	}
	item.TakeCandidates()
	l.open(item, files.Origin{})
	l.screen.Say(part.Good, "The candidates are now clues.", "`u` goes back.")
}

// switchTo puts another board on the screen, with the timer shown or hidden as before.
// It drops the warnings and the jobs that belonged to the old board.
func (l *Library) switchTo(b store.Board) {
	if old := l.screen.Board(); old.Slot != nil {
		l.hideTimer = old.HideTimer
	}
	b.HideTimer = l.hideTimer
	l.warnings = nil
	if b.Damage != "" {
		l.warnings = []string{b.Damage}
		b.Damage = "" // so that it is not told again when undo leads back here
	}
	l.screen.Jobs().Cancel(jobs.DiskWork, jobs.Generating, jobs.CheckingImport)
	l.screen.Send(part.Open{Board: b})
}

// fetch reads a board from the store in the background, and hands it to use.
func (l *Library) fetch(read func() (store.Board, error), use func(store.Board)) {
	l.screen.Start(jobs.DiskWork, "Reading the board", func(context.Context, func(jobs.Update)) jobs.Update {
		b, err := read()
		return func() {
			if err != nil {
				l.screen.Fail(err, "`R` lists the other boards.")
				return
			}
			use(b)
		}
	})
}
