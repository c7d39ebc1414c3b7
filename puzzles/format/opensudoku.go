package format

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strings"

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
			if element = token.Name.Local; depth == 0 && element != "opensudoku" {
				r.failGrid(line, fmt.Errorf("the only XML that oddoku reads is OpenSudoku's, and this is %.40q", element))
				return
			}
			depth++
			if element == "folder" {
				name, games = Clean(attribute(token, "name")), 0
			}
			if element == "game" {
				games++
				game, err := parseCells(text.Fold(attribute(token, "data")), line)
				if game.Puzzle.Author = author; name != "" {
					game.Puzzle.Title = fmt.Sprintf("%s %d", name, games)
				}
				r.sendHeaded(Item{Game: game, Line: line}, err)
			}
		case xml.EndElement:
			element, depth = "", depth-1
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
