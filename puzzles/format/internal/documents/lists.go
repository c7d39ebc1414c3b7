package documents

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"regexp"
	"strings"

	"oddoku/puzzles"
	"oddoku/puzzles/format/internal/build"
	"oddoku/puzzles/format/internal/lineformat"
	"oddoku/puzzles/format/internal/odk"
	"oddoku/puzzles/format/internal/oneline"
	"oddoku/puzzles/format/internal/parsed"
	"oddoku/puzzles/internal/text"
)

// opensLists is true for the first line of JSON or a nested list, also as a
// program's source has it: "board = [".
func opensLists(first text.Line) bool {
	switch first.Text[0] {
	case '<':
		return false
	case '[', '{':
		return isListAfterBracket(first)
	default:
		return strings.ContainsAny(first.Text, "[{") && isAssignedList(first.Text)
	}
}

// isListAfterBracket tells a list from a title such as "[1] Monday" or a section such as "[Puzzle]".
func isListAfterBracket(first text.Line) bool {
	line := first.Text
	rest := strings.TrimLeft(line[1:], " \t")
	if rest == "" || strings.ContainsAny(rest[:1], `[{"'}`) {
		return true
	}
	startsWithCell := strings.ContainsAny(rest[:1], text.Figures+".nN-") // n is for null, None and NaN
	endsAsList := strings.ContainsAny(line[len(line)-1:], "]},;") && len(rest) > len("1234]")
	return startsWithCell && (endsAsList || first.Overlong)
}

// isAssignedList is true for "board = [[", "int grid[9][9] = {" and NumPy's "array([[".
func isAssignedList(line string) bool {
	name, list, isAssigned := strings.Cut(line, "=")
	if !isAssigned {
		list = strings.TrimPrefix(line, "array")
	}
	list = strings.ReplaceAll(list, " ", "")
	isNested := strings.Contains(list, "[[") || strings.Contains(list, "{{")
	goesOn := strings.HasSuffix(list, "[") || strings.HasSuffix(list, "{")
	return (isNested || goesOn) && (isAssigned || strings.HasPrefix(list, "(")) && !odk.Opens(name)
}

// numPyType is what NumPy prints before each number of a list: "np.int64(5)".
var numPyType = regexp.MustCompile(`np\.(int|uint|float)\d+\(`)

// readLists reads objects and grids as nested lists: alone, one after another, or in a list of their own.
func readLists(out sink, document string, start int) {
	var rows []value // lists that are a row each, as Python prints them
	flushRows := func() {
		if len(rows) > 0 {
			out.addGrid(blockOf(rows))
			rows = nil
		}
	}
	for v := range values(withoutCode(document), start) {
		switch {
		case out.stopped():
			return
		case !v.isGroup():
			if v.isPartOfPuzzle() {
				flushRows()
				out.fail(v.line, fmt.Errorf("%.20q is outside the brackets", v.text))
				return
			}
		case v.isRow():
			rows = append(rows, v)
			if len(rows) >= rows[0].count() {
				flushRows()
			}
		default:
			flushRows()
			readGroup(out, v)
		}
	}
	flushRows()
}

// withoutCode takes out the parts of a program that would be mistaken for lists or cells.
func withoutCode(document string) string {
	// Only an object has a colon. It is left alone, since its title is to be kept as written.
	if !strings.Contains(document, ":") {
		document = numPyType.ReplaceAllString(text.Fold(document), "(")
	}
	first, _, _ := strings.Cut(document, "\n")
	if text.HasAnyPrefix(strings.TrimSpace(first), "[", "{") {
		return document
	}
	// What is assigned to may have brackets of its own: "int grid[9][9] =".
	if name, _, isAssigned := strings.Cut(first, "="); isAssigned {
		return document[len(name):]
	}
	return document
}

// isPartOfPuzzle tells cells and .odk keys from the names and types that a
// program has around its lists.
func (v value) isPartOfPuzzle() bool {
	key, _, hasKey := odk.CutKey(v.text)
	isCells := text.ConsistsOf(v.text, text.Figures+`.eo"'`) && strings.ContainsAny(v.text, text.Figures)
	return isCells || hasKey && odk.IsKey(key)
}

// isRow is true for a short list of single cells.
func (v value) isRow() bool {
	first, ok := v.firstPart()
	return ok && v.isClosed() && !v.isObject() && first.isOneCell() && v.count() <= puzzles.MaxSize
}

// readGroup sends the puzzle that a group is, or the puzzles that it lists.
func readGroup(out sink, v value) {
	if !v.isClosed() {
		out.fail(v.line, errors.New("a bracket opened here is never closed"))
		return
	}
	if !v.isCollection() {
		readPuzzle(out, v)
		return
	}
	for part := range v.parts() {
		readPuzzle(out, part)
		if out.stopped() {
			return
		}
	}
}

// isCollection is true for a list of whole puzzles. Its first part is then more than a
// row: a long string, an object, a list of lists, or a long list.
func (v value) isCollection() bool {
	first, ok := v.firstPart()
	if !ok || v.isObject() {
		return false
	}
	if !first.isGroup() {
		return len(first.plain()) > puzzles.MaxSize
	}
	inner, hasInner := first.firstPart()
	return first.isObject() || hasInner && inner.isGroup() || first.count() >= build.ClassicCells
}

// readPuzzle sends the puzzle that a value is.
func readPuzzle(out sink, v value) {
	switch {
	case v.isTooLarge():
		out.send(parsed.Item{Line: v.line}, parsed.ErrPuzzleTooLarge)
	case v.isObject():
		readObject(out, v)
	case v.isGroup():
		out.addGrid(v.block())
	default:
		item, err := readString(v)
		item.Line = v.line
		out.send(item, err)
	}
}

// readString reads a one-line puzzle in any format.
func readString(v value) (parsed.Item, error) {
	line := v.plain()
	if f, ok := lineformat.Find(line); ok {
		return f.Read(line)
	}
	game, err := oneline.Parse(line, v.line)
	return parsed.Item{Game: game}, err
}

// isTooLarge reports whether a value is above the limit for a puzzle, not counting the indentation of JSON.
func (v value) isTooLarge() bool {
	if len(v.text) <= parsed.MaxPuzzle {
		return false
	}
	var compact bytes.Buffer
	err := json.Compact(&compact, []byte(v.text))
	return err != nil || compact.Len() > parsed.MaxPuzzle
}
