package library

import (
	"context"
	"slices"

	tea "charm.land/bubbletea/v2"

	"oddoku/puzzles/format"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/jobs"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/store"
)

// Leave quits once the boards are saved. If some edits cannot be, it shows their
// board and asks what to do.
func (l *Library) Leave() {
	boards := l.store
	boards.Put(l.screen.Board().Board)
	l.screen.Start(jobs.Errand, "Saving", func(context.Context, func(jobs.Update)) jobs.Update {
		err := boards.Flush()
		unsaved := boards.Unsaved()
		return func() {
			atRisk := l.AtRisk(unsaved)
			if err == nil || len(atRisk) == 0 {
				l.quit()
				return
			}
			if last := atRisk[len(atRisk)-1]; last.Slot != l.screen.Board().Slot {
				l.switchTo(last)
			}
			l.warnOfLoss("The autosave failed: " + err.Error() + ". If you quit now, your edits to this board are not kept.")
		}
	})
}

// AtRisk returns those of some boards that the user has not saved to a file either.
func (l *Library) AtRisk(unsaved []store.Board) []store.Board {
	return slices.DeleteFunc(unsaved, func(b store.Board) bool {
		written, found := l.inFiles[b.Slot]
		return found && written.Same(b.History)
	})
}

// HasWarned reports whether the user has been told that leaving now would lose edits.
func (l *Library) HasWarned() bool { return l.warned }

func (l *Library) quit() { l.screen.Send(part.Do{Cmd: tea.Quit}) }

func (l *Library) warnOfLoss(lead string) {
	l.warned = true
	choices := []struct {
		*dialog.Option
		run func()
	}{
		{dialog.Choice("Save to a file, and quit", "Name a file on another disk."), l.saveAndLeave},
		{dialog.Choice("Copy the board", "It goes to the clipboard as text, with your progress."), l.copyBeforeLeaving},
		{dialog.Choice("Try again, and quit", "Make some room on the disk first."), l.Leave},
		{dialog.Choice("Quit anyway", "The board is printed in the terminal, as text that oddoku can open."), l.quit},
	}
	form := &dialog.Form{Title: "This board is not saved", Lead: lead, Submit: func(row int) { choices[row].run() }}
	for _, choice := range choices {
		form.Options = append(form.Options, choice.Option)
	}
	l.screen.Show(form)
}

func (l *Library) saveAndLeave() {
	o := odkOutput()
	o.about = "Type the path of a file on a disk that has room."
	o.then = l.Leave
	l.askPath(o)
}

func (l *Library) copyBeforeLeaving() {
	text, err := format.Text(l.screen.Game(), format.ODK)
	if err != nil {
		l.warnOfLoss("The board cannot be copied: " + err.Error() + ".")
		return
	}
	l.screen.Send(part.Do{Cmd: tea.SetClipboard(text)})
	l.warnOfLoss("Copied. Some terminals block that, so paste it somewhere before you quit.")
}
