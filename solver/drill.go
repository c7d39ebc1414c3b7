package solver

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"oddoku/puzzles"
	"oddoku/solver/internal/hints"
	"oddoku/solver/internal/hints/technique"
)

// Drill is a technique as something to practise.
type Drill struct {
	Technique Technique
	Level     Level  // the level of the easiest puzzles that have it
	About     string // what to look for, and what follows from it
	Refusal   error  // why no puzzle is made for it, or nil

	rules Request            // the rules that suit it best
	reach Level              // the level that its puzzles may have, where its own is too rare
	also  func(Request) bool // whether other rules may bring it too; nil if none do
}

// Drills lists the techniques: those among the houses, those from the clues, and those that suppose.
func Drills() []Drill {
	var drills []Drill
	for _, t := range hints.Listed() {
		drills = append(drills, drillOf(t))
	}
	return drills
}

// drillOf turns an entry of the table of techniques into a drill.
func drillOf(t technique.Technique) Drill {
	d := Drill{
		Technique: Technique(t.Name),
		Level:     Level(t.Level),
		About:     t.About,
		rules:     Request{Jigsaw: t.Practice.Jigsaw}.With(t.Practice.Rules...),
		reach:     Level(t.Practice.Reach),
	}
	if t.Practice.Refusal != "" {
		d.Refusal = errors.New(t.Practice.Refusal)
	}
	switch t.Practice.Otherwise {
	case technique.FurtherHouses:
		d.also = Request.hasFurtherHouses
	case technique.Arithmetic:
		d.also = Request.hasArithmetic
	}
	return d
}

// Request asks for a 9×9 puzzle with the technique, under the rules that suit it.
func (d Drill) Request() Request {
	r := d.rules
	r.Size = 9
	r.Technique = d.Technique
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
	wanted := wordsOfName(name)
	for _, t := range hints.Listed() {
		if slices.Equal(wordsOfName(t.Name), wanted) {
			return drillOf(t), true
		}
	}
	return Drill{}, false
}

func wordsOfName(name string) []string {
	return strings.Fields(strings.ReplaceAll(strings.ToLower(name), "-", " "))
}

// drill returns the drill that a request names, if any, or says why no search could meet the request.
func (r Request) drill() (Drill, error) {
	if r.Technique == "" {
		return Drill{}, nil
	}
	d, ok := FindDrill(string(r.Technique))
	switch {
	case !ok:
		return d, fmt.Errorf("there is no technique %.40q", r.Technique)
	case d.Refusal != nil:
		return d, fmt.Errorf("no puzzle is made for %s: %w", d.Technique, d.Refusal)
	case r.Level != "" && d.Level.exceeds(r.Level):
		return d, fmt.Errorf("a puzzle with %s is at least %s, so it cannot be %s", d.Technique, d.Level, r.Level)
	}
	if rule := d.missingRule(r); rule != "" {
		return d, fmt.Errorf("%s needs the rule %s", d.Technique, rule)
	}
	return d, nil
}

// missingRule names a rule that the technique cannot do without and that a request
// lacks. It is empty if there is none.
func (d Drill) missingRule(r Request) string {
	if d.also != nil && d.also(r) {
		return ""
	}
	for _, rule := range d.rules.clueRules() {
		if !slices.Contains(r.clueRules(), rule) {
			return string(rule)
		}
	}
	switch missing := d.rules.Rules &^ r.Rules; {
	case missing != 0:
		return missing.String()
	case d.rules.Marks != NoMarks && r.Marks == NoMarks:
		return "even-odd"
	case d.rules.Jigsaw && !r.Jigsaw:
		return "jigsaw"
	default:
		return ""
	}
}

// hasFurtherHouses reports whether the request has more than the classic rules and parity marks.
func (r Request) hasFurtherHouses() bool { return r.Rules != 0 || r.Jigsaw || r.hasClues() }

// hasArithmetic reports whether some rule speaks of what the digits are, and not just that they differ.
func (r Request) hasArithmetic() bool {
	const onlyHouses = puzzles.Diagonal | puzzles.Position | puzzles.FourSquare | puzzles.FourPyramids
	return r.hasClues() || r.Marks != NoMarks || r.Rules&^onlyHouses != 0
}
