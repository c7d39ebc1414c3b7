package format

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"oddoku/puzzles"
)

const sumoCueStart = "SumoCueV"

var (
	sumoCueCells  = regexp.MustCompile(`[=+][^=+]*`)
	sumoCueFields = regexp.MustCompile(`^([=+])(\d\d?)(?:J(\d))?$`)
)

func isSumoCue(line string) bool { return strings.HasPrefix(line, sumoCueStart) }

// readSumoCue reads "SumoCueV1" and for each cell "=5J0": a digit and, on a
// jigsaw, a region. In a killer "=15" is a cage's sum, and "+4" joins the cage of cell 4.
func readSumoCue(line string) (Item, error) {
	line = strings.Join(strings.Fields(line), "")
	if !strings.HasPrefix(line, sumoCueStart+"1=") {
		return Item{}, fmt.Errorf(`it starts with %.10q, and oddoku reads "SumoCueV1="`, line)
	}
	cells := sumoCueCells.FindAllString(line, -1)
	if len(cells) != classicCells {
		return Item{}, wrongCount(len(cells), classicCells)
	}
	isJigsaw, isKiller := strings.Contains(line, "J"), strings.Contains(line, "+")
	g := classicGame()
	numbers := puzzles.NewGrid[int](classicSize)
	heads, regions := make([]int, classicCells), make([]string, classicCells)
	for i, cell := range cells {
		fields := sumoCueFields.FindStringSubmatch(cell)
		if fields == nil || isJigsaw && fields[3] == "" || !isKiller && len(fields[2]) > 1 {
			return Item{}, badCell(nthCell(i, classicSize), cell, `a digit and any region, as in "=5J0"`)
		}
		number, _ := strconv.Atoi(fields[2]) // it matched as figures
		heads[i], regions[i] = i, fields[3]
		switch {
		case fields[1] == "+":
			heads[i] = number
		case isKiller:
			numbers.Values()[i] = number
		default:
			g.Puzzle.Givens.Values()[i] = puzzles.Digit(number)
		}
	}
	if isJigsaw {
		if err := setLabelledRegions(&g.Puzzle, regions); err != nil {
			return Item{}, err
		}
	}
	if isKiller {
		if err := addSumoCueCages(&g.Puzzle, heads, numbers.Values()); err != nil {
			return Item{}, err
		}
	}
	return finished(g)
}

// addSumoCueCages takes only cages that cover the grid and add up, since that
// alone confirms how they were read.
func addSumoCueCages(p *puzzles.Puzzle, heads, sums []int) error {
	if i := slices.IndexFunc(heads, func(head int) bool { return head >= len(sums) || sums[head] == 0 }); i >= 0 {
		return fmt.Errorf("%s is in no cage with a sum", nthCell(i, classicSize))
	}
	total := 0
	for _, cells := range cellsByLabel(heads, classicSize) {
		sum := sums[heads[cells[0].Row*classicSize+cells[0].Col]]
		if err := addClues(p, groupOf(cells, sum)); err != nil {
			return err
		}
		total += sum
	}
	if total != classicSize*45 {
		return errors.New("its cages cover the grid, but do not add up to 405")
	}
	return nil
}
