package sudokumaker

import (
	"oddoku/puzzles"
	"oddoku/puzzles/format/internal/rules"
)

// constraintType is the number by which Sudoku Maker names a kind of constraint.
type constraintType int

// ruleOfType has each type that is read, with its rule.
//
// To read a new line rule that the site has, add a row with the number that it saves as
// "type", and take that number out of [refusedTypes] if it is there. The fields follow from the
// rule's shape: see [constraintType.fields]. A rule that the site lacks needs no row, but
// types_test.go has to be told so.
var ruleOfType = map[constraintType]puzzles.Rule{
	// These types stand for no one rule, and have code of their own.
	givensType:         "",
	regionsType:        "",
	rowsAndColumnsType: "",
	fallingType:        "",
	risingType:         "",
	digitGroupsType:    "",
	numberedRoomsType:  "",

	// Rules of the whole grid.
	12:                 "anti-king",
	13:                 "anti-knight",
	disjointType:       rules.DisjointGroups,
	nonConsecutiveType: "non-consecutive",

	// Clues on cells, edges, corners and groups.
	100:            "even",
	101:            "odd",
	maximumType:    "maximum",
	minimumType:    "minimum",
	differenceType: "difference",
	ratioType:      "ratio",
	xvType:         rules.XV,
	301:            rules.Cage,
	303:            "quadruple",
	305:            rules.House,
	600:            "row-indexer",
	601:            "column-indexer",

	// Lines.
	thermometerType: "thermometer",
	renbanType:      "renban",
	401:             rules.Whispers,
	402:             "palindrome",
	403:             "between",
	regionSumType:   rules.RegionSum,
	407:             rules.Lockout,
	408:             "arrow",
	409:             "double-arrow",

	// Clues in the margin.
	littleKillerType: "little-killer",
	501:              "sandwich",
	xSumType:         "x-sum",
	skyscraperType:   "skyscraper",
}

// refusedTypes names the known types that oddoku has no rule for.
var refusedTypes = map[constraintType]string{
	16:   "global entropy",
	302:  "clones",
	304:  "look-and-say cages",
	306:  "counting circles",
	405:  "sequence lines",
	1000: "a custom script",
}

// drawingTypes names the types that only draw something.
var drawingTypes = map[constraintType]string{2000: "line", 2001: "cage", 2002: "symbol"}

// The types that the code has to name.
const (
	givensType         constraintType = 0
	regionsType        constraintType = 1
	fallingType        constraintType = 10
	risingType         constraintType = 11
	disjointType       constraintType = 14
	nonConsecutiveType constraintType = 15
	maximumType        constraintType = 102
	minimumType        constraintType = 103
	differenceType     constraintType = 200
	ratioType          constraintType = 201
	xvType             constraintType = 202
	thermometerType    constraintType = 300
	renbanType         constraintType = 400
	regionSumType      constraintType = 404
	digitGroupsType    constraintType = 406
	littleKillerType   constraintType = 500
	xSumType           constraintType = 502
	skyscraperType     constraintType = 503
	numberedRoomsType  constraintType = 504
	rowsAndColumnsType constraintType = 2003
	firstFogType       constraintType = 4000
	secondFogType      constraintType = 4001
)

// commonFields are those that a constraint of any type may have.
var commonFields = []string{"type", "id", "name", "style", "solverIgnored"}

// fields lists the further fields that a constraint of the type may have.
func (t constraintType) fields() []string {
	switch rule := ruleOfType[t]; {
	case t == regionsType:
		return []string{"regions"}
	case t == rowsAndColumnsType:
		return []string{"areas"}
	case t == thermometerType:
		return []string{"thermometers", "slow"}
	case t == digitGroupsType:
		return []string{"lines", "groups"}
	case t == regionSumType:
		return []string{"lines", "singleRegionTotals"}
	case rule == rules.Whispers:
		return []string{"lines", "minDifference"}
	case rule == rules.Cage:
		return []string{"cages"}
	case rule == rules.House || rule.Shape() == puzzles.OnCell:
		return []string{"cells"}
	case rule.Shape() == puzzles.OnLine:
		return []string{"lines"}
	case rule.Shape() == puzzles.OnArrow:
		return []string{"bulbsWithArrows"}
	case rule.Shape() == puzzles.OnEdge:
		return []string{"clues", "negative", "overrideNegativeRatios", "overrideNegativeDifferences"}
	case rule.Shape() == puzzles.OnCorner || rules.IsInMargin(rule) || t == numberedRoomsType:
		return []string{"clues"}
	default:
		return nil
	}
}
