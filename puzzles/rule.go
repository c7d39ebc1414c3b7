package puzzles

import (
	"cmp"
	"fmt"

	"oddoku/internal/english"
)

// Rule is the name of a declared rule, as in a file: "cage", "anti-knight".
// The methods of any other name return zero values.
type Rule string

// Declared lists every rule, in the order of menus and files.
func Declared() []Rule {
	rules := make([]Rule, len(declarations))
	for i := range declarations {
		rules[i] = declarations[i].name
	}
	return rules
}

// Title names the rule in a menu: "Sudoku X", "Thermometer".
func (r Rule) Title() string {
	title := cmp.Or(r.declaration().title, r.Noun())
	if title == "" {
		return ""
	}
	return english.Capital(title)
}

// Noun is what one of the rule's clues is called in a sentence: "magic square".
func (r Rule) Noun() string {
	d := r.declaration()
	return cmp.Or(d.noun, string(d.name))
}

// Sentence tells the rule to a player.
func (r Rule) Sentence() string { return r.declaration().sentence }

// Shape says where the rule's clues stand.
func (r Rule) Shape() ClueShape { return r.declaration().shape }

// Look says how the rule's clues are drawn.
func (r Rule) Look() Look { return r.declaration().look }

// Bit is the rule's place in [Puzzle.Rules], or 0 unless it is for the whole grid.
func (r Rule) Bit() Rules { return r.declaration().bit }

// IsLayout reports whether the rule is taken as part of the grid, as regions are.
// Its clues are then never called redundant, and are blamed for a conflict only
// where no other clue has a part in it.
func (r Rule) IsLayout() bool {
	d := r.declaration()
	return d.isLayout || d.shape == OnGrid
}

// Fits says why the rule has no meaning on a grid like p's, or returns nil.
func (r Rule) Fits(p Puzzle) error {
	d := r.declaration()
	if d.name == "" {
		return fmt.Errorf("oddoku has no rule %.40q", string(r))
	}
	if d.checkGrid == nil {
		return nil
	}
	if err := d.checkGrid(p); err != nil {
		return fmt.Errorf("%s %w", d.subject(), err)
	}
	return nil
}
