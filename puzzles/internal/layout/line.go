// Package layout finds the cells of a grid in text as people type it, with any
// spacing, bars and ruled lines.
//
// It works in three steps. [Scan] splits one line and says what it looks like.
// A [Block] of such lines settles, from all of them together, how wide the grid
// is and which lines are its rows. The [Table] that results gives the cells a
// meaning: clues, candidates or region labels.
package layout

import (
	"slices"
	"strings"
	"unicode/utf8"

	"oddoku/puzzles"
	"oddoku/puzzles/internal/text"
)

// Kind is what a line looks like on its own.
type Kind uint8

// The kinds of line.
const (
	Blank    Kind = iota
	Ruled         // decoration
	Doubtful      // decoration, or a row of empty cells: "---------", ",,,,,,,,"
	Row
	Words // a title, a remark or a badly damaged row
)

const (
	heavyBars = "|┃║‖"
	lightBars = ":│¦!"
	bars      = heavyBars + lightBars
	empties   = ".0_-*?xX"
)

// Line is a line split in the two ways that a row can be meant: a cell to each
// token, as in "12 . 4e", or a cell to each character, as in "12. .4e".
type Line struct {
	Text   string
	Number int
	Kind   Kind

	// Overlong marks a line that was too long to read. It has no text, and passes
	// for any number of cells, but a block that has it makes no [Table].
	Overlong bool

	tokens []string // an empty one is an empty field
	chars  int      // in all the tokens; 0 if they can only be cells
	boxed  bool     // a bar stands between every two cells
	fields bool     // commas, semicolons or tabs do
}

// Scan splits a line whose text has been through [text.Fold].
func Scan(source text.Line) Line { return new(Scanner).Scan(source) }

// Scanner is [Scan] for many puzzles in a row: it reuses its storage.
type Scanner struct{ tokens []string }

// Reset ends the life of the lines scanned so far.
func (s *Scanner) Reset() { s.tokens = s.tokens[:0] }

// Scan takes a short way for the commonest row: digits, dots, e and o between spaces.
func (s *Scanner) Scan(source text.Line) Line {
	row := source.Text
	tokens := slices.Grow(s.tokens, 9)
	chars, start := 0, 0
	for i := range len(row) {
		switch b := row[i]; {
		case b == ' ':
			start = i + 1
		case b-'.' > '9'-'.' && b != 'e' && b != 'o', b == '/':
			return scanAny(source)
		case i+1 == len(row) || row[i+1] == ' ':
			tokens = append(tokens, row[start:i+1])
			chars = chars + i + 1 - start
		}
	}
	l := Line{Text: row, Number: source.Number, tokens: tokens[len(s.tokens):], chars: chars}
	s.tokens = tokens
	if chars > 0 {
		l.Kind = Row
	}
	if chars >= 2*len(l.tokens) {
		l.fromFloats()
	}
	return l
}

func scanAny(source text.Line) Line {
	l := Line{Text: source.Text, Number: source.Number}
	if !l.splitFields() && !l.splitBoxes() {
		l.tokens = strings.FieldsFunc(l.Text, isSeparator)
	}
	if !l.fromFloats() && !slices.Contains(l.tokens, "") && !strings.ContainsAny(l.Text, "[(") {
		for _, token := range l.tokens {
			l.chars += utf8.RuneCountInString(token)
		}
	}
	l.Kind = l.classify()
	return l
}

func isSeparator(r rune) bool { return strings.ContainsRune(" \t\v\f,;\"'"+bars, r) }

// splitFields reads a spreadsheet's row, where an empty field is an empty cell.
func (l *Line) splitFields() bool {
	for _, delimiter := range []string{",", ";", "\t"} {
		if strings.Count(l.Text, delimiter) < puzzles.MinSize-1 {
			continue
		}
		fields := strings.Split(l.Text, delimiter)
		for i, field := range fields {
			fields[i] = plainField(strings.Trim(field, " \t\"'"))
		}
		if slices.ContainsFunc(fields, func(f string) bool { return strings.ContainsFunc(f, isSeparator) && !isRemark(f) }) {
			continue
		}
		l.tokens, l.fields = fields, true
		return true
	}
	return false
}

// splitBoxes reads a drawn row, where nothing between two bars is an empty cell.
func (l *Line) splitBoxes() bool {
	inside, _ := insideFrame(l.Text)
	var cells []string
	for more := true; more; {
		cell := inside
		i := strings.IndexAny(inside, bars)
		more = i >= 0
		if more {
			_, width := utf8.DecodeRuneInString(inside[i:])
			cell, inside = inside[:i], inside[i+width:]
		}
		if cell == "" {
			continue // a double bar
		}
		cell = unbracket(strings.TrimSpace(cell))
		if strings.ContainsFunc(cell, isSeparator) {
			return false
		}
		cells = append(cells, cell)
	}
	l.boxed = len(cells) >= puzzles.MinSize
	if l.boxed {
		l.tokens = cells
	}
	return l.boxed
}

