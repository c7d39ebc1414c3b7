// Package technique says what a hint technique is made of.
//
// A [Technique] is an entry in the table of package hints: a name, a score, a
// definition and a [Finder]. The finder is a function that looks at a position and
// yields a [Finding] for each place where the technique applies. A finding is a
// deduction that can be checked, and a way to tell it as a [Story].
package technique

import (
	"strings"

	"oddoku/internal/english"
	"oddoku/puzzles"
)

// Technique is all that oddoku declares about one kind of step. Most entries need
// only the first four fields.
type Technique struct {
	// Name is what players call it. A name with a placeholder, such as "{rule} sum",
	// makes the entry a family, whose steps are named after the rule of their clue:
	// see [Technique.NameFor] and [Technique.For].
	Name string
	// About tells a player what to look for, and what follows from it. It must fit
	// the three lines of the practice menu, which is about 160 characters.
	About string
	// Score is how hard it is. It decides when the coach tries it, and its level. A new
	// technique takes the score of the one that it is most like.
	Score Score
	// Find is its finder.
	Find Finder

	// Practice says how to make a puzzle for it, if a classic grid does not serve.
	Practice Practice
	// Stage says when the coach tries it, if it is not a pattern.
	Stage Stage
	// Turn orders finders of one score. A higher turn comes later, and within a turn
	// the order is that of the table.
	Turn int
	// Further lists more finders, for a technique that has easier and harder forms.
	Further []Search
	// Variants are the techniques that its finders come upon in the same search, such
	// as the sashimi fish among the finned ones. Each needs a name, a definition and a
	// Variant. It has the same Score and Practice unless it gives its own.
	Variants []Technique
	// Variant is the mark on the findings that belong to this one of the Variants.
	Variant Variant
	// Level is set only where the steps of real puzzles lie above the level of Score.
	Level Level
}

// Search is one finder at one score. Its fields mean the same as those of [Technique].
type Search struct {
	Score Score
	Find  Finder
	Turn  int
}

// Variant is a mark by which a finder tells apart the techniques that it finds.
type Variant string

// Stage is the part of the coach's routine in which a technique is tried.
type Stage uint8

// The stages. Package hints explains their order.
const (
	Patterns Stage = iota
	Singles
	Chains
	Cases
)

// Practice is the recipe for a puzzle in which to practise a technique. The zero
// value asks for a classic 9×9 grid.
type Practice struct {
	Rules  []puzzles.Rule // the rules that suit the technique best
	Jigsaw bool           // whether it needs irregular regions
	// Otherwise says which other rules may bring the technique too. A request with
	// neither those nor the ones above is refused.
	Otherwise OtherRules
	// Reach is the level that its puzzles may have, where its own level is too rare.
	Reach Level
	// Refusal says why no puzzle is made for it, if none is.
	Refusal string
}

// IsZero reports whether the recipe says nothing.
func (p Practice) IsZero() bool {
	return p.Rules == nil && !p.Jigsaw && p.Otherwise == NoOtherRules && p.Reach == "" && p.Refusal == ""
}

// OtherRules is a kind of rule under which a technique may turn up.
type OtherRules uint8

// The kinds of rule.
const (
	NoOtherRules  OtherRules = iota
	FurtherHouses            // any rule that adds to the classic ones, other than parity marks
	Arithmetic               // any rule about what the digits are, and not just that they differ
)

// IsFamily reports whether the technique takes its name from the rule of a clue.
func (t Technique) IsFamily() bool { return strings.Contains(t.Name, "{") }

// NameFor fills in the placeholder of a family's name. Any other name stays as it is.
//
//	{rule}   the rule's name, as in a file  "Magic"
//	{noun}   what one of its clues is       "Magic square"
//	{title}  the rule's title, as in a menu
func (t Technique) NameFor(rule puzzles.Rule) string {
	placeholder, rest, _ := strings.Cut(t.Name, "}")
	switch placeholder {
	case "{rule":
		return english.Capital(strings.ReplaceAll(string(rule), "-", " ")) + rest
	case "{noun":
		return english.Capital(rule.Noun()) + rest
	case "{title":
		return rule.Title() + rest
	default:
		return t.Name
	}
}

// For returns the member of a family for one rule, as an entry that players can look
// up and practise. It has no finder, since the family's finders serve every rule.
func (t Technique) For(rule puzzles.Rule, practice Practice, about string) Technique {
	return Technique{Name: t.NameFor(rule), About: about, Score: t.Score, Practice: practice}
}

// Searches returns all the finders of a technique.
func (t Technique) Searches() []Search {
	if t.Find == nil {
		return nil
	}
	return append([]Search{{Score: t.Score, Find: t.Find, Turn: t.Turn}}, t.Further...)
}
