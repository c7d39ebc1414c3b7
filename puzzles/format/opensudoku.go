package format

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"

	"oddoku/puzzles"
	"oddoku/puzzles/internal/text"
)

// readOpenSudoku reads each <game data="…"/> under <opensudoku>.
func (r *reader) readOpenSudoku(document string, start int) {
	decoder := xml.NewDecoder(strings.NewReader(document))
	// Whatever encoding the document declares, it has been decoded already.
	decoder.CharsetReader = func(_ string, input io.Reader) (io.Reader, error) { return input, nil }
	var element, name, author string
	depth, games := 0, 0
	for !r.stopped {
		// RawToken keeps no stack of open elements, so nesting costs no memory.
		token, err := decoder.RawToken()
		line, _ := decoder.InputPos()
		line += start - 1
		if errors.Is(err, io.EOF) && depth == 0 {
			return
		}
		if errors.Is(err, io.EOF) {
			err = errors.New("the document ends before </opensudoku>")
		}
		if err != nil {
			r.failGrid(line, err)
			return
		}
		switch token := token.(type) {
		case xml.StartElement:
			element = token.Name.Local
			if depth == 0 && element != "opensudoku" {
				r.failGrid(line, fmt.Errorf("the only XML that oddoku reads is OpenSudoku's, and this is %.40q", element))
				return
			}
			depth++
			if element == "folder" {
				name = Clean(attribute(token, "name"))
				games = 0
			}
			if element == "game" {
				games++
				game, err := parseOpenSudokuData(attribute(token, "data"), line)
				game.Puzzle.Author = author
				if name != "" {
					game.Puzzle.Title = fmt.Sprintf("%s %d", name, games)
				}
				r.sendHeaded(Item{Game: game, Line: line}, err)
			}
		case xml.EndElement:
			element = ""
			depth--
		case xml.CharData:
			switch words := fmt.Sprintf("%.200s", token); element {
			case "name":
				name = Clean(words)
			case "author":
				author = Clean(words)
			}
		}
	}
}

func attribute(element xml.StartElement, name string) string {
	for _, attr := range element.Attr {
		if attr.Name.Local == name {
			return attr.Value
		}
	}
	return ""
}

// parseOpenSudokuData reads 81 digits, or an export with progress: "version: 2"
// and then each cell's value, mask of notes and whether it is editable, between bars.
func parseOpenSudokuData(data string, line int) (puzzles.Game, error) {
	rest, isExport := strings.CutPrefix(strings.TrimSpace(data), "version:")
	if !isExport {
		return parseCells(text.Fold(data), line)
	}
	// The app itself passes over a doubled bar, and real exports have them.
	fields := strings.Fields(strings.ReplaceAll(rest, "|", " "))
	item, err := readAs("an OpenSudoku export")(readOpenSudokuExport(fields))
	return item.Game, err
}

func readOpenSudokuExport(fields []string) (Item, error) {
	if version := strings.Join(fields[:min(len(fields), 1)], ""); version != "2" {
		return Item{}, fmt.Errorf("its version is %.20q, and oddoku reads 2", version)
	}
	g := classicGame()
	fields = fields[1:]
	for i := range min(len(fields)/3, classicCells) {
		c := nthCell(i, classicSize)
		cell := fields[3*i : 3*i+3]
		value, valueErr := strconv.ParseUint(cell[0], 10, 8)
		notes, notesErr := strconv.ParseUint(cell[1], 10, classicSize)
		if valueErr != nil || notesErr != nil || value > classicSize || cell[2] != "0" && cell[2] != "1" {
			return Item{}, badCell(c, strings.Join(cell, "|"), "a digit, a mask of notes, and 0 or 1")
		}
		if cell[2] == "0" {
			g.Puzzle.Givens.Set(c, puzzles.Digit(value))
		} else {
			g.Entries.Set(c, puzzles.Digit(value))
		}
		g.Pencil.Set(c, puzzles.Digits(notes)<<1)
	}
	if len(fields) != 3*classicCells {
		return Item{}, fmt.Errorf("it has %d fields, expected 3 for each of %d cells", len(fields), classicCells)
	}
	return finished(g)
}
