package queue

import (
	"cmp"
	"slices"
	"strings"

	"oddoku/puzzles/format/internal/layout"
	"oddoku/puzzles/format/internal/odk"
	"oddoku/puzzles/format/internal/parsed"
	"oddoku/puzzles/format/internal/sdk"
	"oddoku/puzzles/internal/text"
)

// maxHeading bounds the lines that wait for a puzzle to belong to.
const maxHeading = 200

// Heading is the words and comments since the last puzzle.
type Heading struct {
	words     []wordsLine
	comments  []string
	lastTitle string // of the last one-line puzzle that had one
}

type wordsLine struct {
	layout.Line
	written string // the text before it was folded, made safe to show
}

func (w wordsLine) isOverlong() bool { return w.Overlong }

// looksLikeRow is true for a line such as a date, which was a row until the grid below it was known.
func (w wordsLine) looksLikeRow() bool { return w.Kind == layout.Row }

// looksLikeKey is true for "Antiknight: yes", which may be meant as a rule.
func (w wordsLine) looksLikeKey() bool {
	key, _, ok := odk.CutKey(w.written)
	return ok && !strings.Contains(key, " ")
}

// AddComment keeps a comment, which may be a header of .sdk.
func (h *Heading) AddComment(line string) {
	if len(h.comments) < maxHeading {
		h.comments = append(h.comments, text.Clean(line))
	}
}

// DropComments forgets the comments, above a puzzle in a format that has no headers.
func (h *Heading) DropComments() { h.comments = nil }

// Lines returns the words as they were written.
func (h *Heading) Lines() (lines []text.Line) {
	for _, line := range h.words {
		lines = append(lines, text.Line{Text: line.written, Number: line.Number})
	}
	return lines
}

// OverlongLine returns the number of the first line that was too long to read, or 0.
func (h *Heading) OverlongLine() int {
	if i := slices.IndexFunc(h.words, wordsLine.isOverlong); i >= 0 {
		return h.words[i].Number
	}
	return 0
}

func (h *Heading) clear() {
	h.words = nil
	h.comments = nil
}

// giveTo uses up the heading as a puzzle's title, author and notes. It warns of
// lines that may have been meant as part of the puzzle.
func (h *Heading) giveTo(item *parsed.Item) {
	item.OverlongLine = cmp.Or(h.OverlongLine(), item.OverlongLine)
	var lines []string
	for _, line := range h.words {
		if line.looksLikeRow() {
			item.Warnf("line %d was read as a heading, not as a row: %.60q", line.Number, line.written)
		}
		// A title in a spreadsheet comes with the empty cells of its row.
		if words := strings.Trim(line.written, ",; "); words != "" {
			lines = append(lines, words)
		}
	}
	if i := slices.IndexFunc(h.words, wordsLine.looksLikeKey); i >= 0 {
		item.Warnf("line %d was read as a heading, not as a rule: %.60q", h.words[i].Number, h.words[i].written)
	}
	p := &item.Game.Puzzle
	sdk.ApplyHeaders(p, h.comments)
	if p.Title == "" && len(lines) > 0 {
		p.Title = lines[0]
		lines = lines[1:]
	}
	if len(lines) > 0 {
		p.Notes = strings.TrimSpace(strings.Join(lines, "\n") + "\n" + p.Notes)
	}
	h.clear()
}
