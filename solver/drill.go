package solver

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"oddoku/puzzles"
)

// Drill is a technique as something to practise.
type Drill struct {
	Technique Technique
	Level     Level  // of the easiest puzzles that have it
	About     string // what to look for, and what follows
	Refusal   error  // why no puzzle is made for it, or nil

	rules Request            // that suit it best
	reach Level              // that its puzzles are allowed, where its own level is too rare
	also  func(Request) bool // whether other rules may bring it too; nil if none do
}

// Request asks for a 9×9 puzzle with the technique, under the rules that suit it.
func (d Drill) Request() Request {
	r := d.rules
	r.Size, r.Technique = 9, d.Technique
	return r
}

// limit is the hardest level that a puzzle made for the drill may have, if the request names none.
func (d Drill) limit() Level {
	if d.Level.exceeds(Easy) {
		return cmp.Or(d.reach, d.Level)
	}
	return Medium
}

// FindDrill returns the drill of a technique, named in any case, with hyphens or spaces.
func FindDrill(name string) (Drill, bool) {
	words := func(s string) []string { return strings.Fields(strings.ReplaceAll(strings.ToLower(s), "-", " ")) }
	for _, d := range Drills() {
		if slices.Equal(words(string(d.Technique)), words(name)) {
			return d, true
		}
	}
	return Drill{}, false
}

// drill returns the drill that a request names, if any, or says why no search could meet the request.
func (r Request) drill() (Drill, error) {
	if r.Technique == "" {
		return Drill{}, nil
	}
	d, ok := FindDrill(string(r.Technique))
	switch lacking := d.lacking(r); {
	case !ok:
		return d, fmt.Errorf("there is no technique %.40q", r.Technique)
	case d.Refusal != nil:
		return d, fmt.Errorf("no puzzle is made for %s: %w", d.Technique, d.Refusal)
	case r.Level != "" && d.Level.exceeds(r.Level):
		return d, fmt.Errorf("a puzzle with %s is at least %s, so it cannot be %s", d.Technique, d.Level, r.Level)
	case lacking != "":
		return d, fmt.Errorf("%s needs the rule %s", d.Technique, lacking)
	}
	return d, nil
}

// lacking names a rule that the technique cannot do without, and that a request does not have.
func (d Drill) lacking(r Request) string {
	if d.also != nil && d.also(r) {
		return ""
	}
	for _, rule := range d.rules.clueRules() {
		if !slices.Contains(r.clueRules(), rule) {
			return string(rule)
		}
	}
	switch {
	case d.rules.Rules&^r.Rules != 0:
		return (d.rules.Rules &^ r.Rules).String()
	case d.rules.Marks != NoMarks && r.Marks == NoMarks:
		return "even-odd"
	case d.rules.Jigsaw && !r.Jigsaw:
		return "jigsaw"
	}
	return ""
}

func (r Request) hasFurtherHouses() bool { return r.Rules != 0 || r.Jigsaw || r.hasClues() }

// hasArithmetic reports whether some rule speaks of what the digits are, and not just that they differ.
func (r Request) hasArithmetic() bool {
	const anyButHouses = ^(puzzles.Diagonal | puzzles.Position | puzzles.FourSquare | puzzles.FourPyramids)
	return r.hasClues() || r.Marks != NoMarks || r.Rules&anyButHouses != 0
}

func (l Level) exceeds(other Level) bool { return l != "" && l.ceiling() > other.ceiling() }

func under(rules ...puzzles.Rule) Request { return Request{}.With(rules...) }
