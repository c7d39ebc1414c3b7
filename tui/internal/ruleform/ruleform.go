// Package ruleform makes the rows with which a form chooses the rules of a new puzzle. They are made from the
// declared rules, so a new rule is offered without any change here.
package ruleform

import (
	"oddoku/puzzles"
	"oddoku/tui/internal/dialog"
)

// OfShape lists the declared rules whose clues have a shape.
func OfShape(shape puzzles.ClueShape) []puzzles.Rule {
	var rules []puzzles.Rule
	for _, rule := range puzzles.Declared() {
		if rule.Shape() == shape {
			rules = append(rules, rule)
		}
	}
	return rules
}

// Jigsaw returns the row that trades the boxes for regions.
func Jigsaw(on bool) *dialog.Option {
	return dialog.Switch("Jigsaw", "Regions of any shape take the place of the boxes.", on)
}
