package odk

import (
	"cmp"
	"strconv"
	"strings"

	"oddoku/puzzles"
	"oddoku/puzzles/format/internal/build"
	"oddoku/puzzles/format/internal/layout"
	"oddoku/puzzles/format/internal/parsed"
	"oddoku/puzzles/format/internal/rules"
)

// Write returns a game as text. Its only error is [parsed.ErrPuzzleTooLarge].
func Write(g puzzles.Game) (string, error) {
	p := g.Puzzle
	inUse := p.InUse()
	var w writer
	w.field(versionKey, strconv.Itoa(versionFor(g, inUse)))
	w.words(p)
	if !build.HasUsualBoxes(p) {
		w.field(boxesKey, p.Boxes.String())
	}
	if p.Rules != 0 {
		w.field(rulesKey, p.Rules.String())
	}
	for _, r := range rules.InFileOrder(inUse) {
		w.clues(p, r)
	}
	w.digits(gridKey, p.Givens, p.Marks)
	if p.IsJigsaw() {
		w.grid(regionsKey, p.Size(), func(c puzzles.Cell) string {
			return layout.CellToken(puzzles.Digit(p.Regions.At(c)), puzzles.Unmarked)
		})
	}
	if g.Entries.Filled()+g.EntryMarks.Filled() > 0 {
		w.digits(entriesKey, g.Entries, g.EntryMarks)
	}
	w.pencilMarks(pencilKey, g.Pencil)
	w.pencilMarks(cornersKey, g.Corners)
	w.colours(g.Colours)
	if w.out.Len() > parsed.MaxPuzzle {
		return "", parsed.ErrPuzzleTooLarge
	}
	return w.out.String(), nil
}

type writer struct{ out strings.Builder }

func (w *writer) field(key, value string) {
	w.out.WriteString(strings.TrimSpace(key+": "+value) + "\n")
}

func (w *writer) words(p puzzles.Puzzle) {
	if p.Title != "" {
		w.field(titleKey, escapeText(p.Title))
	}
	if p.Author != "" {
		w.field(authorKey, escapeText(p.Author))
	}
	if p.Notes != "" {
		for line := range strings.SplitSeq(p.Notes, "\n") {
			w.field(notesKey, escapeText(line))
		}
	}
}

// clues writes a line for each clue of a rule. Cells that are only marked share one line.
func (w *writer) clues(p puzzles.Puzzle, r puzzles.Rule) {
	var lines []string
	for _, c := range p.AllClues() {
		if c.Rule == r {
			lines = append(lines, clueText(c, p.Size()))
		}
	}
	if r.Shape() == puzzles.OnCell && r.NumberNoun() == "" {
		lines = []string{strings.Join(lines, " ")}
	}
	for _, line := range lines {
		w.field(string(r), line)
	}
}

// grid writes a token for each cell, in columns of one width.
func (w *writer) grid(key string, size int, tokenAt func(puzzles.Cell) string) {
	w.field(key, "")
	width := 0
	tokens := make([]string, 0, size*size)
	for row := range size {
		for col := range size {
			token := tokenAt(puzzles.Cell{Row: row, Col: col})
			tokens = append(tokens, token)
			width = max(width, len(token))
		}
	}
	for i, token := range tokens {
		w.out.WriteString(strings.Repeat(" ", width-len(token)))
		w.out.WriteString(token)
		if i%size == size-1 {
			w.out.WriteByte('\n')
		} else {
			w.out.WriteByte(' ')
		}
	}
}

func (w *writer) digits(key string, digits puzzles.Grid[puzzles.Digit], marks puzzles.Grid[puzzles.Parity]) {
	w.grid(key, digits.Size(), func(c puzzles.Cell) string { return layout.CellToken(digits.At(c), marks.At(c)) })
}

// pencilMarks spells a cell's marks as "125", or "1/2/15" above 9×9. It writes nothing if there are none.
func (w *writer) pencilMarks(key string, marks puzzles.Grid[puzzles.Digits]) {
	if marks.Filled() == 0 {
		return
	}
	between := ""
	if marks.Size() > build.ClassicSize {
		between = "/"
	}
	w.grid(key, marks.Size(), func(c puzzles.Cell) string {
		return cmp.Or(layout.JoinDigits(marks.At(c), between), ".")
	})
}

// colours writes a line for each colour in use, with its cells.
func (w *writer) colours(colours puzzles.Grid[puzzles.Colour]) {
	var cells [puzzles.MaxColour + 1][]string
	for c, colour := range colours.All() {
		if colour != 0 {
			cells[colour] = append(cells[colour], c.String())
		}
	}
	for colour, names := range cells {
		if names != nil {
			w.field(colourKey, puzzles.Colour(colour).String()+" "+strings.Join(names, " "))
		}
	}
}
