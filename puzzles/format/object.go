package format

import (
	"cmp"
	"encoding/json"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"oddoku/puzzles/internal/layout"
)

// maxNesting is how deep in a JSON object a board is looked for.
const maxNesting = 5

var (
	solutionKey = regexp.MustCompile(`(?i)sol[uv]|answer`)
	regionsKey  = regexp.MustCompile(`(?i)region|^boxes$|^areas$|^groups$`)
)

// member is a key of an object, with its value.
type member struct {
	key string
	value
}

// members lists what an object of JSON or a dictionary of Python holds.
func (v value) members() (all []member) {
	written := v.text
	if !json.Valid([]byte(written)) {
		written = strings.NewReplacer("'", `"`, "None", "null", "NaN", "null", "True", "true", "False", "false").Replace(written)
	}
	decoder := json.NewDecoder(strings.NewReader(written))
	if _, err := decoder.Token(); err != nil {
		return nil
	}
	for decoder.More() {
		var raw json.RawMessage
		key, err := decoder.Token()
		if err != nil || decoder.Decode(&raw) != nil {
			return nil
		}
		all = append(all, member{fmt.Sprint(key), value{string(raw), v.line}})
	}
	return all
}

// isBoard is true for a value that has the shape of a grid.
func (v value) isBoard() bool {
	if !v.isGroup() {
		cells := cellOf(v)
		_, isLine := parseOneLine(cells)
		return v.text[0] == '"' && (isLine || len(cells) > 8*8 && scan(cells, 0).Kind == layout.Row)
	}
	first, ok := v.firstPart()
	switch count := v.count(); {
	case !ok || v.isObject() || first.isGroup() && first.isObject():
		return false
	case first.isGroup():
		cell, ok := first.firstPart()
		return ok && !cell.isGroup() && count >= 4 && (first.count() == count || count == 9 && first.count() > 6 || first.count() == 9)
	default:
		return sideOf(count) != 0 && len(cellOf(first)) <= 2 || count >= 4 && len(cellOf(first)) == count
	}
}

// sendBoards sends the boards inside a value, whatever their keys are, and reports whether it had any.
func (r *reader) sendBoards(v value, depth int) (found bool) {
	if !v.isGroup() || depth > maxNesting {
		return false
	}
	if v.isObject() {
		return r.sendMembers(v.members(), depth)
	}
	for part := range v.parts() {
		if r.stopped {
			break
		}
		if part.isBoard() {
			r.sendValue(part)
			found = true
		} else if r.sendBoards(part, depth+1) {
			found = true
		}
	}
	return found
}

func (r *reader) sendMembers(members []member, depth int) (found bool) {
	if slices.ContainsFunc(members, member.isOfSetterProgram) {
		return false
	}
	var boards []member
	var regions *member
	var title, author string
	var unread []string
	for _, m := range members {
		switch key := strings.ToLower(m.key); {
		case solutionKey.MatchString(key):
		case regionsKey.MatchString(key) && m.isBoard():
			regions = &m
		case m.isBoard():
			boards = append(boards, m)
		case key == "title" || key == "name":
			_ = json.Unmarshal([]byte(m.text), &title) // what is not text is no title
		case key == "author":
			_ = json.Unmarshal([]byte(m.text), &author)
		case m.text == "true" || m.isGroup() && m.count() > 0 || strings.Contains(key, "rule") || key == "variant":
			unread = append(unread, fmt.Sprintf("%.20q", m.key))
		}
	}
	if boards == nil {
		for _, m := range members {
			found = !solutionKey.MatchString(m.key) && r.sendBoards(m.value, depth+1) || found
		}
		return found
	}
	for _, board := range boards {
		r.release()
		r.holdPart(board.block())
		if regions != nil {
			r.holdPart(regions.block())
		}
		for i := range r.held {
			item := &r.held[i].Item
			p := &item.Game.Puzzle
			p.Title, p.Author = cmp.Or(Clean(title), p.Title), Clean(author)
			if unread != nil {
				item.Warnings = append(item.Warnings, Clean("the JSON also has "+inWords(unread[:min(len(unread), 5)])+", which may carry a rule that oddoku does not apply"))
			}
		}
	}
	r.release()
	return true
}

// isOfSetterProgram is true for a key that marks the JSON of f-puzzles or Sudoku Maker.
func (m member) isOfSetterProgram() bool {
	return m.key == "formatVersion" || m.key == "grid" && m.text[0] == '[' && strings.Contains(m.text, "{")
}
