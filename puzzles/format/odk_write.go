package format

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"oddoku/puzzles"
)

// odkVersion is the highest that can be read. A file is written as the lowest that holds it.
const odkVersion = 3

func writeODK(g puzzles.Game) (string, error) {
	p := g.Puzzle
	var out strings.Builder
	field := func(key, value string) { out.WriteString(strings.TrimSpace(key+": "+value) + "\n") }
	block := func(key string, token func(puzzles.Cell) string) {
		field(key, "")
		writeRows(&out, p, token)
	}

	rules := p.InUse()
	field("version", strconv.Itoa(versionFor(g, rules)))
	if p.Title != "" {
		field("title", escapeText(p.Title))
	}
	if p.Author != "" {
		field("author", escapeText(p.Author))
	}
	if p.Notes != "" {
		for line := range strings.SplitSeq(p.Notes, "\n") {
			field("notes", escapeText(line))
		}
	}
	if !hasUsualBoxes(p) {
		field("boxes", p.Boxes.String())
	}
	if p.Rules != 0 {
		field("rules", p.Rules.String())
	}
	for _, r := range clueKeys(rules) {
		for _, line := range clueLines(p, r) {
			field(string(r), line)
		}
	}
	block("grid", func(c puzzles.Cell) string { return cellToken(p.Givens.At(c), p.Marks.At(c)) })
	if p.IsJigsaw() {
		block("regions", func(c puzzles.Cell) string { return cellToken(puzzles.Digit(p.Regions.At(c)), puzzles.Unmarked) })
	}
	if g.Entries.Filled()+g.EntryMarks.Filled() > 0 {
		block("entries", func(c puzzles.Cell) string { return cellToken(g.Entries.At(c), g.EntryMarks.At(c)) })
	}
	if g.Pencil.Filled() > 0 {
		block("pencil", marksToken(g.Pencil))
	}
	if g.Corners.Filled() > 0 {
		block("corners", marksToken(g.Corners))
	}
	for _, line := range colourLines(g.Colours) {
		field("colour", line)
	}
	if out.Len() > maxPuzzle {
		return "", errPuzzleTooLarge
	}
	return out.String(), nil
}

// writeRows writes a token for each cell, in columns of one width.
func writeRows(out *strings.Builder, p puzzles.Puzzle, token func(puzzles.Cell) string) {
	n := p.Size()
	width := 0
	tokens := make([]string, 0, n*n)
	for c := range p.Cells() {
		t := token(c)
		tokens = append(tokens, t)
		width = max(width, len(t))
	}
	for i, t := range tokens {
		out.WriteString(strings.Repeat(" ", width-len(t)))
		out.WriteString(t)
		if i%n == n-1 {
			out.WriteByte('\n')
		} else {
			out.WriteByte(' ')
		}
	}
}

// cellToken is ".", "4", "e" or "4e".
func cellToken(digit puzzles.Digit, mark puzzles.Parity) string {
	letter := [...]string{puzzles.Unmarked: "", puzzles.Even: "e", puzzles.Odd: "o"}[mark]
	switch {
	case digit != 0:
		return digit.String() + letter
	case letter != "":
		return letter
	default:
		return "."
	}
}

// marksToken spells a cell's marks as "125", or "1/2/15" above 9×9.
func marksToken(marks puzzles.Grid[puzzles.Digits]) func(puzzles.Cell) string {
	separator := ""
	if marks.Size() > 9 {
		separator = "/"
	}
	return func(c puzzles.Cell) string { return cmp.Or(joinDigits(marks.At(c), separator), ".") }
}

func joinDigits(digits puzzles.Digits, separator string) string {
	var names []string
	for d := range digits.All() {
		names = append(names, d.String())
	}
	return strings.Join(names, separator)
}

// escapeText leaves ordinary text as it is. Any other goes in double quotes,
// with at least one backslash escape to tell it from a title in quotes.
func escapeText(s string) string {
	if s == Clean(s) && !isEscaped(s) {
		return s
	}
	quoted := strconv.Quote(s)
	if !isEscaped(quoted) {
		first, width := utf8.DecodeRuneInString(s)
		return fmt.Sprintf(`"\U%08x%s"`, first, s[width:])
	}
	return quoted
}

func unescapeText(s string) string {
	if isEscaped(s) {
		if plain, err := strconv.Unquote(s); err == nil {
			return plain
		}
	}
	return Clean(s)
}

func isEscaped(s string) bool {
	return strings.HasPrefix(s, `"`) && strings.HasSuffix(s, `"`) && strings.Contains(s, `\`)
}
