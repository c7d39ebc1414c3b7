package sheet

import (
	"fmt"
	"slices"
	"strings"

	"oddoku/puzzles"
	"oddoku/puzzles/internal/text"
)

// rulesInWords says how to read the drawing, then adds the setter's notes.
func rulesInWords(p puzzles.Puzzle) []string {
	n := p.Size()
	houses := "row, column and box"
	switch {
	case p.IsJigsaw():
		houses = "row, column and bold region"
	case min(p.Boxes.Rows, p.Boxes.Cols) == 1:
		houses = "row and column"
	}
	sentences := []string{fmt.Sprintf("Put 1–%d once in each %s.", n, houses)}
	say := func(applies bool, sentence string) {
		if applies {
			sentences = append(sentences, sentence)
		}
	}
	say(slices.Contains(p.Marks.Values(), puzzles.Even), "A grey square holds an even digit.")
	say(slices.Contains(p.Marks.Values(), puzzles.Odd), "A grey circle holds an odd digit.")

	extra := extrasOf(p)
	say(len(extra.diagonals) > 0, "No digit repeats along a grey diagonal.")
	say(p.Rules.Has(puzzles.Position), "No digit repeats among cells with the same small letter.")
	say(len(extra.areas) > 0 && !extra.lettered, "No digit repeats in a shaded area.")
	say(extra.lettered, "No digit repeats among shaded cells with the same capital letter.")
	say(len(p.Cages) > 0, "The digits in a dashed cage differ and add up to its number.")
	say(strings.Join(cageLetters(p), "") != "", "Cells with the same letter at the top left are one cage.")

	squares := p.MagicSquares()
	say(len(squares) > 0, "A double frame is a magic square: it holds 1–9, and its rows and columns add up to 15.")
	say(slices.ContainsFunc(squares, func(m puzzles.MagicSquare) bool { return m.Diagonals }), "So do its dotted diagonals.")

	return append([]string{strings.Join(sentences, " ")}, strings.Split(text.CleanLines(p.Notes), "\n")...)
}
