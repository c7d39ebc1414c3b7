package tui

import (
	"cmp"
	"slices"

	"oddoku/solver"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/jobs"
	"oddoku/tui/internal/part"
)

// gatherCommands lists the commands of the parts and the screen's own, by topic.
func gatherCommands(h *hub) []part.Command {
	var all []part.Command
	for _, p := range h.parts {
		all = append(all, p.Commands()...)
	}
	all = append(all, ownCommands{h}.list()...)
	slices.SortStableFunc(all, func(a, b part.Command) int { return cmp.Compare(a.Topic, b.Topic) })
	return all
}

// ownCommands are the commands that belong to no one part.
type ownCommands struct{ *hub }

func (c ownCommands) list() []part.Command {
	const anyMode = part.AnyMode
	hinting := func() bool { return c.jobs.Running(jobs.Hinting) }
	readyToPlay := func() bool { return c.board.SetUp && c.verdict.Report().Status == solver.Unique }
	showHelp := func() { c.Send(part.ShowHelp{}) }
	pause := func() { c.host.Show(&dialog.Pause{Text: "The timer is stopped."}) }
	zoomIn := func() { c.window.Zoom++ }
	return []part.Command{
		part.TheBoard.Key(anyMode, "tab", "switch between set-up, which edits the clues, and play", c.switchMode).
			Briefly("mode").Named("switch between set-up and play").FoundBy("edit clues givens").When(readyToPlay),
		part.TheBoard.Key(anyMode, "u", "undo", c.undo, "ctrl+z").
			Briefly("undo").Named("undo").FoundBy("back oops"),
		part.TheBoard.Key(anyMode, "ctrl+r", "redo", c.redo, "U", "ctrl+shift+z").
			Named("redo"),
		part.TheBoard.Key(anyMode, "esc", "cancel what runs, or dismiss what is open", c.escape).
			Briefly("done"),
		part.TheBoard.Key(anyMode, "?", "show the keys", showHelp, "f1").
			Briefly("help").Named("help").FoundBy("keys shortcuts manual how"),
		part.TheBoard.Key(anyMode, "q", "quit; the board is saved as you go", c.quit, "ctrl+c").
			Briefly("quit").Named("quit").FoundBy("exit close leave"),

		part.Questions.Keys(part.NoTool, "[ ]", "the previous or next repair, or link or step of a hint",
			c.browse, "[", "]").Unless(hinting),

		part.InPlay.Key(part.Play, "Z", "hide the board and stop the timer", pause).
			Named("pause").FoundBy("break"),
		part.InPlay.Key(anyMode, "t", "hide or show the timer", c.toggleTimer).
			Named("timer on or off").FoundBy("clock time"),

		part.TheWindow.Key(anyMode, "+", "larger cells", zoomIn, "=").
			Named("zoom in").FoundBy("bigger"),
		part.TheWindow.Key(anyMode, "-", "smaller cells", c.zoomOut).
			Named("zoom out"),
		part.TheWindow.Keys(anyMode, "pgup pgdown", "scroll a long hint or message", c.scroll, "pgup", "pgdown"),
	}
}

// undo takes back the last move or, if there is none, returns to the board before.
func (c ownCommands) undo() {
	before := c.host.Puzzle()
	undone := c.board.History.Undo()
	if undone == nil {
		c.library.Back()
		return
	}
	c.board.Cursor = undone.Cursor
	c.Send(part.Changed{Before: before, Cause: part.Undone})
	c.host.Say(part.Neutral, "Undid "+undone.Label+".", "`ctrl+r` redoes it.")
}

// redo is the reverse of undo, so it returns to a newer board before it redoes any move.
func (c ownCommands) redo() {
	wentForward := c.library.Forward()
	if wentForward {
		return
	}
	before := c.host.Puzzle()
	redone := c.board.History.Redo()
	if redone == nil {
		c.host.Say(part.Neutral, "There is nothing to redo.", "")
		return
	}
	c.board.Cursor = redone.Cursor
	c.Send(part.Changed{Before: before, Cause: part.Redone})
	c.host.Say(part.Neutral, "Redid "+redone.Label+".", "")
}

// escape backs out of one thing, the most pressing first.
func (c ownCommands) escape() {
	cancelled := c.jobs.Cancel(jobs.Solving, jobs.Hinting, jobs.Generating)
	if cancelled {
		c.host.Say(part.Neutral, "Cancelled.", "")
		return
	}
	for _, p := range c.parts {
		dismissed := p.Dismiss()
		if dismissed {
			return
		}
	}
	if c.editor.Pencil() {
		c.editor.TogglePencil()
		return
	}
	c.library.DismissWarnings()
	c.verdict.DismissWarnings()
}

// browse goes to the previous or the next of what the story lists.
func (c ownCommands) browse(key string) {
	if key == "[" {
		c.Send(part.Browse{By: -1})
	} else {
		c.Send(part.Browse{By: 1})
	}
}

func (c ownCommands) scroll(key string) {
	if key == "pgup" {
		c.window.TurnPage(-1)
	} else {
		c.window.TurnPage(1)
	}
}

func (c ownCommands) toggleTimer() {
	c.board.HideTimer = !c.board.HideTimer
	c.unsaved = true
}

// zoomOut says what it did in set-up, where many people type a dash for a blank.
func (c ownCommands) zoomOut() {
	c.window.Zoom--
	if c.mode()&(part.SetUp|part.Regions) != 0 {
		c.host.Say(part.Neutral, "That key makes the cells smaller.",
			"`+` makes them larger; `.` steps over a cell.")
	}
}
