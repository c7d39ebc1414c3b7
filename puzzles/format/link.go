package format

import (
	"errors"
	"fmt"
	"net/url"
	"strings"

	"oddoku/puzzles"
	"oddoku/puzzles/internal/lzstring"
)

// packedJSON is how lz-string starts any text that opens with `{"`.
const packedJSON = "N4I"

func isLink(trimmed string) bool {
	trimmed = strings.TrimLeft(trimmed, `<"'`)
	for _, start := range [...]string{
		"http://", "https://", "www.", "f-puzzles.com/", "sudokupad.app/", "app.crackingthecryptic.com/",
		"sudokuexchange.com/", "fpuzzles" + packedJSON, "fpuz" + packedJSON, "scl" + packedJSON, "ctc" + packedJSON, packedJSON + "g",
	} {
		if len(trimmed) >= len(start) && trimmed[0]|0x20 == start[0]|0x20 && strings.EqualFold(trimmed[:len(start)], start) {
			return true
		}
	}
	return false
}

// parseLink reads the puzzle that a link carries. It never fetches anything.
func parseLink(link string, line int) (Item, error) {
	link, _, _ = strings.Cut(strings.Trim(link, `<>"'`), "#")
	address, query, _ := strings.Cut(link, "?")
	id := address
	if host, path, ok := strings.Cut(strings.Replace(address, "://", "", 1), "/"); ok && strings.Contains(host, ".") {
		id = strings.TrimPrefix(path, "sudoku/")
	}
	isShort := strings.Contains(strings.ToLower(address), "sudokupad") || strings.Contains(address, "crackingthecryptic")
	for parameter := range strings.SplitSeq(query, "&") {
		switch name, value, _ := strings.Cut(parameter, "="); {
		case name == "load" || name == "puzzleid":
			id = value
		case name == "id":
			isShort = true
		case len(value) == 9*9 || name == "s":
			game, err := parseCells(value, line)
			return Item{Game: game}, err
		}
	}

	payload := strings.TrimPrefix(strings.TrimPrefix(id, "fpuzzles"), "fpuz")
	switch {
	case payload != id || strings.HasPrefix(id, packedJSON) || strings.Contains(query, "load="):
		return unpack(payload)
	case strings.HasPrefix(id, "scl") || strings.HasPrefix(id, "ctc"):
		return Item{}, errors.New("this SudokuPad link (scl or ctc) describes a drawing, not rules: ask for the puzzle's f-puzzles link")
	case isShort || strings.Contains(address, "tinyurl.com"):
		return Item{}, errors.New("this is a short link, which needs its server: open it in a browser and copy the full f-puzzles link")
	default:
		return Item{}, errors.New("the link holds no puzzle: oddoku reads those of f-puzzles, SudokuPad and Sudoku Exchange")
	}
}

func unpack(payload string) (Item, error) {
	// A link that has been through two programs may be percent-encoded twice.
	for range 2 {
		if plain, err := url.PathUnescape(payload); err == nil {
			payload = plain
		}
	}
	document, err := lzstring.Decompress(strings.ReplaceAll(payload, " ", "+"), maxUnpacked)
	switch {
	case errors.Is(err, lzstring.ErrTooLarge):
		return Item{}, errors.New("the link unpacks to more than the limit of 4 MiB")
	case err != nil:
		return Item{}, fmt.Errorf("the link is %w: copy all of it, on one line", err)
	}
	return parseFPuzzles(document)
}

func writeLink(g puzzles.Game, f Format) (string, error) {
	var lost losses
	lost.add(g.Puzzle.Validate() != nil, "the unfinished regions")
	lost.add(g.EntryMarks.Filled() > 0, "the player's parity marks")
	lost.addHiddenEntries(g)
	clues := fpCluesOf(g.Puzzle, &lost)
	if err := lost.refuse(f); err != nil {
		return "", err
	}
	document, err := marshalFPuzzles(g, clues)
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
