package format

import (
	"slices"
	"strings"

	"oddoku/puzzles"
)

// The rules that a format treats otherwise than their shape says.
const (
	houseRule      puzzles.Rule = "house"
	cageRule       puzzles.Rule = "cage"
	positionRule   puzzles.Rule = "position"
	disjointRule   puzzles.Rule = "disjoint-groups"
	candidatesRule puzzles.Rule = "candidates"
	xvRule         puzzles.Rule = "xv"
	whispersRule   puzzles.Rule = "whispers"
	lockoutRule    puzzles.Rule = "lockout"

	regionSumRule   puzzles.Rule = "region-sum"
	regionTotalRule puzzles.Rule = "region-total"
)

// fpKey is where f-puzzles keeps a rule. The rule's shape says what the key holds.
type fpKey struct {
	rule   puzzles.Rule
	name   string
	home   fpHome
	when   func(puzzles.Puzzle) bool // if on other grids the rule is better spelled out
	mirror fpMirror                  // if a user script added the key, so that the sites do not draw it
}

// fpHome says where in the document a name stands.
type fpHome uint8

const (
	atTop      fpHome = iota
	inNegative        // as a word in the list "negative"
	inCells           // in each cell of the grid
	inDrawing         // nowhere: the mirror is all there is
)

// fpRules is in the order of a link. A rule that it lacks is spelled out.
var fpRules = []fpKey{
	// With other regions than the usual boxes, programs disagree on what this key means.
	{rule: positionRule, name: "disjointgroups", when: func(p puzzles.Puzzle) bool {
		return !p.IsJigsaw() && hasUsualBoxes(p) && !p.Rules.Has(puzzles.DisjointGroups)
	}},
	{rule: disjointRule, name: "disjointgroups"},
	{rule: "even", name: "even"},
	{rule: "odd", name: "odd"},
	{rule: houseRule, name: "extraregion"},
	{rule: cageRule, name: "killercage"},
	{rule: "anti-knight", name: "antiknight"},
	{rule: "anti-king", name: "antiking"},
	{rule: "non-consecutive", name: "nonconsecutive"},
	{rule: "negative-ratio", name: "ratio", home: inNegative},
	{rule: "negative-xv", name: "xv", home: inNegative},
	{rule: "clone", name: "clone"},
	{rule: candidatesRule, name: "givenPencilMarks", home: inCells, mirror: fpMirror{"Given Candidates", black, ""}},
	{rule: "minimum", name: "minimum"},
	{rule: "maximum", name: "maximum"},
	{rule: "row-indexer", name: "rowindexer", mirror: fpMirror{"Row Indexer", "#7CC77C", "Green cells"}},
	{rule: "column-indexer", name: "columnindexer", mirror: fpMirror{"Column Indexer", "#C77C7C", "Red cells"}},
	{rule: "box-indexer", name: "boxindexer", mirror: fpMirror{"Box Indexer", "#7C7CC7", "Blue cells"}},
	{rule: "difference", name: "difference"},
	{rule: "ratio", name: "ratio"},
	{rule: xvRule, name: "xv"},
	{rule: "quadruple", name: "quadruple"},
	{rule: "thermometer", name: "thermometer"},
	{rule: "slow-thermometer", name: "slowthermometer", mirror: fpMirror{"Slow Thermometer", "#6495ED", "Blue thermometers"}},
	{rule: "palindrome", name: "palindrome"},
	{rule: "between", name: "betweenline"},
	{rule: lockoutRule, name: "lockout", mirror: fpMirror{"Lockout", "#AABEEF", ""}},
	{rule: "renban", name: "renban", mirror: fpMirror{"Renban", "#F067F0", "Purple lines"}},
	{rule: "nabner", name: "nabner", mirror: fpMirror{"Nabner", "#C9C883", "Yellow lines"}},
	{rule: whispersRule, name: "whispers", mirror: fpMirror{"German Whispers", "#67F067", "Green lines"}},
	{rule: "entropic", name: "entropicline", mirror: fpMirror{"Entropic Line", "#FFCCAA", "Peach lines"}},
	{rule: "modular", name: "modularline", mirror: fpMirror{"Modular Line", "#33BBBB", "Teal lines"}},
	{rule: "parity-line", home: inDrawing, mirror: fpMirror{"Parity Line", "#FF6666", "Red lines"}},
	{rule: "arrow", name: "arrow"},
	{rule: "double-arrow", name: "doublearrow", mirror: fpMirror{"Double Arrow", "#C54B8B", "Dark pink lines"}},
	{rule: regionSumRule, name: "regionsumline", mirror: fpMirror{"Region Sum Line", "#2ECBFF", "Light blue lines"}},
	{rule: regionTotalRule, home: inDrawing, mirror: fpMirror{"Region Total Line", "#5B7FE8", "Dark blue lines"}},
	{rule: "zipper", name: "zipperline", mirror: fpMirror{"Zipper Line", "#CDB1EC", "Lavender lines"}},
	{rule: "sandwich", name: "sandwichsum"},
	{rule: "little-killer", name: "littlekillersum"},
	{rule: "x-sum", name: "xsum", mirror: fpMirror{"X Sum", black, ""}},
	{rule: "skyscraper", name: "skyscraper", mirror: fpMirror{"Skyscraper", black, ""}},
}

