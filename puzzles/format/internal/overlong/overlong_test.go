package overlong_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"oddoku/puzzles"
	"oddoku/puzzles/format"
	. "oddoku/puzzles/format/internal/formattest" //nolint:revive // The tables are unreadable with a prefix.
	"oddoku/puzzles/format/internal/layout"
	"oddoku/puzzles/format/internal/oneline"
	"oddoku/puzzles/internal/text"
)

// drawnOut draws a line out with a filler until it is just above the limit.
func drawnOut(line, filler string) string {
	return line + strings.Repeat(filler, (text.MaxLine-len(line))/len(filler)+1)
}

func tooLong(line int) string {
	return fmt.Sprintf("in:%d: the line is above the limit of 1 MiB", line)
}

// layouts has a puzzle in each form that takes several lines.
func layouts() map[string]string {
	grid := NineRows(Classic)
	return map[string]string{
		"odk":             "title: Monday\n# a remark\ngrid:\n" + grid + "cage: 8 r1c1 r1c2\n",
		"odk, ruled":      "notes: Monday\ngrid:\n" + Banded(grid, "===") + "house: r1c1 r5c5\n",
		"odk, one line":   "title: Monday\ngrid: " + Classic + "\n",
		"odk, bare grid":  "title: Monday\n" + grid,
		"odk, two grids":  "grid:\n" + grid + "regions:\n" + NineRows(BentBoxes),
		"typed":           grid,
		"typed, titled":   "# a remark\nMonday\n" + Rows(Classic, 9, "", " ", "\n"),
		"typed, gaps":     Banded(grid, ""),
		"typed, ruled":    "+---+---+\n" + Banded(grid, "===") + "+---+---+\n",
		"typed, with key": grid + "cage: 8 r1c1 r1c2\nhouse: r1c1 r5c5\n",
		"typed, labelled": grid + "\nRegions\n" + NineRows(BentBoxes),
		"spreadsheet":     Rows(Replace(Classic, ".", "0"), 9, "", ",", "\n"),
		"sdk":             "[Puzzle]\n" + grid + "[State]\n" + grid,
	}
}

// Each line of each layout is drawn out in turn, and a long line is put before each.
func TestOverlongLineCostsJustItsPuzzle(t *testing.T) {
	before, after := "grid: "+EvenOdd+"\n===\n", "\n===\n"+NineRows(EmptyFifthRow)
	extras := map[string]string{"cells": drawnOut("", "1"), "words": drawnOut("", "So long! "), "comment": drawnOut("# ", "so long ")}
	for name, puzzle := range layouts() {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			Expect(t, "as it is", before+puzzle+after, EvenOdd, Classic, EmptyFifthRow)
			all := strings.Split(strings.TrimSuffix(puzzle, "\n"), "\n")
			check := func(what string, at int, changed []string) {
				t.Helper()
				input := before + Lines(changed...) + after
				Expect(t, fmt.Sprint(what, " at ", at+1), input, EvenOdd, tooLong(at+3), EmptyFifthRow)
			}
			for at, line := range all {
				if oneline.OnlyCells(line) && at > 0 && at+2 < len(all) &&
					oneline.OnlyCells(all[at-1]+all[at+1]+all[at+2]) && at%3 != 0 {
					continue // one row in the middle is like the next
				}
				if line != "" && line != layout.Separator {
					check("drawn out", at,
						slices.Replace(slices.Clone(all), at, at+1, drawnOut(line, line[len(line)-1:])))
					check("padded", at, slices.Replace(slices.Clone(all), at, at+1, drawnOut(line, " ")))
				}
				for what, extra := range extras {
					check(what, at, slices.Insert(slices.Clone(all), at, extra))
				}
			}
		})
	}
}

