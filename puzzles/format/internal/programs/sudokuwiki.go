package programs

import (
	"fmt"
	"strconv"
	"strings"

	"oddoku/puzzles"
	"oddoku/puzzles/format/internal/build"
	"oddoku/puzzles/format/internal/parsed"
	"oddoku/puzzles/internal/text"
)

// wikiPacked starts the board of a classic puzzle in SudokuWiki's newer links.
const wikiPacked = "S9B"

// IsWikiBoard recognises a packed board of SudokuWiki, without the link around it.
func IsWikiBoard(line string) bool {
	return strings.HasPrefix(line, wikiPacked) && len(line) > build.ClassicCells && !strings.Contains(line, " ")
}

// ReadWikiBoard reads 81 digits, or S9B and a pair of characters for each cell.
func ReadWikiBoard(board string) (parsed.Item, error) {
	g := build.ClassicGame()
	pairs, isPacked := strings.CutPrefix(board, wikiPacked)
	if !isPacked {
		if !isMostly(board, text.Figures+".") {
			return parsed.Item{}, fmt.Errorf("its board starts with %.6q, and oddoku reads 81 digits or %s",
				board, wikiPacked)
		}
		err := build.ReadDigits(board, g.Puzzle.Givens)
		return parsed.Item{Game: g}, err
	}
	if want := 2 * build.ClassicCells; len(pairs) != want {
		return parsed.Item{}, fmt.Errorf("it has %d characters after %s, expected %d", len(pairs), wikiPacked, want)
	}
	for i := range build.ClassicCells {
		if err := readWikiCell(g, build.NthCell(i, build.ClassicSize), pairs[2*i:2*i+2]); err != nil {
			return parsed.Item{}, err
		}
	}
	return parsed.Validated(g)
}

// readWikiCell reads a number in base 36: a given, an entry plus 9, or 18 plus a mask
// of candidates whose lowest bit is the digit 1.
func readWikiCell(g puzzles.Game, c puzzles.Cell, pair string) error {
	const (
		lastGiven = build.ClassicSize
		lastEntry = 2 * build.ClassicSize
		lastMask  = lastEntry + (1<<build.ClassicSize - 1)
	)
	code, err := strconv.ParseUint(pair, 36, 16)
	switch {
	case err != nil || code > lastMask:
		return build.BadCell(c, pair, "a digit or candidates in base 36")
	case code <= lastGiven:
		g.Puzzle.Givens.Set(c, puzzles.Digit(code))
	case code <= lastEntry:
		g.Entries.Set(c, puzzles.Digit(code-lastGiven))
	default:
		g.Pencil.Set(c, puzzles.Digits(code-lastEntry)<<1)
	}
	return nil
}
