// Package sdk reads and writes the .sdk files of SadMan Sudoku and SudoCue:
//
//	#A the author
//	#D the title
//	[Puzzle]
//	nine rows of givens
//	[State]
//	nine rows of givens and entries
//	[PencilMarks]
//	nine rows of lists between commas
//
// The short form has only the headers and the givens, and is read as any typed grid is.
package sdk

import (
	"strings"

	"oddoku/puzzles"
	"oddoku/puzzles/format/internal/build"
	"oddoku/puzzles/format/internal/layout"
	"oddoku/puzzles/format/internal/overlong"
	"oddoku/puzzles/format/internal/parsed"
	"oddoku/puzzles/internal/text"
)

// The names of the sections, in lower case.
const (
	puzzleSection  = "puzzle"
	stateSection   = "state"
	pencilSection  = "pencilmarks"
	coloursSection = "colours"
)

// Opens reports whether a line is "[Puzzle]".
func Opens(trimmed string) bool { return sectionName(trimmed) == puzzleSection }

// OpensOverlong is [Opens] for the start of an overlong line.
func OpensOverlong(start string) bool {
	return strings.HasPrefix(strings.ToLower(start), "["+puzzleSection+"]")
}

// sectionName returns the word in "[Puzzle]" in lower case, or "" for any other kind of line.
func sectionName(trimmed string) string {
	if len(trimmed) < 3 || trimmed[0] != '[' || trimmed[len(trimmed)-1] != ']' {
		return ""
	}
	return strings.ToLower(trimmed[1 : len(trimmed)-1])
}

// Read reads the sections that follow the current line, which is "[Puzzle]". They end at
// the next such line, at a comment, or at a blank line after a whole grid.
func Read(lines *text.Lines) (parsed.Item, error) {
	first := lines.Current()
	item := parsed.Item{Line: first.Number, OverlongLine: overlong.Number(first)}
	sections := []layout.Section{{Name: puzzleSection, Line: first.Number}}
	size := 0
	afterGap := false
	for line := range lines.All() {
		line.Text = text.Fold(line.Text)
		trimmed := strings.TrimSpace(line.Text)
		if trimmed == "" && !line.Overlong {
			afterGap = true
			continue
		}
		name := sectionName(trimmed)
		last := &sections[len(sections)-1]
		isComment := layout.IsComment(trimmed) && !line.Overlong
		isAfterGrid := name == "" && afterGap && len(last.Rows) >= build.ClassicSize
		if name == puzzleSection || isComment || isAfterGrid {
			lines.Back()
			break
		}
		afterGap = false
		item.NoteOverlong(overlong.Number(line))
		if !line.Overlong {
			size += len(line.Text) + 1
		}
		if size > parsed.MaxPuzzle {
			continue
		}
		if name != "" {
			sections = append(sections, layout.Section{Name: name, Line: line.Number})
		} else {
			last.Rows = append(last.Rows, rowOf(line))
		}
	}
	if size > parsed.MaxPuzzle {
		return item, parsed.ErrPuzzleTooLarge
	}
	var err error
	item.Game, err = gameOf(sections)
	item.HasCandidates = item.Game.Pencil.Filled() > 0
	return item, err
}

func rowOf(line text.Line) layout.Line {
	if line.Overlong {
		return overlong.StandIn(line)
	}
	scanned := layout.Scan(line)
	return scanned.AsRow()
}

func gameOf(sections []layout.Section) (puzzles.Game, error) {
	g, err := sections[0].Givens()
	if err != nil {
		return g, err
	}
	for _, section := range sections[1:] {
		switch section.Name {
		case stateSection:
			err = addState(g, section)
		case pencilSection:
			g.Pencil, err = pencilOf(section, g.Puzzle.Size())
		case coloursSection: // They carry no rule, and are passed over.
		default:
			err = text.Errorf(section.Line, "oddoku does not know the section %.40q", section.Name)
		}
		if err != nil {
			return g, err
		}
	}
	return g, nil
}

func addState(g puzzles.Game, section layout.Section) error {
	state, err := section.Givens()
	if err != nil {
		return err
	}
	if !build.Extends(state.Puzzle.Givens, g.Puzzle.Givens) {
		return text.Errorf(section.Line, "the state does not keep the puzzle's givens")
	}
	build.AddProgress(g, state.Puzzle.Givens, g)
	return nil
}

func pencilOf(section layout.Section, size int) (puzzles.Grid[puzzles.Digits], error) {
	table, err := section.Table(size)
	if err != nil {
		return puzzles.Grid[puzzles.Digits]{}, err
	}
	return table.Pencil()
}
