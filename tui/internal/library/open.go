package library

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"oddoku/puzzles"
	"oddoku/puzzles/collection"
	"oddoku/puzzles/format"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/files"
	"oddoku/tui/internal/history"
	"oddoku/tui/internal/jobs"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/store"
)

// Begin puts the first board on the screen, from the puzzles of a file or else
// from the store. It runs before the program does, so it may read the disk.
func (l *Library) Begin(batch files.Batch, path string) {
	last, resumable, problems := l.store.Latest()
	l.hideTimer = last.HideTimer

	if path != "" && len(batch.Items) == 1 && len(batch.Problems) == 0 {
		batch.Origin = files.OriginOf(path)
	}
	switch {
	case len(batch.Items) == 1:
	case resumable:
		l.switchTo(last)
	default:
		entry, _ := collection.Find(collection.Default) // the collection's tests find it
		l.openPuzzle(entry.Puzzle)
		l.screen.Say(part.Neutral, "Square cells are even, round ones odd.", "`n` types in your own, `N` makes one.")
	}
	if len(batch.Items) != 1 {
		l.offer(batch)
	} else if old, ok := unfinished(l.store, batch.Items[0], batch.Origin); ok {
		l.resume(old)
	} else {
		l.open(batch.Items[0], batch.Origin)
	}
	if len(batch.Items) == 1 {
		l.warnings = append(l.warnings, batch.Problems...)
	}
	for _, problem := range problems {
		l.warnings = append(l.warnings, problem.Error())
	}
}

// open starts a new board, from which undo leads back to the one before.
func (l *Library) open(item format.Item, origin files.Origin) {
	p, previous := item.Game.Puzzle, l.screen.Board().Slot
	if previous != nil {
		l.earlier = append(l.earlier, l.screen.Board().Board)
		l.redos = nil
	}
	empty := !hasClues(p) && !item.Game.Started()
	unfinished := errors.Is(p.Validate(), puzzles.ErrUnfinished)
	l.switchTo(store.Board{
		Slot: store.NewSlot(), Previous: previous, File: origin, SetUp: empty || unfinished,
		History: history.New(history.NewState(item.Game), nil, nil), Record: store.Record{Whole: !item.Game.Started()},
	})
	l.warnings = slices.Clone(item.Warnings)
	switch {
	case unfinished:
		l.screen.Send(part.PaintRegions{})
	case empty:
		l.screen.Say(part.Neutral, "Type the puzzle in reading order:", "a digit, `e` even, `o` odd, `.` blank.")
	case previous != nil:
		l.screen.Say(part.Good, "Opened.", "`u` goes back; `R` lists your recent boards.")
	}
	if item.Imported {
		l.vet(item)
	} else if item.HasCandidates {
		l.offerCandidates(p)
	}
}

const vetDeadline = time.Minute

// vet warns if an imported puzzle seems to have a rule that its data left out.
func (l *Library) vet(item format.Item) {
	s := l.solver
	l.screen.Start(jobs.Vetting, "", func(ctx context.Context, _ func(jobs.Update)) jobs.Update {
		ctx, cancel := context.WithTimeout(ctx, vetDeadline)
		defer cancel()
		warning := s.Vet(ctx, item.Game.Puzzle, item.Solution)
		if warning == "" {
			return nil
		}
		return func() { l.warnings = append(l.warnings, warning) }
	})
}

func (l *Library) fetch(read func() (store.Board, error), use func(store.Board)) {
	l.screen.Start(jobs.Errand, "Reading the board", func(context.Context, func(jobs.Update)) jobs.Update {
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

// Paste opens what was pasted on the board.
func (l *Library) Paste(text string) {
	l.load(text, func(problem string) { l.screen.Say(part.Bad, problem, "Your board is as it was.") })
}

// load opens a file or a built-in puzzle by name, or text that was pasted or typed.
func (l *Library) load(text string, refuse func(problem string)) {
	l.screen.Start(jobs.Errand, "Reading", func(ctx context.Context, _ func(jobs.Update)) jobs.Update {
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
	open := func(i int) {
		l.openOrResume(batch.Items[i], batch.Origin, batch.Problems)
	}
	if len(batch.Items) == 1 {
		open(0)
		return
	}
	l.warnings = append(l.warnings, batch.Problems...)
	if len(batch.Items) == 0 {
		return
	}
	title := "Puzzles"
	if len(batch.Problems) > 0 {
		title = fmt.Sprintf("Puzzles (%d more unreadable)", len(batch.Problems))
	}
	l.fileList = newPuzzleList(title, len(batch.Items), func(i int) (puzzles.Game, dialog.Row) {
		item := batch.Items[i]
		name := cmp.Or(item.Game.Puzzle.Title, fmt.Sprintf("Puzzle %d", i+1))
		return item.Game, dialog.Row{Name: name, Tag: fmt.Sprintf("line %d", item.Line)}
	}, open)
	l.screen.Show(l.fileList)
}

func (l *Library) showFileList() {
	if l.fileList == nil {
		l.screen.Say(part.Neutral, "No file of several puzzles is open.", "`ctrl+o` opens one.")
		return
	}
	l.screen.Show(l.fileList)
}

func (l *Library) showCollection() {
	entries := collection.All()
	l.screen.Show(newPuzzleList("Built-in puzzles", len(entries), func(i int) (puzzles.Game, dialog.Row) {
		return puzzles.NewGame(entries[i].Puzzle), dialog.Row{Name: entries[i].Name, Tag: entries[i].Level}
	}, func(i int) {
		l.openOrResume(format.Item{Game: puzzles.NewGame(entries[i].Puzzle)}, files.Origin{}, nil)
	}))
}

func (l *Library) showPicker() {
	var picker *dialog.Picker
	picker = dialog.NewPicker(func(browse dialog.Browse) {
		l.screen.Start(jobs.Errand, "Reading the folder", func(context.Context, func(jobs.Update)) jobs.Update {
			folder := browse()
			return func() {
				if picker.Show(folder) {
					l.screen.Send(part.Close{Dialog: picker})
				}
			}
		})
	}, func(text string) {
		l.load(text, func(problem string) {
			picker.Refuse(problem)
			l.screen.Show(picker)
		})
	})
	picker.Start()
	l.screen.Show(picker)
}
