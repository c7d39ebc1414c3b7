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

const sumoCueStart = "SumoCueV"

var (
	sumoCueCells  = regexp.MustCompile(`[=+][^=+]*`)
	sumoCueFields = regexp.MustCompile(`^([=+])(\d\d?)(?:J(\d))?$`)
)

// IsSumoCue recognises a line of SumoCue.
func IsSumoCue(line string) bool { return strings.HasPrefix(line, sumoCueStart) }

// ReadSumoCue reads "SumoCueV1" and for each cell "=5J0": a digit and, on a
// jigsaw, a region. In a killer "=15" is a cage's sum, and "+4" joins the cage of cell 4.
func ReadSumoCue(line string) (parsed.Item, error) {
	line = withoutSpaces(line)
	if !strings.HasPrefix(line, sumoCueStart+"1=") {
		return parsed.Item{}, fmt.Errorf(`it starts with %.10q, and oddoku reads "SumoCueV1="`, line)
	}
	cells := sumoCueCells.FindAllString(line, -1)
	if len(cells) != build.ClassicCells {
		return parsed.Item{}, build.WrongCount(len(cells), build.ClassicCells)
	}
	isJigsaw := strings.Contains(line, "J")
	isKiller := strings.Contains(line, "+")
	g := build.ClassicGame()
	sums := make([]int, len(cells))
	heads := make([]int, len(cells)) // for each cell, the index of the one with its cage's sum
	regions := make([]string, len(cells))
	for i, cell := range cells {
		match := sumoCueFields.FindStringSubmatch(cell)
		if match == nil || isJigsaw && match[3] == "" || !isKiller && len(match[2]) > 1 {
			c := build.NthCell(i, build.ClassicSize)
			return parsed.Item{}, build.BadCell(c, cell, `a digit and any region, as in "=5J0"`)
		}
		sign := match[1]
		number, _ := strconv.Atoi(match[2]) // It matched as figures.
		regions[i] = match[3]
		heads[i] = i
		switch {
		case sign == "+":
			heads[i] = number
		case isKiller:
			sums[i] = number
		default:
			g.Puzzle.Givens.Values()[i] = puzzles.Digit(number)
		}
	}
	if isJigsaw {
		if err := build.SetLabelledRegions(&g.Puzzle, regions); err != nil {
			return parsed.Item{}, err
		}
	}
	if isKiller {
		if err := addSumoCueCages(&g.Puzzle, heads, sums); err != nil {
			return parsed.Item{}, err
		}
	}
	return parsed.Validated(g)
}

// addSumoCueCages takes only cages that cover the grid and add up, since that
// alone confirms how they were read.
func addSumoCueCages(p *puzzles.Puzzle, heads, sums []int) error {
	const n = build.ClassicSize
	const gridTotal = n * (n * (n + 1) / 2)
	for i, head := range heads {
		if head >= len(sums) || sums[head] == 0 {
			return fmt.Errorf("%s is in no cage with a sum", build.NthCell(i, n))
		}
	}
	total := 0
	for _, cells := range build.CellsByLabel(heads, n) {
		head := heads[cells[0].Row*n+cells[0].Col]
		if err := build.AddClues(p, build.CageOrHouse(cells, sums[head])); err != nil {
			return err
		}
		total += sums[head]
	}
	if total != gridTotal {
		return fmt.Errorf("its cages cover the grid, but do not add up to %d", gridTotal)
	}
	return nil
}
