package tui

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
	"oddoku/solver"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/files"
	"oddoku/tui/internal/history"
	"oddoku/tui/internal/store"
)

// begin puts the first board on the screen. It runs before the program does,
// so it may read the disk.
func (m *model) begin(cfg Config) {
	m.engine = cmp.Or(cfg.Engine, solver.Builtin)
	last, resumable, problems := m.store.Latest()
	m.board.HideTimer = last.HideTimer

	batch := files.Batch{Items: cfg.Items, Problems: cfg.Warnings}
	if cfg.Path != "" && len(cfg.Items) == 1 && len(cfg.Warnings) == 0 {
		batch.Origin = files.OriginOf(cfg.Path)
	}
	switch {
	case len(cfg.Items) == 1:
	case resumable:
		m.switchTo(last)
	default:
		entry, _ := collection.Find(collection.Default) // the collection's tests find it
		m.openPuzzle(entry.Puzzle)
		m.say(neutral, "Square cells are even, round ones odd.", "`n` types in your own, `N` makes one.")
	}
	if len(cfg.Items) != 1 {
		m.offer(batch)
	} else if old, ok := unfinished(m.store, batch.Items[0], batch.Origin); ok {
		m.resume(old)
	} else {
		m.open(batch.Items[0], batch.Origin)
	}
	if len(cfg.Items) == 1 {
		m.warnings = append(m.warnings, batch.Problems...)
	}
	for _, problem := range problems {
		m.warnings = append(m.warnings, problem.Error())
	}
}

// switchTo puts another board on the screen. The one before stays in the store.
func (m *model) switchTo(b store.Board) {
	if m.board.Slot != nil {
		m.store.Put(m.board)
	}
	b.HideTimer = m.board.HideTimer
	m.board = b
	m.tool, m.selection, m.typed, m.pencil, m.zoom = 0, nil, 0, false, 0
	m.dialogs, m.warnings, m.lastSolve, m.notice, m.clues = nil, nil, nil, notice{}, verdict{}
	m.cancel(errand, generating, vetting)
	m.changed(puzzles.Puzzle{})
}

// open starts a new board, from which undo leads back to the one before.
func (m *model) open(item format.Item, origin files.Origin) {
	p, previous := item.Game.Puzzle, m.board.Slot
	if previous != nil {
		m.earlier, m.redos = append(m.earlier, m.board), nil
	}
	empty := !hasClues(p) && !item.Game.Started()
	unfinished := errors.Is(p.Validate(), puzzles.ErrUnfinished)
	m.switchTo(store.Board{
		Slot: store.NewSlot(), Previous: previous, File: origin, SetUp: empty || unfinished,
		History: history.New(history.NewState(item.Game), nil, nil),
	})
	m.warnings = slices.Clone(item.Warnings)
	switch {
	case unfinished:
		m.pickTool(regions)
	case empty:
		m.say(neutral, "Type the puzzle in reading order:", "a digit, `e`, `o`, or `.` for a blank.")
	case previous != nil:
		m.say(good, "Opened.", "`u` goes back; `R` lists your recent boards.")
	}
	if item.Imported {
		m.vet(item)
	}
}

// vet warns if an imported puzzle seems to have a rule that its data left out.
func (m *model) vet(item format.Item) {
	s := m.solver
	m.start(vetting, "", func(ctx context.Context, _ func(update)) update {
		ctx, cancel := context.WithTimeout(ctx, verdictDeadline)
		defer cancel()
		result, err := s.Count(ctx, item.Game.Puzzle, 2, solver.Options{})
		var finding string
		switch {
		case err != nil:
			return nil
		case result.Count == 0:
			finding = "has no solution"
		case result.Count > 1:
			finding = "has several solutions"
		case item.Solution.Size() > 0 && !item.Solution.Equal(result.Solution):
			finding = "solves to another grid than the one it came with"
		default:
			return nil
		}
		return func() {
			m.warnings = append(m.warnings, "as imported, this puzzle "+finding+": it may have a rule that is told only in words")
		}
	})
}

