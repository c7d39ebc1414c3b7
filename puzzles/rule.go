package puzzles

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"oddoku/internal/english"
)

// Rule is the name of a declared rule, as in a file: "cage", "anti-knight".
// The methods of any other name return zero values.
type Rule string

// declaration is the one home of a rule.
type declaration struct {
	name  Rule
	title string // in a menu, if not the name
	noun  string // for one clue, if not the name
	kind  string // in [Puzzle.Kind], if not the name
	says  string
	asks  string // of one clue, if not the same, with {value}, {digits} and {size} to fill in
	shape ClueShape
	look  Look

	bit     Rules                // of a rule for the whole grid
	house   HouseKind            // of the cells that it says are different
	layout  bool                 // see [Rule.IsLayout]
	absence *absence             // that a negative rule speaks of
	number  *numbering           // if its clues show one
	needs   func(p Puzzle) error // if it does not fit every grid
	field   *field               // if its clues are not kept in Puzzle.Clues

	// means says the rule in relations, for the rest of the program.
	means func(c Clue, say *speaker)
	// holds checks a full grid in the plainest way, and never through the
	// relations. The tests hold the two against each other.
	holds func(c Clue, g filled) bool
}

// declarations is never changed. Its order is that of menus, files and the model.
var declarations = slices.Concat(markRules, gridRules, negativeRules, groupRules, cellRules, edgeRules, lineRules, sumRules, outsideRules)

// Declared lists every rule.
func Declared() []Rule {
	rules := make([]Rule, len(declarations))
	for i, d := range declarations {
		rules[i] = d.name
	}
	return rules
}

func (r Rule) declaration() *declaration {
	for i := range declarations {
		if declarations[i].name == r {
			return &declarations[i]
		}
	}
	return new(declaration)
}

// Title names the rule in a menu: "Sudoku X", "Thermometer".
func (r Rule) Title() string {
	title := cmp.Or(r.declaration().title, r.Noun())
	if title == "" {
		return ""
	}
	return strings.ToUpper(title[:1]) + title[1:]
}

// Noun is what one of its clues is called in a sentence: "magic square".
func (r Rule) Noun() string {
	d := r.declaration()
	return cmp.Or(d.noun, string(d.name))
}

// Sentence tells the rule to a player.
func (r Rule) Sentence() string { return r.declaration().says }

// Shape says where the rule's clues stand.
func (r Rule) Shape() ClueShape { return r.declaration().shape }

// Look says how they are drawn.
func (r Rule) Look() Look { return r.declaration().look }

// Bit is the rule's place in [Puzzle.Rules], or 0 unless it is for the whole grid.
func (r Rule) Bit() Rules { return r.declaration().bit }

// IsLayout reports whether the rule is taken as part of the grid, as regions are.
// Its clues are then never called redundant, and are blamed for a conflict only
// where no other clue has a part in it.
func (r Rule) IsLayout() bool {
	d := r.declaration()
	return d.layout || d.shape == OnGrid
}

// Fits says why the rule has no meaning on a grid like p's, or returns nil.
func (r Rule) Fits(p Puzzle) error {
	switch d := r.declaration(); {
	case d.name == "":
		return fmt.Errorf("oddoku has no rule %.40q", string(r))
	case d.needs != nil:
		if err := d.needs(p); err != nil {
			return fmt.Errorf("%s %w", d.subject(), err)
		}
	}
	return nil
}

// subject is the rule at the start of a message: "position", "a magic square".
func (d *declaration) subject() string {
	noun := cmp.Or(d.noun, string(d.name))
	if d.shape == OnGrid {
		return noun
	}
	return english.WithArticle(noun)
}

// InUse lists the rules that the puzzle has beside rows, columns and regions.
func (p Puzzle) InUse() []Rule {
	var rules []Rule
	for i := range declarations {
		if d := &declarations[i]; len(p.cluesOf(d)) > 0 {
			rules = append(rules, d.name)
		}
	}
	return rules
}