// insideFrame returns the part of a row between its outer bars, and where that
// starts. A row copied from the screen has a number and a panel outside them.
func insideFrame(row string) (inside string, start int) {
	first := strings.IndexAny(row, bars)
	last := strings.LastIndexAny(row, bars)
	if first == last {
		return row, 0
	}
	if from, to := strings.Index(row, "┃"), strings.LastIndex(row, "┃"); from == first && from < to && !strings.Contains(row[to:], "│") {
		last = to
	} else if strings.TrimSpace(row[:first]) != "" || strings.Trim(row[last:], " \t"+bars) != "" {
		return row, 0
	}
	_, width := utf8.DecodeRuneInString(row[first:])
	return row[first+width : last], first + width
}

// unbracket turns "[ ]" into "e" and "(3)" into "3o".
func unbracket(cell string) string {
	if len(cell) >= 2 {
		inner := strings.Trim(cell[1:len(cell)-1], " .")
		switch cell[:1] + cell[len(cell)-1:] {
		case "[]":
			return inner + "e"
		case "()":
			return inner + "o"
		}
	}
	return cell
}

func (l *Line) classify() Kind {
	trimmed := strings.TrimSpace(l.Text)
	if trimmed == "" && !l.fields {
		return Blank
	}
	if strings.ContainsFunc(trimmed, isRuleStroke) {
		return Ruled
	}
	content := strings.Join(l.tokens, "")
	switch {
	case content == "" && len(l.tokens) == 0:
		return Ruled
	case consistsOf(content, "-"), consistsOf(content, "_"), consistsOf(content, "*"):
		return Doubtful
	case consistsOf(content, "-_*.+=~#") && !consistsOf(content, "."):
		return Ruled
	case l.looksLikeCells(content):
		return Row
	default:
		return Words
	}
}

// isRuleStroke is true for the box-drawing characters that no row contains.
func isRuleStroke(r rune) bool { return '─' <= r && r <= '╿' && !strings.ContainsRune(bars, r) }

// looksLikeCells leaves room for a mistyped cell, so that it gets reported as one.
func (l *Line) looksLikeCells(content string) bool {
	usual, length := 0, 0
	for _, r := range content {
		length++
		if '0' <= r && r <= '9' || strings.ContainsRune(empties+"eoEO", r) {
			usual++
		}
	}
	numbers := 0
	for _, token := range l.tokens {
		if len(token) <= 2 && isNumber(token) {
			numbers++
		}
	}
	if 4*usual >= 3*length || l.fields && numbers >= 2 {
		return true
	}
	// A large grid in letters has them in one case, and in groups of one length.
	oneCase := content == strings.ToUpper(content) || content == strings.ToLower(content)
	even := !slices.ContainsFunc(l.tokens, func(t string) bool { return len(t) != len(l.tokens[0]) })
	single := !slices.ContainsFunc(l.tokens, func(t string) bool { return len(t) > 1 })
	return max(length, len(l.tokens)) > 9 && (single || oneCase && even) && length == len(content)
}

// widths returns how many cells the line has by its tokens and by its
// characters, with 0 for a reading that makes no sense.
func (l *Line) widths() (byTokens, byChars int) {
	byTokens = len(l.tokens)
	byChars = l.chars
	if byTokens == byChars {
		return byTokens, byChars
	}
	if byChars > 9 && 2*byTokens > byChars {
		byChars = 0 // Numbers of two digits, which must not be pulled apart.
	}
	if byChars != 0 && (byTokens < puzzles.MinSize || byTokens <= 9 && slices.ContainsFunc(l.tokens, isRunOfCells)) {
		byTokens = 0
	}
	return byTokens, byChars
}

// isRunOfCells is true for a token that cannot be one cell of a small grid.
func isRunOfCells(token string) bool {
	if len(token) == 2 && token[0] != '0' && isNumber(token) {
		return false // the sum or the label of a cage
	}
	return len(token) > 1 && strings.ContainsAny(token, ".0_") || len(token) > 3 && !isNumber(token[1:])
}

// Width is the line's likeliest number of cells.
func (l *Line) Width() int {
	byTokens, byChars := l.widths()
	if byTokens != 0 {
		return byTokens
	}
	return byChars
}

// Holds reports whether the line can be read as n cells.
func (l *Line) Holds(n int) bool {
	byTokens, byChars := l.widths()
	return n > 0 && (byTokens == n || byChars == n || l.Overlong)
}

// appendCells adds the n cells of a line that holds so many.
func (l *Line) appendCells(cells []string, n int) []string {
	if len(l.tokens) == n {
		return append(cells, l.tokens...)
	}
	for _, token := range l.tokens {
		for token != "" {
			_, width := utf8.DecodeRuneInString(token)
			cells = append(cells, token[:width])
			token = token[width:]
		}
	}
	return cells
}

func consistsOf(s, chars string) bool { return strings.Trim(s, chars) == "" }

func isNumber(s string) bool { return s != "" && consistsOf(s, "0123456789") }
