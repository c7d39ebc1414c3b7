package ruleform

import (
	"slices"

	"oddoku/puzzles"
	"oddoku/tui/internal/dialog"
)

// Family is a few rows of a form that choose among the rules of some shapes. It begins as one row, and always
// has a free row after the last that is chosen, so a form stays short however many rules are declared:
//
//	Lines    Thermometer
//	  and    Arrow
//	  and    none
type Family struct {
	choices []choice // what each row offers; the first is none
	rows    []*dialog.Option
	// aboveFreeWasChosen says whether the row above the free one had a choice at the last call of Rows.
	aboveFreeWasChosen bool
}

// choice is one value of a row. It stands for one rule, for a few that go together, or for none.
type choice struct {
	title, about string
	rules        []puzzles.Rule
}

// WholeGrid returns the family of the rules that have no clues.
func WholeGrid() *Family {
	return newFamily("Whole grid", "Rules for every cell, such as Sudoku X or anti-knight.",
		choicesOf(puzzles.OnGrid))
}

// Families returns all the declared rules but the parity marks, by where their clues stand.
func Families() []*Family {
	kropki := choice{
		title: "Kropki dots",
		about: "Digits beside a white dot differ by 1. Beside a black dot, one is double the other.",
		rules: []puzzles.Rule{"difference", "ratio"},
	}
	return []*Family{
		WholeGrid(),
		newFamily("Cages and cells", "Killer cages, clones, and clues in one cell.",
			choicesOf(puzzles.OnGroup, puzzles.OnTwins, puzzles.OnSquare, puzzles.OnCell)),
		newFamily("Lines", "Arrows, thermometers, whispers and other lines.",
			choicesOf(puzzles.OnArrow, puzzles.OnLine)),
		newFamily("Between cells", "Dots, X and V, and digits on corners.",
			append([]choice{kropki}, choicesOf(puzzles.OnEdge, puzzles.OnCorner)...)),
		newFamily("In the margin", "Sandwiches, little killers and other clues outside the grid.",
			choicesOf(puzzles.OnSide, puzzles.OnSlant)),
	}
}

// choicesOf returns a choice for each rule of some shapes, except the parity marks.
func choicesOf(shapes ...puzzles.ClueShape) []choice {
	var choices []choice
	for _, shape := range shapes {
		for _, rule := range OfShape(shape) {
			if rule == "even" || rule == "odd" {
				continue
			}
			choices = append(choices, choice{
				title: rule.Title(),
				about: rule.Sentence(),
				rules: []puzzles.Rule{rule},
			})
		}
	}
	return choices
}

func newFamily(label, about string, choices []choice) *Family {
	none := choice{title: "none", about: about}
	f := &Family{choices: append([]choice{none}, choices...)}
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

// Rows brings the rows up to date and returns them. Call it after each change to one.
//
// A choice in the free row adds another below it, and setting the row above the free one back to none takes
// the free one away. Only a row below the one that changed comes or goes, so the form's cursor stays put.
func (f *Family) Rows() []*dialog.Option {
	free := len(f.rows) - 1
	switch {
	case f.rows[free].On():
		f.addRow("  and")
	case f.aboveFreeWasChosen && !f.aboveFreeIsChosen():
		f.rows = f.rows[:free]
	}
	f.aboveFreeWasChosen = f.aboveFreeIsChosen()
	for _, row := range f.rows {
		row.About = f.choices[row.Chosen].about
	}
	return slices.Clone(f.rows)
}

func (f *Family) aboveFreeIsChosen() bool { return len(f.rows) > 1 && f.rows[len(f.rows)-2].On() }

// Rules returns the rules that are chosen, in the order of the rows.
func (f *Family) Rules() []puzzles.Rule {
	var rules []puzzles.Rule
	for _, row := range f.rows {
		rules = append(rules, f.choices[row.Chosen].rules...)
	}
	return rules
}
