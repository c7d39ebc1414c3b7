package programs

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"oddoku/internal/combination"
	"oddoku/puzzles"
	"oddoku/puzzles/format/internal/build"
	"oddoku/puzzles/format/internal/parsed"
	"oddoku/puzzles/internal/text"
)

var (
	// soloStart matches up to the first character of the description or the seed.
	soloStart = regexp.MustCompile(`^(\d\d?)` + // the rows of a box, or a jigsaw's size
		`(?:x(\d\d?)([jxk]*)|([xk]*j[jxk]*))` + // the columns of a box and the variant, or a jigsaw's variant
		`(?:[rm]d?\d|a|d[tbiaeu])*` + // the symmetry and the difficulty, which say nothing of the rules
		`(?::[0-9a-z_,]|#\d)`)
	soloToken = regexp.MustCompile(`(?s)\d+|.`)
)

// IsSoloID recognises a game ID or a random seed of Simon Tatham's Solo.
func IsSoloID(line string) bool {
	if text.CountOf(line[:min(len(line), 3)], "xjk") == 0 || !soloStart.MatchString(line) {
		return false
	}
	if strings.Contains(line, " ") || strings.Count(line, ":") > 1 {
		return false
	}
	// Without a letter that no cell is written as, "3x3:" may be a label before a one-line puzzle.
	_, description, _ := strings.Cut(line, ":")
	return strings.Contains(line, "#") || strings.ContainsAny(description, "_abcdfghijklmnpqrstuvwyz")
}

// soloVariant is what a game ID says before its colon.
type soloVariant struct {
	boxes                          puzzles.Shape
	isJigsaw, isKiller, isDiagonal bool
}

func soloVariantOf(line string) soloVariant {
	match := soloStart.FindStringSubmatch(line)
	rows, _ := strconv.Atoi(match[1]) // Both matched as figures, or are missing.
	cols, _ := strconv.Atoi(match[2])
	letters := match[3] + match[4]
	return soloVariant{
		boxes:      puzzles.Shape{Rows: rows, Cols: cols},
		isJigsaw:   strings.Contains(letters, "j") || cols == 1,
		isKiller:   strings.Contains(letters, "k"),
		isDiagonal: strings.Contains(letters, "x"),
	}
}

// ReadSoloID reads "3x3k:" and, with commas between them, the givens, a
// jigsaw's walls, and a killer's walls and sums.
func ReadSoloID(line string) (parsed.Item, error) {
	_, description, ok := strings.Cut(line, ":")
	if !ok {
		return parsed.Item{}, errors.New("this is a random seed, from which only Solo can make the puzzle: " +
			`copy the ID under "Specific" in its Game menu`)
	}
	p, err := soloVariantOf(line).puzzle(strings.Split(description, ","))
	if err != nil {
		return parsed.Item{}, err
	}
	return parsed.Validated(puzzles.NewGame(p))
}

// puzzle reads the parts of a description, whose number and meaning the variant gives.
func (v soloVariant) puzzle(parts []string) (puzzles.Puzzle, error) {
	p, err := puzzles.New(v.boxes.Rows * max(v.boxes.Cols, 1))
	if err != nil {
		return p, err
	}
	if v.isDiagonal {
		p.Rules |= puzzles.Diagonal
	}
	want := 1
	if v.isJigsaw {
		want++
	} else {
		p.Boxes = v.boxes
	}
	if v.isKiller {
		want += 2
	}
	if len(parts) != want {
		return p, fmt.Errorf("its variant takes %d parts between commas, and it has %d", want, len(parts))
	}
	givens, err := soloNumbers(parts[0], p.Size(), p.Size())
	if err != nil {
		return p, err
	}
	for c, digit := range givens.All() {
		p.Givens.Set(c, puzzles.Digit(digit))
	}
	if v.isJigsaw {
		err = addSoloRegions(&p, parts[1])
	}
	if v.isKiller && err == nil {
		err = addSoloCages(&p, parts[want-2], parts[want-1])
	}
	return p, err
}

// soloNumbers reads a number or none for each cell. The letters a–z are 1–26 empty
// cells, and _ only keeps two numbers apart.
func soloNumbers(part string, size, highest int) (puzzles.Grid[int], error) {
	grid := puzzles.NewGrid[int](size)
	i := 0
	for _, token := range soloToken.FindAllString(part, -1) {
		switch number, err := strconv.Atoi(token); {
		case token == "_":
		case 'a' <= token[0] && token[0] <= 'z':
			i += int(token[0]-'a') + 1
		case i >= size*size: // A surplus cell is only counted, for the error below.
			i++
		case err != nil || number < 1 || number > highest:
			return grid, build.BadCell(build.NthCell(i, size), token, fmt.Sprintf("a number from 1 to %d", highest))
		default:
			grid.Values()[i] = number
			i++
		}
	}
	if i != size*size {
		return grid, build.WrongCount(i, size*size)
	}
	return grid, nil
}

// soloAreas labels each cell with the area that walls close it in.
//
// The edges between cells are counted along each row, then down each column, and end
// with one more wall. They are run-length encoded: _ and a–y are 0–25 open edges and
// then a wall, and z is 25 open edges with no wall. Each cell starts as an area of its
// own, and each open edge merges two.
func soloAreas(part string, size int) ([]int, error) {
	const longestRun = 25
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
		for range min(open, longestRun) {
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
	return build.SetLabelledRegions(p, areas)
}

func addSoloCages(p *puzzles.Puzzle, walls, numbers string) error {
	n := p.Size()
	areas, err := soloAreas(walls, n)
	if err != nil {
		return err
	}
	sums, err := soloNumbers(numbers, n, combination.HouseTotal(n))
	if err != nil {
		return fmt.Errorf("in the sums, %w", err)
	}
	for _, cells := range build.CellsByLabel(areas, n) {
		heads := slices.DeleteFunc(slices.Clone(cells), func(c puzzles.Cell) bool { return sums.At(c) == 0 })
		if len(heads) != 1 {
			return fmt.Errorf("the cage at %s has %d sums, expected 1", cells[0], len(heads))
		}
		if err := build.AddClues(p, build.CageOrHouse(cells, sums.At(heads[0]))); err != nil {
			return err
		}
	}
	return nil
}
