package odk

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"oddoku/internal/english"
	"oddoku/puzzles"
	"oddoku/puzzles/format/internal/build"
	"oddoku/puzzles/format/internal/layout"
	"oddoku/puzzles/internal/text"
)

func (f *field) section() layout.Section {
	return layout.Section{Name: f.key, Line: f.line, Rows: f.rows}
}

// words splits the value at spaces and commas. An "=" is a word of its own.
func (f *field) words() []string {
	spaced := strings.ReplaceAll(f.value, ",", " ")
	return strings.Fields(strings.ReplaceAll(spaced, "=", " = "))
}

// locate blames the field's line for an error that does not name a line already.
func (f *field) locate(err error) error {
	if _, hasLine := errors.AsType[*text.Error](err); hasLine {
		return err
	}
	return &text.Error{Line: f.line, Cause: err}
}

// applyTo adds what the field says to a game that already has its grid.
func (f *field) applyTo(g *puzzles.Game) error {
	p := &g.Puzzle
	switch f.key {
	case titleKey:
		p.Title = f.value
	case authorKey:
		p.Author = f.value
	case regionsKey, entriesKey, pencilKey, cornersKey:
		return f.applyRows(g)
	case colourKey:
		return f.applyColour(g.Colours)
	case boxesKey:
		return f.applyBoxes(p)
	case rulesKey:
		return f.applyRules(p)
	default:
		if isClueKey(f.key) {
			return f.applyClues(p)
		}
	}
	return nil
}

func (f *field) applyRules(p *puzzles.Puzzle) error {
	for _, name := range f.words() {
		rule, err := puzzles.ParseRule(name)
		if err != nil {
			return err
		}
		if err := build.AddClues(p, puzzles.Clue{Rule: puzzles.Rule(rule.String())}); err != nil {
			return err
		}
	}
	return nil
}

func (f *field) applyClues(p *puzzles.Puzzle) error {
	clues, err := parseClues(puzzles.Rule(f.key), f.words(), p.Size())
	if err != nil {
		return err
	}
	return build.AddClues(p, clues...)
}

func (f *field) applyRows(g *puzzles.Game) error {
	table, err := f.section().Table(g.Puzzle.Size())
	if err != nil {
		return err
	}
	switch f.key {
	case regionsKey:
		g.Puzzle.Regions, err = table.Regions()
	case entriesKey:
		err = table.Numbers(g.Entries, g.EntryMarks)
	case cornersKey:
		g.Corners, err = table.Pencil()
	case pencilKey:
		g.Pencil, err = table.Pencil()
	}
	return err
}

func (f *field) applyBoxes(p *puzzles.Puzzle) error {
	shape := strings.ToLower(strings.Join(f.words(), ""))
	rowsText, colsText, _ := strings.Cut(shape, "x")
	rows, rowsErr := strconv.Atoi(rowsText)
	cols, colsErr := strconv.Atoi(colsText)
	if rowsErr != nil || colsErr != nil {
		return fmt.Errorf("%.20q is not a shape of box: write it like 2x3", f.value)
	}
	p.Boxes = puzzles.Shape{Rows: rows, Cols: cols}
	bare := puzzles.Puzzle{Boxes: p.Boxes, Givens: p.Givens, Marks: p.Marks}
	return bare.Validate()
}

// applyColour reads a colour and its cells: "red r1c1 r2c5".
func (f *field) applyColour(colours puzzles.Grid[puzzles.Colour]) error {
	var names []string
	for colour := puzzles.Colour(1); colour <= puzzles.MaxColour; colour++ {
		names = append(names, colour.String())
	}
	words := f.words()
	if len(words) < 2 || !slices.Contains(names, strings.ToLower(words[0])) {
		return fmt.Errorf("%.20q is not a colour and its cells: the colours are %s", f.value, english.List(names, "and"))
	}
	colour := puzzles.Colour(1 + slices.Index(names, strings.ToLower(words[0])))
	for _, name := range words[1:] {
		c, err := puzzles.ParseCell(name)
		if err != nil {
			return err
		}
		if !c.Within(colours.Size()) {
			return fmt.Errorf("%s is outside the grid", c)
		}
		if earlier := colours.At(c); earlier != 0 && earlier != colour {
			return fmt.Errorf("%s is both %s and %s", c, earlier, colour)
		}
		colours.Set(c, colour)
	}
	return nil
}
