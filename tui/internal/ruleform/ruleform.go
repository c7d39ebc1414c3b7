// Package ruleform makes the rows of a form from the declared rules.
package ruleform

import (
	"slices"

	"oddoku/puzzles"
	"oddoku/tui/internal/dialog"
)

// OfShape lists the declared rules whose clues have a shape.
func OfShape(shape puzzles.ClueShape) []puzzles.Rule {
	return slices.DeleteFunc(puzzles.Declared(), func(r puzzles.Rule) bool { return r.Shape() != shape })
}

// Switches is a row for each rule of the whole grid.
type Switches struct {
	rules   []puzzles.Rule
	options []*dialog.Option
}

// NewSwitches returns the rows, with some of them on.
func NewSwitches(on puzzles.Rules) Switches {
	s := Switches{rules: OfShape(puzzles.OnGrid)}
	for _, rule := range s.rules {
		s.options = append(s.options, dialog.Switch(rule.Title(), rule.Sentence(), on.Has(rule.Bit())))
	}
	return s
}

// Options returns the rows, for a form.
func (s Switches) Options() []*dialog.Option { return slices.Clone(s.options) }

// Rules returns those that are switched on.
func (s Switches) Rules() (on puzzles.Rules) {
	for i, rule := range s.rules {
		if s.options[i].On() {
			on |= rule.Bit()
		}
	}
	return on
}

// Jigsaw returns the row that trades the boxes for regions.
func Jigsaw(on bool) *dialog.Option {
	return dialog.Switch("Jigsaw", "Regions of any shape take the place of the boxes.", on)
}
