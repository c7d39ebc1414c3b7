package format

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"strings"

	"oddoku/puzzles/internal/layout"
	"oddoku/puzzles/internal/text"
)

// The limits on what is read, in bytes.
const (
	maxPuzzle   = text.MaxLine
	maxUnpacked = 4 << 20
	maxDocument = 64 << 20
)

var errPuzzleTooLarge = errors.New("the puzzle is above the limit of 1 MiB")

// reader decides, line by line, which format an input is in. Most formats show
// themselves on their first line. A typed grid does not, so its lines wait
// here until what follows makes them clear.
type reader struct {
	lines  *text.Lines
	name   string
	yield  func(Item, error) bool
	inRuns bool // see [ReadRuns]

	heading heading      // the words since the last puzzle
	open    layout.Block // the grid being gathered
	size    int          // of open, in bytes
	held    []typedGrid  // finished grids that the next lines may still add to
	odk     odkStorage

	sent         int
	lastLine     int    // the length of the last puzzle, if it was on one line
	hasSolutions bool   // an earlier line had a column for the solution
	lastSide     int    // the size of the last puzzle that was a line of cells
	mixed        bool   // one of them was smaller than 9×9
	wrapWidth    int    // at which the last of them was wrapped
	delimiter    string // of a sheet that names its own
	stopped      bool
}

func (r *reader) run() {
	for !r.stopped {
		line, ok := r.lines.Next()
		if !ok {
			break
		}
		r.take(line)
	}
	if err := r.lines.Err(); err != nil {
		r.release()
		r.send(Item{}, err)
		return
	}
	r.settle()
	if r.sent == 0 {
		r.send(Item{}, errors.New("there is no puzzle in it"))
	}
}

// take reads a line, and the rest of the puzzle if the line opens one.
func (r *reader) take(line text.Line) {
	if len(line.Text) != usualCells && !line.Overlong && r.takeFragment(line) {
		return
	}
	if game, ok := parseOneLine(line.Text); ok && !r.mayBeRow(line.Text) {
		if len(line.Text) == usualCells {
			r.lastSide = 9
			r.sendOneLine(Item{Game: game, Line: line.Number}, usualCells, nil)
		} else {
			r.sendCells(Item{Game: game, Line: line.Number}, line.Text, nil)
		}
		return
	}
	if line.Number == 1 {
		if err := foreignFile(line.Text); err != nil {
			r.fail(0, err)
			r.stopped = true
			return
		}
	}
	if line.Overlong {
		r.takeOverlong(line)
		return
	}
	folded := line
	folded.Text = text.Fold(line.Text)
	trimmed := strings.TrimSpace(folded.Text)
	if f, ok := lineFormatOf(trimmed); ok && !isComment(trimmed) {
		item, err := f.parse(trimmed, line.Number)
		if mayGoOn(trimmed, err) && isLink(trimmed) {
			item, err = r.readWrappedLink(trimmed)
			item.Line = line.Number
		}
		if err == nil && !item.Imported {
			item.weighCandidates()
		}
		r.sendOneLine(item, len(trimmed), err)
		return
	}
	if f, ok := documentFormatOf(trimmed, false); ok {
		r.readDocument(f, line.Number)
		return
	}
	switch {
	case sepLine(line.Text) != "":
		if sep := sepLine(line.Text); !strings.ContainsAny(sep, ",;\t ") {
			r.delimiter = sep
		}
	case isComment(trimmed), isMiniZincParameter(trimmed):
		r.pause()
		r.heading.addComment(line.Text)
	case trimmed == separator:
		r.takeSeparator(folded)
	case opensODK(trimmed):
		r.readODK(line.Number)
	case sectionName(trimmed) == puzzleSection:
		r.readSDK(line)
	default:
		r.takeCells(folded, line.Text)
	}
}

// fence is the line that Markdown puts around a puzzle copied from a chat or a README.
const fence = "```"

// sheetError is a row whose first cell is one of a spreadsheet's errors, such as "#REF!".
var sheetError = regexp.MustCompile(`^#(N/A|[A-Z/0]+[!?])[,;\t]`)

func isComment(trimmed string) bool {
	if strings.HasPrefix(trimmed, "#") && sheetError.MatchString(trimmed) {
		return false
	}
	// A row of candidates may start with a highlighted cell: "#367 1 28 …".
	if len(trimmed) > 1 && trimmed[0] == '#' && '1' <= trimmed[1] && trimmed[1] <= '9' {
		return strings.Trim(trimmed, "123456789 |*#") != "" || len(strings.Fields(trimmed)) < 9
	}
	return strings.HasPrefix(trimmed, "#") || strings.HasPrefix(trimmed, "//") || strings.HasPrefix(trimmed, "%") || strings.HasPrefix(trimmed, fence)
}

// send yields a puzzle, or the error that takes its place.
func (r *reader) send(item Item, err error) {
	if item.overlong != 0 {
		err = errLineTooLong(item.overlong)
	}
	if err != nil {
		item, err = Item{Line: item.Line}, r.locate(item.Line, err)
	}
	r.sent++
	r.lastLine = 0
	r.stopped = r.stopped || !r.yield(item, err)
}

func (r *reader) fail(line int, err error) { r.send(Item{Line: line}, err) }

// locate puts the name and the line before an error, and makes it safe to show.
func (r *reader) locate(line int, err error) error {
	if exact, ok := errors.AsType[*text.Error](err); ok && exact.Line != 0 {
		line = exact.Line
	}
	place := ""
	switch {
	case r.name != "" && line != 0:
		place = fmt.Sprintf("%s:%d: ", r.name, line)
	case r.name != "":
		place = r.name + ": "
	case line != 0:
		place = fmt.Sprintf("line %d: ", line)
	}
	return &readError{place + Clean(err.Error()), err}
}

type readError struct {
	message string
	cause   error
}

func (e *readError) Error() string { return e.message }

func (e *readError) Unwrap() error { return e.cause }

// settle sends everything that is waiting, since nothing more belongs to it.
func (r *reader) settle() {
	r.closeGrid()
	if last := len(r.held) - 1; last >= 0 && len(r.heading.words) > 0 {
		first := r.heading.words[0]
		r.held[last].Warnings = append(r.held[last].Warnings,
			fmt.Sprintf("line %d, after the grid, was not read as part of the puzzle: %.60q", first.Number, first.text))
		r.held[last].overlong = cmp.Or(r.held[last].overlong, r.heading.overlong())
		r.heading.words = nil
	}
	r.release()
	r.refuseWords()
}
