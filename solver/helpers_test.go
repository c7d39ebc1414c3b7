package solver

import (
	"context"
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	"oddoku/puzzles"
	"oddoku/puzzles/format"
)

// mipWise is the built-in even-odd puzzle, with e and o for its marks.
const (
	mipWise         = ".o...46.9e.o.5eee..e.1e..e7..4o...e8.2o...e9.1o...o3..9o..o8.o..ooo6.e.e8.57...o."
	mipWiseSolution = "352874619417956283689123547564391728723685491198247365976438152231569874845712936"
)

var sweep = flag.Bool("sweep", false, "try more seeds, and every public puzzle in place of a sample")

// sized chooses how much a test tries.
func sized[T any](usually, inASweep T) T {
	if *sweep {
		return inASweep
	}
	return usually
}

// must stops the test binary at an error that no test expects.
func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func parse(text string) puzzles.Puzzle { return must(format.Parse(text)).Puzzle }

func cell(name string) puzzles.Cell { return must(puzzles.ParseCell(name)) }

// line writes the digits of a grid on one line.
func line(grid puzzles.Grid[puzzles.Digit]) string {
	var digits []string
	for _, digit := range grid.Values() {
		digits = append(digits, digit.String())
	}
	if grid.Size() > 9 {
		return strings.Join(digits, " ")
	}
	return strings.Join(digits, "")
}

// count counts the solutions of p, up to a limit, on a new solver.
func count(t *testing.T, p puzzles.Puzzle, limit int) int {
	t.Helper()
	return must(New().Count(t.Context(), p, limit, Options{})).Count
}

// needTool skips a test that lacks an executable, except where CI requires them all.
func needTool(t *testing.T, name string) {
	t.Helper()
	if _, err := exec.LookPath(name); err != nil && os.Getenv("ODDOKU_"+strings.ToUpper(name)) == "" {
		if os.Getenv("ODDOKU_REQUIRE_TOOLS") != "" {
			t.Fatal(err)
		}
		t.Skip(err)
	}
}

func onEachEngine(t *testing.T, test func(*testing.T, Engine)) {
	t.Helper()
	for _, engine := range []Engine{Builtin, HiGHS, CBC} {
		t.Run(string(engine), func(t *testing.T) {
			t.Parallel()
			if engine != Builtin {
				needTool(t, string(engine))
			}
			test(t, engine)
		})
	}
}

// corpusText returns a file of the public puzzles, or skips the test if they are not there.
func corpusText(t *testing.T, name string) string {
	t.Helper()
	root := os.Getenv("ODDOKU_CORPUS")
	if root == "" {
		t.Skip("ODDOKU_CORPUS is not set")
	}
	return string(must(os.ReadFile(filepath.Join(root, "puzzles", name))))
}

func corpus(t *testing.T, name string) []puzzles.Puzzle {
	t.Helper()
	var all []puzzles.Puzzle
	for item, err := range format.Read(strings.NewReader(corpusText(t, name)), name) {
		all = append(all, must(item, err).Game.Puzzle)
	}
	return all
}

// everyRule has a request for each rule, and some that combine them.
func everyRule() map[string]Request {
	return map[string]Request{
		"classic":       {Size: 9},
		"even-odd":      {Size: 9, Marks: SomeMarks},
		"all marked":    {Size: 8, Marks: AllMarks},
		"diagonal":      {Size: 9, Rules: puzzles.Diagonal},
		"position":      {Size: 9, Rules: puzzles.Position},
		"four-square":   {Size: 9, Rules: puzzles.FourSquare},
		"four-pyramids": {Size: 9, Rules: puzzles.FourPyramids},
		"three-magic":   {Size: 9, Rules: puzzles.ThreeMagic},
		"anti-knight":   {Size: 9, Rules: puzzles.AntiKnight},
		"jigsaw":        {Size: 7, Jigsaw: true},
		"killer":        {Size: 9, Killer: true},
		"combined":      {Size: 6, Jigsaw: true, Rules: puzzles.Diagonal, Marks: SomeMarks},
		"marked killer": {Size: 8, Killer: true, Marks: SomeMarks},
		"large":         {Size: 12, Marks: SomeMarks},
	}
}

// fixtures holds a func() puzzles.Puzzle for each Request, since many tests ask for the same.
var fixtures sync.Map

func generated(r Request) puzzles.Puzzle {
	generate := func() puzzles.Puzzle { return must(New().Generate(context.Background(), r)) }
	once, _ := fixtures.LoadOrStore(r, sync.OnceValue(generate))
	return once.(func() puzzles.Puzzle)().Clone()
}

// forEachRule runs a test on a generated puzzle of each rule, for each seed.
func forEachRule(t *testing.T, level Level, seeds uint64, test func(*testing.T, Request, puzzles.Puzzle)) {
	t.Helper()
	for name, r := range everyRule() {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			r.Level = level
			for seed := range seeds {
				r.Seed = seed
				test(t, r, generated(r))
			}
		})
	}
}

// obeys checks a grid against the rules and clues directly, without the model.
func obeys(p puzzles.Puzzle, grid puzzles.Grid[puzzles.Digit]) bool {
	for c, digit := range grid.All() {
		if given := p.Givens.At(c); given != 0 && given != digit {
			return false
		}
	}
	repeats := func(h puzzles.House) bool {
		var seen puzzles.Digits
		for _, c := range h.Cells {
			seen |= puzzles.DigitsOf(grid.At(c))
		}
		return seen.Len() < len(h.Cells)
	}
	return grid.Size() == p.Size() && !slices.ContainsFunc(p.AllHouses(), repeats) &&
		!slices.ContainsFunc(p.Meanings(), func(m puzzles.Meaning) bool { return !p.Holds(m.Clue, grid) })
}
