package puzzles

import (
	"cmp"
	"slices"

	"oddoku/internal/english"
)

// declaration is the one home of a rule. Files, the model, hints, the generator,
// the screen and the printed page all work from its shape, look and relations,
// so none of them needs code for a new rule of a known shape.
//
// To add a rule of a known shape, append a declaration to the list in the declare_*.go
// file that suits it. Most rules need only name, sentence, shape, look, relations and
// holds. CONTRIBUTING.md walks through one, with the few other places that list the rules.
//
// The functions of a declaration must not call the methods of [Rule], which look
// a declaration up: the compiler would report an initialization cycle.
type declaration struct {
	// name identifies the rule in files and on the command line: "slow-thermometer".
	name Rule
	// noun is what a sentence calls one clue: "slow thermometer". The default is the name.
	noun string
	// title names the rule in a menu: "Killer cage". The default is the noun.
	title string
	// kindWord describes a puzzle with the rule in [Puzzle.Kind]: "killer". The default
	// is the name.
	kindWord string
	// sentence tells the rule to a player.
	sentence string
	// demand tells what one clue asks, with {value}, {digits} and {size} standing
	// for its number, its digits and the size of the grid. The default is the sentence.
	demand string

	// shape says where a clue stands, and so what its cells are.
	shape ClueShape
	// look says how a clue is drawn. If it has a Letter, no other rule may have the same.
	look Look
	// number describes the number or the digits that a clue shows. It is nil if
	// clues show none.
	number *numbering

	// bit is the place of a rule of the whole grid in [Puzzle.Rules].
	bit Rules
	// houseKind names the houses that the rule makes. It must be set if, and only
	// if, relations calls allDifferent.
	houseKind HouseKind
	// isLayout makes the clues part of the grid, as regions are. See [Rule.IsLayout].
	isLayout bool
	// absence is set for a negative rule, and says which edges it applies to.
	absence *absence
	// checkGrid is set if the rule does not fit every grid. Its error goes on from
	// the rule's noun: "needs a 9×9 grid".
	checkGrid func(p Puzzle) error
	// storage is set for the few rules whose clues have a field of their own in
	// [Puzzle]. A new rule leaves it nil, and its clues are kept in Puzzle.Clues.
	storage *storage

	// relations says what one clue means, by calling the builder. The clue has passed
	// [Puzzle.CheckClue]. Mind that a line may visit a cell more than once.
	relations func(c Clue, b *relationBuilder)
	// holds says the same a second time: it checks one clue on a full grid, in the
	// plainest way and never through the relations. The tests compare the two on
	// random clues and grids, so that a slip in either is found.
	holds func(c Clue, g fullGrid) bool
}

// declarations lists every rule, in the order of menus, files and the model. It
// is never changed.
var declarations = slices.Concat(
	markRules,
	gridRules,
	negativeRules,
	groupRules,
	cellRules,
	edgeRules,
	lineRules,
	sumRules,
	outsideRules,
)

// declaration returns the rule's declaration, or an empty one if there is no such rule.
func (r Rule) declaration() *declaration {
	if i := r.rank(); i >= 0 {
		return &declarations[i]
	}
	return new(declaration)
}

// rank is the rule's index in declarations, or −1 if there is no such rule.
func (r Rule) rank() int {
	for i := range declarations {
		if declarations[i].name == r {
			return i
		}
	}
	return -1
}

// subject is the rule at the start of a message: "position", "a magic square".
func (d *declaration) subject() string {
	noun := cmp.Or(d.noun, string(d.name))
	if d.shape == OnGrid {
		return noun
	}
	return english.WithArticle(noun)
}

// makesHouses reports whether the rule's relations include a [Different]. The zero
// HouseKind is that of rows, which no rule makes.
func (d *declaration) makesHouses() bool { return d.houseKind != RowHouse }
