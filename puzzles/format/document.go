package format

import (
	"errors"
	"strings"

	"oddoku/puzzles/internal/text"
)

// documentFormat is a format that takes the rest of the input, from the line that opens it.
type documentFormat struct {
	opens func(trimmed string) bool
	read  func(r *reader, document string, start int)
}

// documentFormatOf tries the table of such formats in order.
func documentFormatOf(trimmed string, overlong bool) (documentFormat, bool) {
	if trimmed == "" || isComment(trimmed) {
		return documentFormat{}, false
	}
	lists := documentFormat{func(trimmed string) bool { return opensLists(trimmed, false) }, (*reader).readLists}
	if overlong {
		lists.opens = func(trimmed string) bool { return opensLists(trimmed, true) }
	}
	for _, f := range [...]documentFormat{
		{opensXML, (*reader).readOpenSudoku},
		{opensLaTeX, (*reader).readLaTeX},
		{opensMiniZinc, (*reader).readMiniZinc},
		lists,
	} {
		if f.opens(trimmed) {
			return f, true
		}
	}
	return documentFormat{}, false
}

func opensXML(trimmed string) bool {
	rest, ok := strings.CutPrefix(trimmed, "<")
	rest = strings.TrimLeft(rest, " \t")
	return ok && (strings.HasPrefix(rest, "?xml") || strings.HasPrefix(rest, "!") || strings.HasPrefix(rest, "opensudoku"))
}

// opensLists is true for the first line of JSON or a nested list, also as a
// program's source has it: "board = [".
func opensLists(trimmed string, overlong bool) bool {
	switch rest := strings.TrimLeft(trimmed[1:], " \t"); trimmed[0] {
	case '<':
		return false
	case '[', '{':
		if rest == "" || strings.ContainsAny(rest[:1], `[{"'}`) {
			return true
		}
		// A list of digits, unlike the title "[1] Monday", has no words after it.
		return strings.ContainsAny(rest[:1], "0123456789.nN-") && sectionName(trimmed) != puzzleSection &&
			(overlong || strings.ContainsAny(trimmed[len(trimmed)-1:], "]},;") && len(rest) > len("1234]"))
	}
	if !strings.Contains(trimmed, "[") && !strings.Contains(trimmed, "{") {
		return false
	}
	name, value, assigned := strings.Cut(trimmed, "=")
	if !assigned {
		value = strings.TrimPrefix(trimmed, "array")
	}
	value = strings.ReplaceAll(value, " ", "")
	opens := strings.Contains(value, "[[") || strings.Contains(value, "{{") || strings.HasSuffix(value, "[") || strings.HasSuffix(value, "{")
	return opens && (assigned || strings.HasPrefix(value, "(")) && !opensODK(name)
}

// readDocument reads from the current line to the end of the input.
func (r *reader) readDocument(f documentFormat, start int) {
	r.closeGrid()
	r.release()
	document, err := r.lines.Rest(maxDocument)
	switch {
	case errors.Is(err, text.ErrTooLong):
		r.failGrid(start, errors.New("the document is above the limit of 64 MiB"))
	case err != nil:
		r.failGrid(start, err)
	default:
		f.read(r, document, start)
	}
}

// sendHeaded sends a puzzle of a document, with the words above it.
func (r *reader) sendHeaded(item Item, err error) {
	r.release()
	r.heading.comments = nil
	r.heading.giveTo(&item)
	r.send(item, err)
}
