package documents

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"

	"oddoku/puzzles"
	"oddoku/puzzles/format/internal/build"
	"oddoku/puzzles/format/internal/oneline"
	"oddoku/puzzles/format/internal/parsed"
	"oddoku/puzzles/internal/text"
)

func opensXML(first text.Line) bool {
	rest, ok := strings.CutPrefix(first.Text, "<")
	return ok && text.HasAnyPrefix(strings.TrimLeft(rest, " \t"), "?xml", "!", "opensudoku")
}

// openSudoku is the state of a walk through a document of OpenSudoku:
//
//	<opensudoku><name>Easy</name><author>…</author><game data="003020600…"/>…</opensudoku>
type openSudoku struct {
	out     sink
	depth   int
	element string // the one whose text comes next
	name    string // of the collection or the folder
	author  string
	games   int // so far, in the collection or the folder
}

func readOpenSudoku(out sink, document string, start int) {
	decoder := xml.NewDecoder(strings.NewReader(document))
	// Whatever encoding the document declares, it has been decoded already.
	decoder.CharsetReader = func(_ string, input io.Reader) (io.Reader, error) { return input, nil }
	walk := openSudoku{out: out}
	for !out.stopped() {
		// RawToken keeps no stack of open elements, so nesting costs no memory.
		token, err := decoder.RawToken()
		line, _ := decoder.InputPos()
		line += start - 1
		switch {
		case err == nil:
			err = walk.take(token, line)
		case errors.Is(err, io.EOF) && walk.depth == 0:
			return
		case errors.Is(err, io.EOF):
			err = errors.New("the document ends before </opensudoku>")
		}
		if err != nil {
			out.fail(line, err)
			return
		}
	}
}

func (o *openSudoku) take(token xml.Token, line int) error {
	switch token := token.(type) {
	case xml.StartElement:
		o.element = token.Name.Local
		if o.depth == 0 && o.element != "opensudoku" {
			return fmt.Errorf("the only XML that oddoku reads is OpenSudoku's, and this is %.40q", o.element)
		}
		o.depth++
		switch o.element {
		case "folder":
			o.name = text.Clean(attribute(token, "name"))
			o.games = 0
		case "game":
			o.sendGame(attribute(token, "data"), line)
		}
	case xml.EndElement:
		o.element = ""
		o.depth--
	case xml.CharData:
		switch words := fmt.Sprintf("%.200s", token); o.element {
		case "name":
			o.name = text.Clean(words)
		case "author":
			o.author = text.Clean(words)
		}
	}
	return nil
}

func attribute(element xml.StartElement, name string) string {
	for _, attr := range element.Attr {
		if attr.Name.Local == name {
			return attr.Value
		}
	}
	return ""
}

func (o *openSudoku) sendGame(data string, line int) {
	o.games++
	game, err := parseOpenSudokuData(data, line)
	game.Puzzle.Author = o.author
	if o.name != "" {
		game.Puzzle.Title = fmt.Sprintf("%s %d", o.name, o.games)
	}
	o.out.send(parsed.Item{Game: game, Line: line}, err)
}

// parseOpenSudokuData reads 81 digits, or an export with progress: "version: 2"
// and then three fields for each cell, between bars.
func parseOpenSudokuData(data string, line int) (puzzles.Game, error) {
	rest, isExport := strings.CutPrefix(strings.TrimSpace(data), "version:")
	if !isExport {
		return oneline.Parse(text.Fold(data), line)
	}
	// The app itself passes over a doubled bar, and real exports have them.
	game, err := readExport(strings.Fields(strings.ReplaceAll(rest, "|", " ")))
	return game, parsed.ErrorIn("an OpenSudoku export", err)
}

func readExport(fields []string) (puzzles.Game, error) {
	const perCell = 3
	g := build.ClassicGame()
	version := ""
	if len(fields) > 0 {
		version, fields = fields[0], fields[1:]
	}
	if version != "2" {
		return g, fmt.Errorf("its version is %.20q, and oddoku reads 2", version)
	}
	for i := range min(len(fields)/perCell, build.ClassicCells) {
		c := build.NthCell(i, build.ClassicSize)
		if err := readExportedCell(g, c, fields[i*perCell:(i+1)*perCell]); err != nil {
			return g, err
		}
	}
	if len(fields) != perCell*build.ClassicCells {
		return g, fmt.Errorf("it has %d fields, expected %d for each of %d cells",
			len(fields), perCell, build.ClassicCells)
	}
	return g, g.Validate()
}

// readExportedCell reads a cell's digit, a mask of notes whose lowest bit is the digit 1,
// and whether the player may change the cell.
func readExportedCell(g puzzles.Game, c puzzles.Cell, fields []string) error {
	digit, digitErr := strconv.ParseUint(fields[0], 10, 8)
	notes, notesErr := strconv.ParseUint(fields[1], 10, build.ClassicSize)
	editable := fields[2]
	if digitErr != nil || notesErr != nil || digit > build.ClassicSize || editable != "0" && editable != "1" {
		return build.BadCell(c, strings.Join(fields, "|"), "a digit, a mask of notes, and 0 or 1")
	}
	if editable == "1" {
		g.Entries.Set(c, puzzles.Digit(digit))
	} else {
		g.Puzzle.Givens.Set(c, puzzles.Digit(digit))
	}
	g.Pencil.Set(c, puzzles.Digits(notes)<<1)
	return nil
}
