package play

import (
	"fmt"

	"oddoku/puzzles"
	"oddoku/tui/internal/history"
	"oddoku/tui/internal/moves"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/prose"
)

// Guess marks the selected cells even or odd, or takes that mark off. In play such a mark is the player's own
// guess, and no clue. Many who press the key mean a clue, so the answer says which it is, and how to change
// that.
func (p *Player) Guess(parity puzzles.Parity) {
	cells := p.cellsWithoutClues()
	if len(cells) == 0 {
		RefuseClueChange(p.screen)
		return
	}
	p.edit(cells, func(s *history.State) { moves.ToggleAll(s.EntryMarks, parity, cells...) })
	if p.screen.Game().EntryMarks.At(cells[0]) == parity {
		text := fmt.Sprintf("Marked %s %s as your guess, not a clue.", name(cells), parity)
		p.screen.Say(part.Warning, text, guessAdvice(p.guesses()))
	} else {
		p.screen.Say(part.Neutral, fmt.Sprintf("Took your %s guess off %s.", parity, name(cells)), "`u` undoes.")
	}
}

// guesses counts the guesses on the board.
func (p *Player) guesses() int { return p.screen.Game().EntryMarks.Filled() }

func guessAdvice(guesses int) string {
	if guesses == 1 {
		return "Press `a` to make it a clue."
	}
	return fmt.Sprintf("Press `a` to make all %d clues.", guesses)
}

// adoptGuesses turns every guess into a parity mark of the puzzle.
func (p *Player) adoptGuesses() {
	count := p.guesses()
	if count == 0 {
		RefuseClueChange(p.screen)
		return
	}
	p.screen.Edit("the change of guesses into clues", moves.AdoptGuesses)
	text := "Added " + prose.Count(count, "clue") + "."
	p.screen.Say(part.Good, text, "After `tab`, in set-up, `e` and `o` make clues.")
}
