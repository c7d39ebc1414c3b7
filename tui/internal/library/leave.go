package library

import (
	"context"
	"slices"

	tea "charm.land/bubbletea/v2"

	"oddoku/puzzles/format"
	"oddoku/tui/internal/jobs"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/store"
)

// Leave quits once the boards are saved. If some edits cannot be, it shows their
// board and asks what to do.
func (l *Library) Leave() {
	boards := l.store
	boards.Put(l.screen.Board().Board)
	l.screen.Start(jobs.DiskWork, "Saving", func(context.Context, func(jobs.Update)) jobs.Update {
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
			l.warnOfLoss("The autosave failed: " + err.Error() +
				". If you quit now, your edits to this board are not kept.")
		}
	})
}

// AtRisk takes boards that the autosave could not write, and returns those that
// the user has not saved to a file either.
func (l *Library) AtRisk(unsaved []store.Board) []store.Board {
	return slices.DeleteFunc(unsaved, l.exporter.isInFile)
}

// HasWarned reports whether the user has been told that leaving now would lose edits.
func (l *Library) HasWarned() bool { return l.warnedOfLoss }

func (l *Library) quit() { l.screen.Send(part.Do{Cmd: tea.Quit}) }

func (l *Library) warnOfLoss(lead string) {
	l.warnedOfLoss = true
	l.screen.Show(newQuestion("This board is not saved", lead, []answer{
		{
			name:  "Save to a file, and quit",
			about: "Name a file on another disk.",
			run:   l.saveAndLeave,
		},
		{
			name:  "Copy the board",
			about: "It goes to the clipboard as text, with your progress.",
			run:   l.copyBeforeLeaving,
		},
		{
			name:  "Try again, and quit",
			about: "Make some room on the disk first.",
			run:   l.Leave,
		},
		{
			name:  "Quit anyway",
			about: "The board is printed in the terminal, as text that oddoku can open.",
			run:   l.quit,
		},
	}))
}

// saveAndLeave goes through Leave again once the file is written, since other boards may be at risk too.
func (l *Library) saveAndLeave() {
	o := odkOutput()
	o.about = "Type the path of a file on a disk that has room."
	o.afterWriting = l.Leave
	l.exporter.askPath(o)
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
