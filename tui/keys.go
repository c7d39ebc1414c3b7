package tui

import (
	"cmp"
	"slices"

	"charm.land/bubbles/v2/key"

	"oddoku/solver"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/jobs"
	"oddoku/tui/internal/part"
)

// gatherCommands lists the commands of the parts and the screen's own, by topic.
func (s *screen) gatherCommands() (all []part.Command) {
	for _, p := range s.parts {
		all = append(all, p.Commands()...)
	}
	leaf := func(key string) { s.Send(part.Leaf{By: map[string]int{"[": -1, "]": 1}[key]}) }
	hinting := func() bool { return s.jobs.Running(jobs.Hinting) }
	toggleTimer := func() { s.board.HideTimer, s.unsaved = !s.board.HideTimer, true }
	pause := func() { s.host.Show(&dialog.Pause{Text: "The timer is stopped."}) }
	readyToPlay := func() bool { return s.board.SetUp && s.verdict.Report().Status == solver.Unique }
	all = append(all,
		part.TheBoard.Key(part.AnyMode, "tab", "switch between set-up, which edits the clues, and play", s.switchMode).
			Briefly("mode").Named("switch between set-up and play").FoundBy("edit clues givens").When(readyToPlay),
		part.TheBoard.Key(part.AnyMode, "u", "undo", s.undo, "ctrl+z").Briefly("undo").Named("undo").FoundBy("back oops"),
		part.TheBoard.Key(part.AnyMode, "ctrl+r", "redo", s.redo, "U", "ctrl+shift+z").Named("redo"),
		part.TheBoard.Key(part.AnyMode, "esc", "cancel what runs, or dismiss what is open", s.escape).Briefly("done"),
		part.TheBoard.Key(part.AnyMode, "?", "show the keys", func() { s.Send(part.ShowHelp{}) }, "f1").
			Briefly("help").Named("help").FoundBy("keys shortcuts manual how"),
		part.TheBoard.Key(part.AnyMode, "q", "quit; the board is saved as you go", s.quit, "ctrl+c").
			Briefly("quit").Named("quit").FoundBy("exit close leave"),
		part.Questions.Keys(part.NoTool, "[ ]", "the previous or next repair, or link or step of a hint", leaf, "[", "]").Unless(hinting),
		part.InPlay.Key(part.Play, "Z", "hide the board and stop the timer", pause).Named("pause").FoundBy("break"),
		part.InPlay.Key(part.AnyMode, "t", "hide or show the timer", toggleTimer).Named("timer on or off").FoundBy("clock time"),
		part.TheWindow.Key(part.AnyMode, "+", "larger cells", func() { s.zoom++ }, "=").Named("zoom in").FoundBy("bigger"),
		part.TheWindow.Key(part.AnyMode, "-", "smaller cells", s.zoomOut).Named("zoom out"),
		part.TheWindow.Keys(part.AnyMode, "pgup pgdown", "scroll a long hint or message", s.scrollStory, "pgup", "pgdown"),
	)
	slices.SortStableFunc(all, func(a, b part.Command) int { return cmp.Compare(a.Topic, b.Topic) })
	return all
}

func (s *screen) switchMode() {
	s.editor.FinishNumber()
	s.Send(part.SwitchMode{})
}

// escape backs out of one thing, the most pressing first.
func (s *screen) escape() {
	switch {
	case s.jobs.Cancel(jobs.Solving, jobs.Hinting, jobs.Generating):
		s.host.Say(part.Neutral, "Cancelled.", "")
	case slices.ContainsFunc(s.parts, part.Part.Dismiss):
	case s.editor.Pencil():
		s.editor.TogglePencil()
	default:
		s.library.DismissWarnings()
		s.verdict.DismissWarnings()
	}
}

// helpLine lists the keys that fit, the most useful first. The two that lead to all others always do.
func (s *screen) helpLine(width int) canvas.Line {
	useful := s.editor.UsefulKeys()
	if s.editor.Colouring() {
		useful = slices.Insert(slices.DeleteFunc(useful, func(name string) bool { return name == "1" }), 0, "1")
	}
	pinned := []string{":", "?"}
	if width < narrowHelpLine {
		pinned = pinned[1:]
	}
	return dialog.HelpLine(s.theme, width, s.briefly(useful), s.briefly(pinned)...)
}

// briefly returns the bindings of some keys, each with its one word.
func (s *screen) briefly(names []string) (bindings []key.Binding) {
	for _, name := range names {
		c, ok := part.Find(s.commands, s.mode(), name)
		switch {
		case !ok:
		case name == "esc" && s.editor.Unfinished():
			bindings = append(bindings, dialog.Bind(name, "drop")) // "done" would promise to keep it
		case name == "1" && s.editor.Colouring():
			bindings = append(bindings, dialog.Bind("1-6", "colour"))
		case name == "." && s.mode() == part.SetUp:
			bindings = append(bindings, dialog.Bind(name, c.Brief))
		default:
			bindings = append(bindings, dialog.Bind(c.Help().Key, c.Brief))
		}
	}
	return bindings
}
