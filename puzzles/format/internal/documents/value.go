package documents

import (
	"cmp"
	"iter"
	"slices"
	"strings"

	"oddoku/puzzles"
	"oddoku/puzzles/format/internal/layout"
	"oddoku/puzzles/internal/text"
)

// value is a part of JSON, or of a list in a language that looks like it: a group in
// brackets or braces, a quoted string, or a bare word. It is kept as text, and is split
// only when asked, so that Python, C and NumPy need no parser each.
type value struct {
	text string // never empty
	line int
}

// values splits s, which starts on some line, into values.
func values(s string, line int) iter.Seq[value] {
	const between = " \t\n,;()=]}"
	return func(yield func(value) bool) {
		for s != "" {
			isBetween := strings.IndexByte(between, s[0]) >= 0
			var length int
			switch {
			case isBetween:
				length = 1
			case s[0] == '[' || s[0] == '{':
				length, _ = groupLength(s)
			case s[0] == '"' || s[0] == '\'':
				length = quotedLength(s)
			default:
				length = strings.IndexAny(s, between+"[{")
				if length < 0 {
					length = len(s)
				}
			}
			if !isBetween && !yield(value{text: s[:length], line: line}) {
				return
			}
			line += strings.Count(s[:length], "\n")
			s = s[length:]
		}
	}
}

// groupLength measures the group that s starts with, and says how many
// brackets are left open if it does not end.
func groupLength(s string) (length, open int) {
	for i := 0; i < len(s); i++ {
		switch s[i] {
		case '"':
			i += quotedLength(s[i:]) - 1
		case '[', '{':
			open++
		case ']', '}':
			open--
			if open == 0 {
				return i + 1, 0
			}
		}
	}
	return len(s), open
}

// quotedLength measures the string that s starts with, including its quotes.
func quotedLength(s string) int {
	for i := 1; i < len(s); i++ {
		switch s[i] {
		case '\\':
			i++
		case s[0]:
			return i + 1
		}
	}
	return len(s)
}

func (v value) isGroup() bool { return v.text[0] == '[' || v.text[0] == '{' }

func (v value) isClosed() bool {
	_, open := groupLength(v.text)
	return open == 0
}

// isObject tells {"size": 9} from the C array {"5", "3"} by a colon after the first part.
func (v value) isObject() bool {
	if v.text[0] != '{' {
		return false
	}
	key, ok := v.firstPart()
	if !ok {
		return true
	}
	_, after, _ := strings.Cut(v.text, key.text)
	hasColon := strings.HasPrefix(strings.TrimSpace(after), ":") || strings.Contains(key.text, ":")
	return hasColon && !key.isGroup()
}

// parts yields what a group holds.
func (v value) parts() iter.Seq[value] { return values(v.text[1:max(1, len(v.text)-1)], v.line) }

func (v value) firstPart() (value, bool) {
	for part := range v.parts() {
		return part, true
	}
	return value{}, false
}

// count is the number of a group's parts, or one more than any grid has cells.
func (v value) count() int {
	count := 0
	for range v.parts() {
		count++
		if count > puzzles.MaxSize*puzzles.MaxSize {
			break
		}
	}
	return count
}

// plain returns a string or a word as cells: without quotes, and with a dot for an empty string.
func (v value) plain() string {
	unquoted := strings.TrimSpace(strings.Trim(text.Fold(v.text), `"'`))
	return layout.Plain(cmp.Or(unquoted, "."))
}

// isOneCell is true for a string or a word that is short enough to be one cell.
func (v value) isOneCell() bool { return !v.isGroup() && len(v.plain()) <= 2 }

// block returns the lines of a grid that is a list of rows, a flat list or a string.
func (v value) block() layout.Block {
	var rows []value
	if v.isGroup() {
		rows = slices.Collect(v.parts())
	}
	if len(rows) == 0 || rows[0].isOneCell() {
		rows = []value{v}
	}
	return blockOf(rows)
}

// blockOf returns the grid whose rows are lists of cells, or strings of them.
func blockOf(rows []value) layout.Block {
	block := make(layout.Block, len(rows))
	for i, row := range rows {
		var cells []string
		if row.isGroup() {
			for part := range row.parts() {
				cells = append(cells, part.plain())
			}
		} else {
			cells = []string{row.plain()}
		}
		block[i] = layout.ScanText(strings.Join(cells, " "), row.line)
		block[i].Kind = layout.Row
	}
	return block
}
