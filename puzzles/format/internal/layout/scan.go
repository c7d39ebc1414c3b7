package layout

import (
	"slices"
	"strings"
	"unicode/utf8"

	"oddoku/puzzles"
	"oddoku/puzzles/format/internal/build"
	"oddoku/puzzles/internal/text"
)

// Scan splits a line whose text has been through [text.Fold].
func Scan(source text.Line) Line { return new(Scanner).Scan(source) }

// ScanText is [Scan] for a part of the line with this number.
func ScanText(s string, number int) Line { return Scan(text.Line{Text: s, Number: number}) }

// Scanner is [Scan] for many puzzles in a row: it reuses its storage.
type Scanner struct{ tokens []string }

// Reset frees the storage for the next puzzle. The lines scanned so far must not be used again.
func (s *Scanner) Reset() { s.tokens = s.tokens[:0] }

// Scan has a fast path for the commonest row, which is digits, dots, e and o between spaces.
func (s *Scanner) Scan(source text.Line) Line {
	row := source.Text
	tokens := slices.Grow(s.tokens, build.ClassicSize)
	chars := 0
	start := 0 // of the token being read
	for i := range len(row) {
		switch b := row[i]; {
		case b == ' ':
			start = i + 1
		case !isPlainCell(b):
			return scanAny(source)
		case i+1 == len(row) || row[i+1] == ' ':
			tokens = append(tokens, row[start:i+1])
			chars += i + 1 - start
		}
	}
	l := Line{Text: row, Number: source.Number, tokens: tokens[len(s.tokens):], chars: chars}
	s.tokens = tokens
	if chars > 0 {
		l.Kind = Row
	}
	if chars >= 2*len(l.tokens) && l.isFloats() {
		l.convertFloats()
	}
	return l
}

// isPlainCell is true for a digit, a dot, e and o. In ASCII only '/' lies between '.' and '0'.
func isPlainCell(b byte) bool { return '.' <= b && b <= '9' && b != '/' || b == 'e' || b == 'o' }

// scanAny is the slow path of [Scanner.Scan], which takes any line.
func scanAny(source text.Line) Line {
	l := Line{Text: source.Text, Number: source.Number}
	if fields, ok := splitFields(l.Text); ok {
		l.tokens = fields
		l.hasFields = true
	} else if cells, ok := splitBoxes(l.Text); ok {
		l.tokens = cells
		l.isBoxed = true
	} else {
		l.tokens = strings.FieldsFunc(l.Text, isSeparator)
	}

	if l.isFloats() {
		l.convertFloats()
	} else if !slices.Contains(l.tokens, "") && !strings.ContainsAny(l.Text, "[(") {
		for _, token := range l.tokens {
			l.chars += utf8.RuneCountInString(token)
		}
	}
	l.Kind = l.classify()
	return l
}

// splitFields reads a spreadsheet's row, where an empty field is an empty cell.
func splitFields(row string) ([]string, bool) {
	for _, delimiter := range []string{",", ";", "\t"} {
		if strings.Count(row, delimiter) < puzzles.MinSize-1 {
			continue
		}
		fields := strings.Split(row, delimiter)
		for i, field := range fields {
			fields[i] = plainField(strings.Trim(field, " \t\"'"))
		}
		if !slices.ContainsFunc(fields, holdsSeveralCells) {
			return fields, true
		}
	}
	return nil, false
}

func holdsSeveralCells(field string) bool {
	return strings.ContainsFunc(field, isSeparator) && !isRemark(field)
}

// splitBoxes reads a drawn row, where a space between two bars is an empty cell.
// Two bars with nothing between them are a double bar.
func splitBoxes(row string) ([]string, bool) {
	inside, _ := insideFrame(row)
	cells := strings.FieldsFunc(inside, isBar)
	for i, cell := range cells {
		cells[i] = unbracket(strings.TrimSpace(cell))
		if strings.ContainsFunc(cells[i], isSeparator) {
			return nil, false
		}
	}
	return cells, len(cells) >= puzzles.MinSize
}

// insideFrame returns the part of a row between its outer bars, and where that
// starts. It returns the whole row if that has no frame.
func insideFrame(row string) (inside string, start int) {
	first := strings.IndexAny(row, bars)
	last := strings.LastIndexAny(row, bars)
	if first == last {
		return row, 0
	}
	// A row copied from oddoku's screen has a number before its heavy frame and a panel after it.
	firstHeavy := strings.Index(row, "┃")
	lastHeavy := strings.LastIndex(row, "┃")
	isFromScreen := firstHeavy == first && firstHeavy < lastHeavy && !strings.Contains(row[lastHeavy:], "│")
	if isFromScreen {
		last = lastHeavy
	} else if strings.TrimSpace(row[:first]) != "" || !text.ConsistsOf(row[last:], " \t"+bars) {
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
	if trimmed == "" && !l.hasFields {
		return Blank
	}
	if strings.ContainsFunc(trimmed, isRuleStroke) {
		return Ruled
	}
	content := strings.Join(l.tokens, "")
	switch {
	case content == "" && len(l.tokens) == 0:
		return Ruled
	case text.ConsistsOf(content, "-"), text.ConsistsOf(content, "_"), text.ConsistsOf(content, "*"):
		return Doubtful
	case text.ConsistsOf(content, "-_*.+=~#") && !text.ConsistsOf(content, "."):
		return Ruled
	case l.looksLikeCells(content):
		return Row
	default:
		return Words
	}
}

// isRuleStroke is true for the box-drawing characters that no row contains.
func isRuleStroke(r rune) bool { return '─' <= r && r <= '╿' && !strings.ContainsRune(bars, r) }

// looksLikeCells tells a row from words, given its tokens joined. It lets a quarter
// of the characters be strange, so that a mistyped cell gets reported as one.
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
	if 4*usual >= 3*length || l.hasFields && numbers >= 2 {
		return true
	}
	// A large grid in letters has them one by one, or else in one case and in groups of one length.
	isLarge := max(length, len(l.tokens)) > maxFigure
	isASCII := length == len(content)
	isOneByOne := !slices.ContainsFunc(l.tokens, isLong)
	return isLarge && isASCII && (isOneByOne || isInOneCase(content) && l.hasEvenTokens())
}
