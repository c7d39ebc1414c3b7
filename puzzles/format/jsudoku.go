package format

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"oddoku/puzzles"
)

var jsudokuStart = regexp.MustCompile(`^\d+x\d+:[a-zA-Z]*:[a-zA-Z]*:`)

func isJSudoku(line string) bool {
	return len(line) > 1 && line[1] == 'x' && jsudokuStart.MatchString(line)
}

// readJSudoku reads "3x3:d:k:" and for each cell its cage's sum × 256 + its
// cage's number. The d, for diagonals, may be missing. A sum of 0 is no cage.
func readJSudoku(line string) (Item, error) {
	fields := strings.Split(strings.TrimSuffix(strings.Join(strings.Fields(line), ""), ":"), ":")
	n := map[string]int{"2x2": 4, "3x3": 9, "4x4": 16}[fields[0]]
	if n == 0 {
		return Item{}, fmt.Errorf("its boxes are %.20q, and oddoku reads 2x2, 3x3 and 4x4", fields[0])
	}
	if fields[1] != "" && fields[1] != "d" || fields[2] != "k" {
		return Item{}, fmt.Errorf(`its variant is %.20q, and oddoku reads ":k" and "d:k"`, fields[1]+":"+fields[2])
	}
	p, err := puzzles.New(n)
	if err != nil {
		return Item{}, err
	}
	if fields[1] == "d" {
		p.Rules |= puzzles.Diagonal
	}
	fields = fields[3:]
	if len(fields) != n*n {
		return Item{}, wrongCount(len(fields), n*n)
	}
	codes := puzzles.NewGrid[int](n)
	sums := map[uint64]uint64{}
	for i, field := range fields {
		code, err := strconv.ParseUint(field, 10, 16)
		if err != nil {
			return Item{}, badCell(nthCell(i, n), field, "a sum × 256 + a cage's number")
		}
		if sum, cage := code/256, code%256; sum > 0 {
			if earlier, seen := sums[cage]; seen && earlier != sum {
				return Item{}, fmt.Errorf("%s gives its cage the sum %d, and an earlier cell gives it %d", nthCell(i, n), sum, earlier)
			}
			sums[cage], codes.Values()[i] = sum, int(code)
		}
	}
	for _, cells := range cellsByLabel(codes.Values(), n) {
		if sum := codes.At(cells[0]) / 256; sum > 0 {
			if err := addClues(&p, groupOf(cells, sum)); err != nil {
				return Item{}, err
			}
		}
	}
	return finished(puzzles.NewGame(p))
}
