// Package queue is the way out for every puzzle that is read. It keeps the results in the
// order of the input, and deals with the two things that cannot be settled at once:
//
//   - Words are the title of the puzzle below them, or an error if none comes. They wait
//     in the [Heading].
//   - A typed grid may be added to by what follows it: a grid of region labels, a grid of
//     candidates, or some keys of .odk. It waits in the [Queue].
//
// All else goes straight to the [Output], so that a pipe is served line by line.
package queue

import (
	"slices"
	"strings"

	"oddoku/puzzles/format/internal/layout"
	"oddoku/puzzles/format/internal/oneline"
	"oddoku/puzzles/format/internal/parsed"
	"oddoku/puzzles/internal/text"
)

// Queue is the puzzles and words that have been read but not sent.
type Queue struct {
	Out     Output
	Heading Heading

	waiting []grid // at most two: see [Queue.AddGrid]
}

// New returns a queue that sends to yield. Its errors start with the name of the input.
func New(name string, yield func(parsed.Item, error) bool) *Queue {
	return &Queue{Out: Output{name: text.Clean(name), yield: yield}}
}

// Send sends a puzzle, or the error in its place, with the heading as its title and notes.
func (q *Queue) Send(item *parsed.Item, err error) {
	q.Flush()
	q.Heading.giveTo(item)
	q.Out.Send(item, err)
}

// Fail sends an error in the place of a puzzle that starts on some line. Its heading goes with it.
func (q *Queue) Fail(line int, err error) {
	q.Flush()
	item := parsed.Item{Line: line, OverlongLine: q.Heading.OverlongLine()}
	q.Heading.clear()
	q.Out.Send(&item, err)
}

// Flush sends the grids that are waiting.
func (q *Queue) Flush() {
	for i := range q.waiting {
		g := &q.waiting[i]
		if g.err == nil {
			g.item.InterpretCandidates()
		}
		q.Out.Send(&g.item, g.err)
	}
	q.waiting = nil
}

// Finish sends all that is waiting, since nothing more belongs to it. Words after a
// grid become a warning of that grid, since they may tell a rule.
func (q *Queue) Finish() {
	if q.HasWaiting() && len(q.Heading.words) > 0 {
		first := q.Heading.words[0]
		item := &q.last().item
		item.Warnf("line %d, after the grid, was not read as part of the puzzle: %.60q", first.Number, first.written)
		item.NoteOverlong(q.Heading.OverlongLine())
		q.Heading.words = nil
	}
	q.Flush()
	q.RefuseWords()
}

// AddWords adds a line to the heading. The original is its text before it was folded.
func (q *Queue) AddWords(line layout.Line, original string) {
	if len(q.Heading.words) == maxHeading {
		q.Flush()
		q.RefuseWords()
	}
	q.Heading.words = append(q.Heading.words, wordsLine{Line: line, written: text.Clean(original)})
}

// RefuseWords reports the words that no puzzle has taken. In a list of one-line puzzles
// each line is an error, since it may be a damaged puzzle. Elsewhere they are one error,
// for the first line or for one that is overlong.
func (q *Queue) RefuseWords() {
	words := q.Heading.words
	q.Heading.clear()
	listWidth := q.Out.listWidth
	if listWidth == 0 && len(words) > 1 {
		blamed := max(slices.IndexFunc(words, wordsLine.isOverlong), 0)
		words = words[blamed : blamed+1]
	}
	q.refuseEach(words)
	q.Out.listWidth = listWidth // The list goes on.
}

func (q *Queue) refuseEach(words []wordsLine) {
	for _, line := range words {
		q.Out.Fail(line.Number, oneline.WhyNot(line.Line))
	}
}

// PrepareOneLine sends all that comes before a one-line puzzle, which the caller then
// passes to [Output.SendOneLine]. The words above it become its title, or else errors.
func (q *Queue) PrepareOneLine(item *parsed.Item) {
	if q.HasWaiting() {
		q.Flush()
	}
	h := &q.Heading
	h.DropComments()
	if len(h.words) == 0 {
		return
	}
	if !q.headsOneLine() {
		q.refuseEach(h.words)
		h.clear()
		return
	}
	first := h.words[0]
	h.lastTitle = first.written
	if q.Out.sent == 0 {
		item.Warnf("line %d was read as a title: %.60q", first.Number, first.written)
	}
	h.giveTo(item)
}

// DropColumnNames takes the words at the top of the input for the header of a table,
// of which item is the first row.
func (q *Queue) DropColumnNames(item *parsed.Item) {
	if q.Out.sent == 0 && !q.HasWaiting() && q.headsOneLine() {
		item.NoteOverlong(q.Heading.OverlongLine())
		q.Heading.words = nil
	}
}

// headsOneLine decides whether the words above a one-line puzzle are its title. In a
// list, a damaged puzzle must be an error in its place. So words count as a title only at
// the top, or where they start as the last title did: "Puzzle 2" after "Puzzle 1".
func (q *Queue) headsOneLine() bool {
	h := &q.Heading
	if slices.ContainsFunc(h.words, wordsLine.looksLikeRow) {
		return false
	}
	if q.Out.sent == 0 {
		return true
	}
	return len(h.words) == 1 && h.lastTitle != "" && firstWord(h.lastTitle) == firstWord(h.words[0].written)
}

// firstWord returns the first word of a title, after any number.
func firstWord(title string) string {
	word, _, _ := strings.Cut(strings.Trim(title, text.Figures+".) "), " ")
	return word
}
