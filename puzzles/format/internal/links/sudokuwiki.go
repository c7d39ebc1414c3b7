package links

import (
	"fmt"
	"path"
	"strings"

	"oddoku/puzzles/format/internal/parsed"
	"oddoku/puzzles/format/internal/programs"
)

// readWikiLink refuses the site's other solvers, whose boards look the same but have more rules.
func readWikiLink(address, board string) (parsed.Item, error) {
	address = strings.ToLower(address)
	page := path.Base(address)
	isClassicSolver := strings.TrimSuffix(page, path.Ext(page)) == "sudoku" ||
		strings.HasSuffix(page, "sudokuwiki.org")
	if strings.Contains(address, "sudokuwiki") && !isClassicSolver {
		return parsed.Item{}, fmt.Errorf(
			"its page %.40q may stand for more rules, and oddoku reads the links of sudoku.htm", page)
	}
	return programs.ReadWikiBoard(board)
}
