package editor

import (
	"fmt"
	"slices"
	"strings"

	"oddoku/puzzles"
	"oddoku/tui/internal/history"
	"oddoku/tui/internal/moves"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/prose"
)

// nib is what a digit writes in play.
type nib uint8

const (
	entries nib = iota
	centreMarks
	cornerNotes
	colouring
)

// player writes digits, marks and colours in the selected cells, each key as one move.
type player struct {
	screen    part.Host
	selection selection
	nib       nib
	picking   bool          // the next digit is lit, and not written
	lit       puzzles.Digit // in place of the cursor's
}

func (p *player) commands() []part.Command {
	rubOut := func(help, label string, change func(*history.State)) part.Command {
		return part.InPlay.Keyless(part.Play, help, func() {
			if !p.screen.Edit(label, change) {
				p.screen.Say(part.Neutral, "There are none to rub out.", "")
			}
		}).FoundBy("clear erase remove")
	}
	return []part.Command{
		part.InPlay.Key(part.Play, "a", "turn your even and odd guesses into clues", p.adoptGuesses).
			Named("make your guesses clues").FoundBy("parity marks").
			When(func() bool { return p.guesses() > 0 && !p.screen.Board().Finished }),
		part.InPlay.Keyless(part.Play, "colour cells", func() { p.take(colouring) }).FoundBy("paint shade"),
		part.InPlay.Keyless(part.Play, "highlight a digit", func() { p.picking = true }).FoundBy("find number light"),
		rubOut("rub out all corner notes", "the rubbing out of corner notes", moves.Corner.EraseAll),
		rubOut("rub out all colours", "the rubbing out of colours", func(s *history.State) { clear(s.Colours.Values()) }),
	}
}

// take picks up a nib, or puts it down if it is in hand.
func (p *player) take(n nib) {
	p.picking = false
	if p.nib == n {
		n = entries
	}
	p.nib = n
}

func (p *player) update(msg part.Msg) {
	p.selection.update(msg)
	change, changed := msg.(part.Changed)
	if _, switched := msg.(part.SwitchMode); switched || changed && change.Cause == part.Opened {
		p.nib, p.picking, p.lit = entries, false, 0
	}
}

func (p *player) dismiss() bool {
	switch {
	case p.picking:
		p.picking = false
	case p.screen.Board().Hinting:
		return false
	case p.selection.several():
		p.selection.picked = nil
	case p.lit != 0 && p.nib == entries:
		p.lit = 0
	default:
		return false
	}
	return true
}

// unless returns the selected cells, but for those that have something in a grid.
func unless[T ~uint8](g puzzles.Grid[T], cells []puzzles.Cell) []puzzles.Cell {
	return slices.DeleteFunc(cells, func(c puzzles.Cell) bool { return g.At(c) != 0 })
}

func (p *player) open() []puzzles.Cell { return unless(p.screen.Puzzle().Givens, p.selection.cells()) }

// edit changes some cells, which are none if all that are selected hold clues.
func (p *player) edit(cells []puzzles.Cell, change func(*history.State)) {
	if len(cells) == 0 {
		refuseClueChange(p.screen)
	} else {
		p.screen.Edit(entryIn(cells), change)
	}
}

// entryIn labels an edit in the history.
func entryIn(cells []puzzles.Cell) string { return "the entry in " + named(cells) }

func named(cells []puzzles.Cell) string {
	if len(cells) == 1 {
		return cells[0].String()
	}
	return prose.Count(len(cells), "cell")
}

func (p *player) marks() moves.Marks {
	if p.nib == cornerNotes {
		return moves.Corner
	}
	return moves.Centre
}

func (p *player) write(d puzzles.Digit) {
	switch open, empty := p.open(), unless(p.screen.Game().Entries, p.open()); {
	case p.picking:
		p.picking, p.lit = false, d
	case p.nib == entries:
		p.edit(open, func(s *history.State) { moves.EnterAll(s, d, open...) })
	case len(empty) == 0 && len(open) > 0:
		p.screen.Say(part.Warning, "This cell has a digit.", "`space` clears it for pencil marks.")
	default:
		p.edit(empty, func(s *history.State) { p.marks().Toggle(s, d, empty...) })
	}
}

// paint passes over a figure that is no colour, which leaves the list of them showing.
func (p *player) paint(colour puzzles.Colour) {
	if cells := p.selection.cells(); colour <= puzzles.MaxColour {
		p.screen.Edit("the colouring of "+named(cells), func(s *history.State) { moves.Paint(s, colour, cells...) })
	}
}

// erase takes first what the nib in hand writes.
func (p *player) erase() {
	if p.picking {
		p.picking, p.lit = false, 0
		return
	}
	cells := p.selection.cells()
	changed := p.screen.Edit(entryIn(cells), func(s *history.State) {
		switch {
		case p.nib == colouring:
			moves.Unpaint(s, cells...)
		case p.nib == entries || !p.marks().Erase(s, cells...):
			moves.Erase(s, cells...)
		}
	})
	if !changed && p.nib != colouring && len(unless(p.screen.Puzzle().Marks, p.open())) == 0 {
		refuseClueChange(p.screen)
	}
}

// reminder says what the next digit will do, and in words the notes and colour under the cursor.
func (p *player) reminder() part.Notice {
	b := p.screen.Board()
	if b.Mode != part.Play || b.Hinting || b.Covered {
		return part.Notice{}
	}
	if b.Finished {
		return part.Notice{Tone: part.Good, Text: "The puzzle is solved.", Advice: prose.NextPuzzle}
	}
	var facts []string
	tell := func(known bool, fact string) {
		if known {
			facts = append(facts, fact)
		}
	}
	square := b.History.Now().Square(b.Cursor)
	tell(p.selection.several(), fmt.Sprintf("%d selected", len(p.selection.picked)))
	tell(square.Colour != 0 && p.nib != colouring, b.Cursor.String()+" is "+square.Colour.String())
	tell(square.Corners != 0 && p.nib != colouring, "noted "+prose.Digits(square.Corners))
	onGuess := square.EntryMark != puzzles.Unmarked && square.Entry == 0
	tell(onGuess && p.nib != colouring, "You guess "+square.EntryMark.String())
	tell(p.lit != 0 && p.nib != colouring, p.lit.String()+" is lit")
	advice := ""
	switch {
	case p.picking:
		return part.Notice{Text: "Type the digit to light.", Advice: "`esc` cancels."}
	case p.nib == cornerNotes:
		facts = slices.Insert(facts, 0, "Corner notes")
		advice = "`P` ends them."
	case p.nib == colouring:
		facts = slices.Insert(facts, 0, "Colours")
		for colour := range puzzles.MaxColour {
			advice += fmt.Sprintf("`%d` %s ", uint8(colour+1), colour+1)
		}
		advice += "`esc`"
	case p.selection.several() || p.lit != 0 && p.nib == entries:
		advice = "`esc` lets go."
	case onGuess:
		advice = p.guessAdvice()
	}
	if len(facts) == 0 {
		return part.Notice{}
	}
	return part.Notice{Text: strings.Join(facts, " · ") + ".", Advice: advice}
}
