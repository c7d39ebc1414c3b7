package format

import (
	"fmt"
	"path"
	"strconv"
	"strings"

	"oddoku/puzzles"
)

// wikiPacked starts the board of a classic puzzle in SudokuWiki's newer links.
const wikiPacked = "S9B"

// readWikiLink refuses the site's other solvers, whose boards look the same but have more rules.
func readWikiLink(address, board string) (Item, error) {
	page := strings.ToLower(path.Base(address))
	if name := strings.TrimSuffix(page, path.Ext(page)); strings.Contains(strings.ToLower(address), "sudokuwiki") &&
		name != "sudoku" && !strings.HasSuffix(page, "sudokuwiki.org") {
		return Item{}, fmt.Errorf("its page %.40q may stand for more rules, and oddoku reads the links of sudoku.htm", page)
	}
	return readWikiBoard(board)
}

func isWikiBoard(line string) bool {
	return strings.HasPrefix(line, wikiPacked) && len(line) > classicCells && !strings.Contains(line, " ")
}

// readWikiBoard reads 81 digits, or S9B and 81 pairs in base 36: a given, an
// entry plus 9, or 18 plus a mask of candidates.
func readWikiBoard(board string) (Item, error) {
	g := classicGame()
	pairs, isPacked := strings.CutPrefix(board, wikiPacked)
	switch {
	case !isPacked && countOf(board, "0123456789.") < len(board)-3:
		return Item{}, fmt.Errorf("its board starts with %.6q, and oddoku reads 81 digits or %s", board, wikiPacked)
	case !isPacked:
		return Item{Game: g}, readDigits(board, g.Puzzle.Givens)
	case len(pairs) != 2*classicCells:
		return Item{}, fmt.Errorf("it has %d characters after %s, expected %d", len(pairs), wikiPacked, 2*classicCells)
	}
	for i := range classicCells {
		c := nthCell(i, classicSize)
		pair := pairs[2*i : 2*i+2]
		switch code, err := strconv.ParseUint(pair, 36, 16); {
		case err != nil || code >= 2*classicSize+1<<classicSize:
			return Item{}, badCell(c, pair, "a digit or candidates in base 36")
		case code <= classicSize:
			g.Puzzle.Givens.Set(c, puzzles.Digit(code))
		case code <= 2*classicSize:
			g.Entries.Set(c, puzzles.Digit(code-classicSize))
		default:
			g.Pencil.Set(c, puzzles.Digits(code-2*classicSize)<<1)
		}
	}
	return finished(g)
}
