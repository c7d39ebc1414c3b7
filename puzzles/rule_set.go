package puzzles

import (
	"fmt"
	"iter"
	"strings"
)

// ParseRule returns the rule of the whole grid with a name such as "four-square", in
// upper or lower case.
func ParseRule(name string) (Rules, error) {
	for rule := range AllRules.All() {
		if strings.EqualFold(name, string(rule.name())) {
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
			lowest := rest & -rest
			if !yield(lowest) {
				return
			}
		}
	}
}

// String lists the rules as in a file: "diagonal, position".
func (r Rules) String() string {
	var names []string
	for rule := range r.All() {
		names = append(names, string(rule.name()))
	}
	return strings.Join(names, ", ")
}

// name returns the declared rule whose bit is the only one in the set.
func (r Rules) name() Rule {
	for i := range declarations {
		if declarations[i].bit == r {
			return declarations[i].name
		}
	}
	return ""
}
