package format

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"oddoku/puzzles"
	"oddoku/puzzles/internal/text"
)

// overlong draws a line out with a filler until it is just above the limit.
func overlong(line, filler string) string {
	return line + strings.Repeat(filler, (text.MaxLine-len(line))/len(filler)+1)
}

func tooLong(line int) string {
	return fmt.Sprintf("in:%d: the line is above the limit of 1 MiB", line)
}

// layouts has a puzzle in each form that takes several lines.
func layouts() map[string]string {
	grid := plain(classic)
	return map[string]string{
		"odk":             "title: Monday\n# a remark\ngrid:\n" + grid + "cage: 8 r1c1 r1c2\n",
		"odk, ruled":      "notes: Monday\ngrid:\n" + banded(grid, "===") + "house: r1c1 r5c5\n",
		"odk, one line":   "title: Monday\ngrid: " + classic + "\n",
		"odk, bare grid":  "title: Monday\n" + grid,
		"odk, two grids":  "grid:\n" + grid + "regions:\n" + plain(bentBoxes),
		"typed":           grid,
		"typed, titled":   "# a remark\nMonday\n" + rows(classic, 9, "", " ", "\n"),
		"typed, gaps":     banded(grid, ""),
		"typed, ruled":    "+---+---+\n" + banded(grid, "===") + "+---+---+\n",
		"typed, with key": grid + "cage: 8 r1c1 r1c2\nhouse: r1c1 r5c5\n",
		"typed, labelled": grid + "\nRegions\n" + plain(bentBoxes),
		"spreadsheet":     rows(with(classic, ".", "0"), 9, "", ",", "\n"),
		"sdk":             "[Puzzle]\n" + grid + "[State]\n" + grid,
	}
}

// Each line of each layout is drawn out in turn, and a long line is put before each.
func TestOverlongLineCostsJustItsPuzzle(t *testing.T) {
	before, after := "grid: "+evenOdd+"\n===\n", "\n===\n"+plain(gap)
	extras := map[string]string{"cells": overlong("", "1"), "words": overlong("", "So long! "), "comment": overlong("# ", "so long ")}
	for name, puzzle := range layouts() {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			expect(t, "as it is", before+puzzle+after, evenOdd, classic, gap)
			all := strings.Split(strings.TrimSuffix(puzzle, "\n"), "\n")
			check := func(what string, at int, changed []string) {
				t.Helper()
				input := before + lines(changed...) + after
				expect(t, fmt.Sprint(what, " at ", at+1), input, evenOdd, tooLong(at+3), gap)
			}
			for at, line := range all {
				if isRun(line) && at > 0 && at+2 < len(all) && isRun(all[at-1]+all[at+1]+all[at+2]) && at%3 != 0 {
					continue // one row in the middle is like the next
				}
				if line != "" && line != separator {
					check("drawn out", at, slices.Replace(slices.Clone(all), at, at+1, overlong(line, line[len(line)-1:])))
					check("padded", at, slices.Replace(slices.Clone(all), at, at+1, overlong(line, " ")))
				}
				for what, extra := range extras {
					check(what, at, slices.Insert(slices.Clone(all), at, extra))
				}
			}
		})
	}
}

