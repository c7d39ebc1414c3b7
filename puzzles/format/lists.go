package format

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"iter"
	"regexp"
	"slices"
	"strings"

	"oddoku/puzzles"
	"oddoku/puzzles/internal/layout"
	"oddoku/puzzles/internal/text"
)

// value is a part of JSON, or of a list in some language that looks like it.
type value struct {
	text string
	line int
}

func (v value) isGroup() bool { return strings.ContainsAny(v.text[:1], "[{") }

// isObject tells {"size": 9} from the C array {"5", "3"}.
func (v value) isObject() bool {
	if v.text[0] != '{' {
		return false
	}
	for key := range v.parts() {
		_, after, _ := strings.Cut(v.text, key.text)
		return !key.isGroup() && (strings.HasPrefix(strings.TrimSpace(after), ":") || strings.Contains(key.text, ":"))
	}
	return true
}

// parts yields what a group holds.
func (v value) parts() iter.Seq[value] { return values(v.text[1:max(1, len(v.text)-1)], v.line) }

func (v value) firstPart() (value, bool) {
	for part := range v.parts() {
		return part, true
	}
	return value{}, false
}

// values splits s into groups in brackets, quoted strings and bare words.
func values(s string, line int) iter.Seq[value] {
	const between = " \t\n,;()=]}"
	return func(yield func(value) bool) {
		for s != "" {
			length := 1
			switch {
			case strings.ContainsAny(s[:1], "[{"):
				length, _ = groupLength(s)
			case strings.ContainsAny(s[:1], `"'`):
				length = quotedLength(s)
			case !strings.Contains(between, s[:1]):
				length = strings.IndexAny(s, between+"[{")
				if length < 0 {
					length = len(s)
				}
			}
			if !strings.Contains(between, s[:1]) && !yield(value{s[:length], line}) {
				return
			}
			s, line = s[length:], line+strings.Count(s[:length], "\n")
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

// numPyType is what NumPy prints before each number of a list: "np.int64(5)".
var numPyType = regexp.MustCompile(`np\.(int|uint|float)\d+\(`)

// readLists reads f-puzzles objects and grids as nested lists, alone, one after
// another, or in a list of their own.
func (r *reader) readLists(document string, start int) {
	if !strings.Contains(document, ":") { // With no objects, there is no title to keep as written.
		document = numPyType.ReplaceAllString(text.Fold(document), "(")
	}
	if first, _, _ := strings.Cut(document, "\n"); strings.IndexAny(strings.TrimSpace(first), "[{") != 0 {
		// What is assigned to may have brackets of its own: "int grid[9][9] =".
		if name, _, assigned := strings.Cut(first, "="); assigned {
			document = document[len(name):]
		}
	}
	var rows []value // lists that are a row each, as Python prints them
	flushRows := func() {
		if len(rows) > 0 {
			r.holdPart(blockOf(rows))
			rows = nil
		}
	}
	for v := range values(document, start) {
		switch {
		case r.stopped:
			return
		case !v.isGroup():
			if v.isPartOfPuzzle() {
				flushRows()
				r.failGrid(v.line, fmt.Errorf("%.20q is outside the brackets", v.text))
				return
			}
		case isRowList(v):
			rows = append(rows, v)
			if len(rows) >= rows[0].count() {
				flushRows()
			}
		default:
			flushRows()
			r.readGroup(v)
		}
	}
	flushRows()
}

// isPartOfPuzzle tells cells and .odk keys from the names and types that a
// program has around its lists.
func (v value) isPartOfPuzzle() bool {
	key, _, hasKey := cutKey(v.text)
	isCells := strings.Trim(v.text, `0123456789.eo"'`) == "" && strings.ContainsAny(v.text, "0123456789")
	return isCells || hasKey && isKey(key)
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

// isRowList is true for a short list of single cells.
func isRowList(v value) bool {
	first, ok := v.firstPart()
	_, open := groupLength(v.text)
	return ok && open == 0 && !v.isObject() && !first.isGroup() && len(cellOf(first)) <= 2 && v.count() <= puzzles.MaxSize
}

func (r *reader) readGroup(v value) {
	if _, open := groupLength(v.text); open > 0 {
		r.failGrid(v.line, errors.New("a bracket opened here is never closed"))
		return
	}
	if !v.isCollection() {
		r.sendValue(v)
		return
	}
	for part := range v.parts() {
		r.sendValue(part)
		if r.stopped {
			return
		}
	}
}

// isCollection is true for a list of whole puzzles.
func (v value) isCollection() bool {
	first, ok := v.firstPart()
	switch {
	case !ok || v.isObject():
		return false
	case !first.isGroup():
		return len(cellOf(first)) > puzzles.MaxSize
	default:
		inner, _ := first.firstPart()
		return first.isObject() || inner.text != "" && inner.isGroup() || first.count() >= 9*9
	}
}

// sendValue sends the one puzzle that a value holds.
func (r *reader) sendValue(v value) {
	item := Item{Line: v.line}
	var err error
	f, isLine := lineFormatOf(cellOf(v))
	switch {
	case isTooLarge(v):
		err = errPuzzleTooLarge
	case !v.isGroup() && isLine:
		item, err = f.parse(cellOf(v), v.line)
	case !v.isGroup():
		item.Game, err = parseCells(cellOf(v), v.line)
	case v.isObject():
		if r.sendBoards(v, 0) {
			return
		}
		item, err = parseFPuzzles(v.text)
	default:
		r.holdPart(v.block())
		return
	}
	item.Line = v.line
	r.sendHeaded(item, err)
}

// block returns the lines of a grid that is a list of rows, a flat list or a string.
func (v value) block() layout.Block {
	var rows []value
	if v.isGroup() {
		rows = slices.Collect(v.parts())
	}
	if len(rows) == 0 || !rows[0].isGroup() && len(cellOf(rows[0])) <= 2 {
		rows = []value{v}
	}
	return blockOf(rows)
}

// isTooLarge does not count the indentation of JSON against it.
func isTooLarge(v value) bool {
	var compact bytes.Buffer
	return len(v.text) > maxPuzzle && (json.Compact(&compact, []byte(v.text)) != nil || compact.Len() > maxPuzzle)
}

// blockOf returns the grid whose rows are lists of cells, or strings of them.
func blockOf(rows []value) layout.Block {
	block := make(layout.Block, len(rows))
	for i, row := range rows {
		cells := []string{cellOf(row)}
		if row.isGroup() {
			cells = nil
			for part := range row.parts() {
				cells = append(cells, cellOf(part))
			}
		}
		block[i] = scan(strings.Join(cells, " "), row.line)
		block[i].Kind = layout.Row
	}
	return block
}

// cellOf takes off the quotes, and writes an empty string as a dot.
func cellOf(v value) string {
	return layout.Plain(cmp.Or(strings.TrimSpace(strings.Trim(text.Fold(v.text), `"'`)), "."))
}
