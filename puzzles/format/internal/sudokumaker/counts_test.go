package sudokumaker_test

import (
	"encoding/json"
	"maps"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"oddoku/puzzles"
	"oddoku/puzzles/format"
	"oddoku/solver"
)

// These tests read Sudoku Maker's constraints as the site describes them, on
// every full grid, and share no code with the importer.

const (
	renbanType    = 400
	regionSumType = 404
)

// entry is one of a document's constraints. Cells are places in reading order.
type entry struct {
	Type         int     `json:"type"`
	Regions      []int   `json:"regions,omitempty"`
	Lines        [][]int `json:"lines,omitempty"`
	SingleTotals bool    `json:"singleRegionTotals,omitempty"`

	Dots             []dot `json:"clues,omitempty"`
	Negative         []int `json:"negative,omitempty"`
	LiftsRatios      bool  `json:"overrideNegativeRatios,omitempty"`
	LiftsDifferences bool  `json:"overrideNegativeDifferences,omitempty"`
}

type dot struct {
	Edge  int `json:"edge"`
	Value int `json:"value"`
}

// board is a grid with regions, and all the ways to fill it.
type board struct {
	size            int
	regions, givens []int
	grids           [][]int
}

// newBoard takes a character for each cell. The givens may end early.
func newBoard(size int, regions, givens string) board {
	b := board{size: size, givens: make([]int, size*size)}
	for _, label := range regions {
		b.regions = append(b.regions, int(label-'0'))
	}
	for i, digit := range givens {
		b.givens[i] = int(digit - '0')
	}
	b.fill(nil)
	return b
}

func (b *board) fill(grid []int) {
	at := len(grid)
	n := b.size
	if at == n*n {
		b.grids = append(b.grids, slices.Clone(grid))
		return
	}
	for digit := 1; digit <= n; digit++ {
		fits := b.givens[at] == 0 || b.givens[at] == digit
		for i, other := range grid {
			sees := i/n == at/n || i%n == at%n || b.regions[i] == b.regions[at]
			fits = fits && (!sees || other != digit)
		}
		if fits {
			b.fill(append(grid, digit))
		}
	}
}

func (b board) document(entries []entry) string {
	var cells []map[string]any
	for _, given := range b.givens {
		cells = append(cells, map[string]any{"value": given, "given": given != 0})
	}
	constraints := append([]entry{{Type: 0}, {Type: 1, Regions: b.regions}}, entries...)
	document, _ := json.Marshal(map[string]any{"formatVersion": "1.5.0", "puzzle": map[string]any{"cells": cells, "constraints": constraints}})
	return string(document)
}

// strokes draws at random. Most strokes start on an earlier one, and some close.
func (b board) strokes(random *rand.Rand, longest int) (lines [][]int) {
	n := b.size
	for range 1 + random.IntN(3) {
		line := []int{random.IntN(n * n)}
		if drawn := slices.Concat(lines...); drawn != nil && random.IntN(5) > 0 {
			line[0] = drawn[random.IntN(len(drawn))]
		}
		for length := 1 + random.IntN(longest); len(line) < length; {
			if next := random.IntN(n * n); b.touch(line[len(line)-1], next) {
				line = append(line, next)
			}
		}
		if b.touch(line[0], line[len(line)-1]) && random.IntN(2) == 0 {
			line = append(line, line[0])
		}
		if random.IntN(2) == 0 {
			slices.Reverse(line)
		}
		lines = append(lines, line)
	}
	return lines
}

func (b board) touch(x, y int) bool {
	rows, cols := x/b.size-y/b.size, x%b.size-y%b.size
	return x != y && rows*rows <= 1 && cols*cols <= 1
}

// linksOf returns each two successive cells, the lower first.
func linksOf(lines [][]int) map[[2]int]bool {
	links := map[[2]int]bool{}
	for _, line := range lines {
		for i := 1; i < len(line); i++ {
			links[[2]int{min(line[i-1], line[i]), max(line[i-1], line[i])}] = true
		}
	}
	return links
}

// labels gives each linked cell the lowest cell that the links which count connect it to.
func labels(lines [][]int, counts func(x, y int) bool) map[int]int {
	label := map[int]int{}
	links := linksOf(lines)
	for link := range links {
		label[link[0]] = link[0]
		label[link[1]] = link[1]
	}
	for range len(label) {
		for link := range links {
			if x, y := link[0], link[1]; counts(x, y) {
				lowest := min(label[x], label[y])
				label[x] = lowest
				label[y] = lowest
			}
		}
	}
	return label
}