func TestOverlongLineAmongOthers(t *testing.T) {
	cells, words := overlong("", "1"), overlong("", "So long! ")
	const small = "1.....2..3.....1"
	broken := with(plain(classic), classic[36:45], cells)
	expect(t, "alone", cells, tooLong(1))
	expect(t, "at the top of a list", lines(cells, cells, classic), tooLong(1), tooLong(2), classic)
	expect(t, "in a list", lines(classic, cells, words, evenOdd, cells), classic, tooLong(2), tooLong(3), evenOdd, tooLong(5))
	expect(t, "in a list of 4×4", lines(small, cells, small), small, tooLong(2), small)
	expect(t, "a link in a list", lines(overlong("https://f-puzzles.com/?load=N4I", "g"), classic), tooLong(1), classic)
	expect(t, "a padded puzzle", lines(overlong(classic[:49], " ")+classic[49:], classic), tooLong(1), classic)
	expect(t, "a title", lines(words, classic, evenOdd), tooLong(1), evenOdd)
	expect(t, "between separators", lines(classic, separator, words, separator, cells, separator, "grid: "+evenOdd),
		classic, tooLong(3), tooLong(5), evenOdd)
	expect(t, "after a grid", plain(classic)+words, tooLong(10))
	expect(t, "a key among rows", with(plain(classic), classic[36:45], "notes: "+words)+plain(gap), tooLong(5), gap)
	expect(t, "grids with gaps", lines(plain(evenOdd), broken, plain(gap)), evenOdd, tooLong(15), gap)
	expect(t, "grids with none", plain(evenOdd)+broken+plain(gap), evenOdd, tooLong(14), gap)
	expect(t, "keys with a grid of their own", plain(evenOdd)+lines("notes: "+words, "grid: "+classic), evenOdd, tooLong(10))
	expect(t, "after a short grid", lines("grid:", "1234", separator, "title: "+words, "grid: "+classic), "in:2: the grid has 1 row", tooLong(4))
	expect(t, "a wrapped line", lines(classic[:27], cells, classic[54:], evenOdd), tooLong(2), evenOdd)
}

func TestOverlongPieceOfAWrappedLine(t *testing.T) {
	for _, width := range []int{26, 27, 36, 40, 41, 49, 54, 72, 80} {
		var pieces []string
		for piece := range slices.Chunk([]byte(classic), width) {
			pieces = append(pieces, string(piece))
		}
		whole := lines(pieces...)
		for at, piece := range pieces {
			broken := lines(slices.Replace(slices.Clone(pieces), at, at+1, overlong(piece, " "))...)
			name := fmt.Sprintf("width %d, piece %d", width, at+1)
			expect(t, name+", at the top", broken+whole, tooLong(at+1), classic)
			expect(t, name+", in a list", whole+broken+whole, classic, tooLong(len(pieces)+at+1), classic)
		}
	}
}

// Simple Sudoku's clipboard has the givens, the current state, and the candidates.
func TestOverlongRowOfAPuzzleInThreeGrids(t *testing.T) {
	state := solution[:1] + classic[1:]
	candidates := with(rows(state, 9, "", " ", "\n"), ".", "123456789")
	three := lines(plain(classic), plain(state), candidates)
	expect(t, "as it is", three+plain(gap), classic, gap)
	all := strings.Split(three, "\n")
	for at, row := range all {
		if row != "" {
			changed := slices.Replace(slices.Clone(all), at, at+1, overlong(row, " "))
			expect(t, fmt.Sprint("line ", at+1), lines(changed...)+plain(gap), tooLong(at+1), gap)
		}
	}
	broken := with(plain(solution), solution[36:45], overlong("", "1"))
	expect(t, "another puzzle before the candidates", lines(with(broken, "3", "4", "4", "3"), candidates), tooLong(5), state)
}

func TestOverlongRowOfALink(t *testing.T) {
	link, err := Text(puzzles.NewGame(readOne(t, classic).Game.Puzzle), FPuzzles)
	if err != nil {
		t.Fatal(err)
	}
	var wrapped []string
	for row := range slices.Chunk([]byte(strings.TrimSpace(link)), 70) {
		wrapped = append(wrapped, string(row))
	}
	expect(t, "as it is", lines(wrapped...)+evenOdd, classic, evenOdd)
	for at := 1; at < len(wrapped); at++ {
		changed := slices.Replace(slices.Clone(wrapped), at, at+1, overlong(wrapped[at], "g"))
		expect(t, fmt.Sprint("row ", at+1), lines(changed...)+evenOdd, tooLong(at+1), evenOdd)
	}
}
