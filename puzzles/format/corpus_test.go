package format_test

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"oddoku/puzzles"
	"oddoku/puzzles/format"
	"oddoku/puzzles/format/internal/build"
	. "oddoku/puzzles/format/internal/formattest" //nolint:revive // The tables are unreadable with a prefix.
)

// fits reports whether digits keep every rule and clue of p.
func fits(digits puzzles.Grid[puzzles.Digit], p puzzles.Puzzle) bool {
	ok := build.Solves(digits, p)
	for c, mark := range p.Marks.All() {
		ok = ok && mark.Digits(p.Size()).Has(digits.At(c))
	}
	for _, c := range p.AllClues() {
		ok = ok && p.Holds(c, digits)
	}
	for _, r := range p.InUse() {
		ok = ok && (r.Shape() != puzzles.OnGrid || p.Holds(puzzles.Clue{Rule: r}, digits))
	}
	tally := func(cells []puzzles.Cell) (set puzzles.Digits, sum int) {
		for _, c := range cells {
			set, sum = set|puzzles.DigitsOf(digits.At(c)), sum+int(digits.At(c))
		}
		return set, sum
	}
	for _, house := range p.AllHouses() {
		set, _ := tally(house.Cells)
		ok = ok && set.Len() == len(house.Cells)
	}
	for _, want := range p.Sums() {
		_, sum := tally(want.Cells)
		ok = ok && sum == want.Total
	}
	return ok
}

func TestCorpusOfOtherPrograms(t *testing.T) {
	type tally struct{ puzzles, givens, entries, pencilled int } // the last three of the first puzzle
	want := map[string]tally{
		"easy.opensudoku": {100, 33, 0, 0}, "euler96.txt": {50, 32, 0, 0}, "kaggle_1m_head.csv": {200, 35, 0, 0},
		"hodoku_pm_grid.txt": {1, 50, 0, 31}, "hodoku_pm_with_marks.txt": {1, 40, 0, 41},
		"sadman_full.sdk": {1, 27, 19, 36}, "sudocue.sdk": {1, 36, 0, 0}, "sudocue.sdx": {1, 40, 2, 39},
		"sudocue_snow2005.sdm": {100, 25, 0, 0}, "simplesudoku_bars.ss": {1, 20, 0, 0}, "simplesudoku_x.ss": {1, 30, 0, 0},
		"simplesudoku_framed.ss": {1, 28, 0, 0}, "simplesudoku_clipboard_3grids.txt": {1, 28, 4, 49},
		"hardest.txt": {375, 22, 0, 0}, "top1465.txt": {1465, 18, 0, 0}, "rated.txt": {2000, 30, 0, 0},
		"hodoku-reglib.txt": {1112, 26, 46, 0},
	}
	for _, path := range slices.Concat(Corpus(t, "formats/*.*"), Corpus(t, "puzzles/*.txt")) {
		name := filepath.Base(path)
		if name == "README.md" || name == "links.txt" {
			continue
		}
		_, items, errs := ReadFile(t, path)
		if len(errs) > 0 {
			t.Fatalf("%s: %s", name, errs[0])
		}
		g := items[0].Game
		if got := (tally{len(items), g.Puzzle.Givens.Filled(), g.Entries.Filled(),
			g.Pencil.Filled()}); got != want[name] {
			t.Errorf("%s: got %+v, want %+v", name, got, want[name])
		}
		for _, item := range items {
			if len(item.Warnings) > 0 || item.Solution.Size() != 0 && !fits(item.Solution, item.Game.Puzzle) {
				t.Errorf("%s:%d: warnings %q, or the solution does not fit", name, item.Line, item.Warnings)
			}
		}
	}
}

func TestCorpusOfODK(t *testing.T) {
	for _, path := range Corpus(t, "puzzles/*.odk") {
		content, items, errs := ReadFile(t, path)
		if len(errs) > 0 || len(items) != strings.Count(content, "grid:") {
			t.Fatalf("%s: %d puzzles and the errors %q; want a puzzle for each grid, and no error", path,
				len(items), errs)
		}
		for _, item := range items {
			link, err := format.Text(item.Game, format.FPuzzles)
			if err != nil || !essence(ReadOne(t, link).Game).Equal(essence(item.Game)) {
				t.Errorf("%s:%d does not survive a link: %v", path, item.Line, err)
			}
		}
	}
	for _, path := range Corpus(t, "puzzles/*.solutions") {
		_, solutions, _ := ReadFile(t, path)
		_, items, _ := ReadFile(t, strings.TrimSuffix(path, "solutions")+"odk")
		if !slices.EqualFunc(solutions, items,
			func(s, p format.Item) bool { return fits(s.Game.Puzzle.Givens, p.Game.Puzzle) }) {
			t.Errorf("%s does not fit its puzzles as they were read", path)
		}
	}
}

func TestCorpusOfFPuzzles(t *testing.T) {
	warned := []string{"22donmw2.json", "22v4qr84.json", "2pxl9jme.json"}
	for _, path := range append(Corpus(t, "formats/f-puzzles/*.json"), Corpus(t, "formats/links.txt")...) {
		name := filepath.Base(path)
		_, items, errs := ReadFile(t, path)
		if len(errs) > 0 {
			t.Errorf("%s: got the errors %q", name, errs)
		}
		for _, item := range items {
			p := item.Game.Puzzle
			if !item.Imported ||
				(slices.Contains(warned, name) ||
					name == "links.txt" && item.Line == 4) != (len(item.Warnings) > 0) ||
				name != "links.txt" && p.Notes == "" {
				t.Errorf("%s:%d: the warnings %q and the notes %q; want an import with notes, and warnings only where they are listed",
					name, item.Line, item.Warnings, p.Notes)
			}
			if item.Solution.Size() != 0 && !fits(item.Solution, p) {
				t.Errorf("%s:%d: its solution does not fit", name, item.Line)
			}
		}
	}
}

func TestCorpusOfRules(t *testing.T) {
	for _, path := range Corpus(t, "rules/*.jsonl") {
		content, items, errs := ReadFile(t, path)
		_, solutions, _ := ReadFile(t, strings.TrimSuffix(path, "jsonl")+"solutions")
		if want := strings.Count(content, "\n"); len(errs) > 0 || len(items) != want || len(solutions) != want {
			t.Fatalf("%s: %d puzzles and %d solutions on %d lines, and the errors %q", path, len(items),
				len(solutions), want, errs)
		}
		for i, item := range items {
			if !fits(solutions[i].Game.Puzzle.Givens, item.Game.Puzzle) {
				t.Errorf("%s:%d: its solution does not fit", path, item.Line)
			}
			for _, f := range []format.Format{format.ODK, format.FPuzzles, format.SudokuPad} {
				if f == format.SudokuPad {
					clear(item.Game.Entries.Values()) // its links leave them out
				}
				written, err := format.Text(item.Game, f)
				if err != nil {
					t.Fatalf("%s:%d: %v", path, item.Line, err)
				}
				if back := ReadOne(t, written); !back.Game.Equal(item.Game) || len(back.Warnings) > 0 {
					t.Errorf("%s:%d does not survive %s, or has the warnings %q", path, item.Line, f, back.Warnings)
				}
			}
		}
	}
}
