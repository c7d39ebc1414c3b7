package sheet

import (
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"oddoku/puzzles"
	"oddoku/puzzles/internal/text"
	"oddoku/puzzles/sheet/internal/board"
	"oddoku/puzzles/sheet/internal/typeface"
)

// Unprintable returns, once each, the characters of a puzzle's title, author and
// notes that a PDF has no glyph for.
func Unprintable(p puzzles.Puzzle) string {
	words := wordsOf(Entry{Puzzle: p})
	if isASCII := utf8.RuneCountInString(words) == len(words); isASCII {
		return ""
	}
	usual, fallback, err := typeface.Load()
	if err != nil {
		return "" // Printing reports the error.
	}
	return fallback.Lacking(usual.Lacking(words))
}

// wordsOf returns all the text that an entry brings with it, as one line.
func wordsOf(e Entry) string {
	notes := strings.ReplaceAll(e.Puzzle.Notes, "\n", " ")
	return cleanLine(strings.Join([]string{e.Puzzle.Title, e.Puzzle.Author, e.Level, notes}, " "))
}

// cleanLine makes a line of the user's text safe to print, and joins its accents to their
// letters, which is how fonts have them.
func cleanLine(line string) string { return norm.NFC.String(text.Clean(line)) }

// rulesAndNotes returns the paragraphs below a grid: its legend, then the setter's notes.
func rulesAndNotes(p puzzles.Puzzle) []string {
	notes := norm.NFC.String(text.CleanLines(p.Notes))
	return append([]string{board.Legend(p)}, strings.Split(notes, "\n")...)
}
