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
	Ruled         // decoration, such as "---+---"
	Doubtful      // decoration, or a row of empty cells: "---------", ",,,,,,,,"
	Row           // cells, of which a few may be mistyped
	Words         // a title, a remark or a badly damaged row
)

// The characters that stand between cells, and those that stand for an empty one.
const (
	heavyBars = "|┃║‖"
	lightBars = ":│¦!"
	bars      = heavyBars + lightBars
	empties   = ".0_-*?xX"
)

// maxFigure is the size of the largest grid in which every digit is one figure.
const maxFigure = 9

// Line is a line split in the two ways that a row can be meant: a cell to each
// token, as in "12 . 4e", or a cell to each character, as in "12. .4e".
type Line struct {
	Text   string
	Number int
	Kind   Kind

	// Overlong marks the stand-in for a line that was too long to read. It has no text,
	// and passes for any number of cells, but a block that has it makes no [Table].
	Overlong bool

	tokens    []string // an empty token is a spreadsheet's empty field
	chars     int      // the characters in all the tokens, or 0 if each token must be one cell
	dropped   int      // the tokens at the start of Text that were taken out, such as a row number
	isBoxed   bool     // whether a bar stands between every two cells
	hasFields bool     // whether a comma, a semicolon or a tab does
}

// RowOf makes a row of cells that are already apart. An empty string is an empty cell.
func RowOf(cells []string, number int) Line {
	return Line{Text: strings.Join(cells, ","), Number: number, Kind: Row, tokens: cells, hasFields: true}
}

// AsRow returns the line as it is read where a row is due. There, words are a damaged row.
func (l *Line) AsRow() Line {
	row := *l
	if row.Kind == Words {
		row.Kind = Row
	}
	return row
}

// widths returns how many cells the line has by its tokens and by its
// characters, with 0 for a reading that makes no sense.
func (l *Line) widths() (byTokens, byChars int) {
	byTokens = len(l.tokens)
	byChars = l.chars
	if byTokens == byChars {
		return byTokens, byChars
	}
	// If most tokens of a long row are one character, the others are numbers of
	// two figures, which must not be pulled apart: "1 12 . . 5 . . 16 . . 3 . . . 2 .".
	if byChars > maxFigure && 2*byTokens > byChars {
		return byTokens, 0
	}
	if byChars == 0 {
		return byTokens, 0
	}
	// The tokens may be groups of cells: "12. .4e ...".
	if byTokens < puzzles.MinSize || byTokens <= maxFigure && slices.ContainsFunc(l.tokens, isSeveralCells) {
		return 0, byChars
	}
	return byTokens, byChars
}

// isSeveralCells is true for a token that cannot be one cell of a small grid.
func isSeveralCells(token string) bool {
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

// hasEvenTokens reports whether all tokens are of one length.
func (l *Line) hasEvenTokens() bool {
	return !slices.ContainsFunc(l.tokens, func(token string) bool { return len(token) != len(l.tokens[0]) })
}

func isNumber(s string) bool { return s != "" && text.ConsistsOf(s, text.Figures) }

func isLong(s string) bool { return len(s) > 1 }

func isInOneCase(s string) bool { return s == strings.ToUpper(s) || s == strings.ToLower(s) }

func isBar(r rune) bool { return strings.ContainsRune(bars, r) }

func isSeparator(r rune) bool { return strings.ContainsRune(" \t\v\f,;\"'"+bars, r) }
