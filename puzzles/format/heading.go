package format

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"oddoku/puzzles"
	"oddoku/puzzles/internal/layout"
)

// maxHeading bounds the lines that wait for a puzzle to belong to.
const maxHeading = 200

// heading is the text since the last puzzle. Above a puzzle it is a title and
// notes. With no puzzle to belong to, it is an error.
type heading struct {
	words     []wordsLine
	comments  []string
	lastTitle string // of the last one-line puzzle that had one
}

type wordsLine struct {
	layout.Line
	text string // as it was written, but safe to show
}

// looksLikeKey is true for "Antiknight: yes", which may be meant as a rule.
func (w wordsLine) looksLikeKey() bool {
	key, _, ok := cutKey(w.text)
	return ok && !strings.Contains(key, " ")
}

func (h *heading) addComment(line string) {
	if len(h.comments) < maxHeading {
		h.comments = append(h.comments, Clean(line))
	}
}

func (r *reader) addWords(line layout.Line, original string) {
	if len(r.heading.words) == maxHeading {
		r.release()
		r.refuseWords()
	}
	r.heading.words = append(r.heading.words, wordsLine{line, Clean(original)})
}

// giveTo uses up the heading as the puzzle's title, author and notes.
func (h *heading) giveTo(item *Item) {
	item.overlong = cmp.Or(h.overlong(), item.overlong)
	p := &item.Game.Puzzle
	var lines []string
	for _, line := range h.words {
		if line.Kind == layout.Row {
			item.Warnings = append(item.Warnings, fmt.Sprintf("line %d was read as a heading, not as a row: %.60q", line.Number, line.text))
		}
		// A title in a spreadsheet comes with the empty cells of its row.
		if words := strings.Trim(line.text, ",; "); words != "" {
			lines = append(lines, words)
		}
	}
	if i := slices.IndexFunc(h.words, wordsLine.looksLikeKey); i >= 0 {
		item.Warnings = append(item.Warnings, fmt.Sprintf("line %d was read as a heading, not as a rule: %.60q", h.words[i].Number, h.words[i].text))
	}
	applySDKHeaders(p, h.comments)
	if p.Title == "" && len(lines) > 0 {
		p.Title, lines = lines[0], lines[1:]
	}
	if len(lines) > 0 {
		p.Notes = strings.TrimSpace(strings.Join(lines, "\n") + "\n" + p.Notes)
	}
	h.words, h.comments = nil, nil
}

// headsOneLine decides whether the words above a one-line puzzle are its
// title. In a list, a damaged puzzle must be an error in its place, so words
// count as a title only at the top, or where they are like the last title.
func (r *reader) headsOneLine() bool {
	words := r.heading.words
	if slices.ContainsFunc(words, func(w wordsLine) bool { return w.Kind == layout.Row }) {
		return false
	}
	firstWord := func(s string) string {
		word, _, _ := strings.Cut(strings.Trim(s, "0123456789.) "), " ")
		return word
	}
	last := r.heading.lastTitle
	return r.sent == 0 || len(words) == 1 && last != "" && firstWord(last) == firstWord(words[0].text)
}

// refuseWords reports the words that no puzzle has taken: each line in a list
// of one-line puzzles, and otherwise the first, or one that is above the limit.
func (r *reader) refuseWords() {
	words, inList := r.heading.words, r.lastLine
	r.heading.words, r.heading.comments = nil, nil
	if inList == 0 && len(words) > 1 {
		overlong := slices.IndexFunc(words, func(w wordsLine) bool { return w.Overlong })
		words = words[max(overlong, 0):][:1]
	}
	r.refuseEach(words)
	r.lastLine = inList
}

func (r *reader) refuseEach(words []wordsLine) {
	for _, line := range words {
		r.fail(line.Number, whyNotOneLine(line.Line))
	}
}

// whyNotOneLine explains a line that stands alone and is no puzzle.
func whyNotOneLine(line layout.Line) error {
	if line.Overlong {
		return errLineTooLong(line.Number)
	}
	written := strings.TrimSpace(line.Text)
	if line.Kind == layout.Words {
		return fmt.Errorf("%.40q is not a puzzle in any format that oddoku reads", written)
	}
	cells := line.Width()
	if fields := strings.FieldsFunc(written, isFieldBreak); len(fields) > 0 && len(fields[0]) > puzzles.MaxSize {
		written, cells = fields[0], len([]rune(fields[0]))
	}
	if cells > puzzles.MaxSize*puzzles.MaxSize {
		return fmt.Errorf("the line has %d cells, above the limit of %d×%[2]d", cells, puzzles.MaxSize)
	}
	alone := scan(written, line.Number)
	if _, err := tableGame(layout.Block{alone}); err != nil && sideOf(cells) != 0 {
		return err
	}
	if cells == 1 {
		return errors.New("one cell is not a puzzle: a 9×9 has 81")
	}
	return fmt.Errorf("the line has %d cells, expected 81 for a 9×9 puzzle or the square of another size from %d to %d%s",
		cells, puzzles.MinSize, puzzles.MaxSize, alone.Stranger())
}
