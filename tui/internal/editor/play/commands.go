package play

import (
	"oddoku/puzzles"
	"oddoku/tui/internal/editor/nav"
	"oddoku/tui/internal/history"
	"oddoku/tui/internal/moves"
	"oddoku/tui/internal/part"
)

// Commands lists the keys that only play has, in the order of the help.
func (p *Player) Commands() []part.Command {
	const topic, mode = part.InPlay, part.Play
	board := wholeBoard{screen: p.screen}
	erase := func(string) { p.erase() }
	extend := func(key string) {
		p.Selection.extend(nav.AddWrapping(p.screen.Cursor(), nav.StepOf(key), p.screen.Size()))
	}
	toggle := func(input InputMode) func() { return func() { p.Toggle(input) } }
	hasGuesses := func() bool { return p.guesses() > 0 && !p.screen.Board().Finished }
	return []part.Command{
		topic.Keys(mode, "0 delete", "clear the cell; so do `.`, `space` and `backspace`",
			erase, "0", ".", ",", "space", "delete", "backspace"),
		topic.Keys(mode, "shift+arrows", "select several cells; so does a drag, or a click with `ctrl`",
			extend, nav.ShiftArrowKeys()...),
		topic.Key(mode, "p", "pick up or put down the pencil: digits become small marks in the centre",
			toggle(CentreMarks)).
			Briefly("pencil").
			Named("pencil marks on or off").
			FoundBy("candidates notes").
			Ranked(part.Everyday),
		topic.Key(mode, "P", "corner notes on or off: digits become notes, which hints never read",
			toggle(CornerNotes)).
			Named("corner notes on or off").
			FoundBy("snyder"),
		topic.Key(mode, "f", "pencil the candidates into each cell that has no marks", board.fillPencil).
			Named("fill in all pencil marks").
			FoundBy("auto candidates notes").
			Ranked(part.Everyday),
		topic.Key(mode, "F", "rub out all pencil marks", board.eraseAllPencil).
			Named("rub out all pencil marks").
			FoundBy("clear erase remove candidates"),
		topic.Key(part.NoTool, "C", "clear all your entries and reset the timer; the clues stay", board.restart).
			Named("restart this puzzle").
			FoundBy("reset clear start again over afresh retry").
			Ranked(part.Everyday),
		topic.Key(mode, "a", "turn your even and odd guesses into clues", p.adoptGuesses).
			Named("make your guesses clues").
			FoundBy("parity marks").
			When(hasGuesses),
		topic.Keyless(mode, "colour cells", toggle(Colours)).FoundBy("paint shade"),
		topic.Keyless(mode, "highlight a digit", func() { p.picking = true }).FoundBy("find number light"),
		topic.Keyless(mode, "rub out all corner notes", board.eraseAllNotes).FoundBy("clear erase remove"),
		topic.Keyless(mode, "rub out all colours", board.eraseAllColours).FoundBy("clear erase remove"),
	}
}

// wholeBoard makes the moves that do not depend on the selection or the input mode.
type wholeBoard struct{ screen part.Host }

func (b wholeBoard) fillPencil() {
	changed := b.screen.Edit("the filling in of pencil marks", moves.FillPencil)
	if !changed {
		b.screen.Say(part.Neutral, "Every empty cell has its marks already.",
			"`F` then `f` fills them in afresh.")
	}
}

func (b wholeBoard) eraseAllPencil() {
	b.screen.Edit("the rubbing out of pencil marks", moves.Centre.EraseAll)
}
func (b wholeBoard) eraseAllNotes() {
	b.rubOut("the rubbing out of corner notes", moves.Corner.EraseAll)
}

func (b wholeBoard) eraseAllColours() {
	b.rubOut("the rubbing out of colours", func(s *history.State) { clear(s.Colours.Values()) })
}

func (b wholeBoard) rubOut(label string, change func(*history.State)) {
	changed := b.screen.Edit(label, change)
	if !changed {
		b.screen.Say(part.Neutral, "There are none to rub out.", "")
	}
}

func (b wholeBoard) restart() {
	changed := b.screen.Edit("the fresh start", func(s *history.State) {
		*s = history.NewState(puzzles.NewGame(s.Puzzle))
	})
	if changed {
		b.screen.Send(part.ResetTimer{})
		b.screen.Say(part.Neutral, "Your entries are cleared.", "`u` brings them back.")
	}
}
