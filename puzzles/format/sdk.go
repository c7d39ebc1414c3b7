package format

import (
	"errors"
	"fmt"
	"strings"

	"oddoku/puzzles"
	"oddoku/puzzles/internal/layout"
	"oddoku/puzzles/internal/text"
)

// The sections of the long form of .sdk. The short form is a typed grid.
const (
	puzzleSection  = "puzzle"
	stateSection   = "state"
	pencilSection  = "pencilmarks"
	coloursSection = "colours"
)

// sectionName returns the word in "[Puzzle]", in lower case.
func sectionName(trimmed string) string {
	if len(trimmed) < 3 || trimmed[0] != '[' || trimmed[len(trimmed)-1] != ']' {
		return ""
	}
	return strings.ToLower(trimmed[1 : len(trimmed)-1])
}

// applySDKHeaders reads comments such as "#A Ruud", if they are all of that kind.
func applySDKHeaders(p *puzzles.Puzzle, comments []string) {
	for _, comment := range comments {
		if len(comment) < 2 || comment[0] != '#' || comment[1] < 'A' || comment[1] > 'Z' {
			return
		}
	}
	if len(comments) == 1 && len(comments[0]) > 2 && comments[0][2] >= 'a' {
		return // "#Daily puzzle"
	}
	var notes []string
	for _, comment := range comments {
		switch value := strings.TrimSpace(comment[2:]); comment[1] {
		case 'A':
			p.Author = value
		case 'D':
			p.Title = value
		case 'C':
			notes = append(notes, value)
		}
	}
	if notes != nil {
		p.Notes = strings.Join(notes, "\n")
	}
}

// readSDK reads the sections that follow a line "[Puzzle]".
func (r *reader) readSDK(first text.Line) {
	r.closeGrid()
	r.release()
	item := Item{Line: first.Number}
	item.noteOverlong(first)
	sections := []field{{key: puzzleSection, line: first.Number}}
	size, afterGap := 0, false
	for line, ok := r.lines.Next(); ok; line, ok = r.lines.Next() {
		line.Text = text.Fold(line.Text)
		trimmed := strings.TrimSpace(line.Text)
		name := sectionName(trimmed)
		last := &sections[len(sections)-1]
		if trimmed == "" && !line.Overlong {
			afterGap = true
			continue
		}
		if name == puzzleSection || isComment(trimmed) && !line.Overlong || name == "" && afterGap && len(last.rows) >= 9 {
			r.lines.Back()
			break
		}
		afterGap = false
		item.noteOverlong(line)
		if !line.Overlong {
			size += len(line.Text) + 1
		}
		switch {
		case size > maxPuzzle:
		case name != "":
			sections = append(sections, field{key: name, line: line.Number})
		case line.Overlong:
			last.rows = append(last.rows, standIn(line))
		default:
			last.rows = append(last.rows, asRow(layout.Scan(line)))
		}
	}
	if r.lines.Err() != nil {
		return
	}
	err := errPuzzleTooLarge
	if size <= maxPuzzle {
		item.Game, err = sdkGame(sections)
		item.HasCandidates = item.Game.Pencil.Filled() > 0
	}
	r.heading.giveTo(&item)
	r.send(item, err)
}

func sdkGame(sections []field) (puzzles.Game, error) {
	g, err := sections[0].grid()
	for _, section := range sections[1:] {
		if err != nil {
			break
		}
		switch section.key {
		case stateSection:
			err = addState(g, section)
		case pencilSection:
			var table layout.Table
			table, err = section.table(g.Puzzle.Size())
			if err == nil {
				g.Pencil, err = table.Pencil()
			}
		case coloursSection:
		default:
			err = text.Errorf(section.line, "oddoku does not know the section %.40q", section.key)
		}
	}
	return g, err
}

func addState(g puzzles.Game, section field) error {
	state, err := section.grid()
	if err != nil {
		return err
	}
	if !extends(state.Puzzle.Givens, g.Puzzle.Givens) {
		return &text.Error{Line: section.line, Cause: errors.New("the state does not keep the puzzle's givens")}
	}
	addProgress(g, state.Puzzle.Givens, g)
	return nil
}

func writeSDK(g puzzles.Game) (string, error) {
	p := g.Puzzle
	if n := p.Size(); n != 9 {
		return "", fmt.Errorf("the %s format holds only 9×9, and this puzzle is %d×%[2]d: use %s", SDK, n, ODK)
	}
	var lost losses
	lost.addRegions(p)
	lost.addRules(p)
	lost.add(p.Marks.Filled() > 0, "the even and odd marks")
	lost.add(g.EntryMarks.Filled() > 0, "the player's parity marks")
	lost.addNotes(g)
	lost.addHiddenEntries(g)
	if err := lost.refuse(SDK); err != nil {
		return "", err
	}

	var out strings.Builder
	for _, header := range [][2]string{{"#A", Clean(p.Author)}, {"#D", Clean(p.Title)}, {"#C", text.CleanLines(p.Notes)}} {
		for line := range strings.Lines(header[1]) {
			out.WriteString(strings.TrimSpace(header[0]+" "+line) + "\n")
		}
	}
	section := func(heading, between string, token func(puzzles.Cell) string) {
		out.WriteString(heading)
		for c := range p.Cells() {
			out.WriteString(token(c))
			if c.Col < p.Size()-1 {
				out.WriteString(between)
			} else {
				out.WriteByte('\n')
			}
		}
	}
	digitsOf := func(digits puzzles.Grid[puzzles.Digit]) func(puzzles.Cell) string {
		return func(c puzzles.Cell) string { return cellToken(digits.At(c), puzzles.Unmarked) }
	}
	if !g.Started() {
		section("", "", digitsOf(p.Givens))
		return out.String(), nil
	}
	section("[Puzzle]\n", "", digitsOf(p.Givens))
	section("[State]\n", "", digitsOf(g.WithEntries().Givens))
	if g.Pencil.Filled() > 0 {
		section("[PencilMarks]\n", ",", func(c puzzles.Cell) string { return joinDigits(g.Pencil.At(c), "") })
	}
	return out.String(), nil
}
