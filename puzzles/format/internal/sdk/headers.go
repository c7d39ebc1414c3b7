package sdk

import (
	"strings"

	"oddoku/puzzles"
)

// The letters of the headers that oddoku has a place for.
const (
	authorHeader = 'A'
	titleHeader  = 'D' // for "description"
	notesHeader  = 'C' // for "comment"
)

// ApplyHeaders gives a puzzle the words of the comments above it, if those are all
// headers such as "#A Ruud".
func ApplyHeaders(p *puzzles.Puzzle, comments []string) {
	if !areHeaders(comments) {
		return
	}
	var notes []string
	for _, comment := range comments {
		value := strings.TrimSpace(comment[2:])
		switch comment[1] {
		case authorHeader:
			p.Author = value
		case titleHeader:
			p.Title = value
		case notesHeader:
			notes = append(notes, value)
		}
	}
	if notes != nil {
		p.Notes = strings.Join(notes, "\n")
	}
}

func areHeaders(comments []string) bool {
	for _, comment := range comments {
		if len(comment) < 2 || comment[0] != '#' || comment[1] < 'A' || comment[1] > 'Z' {
			return false
		}
	}
	// A lone comment whose capital starts a word is only a comment: "#Daily puzzle".
	isWord := len(comments) == 1 && len(comments[0]) > 2 && comments[0][2] >= 'a'
	return !isWord
}

func writeHeader(out *strings.Builder, letter rune, words string) {
	for line := range strings.Lines(words) {
		out.WriteString(strings.TrimSpace("#"+string(letter)+" "+line) + "\n")
	}
}
