package editor

import (
	"fmt"

	"oddoku/puzzles"
	"oddoku/tui/internal/history"
	"oddoku/tui/internal/moves"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/prose"
)

// In play, e and o write a guess, which is the player's own and no clue. Many who
// press them mean a clue, so the screen says which it is, and one key changes that.

func (p *player) guess(parity puzzles.Parity) {
	cells := unless(p.screen.Puzzle().Marks, p.open())
	p.edit(cells, func(s *history.State) { moves.ToggleAll(s.EntryMarks, parity, cells...) })
	switch {
	case len(cells) == 0:
	case p.screen.Game().EntryMarks.At(cells[0]) == parity:
		p.screen.Say(part.Warning, fmt.Sprintf("Marked %s %s as your guess, not a clue.", named(cells), parity), p.guessAdvice())
	default:
		p.screen.Say(part.Neutral, fmt.Sprintf("Took your %s guess off %s.", parity, named(cells)), "`u` undoes.")
	}
}

func (p *player) guesses() int { return p.screen.Game().EntryMarks.Filled() }

func (p *player) guessAdvice() string {
	if p.guesses() == 1 {
		return "Press `a` to make it a clue."
	}
	return fmt.Sprintf("Press `a` to make all %d clues.", p.guesses())
}

// adoptGuesses turns every guess into a parity mark of the puzzle.
func (p *player) adoptGuesses() {
	count := p.guesses()
	if count == 0 {
		refuseClueChange(p.screen)
		return
	}
	p.screen.Edit("the change of guesses into clues", moves.AdoptGuesses)
	p.screen.Say(part.Good, "Added "+prose.Count(count, "clue")+".", "After `tab`, in set-up, `e` and `o` make clues.")
}
