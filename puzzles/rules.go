package puzzles

import (
	"fmt"
	"iter"
	"slices"
	"strings"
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
	return string(declarations[slices.IndexFunc(declarations, func(d declaration) bool { return d.bit == r })].name)
}