func (m *model) returnToEarlierBoard() {
	goBack := func(b store.Board) {
		left := m.board
		m.redos = append(m.redos, &left)
		m.switchTo(b)
		m.say(neutral, "Back on the board before.", "`ctrl+r` returns to the newer one.")
	}
	switch last, previous, boards := len(m.earlier)-1, m.board.Previous, m.store; {
	case last >= 0:
		b := m.earlier[last]
		m.earlier = m.earlier[:last]
		goBack(b)
	case previous != nil:
		m.fetch(func() (store.Board, error) { return boards.Reload(previous) }, goBack)
	default:
		m.say(neutral, "There is nothing to undo.", "")
	}
}

func (m *model) fetch(read func() (store.Board, error), use func(store.Board)) {
	m.start(errand, "Reading the board", func(context.Context, func(update)) update {
		b, err := read()
		return func() {
			if err != nil {
				m.fail(err, "`R` lists the other boards.")
				return
			}
			use(b)
		}
	})
}

// load opens a file or a built-in puzzle by name, or text that was pasted or typed.
func (m *model) load(text string, refuse func(problem string)) {
	m.finishNumber()
	m.start(errand, "Reading", func(ctx context.Context, _ func(update)) update {
		batch, err := files.Open(ctx, text)
		return func() {
			if err != nil {
				refuse("Not opened: " + err.Error() + ".")
				return
			}
			m.offer(batch)
		}
	})
}

// offer opens a batch of one puzzle, and lists a batch of several.
func (m *model) offer(batch files.Batch) {
	open := func(i int) {
		m.openOrResume(batch.Items[i], batch.Origin, batch.Problems)
	}
	if len(batch.Items) == 1 {
		open(0)
		return
	}
	m.warnings = append(m.warnings, batch.Problems...)
	if len(batch.Items) == 0 {
		return
	}
	title := "Puzzles"
	if len(batch.Problems) > 0 {
		title = fmt.Sprintf("Puzzles (%d more unreadable)", len(batch.Problems))
	}
	m.fileList = newPuzzleList(title, len(batch.Items), func(i int) (puzzles.Game, dialog.Row) {
		item := batch.Items[i]
		name := cmp.Or(item.Game.Puzzle.Title, fmt.Sprintf("Puzzle %d", i+1))
		return item.Game, dialog.Row{Name: name, Tag: fmt.Sprintf("line %d", item.Line)}
	}, open)
	m.show(m.fileList)
}

func (m *model) showFileList() {
	if m.fileList == nil {
		m.say(neutral, "No file of several puzzles is open.", "`ctrl+o` opens one.")
		return
	}
	m.show(m.fileList)
}

func (m *model) showCollection() {
	entries := collection.All()
	m.show(newPuzzleList("Built-in puzzles", len(entries), func(i int) (puzzles.Game, dialog.Row) {
		return puzzles.NewGame(entries[i].Puzzle), dialog.Row{Name: entries[i].Name, Tag: entries[i].Level}
	}, func(i int) {
		m.openOrResume(format.Item{Game: puzzles.NewGame(entries[i].Puzzle)}, files.Origin{}, nil)
	}))
}

func (m *model) showRecent() {
	boards, current := m.store, m.board.Slot
	m.start(errand, "Reading the recent boards", func(context.Context, func(update)) update {
		_ = boards.Flush() // the autosave reports its own failures
		recent, now := boards.Recent(current), time.Now()
		return func() {
			if len(recent) == 0 {
				m.say(neutral, "This is your only board so far.", "`b` browses the built-in puzzles.")
				return
			}
			m.show(newPuzzleList("Recent boards", len(recent), func(i int) (puzzles.Game, dialog.Row) {
				return recent[i].Game, dialog.Row{Name: titleOf(recent[i].Game.Puzzle), Tag: ago(now.Sub(recent[i].Saved))}
			}, func(i int) {
				m.fetch(func() (store.Board, error) { return boards.Load(recent[i].ID) }, func(b store.Board) {
					m.earlier, m.redos = nil, nil
					m.switchTo(b)
				})
			}))
		}
	})
}

func (m *model) showPicker() {
	var picker *dialog.Picker
	picker = dialog.NewPicker(func(browse dialog.Browse) {
		m.start(errand, "Reading the folder", func(context.Context, func(update)) update {
			folder := browse()
			return func() {
				if picker.Show(folder) {
					m.close(picker)
				}
			}
		})
	}, func(text string) {
		m.load(text, func(problem string) {
			picker.Refuse(problem)
			m.show(picker)
		})
	})
	picker.Start()
	m.show(picker)
}
