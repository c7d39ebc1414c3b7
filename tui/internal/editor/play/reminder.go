package play

import (
	"fmt"
	"strings"

	"oddoku/puzzles"
	"oddoku/tui/internal/history"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/prose"
)

// Reminder is what to say of play when a key has no answer of its own. It tells what the next digit will do,
// and puts in words what the cell under the cursor shows only by colour or in small print.
func (p *Player) Reminder() part.Notice {
	b := p.screen.Board()
	switch {
	case b.Mode != part.Play || b.Hinting || b.Covered:
		return part.Notice{}
	case b.Finished:
		return part.Notice{Tone: part.Good, Text: "The puzzle is solved.", Advice: prose.NextPuzzle}
	case p.picking:
		return part.Notice{Text: "Type the digit to light.", Advice: "`esc` cancels."}
	}
	square := b.History.Now().Square(b.Cursor)
	facts := p.facts(b.Cursor, square)
	if len(facts) == 0 {
		return part.Notice{}
	}
	return part.Notice{Text: strings.Join(facts, " · ") + ".", Advice: p.advice(square)}
}

// facts lists what the reminder says: the input mode, the selection, the cursor's cell, and the lit digit.
func (p *Player) facts(cursor puzzles.Cell, square history.Square) []string {
	var facts []string
	switch p.mode {
	case CornerNotes:
		facts = append(facts, "Corner notes")
	case Colours:
		facts = append(facts, "Colours")
	}
	if p.Selection.hasSeveral() {
		facts = append(facts, fmt.Sprintf("%d selected", len(p.Selection.picked)))
	}
	if p.mode == Colours { // The list of colours takes the rest of the line.
		return facts
	}
	if square.Colour != 0 {
		facts = append(facts, cursor.String()+" is "+square.Colour.String())
	}
	if square.Corners != 0 {
		facts = append(facts, "noted "+prose.Digits(square.Corners))
	}
	if hasOpenGuess(square) {
		facts = append(facts, "You guess "+square.EntryMark.String())
	}
	if p.lit != 0 {
		facts = append(facts, p.lit.String()+" is lit")
	}
	return facts
}

func (p *Player) advice(square history.Square) string {
	switch {
	case p.mode == CornerNotes:
		return "`P` ends them."
	case p.mode == Colours:
		return colourKeys() + "`esc`"
	case p.Selection.hasSeveral(), p.lit != 0 && p.mode == Entries:
		return "`esc` lets go."
	case hasOpenGuess(square):
		return guessAdvice(p.guesses())
	default:
		return ""
	}
}

func hasOpenGuess(square history.Square) bool {
	return square.EntryMark != puzzles.Unmarked && square.Entry == 0
}

// colourKeys lists each colour after its key.
func colourKeys() string {
	var list strings.Builder
	for colour := puzzles.Colour(1); colour <= puzzles.MaxColour; colour++ {
		fmt.Fprintf(&list, "`%d` %s ", uint8(colour), colour)
	}
	return list.String()
}
