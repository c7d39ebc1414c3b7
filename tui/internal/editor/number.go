package editor

import (
	"fmt"
	"strconv"

	"oddoku/puzzles"
	"oddoku/tui/internal/history"
	"oddoku/tui/internal/part"
)

// startNumber takes a figure. One that can start a larger number waits for the rest.
func (e *Editor) startNumber(key string) {
	figure, _ := strconv.Atoi(key) // only figures are bound to this
	if e.player.nib == colouring && !e.player.picking {
		e.player.paint(puzzles.Colour(figure))
	} else if e.typed = figure; figure*10 > e.screen.Size() {
		e.FinishNumber()
	}
}

// Intercept offers a key to the number being typed, and reports whether
// that used it up. Any key but a figure ends the number.
func (e *Editor) Intercept(key string) bool {
	if e.typed == 0 {
		return e.tool != nil && e.tool.intercept(key)
	}
	figure, err := strconv.Atoi(key)
	switch {
	case key == "esc" || key == "backspace":
		e.typed = 0
		return true
	case err == nil && e.typed*10+figure <= e.screen.Size():
		e.typed = e.typed*10 + figure
		e.FinishNumber()
		return true
	case err == nil && e.screen.Board().Mode == part.Play:
		e.screen.Say(part.Warning, fmt.Sprintf("%d%d is too large.", e.typed, figure), fmt.Sprintf("Type a number from 1 to %d.", e.screen.Size()))
		e.typed = 0
		return true
	default:
		e.FinishNumber()
		return key == "enter"
	}
}

// FinishNumber ends a number that is waiting for its second figure.
func (e *Editor) FinishNumber() {
	if e.typed == 0 {
		return
	}
	d := puzzles.Digit(e.typed)
	e.typed = 0
	switch {
	case int(d) > e.screen.Size():
		e.screen.Say(part.Warning, fmt.Sprintf("%d is too large.", d), fmt.Sprintf("Type a number from 1 to %d.", e.screen.Size()))
	case e.tool == e.regions:
		e.regions.paintWith(puzzles.Region(d))
	case e.screen.Board().SetUp:
		e.editClue(func(s *history.State, c puzzles.Cell) { s.Puzzle.Givens.Set(c, d) })
	default:
		e.player.write(d)
	}
}
