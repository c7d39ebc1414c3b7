// Package documents reads the formats that take the rest of the input, from the line that
// opens them: JSON and the nested lists of programming languages, OpenSudoku's XML, LaTeX
// and MiniZinc.
//
// Most of these readers only have to find the rows of a table in their notation. They pass
// those on as a [layout.Block], and the cells then mean what they would in a typed grid.
// A reader for another such notation is two functions and a row in [formats].
package documents

import (
	"errors"
	"iter"
	"regexp"
	"strings"

	"oddoku/puzzles/format/internal/layout"
	"oddoku/puzzles/format/internal/parsed"
	"oddoku/puzzles/format/internal/queue"
	"oddoku/puzzles/internal/text"
)

// Format is a kind of document.
type Format struct {
	// opens gets a line that is trimmed and folded, and is no comment.
	opens func(first text.Line) bool
	// read sends the puzzles of a document that starts on some line.
	read func(out sink, document string, start int)
}

// formats is tried in order.
var formats = [...]Format{
	{opens: opensXML, read: readOpenSudoku},
	{opens: opensLaTeX, read: readLaTeX},
	{opens: opensMiniZinc, read: readMiniZinc},
	{opens: opensLists, read: readLists},
}

// Find returns the format that a line opens. Its text must be trimmed and folded.
// It may be the start of an overlong line, since a document has no limit on its lines.
func Find(first text.Line) (Format, bool) {
	if first.Text == "" || layout.IsComment(first.Text) {
		return Format{}, false
	}
	for i := range formats {
		if formats[i].opens(first) {
			return formats[i], true
		}
	}
	return Format{}, false
}

// Read reads from the current line to the end of the input, and sends the results to q.
func (f Format) Read(lines *text.Lines, q *queue.Queue) {
	q.Flush()
	start := lines.Current().Number
	document, err := lines.Rest(parsed.MaxDocument)
	switch {
	case errors.Is(err, text.ErrTooLong):
		q.Fail(start, errors.New("the document is above the limit of 64 MiB"))
	case err != nil:
		q.Fail(start, err)
	default:
		f.read(sink{queue: q}, document, start)
	}
}

// sink takes what a reader finds. Words above a document are the title of its first
// puzzle, but comments above it say nothing of that puzzle.
type sink struct{ queue *queue.Queue }

func (s sink) addGrid(block layout.Block) {
	s.queue.Heading.DropComments()
	s.queue.AddGrid(block)
}

func (s sink) send(item parsed.Item, err error) {
	s.queue.Heading.DropComments()
	s.queue.Send(&item, err)
}

func (s sink) fail(line int, err error) { s.queue.Fail(line, err) }

func (s sink) stopped() bool { return s.queue.Out.Stopped() }

// percentComment is a comment of LaTeX or MiniZinc.
var percentComment = regexp.MustCompile(`%.*`)

// matches yields the line and the groups of each match in a document that starts on some line.
func matches(pattern *regexp.Regexp, document string, line int) iter.Seq2[int, []string] {
	return func(yield func(int, []string) bool) {
		for {
			at := pattern.FindStringIndex(document)
			if at == nil {
				return
			}
			before, match := document[:at[0]], document[at[0]:at[1]]
			line += strings.Count(before, "\n")
			if !yield(line, pattern.FindStringSubmatch(match)) {
				return
			}
			line += strings.Count(match, "\n")
			document = document[at[1]:]
		}
	}
}