func TestOverlongLineAmongOthers(t *testing.T) {
	cells, words := drawnOut("", "1"), drawnOut("", "So long! ")
	const small = "1.....2..3.....1"
	broken := Replace(NineRows(Classic), Classic[36:45], cells)
	Expect(t, "alone", cells, tooLong(1))
	Expect(t, "at the top of a list", Lines(cells, cells, Classic), tooLong(1), tooLong(2), Classic)
	Expect(t, "in a list", Lines(Classic, cells, words, EvenOdd, cells), Classic, tooLong(2), tooLong(3),
		EvenOdd, tooLong(5))
	Expect(t, "in a list of 4×4", Lines(small, cells, small), small, tooLong(2), small)
	Expect(t, "a link in a list", Lines(drawnOut("https://f-puzzles.com/?load=N4I", "g"), Classic), tooLong(1),
		Classic)
	Expect(t, "a padded puzzle", Lines(drawnOut(Classic[:49], " ")+Classic[49:], Classic), tooLong(1), Classic)
	Expect(t, "a title", Lines(words, Classic, EvenOdd), tooLong(1), EvenOdd)
	Expect(t, "between separators",
		Lines(Classic, layout.Separator, words, layout.Separator, cells, layout.Separator, "grid: "+EvenOdd),
		Classic, tooLong(3), tooLong(5), EvenOdd)
	Expect(t, "after a grid", NineRows(Classic)+words, tooLong(10))
	Expect(t, "a key among rows",
		Replace(NineRows(Classic), Classic[36:45], "notes: "+words)+NineRows(EmptyFifthRow), tooLong(5),
		EmptyFifthRow)
	Expect(t, "grids with gaps", Lines(NineRows(EvenOdd), broken, NineRows(EmptyFifthRow)), EvenOdd,
		tooLong(15), EmptyFifthRow)
	Expect(t, "grids with none", NineRows(EvenOdd)+broken+NineRows(EmptyFifthRow), EvenOdd, tooLong(14),
		EmptyFifthRow)
	Expect(t, "keys with a grid of their own", NineRows(EvenOdd)+Lines("notes: "+words, "grid: "+Classic),
		EvenOdd, tooLong(10))
	Expect(t, "after a short grid", Lines("grid:", "1234", layout.Separator, "title: "+words, "grid: "+Classic),
		"in:2: the grid has 1 row", tooLong(4))
	Expect(t, "a wrapped line", Lines(Classic[:27], cells, Classic[54:], EvenOdd), tooLong(2), EvenOdd)
}

// Each é of Windows-1252 becomes two bytes, so the title is a short enough line but too large a puzzle.
func TestOverlongLineAfterAFirstKeyThatIsTooLarge(t *testing.T) {
	title := "title: " + strings.Repeat("\xe9", text.MaxLine/2)
	Expect(t, "a row", Lines(title, drawnOut("", "1"), layout.Separator, Classic), tooLong(2), Classic)
}

func TestOverlongPieceOfAWrappedLine(t *testing.T) {
	for _, width := range []int{26, 27, 36, 40, 41, 49, 54, 72, 80} {
		var pieces []string
		for piece := range slices.Chunk([]byte(Classic), width) {
			pieces = append(pieces, string(piece))
		}
		whole := Lines(pieces...)
		for at, piece := range pieces {
			broken := Lines(slices.Replace(slices.Clone(pieces), at, at+1, drawnOut(piece, " "))...)
			name := fmt.Sprintf("width %d, piece %d", width, at+1)
			Expect(t, name+", at the top", broken+whole, tooLong(at+1), Classic)
			Expect(t, name+", in a list", whole+broken+whole, Classic, tooLong(len(pieces)+at+1), Classic)
		}
	}
}

// Simple Sudoku's clipboard has the givens, the current state, and the candidates.
func TestOverlongRowOfAPuzzleInThreeGrids(t *testing.T) {
	state := Solution[:1] + Classic[1:]
	candidates := Replace(Rows(state, 9, "", " ", "\n"), ".", "123456789")
	three := Lines(NineRows(Classic), NineRows(state), candidates)
	Expect(t, "as it is", three+NineRows(EmptyFifthRow), Classic, EmptyFifthRow)
	all := strings.Split(three, "\n")
	for at, row := range all {
		if row != "" {
			changed := slices.Replace(slices.Clone(all), at, at+1, drawnOut(row, " "))
			Expect(t, fmt.Sprint("line ", at+1), Lines(changed...)+NineRows(EmptyFifthRow), tooLong(at+1),
				EmptyFifthRow)
		}
	}
	broken := Replace(NineRows(Solution), Solution[36:45], drawnOut("", "1"))
	Expect(t, "another puzzle before the candidates", Lines(Replace(broken, "3", "4", "4", "3"), candidates),
		tooLong(5), state)
}

func TestOverlongRowOfALink(t *testing.T) {
	link, err := format.Text(puzzles.NewGame(ReadOne(t, Classic).Game.Puzzle), format.FPuzzles)
	if err != nil {
		t.Fatal(err)
	}
	var wrapped []string
	for row := range slices.Chunk([]byte(strings.TrimSpace(link)), 70) {
		wrapped = append(wrapped, string(row))
	}
	Expect(t, "as it is", Lines(wrapped...)+EvenOdd, Classic, EvenOdd)
	for at := 1; at < len(wrapped); at++ {
		changed := slices.Replace(slices.Clone(wrapped), at, at+1, drawnOut(wrapped[at], "g"))
		Expect(t, fmt.Sprint("row ", at+1), Lines(changed...)+EvenOdd, tooLong(at+1), EvenOdd)
	}
}
