package tui

import (
	"cmp"
	"slices"

	"charm.land/bubbles/v2/key"

	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/jobs"
	"oddoku/tui/internal/part"
)

// gatherCommands lists the commands of the parts and the screen's own, by topic.
func (s *screen) gatherCommands() (all []part.Command) {
	for _, p := range s.parts {
		all = append(all, p.Commands()...)
	}
	for i, c := range all {
		if c.Guarded {
			all[i].Run = func(key string) {
				if key != "" || !s.intercepted(c.Help().Key) {
					c.Run(key)
				}
			}
		}
	}
	leaf := func(key string) { s.Send(part.Leaf{By: map[string]int{"[": -1, "]": 1}[key]}) }
	hinting := func() bool { return s.jobs.Running(jobs.Hinting) }
	toggleTimer := func() { s.board.HideTimer, s.unsaved = !s.board.HideTimer, true }
	pause := func() { s.link.Show(&dialog.Pause{Text: "The timer is stopped."}) }
	all = append(all,
		part.TheBoard.Key(part.AnyMode, "tab", "switch between set-up and play", s.switchMode).Briefly("mode"),
		part.TheBoard.Key(part.AnyMode, "u", "undo", s.undo, "ctrl+z").Briefly("undo"),
		part.TheBoard.Key(part.AnyMode, "ctrl+r", "redo", s.redo, "U", "ctrl+shift+z"),
		part.TheBoard.Key(part.AnyMode, "esc", "cancel what runs, or dismiss what is open", s.escape).Briefly("done"),
		part.TheBoard.Key(part.AnyMode, "?", "help: every key", func() { s.Send(part.ShowHelp{}) }, "f1").Briefly("help"),
		part.TheBoard.Key(part.AnyMode, "q", "quit; the board is saved as you go", s.quit, "ctrl+c").Briefly("quit"),
		part.Questions.Keys(part.NoTool, "[ ]", "the previous or next repair, or link or step of a hint", leaf, "[", "]").Unless(hinting),
		part.InPlay.Key(part.Play, "Z", "pause: hide the board and stop the timer", pause),
		part.InPlay.Key(part.AnyMode, "t", "hide or show the timer", toggleTimer),
		part.TheWindow.Key(part.AnyMode, "+", "larger cells", func() { s.zoom++ }, "="),
		part.TheWindow.Key(part.AnyMode, "-", "smaller cells", s.zoomOut),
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
		s.link.Say(part.Neutral, "Cancelled.", "")
	case slices.ContainsFunc(s.parts, part.Part.Dismiss):
	case s.editor.Pencil():
		s.editor.TogglePencil()
	default:
		s.library.DismissWarnings()
	}
}

// helpKeys returns the bindings for the help line, most useful first.
func (s *screen) helpKeys() (bindings []key.Binding) {
	for _, name := range append(s.editor.UsefulKeys(), "?") {
		if c, ok := part.Find(s.commands, s.mode(), name); ok {
			if name == "esc" && s.editor.Unfinished() {
				c.Brief = "drop" // "done" would promise to keep it
			}
			if name == "1" && s.editor.Colouring() {
				c.SetHelp("1-6", "")
				c.Brief = "colour"
			}
			bindings = append(bindings, dialog.Bind(c.Help().Key, c.Brief, name))
		}
	}
	return bindings
}
