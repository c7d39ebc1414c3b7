package fpuzzles

import (
	"slices"

	"oddoku/puzzles"
	"oddoku/puzzles/format/internal/build"
	"oddoku/puzzles/format/internal/rules"
)

// keys says where f-puzzles keeps each rule. The order is that of a written link.
//
// To add a rule, add one row, of the first kind that applies:
//
//   - The f-puzzles site has the rule. Give its key:
//     {rule: "palindrome", name: "palindrome"}
//   - Only a user script has it. Give the script's key, and a style, so that a link
//     draws the rule for those who lack the script:
//     {rule: "renban", name: "renban", style: style{tag: "Renban", colour: "#F067F0", legend: "Purple lines"}}
//   - It is a line rule that no program has a key for. Give only a style, with a tag of its own:
//     {rule: "parity-line", home: inDrawing, style: style{tag: "Parity Line", …}}
//
// A rule that amounts to houses and cages needs no row: see spell.go. Sudoku Maker has
// a table of its own, in ../sudokumaker/types.go.
var keys = []key{
	{rule: rules.Position, name: "disjointgroups", onlyIf: positionIsUnambiguous},
	{rule: rules.DisjointGroups, name: "disjointgroups"},
	{rule: "even", name: "even"},
	{rule: "odd", name: "odd"},
	{rule: rules.House, name: "extraregion"},
	{rule: rules.Cage, name: "killercage"},
	{rule: "anti-knight", name: "antiknight"},
	{rule: "anti-king", name: "antiking"},
	{rule: "non-consecutive", name: "nonconsecutive"},
	{rule: "negative-ratio", name: "ratio", home: inNegative},
	{rule: "negative-xv", name: "xv", home: inNegative},
	{rule: "clone", name: "clone"},

	// Clues on cells, edges and corners.
	{
		rule: rules.Candidates, name: "givenPencilMarks", home: inCells,
		style: style{tag: "Given Candidates", colour: black},
	},
	{rule: "minimum", name: "minimum"},
	{rule: "maximum", name: "maximum"},
	{
		rule: "row-indexer", name: "rowindexer",
		style: style{tag: "Row Indexer", colour: "#7CC77C", legend: "Green cells"},
	},
	{
		rule: "column-indexer", name: "columnindexer",
		style: style{tag: "Column Indexer", colour: "#C77C7C", legend: "Red cells"},
	},
	{
		rule: "box-indexer", name: "boxindexer",
		style: style{tag: "Box Indexer", colour: "#7C7CC7", legend: "Blue cells"},
	},
	{rule: "difference", name: "difference"},
	{rule: "ratio", name: "ratio"},
	{rule: rules.XV, name: "xv"},
	{rule: "quadruple", name: "quadruple"},

	// Lines.
	{rule: "thermometer", name: "thermometer"},
	{
		rule: "slow-thermometer", name: "slowthermometer",
		style: style{tag: "Slow Thermometer", colour: "#6495ED", legend: "Blue thermometers"},
	},
	{rule: "palindrome", name: "palindrome"},
	{rule: "between", name: "betweenline"},
	{
		rule: rules.Lockout, name: "lockout",
		style: style{tag: "Lockout", colour: "#AABEEF"},
	},
	{
		rule: "renban", name: "renban",
		style: style{tag: "Renban", colour: "#F067F0", legend: "Purple lines"},
	},
	{
		rule: "nabner", name: "nabner",
		style: style{tag: "Nabner", colour: "#C9C883", legend: "Yellow lines"},
	},
	{
		rule: rules.Whispers, name: "whispers",
		style: style{tag: "German Whispers", colour: "#67F067", legend: "Green lines"},
	},
	{
		rule: "entropic", name: "entropicline",
		style: style{tag: "Entropic Line", colour: "#FFCCAA", legend: "Peach lines"},
	},
	{
		rule: "modular", name: "modularline",
		style: style{tag: "Modular Line", colour: "#33BBBB", legend: "Teal lines"},
	},
	{
		rule: "parity-line", home: inDrawing,
		style: style{tag: "Parity Line", colour: "#FF6666", legend: "Red lines"},
	},
	{rule: "arrow", name: "arrow"},
	{
		rule: "double-arrow", name: "doublearrow",
		style: style{tag: "Double Arrow", colour: "#C54B8B", legend: "Dark pink lines"},
	},
	{
		rule: rules.RegionSum, name: "regionsumline",
		style: style{tag: "Region Sum Line", colour: "#2ECBFF", legend: "Light blue lines"},
	},
	{
		rule: rules.RegionTotal, home: inDrawing,
		style: style{tag: "Region Total Line", colour: "#5B7FE8", legend: "Dark blue lines"},
	},
	{
		rule: "zipper", name: "zipperline",
		style: style{tag: "Zipper Line", colour: "#CDB1EC", legend: "Lavender lines"},
	},

	// Clues in the margin.
	{rule: "sandwich", name: "sandwichsum"},
	{rule: "little-killer", name: "littlekillersum"},
	{rule: "x-sum", name: "xsum", style: style{tag: "X Sum", colour: black}},
	{rule: "skyscraper", name: "skyscraper", style: style{tag: "Skyscraper", colour: black}},
}

// key is where f-puzzles keeps a rule.
type key struct {
	rule  puzzles.Rule
	name  string
	home  home
	style style // the zero style if the sites draw the rule themselves

	// onlyIf, unless it is nil, limits the key to some puzzles. In the others the rule is spelled out.
	onlyIf func(puzzles.Puzzle) bool
}

// home says where in the document a key's name stands.
type home uint8

const (
	atTop      home = iota // as a key of the document
	inNegative             // as a word in the list "negative"
	inCells                // as a key of each cell of the grid
	inDrawing              // nowhere: the drawing is all there is
)

// style is how a link draws a rule that the sites do not know.
type style struct {
	tag    string // marks the drawing, so that a script which knows the rule can take it away
	colour string
	legend string // names the drawing in the rules' text, if only its colour tells it from others
}

func (k key) isDrawn() bool { return k.style.tag != "" }

// positionIsUnambiguous is true on the usual boxes. On other regions, programs
// disagree on what "disjointgroups" means.
func positionIsUnambiguous(p puzzles.Puzzle) bool {
	return !p.IsJigsaw() && build.HasUsualBoxes(p) && !p.Rules.Has(puzzles.DisjointGroups)
}

func keyOf(r puzzles.Rule) (key, bool) {
	for _, k := range keys {
		if k.rule == r {
			return k, true
		}
	}
	return key{}, false
}

// hasKey reports whether a rule of p is written under a key of its own.
func hasKey(p puzzles.Puzzle, r puzzles.Rule) bool {
	k, ok := keyOf(r)
	return ok && (k.onlyIf == nil || k.onlyIf(p))
}

func isKeyName(name string, where home) bool {
	return slices.ContainsFunc(keys, func(k key) bool { return k.name == name && k.home == where })
}
