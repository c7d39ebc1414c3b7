package programs

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"oddoku/puzzles"
	"oddoku/puzzles/format/internal/build"
	"oddoku/puzzles/format/internal/parsed"
)

var jsudokuStart = regexp.MustCompile(`^\d+x\d+:[a-zA-Z]*:[a-zA-Z]*:`)

// IsJSudoku recognises a line of JSudoku.
func IsJSudoku(line string) bool {
	return len(line) > 1 && line[1] == 'x' && jsudokuStart.MatchString(line)
}

// jsudokuSumUnit is what a cage's sum is multiplied by, to leave room for the cage's number.
const jsudokuSumUnit = 256

// ReadJSudoku reads "3x3:d:k:" and a code for each cell. The d, for diagonals, may be missing.
func ReadJSudoku(line string) (parsed.Item, error) {
	fields := strings.Split(strings.TrimSuffix(withoutSpaces(line), ":"), ":")
	boxes := fields[0]
	n := map[string]int{"2x2": 4, "3x3": 9, "4x4": 16}[boxes]
	if n == 0 {
		return parsed.Item{}, fmt.Errorf("its boxes are %.20q, and oddoku reads 2x2, 3x3 and 4x4", boxes)
	}
	variant := fields[1] + ":" + fields[2]
	if variant != ":k" && variant != "d:k" {
		return parsed.Item{}, fmt.Errorf(`its variant is %.20q, and oddoku reads ":k" and "d:k"`, variant)
	}
	p, err := puzzles.New(n)
	if err != nil {
		return parsed.Item{}, err
	}
	if variant == "d:k" {
		p.Rules |= puzzles.Diagonal
	}
	codes, err := jsudokuCodes(fields[3:], n)
	if err != nil {
		return parsed.Item{}, err
	}
	for _, cells := range build.CellsByLabel(codes.Values(), n) {
		sum := codes.At(cells[0]) / jsudokuSumUnit
		if sum == 0 {
			continue
		}
		if err := build.AddClues(&p, build.CageOrHouse(cells, sum)); err != nil {
			return parsed.Item{}, err
		}
	}
	return parsed.Validated(puzzles.NewGame(p))
}

// jsudokuCodes reads each cell's code, which is its cage's sum × 256 + its cage's number.
// A sum of 0 is no cage, and such a cell gets the code 0.
func jsudokuCodes(fields []string, n int) (puzzles.Grid[int], error) {
	codes := puzzles.NewGrid[int](n)
	if len(fields) != n*n {
		return codes, build.WrongCount(len(fields), n*n)
	}
	sums := map[uint64]uint64{}
	for i, field := range fields {
		c := build.NthCell(i, n)
		code, err := strconv.ParseUint(field, 10, 16)
		if err != nil {
			return codes, build.BadCell(c, field, "a sum × 256 + a cage's number")
		}
		sum, cage := code/jsudokuSumUnit, code%jsudokuSumUnit
		if sum == 0 {
			continue
		}
		if earlier, seen := sums[cage]; seen && earlier != sum {
			return codes, fmt.Errorf("%s gives its cage the sum %d, and an earlier cell gives it %d", c, sum, earlier)
		}
		sums[cage] = sum
		codes.Set(c, int(code))
	}
	return codes, nil
}
