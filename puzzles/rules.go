package puzzles

import (
	"fmt"
	"iter"
	"strings"
)

// Rules is a set of named rules. Combine them with |.
type Rules uint16

// The named rules.
const (
	Diagonal     Rules = 1 << iota // Sudoku X: both long diagonals are houses
	Position                       // cells at the same place in their boxes are a house
	FourSquare                     // Windoku: four more 3×3 squares are houses
	FourPyramids                   // four triangles of nine cells are houses
	ThreeMagic                     // the boxes on the rising diagonal are magic squares

	// AllRules is every named rule.
	AllRules = Diagonal | Position | FourSquare | FourPyramids | ThreeMagic
)

// ParseRule returns the rule with a name such as "four-square", in any case.
func ParseRule(name string) (Rules, error) {
	for rule := range AllRules.All() {
		if strings.EqualFold(name, rule.name()) {
			return rule, nil
		}
	}
	return 0, fmt.Errorf("oddoku has no rule %.40q: the named rules are %s", name, AllRules)
}

// Has reports whether the set includes every rule of other.
func (r Rules) Has(other Rules) bool { return r&other == other }

// All yields the rules of the set one at a time.
func (r Rules) All() iter.Seq[Rules] {
	return func(yield func(Rules) bool) {
		for rest := r & AllRules; rest != 0; rest &= rest - 1 {
			if !yield(rest & -rest) {
				return
			}
		}
	}
}

// String lists the rules as in a file: "diagonal, position".
func (r Rules) String() string {
	var names []string
	for rule := range r.All() {
		names = append(names, rule.name())
	}
	return strings.Join(names, ", ")
}

func (r Rules) name() string {
	switch r {
	case Diagonal:
		return "diagonal"
	case Position:
		return "position"
	case FourSquare:
		return "four-square"
	case FourPyramids:
		return "four-pyramids"
	default:
		return "three-magic"
	}
}
