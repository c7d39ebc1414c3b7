package oneline

import (
	"errors"
	"slices"
	"strings"

	"oddoku/puzzles"
	"oddoku/puzzles/format/internal/build"
	"oddoku/puzzles/format/internal/layout"
	"oddoku/puzzles/format/internal/parsed"
	"oddoku/puzzles/internal/text"
)

// IsColumnBreak reports whether a character may stand between the columns of a line.
func IsColumnBreak(r rune) bool {
	switch r {
	case ' ', '\t', ',', ';', '|', ':', '"', '\'':
		return true
	default:
		return false
	}
}

// appendColumns splits a line by bytes, which in a long file is much quicker than by runes.
func appendColumns(columns []string, line string) []string {
	start := 0
	for i := range len(line) {
		b := line[i]
		if '.' <= b && b <= '9' || !IsColumnBreak(rune(b)) { // The first test settles most bytes.
			continue
		}
		if start < i {
			columns = append(columns, line[start:i])
		}
		start = i + 1
	}
	if start < len(line) {
		columns = append(columns, line[start:])
	}
	return columns
}

// ParseColumns finds the puzzle on a line that may have other columns, such as a hash,
// a rating or the solution. It returns false if no column is long enough to be a puzzle.
func ParseColumns(line text.Line) (item parsed.Item, found bool, err error) {
	item.Line = line.Number
	columns := appendColumns(make([]string, 0, 16), line.Text)
	games := make([]puzzles.Game, 0, 2)
	for _, column := range columns {
		// A 4×4 or 5×5 may as well be a row of a large grid, so it counts only in a short line of CSV.
		isLong := len(column) > puzzles.MaxSize
		game, isPlain := ParsePlain(column)
		if isPlain && (isLong || len(columns) <= 3 && strings.ContainsAny(line.Text, ",;\t")) {
			games = append(games, game)
		} else if isLong && looksLikeCells(column) {
			game, err = Parse(column, line.Number)
			if err != nil {
				return item, true, err
			}
			games = append(games, game)
		}
	}
	if len(games) == 0 {
		return item, false, nil
	}
	if len(games) == 2 && build.Solves(games[0].Puzzle.Givens, games[1].Puzzle) {
		slices.Reverse(games) // The solution came first.
	}
	item.Game = games[0]
	switch {
	case len(games) == 2 && build.Solves(games[1].Puzzle.Givens, games[0].Puzzle):
		item.Solution = games[1].Puzzle.Givens
	case len(games) > 1:
		err = errors.New("the line holds several grids that are not a puzzle and its solution")
	}
	return item, true, err
}

// looksLikeCells tells a long column of cells from words, a hash, or a part of a drawn row.
func looksLikeCells(column string) bool {
	return !strings.ContainsAny(column, "│┃║[(") && layout.ScanText(column, 0).Kind == layout.Row && !isHash(column)
}

// isHash is true for the hexadecimal of an MD5, SHA-1 or SHA-256 sum. An e proves
// nothing, since it is also an even mark.
func isHash(field string) bool {
	return slices.Contains([]int{32, 40, 64}, len(field)) && strings.ContainsAny(field, "abcdf") &&
		strings.Trim(field, "0123456789abcdef") == ""
}

// WithoutColumns returns the cells alone of a one-line puzzle that has a rating or
// the like beside it. It returns any other line as it is.
func WithoutColumns(line string) string {
	const tooShort = 6 * 6
	if len(line) <= tooShort || !strings.ContainsFunc(line, IsColumnBreak) {
		return line
	}
	item, found, err := ParseColumns(text.Line{Text: line})
	if !found || err != nil {
		return line
	}
	if cells, err := Write(item.Game); err == nil {
		return strings.TrimSpace(cells)
	}
	return line
}
