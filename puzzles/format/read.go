package format

import (
	"errors"
	"io"
	"strings"

	"oddoku/puzzles/format/internal/build"
	"oddoku/puzzles/format/internal/documents"
	"oddoku/puzzles/format/internal/layout"
	"oddoku/puzzles/format/internal/lineformat"
	"oddoku/puzzles/format/internal/odk"
	"oddoku/puzzles/format/internal/oneline"
	"oddoku/puzzles/format/internal/overlong"
	"oddoku/puzzles/format/internal/parsed"
	"oddoku/puzzles/format/internal/queue"
	"oddoku/puzzles/format/internal/sdk"
	"oddoku/puzzles/format/internal/typed"
	"oddoku/puzzles/internal/text"
)

// reader gives each line of an input to the format that it belongs to.
//
// Most formats show themselves on their first line, and their readers then take as many
// lines as the puzzle has. What no format claims goes to package typed, which may have to
// see further lines before it knows what it has. So every other puzzle starts by closing
// the grid that package typed is gathering.
type reader struct {
	lines *text.Lines
	queue *queue.Queue
	typed *typed.Reader
	odk   odk.Reader
}

func newReader(source io.Reader, name string, yield func(Item, error) bool) *reader {
	lines := text.NewLines(source)
	q := queue.New(name, func(item parsed.Item, err error) bool {
		return yield(Item{
			Game:          item.Game,
			Line:          item.Line,
			Warnings:      item.Warnings,
			Imported:      item.Imported,
			Solution:      item.Solution,
			HasCandidates: item.HasCandidates,
			rest:          item.Rest,
		}, err)
	})
	return &reader{lines: lines, queue: q, typed: typed.NewReader(lines, q)}
}

// readAll reads to the end of the input, or until the caller wants no more.
func (r *reader) readAll() {
	out := &r.queue.Out
	if first, ok := r.lines.Peek(); ok {
		if err := refuseBinary(first.Text); err != nil {
			out.Fail(0, err)
			return
		}
	}
	for line := range r.lines.All() {
		if line.Overlong {
			r.takeOverlong(line)
		} else {
			r.take(line)
		}
		if out.Stopped() {
			return
		}
	}
	if err := r.lines.Err(); err != nil {
		// The grid that is still being gathered may be cut short, so it is not sent.
		r.queue.Flush()
		out.Fail(0, err)
		return
	}
	r.typed.Finish()
	if out.Sent() == 0 {
		out.Fail(0, errors.New("there is no puzzle in it"))
	}
}

// take reads a line, and the rest of the puzzle if the line opens one. It looks for a plain
// line of cells first, since a long file has nothing else.
func (r *reader) take(line text.Line) {
	list := r.typed.List
	if len(line.Text) != build.ClassicCells && list.MayBePartial(line.Text) {
		list.TakePartial(line)
		return
	}
	if game, ok := oneline.ParsePlain(line.Text); ok && !list.MayBeRow(line.Text) {
		list.SendPlain(&parsed.Item{Game: game, Line: line.Number}, line.Text)
		return
	}

	folded := text.Line{Text: text.Fold(line.Text), Number: line.Number}
	trimmed := strings.TrimSpace(folded.Text)
	isComment := layout.IsComment(trimmed)
	if f, ok := lineformat.Find(trimmed); ok && !isComment {
		r.readLineFormat(f, trimmed, line.Number)
		return
	}
	if f, ok := documents.Find(text.Line{Text: trimmed}); ok {
		r.readDocument(f)
		return
	}
	switch delimiter := typed.DelimiterIn(line.Text); {
	case delimiter != "":
		r.typed.SetDelimiter(delimiter)
	case isComment, documents.IsMiniZincParameter(trimmed):
		r.typed.Grids.AddGap()
		r.queue.Heading.AddComment(line.Text)
	case trimmed == layout.Separator:
		r.typed.TakeSeparator(folded)
	case odk.Opens(trimmed):
		r.readODK(line.Number)
	case sdk.Opens(trimmed):
		r.readSDK()
	default:
		r.typed.Take(folded, line.Text)
	}
}

// takeOverlong is [reader.take] for a line that is too long to read: see package overlong.
func (r *reader) takeOverlong(line text.Line) {
	start := overlong.Start(line)
	document, opensDocument := documents.Find(text.Line{Text: start, Overlong: true})
	switch {
	case r.typed.Grids.IsInsideGrid():
		r.typed.TakeOverlong(line)
	case opensDocument:
		r.readDocument(document)
	case odk.Opens(start):
		r.readODK(line.Number)
	case sdk.OpensOverlong(start):
		r.readSDK()
	default:
		r.typed.TakeOverlong(line)
	}
}

func (r *reader) readLineFormat(f lineformat.Format, trimmed string, number int) {
	item, err := f.ReadFrom(r.lines, trimmed)
	item.Line = number
	if err == nil && !item.Imported {
		item.InterpretCandidates()
	}
	r.typed.List.Send(&item, len(trimmed), err)
}

// readDocument reads from the current line to the end of the input.
func (r *reader) readDocument(f documents.Format) {
	r.typed.Grids.Close()
	f.Read(r.lines, r.queue)
}

// readSDK reads the sections that follow a line "[Puzzle]".
func (r *reader) readSDK() {
	r.typed.Grids.Close()
	r.queue.Flush()
	item, err := sdk.Read(r.lines)
	if r.lines.Err() != nil {
		return // The puzzle may be cut short, and readAll reports why.
	}
	r.queue.Send(&item, err)
}

// readODK reads from the current line, which has this number, to the end of its puzzle.
func (r *reader) readODK(start int) {
	r.typed.Grids.Close()
	r.lines.Back()
	record := r.odk.Next(r.lines)
	if r.lines.Err() != nil {
		return // The puzzle may be cut short, and readAll reports why.
	}

	item := parsed.Item{Line: start}
	if !record.HasGrid() {
		// Keys with no grid of their own belong to the typed grid above them.
		if above, ok := r.queue.TakeLast(); ok {
			item = above
		}
	}
	item.NoteOverlong(record.OverlongLine)
	r.queue.Flush()
	if r.queue.Out.ListWidth() != 0 {
		r.queue.RefuseWords() // After a one-line puzzle, words are a damaged puzzle and no title.
	}
	err := record.Check(r.queue.Heading.Lines())
	if err == nil && item.OverlongLine == 0 {
		item.Game, err = record.Game(item.Game)
	}
	r.queue.Heading.DropComments()
	r.queue.Send(&item, err)
}
