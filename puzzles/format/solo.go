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

var (
	// The size, the variant, and the symmetry and difficulty, which say nothing of the rules.
	soloStart = regexp.MustCompile(`^(\d\d?)(?:x(\d\d?)([jxk]*)|([xk]*j[jxk]*))(?:[rm]d?\d|a|d[tbiaeu])*(?::[0-9a-z_,]|#\d)`)
	soloToken = regexp.MustCompile(`(?s)\d+|.`)
)

func isSoloID(line string) bool {
	return countOf(line[:min(len(line), 3)], "xjk") > 0 && soloStart.MatchString(line) && !strings.Contains(line, " ") &&
		strings.Count(line, ":") <= 1 && (strings.Contains(line, "#") || strings.ContainsAny(line[strings.IndexByte(line, ':')+1:], "_abcdfghijklmnpqrstuvwyz"))
}

// readSoloID reads a game ID of Simon Tatham's Solo: "3x3k:" and, with commas
// between them, the givens, a jigsaw's walls, and a killer's walls and sums.
func readSoloID(line string) (Item, error) {
	_, description, ok := strings.Cut(line, ":")
	if !ok {
		return Item{}, errors.New(`this is a random seed, from which only Solo can make the puzzle: copy the ID under "Specific" in its Game menu`)
	}
	start := soloStart.FindStringSubmatch(line)
	variant := start[3] + start[4]
	isJigsaw := strings.Contains(variant, "j")
	isKiller := strings.Contains(variant, "k")
	rows, _ := strconv.Atoi(start[1]) // both matched as figures, or are missing
	cols, _ := strconv.Atoi(start[2])
	p, err := puzzles.New(rows * max(cols, 1))
	if err != nil {
		return Item{}, err
	}
	if strings.Contains(variant, "x") {
		p.Rules |= puzzles.Diagonal
	}
	parts := strings.Split(description, ",")
	want := 1
	isJigsaw = isJigsaw || cols == 1
	if isJigsaw {
		want++
	} else {
		p.Boxes = puzzles.Shape{Rows: rows, Cols: cols}
	}
	if isKiller {
		want += 2
	}
	if len(parts) != want {
		return Item{}, fmt.Errorf("its variant takes %d parts between commas, and it has %d", want, len(parts))
	}
	givens, err := soloNumbers(parts[0], p.Size(), p.Size())
	if err != nil {
		return Item{}, err
	}
	for c, digit := range givens.All() {
		p.Givens.Set(c, puzzles.Digit(digit))
	}
	if isJigsaw {
		err = addSoloRegions(&p, parts[1])
	}
	if isKiller && err == nil {
		err = addSoloCages(&p, parts[want-2], parts[want-1])
	}
	if err != nil {
		return Item{}, err
	}
	return finished(puzzles.NewGame(p))
}

// soloNumbers reads numbers, with a–z for 1–26 empty cells and _ for none.
func soloNumbers(part string, size, highest int) (puzzles.Grid[int], error) {
	grid := puzzles.NewGrid[int](size)
	i := 0
	for _, token := range soloToken.FindAllString(part, -1) {
		switch number, err := strconv.Atoi(token); {
		case token == "_":
		case 'a' <= token[0] && token[0] <= 'z':
			i += int(token[0]-'a') + 1
		case i >= size*size:
			i++
		case err != nil || number < 1 || number > highest:
			return grid, badCell(nthCell(i, size), token, fmt.Sprintf("a number from 1 to %d", highest))
		default:
			grid.Values()[i] = number
			i++
		}
	}
	if i != size*size {
		return grid, wrongCount(i, size*size)
	}
	return grid, nil
}

// soloAreas labels each cell with the area that walls close it in. The edges
// between cells are counted along each row, then down each column, and end with
// one more wall. _ and a–y are 0–25 open edges and a wall, and z is 25 with no wall.
func soloAreas(part string, size int) ([]int, error) {
	areas := make([]int, size*size)
	for i := range areas {
		areas[i] = i
	}
	edge := 0
	edges := 2 * size * (size - 1)
	for _, char := range part {
		open := strings.IndexRune("_abcdefghijklmnopqrstuvwxyz", char)
		if open < 0 {
			return nil, fmt.Errorf("its walls hold %q, expected _ or a letter", string(char))
		}
		for range min(open, 25) {
			if edge < edges {
				a, b := soloEdge(edge, size)
				relabel(areas, areas[a], areas[b])
			}
			edge++
		}
		if char != 'z' {
			edge++
		}
	}
	if edge != edges+1 {
		return nil, fmt.Errorf("its walls tell of %d edges, expected %d", max(edge-1, 0), edges)
	}
	return areas, nil
}

// soloEdge returns the two cells of an edge, by their places in reading order.
func soloEdge(edge, size int) (a, b int) {
	line, place := edge/(size-1), edge%(size-1)
	if line < size {
		return line*size + place, line*size + place + 1
	}
	return place*size + line - size, place*size + line
}

func relabel(labels []int, from, to int) {
	for i, label := range labels {
		if label == from {
			labels[i] = to
		}
	}
}

func addSoloRegions(p *puzzles.Puzzle, walls string) error {
	areas, err := soloAreas(walls, p.Size())
	if err != nil {
		return err
	}
	return setLabelledRegions(p, areas)
}

func addSoloCages(p *puzzles.Puzzle, walls, numbers string) error {
	n := p.Size()
	areas, err := soloAreas(walls, n)
	if err != nil {
		return err
	}
	sums, err := soloNumbers(numbers, n, n*(n+1)/2)
	if err != nil {
		return fmt.Errorf("in the sums, %w", err)
	}
	for _, cells := range cellsByLabel(areas, n) {
		heads := slices.DeleteFunc(slices.Clone(cells), func(c puzzles.Cell) bool { return sums.At(c) == 0 })
		if len(heads) != 1 {
			return fmt.Errorf("the cage at %s has %d sums, expected 1", cells[0], len(heads))
		}
		if err := addClues(p, groupOf(cells, sums.At(heads[0]))); err != nil {
			return err
		}
	}
	return nil
}
