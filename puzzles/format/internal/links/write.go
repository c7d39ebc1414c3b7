package links

import (
	"fmt"
	"net/url"

	"oddoku/puzzles"
	"oddoku/puzzles/format/internal/fpuzzles"
	"oddoku/puzzles/format/internal/lzstring"
	"oddoku/puzzles/format/internal/parsed"
)

// FPuzzles returns a game as a link to f-puzzles.com, ending in a newline.
func FPuzzles(g puzzles.Game) (string, error) {
	payload, err := pack(g, puzzles.Grid[puzzles.Digit]{}, "fpuzzles")
	if err != nil {
		return "", err
	}
	return "https://www.f-puzzles.com/?load=" + payload + "\n", nil
}

// SudokuPad returns a game as a link to sudokupad.app, ending in a newline. It has a
// solution unless that is the zero Grid. It leaves out the player's entries, because the
// site drops them, and takes a full grid of them for the answer key.
func SudokuPad(g puzzles.Game, solution puzzles.Grid[puzzles.Digit]) (string, error) {
	g.Entries = puzzles.NewGrid[puzzles.Digit](g.Puzzle.Size())
	payload, err := pack(g, solution, "sudokupad")
	if err != nil {
		return "", err
	}
	// Here the payload is part of the path, where a slash would end it.
	return "https://sudokupad.app/fpuzzles" + url.QueryEscape(payload) + "\n", nil
}

func pack(g puzzles.Game, solution puzzles.Grid[puzzles.Digit], formatName string) (string, error) {
	document, err := fpuzzles.Marshal(g, solution, formatName)
	if err != nil {
		return "", err
	}
	if len(document) > parsed.MaxPuzzle {
		return "", parsed.ErrPuzzleTooLarge
	}
	return lzstring.Compress(string(document)), nil
}

// maxFPuzzlesSize is the largest grid that the f-puzzles site opens.
const maxFPuzzlesSize = 16

// FPuzzlesWarnings tells what the site will miss in a link from [FPuzzles].
func FPuzzlesWarnings(p puzzles.Puzzle) (warnings []string) {
	if p.Size() > maxFPuzzlesSize {
		warnings = append(warnings, fmt.Sprintf(
			"the f-puzzles site stops at %d×%[1]d, and will not open this %d×%[2]d link: use SudokuPad",
			maxFPuzzlesSize, p.Size()))
	}
	return append(warnings, fpuzzles.Warnings(p)...)
}

// SudokuPadWarnings tells what the site will miss in a link from [SudokuPad].
func SudokuPadWarnings(p puzzles.Puzzle) []string { return fpuzzles.Warnings(p) }
