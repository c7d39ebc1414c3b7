package format

import (
	"cmp"
	"encoding/json"
	"fmt"
	"slices"

	"oddoku/internal/english"
	"oddoku/puzzles"
)

// smType is the number of a constraint in Sudoku Maker.
type smType int

// The types that need more than a row in smRules.
const (
	smGivens         smType = 0
	smRegions        smType = 1
	smFalling        smType = 10
	smRising         smType = 11
	smDisjoint       smType = 14
	smNonConsecutive smType = 15
	smMaximum        smType = 102
	smMinimum        smType = 103
	smDifference     smType = 200
	smRatio          smType = 201
	smXV             smType = 202
	smThermometer    smType = 300
	smRenban         smType = 400
	smRegionSum      smType = 404
	smDigitGroups    smType = 406
	smLittleKiller   smType = 500
	smXSum           smType = 502
	smSkyscraper     smType = 503
	smNumberedRooms  smType = 504
	smDrawnLine      smType = 2000
	smRowsAndColumns smType = 2003
	smFog            smType = 4000
)

// smRules has each type that is read, with its rule if it has just one.
var smRules = map[smType]puzzles.Rule{
	smGivens: "", smRegions: "", smRowsAndColumns: "", smFalling: "", smRising: "",
	12: "anti-king", 13: "anti-knight", smDisjoint: disjointRule, smNonConsecutive: "non-consecutive",
	100: "even", 101: "odd", smMaximum: "maximum", smMinimum: "minimum",
	smDifference: "difference", smRatio: "ratio", smXV: xvRule,
	smThermometer: "thermometer", 301: cageRule, 303: "quadruple", 305: houseRule,
	smRenban: "renban", 401: whispersRule, 402: "palindrome", 403: "between", smRegionSum: regionSumRule,
	smDigitGroups: "", 407: lockoutRule, 408: "arrow", 409: "double-arrow",
	smLittleKiller: "little-killer", 501: "sandwich", smXSum: "x-sum", smSkyscraper: "skyscraper", smNumberedRooms: "",
	600: "row-indexer", 601: "column-indexer",
}

// smRefused names the known types that are not read.
var smRefused = map[smType]string{
	16: "global entropy", 302: "clones", 304: "look-and-say cages", 306: "counting circles", 405: "sequence lines", 1000: "a custom script",
}

// smConstraint has the fields of every type that is read. Cells are places in reading order.
type smConstraint struct {
	Type            smType
	SolverIgnored   bool
	Regions, Cells  []int
	Lines           [][]int
	Thermometers    [][]int
	Cages, Clues    []smClue
	BulbsWithArrows []smArrow
	Areas           []json.RawMessage

	Slow               bool
	MinDifference      *int
	Groups             []puzzles.Digits
	SingleRegionTotals bool

	Negative                    []int
	OverrideNegativeRatios      bool
	OverrideNegativeDifferences bool
}

type smClue struct {
	Value                   *fpNumber
	Cells                   []int
	Digits                  []fpNumber
	Edge, Corner, OuterCell int
	Diagonal                int // 1 rises to the right, and -1 falls
}

type smArrow struct {
	BulbCells []int
	Arrows    [][]int
}

// parse reads a constraint of the type. A field that it does not know may change the rule.
func (t smType) parse(data json.RawMessage, found *fpSurvey) (smConstraint, error) {
	c := smConstraint{Type: t}
	if _, ok := smRules[t]; !ok {
		found.lack(fmt.Sprintf("%s (type %d)", cmp.Or(smRefused[t], "an unknown constraint"), t))
		return c, nil
	}
	var keys fpKeys
	if err := cmp.Or(json.Unmarshal(data, &keys), json.Unmarshal(data, &c)); err != nil {
		return c, fmt.Errorf("in type %d, %w", t, plainJSONError(err))
	}
	for _, key := range keys.inUse() {
		if !slices.Contains(t.fields(), key) && !slices.Contains([]string{"type", "id", "name", "style", "solverIgnored"}, key) {
			found.lack(fmt.Sprintf("%.24q in type %d", key, t))
		}
	}
	return c, nil
}

