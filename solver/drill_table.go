package solver

import (
	"errors"
	"slices"
	"strings"

	"oddoku/puzzles"
)

// Drills lists the techniques: those among the houses, those from the clues, and those that suppose.
func Drills() []Drill {
	var (
		killer  = under(cage)
		jigsaw  = Request{Jigsaw: true}
		noLogic = errors.New("it is no deduction, so no puzzle calls for it")
	)
	drills := []Drill{
		{Technique: "Full house", Level: Easy, About: "A row, column or box has one empty cell. It takes the one digit that the house lacks."},
		{Technique: "Hidden single", Level: Easy, About: "A digit has one place left in a row, column or box. It goes there, whatever else the cell could take."},
		{Technique: "Naked single", Level: Easy, About: "A cell sees every digit but one in its row, column and box. It takes that one."},
		{Technique: "Pointing", Level: Medium, About: "In a box, a digit's places all lie in one line. The rest of that line cannot have it."},
		{Technique: "Even-odd count", Level: Medium, rules: under("even"), About: "A house has as many even cells as it lacks even digits, or the same for odd. Its other cells cannot take those digits."},
		{Technique: "Claiming", Level: Medium, About: "In a line, a digit's places all lie in one box. The rest of that box cannot have it."},
		{Technique: "Locked candidates", Level: Medium, rules: under("four-square"), also: Request.hasFurtherHouses, About: "In one house, a digit's places all lie in a second, such as a shaded window. The rest of the second cannot have it."},
		{Technique: "Naked pair", Level: Medium, About: "Two cells of a house have the same two candidates and no more. The rest of the house cannot have either."},
		{Technique: "X-wing", Level: Medium, About: "In two rows, a digit fits only in the same two columns. The rest of those columns cannot have it. Rows and columns may swap."},
		{Technique: "Hidden pair", Level: Medium, About: "Two digits fit only in the same two cells of a house. Those cells can take nothing else."},
		{Technique: "Naked triple", Level: Hard, About: "Three cells of a house have three candidates between them. The rest of the house cannot have those."},
		{Technique: "Swordfish", Level: Hard, About: "In three rows, a digit fits only in the same three columns. The rest of those columns cannot have it. Rows and columns may swap."},
		{Technique: "Hidden triple", Level: Hard, About: "Three digits fit only in the same three cells of a house. Those cells can take nothing else."},
		{Technique: "Skyscraper", Level: Hard, About: "A digit has two places in each of two parallel lines, with one end of each in line. A cell that sees both other ends cannot have it."},
		{Technique: "Two-string kite", Level: Hard, About: "A digit has two places in a row and two in a column, with one end of each in one box. A cell that sees both other ends cannot have it."},
		{Technique: "Turbot fish", Level: Hard, About: "A digit has two places in each of two houses, and one end of each see each other. A cell that sees both other ends cannot have it."},
		{Technique: "XY-wing", Level: Hard, About: "A cell with candidates XY sees one with XZ and one with YZ. One of those two is Z, so a cell that sees both is not."},
		{Technique: "Empty rectangle", Level: Hard, About: "In a box, a digit keeps to one row and one column. With a line that has two places for it, that rules it out of a far cell."},
		{Technique: "Grouped turbot fish", Level: Hard, About: "A turbot fish in which an end is a group of cells in one box and line. A cell that sees all of both far ends cannot have the digit."},
		{Technique: "Finned X-wing", Level: Hard, About: "An X-wing but for spare places in one box, the fin. What the X-wing would rule out goes only where it sees the fin."},
		{Technique: "Sashimi X-wing", Level: Hard, About: "A finned X-wing that lacks the corner by its fin. The digit still goes from the cells of its lines that see the fin."},
		{Technique: "XYZ-wing", Level: Hard, About: "A cell with candidates XYZ sees one with XZ and one with YZ. One of the three is Z, so a cell that sees them all is not."},
		{Technique: "Naked quad", Level: Hard, About: "Four cells of a house have four candidates between them. The rest of the house cannot have those."},
		{Technique: "Jellyfish", Level: Hard, About: "In four rows, a digit fits only in the same four columns. The rest of those columns cannot have it. Rows and columns may swap."},
		{Technique: "Hidden quad", Level: Hard, About: "Four digits fit only in the same four cells of a house. Those cells can take nothing else."},
		{Technique: "Remote pair", Level: Expert, About: "Along a chain of cells with the same two candidates, the digits alternate. A cell that sees one of each turn has neither."},
		{Technique: "W-wing", Level: Expert, About: "Two cells have candidates XY, and each place for X in some house sees one of them. One is Y, so a cell that sees both is not."},
		{Technique: "Colour trap", Level: Expert, About: "Colour a digit's places by turns, through houses that have just two. One colour is true, so a cell that sees both cannot have it."},
		{Technique: "Colour wrap", Level: Expert, About: "Colour a digit's places by turns, through houses that have just two. A colour that meets itself in a house is false everywhere."},
		{Technique: "Finned swordfish", Level: Expert, About: "A swordfish but for spare places in one box, the fin. What the swordfish would rule out goes only where it sees the fin."},
		{Technique: "Sashimi swordfish", Level: Expert, About: "A finned swordfish that would fall apart without its fin. The digit still goes from the cells of its lines that see the fin."},
		{Technique: "Finned jellyfish", Level: Expert, About: "A jellyfish but for spare places in one box, the fin. What the jellyfish would rule out goes only where it sees the fin."},
		{Technique: "Sashimi jellyfish", Level: Expert, About: "A finned jellyfish that would fall apart without its fin. The digit still goes from the cells of its lines that see the fin."},
		{Technique: "Finned Franken X-wing", Level: Expert, rules: jigsaw, About: "A finned X-wing with regions in place of its rows or columns. The digit goes where the fish covers a cell that sees the fin."},
		{Technique: "Sashimi Franken X-wing", Level: Expert, Refusal: errors.New("it is too rare: none of 2,000 new jigsaws had it"), rules: jigsaw, About: "A finned X-wing of regions and lines that lacks a corner. The digit goes where the fish covers a cell that sees the fin."},
		{Technique: "Finned Franken swordfish", Level: Expert, rules: jigsaw, About: "A finned swordfish with regions in place of its rows or columns. The digit goes where the fish covers a cell that sees the fin."},
		{Technique: "Sashimi Franken swordfish", Level: Expert, rules: jigsaw, About: "A swordfish of regions and lines that would fall apart without its fin. The digit goes where the fish covers a cell that sees the fin."},
		{Technique: "ALS-XZ", Level: Expert, About: "Two sets of cells each have one candidate too many, and only one can hold X. So one holds Z, and a cell that sees all their Zs is not Z."},
		{Technique: "Doubly linked ALS-XZ", Level: Expert, About: "Two sets of cells each have one candidate too many, and vie for two digits. Each gets one, so both sets are locked."},

		{Technique: "Cage sum", Level: Easy, rules: killer, About: "A cage has one empty cell. It takes what is left of the sum."},
		{Technique: "Cage combinations", Level: Easy, rules: killer, About: "List the sets of digits that make a cage's sum. A candidate that is in none of them goes."},
		{Technique: "Parity", Level: Easy, rules: under("difference", "even"), also: Request.hasArithmetic, About: "A clue ties its cells' parities, as a white dot joins an even digit and an odd one. Knowing one cell's settles the other's."},
		{Technique: "Sum parity", Level: Medium, rules: under(cage, "even"), also: Request.hasArithmetic, About: "All the cells of a sum but one are known to be even or odd. The total says which the last one is."},
		{Technique: "Cage naked set", Level: Medium, rules: killer, About: "A cage within one house can be made from only one set of digits. The rest of the house cannot have them."},
		{Technique: "Cage hidden set", Level: Medium, rules: killer, About: "Some digits of a house fit only inside one cage. Only the ways to make its sum that use them are left."},
		{Technique: "Innie", Level: Medium, rules: killer, also: Request.hasArithmetic, About: "A house adds up to 45, and its cages cover all but one cell. That cell is the difference."},
		{Technique: "Innies", Level: Medium, rules: killer, also: Request.hasArithmetic, About: "Each house adds up to 45. Take away the cages inside, and the cells that are left over have a sum of their own."},
		{Technique: "Outie", Level: Medium, rules: killer, also: Request.hasArithmetic, About: "The cages that cover a house stick out by one cell. That cell is their total less 45."},
		{Technique: "Outies", Level: Medium, rules: killer, also: Request.hasArithmetic, About: "Add up the cages that cover some houses, and take away 45 for each. The cells that stick out have that sum."},
		{Technique: "Cage pointing", Level: Medium, rules: killer, About: "Every way to make a cage's sum uses some digit. A cell that sees all its places in the cage cannot have it."},
		{Technique: "Magic sum", Level: Easy, rules: under("three-magic"), also: Request.hasArithmetic, About: "Each row and column of a magic square adds up to 15. A candidate that is in no way to make that goes."},
		{Technique: "Magic hidden set", Level: Medium, rules: under("three-magic"), also: Request.hasArithmetic, About: "Some digits of a house fit only in one line of a magic square. Only the ways to make 15 that use them are left."},
		{Technique: "Magic pointing", Level: Medium, rules: under("three-magic"), also: Request.hasArithmetic, About: "Every way to make 15 in a line of a magic square uses some digit. A cell that sees all its places there cannot have it."},
		{Technique: "Little killer sum", Level: Easy, rules: under("little-killer"), About: "A little killer's short diagonal has one empty cell. It takes what is left of the sum."},
		{Technique: "Little killer combinations", Level: Easy, rules: under("little-killer"), About: "A diagonal within one box has different digits. List the sets that make its sum, and strike what is in none."},
		{Technique: Technique(puzzles.Rule("negative-ratio").Title()), Level: Medium, rules: under("negative-ratio"), About: "Where no black dot stands, neither digit is double the other. A candidate goes if it would leave its neighbour nothing."},
		{Technique: "Parity count", Level: Hard, rules: under("even"), also: Request.hasArithmetic, About: "A house has four even digits and five odd. Count what its marks, dots and sums use up, and the rest must make do."},
		{Technique: "Blocked clue", Level: Hard, rules: under("arrow"), also: Request.hasArithmetic, About: "A candidate would take from a nearby clue every way to meet it. So that candidate goes."},
		{Technique: "Sum across houses", Level: Hard, rules: killer, also: Request.hasArithmetic, About: "Set the sums in some houses against 45 for each. What is left is an equation between a few cells inside and outside."},
	}
	drills = append(drills, ruleDrills()...)
	return append(drills, []Drill{
		{Technique: "Common peer", Level: Hard, rules: under("four-square"), also: Request.hasFurtherHouses, About: "A cell sees every place that a house has left for a digit. It cannot have that digit."},
		{Technique: "X-chain", Level: Hard, reach: Expert, About: "Suppose a digit in a cell, and follow that digit alone from house to house. If a house is left with no place, the supposition was false."},
		{Technique: "XY-chain", Level: Expert, About: "Suppose a digit, and follow it through cells with two candidates. If a cell is left with none, the supposition was false."},
		{Technique: "Forcing chain", Level: Expert, About: "Suppose a digit, and follow all the singles that it forces. If they end in a contradiction, the supposition was false."},
		{Technique: ProofByCases, Level: Extreme, About: "Where no chain ends in a contradiction, suppose again within the supposition, and refute each case.", Refusal: errors.New("only extreme puzzles need it, and new ones go up to expert")},
		{Technique: Reveal, Level: Extreme, About: "A digit is taken from the solution.", Refusal: noLogic},
		{Technique: Mistake, Level: Easy, About: "A wrong entry is taken back.", Refusal: noLogic},
	}...)
}

// ruleDrills are the techniques that are named after a rule: what one of its
// clues allows, and for some the digit that a clue must hold.
func ruleDrills() (drills []Drill) {
	nameless := []puzzles.Rule{cage, "even", "odd", "candidates", "parity-line"} // their steps go by other names
	pointing := []puzzles.Rule{
		"difference", "ratio", "quadruple", "between", "lockout", "renban", "nabner", "whispers",
		"entropic", "modular", "arrow", "double-arrow", "region-sum", "zipper", "little-killer",
	}
	for _, rule := range puzzles.Declared() {
		if rule.IsLayout() || slices.Contains(nameless, rule) {
			continue
		}
		drills = append(drills, Drill{Technique: Technique(rule.Title()), Level: Easy, rules: under(rule), About: rule.Sentence() + " Strike what one clue does not allow."})
		if noun := rule.Noun(); slices.Contains(pointing, rule) {
			drills = append(drills, Drill{
				Technique: Technique(strings.ToUpper(noun[:1]) + noun[1:] + " pointing"), Level: Medium, rules: under(rule),
				About: "Every way to meet one " + noun + " uses some digit. A cell that sees all its places there cannot have it.",
			})
		}
	}
	return drills
}
