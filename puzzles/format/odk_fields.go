package format

import (
	"fmt"
	"strconv"
	"strings"

	"oddoku/puzzles"
)

// applyTo adds what one .odk field says to a game that already has its grid.
func (f field) applyTo(g *puzzles.Game) error {
	p := &g.Puzzle
	switch f.key {
	case "title":
		p.Title = f.value
	case "author":
		p.Author = f.value
	case "regions", "entries", "pencil", "corners":
		return f.applyBlock(g)
	case "colour":
		return f.applyColour(g.Colours)
	case "boxes":
		return f.applyBoxes(p)
	case "rules":
		for _, name := range f.words() {
			rule, err := puzzles.ParseRule(name)
			if err != nil {
				return err
			}
			if err := addClues(p, puzzles.Clue{Rule: puzzles.Rule(rule.String())}); err != nil {
				return err
			}
		}
	}
	if !isClueKey(f.key) {
		return nil
	}
	clues, err := parseClues(puzzles.Rule(f.key), f.words(), p.Size())
	if err != nil {
		return err
	}
	return addClues(p, clues...)
}

// addClues checks each clue alone, so that an error can name its line.
func addClues(p *puzzles.Puzzle, clues ...puzzles.Clue) error {
	for _, c := range clues {
		if err := p.CheckClue(c); err != nil {
			return err
		}
		p.Add(c)
	}
	return nil
}

func (f field) words() []string {
	return strings.Fields(strings.ReplaceAll(strings.ReplaceAll(f.value, ",", " "), "=", " = "))
}

func (f field) applyBlock(g *puzzles.Game) error {
	table, err := f.table(g.Puzzle.Size())
	switch {
	case err != nil:
	case f.key == "regions":
		g.Puzzle.Regions, err = table.Regions()
	case f.key == "entries":
		err = table.Numbers(g.Entries, g.EntryMarks)
	case f.key == "corners":
		g.Corners, err = table.Pencil()
	default:
		g.Pencil, err = table.Pencil()
	}
	return err
}

func (f field) applyBoxes(p *puzzles.Puzzle) error {
	rowsText, colsText, _ := strings.Cut(strings.ToLower(strings.Join(f.words(), "")), "x")
	rows, rowsErr := strconv.Atoi(rowsText)
	cols, colsErr := strconv.Atoi(colsText)
	if rowsErr != nil || colsErr != nil {
		return fmt.Errorf("%.20q is not a shape of box: write it like 2x3", f.value)
	}
	p.Boxes = puzzles.Shape{Rows: rows, Cols: cols}
	return puzzles.Puzzle{Boxes: p.Boxes, Givens: p.Givens, Marks: p.Marks}.Validate()
}
