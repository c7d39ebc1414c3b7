package documents

import (
	"cmp"
	"encoding/json"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"oddoku/internal/english"
	"oddoku/puzzles"
	"oddoku/puzzles/format/internal/build"
	"oddoku/puzzles/format/internal/layout"
	"oddoku/puzzles/format/internal/links"
	"oddoku/puzzles/format/internal/oneline"
	"oddoku/puzzles/internal/text"
)

// Web APIs and data sets put a grid in JSON under any key: "board", "puzzle", "value". So
// a board is looked for by its shape, and the keys only tell a solution or regions from it.

// maxNesting is how deep in a JSON object a board is looked for.
const maxNesting = 5

var (
	solutionKey = regexp.MustCompile(`(?i)sol[uv]|answer`)
	regionsKey  = regexp.MustCompile(`(?i)region|^boxes$|^areas$|^groups$`)
)

// readObject sends the boards inside an object. If there are none, it reads the object as
// a document of f-puzzles or Sudoku Maker.
func readObject(out sink, v value) {
	if found := sendBoards(out, v, 0); found > 0 {
		return
	}
	item, err := links.ReadJSON([]byte(v.text))
	item.Line = v.line
	out.send(item, err)
}

// sendBoards sends the boards inside a value at some depth, and returns how many it found.
func sendBoards(out sink, v value, depth int) (found int) {
	if !v.isGroup() || depth > maxNesting {
		return 0
	}
	if v.isObject() {
		return sendMembers(out, v.members(), depth)
	}
	for part := range v.parts() {
		if out.stopped() {
			break
		}
		if part.isBoard() {
			readPuzzle(out, part)
			found++
		} else {
			found += sendBoards(out, part, depth+1)
		}
	}
	return found
}

// sendMembers is [sendBoards] for an object. It looks deeper only if no member is a board.
func sendMembers(out sink, members []member, depth int) (found int) {
	if slices.ContainsFunc(members, member.isOfSetterProgram) {
		return 0
	}
	members = slices.DeleteFunc(members, func(m member) bool { return solutionKey.MatchString(m.key) })
	c := contentsOf(members)
	for _, board := range c.boards {
		c.send(out, board)
	}
	if len(c.boards) > 0 {
		return len(c.boards)
	}
	for _, m := range members {
		found += sendBoards(out, m.value, depth+1)
	}
	return found
}

// contents is the members of an object, sorted by what they are.
type contents struct {
	boards        []value
	regions       *value
	title, author string
	unread        []string // the quoted keys of members that may carry a rule
}

func contentsOf(members []member) (c contents) {
	for _, m := range members {
		switch key := strings.ToLower(m.key); {
		case regionsKey.MatchString(key) && m.isBoard():
			c.regions = &m.value
		case m.isBoard():
			c.boards = append(c.boards, m.value)
		case key == "title" || key == "name":
			_ = json.Unmarshal([]byte(m.text), &c.title) // What is not text is no title.
		case key == "author":
			_ = json.Unmarshal([]byte(m.text), &c.author)
		case m.text == "true", m.isGroup() && m.count() > 0, strings.Contains(key, "rule"), key == "variant":
			c.unread = append(c.unread, fmt.Sprintf("%.20q", m.key))
		}
	}
	return c
}

// send sends one of the boards, with the regions and words of its object.
func (c *contents) send(out sink, board value) {
	const maxListed = 5
	out.queue.Flush()
	out.addGrid(board.block())
	if c.regions != nil {
		out.addGrid(c.regions.block()) // The queue joins a grid of labels to the grid before it.
	}
	for _, item := range out.queue.Waiting() {
		p := &item.Game.Puzzle
		p.Title = cmp.Or(text.Clean(c.title), p.Title)
		p.Author = text.Clean(c.author)
		if len(c.unread) > 0 {
			keys := text.Clean(english.List(c.unread[:min(len(c.unread), maxListed)], "and"))
			item.Warnf("the JSON also has %s, which may carry a rule that oddoku does not apply", keys)
		}
	}
	out.queue.Flush()
}

// member is a key of an object, with its value.
type member struct {
	key string
	value
}

// pythonToJSON turns most dictionaries of Python into JSON.
var pythonToJSON = strings.NewReplacer("'", `"`, "None", "null", "NaN", "null", "True", "true", "False", "false")

// members lists in order what an object of JSON or a dictionary of Python holds. It returns nil for anything else.
func (v value) members() (all []member) {
	written := v.text
	if !json.Valid([]byte(written)) {
		written = pythonToJSON.Replace(written)
	}
	decoder := json.NewDecoder(strings.NewReader(written))
	if _, err := decoder.Token(); err != nil { // the opening brace
		return nil
	}
	for decoder.More() {
		key, err := decoder.Token()
		if err != nil {
			return nil
		}
		var raw json.RawMessage
		if err := decoder.Decode(&raw); err != nil {
			return nil
		}
		all = append(all, member{key: fmt.Sprint(key), value: value{text: string(raw), line: v.line}})
	}
	return all
}

// isOfSetterProgram is true for a key that marks the JSON of f-puzzles or Sudoku Maker.
func (m member) isOfSetterProgram() bool {
	return m.key == "formatVersion" || m.key == "grid" && m.text[0] == '[' && strings.Contains(m.text, "{")
}

// isBoard is true for a value that has the shape of a grid, or nearly that of a 9×9.
func (v value) isBoard() bool {
	if !v.isGroup() {
		return v.text[0] == '"' && isLineOfCells(v.plain())
	}
	first, ok := v.firstPart()
	if !ok || v.isObject() || first.isObject() {
		return false
	}
	count := v.count()
	if !first.isGroup() {
		isFlatList := build.SideOf(count) != 0 && first.isOneCell()
		isListOfStrings := count >= puzzles.MinSize && len(first.plain()) == count
		return isFlatList || isListOfStrings
	}
	cell, ok := first.firstPart()
	if !ok || cell.isGroup() || count < puzzles.MinSize {
		return false
	}
	// A 9×9 that lacks a row or a few cells is still a board, so that its error says what is wrong.
	width := first.count()
	return width == count || width == build.ClassicSize || count == build.ClassicSize && width > 6
}

func isLineOfCells(s string) bool {
	_, isPlain := oneline.ParsePlain(s)
	return isPlain || len(s) > 8*8 && layout.ScanText(s, 0).Kind == layout.Row
}
