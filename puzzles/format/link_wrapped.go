package format

import (
	"errors"
	"regexp"
	"strings"

	"oddoku/puzzles/internal/lzstring"
)

// A link that is selected from a terminal, or sent in a mail, comes broken into rows.

var linkCharacters = regexp.MustCompile(`^[\w+/=%$?&#.>"'-]+$`)

// mayGoOn reports whether more text could mend the error of reading a link.
func mayGoOn(link string, err error) bool {
	return err != nil && (errors.Is(err, lzstring.ErrDamaged) || !strings.Contains(link, packedJSON))
}

// readWrappedLink reads on from the first row of a link. It takes a last, short
// row only if that completes the link, so a bad link costs no puzzle after it.
func (r *reader) readWrappedLink(first string) (Item, error) {
	var joined strings.Builder
	joined.WriteString(first)
	row, more := r.nextRow()
	for ; more && isFullRow(row, len(first)); row, more = r.nextRow() {
		if line := r.lines.Current(); line.Overlong {
			return Item{}, r.skipLink(len(first), errLineTooLong(line.Number))
		}
		if joined.Len() >= maxPuzzle {
			return Item{}, r.skipLink(len(first), errPuzzleTooLarge)
		}
		joined.WriteString(row)
	}
	link := joined.String()
	item, err := readLink(link)
	switch {
	case !more:
	case r.lines.Current().Overlong:
		r.lines.Back()
	case mayGoOn(link, err) && linkCharacters.MatchString(row):
		if whole, wholeErr := readLink(link + row); !mayGoOn(link+row, wholeErr) && !isLink(row) {
			return whole, wholeErr
		}
		r.lines.Back()
	case strings.Trim(row, "A=") != "" || row == "": // else it is the link's padding
		r.lines.Back()
	}
	return item, err
}

// skipLink passes over the rest of a link that is refused, and returns the cause.
func (r *reader) skipLink(width int, cause error) error {
	row, more := r.nextRow()
	for more && isFullRow(row, width) {
		row, more = r.nextRow()
	}
	isLastRow := len(row) < width && isFullRow(row, len(row)) && !isRun(row) && row != separator
	if more && !isLastRow {
		r.lines.Back()
	}
	return cause
}

func (r *reader) nextRow() (string, bool) {
	line, ok := r.lines.Next()
	return strings.TrimSpace(line.Text), ok
}

// isFullRow is true for a row from the middle of a link. It may be longer than
// the first, which a prompt can have pushed aside.
func isFullRow(row string, first int) bool {
	if len(row) < first || len(row) > first && isRun(row) || !linkCharacters.MatchString(row) {
		return false
	}
	if f, ok := lineFormatOf(row); ok {
		_, err := f.read(row)
		return err != nil && (!isLink(row) || len(row) == first && strings.HasPrefix(row, packedJSON))
	}
	_, isPuzzle := parseOneLine(row)
	return !isPuzzle
}
