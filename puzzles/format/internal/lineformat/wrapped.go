package lineformat

import (
	"errors"
	"regexp"
	"strings"

	"oddoku/puzzles/format/internal/layout"
	"oddoku/puzzles/format/internal/links"
	"oddoku/puzzles/format/internal/oneline"
	"oddoku/puzzles/format/internal/overlong"
	"oddoku/puzzles/format/internal/parsed"
	"oddoku/puzzles/internal/text"
)

// A link that is selected from a terminal, or sent in a mail, comes broken into rows.

var linkCharacters = regexp.MustCompile(`^[\w+/=%$?&#.>"'-]+$`)

// ReadFrom is [Format.Read] for the line that lines gave last. If that is only the
// first row of a link, it reads the other rows too.
func (f Format) ReadFrom(lines *text.Lines, trimmed string) (parsed.Item, error) {
	item, err := f.Read(trimmed)
	if mayGoOn(trimmed, err) && links.IsLink(trimmed) {
		return readWrappedLink(lines, trimmed)
	}
	return item, err
}

// mayGoOn reports whether more text could mend the error of reading a link: its
// payload is cut short, or has not begun yet.
func mayGoOn(link string, err error) bool {
	return err != nil && (errors.Is(err, links.ErrDamaged) || !strings.Contains(link, links.PackedJSON))
}

// readWrappedLink joins the full rows that follow the first row of a link. It takes a last,
// short row only if that completes the link, so a bad link costs no puzzle after it.
func readWrappedLink(lines *text.Lines, first string) (parsed.Item, error) {
	var joined strings.Builder
	joined.WriteString(first)
	for line := range lines.All() {
		row := strings.TrimSpace(line.Text)
		if !isFullRow(row, len(first)) {
			return finishLink(lines, joined.String())
		}
		if line.Overlong {
			skipLink(lines, len(first))
			return parsed.Item{}, overlong.Error(line.Number)
		}
		if joined.Len() >= parsed.MaxPuzzle {
			skipLink(lines, len(first))
			return parsed.Item{}, parsed.ErrPuzzleTooLarge
		}
		joined.WriteString(row)
	}
	return links.Read(joined.String())
}

// finishLink reads the full rows of a link, and the current line too if that is its last row.
// Otherwise it gives the line back.
func finishLink(lines *text.Lines, link string) (parsed.Item, error) {
	item, err := links.Read(link)
	line := lines.Current()
	row := strings.TrimSpace(line.Text)
	if line.Overlong {
		lines.Back()
		return item, err
	}
	if mayGoOn(link, err) && linkCharacters.MatchString(row) {
		whole, wholeErr := links.Read(link + row)
		if !mayGoOn(link+row, wholeErr) && !links.IsLink(row) {
			return whole, wholeErr
		}
		lines.Back()
		return item, err
	}
	// A payload can be read without the padding at its end, which is no puzzle of its own.
	if isPadding := row != "" && text.ConsistsOf(row, "A="); !isPadding {
		lines.Back()
	}
	return item, err
}

// skipLink passes over the rest of a link that is refused.
func skipLink(lines *text.Lines, width int) {
	for line := range lines.All() {
		row := strings.TrimSpace(line.Text)
		if isFullRow(row, width) {
			continue
		}
		isLastRow := len(row) < width && isFullRow(row, len(row)) &&
			!oneline.OnlyCells(row) && row != layout.Separator
		if !isLastRow {
			lines.Back()
		}
		return
	}
}

// isFullRow is true for a row from the middle of a link whose first row has some width.
// It may be longer than the first, which a prompt can have pushed aside. It must not be
// a puzzle by itself, nor the start of another link.
func isFullRow(row string, width int) bool {
	if len(row) < width || len(row) > width && oneline.OnlyCells(row) || !linkCharacters.MatchString(row) {
		return false
	}
	f, ok := Find(row)
	if !ok {
		_, isPuzzle := oneline.ParsePlain(row)
		return !isPuzzle
	}
	if _, err := f.Read(row); err == nil {
		return false
	}
	// By chance, a row may start as a bare payload does.
	return !links.IsLink(row) || len(row) == width && strings.HasPrefix(row, links.PackedJSON)
}
