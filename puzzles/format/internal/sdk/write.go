package sdk

import (
	"fmt"
	"strings"

	"oddoku/puzzles"
	"oddoku/puzzles/format/internal/build"
	"oddoku/puzzles/format/internal/layout"
	"oddoku/puzzles/format/internal/loss"
	"oddoku/puzzles/internal/text"
)

// Write returns a game as text, or says what that would lose. A game that has
// not been started is written in the short form.
func Write(g puzzles.Game) (string, error) {
	p := g.Puzzle
	if n := p.Size(); n != build.ClassicSize {
		return "", fmt.Errorf("the sdk format holds only 9×9, and this puzzle is %d×%[1]d: use odk", n)
	}
	var lost loss.List
	lost.AddRegions(p)
	lost.AddRules(p)
	lost.AddIf(p.Marks.Filled() > 0, "the even and odd marks")
	lost.AddIf(g.EntryMarks.Filled() > 0, "the player's parity marks")
	lost.AddNotes(g)
	lost.AddHiddenEntries(g)
	if err := lost.Refuse("sdk"); err != nil {
		return "", err
	}

	var out strings.Builder
	writeHeader(&out, authorHeader, text.Clean(p.Author))
	writeHeader(&out, titleHeader, text.Clean(p.Title))
	writeHeader(&out, notesHeader, text.CleanLines(p.Notes))
	if !g.Started() {
		writeRows(&out, p.Givens, "", digitToken)
		return out.String(), nil
	}
	out.WriteString("[Puzzle]\n")
	writeRows(&out, p.Givens, "", digitToken)
	out.WriteString("[State]\n")
	writeRows(&out, g.WithEntries().Givens, "", digitToken)
	if g.Pencil.Filled() > 0 {
		out.WriteString("[PencilMarks]\n")
		writeRows(&out, g.Pencil, ",", pencilToken)
	}
	return out.String(), nil
}

func digitToken(d puzzles.Digit) string { return layout.CellToken(d, puzzles.Unmarked) }

func pencilToken(marks puzzles.Digits) string { return layout.JoinDigits(marks, "") }

// writeRows writes a token for each cell, with some text between those of a row.
func writeRows[T comparable](out *strings.Builder, grid puzzles.Grid[T], between string, token func(T) string) {
	for c, value := range grid.All() {
		out.WriteString(token(value))
		if c.Col < grid.Size()-1 {
			out.WriteString(between)
		} else {
			out.WriteByte('\n')
		}
	}
}
