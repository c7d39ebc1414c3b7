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
		{Technique: "Full house", Level: Easy, About: "A house, such as a row, column or box, has one empty cell. That cell takes the one digit that the house lacks."},
		{Technique: "Hidden single", Level: Easy, About: "A digit has one place left in a house, such as a row, column or box. It goes there, whatever else the cell could take."},
		{Technique: "Naked single", Level: Easy, About: "A cell has one candidate left, since its houses, its clues or earlier steps rule out every other digit. It takes that one."},
		{Technique: "Pointing", Level: Medium, About: "In a box or region, a digit's places all lie in one other house, usually a line. The rest of that house cannot have it."},
		{Technique: "Even-odd count", Level: Medium, rules: under("even"), About: "A house has as many empty cells marked even as it lacks even digits, so its other cells cannot take those digits. The same goes for odd."},
		{Technique: "Claiming", Level: Medium, About: "In a line or another house, a digit's places all lie in one box or region. The rest of that box or region cannot have it."},
		{Technique: "Locked candidates", Level: Medium, rules: under("four-square"), also: Request.hasFurtherHouses, About: "A digit's places in one house, such as a shaded window, all lie in a second, and neither is a box or region. The rest of the second cannot have it."},
		{Technique: "Naked pair", Level: Medium, About: "Two cells of a house have the same two candidates and no more. The rest of the house cannot have either."},
		{Technique: "X-wing", Level: Medium, About: "In two rows, a digit fits only in the same two columns, so the rest of those columns cannot have it. Rows, columns and jigsaw regions may swap roles."},
		{Technique: "Hidden pair", Level: Medium, About: "Two digits fit only in the same two cells of a house. Those cells can take nothing else."},
		{Technique: "Naked triple", Level: Hard, About: "Three cells of a house have three candidates between them. The rest of the house cannot have those."},
		{Technique: "Swordfish", Level: Hard, About: "In three rows, a digit fits only in the same three columns, so the rest of those columns cannot have it. Rows, columns and jigsaw regions may swap roles."},
		{Technique: "Hidden triple", Level: Hard, About: "Three digits fit only in the same three cells of a house. Those cells can take nothing else."},
		{Technique: "Skyscraper", Level: Hard, About: "A digit has two places in each of two parallel lines, with one end of each in line. A cell that sees both other ends cannot have it."},
		{Technique: "Two-string kite", Level: Hard, About: "A digit has two places in a row and two in a column, and an end of one sees an end of the other. A cell that sees both other ends cannot have it."},
		{Technique: "Turbot fish", Level: Hard, About: "A digit has two places in each of two houses, and an end of one sees an end of the other. A cell that sees both other ends cannot have it."},
		{Technique: "XY-wing", Level: Hard, About: "A cell with candidates XY sees one with XZ and one with YZ. One of those two is Z, so a cell that sees both is not."},
		{Technique: "Empty rectangle", Level: Hard, About: "In a box or region, a digit keeps to one row and one column. Another house has two places for it, one on those lines. That rules it out of a far cell."},
		{Technique: "Grouped turbot fish", Level: Hard, About: "A digit has two places in one house, and one sees some of its three or more places in a second. A cell that sees all the rest in both cannot have it."},
		{Technique: "Finned X-wing", Level: Hard, About: "An X-wing is spoiled by spare places, its fins. What the X-wing would rule out still goes from the cells that see every fin."},
		{Technique: "Sashimi X-wing", Level: Hard, About: "In a finned X-wing, some line has only one place that is not a fin. What the X-wing would rule out still goes from the cells that see every fin."},
		{Technique: "XYZ-wing", Level: Hard, About: "A cell with candidates XYZ sees one with XZ and one with YZ. One of the three is Z, so a cell that sees them all is not."},
		{Technique: "Naked quad", Level: Hard, About: "Four cells of a house have four candidates between them. The rest of the house cannot have those."},
		{Technique: "Jellyfish", Level: Hard, About: "In four rows, a digit fits only in the same four columns, so the rest of those columns cannot have it. Rows, columns and jigsaw regions may swap roles."},
		{Technique: "Hidden quad", Level: Hard, About: "Four digits fit only in the same four cells of a house. Those cells can take nothing else."},
		{Technique: "Remote pair", Level: Expert, About: "Along a chain of cells with the same two candidates, the digits alternate, which makes two groups. A cell that sees one of each group can have neither."},
		{Technique: "W-wing", Level: Expert, About: "Two cells have candidates XY, and each place for X in some house sees one of them. One is Y, so a cell that sees both is not."},
		{Technique: "Colour trap", Level: Expert, About: "Colour a digit's places by turns, through houses that have just two. One colour is true, so a cell that sees both cannot have it."},
		{Technique: "Colour wrap", Level: Expert, About: "Colour a digit's places by turns, through houses that have just two. If two cells of one colour see each other, no cell of that colour has the digit."},
		{Technique: "Finned swordfish", Level: Expert, About: "A swordfish is spoiled by spare places, its fins. What the swordfish would rule out still goes from the cells that see every fin."},
		{Technique: "Sashimi swordfish", Level: Expert, About: "In a finned swordfish, some line has only one place that is not a fin. What the swordfish would rule out still goes from the cells that see every fin."},
		{Technique: "Finned jellyfish", Level: Expert, About: "A jellyfish is spoiled by spare places, its fins. What the jellyfish would rule out still goes from the cells that see every fin."},
		{Technique: "Sashimi jellyfish", Level: Expert, About: "In a finned jellyfish, some line has only one place that is not a fin. What the jellyfish would rule out still goes from the cells that see every fin."},
		{Technique: "Finned Franken X-wing", Level: Expert, rules: jigsaw, About: "A finned X-wing has jigsaw regions in place of its rows or its columns. What the fish would rule out goes from the cells that see every fin."},
		{Technique: "Sashimi Franken X-wing", Level: Expert, Refusal: errors.New("it is too rare: none of 2,000 new jigsaws had it"), rules: jigsaw, About: "In a finned Franken X-wing, some house has only one place that is not a fin. What the fish would rule out goes from the cells that see every fin."},
		{Technique: "Finned Franken swordfish", Level: Expert, rules: jigsaw, About: "A finned swordfish has jigsaw regions in place of its rows or its columns. What the fish would rule out goes from the cells that see every fin."},
		{Technique: "Sashimi Franken swordfish", Level: Expert, rules: jigsaw, About: "In a finned Franken swordfish, some house has only one place that is not a fin. What the fish would rule out goes from the cells that see every fin."},
		{Technique: "ALS-XZ", Level: Expert, About: "Two sets of cells each have one candidate too many. Both have X and Z, but only one can hold X. So one holds Z, and a cell that sees all their Zs is not Z."},
		{Technique: "Doubly linked ALS-XZ", Level: Expert, About: "Two sets of cells each have one candidate too many, and vie for two digits. Each gets one, so both sets are locked."},

		{Technique: "Cage sum", Level: Easy, rules: killer, About: "A cage has one empty cell. It takes what is left of the sum."},
		{Technique: "Cage combinations", Level: Easy, rules: killer, About: "List the ways to make a cage's sum from the candidates of its cells. A candidate goes if no way puts it in its cell."},
		{Technique: "Parity", Level: Easy, rules: under("difference", "even"), also: Request.hasArithmetic, About: "A clue ties the parities of two cells, as a white dot joins an even digit and an odd one. What is known of one cell settles the other's parity."},
		{Technique: "Sum parity", Level: Medium, rules: under(cage, "even"), also: Request.hasArithmetic, About: "All the terms of a sum but one are known to be even or odd. The total says which the last one is."},
		{Technique: "Cage naked set", Level: Medium, rules: killer, About: "Two or three cells of a cage have only as many candidates between them. The other cells of the cage cannot have those digits."},
		{Technique: "Cage hidden set", Level: Medium, rules: killer, About: "Every way to make a cage's sum uses the same one, two or three digits, and these fit in only as many of its cells. Those cells can take nothing else."},
		{Technique: "Innie", Level: Medium, rules: killer, also: Request.hasArithmetic, About: "Each house has a known total, 45 on 9×9. The cages or other sums inside one or more houses cover all but one cell, so that cell is the difference."},
		{Technique: "Innies", Level: Medium, rules: killer, also: Request.hasArithmetic, About: "Each house has a known total, 45 on 9×9. Take away the cages or other sums inside one or more houses, and the cells left over must make the rest."},
		{Technique: "Outie", Level: Medium, rules: killer, also: Request.hasArithmetic, About: "Each house has a known total, 45 on 9×9. The cages or other sums that cover one or more houses stick out by one cell, so that cell is the excess."},
		{Technique: "Outies", Level: Medium, rules: killer, also: Request.hasArithmetic, About: "Each house has a known total, 45 on 9×9. Add up the cages or other sums that cover one or more houses. The cells that stick out must make the excess."},
		{Technique: "Cage pointing", Level: Medium, rules: killer, About: "Every way to make a cage's sum uses some digit. A cell that sees all its places in the cage cannot have it."},
		{Technique: "Magic sum", Level: Easy, rules: under("three-magic"), also: Request.hasArithmetic, About: "Each row, column and drawn diagonal of a magic square adds up to 15. A candidate goes if no way to make that puts it in its cell."},
		{Technique: "Magic hidden set", Level: Medium, rules: under("three-magic"), also: Request.hasArithmetic, About: "Every way to make 15 in a magic line uses the same one or two digits, and these fit in only as many of its cells. Those cells can take nothing else."},
		{Technique: "Magic pointing", Level: Medium, rules: under("three-magic"), also: Request.hasArithmetic, About: "Every way to make 15 in a line of a magic square uses some digit. A cell that sees all its places there cannot have it."},
		{Technique: "Little killer sum", Level: Easy, rules: under("little-killer"), About: "A little killer's diagonal lies within one house, and has one empty cell. That cell takes what is left of the sum."},
		{Technique: "Little killer combinations", Level: Easy, rules: under("little-killer"), About: "A little killer's diagonal lies within one house, so its digits differ. A candidate goes if no way to make the sum puts it in its cell."},
		{Technique: Technique(puzzles.Rule("negative-ratio").Title()), Level: Medium, rules: under("negative-ratio"), About: "Neighbours with no dot between them are not in a black dot's ratio, which is usually 2. A candidate goes if it would leave its neighbour nothing."},
		{Technique: "Parity count", Level: Hard, rules: under("even"), also: Request.hasArithmetic, About: "Count the even digits that a house lacks, or the odd. If its cells of known parity, dots and sums leave too few for some cells, those take the other kind."},
		{Technique: "Blocked clue", Level: Hard, rules: under("arrow"), also: Request.hasArithmetic, About: "A candidate, on a clue or in sight of it, would leave that clue no way to be met. So that candidate goes."},
		{Technique: "Sum across houses", Level: Hard, rules: killer, also: Request.hasArithmetic, About: "Set the sums in up to three houses against the total of those houses. What is left is an equation between a few cells, which narrows their candidates."},
	}
	drills = append(drills, ruleDrills()...)
	return append(drills, []Drill{
		{Technique: "Common peer", Level: Hard, rules: under("four-square"), also: Request.hasFurtherHouses, About: "A cell that sees every place that a house has left for a digit cannot have that digit. Nor can it have one that would leave another cell no candidate."},
		{Technique: "X-chain", Level: Hard, reach: Expert, About: "Suppose a digit in a cell, and follow that digit alone from house to house. If a house is left with no place, the supposition was false."},
		{Technique: "XY-chain", Level: Expert, About: "Suppose a digit, and follow it through cells with two candidates. If a cell is left with none, the supposition was false."},
		{Technique: "Forcing chain", Level: Expert, About: "Suppose a digit, and follow what it forces through singles, clues and sums. If that ends in a contradiction, the supposition was false."},
		{Technique: ProofByCases, Level: Extreme, About: "Where no chain ends in a contradiction, suppose again within the supposition, and refute each case.", Refusal: errors.New("only extreme puzzles need it, and new ones go up to expert")},
		{Technique: Reveal, Level: Extreme, About: "A digit is taken from the solution.", Refusal: noLogic},
		{Technique: Mistake, Level: Easy, About: "A wrong digit or parity mark is taken back.", Refusal: noLogic},
	}...)
}

// ruleDrills are the techniques that are named after a rule: what one of its
// clues allows, and for some the digit that a clue must hold.
func ruleDrills() (drills []Drill) {
	nameless := []puzzles.Rule{cage, "even", "odd", "candidates", "parity-line"} // their steps go by other names
	pointing := []puzzles.Rule{
		"difference", "ratio", "quadruple", "between", "lockout", "renban", "nabner", "whispers",
		"entropic", "modular", "arrow", "double-arrow", "region-sum", "region-total", "zipper", "little-killer",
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
