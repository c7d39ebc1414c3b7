package ruleform

import (
	"slices"

	"oddoku/puzzles"
	"oddoku/tui/internal/dialog"
)

// Family is a few rows of a form that choose among the rules of some shapes. It
// begins as one row, and always has a free row after the last that is chosen, so
// a form stays short however many rules are declared.
type Family struct {
	choices    []choice // the first is none
	rows       []*dialog.Option
	lastChosen bool // whether the row above the free one was, at the last call of Rows
}

type choice struct {
	title, about string
	rules        []puzzles.Rule
}

// WholeGrid returns the family of the rules that have no clues.
func WholeGrid() *Family {
	return newFamily("Whole grid", "Rules for every cell, such as Sudoku X or anti-knight.", nil, puzzles.OnGrid)
}

// Families returns all the declared rules but the parity marks, by where their clues stand.
func Families() []*Family {
	kropki := choice{"Kropki dots", "Digits beside a white dot differ by 1. Beside a black dot, one is double the other.", []puzzles.Rule{"difference", "ratio"}}
	return []*Family{
		WholeGrid(),
		newFamily("Cages and cells", "Killer cages, clones, and clues in one cell.", nil, puzzles.OnGroup, puzzles.OnTwins, puzzles.OnSquare, puzzles.OnCell),
		newFamily("Lines", "Arrows, thermometers, whispers and other lines.", nil, puzzles.OnArrow, puzzles.OnLine),
		newFamily("Between cells", "Dots, X and V, and digits on corners.", []choice{kropki}, puzzles.OnEdge, puzzles.OnCorner),
		newFamily("In the margin", "Sandwiches, little killers and other clues outside the grid.", nil, puzzles.OnSide, puzzles.OnSlant),
	}
}

func newFamily(label, about string, first []choice, shapes ...puzzles.ClueShape) *Family {
	f := &Family{choices: append([]choice{{title: "none", about: about}}, first...)}
	for _, shape := range shapes {
		for _, rule := range OfShape(shape) {
			if rule != "even" && rule != "odd" {
				f.choices = append(f.choices, choice{rule.Title(), rule.Sentence(), []puzzles.Rule{rule}})
			}
		}
	}
	f.addRow(label)
	return f
}

func (f *Family) addRow(label string) {
	row := dialog.Choice(label, "")
	for _, c := range f.choices {
		row.Values = append(row.Values, c.title)
	}
	f.rows = append(f.rows, row)
}

// Rows returns the rows as they now should be. Call it after each change to one.
// Only a row below the one that changed comes or goes, so the cursor stays put.
func (f *Family) Rows() []*dialog.Option {
	switch last := len(f.rows) - 1; {
	case f.rows[last].On():
		f.addRow("  and")
	case f.lastChosen && !f.rows[last-1].On():
		f.rows = f.rows[:last]
	}
	f.lastChosen = len(f.rows) > 1 && f.rows[len(f.rows)-2].On()
	for _, row := range f.rows {
		row.About = f.choices[row.Chosen].about
	}
	return slices.Clone(f.rows)
}

// Rules returns those that are chosen.
func (f *Family) Rules() (rules []puzzles.Rule) {
	for _, row := range f.rows {
		rules = append(rules, f.choices[row.Chosen].rules...)
	}
	return rules
}
