package format

import (
	"errors"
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
	case "regions", "entries", "pencil":
		return f.applyBlock(g)
	case "boxes", "rules", "house", "cage", "magic":
		// Each rule is checked alone, so that the error can name its line.
		rule := puzzles.Puzzle{Boxes: p.Boxes, Givens: p.Givens, Marks: p.Marks}
		if err := f.parseRule(&rule); err != nil {
			return err
		}
		if err := rule.Validate(); err != nil {
			return err
		}
		p.Boxes, p.Rules = rule.Boxes, p.Rules|rule.Rules
		p.Houses, p.Cages, p.Magic = append(p.Houses, rule.Houses...), append(p.Cages, rule.Cages...), append(p.Magic, rule.Magic...)
	}
	return nil
}

func (f field) applyBlock(g *puzzles.Game) error {
	table, err := f.table(g.Puzzle.Size())
	switch {
	case err != nil:
	case f.key == "regions":
		g.Puzzle.Regions, err = table.Regions()
	case f.key == "entries":
		err = table.Numbers(g.Entries, g.EntryMarks)
	default:
		g.Pencil, err = table.Pencil()
	}
	return err
}

func (f field) parseRule(p *puzzles.Puzzle) error {
	words := strings.Fields(strings.ReplaceAll(f.value, ",", " "))
	switch f.key {
	case "boxes":
		rowsText, colsText, _ := strings.Cut(strings.ToLower(strings.Join(words, "")), "x")
		rows, rowsErr := strconv.Atoi(rowsText)
		cols, colsErr := strconv.Atoi(colsText)
		if rowsErr != nil || colsErr != nil {
			return fmt.Errorf("%.20q is not a shape of box: write it like 2x3", f.value)
		}
		p.Boxes = puzzles.Shape{Rows: rows, Cols: cols}
	case "rules":
		for _, name := range words {
			rule, err := puzzles.ParseRule(name)
			if err != nil {
				return err
			}
			p.Rules |= rule
		}
	case "house":
		cells, err := parseCellNames(words)
		p.Houses = [][]puzzles.Cell{cells}
		return err
	case "cage":
		return parseCage(p, words)
	default:
		return parseMagic(p, words)
	}
	return nil
}

func parseCage(p *puzzles.Puzzle, words []string) error {
	if len(words) > 0 {
		if sum, err := strconv.Atoi(words[0]); err == nil {
			cells, err := parseCellNames(words[1:])
			p.Cages = []puzzles.Cage{{Sum: sum, Cells: cells}}
			return err
		}
	}
	return errors.New(`a cage starts with its sum, as in "cage: 15 r1c1 r1c2"; one with no sum is a "house:"`)
}

func parseMagic(p *puzzles.Puzzle, words []string) error {
	diagonals := len(words) == 2 && strings.EqualFold(words[1], "diagonals")
	if len(words) != 1 && !diagonals {
		return errors.New(`write a magic square as "magic: r3c2" or "magic: r3c2 diagonals"`)
	}
	corner, err := puzzles.ParseCell(words[0])
	p.Magic = []puzzles.MagicSquare{{Corner: corner, Diagonals: diagonals}}
	return err
}

func parseCellNames(names []string) ([]puzzles.Cell, error) {
	cells := make([]puzzles.Cell, len(names))
	for i, name := range names {
		var err error
		if cells[i], err = puzzles.ParseCell(name); err != nil {
			return nil, err
		}
	}
	return cells, nil
}