// figures returns the pieces of each merged line. Each cell of a renban is a piece.
func (b board) figures(e entry) (figures [][][]int) {
	figureOf := labels(e.Lines, func(_, _ int) bool { return true })
	pieceOf := labels(e.Lines,
		func(x, y int) bool { return e.Type == regionSumType && b.regions[x] == b.regions[y] })
	byFigure := map[int]map[int][]int{}
	for cell, figure := range figureOf {
		piece := pieceOf[cell]
		if e.SingleTotals {
			piece = b.regions[cell]
		}
		if byFigure[figure] == nil {
			byFigure[figure] = map[int][]int{}
		}
		byFigure[figure][piece] = append(byFigure[figure][piece], cell)
	}
	for _, pieces := range byFigure {
		figures = append(figures, slices.Collect(maps.Values(pieces)))
	}
	return figures
}

func meetsFigure(kind int, pieces [][]int, grid []int) bool {
	totals := make([]int, len(pieces))
	for i, piece := range pieces {
		for _, cell := range piece {
			totals[i] += grid[cell]
		}
	}
	slices.Sort(totals)
	for i, total := range totals {
		if kind == renbanType && total != totals[0]+i || kind == regionSumType && total != totals[0] {
			return false
		}
	}
	return true
}

func count(t *testing.T, p puzzles.Puzzle) int {
	t.Helper()
	result, err := solver.New().Count(t.Context(), p, 0, solver.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return result.Count
}

// checkImport wants so many solutions, and the same puzzle back from a file and from each link.
func checkImport(t *testing.T, document string, want int) puzzles.Puzzle {
	t.Helper()
	game, err := format.Parse(document)
	if err != nil {
		t.Fatalf("%v\n%s", err, document)
	}
	if got := count(t, game.Puzzle); got != want {
		t.Fatalf("got %d solutions, want %d\n%s\n%v", got, want, document, game.Puzzle.Clues)
	}
	for _, f := range []format.Format{format.ODK, format.FPuzzles, format.SudokuPad} {
		written, err := format.Text(game, f)
		if err != nil {
			t.Fatalf("to %s: %v\n%s", f, err, document)
		}
		back, err := format.Parse(written)
		if err != nil || !back.Puzzle.Equal(game.Puzzle) && count(t, back.Puzzle) != want {
			t.Fatalf("from %s: %v, %v\n%s", f, err, back.Puzzle.Clues, document)
		}
	}
	return game.Puzzle
}

func smallBoards() []board {
	return []board{
		newBoard(4, "0011001122332233", ""),
		newBoard(4, "0001201122312333", ""),
		newBoard(6, "000111000111222333222333444555444555", "123456456123"),
	}
}

func TestStrokesMergeAsInABruteForce(t *testing.T) {
	random := rand.New(rand.NewPCG(20, 0))
	boards := smallBoards()
	solvable := map[puzzles.Rule]int{}
	for round := range 2500 {
		b := boards[round%len(boards)]
		grids := slices.Clone(b.grids)
		var entries []entry
		var strokes [][]int
		tooLong := false
		for range 1 + random.IntN(5)/4 {
			e := entry{Type: regionSumType, Lines: b.strokes(random, 6), SingleTotals: random.IntN(3) == 0}
			if random.IntN(3) == 0 {
				e = entry{Type: renbanType, Lines: b.strokes(random, 3)}
			}
			for _, pieces := range b.figures(e) {
				grids = slices.DeleteFunc(grids,
					func(grid []int) bool { return !meetsFigure(e.Type, pieces, grid) })
				tooLong = tooLong || e.Type == renbanType && len(pieces) > b.size
			}
			entries = append(entries, e)
			strokes = append(strokes, e.Lines...)
		}
		document := b.document(entries)
		if tooLong {
			if _, err := format.Parse(document); err == nil || !strings.Contains(err.Error(), "different digits") {
				t.Fatalf("a renban with more cells than digits gave %v\n%s\nwant a refusal", err, document)
			}
			continue
		}
		if len(grids) == 0 && round%10 > 0 {
			continue // most drawings have no solution, which says little
		}
		p := checkImport(t, document, len(grids))
		if got, want := linksOf(drawnLines(p)), linksOf(strokes); !maps.Equal(got, want) {
			t.Fatalf("it is drawn as %v, want %v", got, want)
		}
		for _, rule := range p.InUse() {
			solvable[rule] += min(len(grids), 1)
		}
	}
	for _, rule := range []puzzles.Rule{"renban", "region-sum", "region-total"} {
		if solvable[rule] < 40 {
			t.Errorf("only %d puzzles with %s had a solution; want at least 40", solvable[rule], rule)
		}
	}
}

func drawnLines(p puzzles.Puzzle) [][]int {
	lines := make([][]int, len(p.Clues))
	for i, c := range p.Clues {
		for _, cell := range c.Cells {
			lines[i] = append(lines[i], cell.Row*p.Size()+cell.Col)
		}
	}
	return lines
}

const (
	nonConsecutiveType = 15
	differenceType     = 200
	ratioType          = 201
)

// meetsEdge applies the dots and the negative rules, for a difference of 1 and a
// ratio of 2, to the two digits beside an edge.
func meetsEdge(entries []entry, edge, low, high int) bool {
	var differenceLifted, ratioLifted, noDifference, noRatio bool
	for _, e := range entries {
		hasDot := false
		for _, d := range e.Dots {
			switch {
			case d.Edge != edge:
				continue
			case e.Type == differenceType && high-low == d.Value:
				differenceLifted = differenceLifted || d.Value == 1
				ratioLifted = ratioLifted || e.LiftsRatios
			case e.Type == ratioType && high == low*d.Value:
				differenceLifted = differenceLifted || d.Value == 2 && e.LiftsDifferences
			default:
				return false
			}
			hasDot = true
		}
		negative := e.Negative != nil && !hasDot
		noDifference = noDifference || e.Type == nonConsecutiveType || e.Type == differenceType && negative
		noRatio = noRatio || e.Type == ratioType && negative
	}
	return (!noDifference || differenceLifted || high-low != 1) && (!noRatio || ratioLifted || high != 2*low)
}

// edges maps the number of each edge to its cells.
func (b board) edges() map[int][2]int {
	n := b.size
	edges := map[int][2]int{}
	for cell := range n * n {
		row, col := cell/n, cell%n
		if col > 0 {
			edges[2*n*row+col] = [2]int{cell - 1, cell}
		}
		if row < n-1 {
			edges[2*n*row+n+col] = [2]int{cell, cell + n}
		}
	}
	return edges
}

// randomDots marks most of a grid's pairs that some negative rules forbid, and a few others.
func (b board) randomDots(random *rand.Rand, grid []int) []entry {
	coin := func() bool { return random.IntN(2) == 0 }
	white := []entry{{Type: differenceType, LiftsRatios: coin()}, {Type: differenceType, LiftsRatios: coin()}}
	black := entry{Type: ratioType, LiftsDifferences: coin()}
	var others []entry
	if coin() {
		black.Negative = []int{2}
	}
	if coin() {
		white[0].Negative = []int{1}
	} else if coin() {
		others = append(others, entry{Type: nonConsecutiveType})
	}
	edges := b.edges()
	for _, edge := range slices.Sorted(maps.Keys(edges)) {
		x, y := grid[edges[edge][0]], grid[edges[edge][1]]
		low := min(x, y)
		high := max(x, y)
		isWhite := high-low == 1 || random.IntN(10) == 0
		if high == 2*low && (!isWhite || coin()) {
			black.Dots = append(black.Dots, dot{edge, 2})
		} else if isWhite {
			e := &white[random.IntN(len(white))]
			e.Dots = append(e.Dots, dot{edge, high - low})
		}
	}
	return slices.Concat(others, white, []entry{black})
}

func TestDotsLiftNegativeRulesAsInABruteForce(t *testing.T) {
	random := rand.New(rand.NewPCG(21, 0))
	boards := smallBoards()
	var solvable, unlifted int
	for round := range 150 {
		b := boards[round%len(boards)]
		entries := b.randomDots(random, b.grids[random.IntN(len(b.grids))])
		grids := slices.Clone(b.grids)
		for edge, cells := range b.edges() {
			grids = slices.DeleteFunc(grids, func(grid []int) bool {
				x, y := grid[cells[0]], grid[cells[1]]
				return !meetsEdge(entries, edge, min(x, y), max(x, y))
			})
		}
		p := checkImport(t, b.document(entries), len(grids))
		solvable += min(len(grids), 1)
		if slices.Contains(p.InUse(), "candidates") {
			unlifted++
		}
	}
	if solvable < 30 || unlifted < 30 {
		t.Errorf("only %d had a solution, and %d a dot that lifts nothing; want at least 30 of each", solvable,
			unlifted)
	}
}

func TestCorpusOfSudokuMakerCounts(t *testing.T) {
	root := os.Getenv("ODDOKU_CORPUS")
	if root == "" {
		t.Skip("ODDOKU_CORPUS is not set")
	}
	read := func(name string) string {
		data, err := os.ReadFile(filepath.Join(root, "faults", "maker-"+name+".json"))
		if err != nil {
			t.Fatal(err)
		}
		return string(data)
	}
	for name, want := range map[string]int{
		"renban-joined": 72, "renban-branch": 144,
		"region-sum-joined": 24, "region-sum-branch": 64, "region-sum-closed": 24, "fpuzzles-regionsum": 96,
		"nonconsecutive-white-dot": 8, "nonconsecutive-black-dot": 8,
		"lockout-4x4": 24, "lockout-7x7": 46,
		"entropic-closed": 44, "modular-closed": 84, "entropic-7x7": 12,
		"disjoint-jigsaw": 24, "old-key": 72, "x-sum-zero": 24, "skyscraper-zero": 72,
	} {
		t.Run(name, func(t *testing.T) { checkImport(t, read(name), want) })
	}
	if _, err := format.Parse(read("counting-circles")); err == nil ||
		!strings.Contains(err.Error(), "counting circles") {
		t.Errorf("counting circles gave %v; want a refusal that names them", err)
	}
}