func (t smType) fields() []string {
	switch rule := smRules[t]; {
	case t == smRegions:
		return []string{"regions"}
	case t == smRowsAndColumns:
		return []string{"areas"}
	case t == smThermometer:
		return []string{"thermometers", "slow"}
	case t == smDigitGroups:
		return []string{"lines", "groups"}
	case t == smRegionSum:
		return []string{"lines", "singleRegionTotals"}
	case rule == whispersRule:
		return []string{"lines", "minDifference"}
	case rule == cageRule:
		return []string{"cages"}
	case rule == houseRule || rule.Shape() == puzzles.OnCell:
		return []string{"cells"}
	case rule.Shape() == puzzles.OnLine:
		return []string{"lines"}
	case rule.Shape() == puzzles.OnArrow:
		return []string{"bulbsWithArrows"}
	case rule.Shape() == puzzles.OnEdge:
		return []string{"clues", "negative", "overrideNegativeRatios", "overrideNegativeDifferences"}
	case rule.Shape() == puzzles.OnCorner || isInMargin(rule) || t == smNumberedRooms:
		return []string{"clues"}
	default:
		return nil
	}
}

func smOfType(constraints []smConstraint, types ...smType) []smConstraint {
	return slices.DeleteFunc(slices.Clone(constraints), func(c smConstraint) bool { return !slices.Contains(types, c.Type) })
}

func (c smConstraint) rule(size int) puzzles.Rule {
	switch {
	case c.Slow:
		return "slow-thermometer"
	case c.Type == smDigitGroups:
		return ruleOfGroups(c.Groups, size)
	default:
		return smRules[c.Type]
	}
}

// dropZeros takes out the clues in the margin that show 0. Only for a sandwich is that a number.
func (c *smConstraint) dropZeros() {
	if slices.Contains([]smType{smLittleKiller, smXSum, smSkyscraper, smNumberedRooms}, c.Type) {
		c.Clues = slices.DeleteFunc(c.Clues, func(clue smClue) bool { return clue.valueOr(0) == 0 })
	}
}

// unconfirmed names a use of a type that oddoku's rule may not match, or returns "".
func (c smConstraint) unconfirmed(size int, all []smConstraint) string {
	rule := c.rule(size)
	var what string
	switch {
	case c.SolverIgnored:
		what = "a constraint that its own solver ignores"
	case len(c.Areas) > 0:
		what = "rows and columns in only some areas"
	case c.Type == smNumberedRooms && slices.ContainsFunc(c.Clues, func(clue smClue) bool { return clue.Value != nil }):
		what = "numbered rooms"
	case c.Type == smDisjoint && !smHasRegions(all):
		what = "disjoint groups without regions"
	case c.Type == smRegionSum && len(c.Lines) > 0 && !smHasRegions(all):
		what = "region sum lines without regions"
	case c.Type == smDigitGroups && rule == "":
		what = "lines with digit groups of their own"
	case rule.Shape() == puzzles.OnSide && slices.ContainsFunc(c.Clues, func(clue smClue) bool { return clue.Diagonal != 0 }):
		what = english.WithArticle(rule.Noun()) + " along a diagonal"
	case slices.ContainsFunc(c.BulbsWithArrows, func(a smArrow) bool { return !slices.IsSorted(a.BulbCells) }):
		what = "an arrow with a pill drawn backwards"
	default:
		return ""
	}
	return fmt.Sprintf("%s (type %d)", what, c.Type)
}

// smHasRegions tells regions that are the rows from none, which a puzzle of oddoku's does not.
func smHasRegions(all []smConstraint) bool {
	return slices.ContainsFunc(all, func(c smConstraint) bool {
		return c.Type == smRegions && slices.ContainsFunc(c.Regions, func(region int) bool { return region >= 0 })
	})
}

// smBorderEachOther reports whether, among some constraints, a cell of one is
// beside a cell that only others have. The site compares two such maxima or minima,
// and oddoku does not.
func smBorderEachOther(constraints []smConstraint, size int) bool {
	marked := map[puzzles.Cell]bool{}
	for _, c := range constraints {
		for _, cell := range nthCells(c.Cells, size) {
			if cell.Within(size) {
				marked[cell] = true
			}
		}
	}
	for _, c := range constraints {
		own := nthCells(distinct(c.Cells), size)
		for cell := range marked {
			if !slices.Contains(own, cell) && slices.ContainsFunc(own, cell.Beside) {
				return true
			}
		}
	}
	return false
}