func fpKeyOf(r puzzles.Rule) (fpKey, bool) {
	if i := slices.IndexFunc(fpRules, func(k fpKey) bool { return k.rule == r }); i >= 0 {
		return fpRules[i], true
	}
	return fpKey{}, false
}

func hasFPKey(p puzzles.Puzzle, r puzzles.Rule) bool {
	k, ok := fpKeyOf(r)
	return ok && (k.when == nil || k.when(p))
}

func isFPName(name string, home fpHome) bool {
	return slices.ContainsFunc(fpRules, func(k fpKey) bool { return k.name == name && k.home == home })
}

// sentence tells the rule, and which drawings it is about.
func (k fpKey) sentence() string {
	if k.mirror.called == "" {
		return k.rule.Sentence()
	}
	return k.mirror.called + ": " + k.rule.Sentence()
}

const baseSentence = "Each row, column and outlined region holds every digit once."

// releasedSentences are fixed, since links that have them are about. Later
// rules are told in the words of their declarations.
var releasedSentences = []ruleSentence{
	{"even", "A grey square holds an even digit."},
	{"odd", "A grey circle holds an odd digit."},
	{"diagonal", "No digit repeats along a marked diagonal."},
	{positionRule, "No digit repeats among cells at the same place in their boxes."},
	{houseRule, "No digit repeats in a shaded region."},
	{cageRule, "The digits in a cage differ and add up to its number."},
}

type ruleSentence struct {
	rule puzzles.Rule
	text string
}

// stockRuleset tells the rules that a link shows, for a puzzle with no notes.
func stockRuleset(shows func(puzzles.Rule) bool) []string {
	all := slices.Clone(releasedSentences)
	for _, k := range fpRules {
		if !slices.ContainsFunc(all, func(s ruleSentence) bool { return s.rule == k.rule }) {
			all = append(all, ruleSentence{k.rule, k.sentence()})
		}
	}
	lines := []string{baseSentence}
	for _, s := range all {
		if shows(s.rule) {
			lines = append(lines, s.text)
		}
	}
	return lines
}

// isStockRuleset is true for a text that says only what the rules themselves do.
func isStockRuleset(ruleset string) bool {
	stock := stockRuleset(func(puzzles.Rule) bool { return true })
	lines := strings.Split(ruleset, "\n")
	return lines[0] == baseSentence && !slices.ContainsFunc(lines, func(line string) bool { return !slices.Contains(stock, line) })
}

// needsWords is true for a rule that no key names alone: it is only drawn, or shares its key.
func (k fpKey) needsWords() bool { return k.home == inDrawing || k.rule == disjointRule }

// rulesetFor returns the words of a link. A rule that needs them is told
// even where the setter has words of their own.
func rulesetFor(notes string, shows func(puzzles.Rule) bool) string {
	if notes == "" {
		return strings.Join(stockRuleset(shows), "\n")
	}
	for _, k := range fpRules {
		if k.needsWords() && shows(k.rule) {
			notes += "\n" + k.sentence()
		}
	}
	return notes
}

// notesIn is the inverse of rulesetFor.
func notesIn(ruleset string, inUse []puzzles.Rule) string {
	if isStockRuleset(ruleset) {
		return ""
	}
	for _, k := range slices.Backward(fpRules) {
		if k.needsWords() && slices.Contains(inUse, k.rule) {
			ruleset = strings.TrimSuffix(ruleset, "\n"+k.sentence())
		}
	}
	return ruleset
}
