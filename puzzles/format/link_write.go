package format

import (
	"errors"
	"net/url"

	"oddoku/puzzles"
	"oddoku/puzzles/internal/lzstring"
)

// maxFPuzzlesSize is the largest grid that the f-puzzles site opens.
const maxFPuzzlesSize = 16

// SudokuPadLink is [Text] and [Warnings] for [SudokuPad], with a solution for
// the site to check against. Pass the zero Grid unless it is the only one.
func SudokuPadLink(g puzzles.Game, solution puzzles.Grid[puzzles.Digit]) (link string, warnings []string, err error) {
	if err := g.Validate(); err != nil && !errors.Is(err, puzzles.ErrUnfinished) {
		return "", nil, err
	}
	if solution.Size() != 0 && !solves(solution, g.Puzzle) {
		return "", nil, errors.New("the solution does not fill the puzzle's grid around its givens")
	}
	link, err = writeLink(g, SudokuPad, solution)
	if err != nil {
		return "", nil, err
	}
	if g.Entries.Filled() > 0 {
		warnings = append(warnings, "the link leaves out the player's entries, which SudokuPad does not show: odk and fpuzzles keep them")
	}
	return link, append(warnings, Warnings(g.Puzzle, SudokuPad)...), nil
}

func writeLink(g puzzles.Game, f Format, solution puzzles.Grid[puzzles.Digit]) (string, error) {
	if f == SudokuPad {
		// The site drops entries, and takes a full grid of them for the answer key.
		g.Entries = puzzles.NewGrid[puzzles.Digit](g.Puzzle.Size())
	}
	var lost losses
	lost.add(g.Puzzle.Validate() != nil, "the unfinished regions")
	lost.add(g.EntryMarks.Filled() > 0, "the player's parity marks")
	lost.addHiddenEntries(g)
	clues := fpCluesOf(g.Puzzle, &lost)
	if err := lost.refuse(f); err != nil {
		return "", err
	}
	document, err := marshalFPuzzles(g, clues, solution)
	if err != nil {
		return "", err
	}
	if len(document) > maxPuzzle {
		return "", errPuzzleTooLarge
	}
	payload := lzstring.Compress(string(document))
	if f == SudokuPad {
		// Here the payload is part of the path, where a slash would end it.
		return "https://sudokupad.app/fpuzzles" + url.QueryEscape(payload) + "\n", nil
	}
	return "https://www.f-puzzles.com/?load=" + payload + "\n", nil
}
